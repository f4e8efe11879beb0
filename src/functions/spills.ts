// What each function puts in the sheet.
import { clockTime, DAY, toSerial } from "../shop/calendar";
import { BROKE_OFF, GOALS, inUnits, statusText, valueInUnits } from "../shop/figures";
import type { LineProblem } from "../shop/problem";
import { schedule } from "../shop/schedule";
import type { Solution } from "../shop/solution";
import type { Call } from "./call";

export type Spill = (string | number)[][];

/** The most that a cell can hold. */
const CELL_CHARACTERS = 32_767;

export function optimalSpill(call: Call, solution: Solution): Spill {
  const notes = solution.brokeOff ? [BROKE_OFF, ...call.notes] : call.notes;
  const status = [statusText(solution), notes.join(" ").slice(0, CELL_CHARACTERS)];
  return [...scheduleSpill({ ...call, order: solution.order }), padded(call.problem, status)];
}

export function orderSpill({ names }: Call, solution: Solution): Spill {
  return solution.order.map((job) => [names[job]]);
}

/** With a calendar, the completion times are dates, as Excel counts them. */
export function scheduleSpill(call: Call): Spill {
  const { problem, names, order, datesFrom } = call;
  const completion = (ticks: number): number =>
    problem.calendar
      ? toSerial(clockTime(problem, ticks, "end"), datesFrom)
      : inSheet(problem, inUnits(problem, ticks));
  return [
    ["Job", ...problem.machines],
    ...schedule(problem, order).jobs.map(({ job, operations }) => [
      names[job],
      ...operations.map((operation) => (operation ? completion(operation.end) : "")),
    ]),
    padded(problem, [GOALS[problem.goal].figure, total(call)]),
  ];
}

export function total({ problem, order }: Call): number {
  return inSheet(problem, valueInUnits(problem, problem.goal, schedule(problem, order).values[problem.goal]));
}

/** A sheet holds durations as fractions of a day. */
function inSheet(problem: LineProblem, time: number): number {
  return problem.writtenAsDurations ? time / DAY : time;
}

/** A null would show as 0. */
function padded(problem: LineProblem, row: Spill[0]): Spill[0] {
  return ["", ...problem.machines].map((_, column) => row[column] ?? "");
}
