// Recognises a table with one row an operation, and finds its job, machine and step columns.
import type { Options } from "../shop/options";
import { meaningOfHeader } from "./columns";
import { type Field, fieldsOf } from "./fields";
import { noFindings } from "./findings";
import { readHeading } from "./heading";
import { readLabel, says } from "./labels";
import { count, distinct } from "./patterns";
import { isFilled, isTime, isWord, type Value } from "./values";
import type { Line, View } from "./view";

export interface OperationColumns {
  job: Field;
  machine: Field;
  step?: Field;
  /** Tells apart the several parts of one order. */
  part?: Field;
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
export function withGroupNames(body: Line[]): Line[] {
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
    return column < 0 ? row : { ...row, values: row.values.with(column, body[i - 1].values[column]) };
  });
}

/** Asked before the table is turned, since its labels would then mislead. */
export function isByOperation(view: View, options: Options): boolean {
  if (view.columns.length > MOST_COLUMNS) return false;
  const trial = noFindings(options);
  const heading = readHeading(view, trial);
  return findOperationColumns(fieldsOf(view, heading, trial), heading.body) !== undefined;
}

export function findOperationColumns(fields: Field[], body: Line[]): OperationColumns | undefined {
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
  if (!job) return undefined;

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

/** Two columns of labels that both repeat, though no pair of them does, beside one column of times. */
function byPattern(open: Field[], timed: Field[], cells: Cells): OperationColumns | undefined {
  if (timed.length === 0 || timed.length > 6 || count(timed, ({ label }) => label.trade) > 1)
    return undefined;
  const size = cells(timed[0]).length;
  const labels = open.filter((field) => {
    const values = filledDown(cells(field));
    const coded = values.every(
      ({ kind, text }) => kind === "number" && text.length > 3 && /^\d+$/.test(text),
    );
    const meaning = meaningOfHeader(field.label);
    const known = meaning === "job" || meaning === "item" || meaning === "machine" || field.chosen;
    return (
      (known ||
        (!meaning &&
          (coded || count(values, isWord) * 2 > size || (field.index === 0 && isNumberedInRuns(values))))) &&
      distinct(values) > 1 &&
      distinct(values) * 1.4 <= size
    );
  });

  const found = labels.flatMap((job) =>
    labels
      .filter((machine) => machine !== job && !machine.chosen)
      .flatMap((machine) => {
        const [jobs, machines] = [filledDown(cells(job)), cells(machine)];
        const pairs = pairCount(jobs, machines);
        if (
          !machines.every(isFilled) ||
          pairs < size * 0.9 ||
          pairs * 2 < distinct(jobs) * distinct(machines) ||
          distinct(machines) > 100
        )
          return [];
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
        const trade = (values: Value[]): number =>
          count(values.slice(0, 20), ({ text }) => readLabel(text).trade || /^m(achine)? ?\d/i.test(text)) /
          Math.min(20, size);
        const byMachine = trade(machines) > 0.5 || says(machine.label, "machine");
        const ownNames = open.some((field) => distinct(cells(field)) === size && cells(field).every(isWord));
        if (
          times === 0 ||
          (!step && !byMachine && (times > 1 || ownNames)) ||
          times > 3 ||
          (ownNames && times > 1 && !step)
        )
          return [];
        const grouped =
          count(jobs.slice(1), ({ text }) => text !== "") -
            count(
              jobs.slice(1).map((value, i) => value.text === jobs[i].text),
              Boolean,
            ) ===
          distinct(jobs) - 1;
        const score =
          (step ? 4 : 0) +
          4 * (trade(machines) - trade(jobs)) +
          (says(job.label, "job", "item") || job.chosen ? 8 : 0) +
          (byMachine ? 4 : 0) +
          (grouped ? 2 : 0) +
          (job.index < machine.index ? 1 : 0) +
          (machines.some(isWord) ? 0.5 : 0);
        return [{ job, machine, step, score }];
      }),
  );
  return found.sort((a, b) => b.score - a.score)[0];
}

/** Small job numbers, each on a few rows that follow each other. */
function isNumberedInRuns(values: Value[]): boolean {
  return values.every(({ amount }, i) =>
    i === 0 ? amount === 1 : [0, 1].includes(amount - values[i - 1].amount),
  );
}
