// How far the jobs have got if the shop has kept to the last plan.
import type { ToldDone } from "../report/report";
import { secondsPerUnit, workingTime } from "../shop/calendar";
import { stepNumber, type PlannedJob, type TimedStep } from "../shop/plan";
import type { Problem } from "../shop/problem";
import { hasBegun, overbooked, progressOf, routeOf, type JobProgress } from "../shop/progress";
import { workBefore } from "../shop/time-off";
import { timeOffOf } from "../shop/workshop";
import { earlierJobs, earlierOf, type Planned } from "./earlier";

/**
 * By job of `problem`, as of its start. Without a start in both, no time has passed. Where the table has news of a
 * job, that holds.
 */
export function progressAsPlanned(last: Planned, problem: Problem): JobProgress[] {
  const now = ticksPassed(last.problem, problem);
  const scale =
    secondsPerTick(last.problem) / secondsPerTick(problem) ||
    problem.ticksPerUnit / last.problem.ticksPerUnit;
  const { steps } = earlierOf(last, problem);
  const before = earlierJobs(last, problem);
  const finished = new Set(last.problem.finished);
  const told = progressOf(problem);
  const setBack = jobsSetBack(last, problem);
  const isNews = before.map(
    (was, job) =>
      !was ||
      setBack[job] ||
      isAhead(problem, job, last.problem, was, scale) ||
      isPutOff(problem, job, last.problem, was, scale),
  );
  const progress = told.map((own, job): JobProgress => (isNews[job] ? own : { done: 0 }));

  problem.jobs.forEach((name, job) => {
    const route = routeOf(problem, job);
    if (finished.has(name) && !setBack[job]) progress[job] = { done: route.length };
    if (isNews[job]) return;
    for (const { step, machine, copy, was } of steps[job].filter((step) => step !== undefined)) {
      const wasRunning = was.step === 0 && last.problem.running?.includes(was.job);
      const wasReached = was.step === 0 && stepNumber(last.problem, was) > 1;
      if (wasReached) progress[job] = { done: step };
      if (was.end <= now) progress[job] = { done: step + 1 };
      else if (was.start < now || wasRunning) {
        const { time } = route[step].find((choice) => choice.machine === machine)!;
        const left = Math.min(
          time,
          roundedUp(workLeft(last.problem, was, now) * scale, partsOfTick(problem)),
        );
        progress[job] = { done: step, running: { machine, copy, left } };
        // The table says that another job is on that machine.
        if (overbooked(problem, progress)) progress[job] = { done: step };
      }
    }
  });
  return progress;
}

export function toldDone(table: Problem): ToldDone[] {
  const begun = table.jobs.flatMap((name, job) => {
    const done = stepsDone(table, job);
    return done > 0 ? [{ job: name, done, open: routeOf(table, job).length }] : [];
  });
  return [...(table.finished ?? []).map((job) => ({ job, open: 0 })), ...begun];
}

function stepsDone(problem: Problem, job: number): number {
  return stepNumber(problem, { job, step: 0 }) - 1;
}

/** By job: whether work is open again that the table had as done. Deleting the rows of done steps opens none. */
function jobsSetBack({ problem: last, replanned }: Planned, problem: Problem): boolean[] {
  const told = new Map((replanned ? replanned.told : toldDone(last))?.map((was) => [was.job, was]));
  return problem.jobs.map((name, job) => {
    const { done = Infinity, open = Infinity } = told.get(name) ?? {};
    return stepsDone(problem, job) < done && routeOf(problem, job).length > open;
  });
}

/** Where the start of `problem` lies on the last plan's clock. It need not be a whole tick. */
export function ticksPassed(last: Problem, problem: Problem): number {
  if (!last.calendar || !problem.calendar) return 0;
  return Math.max(0, ticksIn(last, workingTime(last.calendar, problem.calendar.start)));
}

/** The problem must have a unit. */
export function ticksIn({ unit, calendar, ticksPerUnit }: Problem, seconds: number): number {
  return (seconds * ticksPerUnit) / secondsPerUnit(unit!, calendar);
}

/** Into how many parts a tick is cut, so that what is left of a step is known to the minute. */
export function partsOfTick(problem: Problem): number {
  return problem.calendar ? Math.max(1, Math.ceil(secondsPerTick(problem) / 60 - NOISE)) : 1;
}

const NOISE = 1e-6;

/** A plan must not count on a machine before it is free. */
function roundedUp(ticks: number, parts: number): number {
  return Math.max(1, Math.ceil(ticks * parts - NOISE)) / parts;
}

/** NaN without a unit. */
function secondsPerTick(problem: Problem): number {
  return problem.unit ? 1 / ticksIn(problem, 1) : NaN;
}

/** Whether the table has the job further on than it was when the last plan was made. */
function isAhead(problem: Problem, job: number, last: Problem, was: PlannedJob, scale: number): boolean {
  const [isRunning, wasRunning] = [problem.running?.includes(job), last.running?.includes(was.job)];
  const steps = stepNumber(problem, { job, step: 0 }) - stepNumber(last, was.steps[0]);
  if (steps !== 0 || !isRunning) return steps > 0;
  return !wasRunning || routeOf(problem, job)[0][0].time < Math.round(was.steps[0].time * scale);
}

/** Whether a job that had not begun has a release that is still to come. A plain number that has not changed is no news. */
function isPutOff(problem: Problem, job: number, last: Problem, was: PlannedJob, scale: number): boolean {
  const release = problem.release?.[job] ?? 0;
  return (
    release > 0 && !hasBegun(last, was.job) && release !== Math.round((last.release?.[was.job] ?? 0) * scale)
  );
}

function workLeft(last: Problem, { machine, copy, start, time }: TimedStep, now: number): number {
  const off = timeOffOf(last, machine, copy);
  return time - Math.max(0, workBefore(off, now) - workBefore(off, start));
}
