// What annealing minimises: a stand-in for the goal that also tells near misses from far ones.
import { sum } from "../../../shop/numbers";
import type { Model } from "../model";
import { TUNING } from "../tuning";

/** The cost of a tick of each figure, and of a late job. */
export interface Blend {
  waiting: number;
  lateness: number;
  makespan: number;
  lateJob: number;
  /** A late job costs up to this much more, the later it is, so that the search gives up only on hopeless ones. */
  lateSlope: number;
  /** What a delay of one usual step costs one usual job. Temperatures are multiples of it. */
  unit: number;
}

/** With `ties`, the goal outweighs everything and the search is for the figure that breaks ties. */
export function blendOf(model: Model, ties = false): Blend {
  const { goal } = model.shop;
  const weight = Math.max(1, sum(model.weight));
  const unit = (model.usualTime * weight) / model.jobs;
  const none = { waiting: 0, lateness: 0, makespan: 0, lateJob: 0, lateSlope: 0, unit };
  const overriding = 1000 * weight;
  switch (goal) {
    case "waiting":
      return { ...none, waiting: 1 };
    case "lateness":
      return ties ? { ...none, waiting: 1, lateness: overriding } : { ...none, lateness: 1 };
    case "makespan":
      if (ties) return { ...none, waiting: 1, makespan: overriding };
      return {
        ...none,
        makespan: 1,
        waiting: TUNING.waitingInMakespan / weight,
        unit: TUNING.makespanUnit * model.usualTime,
      };
    case "late jobs":
      if (ties) return { ...none, lateness: 1, lateJob: overriding * model.usualTime };
      return {
        ...none,
        lateJob: TUNING.lateJobCost * model.usualTime,
        lateSlope: TUNING.lateJobCost * model.usualTime,
      };
  }
}

/** One job's share of the cost, apart from the makespan. */
export function jobCost(model: Model, blend: Blend, job: number, finish: number): number {
  const late = finish - model.due[job];
  const whenLate =
    late > 0
      ? blend.lateness * late + blend.lateJob + (blend.lateSlope * late) / (late + nearMiss(model))
      : 0;
  return model.weight[job] * (blend.waiting * finish + whenLate);
}

/** What a tick more would add to that. */
export function jobRate(model: Model, blend: Blend, job: number, finish: number): number {
  const late = finish - model.due[job];
  const far = late + nearMiss(model);
  const whenLate = late > 0 ? blend.lateness + (blend.lateSlope * nearMiss(model)) / (far * far) : 0;
  return model.weight[job] * (blend.waiting + whenLate);
}

export function costOf(model: Model, blend: Blend, finishes: Float64Array): number {
  let cost = 0;
  let latest = model.fixed.plan.values.makespan;
  for (let job = 0; job < model.jobs; job++) {
    cost += jobCost(model, blend, job, finishes[job]);
    if (finishes[job] > latest) latest = finishes[job];
  }
  return cost + blend.makespan * latest;
}

function nearMiss(model: Model): number {
  return TUNING.nearMiss * model.usualTime;
}
