import type { Plan } from "../report/plan";
import { clockTime } from "../shop/calendar";
import { describeCalendar, formatMoment } from "../shop/calendar-text";
import { GOALS, inUnits, statusText, valueInUnits } from "../shop/figures";
import type { Goal, Problem } from "../shop/problem";
import { asListed, schedule, type Schedule } from "../shop/schedule";
import { aligned, printable } from "./terminal";

/** The result for a person to read. The summary comes last, where a long table leaves it in view. */
export function resultText(plan: Plan): string {
  const { problem, solution, notes, source } = plan;
  const best = schedule(problem, solution.order);
  const count = (items: string[], noun: string): string =>
    `${items.length} ${noun}${items.length === 1 ? "" : "s"}`;
  const unit = problem.unit && !problem.writtenAsDurations ? `, in ${problem.unit}` : "";
  return [
    printable(`${count(problem.jobs, "job")} x ${count(problem.machines, "machine")}${unit} (${source})`),
    "",
    "The best order, and when each job is finished on each machine:",
    "",
    ...aligned(jobRows(problem, best), 2),
    "",
    ...aligned(summaryRows(plan, best), 2),
    ...(notes.length > 0 ? ["", ...notes.map((note) => printable(`Note: ${note}`))] : []),
  ].join("\n");
}

/** A time in the table's unit, written as the table has them. */
export function formatTime(problem: Problem, time: number): string {
  if (!problem.writtenAsDurations) return String(Number(time.toFixed(6)));
  const seconds = Math.round(time);
  const parts = [Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return [Math.floor(seconds / 3600), ...parts.map((part) => String(part).padStart(2, "0"))].join(":");
}

function jobRows(problem: Problem, { jobs }: Schedule): string[][] {
  const time = (ticks: number): string => formatTime(problem, inUnits(problem, ticks));
  const end = (ticks: number): string =>
    problem.calendar ? formatMoment(clockTime(problem, ticks, "end")) : time(ticks);
  return [
    ["#", "Job", ...problem.machines, ...(problem.due ? ["Late by"] : [])],
    ...jobs.map(({ job, operations, lateness }, place) => [
      String(place + 1),
      problem.jobs[job],
      ...operations.map((operation) => (operation ? end(operation.end) : "-")),
      ...(problem.due ? [lateness > 0 ? time(lateness) : ""] : []),
    ]),
  ];
}

function summaryRows({ problem, solution }: Plan, best: Schedule): string[][] {
  const listed = schedule(problem, asListed(problem));
  const figure = (goal: Goal, value: number): string =>
    formatTime(problem, valueInUnits(problem, goal, value));
  const goals = new Set<Goal>([
    problem.goal,
    "waiting",
    "makespan",
    ...(problem.due ? ["lateness" as const] : []),
  ]);
  const rows = [...goals].map((goal) => {
    const [now, before] = [best.values[goal], listed.values[goal]];
    const percent = Number(((100 * (before - now)) / before).toFixed(1));
    const saving =
      goal === problem.goal && now < before ? `; saves ${figure(goal, before - now)}, or ${percent}%` : "";
    const name = GOALS[goal].figure + (problem.importance && goal !== "makespan" ? " x importance" : "");
    return [name, `${figure(goal, now)} (as listed: ${figure(goal, before)}${saving})`];
  });
  if (problem.calendar) {
    rows.push(["All finished", formatMoment(clockTime(problem, best.values.makespan, "end"))]);
    rows.push(["Working time", describeCalendar(problem.calendar)]);
  }
  return [...rows, ["Status", statusText(solution)]];
}
