// What a table's cells say of each job's progress, in terms of the draft's tasks.
import { isGiven, saysSomething, type Value } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import { withRoleOf } from "../columns";
import { readStates } from "../statuses";
import type { Draft, DraftJob, Task } from "../steps/draft";
import { finderOf } from "./machines/rows";
import type { PiecesDone } from "./pieces-done";

export interface Marks {
  /** Of the tasks' `step`s. Some may have no time, and be no steps at all. */
  done: Set<number>;
  /** The tasks that are themselves called done. They are steps even if their time is gone. */
  calledDone: Set<Task>;
  running?: Running;
}

/** `cell` says so. */
export interface Running {
  task: Task;
  cell: Value;
  copy?: number;
  left?: Value;
}

/** Only the jobs that have begun. */
export function readMarks(
  draft: Draft,
  pieces: PiecesDone | undefined,
  findings: Findings,
): Map<DraftJob, Marks> {
  const [[ofSteps], [ofOrders], [at], [left]] = (["status", "orderStatus", "at", "left"] as const).map(
    (role) => withRoleOf(draft.columns, role),
  );
  const status = ofSteps ?? ofOrders;
  const marked = new Map<DraftJob, Marks>();
  if (!status && !at && !pieces && !draft.times.some(({ values }) => values.some(({ done }) => done)))
    return marked;
  const states = status ? readStates(status, findings) : [];
  const find = finderOf(draft.machines.map(({ name }) => name));
  const vague: Value[] = [];

  for (const job of draft.jobs) {
    const place = at && job.rows.map((row) => at.values[row]).find(saysSomething);
    const marks = doneIn(
      job,
      ({ row }) => states[row] === "done" || pieces?.shares[row] === 1 || Boolean(place?.done),
    );
    const open = job.route.filter((task) => !marks.done.has(task.step) && hasTime(task));
    const said = open.filter(({ row }) => states[row] === "running");
    if (place && open.length > 0) marks.running = runningAt(job, open, place, find(place.text), findings);
    else if (said.length > 0) {
      const task = said[said.length - 1];
      const cell = status.values[task.row];
      // A status that stands on all of a job's rows is the job's, and does not say which step it has reached.
      const isVague =
        status === ofOrders ||
        (said.length > 1 && (said.length === open.length || said.at(-2)!.step === task.step));
      // Where the pieces that are done tell the steps apart, an order's status need not.
      if (isVague) vague.push(...(status === ofOrders && pieces?.byStep ? [] : [cell]));
      else marks.running = { task, cell };
      if (!isVague && said.length > 1) tell(findings, "several-running", { job: job.name }, [cell]);
    }
    if (marks.running) {
      const { task } = marks.running;
      for (const step of stepsBefore(job, task)) marks.done.add(step);
      marks.running.left =
        left && (place ? job.rows : [task.row]).map((row) => left.values[row]).find(isGiven);
    }
    if (marks.done.size > 0 || marks.running) marked.set(job, marks);
    warnOfGap(draft, job, marks, findings);
  }
  if (vague.length > 0) tell(findings, "running-where", {}, vague);
  return marked;
}

/** With a row a step, a step that is done takes those before it along. */
function doneIn(job: DraftJob, isRowDone: (task: Task) => boolean): Marks {
  const { route, rows } = job;
  const inCells = route.filter(({ parts, row }) =>
    parts.some((part) => part.values[row].done && part.time !== "set-up"),
  );
  const called = [...inCells, ...route.filter(isRowDone)];
  if (rows.length > 1) {
    const steps = called.flatMap((task) => [task.step, ...stepsBefore(job, task)]);
    return { done: new Set(steps), calledDone: new Set(called) };
  }
  // A finished job may have lost all its times.
  const kept = route.some(hasTime) || inCells.length > 0 ? inCells : called.slice(0, 1);
  return { done: new Set(called.map(({ step }) => step)), calledDone: new Set(kept) };
}

function runningAt(
  { name: job }: DraftJob,
  open: Task[],
  cell: Value,
  named: { machine?: number; copy?: number } | undefined,
  findings: Findings,
): Running | undefined {
  const [task, again] = open.filter(({ machine }) => machine === named?.machine);
  if (again || !task)
    tell(findings, task ? "at-several-steps" : "not-at-a-step", { job, text: cell.text }, [cell]);
  return task && { task, cell, copy: named!.copy };
}

/** A job is a chain, so a step that is done behind one that is not may be a slip. */
function warnOfGap(
  { machines }: Draft,
  job: DraftJob,
  { done, calledDone, running }: Marks,
  findings: Findings,
): void {
  const next = running?.task ?? job.route.find((task) => !done.has(task.step) && hasTime(task));
  const later = next && [...calledDone].find((task) => job.route.indexOf(task) > job.route.indexOf(next));
  if (!later) return;
  const values = { job: job.name, machine: machines[next.machine].name };
  tell(findings, "done-out-of-turn", values, [later.parts[0].values[later.row]]);
}

function stepsBefore({ route }: DraftJob, task: Task): number[] {
  const steps = route.map(({ step }) => step);
  return steps.slice(0, steps.indexOf(task.step));
}

function hasTime({ parts, row }: Task): boolean {
  return parts.some(({ values }) => isGiven(values[row]) && values[row].amount !== 0);
}
