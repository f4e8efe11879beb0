// Two bounds on the makespan that take too long to be worked out for every partial plan.
import { sortedBy, sum } from "../../../shop/numbers";
import { exp } from "../../runtime/random";
import type { Steps } from "../../runtime/task";
import type { Model } from "../model";
import { machinesIn, roundedUp, type Group } from "./groups";

/** Each group is tried with no more than this many heads. */
const MOST_HEADS = 40;

/**
 * Steps that cannot start before some time, and have at least some tail, must all be done in between. On one
 * machine, the best such set gives the value of Jackson's preemptive schedule.
 */
export function windowBound(
  { shortest }: Model,
  group: Group,
  heads: Float64Array,
  tails: Float64Array,
): number {
  const machines = machinesIn(group);
  const byTail = sortedBy(group.steps, (step) => -tails[step]);
  const allHeads = sortedBy([...new Set(group.steps.map((step) => heads[step]))], (head) => head);
  let bound = 0;
  for (let i = 0; i < allHeads.length; i += 1 + Math.floor((3 * i) / MOST_HEADS)) {
    let load = 0;
    for (const step of byTail) {
      if (heads[step] < allHeads[i]) continue;
      load += shortest[step];
      bound = Math.max(bound, allHeads[i] + Math.ceil(load / machines) + tails[step]);
    }
  }
  return bound;
}

/**
 * Give each machine's time a price, with all prices adding up to 1. The makespan is at least the priced load, and
 * each step pays at least for its cheapest choice. The prices follow the loads, towards the dual of the assignment's
 * linear relaxation.
 */
export function* pricedLoadBound(
  model: Model,
  heads: Float64Array,
  tails: Float64Array,
  raise: (bound: number) => void,
): Steps {
  const { steps, stations, firstMode, stationOf, timeOf } = model;
  const [leastHead, leastTail] = [0, 0].map(() => stations.map(() => Infinity));
  for (let step = 0; step < steps; step++) {
    for (const station of stationOf.subarray(firstMode[step], firstMode[step + 1])) {
      leastHead[station] = Math.min(leastHead[station], heads[step]);
      leastTail[station] = Math.min(leastTail[station], tails[step]);
    }
  }
  // A station that stays unused has no head and tail to wait for, but some step still needs that long to be done.
  const longestJob = heads.reduce((most, head, step) => Math.max(most, head + tails[step]), 0);
  const margins = stations.map((_, station) => Math.min(longestJob, leastHead[station] + leastTail[station]));
  let prices = stations.map(({ size }, station) => (leastHead[station] < Infinity ? size : 0));

  for (let round = 1; round <= PRICE_ROUNDS && prices.some(Boolean); round++) {
    const total = sum(prices);
    const rates = prices.map((price, station) => price / total / Math.max(1, stations[station].size));
    const spans = [...margins];
    for (let step = 0; step < steps; step++) {
      let cheapest = firstMode[step];
      for (let mode = cheapest + 1; mode < firstMode[step + 1]; mode++) {
        if (rates[stationOf[mode]] * timeOf[mode] < rates[stationOf[cheapest]] * timeOf[cheapest])
          cheapest = mode;
      }
      spans[stationOf[cheapest]] += timeOf[cheapest] / Math.max(1, stations[stationOf[cheapest]].size);
    }
    const bound = sum(spans.map((span, station) => (span * prices[station]) / total));
    raise(roundedUp(bound));
    const stride = 1 / Math.sqrt(round) / (1 + round / 50);
    prices = prices.map(
      (price, station) => (price / total) * exp(stride * Math.min(1, spans[station] / bound - 1)),
    );
    yield 4 * timeOf.length + 100 * stations.length;
  }
}

const PRICE_ROUNDS = 600;
