import type { Plan } from "../../shop/plan";
import type { Goal, Problem } from "../../shop/problem";

/** A total on top of the sheet. */
export interface Figure {
  goal: Goal;
  /** Each job counts as many times as its importance. */
  weighted: boolean;
}

/** All that apply, the goal's own first. */
export function figuresOf(problem: Problem): Figure[] {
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
export function figureValue(problem: Problem, plan: Plan, { goal, weighted }: Figure): number {
  if (weighted) return plan.values[goal] / (problem.importanceScale ?? 1);
  return {
    waiting: plan.totalWaiting,
    makespan: plan.values.makespan,
    lateness: plan.totalLateness,
    "late jobs": plan.jobs.filter(({ lateness }) => lateness > 0).length,
  }[goal];
}
