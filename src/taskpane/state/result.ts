import { reportOf, type Report, type Solved } from "../../report/report";
import { planOf } from "../../shop/plan";
import { judged, type Decisions, type Solution } from "../../shop/solution";
import { statusOf, type Status } from "../../shop/status";
import { pinsOnlyNarrow, sameOrder, type Arrangement } from "./what-if";

/** A solved table, and what the planner has since done with its order. */
export interface Result {
  /** The best that the solver found with no pins. Only its bound holds for the table. */
  best: Report;
  arrangement: Arrangement;
  /** The last search with pins, while the arrangement is still the one that it gave. */
  withPins?: Solution;
  /** The last result sheet written. */
  written?: Decisions & { sheet: string };
}

export function resultOf(solved: Solved): Result {
  return startingFrom(reportOf(solved));
}

function startingFrom(best: Report): Result {
  return { best, arrangement: { order: best.solution.order, pinned: new Set() } };
}

export function isAdjusted({ best, arrangement }: Result): boolean {
  return !sameOrder(best.solution.order, arrangement.order);
}

export function rearranged(result: Result, arrangement: Arrangement): Result {
  return arrangement === result.arrangement ? result : { ...result, arrangement, withPins: undefined };
}

export function withoutChanges({ best, written }: Result): Result {
  return { ...startingFrom(best), written };
}

/** Takes in what a further search found. With pins, its bound and its proof are not the table's. */
export function afterSearch(result: Result, found: Solution): Result {
  const { best, arrangement } = result;
  const next = { ...result, arrangement: { ...arrangement, order: found.order } };
  if (arrangement.pinned.size > 0) {
    if (found.value >= best.solution.value || !pinsOnlyNarrow(best.problem))
      return { ...next, withPins: found };
    // Its order is the table's too, and must outlast a Reset.
    return { ...next, withPins: found, best: withDecisions(best, found) };
  }
  const solution = { ...found, seconds: best.solution.seconds + found.seconds };
  return { ...next, best: reportOf({ ...best, solution }) };
}

/** Whether searching on, with the pins as they are, could still find something better. */
export function canImprove(result: Result): boolean {
  if (result.withPins?.status === "optimal") return false;
  return isAdjusted(result) || result.best.solution.status !== "optimal";
}

/** What the plan in the pane is made from. In a workshop, an order that was arranged by hand is a priority. */
export function decisionsOf(result: Result): Decisions {
  const { best, arrangement, withPins } = result;
  const { order, timetable }: Decisions = isAdjusted(result) ? (withPins ?? arrangement) : best.solution;
  return { order, timetable };
}

/** The plan as it stands in the pane, measured against the bound of the table without pins. */
export function currentReport(result: Result): Report {
  const { best } = result;
  return isAdjusted(result) ? { ...withDecisions(best, decisionsOf(result)), adjusted: true } : best;
}

function withDecisions(report: Report, { order, timetable }: Decisions): Report {
  const { problem, solution } = report;
  const plan = planOf(problem, { order, timetable });
  const figures = judged(plan.values[problem.goal], solution.lowerBound);
  return { ...report, plan, solution: { ...solution, order, timetable, ...figures } };
}

/** The sheet that already holds the plan as it stands. */
export function sheetOf(result: Result): string | undefined {
  const { written } = result;
  const { order, timetable } = decisionsOf(result);
  return written && sameOrder(written.order, order) && written.timetable === timetable
    ? written.sheet
    : undefined;
}

export function currentStatus(result: Result): Status {
  const { best, withPins } = result;
  if (!isAdjusted(result)) return statusOf(best.solution);
  return withPins ? statusOf(withPins, "pinned") : { origin: "arranged", above: Infinity };
}
