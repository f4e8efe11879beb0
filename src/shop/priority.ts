// What an order means in a workshop: job after job, each step takes the earliest finish that is still free.
import { countBelow, sortedBy } from "./numbers";
import type { Order, TimeOff, Workshop } from "./problem";
import { asListed } from "./schedule";
import type { Timetable } from "./solution";
import { timeAfterWork, workBefore } from "./time-off";
import { changeoverTime, copiesOf, createTimetable, firstSteps, timeOffOf } from "./workshop";

/** One single machine and the steps that it has been given, first to last, on its own clock. */
interface Diary {
  machine: number;
  copy: number;
  off: TimeOff | null;
  starts: number[];
  ends: number[];
  jobs: number[];
}

/** Of equal finishes, a step takes its first choice and the lowest copy. `order` may hold only some of the jobs. */
export function byPriority(shop: Workshop, order: Order): Timetable {
  const first = firstSteps(shop);
  const timetable = createTimetable(first[shop.routes.length]);
  const diaries = shop.counts.map((_, machine) =>
    copiesOf(shop, machine).map((copy): Diary => {
      return { machine, copy, off: timeOffOf(shop, machine, copy), starts: [], ends: [], jobs: [] };
    }),
  );

  for (const job of order) {
    let ready = shop.release?.[job] ?? 0;
    shop.routes[job].forEach((choices, step) => {
      let best = { diary: diaries[0][0], start: 0, time: 0, finish: Infinity };
      for (const { machine, time } of choices) {
        for (const diary of diaries[machine]) {
          const start = firstGap(shop, diary, job, Math.max(ready, shop.freeFrom?.[machine] ?? 0), time);
          const finish = timeAfterWork(diary.off, start + time, "end");
          if (finish < best.finish) best = { diary, start, time, finish };
        }
      }
      const { diary, start, time } = best;
      if (shop.counts[diary.machine] < Infinity) enter(diary, job, start, time);
      timetable.machine[first[job] + step] = diary.machine;
      timetable.copy[first[job] + step] = diary.copy;
      timetable.start[first[job] + step] = timeAfterWork(diary.off, start, "start");
      ready = best.finish;
    });
  }
  return timetable;
}

/** The jobs that have a Position, in that order. */
export function fixedOrder(shop: Workshop): Order {
  const fixed = asListed(shop).filter((job) => (shop.position?.[job] ?? null) !== null);
  return sortedBy(fixed, (job) => shop.position![job]!);
}

/** Whatever the priority, jobs with a Position are placed before the others. */
export function fixedFirst(shop: Workshop, order: Order): Order {
  return [...new Set([...fixedOrder(shop), ...order])];
}

/** The earliest start, on the machine's own clock, that leaves room for the changeovers on both sides. */
function firstGap(shop: Workshop, diary: Diary, job: number, ready: number, time: number): number {
  const { machine, starts, ends, jobs } = diary;
  const earliest = workBefore(diary.off, ready);
  for (let next = countBelow(starts, earliest + time); ; next++) {
    const free = next > 0 ? ends[next - 1] + changeoverTime(shop, machine, jobs[next - 1], job) : 0;
    const start = Math.max(earliest, free);
    if (next === starts.length) return start;
    if (start + time + changeoverTime(shop, machine, job, jobs[next]) <= starts[next]) return start;
  }
}

function enter({ starts, ends, jobs }: Diary, job: number, start: number, time: number): void {
  const at = countBelow(starts, start);
  starts.splice(at, 0, start);
  ends.splice(at, 0, start + time);
  jobs.splice(at, 0, job);
}
