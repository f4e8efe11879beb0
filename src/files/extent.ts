// How far a file's cells may reach. Asked before they are read, since an empty cell takes memory like any other.
import { SHEET_COLUMNS, SHEET_ROWS } from "../grid/address";
import { FileError } from "./workbook";

/** With the empty ones before a row's last. The largest line, with a row for each step, has half as many. */
const MAX_CELLS = 5_000_000;

/** `holder` is "The file" or a sheet, as the subject of a sentence. */
export function checkRows(holder: string, rows: number): void {
  if (rows > SHEET_ROWS) throw tooMany(holder, SHEET_ROWS, "rows");
}

export function checkColumns(holder: string, row: number, columns: number): void {
  if (columns > SHEET_COLUMNS) throw tooMany(holder, SHEET_COLUMNS, `columns in row ${row + 1}`);
}

export function checkCells(holder: string, cells: number): void {
  if (cells > MAX_CELLS) throw tooMany(holder, MAX_CELLS, "cells");
}

function tooMany(holder: string, limit: number, what: string): FileError {
  return new FileError(
    `${holder} has more than ${limit.toLocaleString("en-GB")} ${what}, counting empty ones. ` +
      `Save just the table of times in a file of its own.`,
  );
}
