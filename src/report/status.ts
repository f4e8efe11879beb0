import { percentAboveOptimum, statusText } from "../shop/figures";
import { schedule } from "../shop/schedule";
import { judged } from "../shop/solution";
import type { Plan } from "./plan";

/** What can truly be said of the plan's order, judged by the order itself and the bound. */
export function planStatus({ problem, solution, adjusted }: Plan): string {
  const value = schedule(problem, solution.order).values[problem.goal];
  const { lowerBound } = solution;
  if (!adjusted) return statusText(judged(value, lowerBound));
  if (value === lowerBound) return "Adjusted by hand: no other order is better";
  const percent = percentAboveOptimum({ value, lowerBound });
  // An order that breaks a fixed position can come out below the bound, which then says nothing about it.
  if (value < lowerBound || percent === Infinity) return "Adjusted by hand: a better order is not ruled out";
  return `Adjusted by hand: at most ${percent}% above the optimum`;
}
