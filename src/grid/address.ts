import type { Area } from "./grid";

/** A sheet's size in Excel. */
export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** 0 is "A", 26 is "AA". */
export function columnLetter(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetter(Math.floor(column / 26) - 1) + letter;
}

/** "A" is 0, "aa" is 26. */
export function columnIndex(letters: string): number {
  let number = 0;
  // The last five bits of a letter's code are its place in the alphabet, in either case.
  for (let i = 0; i < letters.length; i++) number = number * 26 + (letters.charCodeAt(i) & 31);
  return number - 1;
}

/** Row 3, column 2 is "C4". */
export function cellAddress(row: number, column: number): string {
  return `${columnLetter(column)}${row + 1}`;
}

/** "A1:D6", or "A1" for one cell. */
export function areaAddress({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

/** As Excel writes it, with whole columns and rows: "A1:D6", "A:D" or "2:9". */
export function rangeAddress(area: Area): string {
  const { row, column, rows, columns } = area;
  if (columns === SHEET_COLUMNS) return `${row + 1}:${row + rows}`;
  if (rows === SHEET_ROWS) return `${columnLetter(column)}:${columnLetter(column + columns - 1)}`;
  return areaAddress(area);
}

/** Reads "C4", "$A$1:$D$6", "A:D" or "2:9", with no sheet name. Null if it is none of these. */
export function parseArea(address: string): Area | null {
  const corners = address.split(":").map((corner) => /^\$?([a-z]{1,3})?\$?([1-9]\d*)?$/i.exec(corner.trim()));
  const first = corners[0];
  const last = corners[corners.length - 1];
  if (corners.length > 2 || !first || !last || !first[1] !== !last[1] || !first[2] !== !last[2]) return null;
  if (corners.length === 1 ? !first[1] || !first[2] : !first[1] && !first[2]) return null;

  const rows = first[2] ? [Number(first[2]) - 1, Number(last[2]) - 1] : [0, SHEET_ROWS - 1];
  const columns = first[1] ? [columnIndex(first[1]), columnIndex(last[1])] : [0, SHEET_COLUMNS - 1];
  if (Math.max(...rows) >= SHEET_ROWS || Math.max(...columns) >= SHEET_COLUMNS) return null;
  return {
    row: Math.min(...rows),
    column: Math.min(...columns),
    rows: Math.abs(rows[1] - rows[0]) + 1,
    columns: Math.abs(columns[1] - columns[0]) + 1,
  };
}

/** A list of sheets and ranges, at its commas and semicolons. One in a quoted sheet name separates nothing. */
export function splitPlaces(list: string): string[] {
  const places = list.replace(/^\s*=/, "").match(/\s*(?:'(?:[^']|'')*')?[^,;]*/g) ?? [];
  return places.map((place) => place.trim()).filter((place) => place !== "");
}

/** A sheet's name as a formula has it. */
export function quoteSheet(name: string): string {
  const plain = /^[\p{L}_][\p{L}\d_.]*$/u.test(name) && !parseArea(name);
  return plain ? name : `'${name.replaceAll("'", "''")}'`;
}

/** A sheet's name without the apostrophes that a formula puts around it. */
export function unquoteSheet(name: string): string {
  return name.trim().replace(/^'(.*)'$/, (_, inner: string) => inner.replaceAll("''", "'"));
}
