// Each task's time as a number, for all of its job's pieces.
import { quote } from "../../../messages/phrases";
import { typical } from "../../cells/patterns";
import { isFilled, isGiven } from "../../cells/values";
import { type Findings, noteLeftOut, tell } from "../../findings";
import type { TimeKind } from "../../mapping/format";
import { type Column, type Series, withRoleOf } from "../columns";
import type { Draft, DraftJob, Task } from "../steps/draft";
import { readTime, type Scale } from "./amounts";
import { readQuantities } from "./job-numbers";
import type { Marks } from "./marks";
import type { PiecesDone } from "./pieces-done";

export interface TimedTask {
  step: number;
  machine: number;
  /** In the result's unit. More than 0, unless it is done or its cell is at fault. */
  time: number;
}

/** A time this many times the usual one, and far above the next largest of its machine, may be a slip. */
const OUTSIZE = 50;
const ABOVE_THE_NEXT = 10;
/** Often stands for "not on this machine", and then in many cells. */
const NINES = /^9{3,}$/;
/** So many jobs show what is usual. */
const SAMPLE = 200;

/** The jobs that have any time, with their tasks that do. */
export function readTimes(
  draft: Draft,
  { marked, pieces: made, speeds }: { marked: Map<DraftJob, Marks>; pieces?: PiecesDone; speeds: number[] },
  scale: Scale,
  findings: Findings,
): { jobs: DraftJob[]; routes: TimedTask[][] } {
  const [[quantity], [base]] = [withRoleOf(draft.columns, "quantity"), withRoleOf(draft.columns, "base")];
  /** How many pieces a time is for. */
  const lotOf = ({ pieces }: Series, row: number): number =>
    (quantity && ((base && scale.number(base.values[row])) || pieces)) || 1;
  // The share of a task's time that is not per piece. It is kept apart, since few of a large table's tasks have one.
  const fixed = new Map<TimedTask, number>();
  const read = draft.jobs.map((job) => {
    const tasks: TimedTask[] = [];
    const marks = marked.get(job);
    for (const task of job.route) {
      const { step, machine, parts, row } = task;
      if (marks?.calledDone.has(task)) {
        tasks.push({ step, machine, time: 0 });
        continue;
      }
      const faults = findings.faults.length;
      const done = shareDone(made, task, marks);
      const toRun = (1 - done) / speeds[machine];
      let once = 0;
      let time = 0;
      for (const part of parts) {
        const amount = readTime(part.values[row], part.unit, scale, findings);
        if (part.time === "rate") time += amount && (toRun * amount) / scale.number(part.values[row]) ** 2;
        else if (part.time === "piece") time += (toRun * amount) / lotOf(part, row);
        else if (part.time !== "set-up") once += toRun * amount;
        // A step that is running and has made pieces is set up.
        else if (done === 0 || marks?.running?.task !== task || parts.length === 1) once += amount;
      }
      if (once + time === 0 && findings.faults.length === faults) continue;
      const timed = { step, machine, time: quantity ? time : once + time };
      if (quantity && once !== 0) fixed.set(timed, once);
      tasks.push(timed);
    }
    return { job, tasks };
  });
  const worked = read.filter(({ tasks }) => tasks.length > 0);
  const pieces =
    quantity &&
    readQuantities(
      byJob(
        quantity,
        worked.map(({ job }) => job),
        findings,
      ),
      scale,
      findings,
    );
  warnOfOutsize(worked, findings);
  if (pieces) {
    worked.forEach(({ tasks }, job) => {
      for (const task of tasks) task.time = (fixed.get(task) ?? 0) + task.time * pieces[job];
    });
    noteQuantity(quantity, draft.times, findings, base);
  }

  const kept = worked.filter((_, job) => pieces?.[job] !== 0);
  const planned = new Set(kept.map(({ job }) => job));
  noteLeftOut(
    findings,
    draft.jobs.filter((job) => !planned.has(job)).map(({ name }) => quote(name)),
    "no-times",
  );
  return { jobs: [...planned], routes: kept.map(({ tasks }) => tasks) };
}

/** A row that names its machine is a step, so an empty time is more likely forgotten than meant as a skip. */
export function warnOfMissingTimes({ jobs }: Draft, marked: Map<DraftJob, Marks>, findings: Findings): void {
  const cells = jobs.flatMap((job) =>
    job.route
      .filter(
        ({ step, parts, row }) =>
          !marked.get(job)?.done.has(step) && !parts.some(({ values }) => isFilled(values[row])),
      )
      .map(({ parts, row }) => parts.at(-1)!.values[row]),
  );
  if (cells.length > 0) tell(findings, "steps-lack-times", {}, [...new Set(cells)]);
}

function noteQuantity({ title }: Series, times: Series[], findings: Findings, base?: Series): void {
  const titles = (kind: TimeKind): string[] =>
    times.filter(({ time = "job" }) => time === kind).map((series) => series.title);
  if (titles("rate").length > 0) tell(findings, "rates", { title, titles: titles("rate") });
  if (titles("piece").length > 0)
    tell(findings, "multiplied", { title, but: titles("job"), base: base?.title });
}

function warnOfOutsize(worked: { job: DraftJob; tasks: TimedTask[] }[], findings: Findings): void {
  const usual = typical(worked.slice(0, SAMPLE).flatMap(({ tasks }) => tasks.map(({ time }) => time)));
  const longest = new Map<number, { job: DraftJob; first: TimedTask; next: number }>();
  for (const { job, tasks } of worked)
    for (const task of tasks) {
      const known = longest.get(task.machine);
      if (!known || task.time > known.first.time)
        longest.set(task.machine, { job, first: task, next: known?.first.time ?? 0 });
      else known.next = Math.max(known.next, task.time);
    }
  for (const { job, first, next } of longest.values()) {
    const { parts, row } = job.route.find(
      ({ step, machine }) => step === first.step && machine === first.machine,
    )!;
    const cell = (parts.find((part) => part.time !== "set-up") ?? parts[0]).values[row];
    const standsOut = NINES.test(cell.text)
      ? first.time >= ABOVE_THE_NEXT * usual
      : next > 0 && first.time >= OUTSIZE * usual && first.time >= ABOVE_THE_NEXT * next;
    if (standsOut)
      tell(
        findings,
        "outsize-time",
        { text: cell.text, factor: Number((first.time / usual).toPrecision(1)) },
        [cell],
      );
  }
}

/** What a column says about each job. A job is due when its last step is, and released with its first. */
export function byJob(column: Column, jobs: DraftJob[], findings: Findings): Column {
  const { role, title } = column;
  const timing = role === "due" || role === "release";
  const mustAgree =
    !timing && role !== "names" && (role === "family" ? column.chosen : !column.mapped.alsoFamily);
  let differs = false;
  const values = jobs.map(({ rows }) => {
    const given = rows.map((row) => column.values[row]).filter(isGiven);
    const other = given.find(({ text }) => text !== given[0].text);
    if (other && mustAgree) tell(findings, "differs-in-job", {}, [other, given[0]]);
    differs ||= other !== undefined;
    return given.at(role === "due" ? -1 : 0) ?? column.values[rows[0]];
  });
  if (differs && timing)
    tell(findings, "one-of-several", { title, which: role === "due" ? "last" : "first" });
  return { ...column, values };
}

/** Said of a whole job, it holds for the step that is running, or with none running for all. */
function shareDone(pieces: PiecesDone | undefined, task: Task, marks: Marks | undefined): number {
  if (!pieces || (!pieces.byStep && marks?.running && marks.running.task !== task)) return 0;
  return pieces.shares[task.row];
}
