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
  const columns = sheet.cells.reduce((most, row) => Math.max(most, row.length), 1);

  const areas: Area[] = [];
  let bytes = Infinity;
  sheet.cells.forEach((cells, row) => {
    const characters = cells.reduce<number>((count, content) => count + textLength(content), 0);
    const size = columns * (BYTES_PER_CELL + 2 * longestFormat) + characters * BYTES_PER_CHARACTER;
    if (bytes + size > BYTES_PER_REQUEST) {
      areas.push({ row, column: 0, rows: 0, columns });
      bytes = 0;
    }
    bytes += size;
    areas[areas.length - 1].rows++;
  });

  return areas.map((area) => {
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
