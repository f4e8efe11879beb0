import { reportStatus, type Report } from "../report/report";
import { clockTime } from "../shop/calendar";
import { describeCalendar, formatMoment, formatDuration } from "../shop/calendar-text";
import { figureName, inUnits, valueInUnits } from "../shop/figures";
import { planOf, stepsByMachine } from "../shop/plan";
import type { Goal, Problem } from "../shop/problem";
import { asListed } from "../shop/schedule";
import { statusText } from "../shop/status";
import { counted } from "../shop/wording";
import { aligned, printable } from "./terminal";

/** The result for a person to read. The summary comes last, where a long table leaves it in view. */
export function resultText(report: Report): string {
  const { problem, notes, source } = report;
  const unit = problem.unit && !problem.writtenAsDurations ? `, in ${problem.unit}` : "";
  return [
    printable(
      `${counted(problem.jobs.length, "job")} x ${counted(problem.machines.length, "machine")}${unit} (${source})`,
    ),
    "",
    "The best order, and when each job is finished on each machine:",
    "",
    ...aligned(jobRows(report), 2),
    "",
    ...aligned(summaryRows(report), 2),
    ...(notes.length > 0 ? ["", ...notes.map((note) => printable(`Note: ${note}`))] : []),
  ].join("\n");
}

/** A time in the table's unit, written as the table has them. */
export function formatTime(problem: Problem, time: number): string {
  return problem.writtenAsDurations ? formatDuration(time) : String(Number(time.toFixed(6)));
}

function jobRows({ problem, plan }: Report): string[][] {
  const time = (ticks: number): string => formatTime(problem, inUnits(problem, ticks));
  const end = (ticks: number): string =>
    problem.calendar ? formatMoment(clockTime(problem, ticks, "end")) : time(ticks);
  return [
    ["#", "Job", ...problem.machines, ...(problem.due ? ["Late by"] : [])],
    ...plan.jobs.map((job, place) => [
      String(place + 1),
      problem.jobs[job.job],
      ...stepsByMachine(job, problem.machines.length, "end").map((step) => (step ? end(step.end) : "-")),
      ...(problem.due ? [job.lateness > 0 ? time(job.lateness) : ""] : []),
    ]),
  ];
}

function summaryRows(report: Report): string[][] {
  const { problem, plan } = report;
  const listed = planOf(problem, { order: asListed(problem) });
  const figure = (goal: Goal, value: number): string =>
    formatTime(problem, valueInUnits(problem, goal, value));
  const goals = new Set<Goal>([
    problem.goal,
    "waiting",
    "makespan",
    ...(problem.due ? ["lateness" as const] : []),
  ]);
  const rows = [...goals].map((goal) => {
    const [now, before] = [plan.values[goal], listed.values[goal]];
    const percent = Number(((100 * (before - now)) / before).toFixed(1));
    const saving =
      goal === problem.goal && now < before ? `; saves ${figure(goal, before - now)}, or ${percent}%` : "";
    const name = figureName(goal, Boolean(problem.importance));
    return [name, `${figure(goal, now)} (as listed: ${figure(goal, before)}${saving})`];
  });
  if (problem.calendar) {
    rows.push(["All finished", formatMoment(clockTime(problem, plan.values.makespan, "end"))]);
    rows.push(["Working time", describeCalendar(problem.calendar)]);
  }
  return [...rows, ["Status", statusText(reportStatus(report))]];
}
