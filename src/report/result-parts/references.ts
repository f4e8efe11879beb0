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

/** A column's cells for all the jobs, or for the first so many. */
export function allJobs({ rows, problem }: Draft, column: number, count = problem.jobs.length): string {
  return fixedArea({ row: rows.firstJob, column, rows: count, columns: 1 });
}

/** The cell on top that holds the makespan. */
export function makespanCell({ rows, figures }: Draft): string {
  return fixed(rows.figures[figures.findIndex(({ goal }) => goal === "makespan")], 1);
}

/** The hidden cell that is 0 until an input is changed. */
export function editsCell({ columns }: Draft): string {
  return fixed(0, columns.originals);
}

/** Excel's 0.1 + 0.2 - 0.3 is not 0, and would mark a job late. Rounding removes that, and nothing that is real. */
export function rounded({ scale, plan }: Draft, formula: string): string {
  const wholeDigits = Math.ceil(Math.log10(scale.value(plan.values.makespan) + 1));
  const tickPlaces = Math.ceil(-Math.log10(scale.value(1)));
  return `ROUND(${formula},${Math.max(12 - wholeDigits, tickPlaces)})`;
}

/** A number as a formula spells it. */
export function literal(number: number): string {
  return number.toString().toUpperCase();
}
