import { withFinish } from "../../../shop/goals";
import { fixedOrder } from "../../../shop/priority";
import type { Workshop } from "../../../shop/problem";
import { covers, type Scope } from "../scope";

/** No job may finish before its release and its own work, and a position must leave a job no choice. */
const FIRST_BOUND: Scope = {
  goals: ["waiting", "makespan", "lateness", "late jobs"],
  conditions: ["counts", "timeOff", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

/** The bound that comes with the first plan, whose value is `value`. `work` is each job's least. */
export function firstBound(shop: Workshop, work: number[], value: number): number {
  if (!covers(FIRST_BOUND, shop)) return 0;
  if (fixedOrder(shop).length === work.length) return value;
  const { goal, release, importance, due } = shop;
  return work.reduce(
    (bound, time, job) =>
      withFinish(goal, bound, (release?.[job] ?? 0) + time, importance?.[job] ?? 1, due?.[job] ?? Infinity),
    0,
  );
}
