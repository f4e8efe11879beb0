import { largest, sortedBy, sum } from "../../../shop/numbers";
import type { Order, Line } from "../../../shop/problem";
import { asListed } from "../../../shop/schedule";
import { raiseBound, type Incumbent } from "../../runtime/incumbent";
import { incumbentOf, offer } from "../offer";
import { fixedJobs, withFixedPositions } from "../positions";

/** An answer to show at once, and to fall back on if no worker starts. */
export function firstOrder(shop: Line, start?: Order): Incumbent {
  const best = incumbentOf(shop, withFixedPositions(shop, asListed(shop)));
  const work = shop.times.map(sum);
  const rules = [(job: number): number => work[job] / (shop.importance?.[job] ?? 1)];
  if (shop.goal === "lateness") rules.push((job) => shop.due?.[job] ?? Infinity);
  if (shop.release) rules.push((job) => shop.release![job] + work[job]);
  for (const rule of rules) offer(shop, best, withFixedPositions(shop, sortedBy(asListed(shop), rule)));

  const hasChoice = fixedJobs(shop).filter((job) => job < 0).length > 1;
  raiseBound(best, hasChoice ? withoutQueues(shop, work) : best.value);

  const isOrder = start?.length === work.length && sortedBy(start, (job) => job).every((job, i) => job === i);
  if (isOrder && start.every((job, place) => (shop.position?.[job] ?? place) === place))
    offer(shop, best, start);
  return best;
}

/** The goal's value if no job ever had to wait for a machine. */
function withoutQueues({ goal, release, importance, due }: Line, work: number[]): number {
  const finishes = work.map((time, job) => (release?.[job] ?? 0) + time);
  if (goal === "makespan") return largest(finishes);
  const allowed = (job: number): number => (goal === "waiting" ? 0 : (due?.[job] ?? Infinity));
  return sum(finishes.map((finish, job) => (importance?.[job] ?? 1) * Math.max(0, finish - allowed(job))));
}
