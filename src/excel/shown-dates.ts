// The same number shows as a date four years and a day later in a workbook that counts from 1904.
import type { Grid } from "../grid/grid";
import { type DateSystem, fromSerial } from "../shop/calendar";

/** Nearly always the first settles it. */
const MOST_SAMPLES = 8;
/** Before March 1900 Excel's calendar is a day off, and it ends with the year 9999. */
const SERIALS = { from: 61, to: 2_957_000 };

/** Undefined if no cell shows a date that settles it. */
export async function shownDateSystem(sheet: Excel.Worksheet, grid: Grid): Promise<DateSystem | undefined> {
  const samples: { serial: number; format: string; cell: Excel.Range }[] = [];
  grid.formats?.forEach((formats, row) =>
    formats.forEach((format, column) => {
      const serial = grid.cells[row][column];
      if (samples.length === MOST_SAMPLES || !format || typeof serial !== "number") return;
      if (serial < SERIALS.from || serial > SERIALS.to || shownParts(format).length === 0) return;
      const cell = sheet.getCell(grid.origin.row + row, grid.origin.column + column).load("text");
      samples.push({ serial, format, cell });
    }),
  );
  if (samples.length > 0) await sheet.context.sync();
  return samples
    .map(({ serial, format, cell }) => systemShown(serial, format, cell.text[0][0]))
    .find(Boolean);
}

/** Goes by digits alone, since their order and all the words depend on the region. */
export function systemShown(serial: number, format: string, text: string): DateSystem | undefined {
  const fitting = ([1900, 1904] as const).filter((system) => {
    const date = new Date(fromSerial(serial, system) * 1000);
    const digits = { day: String(date.getUTCDate()), year: String(date.getUTCFullYear()).slice(-2) };
    return shownParts(format).every((part) => text.includes(digits[part]));
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Those that the format shows as numbers. Three or four d's are a weekday. */
function shownParts(format: string): ("day" | "year")[] {
  const [codes] = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, " ").split(";");
  return [
    ...(/(^|[^d])dd?(?!d)/i.test(codes) ? ["day" as const] : []),
    ...(/y/i.test(codes) ? ["year" as const] : []),
  ];
}
