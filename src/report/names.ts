// Names as cells. Excel flags a number that is written as text, and its lookups do not find it.
import { countOf, machineName, type TimedStep } from "../shop/plan";
import type { Problem } from "../shop/problem";

export function jobCell(problem: Problem, job: number): string | number {
  return problem.jobCells?.[job] ?? problem.jobs[job];
}

/** From here on, the General format shows a number with an exponent. */
export const LONG_NUMBER = 1e11;

/** The number format for a column of jobs' names. */
export function jobFormat({ jobCells = [] }: Problem): string {
  return jobCells.some((cell) => typeof cell === "number" && cell >= LONG_NUMBER) ? "0" : "General";
}

export function machineCell(problem: Problem, machine: number): string | number {
  return problem.machineCells?.[machine] ?? problem.machines[machine];
}

/** One of several like machines has its copy in its name, which is then text. */
export function singleMachineCell(
  problem: Problem,
  which: Pick<TimedStep, "machine" | "copy">,
): string | number {
  const count = countOf(problem, which.machine);
  return count === 1 || count === Infinity
    ? machineCell(problem, which.machine)
    : machineName(problem, which);
}
