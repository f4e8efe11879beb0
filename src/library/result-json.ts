import type { Report } from "../report/report";
import { clockTime, type Edge } from "../shop/calendar";
import { formatMoment } from "../shop/calendar-text";
import { inUnits, valueInUnits } from "../shop/figures";
import { finishOf, stepNumber, stepsByMachine } from "../shop/plan";
import type { Problem } from "../shop/problem";
import type { Solution } from "../shop/solution";
import type { Reading } from "../table/outcome";
import type { Progress, Result } from "./flowshop";

export function progressJson(problem: Problem, { status, value, lowerBound }: Solution): Progress {
  return {
    status,
    value: valueInUnits(problem, problem.goal, value),
    lowerBound: valueInUnits(problem, problem.goal, lowerBound),
  };
}

export function resultJson({ problem, solution, plan, notes, warnings }: Report): Omit<Result, "reading"> {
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
    ...progressJson(problem, solution),
    totalWaiting: time(totalWaiting),
    makespan: time(values.makespan),
    machines: problem.machines,
    order: solution.order.map((job) => problem.jobs[job]),
    completion: each("end", time),
    steps: plan.steps.map(({ job, step, machine, copy, start, end, changeover }) => ({
      job: problem.jobs[job],
      step: stepNumber(problem, { job, step }),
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
      lateJobs: jobs.filter((job) => job.lateness > 0).length,
    }),
    ...(problem.quote !== undefined && {
      quote: { job: problem.jobs[problem.quote], finish: time(finishOf(plan, problem.quote)) },
      quoteProven: solution.quote?.proven ?? false,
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

/** With how sure the reading of its table is. */
export function solvedJson(report: Report, reading: Reading): Result {
  return { ...resultJson(report), reading: reading.kind === "read" ? reading.layout.certainty : "guessed" };
}
