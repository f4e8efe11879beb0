import { boundingArea } from "../../src/excel/areas";
import { parseArea, SHEET_COLUMNS, SHEET_ROWS } from "../../src/grid/address";
import type { Area } from "../../src/grid/grid";
import { invalidArgument } from "./errors";

export type { Area };
export { quoteSheet, rangeAddress as toAddress } from "../../src/grid/address";
export { overlap as intersection } from "../../src/excel/areas";

export const ROWS = SHEET_ROWS;
export const COLUMNS = SHEET_COLUMNS;
export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: ROWS, columns: COLUMNS };

export const cellArea = (row: number, column: number): Area => ({ row, column, rows: 1, columns: 1 });
export const rowsEnd = (area: Area): number => area.row + area.rows;
export const columnsEnd = (area: Area): number => area.column + area.columns;
export const isUnbounded = (area: Area): boolean => area.rows === ROWS || area.columns === COLUMNS;
export const rowsOf = (area: Area): number[] => Array.from({ length: area.rows }, (_, i) => area.row + i);
export const columnsOf = (area: Area): number[] =>
  Array.from({ length: area.columns }, (_, i) => area.column + i);

export function onSheet(area: Area): Area {
  const { row, column, rows, columns } = area;
  const whole = [row, column, rows, columns].every(Number.isInteger);
  if (
    !whole ||
    row < 0 ||
    column < 0 ||
    rows < 1 ||
    columns < 1 ||
    rowsEnd(area) > ROWS ||
    columnsEnd(area) > COLUMNS
  ) {
    throw invalidArgument(`${JSON.stringify(area)} is not on the sheet`);
  }
  return area;
}

export function contains(area: Area, row: number, column: number): boolean {
  return row >= area.row && row < rowsEnd(area) && column >= area.column && column < columnsEnd(area);
}

export const bounding = (a: Area, b: Area): Area => boundingArea([a, b]);

export function mapCells<T>(area: Area, at: (row: number, column: number) => T): T[][] {
  const columns = columnsOf(area);
  return rowsOf(area).map((row) => columns.map((column) => at(row, column)));
}

export function toArea(address: string): Area {
  const area = parseArea(address);
  if (!area) throw invalidArgument(`"${address}" is not an address`);
  return area;
}

/** Splits "'My jobs'!A1:D6" into the sheet's name, if there is one, and the rest. */
export function splitAddress(address: string): [sheet: string | undefined, cells: string] {
  const cut = address.lastIndexOf("!");
  if (cut < 0) return [undefined, address];
  const sheet = address.slice(0, cut).replace(/^'(.*)'$/, (_, name: string) => name.replaceAll("''", "'"));
  return [sheet, address.slice(cut + 1)];
}
