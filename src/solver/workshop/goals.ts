// The goals as running totals over a model's jobs.
import { withFinish } from "../../shop/goals";
import type { Goal } from "../../shop/problem";
import type { Model } from "./model";

/** The goal's value once one more job finishes. */
export function withJob(model: Model, goal: Goal, value: number, job: number, finish: number): number {
  return withFinish(goal, value, finish, model.weight[job], model.due[job]);
}
