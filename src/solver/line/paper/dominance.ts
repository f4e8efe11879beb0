// The two rules of Bagga and Chakravarti (1973) as inequalities that can be shown to a reader.
import type { Order, Line } from "../../../shop/problem";
import { asListed } from "../../../shop/schedule";
import type { Scope } from "../scope";

/** Total waiting time on a plain line. Due dates have no say in that goal. */
export const PAPER_RULES: Scope = {
  goals: ["waiting"],
  conditions: ["due"],
};

/** It holds when left <= right. Both sides are in ticks. */
export interface Inequality {
  kind:
    /** Job dominance 1: a and then b finish, in sum, no later than b and any job after it could. */
    | "first-two"
    /** Job dominance 2: the delay on `machine` is no more than a's time there. */
    | "delay-on-machine"
    /** Job dominance 3: the delay on the last machine is no more than the shortest time left there. */
    | "delay-at-end"
    /** Sequence dominance: the total so far is no larger. */
    | "total"
    /** Sequence dominance: `machine` is free no later. */
    | "machine-free";
  machine?: number;
  left: number;
  right: number;
}

/** Where a partial order leaves the shop: when each machine is free, and the jobs still to place. */
export interface Situation {
  free: number[];
  remaining: number[];
}

export function situationAfter(shop: Line, placed: Order): Situation {
  return { free: run(shop, placed).free, remaining: asListed(shop).filter((job) => !placed.includes(job)) };
}

export function holds(inequalities: Inequality[]): boolean {
  return inequalities.every(({ left, right }) => left <= right);
}

/**
 * When job a, rather than job b, may come next. The paper's (17) can discard the only best order, because
 * a delay on an early machine travels downstream; here each machine answers for the largest delay up to it.
 */
export function jobDominance(shop: Line, { free, remaining }: Situation, a: number, b: number): Inequality[] {
  const last = shop.times[0].length - 1;
  const afterA = run(shop, [a], free).free;
  const afterAB = run(shop, [a, b], free).free;
  const afterB = run(shop, [b], free).free;
  const others = remaining.filter((job) => job !== b);
  const shortest = Math.min(...others.map((job) => shop.times[job][last]));

  let delay = 0;
  const delays = shop.times[a].map((time, machine): Inequality => {
    delay = Math.max(delay, afterAB[machine] - afterB[machine]);
    return { kind: "delay-on-machine", machine, left: delay, right: time };
  });
  return [
    { kind: "first-two", left: afterA[last] + afterAB[last], right: 2 * afterB[last] + shortest },
    ...delays,
    { kind: "delay-at-end", machine: last, left: delay, right: shortest },
  ];
}

/** When order a is at least as good a beginning as order b of the same jobs. */
export function sequenceDominance(shop: Line, a: Order, b: Order): Inequality[] {
  const [first, second] = [run(shop, a), run(shop, b)];
  return [
    { kind: "total", left: first.total, right: second.total },
    ...first.free.map((left, machine): Inequality => ({
      kind: "machine-free",
      machine,
      left,
      right: second.free[machine],
    })),
  ];
}

/** The paper's recurrence (1) and sum (2). */
function run(shop: Line, order: Order, from?: number[]): { free: number[]; total: number } {
  const free = shop.times[0].map((_, machine) => from?.[machine] ?? 0);
  let total = 0;
  for (const job of order) {
    let end = 0;
    shop.times[job].forEach((time, machine) => (end = free[machine] = Math.max(end, free[machine]) + time));
    total += end;
  }
  return { free, total };
}
