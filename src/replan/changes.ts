// What a new plan changes, for the people who know the last one.
import { clockTime } from "../shop/calendar";
import { inUnits } from "../shop/figures";
import { countBelow } from "../shop/numbers";
import { countOf, queuesOf } from "../shop/plan";
import { isWorkshop, type Problem } from "../shop/problem";
import { earlierJobs, earlierOf, type Planned } from "./earlier";

/** Jobs by name, in the order of the plan that has them. */
export interface Changes {
  added: string[];
  finished: string[];
  onHold: string[];
  /** Gone from the table, and not known to be finished. */
  removed: string[];
  moved: Move[];
  newlyLate: string[];
  rescued: string[];
}

export interface Move {
  job: string;
  /** How much later it is finished: seconds by the clock if both plans have a start, and otherwise in the unit. */
  by: number;
  /** It has changed machines, or is one of the fewest jobs whose moves explain the new order on each. */
  resequenced: boolean;
}

export function changesSince(last: Planned, now: Planned): Changes {
  const { problem, plan } = now;
  const before = earlierJobs(last, problem);
  const resequenced = resequencedJobs(last, now);
  const isDated = Boolean(problem.calendar && last.problem.calendar);
  const moment = (of: Problem, ticks: number): number =>
    isDated ? clockTime(of, ticks, "end") : inUnits(of, ticks);
  const kept = plan.jobs.flatMap((job) => (before[job.job] ? [{ ...job, was: before[job.job]! }] : []));
  const names = (jobs: { job: number }[]): string[] => jobs.map(({ job }) => problem.jobs[job]);
  const [planned, finished] = [new Set(problem.jobs), new Set(problem.finished)];
  const held = new Set(problem.onHold);
  const gone = last.plan.jobs.map(({ job }) => last.problem.jobs[job]).filter((name) => !planned.has(name));
  return {
    added: names(plan.jobs.filter(({ job }) => !before[job])),
    finished: gone.filter((name) => finished.has(name)),
    onHold: gone.filter((name) => held.has(name)),
    removed: gone.filter((name) => !finished.has(name) && !held.has(name)),
    moved: kept
      .map(({ job, finish, was }) => ({
        job: problem.jobs[job],
        by: withoutNoise(moment(problem, finish) - moment(last.problem, was.finish)),
        resequenced: resequenced.has(job),
      }))
      .filter(({ by, resequenced }) => by !== 0 || resequenced),
    newlyLate: names(kept.filter(({ lateness, was }) => lateness > 0 && was.lateness === 0)),
    rescued: names(kept.filter(({ lateness, was }) => lateness === 0 && was.lateness > 0)),
  };
}

/** Two plans may count in different ticks. */
function withoutNoise(difference: number): number {
  return Math.round(difference * 1e6) / 1e6 + 0;
}

function resequencedJobs(last: Planned, { problem, plan }: Planned): Set<number> {
  const { order, steps } = earlierOf(last, problem);
  if (!isWorkshop(problem) && !isWorkshop(last.problem)) {
    const places = new Map(order.map((job, start) => [job, { job, start }]));
    return new Set(outOfOrder(plan.jobs.flatMap(({ job }) => places.get(job) ?? [])));
  }
  const limited = plan.steps.filter(({ machine }) => countOf(problem, machine) < Infinity);
  const known = limited.filter(({ job, step }) => steps[job][step]);
  const stays = ({ job, step, machine, copy }: (typeof known)[0]): boolean =>
    steps[job][step]!.machine === machine && steps[job][step]!.copy === copy;
  const queues = queuesOf(known.filter(stays), problem.machines.length).flat();
  return new Set([
    ...known.filter((step) => !stays(step)).map(({ job }) => job),
    ...queues.flatMap((queue) => outOfOrder(queue.map(({ job, step }) => steps[job][step]!))),
  ]);
}

/** The jobs outside a longest increasing subsequence of the earlier starts. */
function outOfOrder(queue: { job: number; start: number }[]): number[] {
  const ends: number[] = [];
  const lengths = queue.map(({ start }) => {
    const length = countBelow(ends, start);
    ends[length] = start;
    return length;
  });
  const jobs: number[] = [];
  for (let at = queue.length - 1, wanted = ends.length - 1; at >= 0; at--) {
    if (lengths[at] === wanted) wanted--;
    else jobs.push(queue[at].job);
  }
  return jobs;
}
