// What could be done about the machines that hold a plan back, and how to compare the plans that come of it.
import { bottlenecksOf } from "./bottleneck";
import { clockTime, DAY, endOfWorkingDay, startOfWorkingDay, workingTime } from "./calendar";
import { withDowntime } from "./calendar-machines";
import { formatMoment } from "./calendar-text";
import { lateByTheClock } from "./due-dates";
import { inUnits } from "./figures";
import type { MachineSetting, TypedPeriod } from "./machine-settings";
import { sum } from "./numbers";
import { countOf, type Plan } from "./plan";
import { isWorkshop, type Problem } from "./problem";
import { copiesOf, timeOffOf } from "./workshop";

export type Remedy = { machine: string } & ({ count: number } | { overtime: TypedPeriod[] });

const STAGES_TRIED = 3;
export const OVERTIME_HOURS = 2;
const OVERTIME_DAYS = 5;

/** For each likely stage, the bottleneck first: one more machine, and overtime where the hours leave room for it. */
export function remediesFor(problem: Problem, plan: Plan): Remedy[] {
  const overtime = evenings(problem, plan);
  return bottlenecksOf(problem, plan)
    .slice(0, STAGES_TRIED)
    .flatMap((index) => {
      const [machine, count] = [problem.machines[index], countOf(problem, index)];
      return [{ machine, count: count + 1 }, ...(overtime.length > 0 ? [{ machine, overtime }] : [])];
    });
}

/** The hours after each of the plan's first working days. */
function evenings(problem: Problem, plan: Plan): TypedPeriod[] {
  const { calendar } = problem;
  if (!calendar) return [];
  const end = clockTime(problem, plan.values.makespan, "end");
  const work = (from: number, to: number): number => workingTime(calendar, to) - workingTime(calendar, from);
  const periods: TypedPeriod[] = [];
  for (let day = Math.floor(calendar.start / DAY); periods.length < OVERTIME_DAYS && day * DAY < end; day++) {
    const from = endOfWorkingDay(calendar, day);
    const to = from + OVERTIME_HOURS * 3600;
    const worked = work(startOfWorkingDay(calendar, day), from) > 0;
    if (worked && from >= calendar.start && from < end && work(from, to) === 0)
      periods.push({ from: formatMoment(from), to: formatMoment(to) });
  }
  return periods;
}

/** What is set for the remedy's machine, with the remedy. */
export function withRemedy(setting: MachineSetting, remedy: Remedy): MachineSetting {
  return "count" in remedy
    ? { ...setting, count: String(remedy.count), newCopies: [remedy.count - 1] }
    : { ...setting, overtime: [...(setting.overtime ?? []), ...remedy.overtime] };
}

/** For the table as read `withRemedy`. One Free from serves all like machines, but a further one is free at once. */
export function withNewMachineFree(problem: Problem, remedy: Remedy): Problem {
  const machine = problem.machines.indexOf(remedy.machine);
  const busy = problem.freeFrom?.[machine];
  if (!("count" in remedy) || !busy || !isWorkshop(problem)) return problem;
  const timeOff = problem.counts.map((_, other) =>
    copiesOf(problem, other).map((copy) => {
      const isBusy = other === machine && copy < remedy.count - 1;
      return withDowntime(timeOffOf(problem, other, copy), isBusy ? [{ from: 0, to: busy }] : []);
    }),
  );
  return {
    ...problem,
    timeOff,
    freeFrom: problem.freeFrom!.map((time, other) => (other === machine ? 0 : time)),
  };
}

/**
 * Overtime lengthens the plan's clock, so ticks cannot be compared. With a start date these times are seconds by
 * the clock, and without one they are in the table's unit.
 */
export interface Outcome {
  lateJobs: number;
  lateness: number;
  waiting: number;
  makespan: number;
}

export function outcomeOf(problem: Problem, { jobs, values }: Plan): Outcome {
  const { calendar } = problem;
  const since = (ticks: number): number =>
    calendar ? clockTime(problem, ticks, "end") - calendar.start : inUnits(problem, ticks);
  return {
    lateJobs: jobs.filter(({ lateness }) => lateness > 0).length,
    lateness: sum(jobs.map((job) => (calendar ? lateByTheClock(problem, job) : since(job.lateness)))),
    waiting: sum(jobs.map(({ finish }) => since(finish))),
    makespan: since(values.makespan),
  };
}

/** Below 0 where `after` is worse: a plan that is better at its goal can be so in another figure. */
export function savingOf(before: Outcome, after: Outcome): Outcome {
  return {
    lateJobs: before.lateJobs - after.lateJobs,
    lateness: before.lateness - after.lateness,
    waiting: before.waiting - after.waiting,
    makespan: before.makespan - after.makespan,
  };
}
