import type { Order, Line } from "../../../shop/problem";
import { schedule } from "../../../shop/schedule";
import { covers } from "../scope";
import {
  holds,
  jobDominance,
  PAPER_RULES,
  sequenceDominance,
  situationAfter,
  type Inequality,
} from "./dominance";

/** One position of the paper's method, with every decision that it takes there. */
export interface WorkingStep {
  ruledOut: RuledOut[];
  kept: { order: Order; totalWaiting: number }[];
}

export interface RuledOut {
  order: Order;
  /** The partial order that is at least as good. */
  by: Order;
  rule: "job" | "sequence";
  inequalities: Inequality[];
}

/** Beyond the paper's own reach, the list runs to thousands of lines. */
export const MAX_WORKING_JOBS = 7;

/** With more machines, the two rules discard hardly anything. */
export const MAX_WORKING_MACHINES = 10;

export function canShowWorking(shop: Line): boolean {
  return (
    covers(PAPER_RULES, shop) &&
    shop.times.length <= MAX_WORKING_JOBS &&
    shop.times[0].length <= MAX_WORKING_MACHINES
  );
}

/** The paper's method with its two rules alone, as one would do it by hand. The last step keeps the best order. */
export function showWorking(shop: Line): WorkingStep[] {
  const total = (order: Order): number => schedule(shop, order).totalWaiting;
  let level: Order[] = [[]];

  return shop.times.map(() => {
    const ruledOut: RuledOut[] = [];
    const sets = new Map<string, Order[]>();
    for (const placed of level) {
      const situation = situationAfter(shop, placed);
      const next = situation.remaining.map((job) => [...placed, job]);
      const rule = (a: Order, b: Order): Inequality[] =>
        jobDominance(shop, situation, a[placed.length], b[placed.length]);
      for (const order of dropDominated(next, "job", rule, ruledOut)) {
        const set = [...order].sort().join();
        sets.set(set, [...(sets.get(set) ?? []), order]);
      }
    }
    level = [...sets.values()].flatMap((orders) =>
      dropDominated(orders, "sequence", (a, b) => sequenceDominance(shop, a, b), ruledOut),
    );
    const kept = level.map((order) => ({ order, totalWaiting: total(order) }));
    return { ruledOut, kept: kept.sort((a, b) => a.totalWaiting - b.totalWaiting) };
  });
}

/** Two candidates can dominate each other, so one is dropped only in favour of one that is still kept. */
function dropDominated(
  candidates: Order[],
  rule: RuledOut["rule"],
  compare: (a: Order, b: Order) => Inequality[],
  ruledOut: RuledOut[],
): Order[] {
  const kept = new Set(candidates);
  for (const order of [...candidates].reverse()) {
    const by = [...kept].find((other) => other !== order && holds(compare(other, order)));
    if (!by) continue;
    kept.delete(order);
    ruledOut.push({ order, by, rule, inequalities: compare(by, order) });
  }
  return [...kept];
}
