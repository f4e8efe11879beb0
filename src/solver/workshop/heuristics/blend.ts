// What annealing minimises: a stand-in for the goal that also tells near misses from far ones.
import { sum } from "../../../shop/numbers";
import type { Model } from "../model";
import { BLEND } from "../tuning";

/** The cost of a tick of each figure, and of a late job. */
export interface Blend {
  waitingRate: number;
  latenessRate: number;
  makespanRate: number;
  /** For each job that ends among the last, so that a step towards a shorter makespan counts before it is the last. */
  crowdRate: number;
  lateJobCost: number;
  /** A late job costs up to this much more, and half of it at `nearMiss`, so that only hopeless ones are given up. */
  lateSlope: number;
  nearMiss: number;
  /** What a delay of one usual step costs one usual job. Temperatures are multiples of it. */
  unit: number;
}

/** With `ties`, the goal outweighs everything and the search is for the figure that breaks ties. */
export function blendOf({ shop, weight, usualTime, jobs }: Model, ties = false): Blend {
  const allWeight = Math.max(1, sum(weight));
  const none = {
    waitingRate: 0,
    latenessRate: 0,
    makespanRate: 0,
    crowdRate: 0,
    lateJobCost: 0,
    lateSlope: 0,
    nearMiss: BLEND.nearMiss * usualTime,
    unit: (usualTime * allWeight) / jobs,
  };
  const overriding = BLEND.goalOverTies * allWeight;
  const lateJobCost = BLEND.lateJobCost * usualTime;
  switch (shop.goal) {
    case "waiting":
      return { ...none, waitingRate: 1 };
    case "lateness":
      return ties ? { ...none, waitingRate: 1, latenessRate: overriding } : { ...none, latenessRate: 1 };
    case "makespan":
      if (ties) return { ...none, waitingRate: 1, makespanRate: overriding };
      return { ...none, makespanRate: 1, crowdRate: BLEND.crowdRate, unit: BLEND.makespanUnit * usualTime };
    case "late jobs":
      if (ties) return { ...none, latenessRate: 1, lateJobCost: overriding * usualTime };
      return { ...none, lateJobCost, lateSlope: BLEND.lateSlope * lateJobCost };
  }
}
