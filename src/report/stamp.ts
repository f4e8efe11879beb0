import { COLORS } from "./palette";
import { box, paint, put, type Sheet } from "./sheet";

/** Raise it when a label or a column that other workbooks may refer to changes its meaning. */
const SHEET_FORMAT = 1;

const STAMP = "Made by Flowshop, sheet format ";

/** Ends the sheet with a line in its first column that names the format, and returns the number of rows. */
export function stamp(sheet: Sheet, row: number): number {
  put(sheet, row, 0, [`${STAMP}${SHEET_FORMAT}`]);
  paint(sheet, box(row, 0), { color: COLORS.quiet, size: 8 });
  return row + 1;
}

/** Whether this is the last line of a sheet that Flowshop wrote, in any format. */
export function isStamp(value: unknown): boolean {
  return typeof value === "string" && value.startsWith(STAMP);
}
