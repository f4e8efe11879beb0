import type { DateSystem } from "../shop/calendar";

/** A cell's value. Null and "" are both empty. */
export type Cell = string | number | boolean | null | { error: string };

/** The most that a cell can hold. */
export const CELL_CHARACTERS = 32_767;

/** A rectangle of cells, from a sheet, a file or a function's argument. Indexes count from 0. */
export interface Grid {
  /** cells[row][column]. Rows may be ragged. */
  cells: Cell[][];
  /** Where cells[0][0] is on its sheet, so that messages can name real addresses. */
  origin: { row: number; column: number };
  sheet?: string;
  /** Number formats, shaped like `cells`. Text files and function arguments have none. */
  formats?: (string | undefined)[][];
  /** Hidden or filtered, as indexes into `cells`. */
  hiddenRows?: number[];
  hiddenColumns?: number[];
  /** The parts of `cells` that the planner chose; the rest is only there for labels. Absent: all of it. */
  selected?: Area[];
  /** One cell was selected: read the table around it. */
  around?: { row: number; column: number };
  /** The row of `cells` that is an Excel Table's totals row. */
  totalsRow?: number;
  /** In a function's argument an empty cell can arrive as 0. */
  zeroMayBeEmpty?: boolean;
  /** The cells come from a text file, which cannot say that 12 is a number and not a text. */
  untyped?: boolean;
  datesFrom?: DateSystem;
  /** The planner gave it as a file or a table of its own, and so means it to be used. */
  asked?: boolean;
  /** The sheet has more rows than these. */
  cut?: boolean;
  /** Guesses made in getting the cells, such as a file's code page. They join the reading's notes. */
  notes?: string[];
}

/** A rectangle within a grid's cells. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export function widthOf({ cells }: Grid): number {
  return cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}
