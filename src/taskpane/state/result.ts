import type { Plan } from "../../report/plan";
import { statusText, percentAboveOptimum } from "../../shop/figures";
import type { Order } from "../../shop/problem";
import { schedule } from "../../shop/schedule";
import { judged, type Solution } from "../../shop/solution";
import type { Format } from "../views/format";
import { sameOrder, type Arrangement } from "./what-if";

/** A solved table, and what the planner has since done with its order. */
export interface Result {
  /** The best that the solver found with no pins. Only its bound holds for the table. */
  best: Plan;
  arrangement: Arrangement;
  /** The last search with pins, while the arrangement is still the one that it gave. */
  withPins?: Solution;
  /** The last result sheet written. */
  written?: { sheet: string; order: Order };
}

export function resultOf(best: Plan): Result {
  return { best, arrangement: { order: best.solution.order, pinned: new Set() } };
}

export function isAdjusted({ best, arrangement }: Result): boolean {
  return !sameOrder(best.solution.order, arrangement.order);
}

export function rearranged(result: Result, arrangement: Arrangement): Result {
  return arrangement === result.arrangement ? result : { ...result, arrangement, withPins: undefined };
}

export function withoutChanges({ best, written }: Result): Result {
  return { ...resultOf(best), written };
}

/** Takes in what a further search found. With pins, its bound and its proof are not the table's. */
export function afterSearch(result: Result, found: Solution): Result {
  const { best, arrangement } = result;
  const next = { ...result, arrangement: { ...arrangement, order: found.order } };
  if (arrangement.pinned.size > 0) {
    if (found.value >= best.solution.value) return { ...next, withPins: found };
    // Its order is the table's too, and must outlast a Reset.
    return { ...next, withPins: found, best: withOrder(best, found.order) };
  }
  const solution = { ...found, seconds: best.solution.seconds + found.seconds };
  return { ...next, best: { ...best, solution } };
}

/** Whether searching on, with the pins as they are, could still find something better. */
export function canImprove(result: Result): boolean {
  if (result.withPins?.status === "optimal") return false;
  return isAdjusted(result) || result.best.solution.status !== "optimal";
}

/** The plan as it stands in the pane, measured against the bound of the table without pins. */
export function planOf(result: Result): Plan {
  const { best, arrangement } = result;
  return isAdjusted(result) ? { ...withOrder(best, arrangement.order), adjusted: true } : best;
}

function withOrder(plan: Plan, order: Order): Plan {
  const { problem, solution } = plan;
  const value = schedule(problem, order).values[problem.goal];
  return { ...plan, solution: { ...solution, order, ...judged(value, solution.lowerBound) } };
}

/** The sheet that already holds the order as it stands. */
export function sheetOf({ written, arrangement }: Result): string | undefined {
  return written && sameOrder(written.order, arrangement.order) ? written.sheet : undefined;
}

export interface Status {
  verdict: string;
  /** What the verdict is worth. */
  meaning: string;
  proven?: boolean;
}

export function statusOf(result: Result, format: Format): Status {
  const { best, withPins } = result;
  if (!isAdjusted(result)) {
    const percent = format.percent(percentAboveOptimum(best.solution));
    const [verdict, distance] = statusText(best.solution)
      .replace(/[\d.]+%/, percent)
      .split(": ");
    if (distance) return { verdict: `${verdict}:`, meaning: distance };
    return { verdict, meaning: "No other order is better", proven: true };
  }
  if (!withPins) return { verdict: "Your own order", meaning: "As you have arranged it" };
  return withPins.status === "optimal"
    ? { verdict: "Best possible with your pins", meaning: "Proven only for these pins" }
    : { verdict: "Best found with your pins", meaning: "A longer search may do better" };
}

/** As in "876 (18.2%) less than the order as listed". */
export function compare(value: number, other: number, otherName: string, format: Format): string {
  if (value === other) return `The same as ${otherName}`;
  const difference = Math.abs(value - other);
  const percent = (100 * difference) / other;
  const share = other > 0 && percent >= 0.05 ? ` (${format.percent(percent)})` : "";
  return `${format.value(difference)}${share} ${value < other ? "less" : "more"} than ${otherName}`;
}
