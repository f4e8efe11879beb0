import { isWorkshop, type Goal, type Line, type Order, type Shop } from "./problem";

/** Told of a job's stay at a machine, in ticks, and of the changeover that the machine needs before it. */
type OnStay = (job: number, machine: number, start: number, end: number, changeover: number) => void;

export interface ScheduledJob {
  job: number;
  finish: number;
  /** Time between its release and its finish in which no machine works on it. */
  queued: number;
  /** How far past its due date it finishes; 0 if on time or without one. */
  lateness: number;
}

export interface Schedule {
  /** In the order of the plan. */
  jobs: ScheduledJob[];
  /** Each goal's value, with importance where it applies. */
  values: Record<Goal, number>;
  /** The plain sums, without importance. */
  totalWaiting: number;
  totalLateness: number;
}

/** Starts every operation as early as the order allows. `order` may hold only some of the jobs. */
export function schedule(shop: Line, order: Order, onStay?: OnStay): Schedule {
  const { changeovers } = shop;
  const free = shop.times[0].map((_, machine) => shop.freeFrom?.[machine] ?? 0);
  const lastJob = free.map(() => -1);
  const values = { waiting: 0, makespan: 0, lateness: 0, "late jobs": 0 };
  const result: Schedule = { jobs: [], values, totalWaiting: 0, totalLateness: 0 };
  let entered = 0;

  for (const job of order) {
    const release = shop.release?.[job] ?? 0;
    // In a line, a job cannot enter before the one in front of it, even if that one needs no machine yet.
    entered = shop.skips === "wait" ? Math.max(entered, release) : release;
    let ready = entered;
    let work = 0;
    shop.times[job].forEach((time, machine) => {
      if (time === 0) {
        if (shop.skips === "wait") ready = Math.max(ready, free[machine]);
        return;
      }
      const before = lastJob[machine];
      const changeover =
        changeovers && before >= 0
          ? changeovers.times[machine][changeovers.family[before]][changeovers.family[job]]
          : 0;
      const start = Math.max(ready, free[machine] + changeover);
      ready = free[machine] = start + time;
      lastJob[machine] = job;
      work += time;
      onStay?.(job, machine, start, ready, changeover);
    });

    const importance = shop.importance?.[job] ?? 1;
    const lateness = Math.max(0, ready - (shop.due?.[job] ?? Infinity));
    result.jobs.push({ job, finish: ready, queued: ready - release - work, lateness });
    result.totalWaiting += ready;
    result.totalLateness += lateness;
    values.waiting += importance * ready;
    values.lateness += importance * lateness;
    if (lateness > 0) values["late jobs"] += importance;
    values.makespan = Math.max(values.makespan, ready);
  }
  return result;
}

/** The jobs in the order of the table. */
export function asListed(shop: Shop): Order {
  return [...(isWorkshop(shop) ? shop.routes : shop.times).keys()];
}
