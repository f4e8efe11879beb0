// Recognises a table with one row an operation, and finds its job, machine and step columns.
import type { Options } from "../../shop/options";
import { MAX_MACHINES } from "../../shop/problem";
import { meaningOfHeader } from "./header-and-cells";
import { type Field, fieldsOf } from "./fields";
import { noFindings } from "../findings";
import { findHeader } from "../header/find-header";
import { readLabel, says } from "../words/labels";
import { count, distinct } from "../cells/patterns";
import { isFilled, isTime, isWord, type Value } from "../cells/values";
import type { Strip, View } from "../cells/view";

export interface OperationColumns {
  job: Field;
  machine: Field;
  step?: Field;
  /** Tells apart the several parts of one order. */
  part?: Field;
  /** Only their places in the table say which is the job and which the machine. */
  couldSwap?: boolean;
}

const SAMPLE = 6000;
/** A wider table is a table of machines. */
const MOST_COLUMNS = 60;

/** A job's name can stand on its first operation only. */
export function filledDown(values: Value[]): Value[] {
  let last = values[0];
  return values.map((value) => (isFilled(value) ? (last = value) : last));
}

/** A job's name can also have a row to itself, above its operations. It moves down into the first. */
export function withGroupNames(body: Strip[]): Strip[] {
  const nameAbove = (i: number): number => {
    const above = body[i - 1]?.values ?? [];
    const column = above.findIndex(isFilled);
    const lone = column >= 0 && column < 2 && count(above, isFilled) === 1;
    return lone && body[i] && !isFilled(body[i].values[column]) && count(body[i].values, isFilled) > 1
      ? column
      : -1;
  };
  return body.flatMap((row, i) => {
    if (nameAbove(i + 1) >= 0) return [];
    const column = nameAbove(i);
    if (column < 0) return row;
    return {
      ...row,
      values: row.values.map((value, at) => (at === column ? body[i - 1].values[at] : value)),
    };
  });
}

/** Asked before the table is turned, since its labels would then mislead. */
export function isByOperation(view: View, options: Options): boolean {
  if (view.columns.length > MOST_COLUMNS) return false;
  const trial = noFindings(options);
  const header = findHeader(view, trial);
  return findOperationColumns(fieldsOf(view, header, trial), header.body) !== undefined;
}

export function findOperationColumns(fields: Field[], body: Strip[]): OperationColumns | undefined {
  const rows = withGroupNames(body.slice(0, SAMPLE)).filter(
    ({ values }) => values.some(isTime) && count(values, isFilled) > 1,
  );
  if (fields.length < 3 || rows.length === 0) return undefined;
  const cells = new Map(fields.map((field) => [field, rows.map(({ values }) => values[field.index])]));
  const table: Cells = (field) => cells.get(field)!;
  const open = fields.filter(
    (field) => (!field.chosen || field.role === "names") && table(field).some(isFilled),
  );
  const timed = fields.filter((field) => couldBeTimes(field, table(field)));
  const named = byHeaders(open, timed, table);
  // Step numbers stand in for machines only if no other column names them.
  return named && named.machine !== named.step ? named : (byPattern(open, timed, table) ?? named);
}

type Cells = (field: Field) => Value[];

export function couldBeTimes(field: Field, values: Value[]): boolean {
  if (field.chosen) return field.role === "machine";
  const meaning = meaningOfHeader(field.label);
  return (
    (!meaning || meaning === "total") &&
    !field.label.otherUnit &&
    count(values, isTime) * 2 >= count(values, isFilled) &&
    values.some(isTime)
  );
}

function byHeaders(open: Field[], timed: Field[], cells: Cells): OperationColumns | undefined {
  const worded = (field: Field): boolean => cells(field).some(isWord);
  const best = (some: Field[]): Field | undefined => some.find(worded) ?? some[0];
  const steps = open.filter(({ label }) => says(label, "step") && !label.unit);
  const machine = best(open.filter(({ label }) => says(label, "machine") && !label.unit)) ?? best(steps);
  if (!machine || timed.length === 0) return undefined;
  const pairs = (job: Field): number => pairCount(filledDown(cells(job)), cells(machine));
  const named = [
    open.filter(({ role }) => role === "names"),
    ...(["job", "item", "id"] as const).map((meaning) => open.filter(({ label }) => says(label, meaning))),
  ];
  // A line number or an operation's text is different in every row, and so names no job.
  const repeats = (job: Field): boolean => distinct(filledDown(cells(job))) < cells(job).length;
  const candidates = named.flat();
  const job =
    candidates.find(
      (field) => field.chosen || (repeats(field) && pairs(field) > distinct(filledDown(cells(field)))),
    ) ?? candidates[0];
  // Jobs that each have one row are no operations, though some columns of numbers happen to pair up.
  if (!job || (!worded(machine) && worded(candidates[0]) && !repeats(candidates[0]))) return undefined;

  const times = timed.filter(({ label }) => label.meaning !== "total");
  const routed = repeats(job) && pairs(job) > distinct(filledDown(cells(job)));
  const timesOfMachines =
    count(
      times,
      ({ label }) => label.trade || (!label.exact && label.meaning !== "time" && label.meaning !== "setup"),
    ) > 1;
  const oneTime =
    times.length === 1 && says(machine.label, "machine") && worded(machine) && !times[0].label.trade;
  if (
    !(routed && (!timesOfMachines || steps.length > 0 || times.some(({ label }) => says(label, "time")))) &&
    !oneTime
  )
    return undefined;
  const numbered = (field: Field): boolean => count(cells(field), isTime) * 2 > cells(field).length;
  const step =
    steps.find(numbered) ??
    open.find(
      (field) =>
        field !== job &&
        field !== machine &&
        numbered(field) &&
        (says(field.label, "position", "id") ||
          /^(seq|reihenf|secuen|kolejn)/.test(field.label.words[0] ?? "") ||
          (timed.length > 1 && timed.includes(field) && !field.label.meaning)) &&
        isStep(cells(field), filledDown(cells(job))),
    );
  const size = cells(job).length;
  const visits = (jobs: Value[]): number => pairCount(jobs, cells(machine));
  const part =
    pairs(job) === size
      ? undefined
      : open.find((field) => {
          const jobs = joined(filledDown(cells(job)), filledDown(cells(field)));
          return (
            field !== job &&
            says(field.label, "item", "position", "id", "job") &&
            visits(jobs) === size &&
            distinct(jobs) < size * 0.75
          );
        });
  return { job, machine, step, part };
}

export function joined(a: Value[], b: Value[]): Value[] {
  return a.map((value, i) => ({ ...value, text: `${value.text} / ${b[i].text}` }));
}

function pairCount(a: Value[], b: Value[]): number {
  return new Set(a.map(({ text }, i) => `${text}\n${b[i].text}`)).size;
}

/** Steps count 1, 2, 3 or 10, 20, 30 within each job. */
function isStep(steps: Value[], jobs: Value[]): boolean {
  const used = [...new Set(steps.map(({ amount }) => amount))].sort((a, b) => a - b);
  const even = used.every(
    (step, i) =>
      step === used[0] * (i + 1) ||
      step === i ||
      (step % 10 === 0 && used[0] <= 10 && step <= 20 * used.length),
  );
  return (
    even &&
    [0, 1, 5, 10, 100].includes(used[0]) &&
    used.length > 1 &&
    used.length < steps.length &&
    pairCount(steps, jobs) === steps.length
  );
}

/** Two columns of labels that both repeat, though no pair of them does, beside a column of times. */
function byPattern(open: Field[], timed: Field[], cells: Cells): OperationColumns | undefined {
  if (timed.length === 0 || timed.length > 6 || count(timed, ({ label }) => label.trade) > 1)
    return undefined;
  const labels = open.filter((field) => isRepeatingLabel(field, filledDown(cells(field))));
  const pairs = labels.flatMap((job) =>
    labels.filter((other) => other !== job && !other.chosen).map((machine) => ({ job, machine })),
  );
  const [best, next] = pairs
    .flatMap((pair) => tryPair(pair, { open, timed, cells }) ?? [])
    .sort((a, b) => b.signs + b.habits - a.signs - a.habits);
  if (!best) return undefined;
  const fewJobs = distinct(filledDown(cells(best.job))) < distinct(cells(best.machine));
  return { ...best, couldSwap: fewJobs && next?.job === best.machine && next.signs === best.signs };
}

function isRepeatingLabel(field: Field, values: Value[]): boolean {
  const meaning = meaningOfHeader(field.label);
  const known = meaning === "job" || meaning === "item" || meaning === "machine" || field.chosen;
  const whole = values.every(({ text }) => /^\d+$/.test(text));
  const numbered =
    whole &&
    !field.label.trade &&
    (values.every(({ text }) => text.length > 3) || (field.index === 0 && comesInRuns(values)));
  const labels = known || (!meaning && (numbered || count(values, isWord) * 2 > values.length));
  return labels && distinct(values) > 1 && distinct(values) * 1.4 <= values.length;
}

function comesInRuns(values: Value[]): boolean {
  return values.filter(({ text }, i) => text !== values[i - 1]?.text).length === distinct(values);
}

/** `signs` are what the labels and steps say for this reading, and `habits` how exports are usually laid out. */
function tryPair(
  { job, machine }: { job: Field; machine: Field },
  { open, timed, cells }: { open: Field[]; timed: Field[]; cells: Cells },
): (OperationColumns & { signs: number; habits: number }) | undefined {
  const [jobs, machines] = [filledDown(cells(job)), cells(machine)];
  const pairs = pairCount(jobs, machines);
  const dense = pairs * 2 >= distinct(jobs) * distinct(machines) && pairs >= jobs.length * 0.9;
  if (!dense || !machines.every(isFilled) || distinct(machines) > MAX_MACHINES) return undefined;

  const varying = timed.filter(
    (field) => field !== job && field !== machine && pairCount(cells(field), jobs) > distinct(jobs),
  );
  const step =
    open.find((field) => says(field.label, "step") && cells(field).every(isTime)) ??
    (varying.length > 1 ? varying.find((field) => isStep(cells(field), jobs)) : undefined);
  const times = count(
    varying,
    (field) => field !== step && field.label.meaning !== "setup" && field.label.meaning !== "total",
  );
  const named = tradeShare(machines) > 0.5 || says(machine.label, "machine");
  // Rows with names of their own are jobs, with a customer and a material beside them.
  const ownNames = open.some((field) => distinct(cells(field)) === jobs.length && cells(field).every(isWord));
  const mostTimes =
    step || named
      ? ownNames && !step
        ? 1
        : 3
      : ownNames || (!jobs.some(isWord) && !machines.some(isWord))
        ? 0
        : comesInRuns(jobs)
          ? 2
          : 1;
  if (times === 0 || times > mostTimes) return undefined;

  const signs =
    4 * (Number(step !== undefined) + Number(named) + tradeShare(machines) - tradeShare(jobs)) +
    8 * Number(says(job.label, "job", "item") || job.chosen);
  const habits =
    2 * Number(comesInRuns(jobs)) + Number(job.index < machine.index) + Number(machines.some(isWord)) / 2;
  return { job, machine, step, signs, habits };
}

function tradeShare(values: Value[]): number {
  const some = values.slice(0, 20);
  return count(some, ({ text }) => readLabel(text).trade || /^m(achine)? ?\d/i.test(text)) / some.length;
}
