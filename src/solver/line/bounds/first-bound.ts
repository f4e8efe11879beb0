import { withFinish } from "../../../shop/goals";
import { sum } from "../../../shop/numbers";
import type { Line } from "../../../shop/problem";
import { fixedJobs } from "../positions";
import { covers, type Scope } from "../scope";

/** The order must be all that there is to decide, and no job may finish before its release and its own work. */
const FIRST_BOUND: Scope = {
  goals: ["waiting", "makespan", "lateness", "late jobs"],
  conditions: ["skips", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

/** The bound that comes with the first order, whose value is `value`. */
export function firstBound(shop: Line, value: number): number {
  if (!covers(FIRST_BOUND, shop)) return 0;
  const hasChoice = fixedJobs(shop).filter((job) => job < 0).length > 1;
  return hasChoice ? withoutQueues(shop) : value;
}

/** The goal's value if no job ever had to wait for a machine. */
function withoutQueues({ goal, times, release, importance, due }: Line): number {
  return times.reduce((value, row, job) => {
    const finish = (release?.[job] ?? 0) + sum(row);
    return withFinish(goal, value, finish, importance?.[job] ?? 1, due?.[job] ?? Infinity);
  }, 0);
}
