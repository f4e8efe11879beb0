// The goals as running totals over a model's jobs.
import { withFinish } from "../../shop/goals";
import type { Goal } from "../../shop/problem";
import type { Model } from "./model";

/** The goal's value once one more job finishes. */
export function withJob(model: Model, goal: Goal, value: number, job: number, finish: number): number {
  return withFinish(goal, value, finish, model.weight[job], model.due[job]);
}

/** The whole shop's value, given the finishes of the jobs that are free to move. */
export function valueOf(model: Model, goal: Goal, finishes: Float64Array): number {
  let value = model.fixed.plan.values[goal];
  for (let job = 0; job < model.jobs; job++) value = withJob(model, goal, value, job, finishes[job]);
  return value;
}
