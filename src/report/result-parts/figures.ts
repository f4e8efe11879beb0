import type { Goal, LineProblem } from "../../shop/problem";
import type { Schedule } from "../../shop/schedule";

/** A total on top of the sheet. */
export interface Figure {
  goal: Goal;
  /** Each job counts as many times as its importance. */
  weighted: boolean;
}

/** All that apply, the goal's own first. */
export function figuresOf(problem: LineProblem): Figure[] {
  const goals: Goal[] = ["waiting", "makespan", ...(problem.due ? (["lateness"] as const) : [])];
  const own = {
    goal: problem.goal,
    weighted: problem.importance !== undefined && problem.goal !== "makespan",
  };
  const plain = goals
    .filter((goal) => goal !== own.goal || own.weighted)
    .map((goal) => ({ goal, weighted: false }));
  // Among the orders that finish earliest, importance still decides.
  const tieBreak = problem.importance && !own.weighted ? [{ goal: "waiting" as const, weighted: true }] : [];
  return [own, ...plain, ...tieBreak];
}

/** In ticks, with importance as the planner gave it. */
export function figureValue(problem: LineProblem, schedule: Schedule, { goal, weighted }: Figure): number {
  if (weighted) return schedule.values[goal] / (problem.importanceScale ?? 1);
  return {
    waiting: schedule.totalWaiting,
    makespan: schedule.values.makespan,
    lateness: schedule.totalLateness,
  }[goal];
}
