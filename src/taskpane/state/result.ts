import type { KeptPlan, Pins } from "../../excel/shops";
import { reportOf, type Report, type Solved } from "../../report/report";
import { planOf } from "../../shop/plan";
import { judged, type Decisions, type Solution } from "../../shop/solution";
import { isFixed, isWorkshop, type Problem } from "../../shop/problem";
import {
  holdInPlace,
  moveJob,
  pinsOnlyNarrow,
  sameOrder,
  samePlan,
  solvedAround,
  type Arrangement,
} from "./what-if";
import { forbiddenIn, scopeOf, statusOf, type Status } from "../../shop/status";

export const CHANGED_NOTE =
  "The table or its settings changed during the solve. This plan is for the table as it was when the solve began.";

/** A solved table, and what the planner has since done with its order. */
export interface Result {
  /** The best that the solver found with no pins. Only its bound holds for the table. */
  best: Report;
  arrangement: Arrangement;
  /** The last search with pins, while the arrangement is still the one that it gave. */
  withPins?: Solution;
  /** The last result sheet written. */
  written?: Decisions & { sheet: string };
  /** Its shop's id. */
  shop?: string;
  /** Nothing is left where its table was. */
  tableGone?: boolean;
  /** The last plan before this one. */
  previous?: Report;
  /** The plan as the latest sheet of any kind has it. */
  issued?: Report;
  /** A better plan for this line if jobs may overtake. Null once that is tried in vain, or declined. */
  overtaking?: Report | null;
}

export function resultOf(solved: Solved): Result {
  return startingFrom(reportOf(solved));
}

/** A pin that was set after the plan was written may be for another place, which its job then takes. */
export function resultOfKept({ shop, report }: KeptPlan, pins?: Pins): Result {
  const result = { ...resultOf(report), shop, previous: report, issued: report, overtaking: null };
  if (!pins) return result;
  const { problem } = report;
  const pinned = new Set(pins.pinned.map((name) => problem.jobs.indexOf(name)));
  const asWritten = { ...result, arrangement: { ...result.arrangement, pinned } };
  const isWritten = JSON.stringify(pinsOf(asWritten)) === JSON.stringify(pins);
  return isWritten ? asWritten : { ...result, arrangement: pinnedAgain(problem, result.arrangement, pins) };
}

export function pinsOf({ best, arrangement: { order, pinned } }: Result): Pins | undefined {
  if (pinned.size === 0) return undefined;
  const names = (jobs: number[]): string[] => jobs.map((job) => best.problem.jobs[job]);
  const last = order.map((job) => pinned.has(job)).lastIndexOf(true);
  return { order: names(order.slice(0, last + 1)), pinned: names(order.filter((job) => pinned.has(job))) };
}

/** Jobs are known again by their names, and close up where one is gone. */
export function pinnedAgain(problem: Problem, from: Arrangement, pins: Pins): Arrangement {
  const now = new Map(problem.jobs.map((name, job) => [name, job]));
  const left = pins.order.flatMap((name) => now.get(name) ?? []);
  const jobs = pins.pinned.flatMap((name) => now.get(name) ?? []).filter((job) => !isFixed(problem, job));
  // A workshop's pins are a priority from the top, so a job keeps its place only with all those above it.
  const placed = isWorkshop(problem) ? left.slice(0, left.indexOf(jobs.at(-1)!) + 1) : jobs;
  return placed.reduce((arrangement, job) => {
    const place = isWorkshop(problem) ? 0 : left.indexOf(job);
    return holdInPlace(problem, moveJob(problem, arrangement, job, place), job);
  }, from);
}

function startingFrom(best: Report): Result {
  const { order, timetable } = best.solution;
  return { best, arrangement: { order, timetable, pinned: new Set() } };
}

export function isAdjusted({ best, arrangement }: Result): boolean {
  return !samePlan(best.solution, arrangement);
}

export function rearranged(result: Result, arrangement: Arrangement): Result {
  if (arrangement === result.arrangement) return result;
  // A job that is dragged away and back must not cost the planner the solver's timetable.
  const isUndone = arrangement.pinned.size === 0 && sameOrder(arrangement.order, result.best.solution.order);
  return isUndone ? withoutChanges(result) : { ...result, arrangement, withPins: undefined };
}

export function withoutChanges(result: Result): Result {
  return { ...result, ...startingFrom(result.best), withPins: undefined };
}

/** If a sheet has the plan that is given up, that is the one which people know, and changes are told against it. */
export function reset(result: Result): Result {
  const back = withoutChanges(result);
  return result.issued && !issuedReport(back) ? { ...back, previous: result.issued } : back;
}

/** Takes in what a further search found. With pins, its bound and its proof are not the table's. */
export function afterSearch(result: Result, found: Solution): Result {
  const { best, arrangement } = result;
  const next = {
    ...result,
    arrangement: solvedAround(best.problem, arrangement, found),
    // What overtaking saves was measured against the plan that has just been beaten.
    overtaking: found.value < best.solution.value ? undefined : result.overtaking,
  };
  if (arrangement.pinned.size > 0) {
    if (found.value >= best.solution.value || !pinsOnlyNarrow(best.problem))
      return { ...next, withPins: found };
    // Its order is the table's too, and must outlast a Reset.
    return { ...next, withPins: found, best: withDecisions(best, found) };
  }
  const solution = { ...found, seconds: best.solution.seconds + found.seconds };
  return { ...next, best: reportOf({ ...best, solution, adjusted: undefined }) };
}

/** Whether searching on, with the pins as they are, could still find something better. */
export function canImprove(result: Result): boolean {
  if (result.withPins?.status === "optimal") return false;
  return isAdjusted(result) || result.best.solution.status !== "optimal";
}

/** The plan as it stands in the pane, measured against the bound of the table without pins. */
export function currentReport(result: Result): Report {
  const { best } = result;
  return isAdjusted(result) ? { ...withDecisions(best, result.arrangement), adjusted: true } : best;
}

function withDecisions(report: Report, { order, timetable }: Decisions): Report {
  const { problem, solution } = report;
  const plan = planOf(problem, { order, timetable });
  const figures = judged(plan.values[problem.goal], solution.lowerBound);
  return { ...report, plan, solution: { ...solution, order, timetable, ...figures } };
}

/** The sheet that already holds the plan as it stands. */
export function sheetOf({ written, arrangement }: Result): string | undefined {
  return written && samePlan(written, arrangement) ? written.sheet : undefined;
}

/** The plan as a sheet has it, unless it has been changed since. */
export function issuedReport({ issued, arrangement }: Result): Report | undefined {
  return issued && samePlan(issued.solution, arrangement) ? issued : undefined;
}

export function currentStatus(result: Result): Status {
  const { best, withPins } = result;
  if (!isAdjusted(result))
    return statusOf(best.problem, best.solution, best.adjusted ? "adjusted" : "solved");
  if (result.arrangement.quoted !== undefined)
    return { origin: "promised", above: Infinity, scope: scopeOf(best.problem) };
  if (withPins) return statusOf(best.problem, withPins, "pinned");
  const forbidden = forbiddenIn(best.problem, result.arrangement);
  return { origin: "arranged", above: Infinity, scope: scopeOf(best.problem), forbidden };
}
