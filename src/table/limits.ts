// Refuses a table past the limits as soon as that shows.
import { cellAddress } from "../grid/address";
import { type Cell, CELL_CHARACTERS, type Grid } from "../grid/grid";
import { message } from "../messages/catalog";
import type { Message } from "../messages/message";
import { MAX_JOBS, MAX_MACHINES, MAX_WORKSHOP_MACHINES, MAX_WORKSHOP_STEPS } from "../shop/problem";
import { count, span } from "./cells/patterns";
import type { Box, Sheet } from "./cells/sheet";
import { about } from "./findings";

/** So many rows show how wide a grid is. */
const TOP_ROWS = 10;
/** Room for headers, totals and columns that are no machines. */
const SPARE_STRIPS = 100;
/** The most rows that a table with a row a job can have. */
export const LONGEST = MAX_JOBS + SPARE_STRIPS;
/** A line's machine can have columns for its set-up, its run and its operator. */
export const WIDEST = Math.max(3 * MAX_MACHINES, MAX_WORKSHOP_MACHINES) + SPARE_STRIPS;

const FIRST_OF_A_SHEET = 500;

/** So many rows of steps show that a workshop has too many. */
export const FIRST_STEPS = MAX_WORKSHOP_STEPS + SPARE_STRIPS;

export const TOO_MANY_JOBS = message("too-large", { of: "jobs", limit: MAX_JOBS });

export function tooManyMachines(limit: number, jobs: number): Message {
  return message("too-large", {
    of: "machines",
    limit,
    couldTurn: limit === MAX_MACHINES && jobs <= MAX_MACHINES,
  });
}

/** Refuses a whole grid whose first rows are too long, before any cell is read. */
export function widthFault(sheet: Sheet): Message | undefined {
  const { around, selected, hiddenColumns = [] } = sheet.grid;
  if (around || selected || sheet.bounds.right < LONGEST) return undefined;
  const columns = span(0, sheet.bounds.right);
  const isLong = (row: number): boolean =>
    count(columns, (column) => sheet.filled(row, column)) - hiddenColumns.length > LONGEST;
  const row = span(0, TOP_ROWS - 1).find(isLong);
  return row === undefined ? undefined : tooWide(sheet, row, sheet.grid.cells[row].length - 1);
}

/** So many columns may be jobs or machines, so both limits are given. */
function tooWide(sheet: Sheet, row: number, column: number): Message {
  const limits = { jobs: MAX_JOBS, onLine: MAX_MACHINES, inWorkshop: MAX_WORKSHOP_MACHINES };
  return about("too-wide", limits, [sheet.value(row, column)]);
}

/** Refuses a text that no cell of a workbook could hold, before any pattern is tried on it. */
export function lengthFault({ cells, origin }: Grid, sheet?: string): Message | undefined {
  const isTooLong = (cell: Cell): boolean => typeof cell === "string" && cell.length > CELL_CHARACTERS;
  const row = cells.findIndex((line) => line.some(isTooLong));
  if (row < 0) return undefined;
  const address = cellAddress(origin.row + row, origin.column + cells[row].findIndex(isTooLong));
  return message("cell-too-long", { most: CELL_CHARACTERS }, [{ address, ...(sheet && { sheet }) }]);
}

/** Refuses a table that is too large in any shape, from its outline alone. */
export function outlineFault(sheet: Sheet, box: Box): Message | undefined {
  const { hiddenRows, hiddenColumns = [] } = sheet.grid;
  const hidden = new Set(hiddenRows);
  const columns = span(box.left, box.right);
  const width = columns.length - hiddenColumns.length;
  const isUsed = (row: number): boolean =>
    !hidden.has(row) && columns.some((column) => sheet.filled(row, column));
  const height = count(span(box.top, box.bottom), isUsed);
  if (Math.max(height, width) <= LONGEST)
    return Math.min(height, width) > WIDEST ? tooManyMachines(MAX_MACHINES, height) : undefined;
  if (width > LONGEST) return tooWide(sheet, box.top, box.right);
  return width > SPARE_STRIPS || height > MAX_JOBS * MAX_MACHINES + SPARE_STRIPS ? TOO_MANY_JOBS : undefined;
}

/** So many rows of another sheet show whether it belongs to a table. One with the jobs' routes is about as long as that. */
export function rowsToSee({ cells }: Grid): number {
  return Math.max(FIRST_OF_A_SHEET, Math.min(cells.length, LONGEST) + SPARE_STRIPS);
}
