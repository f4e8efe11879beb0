// How far the jobs have got when the plan starts, and the problem that is left.
import { sortedBy } from "./numbers";
import { countOf, stepNumber } from "./plan";
import {
  isWorkshop,
  type Choice,
  type LineProblem,
  type Order,
  type Placement,
  type Problem,
  type Shop,
  type WorkshopProblem,
} from "./problem";
import { asListed, schedule } from "./schedule";
import { behind, problemWith } from "./some-jobs";
import { timeAfterWork } from "./time-off";
import { copiesOf, timeOffOf, withOvertaking } from "./workshop";

/** Steps count from 0 in `routeOf` the job. */
export interface JobProgress {
  /** So many of its first steps are done. */
  done: number;
  /** Later steps that are done out of turn. */
  alsoDone?: number[];
  /** Its release holds for the steps that are left, though some are done. */
  awaitsRelease?: boolean;
  /**
   * The next step is running on one of its machines, for `left` ticks more or else for its whole time.
   * Until `replanned` has made the ticks finer, `left` can have a fraction.
   */
  running?: { machine: number; copy?: number; left?: number };
}

/** Each step's choices. On a line, there is one for each machine that the job does not skip. */
export function routeOf(shop: Shop, job: number): Choice[][] {
  if (isWorkshop(shop)) return shop.routes[job];
  return shop.times[job].flatMap((time, machine) => (time > 0 ? [[{ machine, time }]] : []));
}

/** The progress that leaves the problem as it is. */
export function progressOf(problem: Problem): JobProgress[] {
  return asListed(problem).map((job) => {
    if (!problem.running?.includes(job)) return { done: 0 };
    const copy = isWorkshop(problem) ? problem.held?.find((step) => step.job === job)?.copy : undefined;
    return { done: 0, running: { machine: routeOf(problem, job)[0][0].machine, copy } };
  });
}

/** Whether the job is running, or has steps behind it that the problem no longer holds. */
export function hasBegun(problem: Problem, job: number): boolean {
  return stepNumber(problem, { job, step: 0 }) > 1 || Boolean(problem.running?.includes(job));
}

/** Whatever the order, the running jobs of a line and those ahead of them stay at its front. */
export function runningFirst(problem: Problem, order: Order): Order {
  const { running, position } = problem;
  if (!running || !position || isWorkshop(problem)) return order;
  const last = Math.max(...running.map((job) => position[job]!));
  return sortedBy(order, (job) => Math.min(position[job] ?? Infinity, last + 1));
}

/** Jobs that are said to be running on one machine, which cannot take them all. */
export function overbooked(
  shop: Shop,
  progress: JobProgress[],
): { machine: number; jobs: number[] } | undefined {
  const byMachine = new Map<number, number[]>();
  for (const [job, { running }] of progress.entries()) {
    if (!running || countOf(shop, running.machine) === Infinity) continue;
    const { machine, copy } = running;
    const others = byMachine.get(machine) ?? [];
    const rival = others.find((other) => copy !== undefined && progress[other].running!.copy === copy);
    if (rival !== undefined) return { machine, jobs: [rival, job] };
    if (others.length === countOf(shop, machine)) return { machine, jobs: [...others, job] };
    byMachine.set(machine, [...others, job]);
  }
  return undefined;
}

/**
 * The work that is left, or undefined if there is none. No machine may be `overbooked`. `front` gives, for a line,
 * the jobs that are known to head it. A line on which the running jobs' places are not settled becomes a workshop.
 */
export function withProgress(
  problem: Problem,
  progress: JobProgress[],
  front: (left: LineProblem) => Order = () => [],
): Problem | undefined {
  const stepsLeft = progress.map(({ done, alsoDone }, job) =>
    [...routeOf(problem, job).keys()].filter((step) => step >= done && !alsoDone?.includes(step)),
  );
  const open = asListed(problem).filter((job) => stepsLeft[job].length > 0);
  if (open.length === 0) return undefined;
  const finished = problem.jobs.filter((_, job) => stepsLeft[job].length === 0);
  const left = problemWith(withSteps(problem, progress, stepsLeft), open);
  if (finished.length > 0) left.finished = [...(problem.finished ?? []), ...finished];

  const running = open.map((job) => progress[job].running);
  if (isWorkshop(left)) return holding(left, running);
  const known = front(left);
  const head = [known, furthestFirst(left, known)].map((jobs) => headOfLine(left, jobs)).find(Boolean);
  if (!head) return holding(withOvertaking(left), running);
  return head.length > 0 ? { ...left, position: behind(head, left.position ?? open.map(() => null)) } : left;
}

/** With only these steps of each job, and a running step on its machine for the time that is left. */
function withSteps(problem: Problem, progress: JobProgress[], steps: number[][]): Problem {
  const { running: wasRunning, ...rest } = problem;
  const routes = progress.map(({ running }, job) => {
    const whole = routeOf(problem, job);
    return steps[job].map((step, index) => {
      if (index > 0 || !running) return whole[step];
      const { machine, time } = whole[step].find((choice) => choice.machine === running.machine)!;
      return [{ machine, time: running.left ?? time }];
    });
  });
  const stepNumbers = steps.map((own, job) => own.map((step) => stepNumber(problem, { job, step })));
  const running = asListed(problem).filter((job) => progress[job].running);
  const isUnderWay = (job: number): boolean =>
    (progress[job].done > 0 && !progress[job].awaitsRelease) || Boolean(progress[job].running);
  return {
    ...rest,
    ...(isWorkshop(problem) ? { routes } : { times: routes.map((route) => timesOf(problem, route)) }),
    ...(problem.release && { release: problem.release.map((time, job) => (isUnderWay(job) ? 0 : time)) }),
    ...(stepNumbers.some((own) => own.some((number, step) => number !== step + 1)) && { stepNumbers }),
    ...(running.length > 0 && { running }),
  };
}

function timesOf({ machines }: Problem, route: Choice[][]): number[] {
  const times = machines.map(() => 0);
  for (const [{ machine, time }] of route) times[machine] = time;
  return times;
}

/** A job whose copy is not named takes, of those that are free, the one that can work soonest. */
function holding(shop: WorkshopProblem, running: JobProgress["running"][]): WorkshopProblem {
  const { held: before, ...rest } = shop;
  const held: Placement[] = [];
  const jobs = asListed(shop).filter((job) => running[job]);
  for (const job of sortedBy(jobs, (job) => Number(running[job]!.copy === undefined))) {
    const { machine, copy } = running[job]!;
    const free = copiesOf(shop, machine).filter(
      (copy) => !held.some((step) => step.machine === machine && step.copy === copy),
    );
    const [soonest] = sortedBy(free, (copy) => timeAfterWork(timeOffOf(shop, machine, copy), 0, "start"));
    held.push({ job, machine, copy: shop.counts[machine] === Infinity ? 0 : (copy ?? soonest) });
  }
  return held.length > 0 ? { ...rest, held } : rest;
}

function firstMachine(line: LineProblem, job: number): number {
  return line.times[job].findIndex((time) => time > 0);
}

/** At one machine, the running job is ahead of those that wait for it. */
function furthestFirst(line: LineProblem, jobs: Order): Order {
  return sortedBy(jobs, (job) => -2 * firstMachine(line, job) - Number(line.running?.includes(job) ?? false));
}

/**
 * The first jobs of every order that begins with `known` and lets the running steps go on at once. Undefined if
 * there is a choice: fixing one of the ways would make a proof false.
 */
function headOfLine(line: LineProblem, known: Order): Order | undefined {
  const { running = [], times, position } = line;
  const head = new Set(known);
  while (running.some((job) => !head.has(job))) {
    const rest = asListed(line).filter((job) => !head.has(job));
    const holdsUpAll = (job: number): boolean =>
      rest.every((other) => times[other][firstMachine(line, job)] > 0);
    const next =
      running.find((job) => !head.has(job) && holdsUpAll(job)) ??
      rest.find((job) => position?.[job] === head.size);
    if (next === undefined) return undefined;
    head.add(next);
  }
  let waits = false;
  schedule(line, [...head], (job, machine, start) => {
    const isRunning = running.includes(job) && machine === firstMachine(line, job);
    waits ||= isRunning && start > (line.freeFrom?.[machine] ?? 0);
  });
  return waits ? undefined : [...head];
}
