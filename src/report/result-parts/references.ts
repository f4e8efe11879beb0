// Addresses for formulas. They have their dollar signs where a person filling cells down would put them.
import { columnLetter } from "../../grid/address";
import type { Area } from "../../grid/grid";
import type { Draft } from "./draft";

export { cellAddress as at } from "../../grid/address";

export function fixed(row: number, column: number): string {
  return `$${columnLetter(column)}$${row + 1}`;
}

export function fixedArea({ row, column, rows, columns }: Area): string {
  return `${fixed(row, column)}:${fixed(row + rows - 1, column + columns - 1)}`;
}

/** A column's cells for all the jobs. */
export function allJobs({ rows, problem }: Draft, column: number): string {
  return fixedArea({ row: rows.firstJob, column, rows: problem.jobs.length, columns: 1 });
}

/** The cell on top that holds the makespan. */
export function makespanCell({ rows, figures }: Draft): string {
  return fixed(rows.figures[figures.findIndex(({ goal }) => goal === "makespan")], 1);
}

/** The hidden cell that is 0 until an input is changed. */
export function editsCell({ columns }: Draft): string {
  return fixed(0, columns.originals);
}

/** The column of "Free from" in the machines' table. */
export function freeFromColumn({ problem }: Draft): number {
  return problem.changeovers ? 4 : 3;
}
