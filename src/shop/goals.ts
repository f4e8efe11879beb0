// What each goal counts. figures.ts has the words for it.
import type { Goal } from "./problem";

/** The goal's value once one more job is finished. `due` is Infinity for a job that has no due date. */
export function withFinish(
  goal: Goal,
  value: number,
  finish: number,
  importance: number,
  due: number,
): number {
  switch (goal) {
    case "waiting":
      return value + importance * finish;
    case "makespan":
      return Math.max(value, finish);
    case "lateness":
      return value + importance * Math.max(0, finish - due);
    case "late jobs":
      return finish > due ? value + importance : value;
  }
}

/** What decides between plans of equal value. */
export function tieGoal(goal: Goal): Goal {
  return goal === "late jobs" ? "lateness" : "waiting";
}

export function needsDueDates(goal: Goal): boolean {
  return goal === "lateness" || goal === "late jobs";
}

/** Its value is a number of jobs. Every other goal's is a time. */
export function isCount(goal: Goal): boolean {
  return goal === "late jobs";
}
