import { parseArea } from "../grid/address";
import type { Area } from "../grid/grid";

/** The properties that `areaOf` needs. */
export const PLACE = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

/** The smallest area that holds all the values in a range or a sheet. Null if it has none. */
export async function usedArea(within: Excel.Range | Excel.Worksheet): Promise<Area | null> {
  const used = within.getUsedRangeOrNullObject(true).load(PLACE);
  await within.context.sync();
  return used.isNullObject ? null : areaOf(used);
}

/** "Jobs!A1:D6" or "'Week 2'!A1:D6". */
export function withSheet(sheet: string, address: string): string {
  const plain = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) && !parseArea(sheet);
  return `${plain ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${address}`;
}
