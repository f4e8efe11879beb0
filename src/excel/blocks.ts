import { entry, type Content, type Sheet } from "../report/sheet";
import type { DateSystem } from "../shop/calendar";
import type { Area } from "../grid/grid";
import { overlap } from "./areas";

/** Rows of a sheet that fit into one request. Their arrays are made only when they are sent. */
export interface Block {
  area: Area;
  entries(datesFrom: DateSystem): (string | number)[][];
  numberFormats(): string[][];
}

/** A request may have 5 MB, and the estimate below errs on the high side. */
const BYTES_PER_REQUEST = 3_000_000;
/** A number at full length, with the punctuation of two levels of JSON. */
const BYTES_PER_CELL = 32;
/** A character takes up to 7 bytes once it is escaped twice. */
const BYTES_PER_CHARACTER = 7;

export function cellBlocks(sheet: Sheet): Block[] {
  const formats = sheet.styles.flatMap(({ area, style }) => (style.numberFormat ? [{ area, ...style }] : []));
  const longestFormat = formats.reduce(
    (most, { numberFormat = "" }) => Math.max(most, numberFormat.length),
    7,
  );
  const widths = sheet.cells.map((cells) => Math.max(1, cells.length));
  for (const { area } of formats) {
    for (let row = area.row; row < Math.min(area.row + area.rows, widths.length); row++) {
      widths[row] = Math.max(widths[row], area.column + area.columns);
    }
  }

  // A block is as wide as its own widest row, so that a few wide rows do not pad thousands of narrow ones.
  const areas: Area[] = [];
  let text = 0;
  sheet.cells.forEach((cells, row) => {
    const own =
      BYTES_PER_CHARACTER * cells.reduce<number>((count, content) => count + textLength(content), 0);
    const last = areas.at(-1);
    const columns = Math.max(last?.columns ?? 0, widths[row]);
    if (
      last &&
      (last.rows + 1) * columns * (BYTES_PER_CELL + 2 * longestFormat) + text + own <= BYTES_PER_REQUEST
    ) {
      Object.assign(last, { rows: last.rows + 1, columns });
      text += own;
    } else {
      areas.push({ row, column: 0, rows: 1, columns: widths[row] });
      text = own;
    }
  });

  return areas.map((area) => {
    const { columns } = area;
    const rows = sheet.cells.slice(area.row, area.row + area.rows);
    return {
      area,
      entries: (datesFrom) =>
        rows.map((cells) => Array.from({ length: columns }, (_, column) => entry(cells[column], datesFrom))),
      numberFormats() {
        const result = rows.map(() => Array<string>(columns).fill("General"));
        for (const { area: styled, numberFormat = "" } of formats) {
          const part = overlap(styled, area);
          if (!part) continue;
          for (const row of result.slice(part.row - area.row, part.row - area.row + part.rows)) {
            row.fill(numberFormat, part.column, part.column + part.columns);
          }
        }
        return result;
      },
    };
  });
}

function textLength(content: Content): number {
  if (typeof content === "string") return content.length;
  return typeof content === "object" && "formula" in content ? content.formula.length : 0;
}
