// A plan is a list of timed steps. Sheets, work lists, the timeline, spills and JSON all draw on it.
import type { Edge } from "./calendar";
import { largest, sortedBy, sum } from "./numbers";
import { byPriority, fixedFirst } from "./priority";
import {
  isWorkshop,
  type Goal,
  type Line,
  type Order,
  type Problem,
  type Shop,
  type Workshop,
} from "./problem";
import { schedule } from "./schedule";
import type { Decisions, Timetable } from "./solution";
import { timeAfterWork, workBefore } from "./time-off";
import { changeoverTime, firstSteps, timeOffOf } from "./workshop";

/** A job's stay at one machine. Times are in ticks, and everything counts from 0. */
export interface TimedStep {
  job: number;
  /** Its place in the job's route. A skipped machine is no step. */
  step: number;
  machine: number;
  /** Which of several like machines. */
  copy: number;
  start: number;
  end: number;
  /** The work itself: less than end − start where the machine's time off falls in between. */
  time: number;
  /** The changeover that the machine needs before it. */
  changeover: number;
}

export interface PlannedJob {
  job: number;
  /** In the order of its route. */
  steps: TimedStep[];
  /** Its last step's end, or later where it waits its turn in a line. */
  finish: number;
  /** Time between its release and its finish in which no machine works on it. */
  queued: number;
  /** How far past its due date it finishes; 0 if on time or without one. */
  lateness: number;
}

export interface Plan {
  /** Job after job, as in `jobs`. */
  steps: TimedStep[];
  /** In the order that was decided. */
  jobs: PlannedJob[];
  /** Each goal's value, with importance where it applies. */
  values: Record<Goal, number>;
  /** The plain sums, without importance. */
  totalWaiting: number;
  totalLateness: number;
}

export function planOf(shop: Shop, { order, timetable }: Decisions): Plan {
  return isWorkshop(shop)
    ? workshopPlan(shop, order, timetable ?? byPriority(shop, fixedFirst(shop, order)))
    : linePlan(shop, order);
}

export function finishOf({ jobs }: Plan, job: number): number {
  return jobs.find((planned) => planned.job === job)!.finish;
}

/** queues[machine][copy]: the steps of each single machine, first to last. An idle copy may have no entry. */
export function queuesOf(steps: TimedStep[], machines: number): TimedStep[][][] {
  const queues = Array.from({ length: machines }, (): TimedStep[][] => []);
  const unsorted = new Set<TimedStep[]>();
  for (const step of steps) {
    const copies = queues[step.machine];
    while (copies.length <= step.copy) copies.push([]);
    const queue = copies[step.copy];
    if (queue.length > 0 && queue[queue.length - 1].start > step.start) unsorted.add(queue);
    queue.push(step);
  }
  // A line's half a million steps come sorted, and are drawn anew at every move of a dragged job.
  for (const queue of unsorted) queue.sort((a, b) => a.start - b.start);
  return queues;
}

/** The changeovers of a plan that its shop forbids, with the families by name. */
export function forbiddenChanges(
  shop: Shop,
  { steps }: Plan,
): { machine: number; from: string; to: string }[] {
  if (!shop.changeovers?.forbidden) return [];
  const { forbidden, family, families } = shop.changeovers;
  return queuesOf(steps, forbidden.length).flatMap((copies, machine) =>
    (countOf(shop, machine) < Infinity ? copies : []).flatMap((queue) =>
      queue.slice(1).flatMap(({ job }, i) => {
        const [from, to] = [family[queue[i].job], family[job]];
        return forbidden[machine][from][to] ? { machine, from: families[from], to: families[to] } : [];
      }),
    ),
  );
}

/** One machine, or one of several like ones, and its steps from first to last. No two of them overlap. */
export interface SingleMachine {
  machine: number;
  copy: number;
  name: string;
  steps: TimedStep[];
}

/** All of them, idle ones too. Where there is no limit, there are as many as the plan uses at once. */
export function singleMachines(problem: Problem, plan: Plan): SingleMachine[] {
  return queuesOf(plan.steps, problem.machines.length).flatMap((copies, machine) => {
    const count = countOf(problem, machine);
    return Array.from({ length: count === Infinity ? Math.max(1, copies.length) : count }, (_, copy) => {
      return { machine, copy, name: machineName(problem, { machine, copy }), steps: copies[copy] ?? [] };
    });
  });
}

/** The same, but a machine without a limit is one, with all its steps by their start. These may overlap. */
export function wholeQueues(problem: Problem, plan: Plan): SingleMachine[] {
  const singles = singleMachines(problem, plan);
  return singles.flatMap((single) => {
    if (countOf(problem, single.machine) < Infinity) return single;
    if (single.copy > 0) return [];
    const steps = singles.filter(({ machine }) => machine === single.machine).flatMap(({ steps }) => steps);
    return { ...single, steps: sortedBy(steps, ({ start }) => start) };
  });
}

/** How many like machines there are. Infinity is `any`. */
export function countOf(shop: Shop, machine: number): number {
  return isWorkshop(shop) ? shop.counts[machine] : 1;
}

/** "Lathe 2" is the second of several lathes. Where there is no limit, it does not matter which. */
export function machineName(
  problem: Problem,
  { machine, copy }: Pick<TimedStep, "machine" | "copy">,
): string {
  const count = countOf(problem, machine);
  return count === 1 || count === Infinity
    ? problem.machines[machine]
    : `${problem.machines[machine]} ${copy + 1}`;
}

/** Its place in the job's whole route, from 1, with the steps that are done. */
export function stepNumber(problem: Problem, { job, step }: Pick<TimedStep, "job" | "step">): number {
  return problem.stepNumbers?.[job][step] ?? step + 1;
}

/** By machine: the step with the job's first start there, or with its last end; null where it has none. */
export function stepsByMachine({ steps }: PlannedJob, machines: number, edge: Edge): (TimedStep | null)[] {
  const found = Array<TimedStep | null>(machines).fill(null);
  for (const step of steps) if (edge === "end" || !found[step.machine]) found[step.machine] = step;
  return found;
}

function linePlan(line: Line, order: Order): Plan {
  const steps: TimedStep[] = [];
  const routes = line.times.map((): TimedStep[] => []);
  const { jobs, ...figures } = schedule(line, order, (job, machine, start, end, changeover) => {
    const step = {
      job,
      step: routes[job].length,
      machine,
      copy: 0,
      start,
      end,
      time: end - start,
      changeover,
    };
    routes[job].push(step);
    steps.push(step);
  });
  return { steps, jobs: jobs.map((job) => ({ ...job, steps: routes[job.job] })), ...figures };
}

function workshopPlan(shop: Workshop, order: Order, timetable: Timetable): Plan {
  const first = firstSteps(shop);
  const jobs = order.map((job): PlannedJob => {
    const steps = shop.routes[job].map((choices, step): TimedStep => {
      const at = first[job] + step;
      const [machine, copy, start] = [timetable.machine[at], timetable.copy[at], timetable.start[at]];
      const { time } = choices.find((choice) => choice.machine === machine)!;
      const off = timeOffOf(shop, machine, copy);
      const end = timeAfterWork(off, workBefore(off, start) + time, "end");
      return { job, step, machine, copy, start, end, time, changeover: 0 };
    });
    const finish = steps[steps.length - 1].end;
    const queued = finish - (shop.release?.[job] ?? 0) - sum(steps.map(({ time }) => time));
    return { job, steps, finish, queued, lateness: Math.max(0, finish - (shop.due?.[job] ?? Infinity)) };
  });

  const steps = jobs.flatMap((job) => job.steps);
  queuesOf(steps, shop.counts.length).forEach((copies, machine) => {
    for (const queue of copies) {
      if (shop.counts[machine] === Infinity) spreadOverCopies(queue);
      else
        queue
          .slice(1)
          .forEach((step, i) => (step.changeover = changeoverTime(shop, machine, queue[i].job, step.job)));
    }
  });

  const weighted = (figure: (job: PlannedJob) => number): number =>
    sum(jobs.map((job) => (shop.importance?.[job.job] ?? 1) * figure(job)));
  const finishes = jobs.map(({ finish }) => finish);
  const values = {
    waiting: weighted(({ finish }) => finish),
    makespan: largest(finishes),
    lateness: weighted(({ lateness }) => lateness),
    "late jobs": weighted(({ lateness }) => Number(lateness > 0)),
  };
  return {
    steps,
    jobs,
    values,
    totalWaiting: sum(finishes),
    totalLateness: sum(jobs.map((job) => job.lateness)),
  };
}

/** Where there is no limit, each step takes the lowest copy that is free, so that no two overlap on one. */
function spreadOverCopies(queue: TimedStep[]): void {
  const freeFrom: number[] = [];
  for (const step of queue) {
    const free = freeFrom.findIndex((time) => time <= step.start);
    step.copy = free < 0 ? freeFrom.length : free;
    freeFrom[step.copy] = step.end;
  }
}
