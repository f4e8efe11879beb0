import type { Report } from "../report/report";
import { clockTime, type Edge } from "../shop/calendar";
import { formatMoment } from "../shop/calendar-text";
import { inUnits, valueInUnits } from "../shop/figures";
import { stepsByMachine } from "../shop/plan";
import type { Goal, Unit } from "../shop/problem";
import type { Solution } from "../shop/solution";

/** Lists by job follow `order`; lists by machine follow `machines`, with null at a skipped one. */
export interface ResultJson {
  goal: Goal;
  status: Solution["status"];
  value: number;
  lowerBound: number;
  totalWaiting: number;
  makespan: number;
  machines: string[];
  order: string[];
  /** A job's last end on each machine. */
  completion: (number | null)[][];
  /** Job after job, each in the order of its route. */
  steps: StepJson[];
  unit: Unit | null;
  notes: string[];
  /** Those of the notes that could make the plan wrong. */
  warnings: string[];
  /** With due dates. */
  totalLateness?: number;
  lateness?: number[];
  /** With a start date: times such as 2027-01-04T08:00:00, with no time zone. */
  clock?: { finished: string; start: (string | null)[][]; completion: (string | null)[][] };
}

interface StepJson {
  job: string;
  /** Its place in the job's route, from 1. */
  step: number;
  machine: string;
  /** Which of several like machines, from 1. */
  copy: number;
  start: number;
  end: number;
  changeover: number;
  /** With a start date, written as in `clock`. */
  startsAt?: string;
  endsAt?: string;
}

export function resultJson({ problem, solution, plan, notes, warnings }: Report): ResultJson {
  const { jobs, values, totalWaiting, totalLateness } = plan;
  const time = (ticks: number): number => inUnits(problem, ticks);
  const clock = (ticks: number, edge: Edge): string =>
    `${formatMoment(clockTime(problem, ticks, edge)).replace(" ", "T")}:00`.slice(0, 19);
  const each = <Value>(edge: Edge, convert: (ticks: number, edge: Edge) => Value): (Value | null)[][] =>
    jobs.map((job) =>
      stepsByMachine(job, problem.machines.length, edge).map((step) => step && convert(step[edge], edge)),
    );

  return {
    goal: problem.goal,
    status: solution.status,
    value: valueInUnits(problem, problem.goal, solution.value),
    lowerBound: valueInUnits(problem, problem.goal, solution.lowerBound),
    totalWaiting: time(totalWaiting),
    makespan: time(values.makespan),
    machines: problem.machines,
    order: solution.order.map((job) => problem.jobs[job]),
    completion: each("end", time),
    steps: plan.steps.map(({ job, step, machine, copy, start, end, changeover }) => ({
      job: problem.jobs[job],
      step: step + 1,
      machine: problem.machines[machine],
      copy: copy + 1,
      start: time(start),
      end: time(end),
      changeover: time(changeover),
      ...(problem.calendar && { startsAt: clock(start, "start"), endsAt: clock(end, "end") }),
    })),
    unit: problem.unit,
    notes,
    warnings,
    ...(problem.due && {
      totalLateness: time(totalLateness),
      lateness: jobs.map((job) => time(job.lateness)),
    }),
    ...(problem.calendar && {
      clock: {
        finished: clock(values.makespan, "end"),
        start: each("start", clock),
        completion: each("end", clock),
      },
    }),
  };
}
