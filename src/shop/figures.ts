import { isCount } from "./goals";
import { isWorkshop, type Goal, type Problem, type Shop } from "./problem";
import type { Solution } from "./solution";

/** Each goal in the planner's words: the name of its figure, what choosing it does, and what it counts. */
export const GOALS: Record<Goal, { figure: string; choice: string; meaning: string }> = {
  waiting: {
    figure: "Total waiting time",
    choice: "Get jobs back soonest",
    meaning: "Total waiting time adds up how long each job takes to be finished, from the start of the plan.",
  },
  makespan: {
    figure: "Makespan",
    choice: "Finish everything earliest",
    meaning: "The makespan is the time from the start of the plan until the last job is finished.",
  },
  lateness: {
    figure: "Total lateness",
    choice: "Be least late",
    meaning: "Total lateness adds up how long after its due date each job is finished.",
  },
  "late jobs": {
    figure: "Late jobs",
    choice: "Have the fewest late jobs",
    meaning: "Late jobs counts the jobs that are finished after their due date, however long after.",
  },
};

/** The name of a goal's figure. `weighted`: each job counts as many times as its importance, where the goal is a sum. */
export function figureName(goal: Goal, weighted: boolean): string {
  return GOALS[goal].figure + (weighted && goal !== "makespan" ? " × importance" : "");
}

/** By job: the times of all its steps, with those of every choice of machine. */
export function workTimes(shop: Shop): number[][] {
  return isWorkshop(shop) ? shop.routes.map((route) => route.flat().map(({ time }) => time)) : shop.times;
}

export const UNIT_SIGNS = { seconds: "s", minutes: "min", hours: "h", days: "d" };

/** Ticks as a number in the table's unit. */
export function inUnits(problem: Problem, ticks: number): number {
  return ticks / problem.ticksPerUnit;
}

/** A goal's value as a number in the table's unit, or as a number of jobs where it `isCount`. */
export function valueInUnits(problem: Problem, goal: Goal, value: number): number {
  const ticks = isCount(goal) ? 1 : problem.ticksPerUnit;
  return value / (ticks * (goal === "makespan" ? 1 : (problem.importanceScale ?? 1)));
}

/** How far above the optimum the order can be, in percent, rounded up. Infinity while the bound is 0. */
export function percentAboveOptimum({ value, lowerBound }: Pick<Solution, "value" | "lowerBound">): number {
  if (value === lowerBound) return 0;
  return Math.ceil(((value - lowerBound) * 1000) / lowerBound) / 10;
}

/** Goes with a solution that `brokeOff`. */
export const BROKE_OFF = "The search broke off early. This is the best order that it had found.";
