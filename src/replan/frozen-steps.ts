// Which of a workshop's steps the frozen hours keep.
import { sortedBy } from "../shop/numbers";
import type { Placement, WorkshopProblem } from "../shop/problem";
import { pausesWithin, timeAfterWork, workBefore } from "../shop/time-off";
import { changeoverTime, heldCounts, timeOffOf } from "../shop/workshop";
import { earlierOf, leadingSteps, type Planned } from "./earlier";

/** When the frozen hours end, in ticks: on the last plan's clock, and on the new one's. */
export interface Freeze {
  until: number;
  end: number;
}

/** A job that cannot begin within the frozen hours is not frozen, or all that follow it would wait. */
export function canBegin({ release }: { release?: number[] }, job: number, { end }: Freeze): boolean {
  return (release?.[job] ?? 0) < end;
}

/** They follow the running steps, as early as they can, so a delay moves them but does not reorder them. */
export function withFrozenSteps(shop: WorkshopProblem, last: Planned, freeze: Freeze): WorkshopProblem {
  const { held: running = [] } = shop;
  const counts = heldCounts(shop);
  const steps = earlierOf(last, shop).steps.flatMap((own, job) =>
    canBegin(shop, job, freeze) ? leadingSteps(own.slice(counts[job])) : [],
  );
  const planned = sortedBy(
    steps.filter(({ start }) => start < freeze.until),
    ({ start }) => start,
  ).map(({ job, machine, copy }) => ({ job, machine, copy }));
  const held = withoutStalled(shop, running, planned, freeze.end);
  return held.length > running.length ? { ...shop, held, frozen: true } : shop;
}

/**
 * Times the steps in turn. A job that meets a machine's stop is free from there on, or other machines would stand and
 * wait for it. Its step at that machine stays only if it begins before the stop, or is running.
 */
function withoutStalled(
  shop: WorkshopProblem,
  running: Placement[],
  planned: Placement[],
  end: number,
): Placement[] {
  const jobs = shop.routes.map((_, job) => ({ step: 0, ready: shop.release?.[job] ?? 0, stalled: false }));
  const latest = shop.counts.map((): { job: number; finish: number }[] => []);
  return [...running, ...planned].filter(({ job, machine, copy }, index) => {
    const { step, ready, stalled } = jobs[job];
    if (stalled) return false;
    const off = timeOffOf(shop, machine, copy);
    const ahead = shop.counts[machine] < Infinity ? latest[machine][copy] : undefined;
    const free = ahead
      ? workBefore(off, ahead.finish) + changeoverTime(shop, machine, ahead.job, job)
      : workBefore(off, shop.freeFrom?.[machine] ?? 0);
    const work = Math.max(free, workBefore(off, ready));
    const { time } = shop.routes[job][step].find((choice) => choice.machine === machine)!;
    const finish = timeAfterWork(off, work + time, "end");
    const stop = stopOf(shop, machine, copy, end);
    jobs[job] = { step: step + 1, ready: finish, stalled: finish > stop };
    const stays = index < running.length || timeAfterWork(off, work, "start") < stop;
    if (stays) latest[machine][copy] = { job, finish };
    return stays;
  });
}

/** When the machine's first time off begins that lasts until `end` or longer. */
function stopOf(shop: WorkshopProblem, machine: number, copy: number, end: number): number {
  if ((shop.freeFrom?.[machine] ?? 0) >= end) return 0;
  const [pause] = pausesWithin(timeOffOf(shop, machine, copy), { from: Math.ceil(end) - 1, to: Infinity });
  return pause?.from ?? Infinity;
}
