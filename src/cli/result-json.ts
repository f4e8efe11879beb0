import type { Plan } from "../report/plan";
import { clockTime, type Edge } from "../shop/calendar";
import { formatMoment } from "../shop/calendar-text";
import { inUnits, valueInUnits } from "../shop/figures";
import type { Goal, Unit } from "../shop/problem";
import { schedule } from "../shop/schedule";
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
  completion: (number | null)[][];
  unit: Unit | null;
  notes: string[];
  /** With due dates. */
  totalLateness?: number;
  lateness?: number[];
  /** With a start date: times such as 2027-01-04T08:00:00, with no time zone. */
  clock?: { finished: string; start: (string | null)[][]; completion: (string | null)[][] };
}

export function resultJson({ problem, solution, notes }: Plan): ResultJson {
  const { jobs, values, totalWaiting, totalLateness } = schedule(problem, solution.order);
  const time = (ticks: number): number => inUnits(problem, ticks);
  const clock = (ticks: number, edge: Edge): string =>
    `${formatMoment(clockTime(problem, ticks, edge)).replace(" ", "T")}:00`.slice(0, 19);
  const each = <Value>(edge: Edge, convert: (ticks: number, edge: Edge) => Value): (Value | null)[][] =>
    jobs.map(({ operations }) => operations.map((operation) => operation && convert(operation[edge], edge)));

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
    unit: problem.unit,
    notes,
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
