// What each function puts in the sheet.
import { CELL_CHARACTERS } from "../grid/grid";
import { clockTime, DAY, toSerial, type Edge } from "../shop/calendar";
import { BROKE_OFF, GOALS, inUnits, valueInUnits } from "../shop/figures";
import { isCount } from "../shop/goals";
import { planOf, stepNumber, stepsByMachine, type Plan } from "../shop/plan";
import { isWorkshop, type Problem } from "../shop/problem";
import type { Decisions, Solution } from "../shop/solution";
import { forbiddenIn, scopeText, statusOf, statusText } from "../shop/status";
import { ArgumentError, type Call } from "./call";

export type Spill = (string | number)[][];

export function optimalSpill(call: Call, solution: Solution): Spill {
  const { problem } = call;
  const status = statusOf(problem, solution);
  // On a line the cell is empty unless there is a note, and formulas rely on that.
  const scope = isWorkshop(problem) ? scopeText(status.scope) : undefined;
  const notes = [...call.notes, ...(solution.brokeOff ? [BROKE_OFF] : []), ...(scope ? [scope] : [])];
  const last = [statusText(status), notes.join(" ").slice(0, CELL_CHARACTERS)];
  return [...completionRows(call, planOf(problem, solution)), padded(problem, last)];
}

export function orderSpill({ names, problem }: Call, solution: Solution): Spill {
  refuseForbidden(problem, solution);
  return solution.order.map((job) => [names[job]]);
}

/** The rows and columns of the JSON's `steps`. */
export function stepsSpill(call: Call, solution: Solution): Spill {
  const { problem, names } = call;
  refuseForbidden(problem, solution);
  return [
    ["Job", "Step", "Machine", "Copy", "Start", "End", "Changeover"],
    ...planOf(problem, solution).steps.map(({ job, step, machine, copy, start, end, changeover }) => [
      names[job],
      stepNumber(problem, { job, step }),
      (problem.machineCells ?? problem.machines)[machine],
      copy + 1,
      moment(call, start, "start"),
      moment(call, end, "end"),
      inSheet(problem, inUnits(problem, changeover)),
    ]),
  ];
}

export function scheduleSpill(call: Call): Spill {
  refuseForbidden(call.problem, { order: call.order });
  return completionRows(call, planOf(call.problem, { order: call.order }));
}

/** Each job's last end on each machine. */
function completionRows(call: Call, plan: Plan): Spill {
  const { problem, names } = call;
  return [
    ["Job", ...problem.machines],
    ...plan.jobs.map((job) => [
      names[job.job],
      ...stepsByMachine(job, problem.machines.length, "end").map((step) =>
        step ? moment(call, step.end, "end") : "",
      ),
    ]),
    padded(problem, [GOALS[problem.goal].figure, goalValue(problem, plan)]),
  ];
}

export function total({ problem, order }: Call): number {
  refuseForbidden(problem, { order });
  return goalValue(problem, planOf(problem, { order }));
}

/** For a result that has no status to say it in. */
function refuseForbidden(problem: Problem, decisions: Decisions): void {
  const forbidden = forbiddenIn(problem, decisions);
  if (forbidden) throw new ArgumentError(`The plan has a forbidden changeover, ${forbidden}.`);
}

function goalValue(problem: Problem, { values }: Plan): number {
  const value = valueInUnits(problem, problem.goal, values[problem.goal]);
  return isCount(problem.goal) ? value : inSheet(problem, value);
}

/** With a calendar it is a date, as Excel counts them. */
function moment({ problem, datesFrom }: Call, ticks: number, edge: Edge): number {
  return problem.calendar
    ? toSerial(clockTime(problem, ticks, edge), datesFrom)
    : inSheet(problem, inUnits(problem, ticks));
}

/** A sheet holds durations as fractions of a day. */
function inSheet(problem: Problem, time: number): number {
  return problem.writtenAsDurations ? time / DAY : time;
}

/** A null would show as 0. */
function padded(problem: Problem, row: Spill[0]): Spill[0] {
  return ["", ...problem.machines].map((_, column) => row[column] ?? "");
}
