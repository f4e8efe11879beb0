// Which columns of a list of steps could be its job, its machine and its step, and what speaks for each choice.
import { sortedBy } from "../../shop/numbers";
import { MAX_JOBS, MAX_WORKSHOP_MACHINES } from "../../shop/problem";
import { count } from "../cells/patterns";
import { isFilled, isTime, isWord, type Value } from "../cells/values";
import type { Strip } from "../cells/view";
import { filledDown, jobsInIds, joined, withGroupNames } from "../rows/step-rows";
import { scoreOf, type Sign, signsOf } from "../signs";
import { isActual, isSetup, says, seriesOf } from "../words/labels";
import { REMAINING, SEQUENCE } from "../words/marks";
import { machineShare, plainName } from "../words/spelling";
import { type Field, withRoleOf } from "./fields";
import { machineTest, meaningOfHeader } from "./header-and-cells";

export interface StepColumns {
  job: Field;
  /** The job's name is the beginning of each step's id, as in "A_O1". */
  jobInId: boolean;
  /** Absent where each machine has a column of its own, and a row has a time for each of its choices. */
  machine?: Field;
  step?: Field;
  /** Tells apart the several parts of one order. */
  part?: Field;
  signs: Sign[];
}

/** An export sorted by machine shows its second machine only after all the jobs. */
const SAMPLE = MAX_JOBS + 1000;
/** A wider table is a table of machines. */
const MOST_COLUMNS = 60;
/** So many of the likeliest columns are tried as the job, and as the machine. */
const MOST_TRIED = 5;
/** Without a header to say so, a label must come up this many times on average. */
const REPEATS = 1.4;
/** Without headers or step numbers, this share of the rows must be a job's only one for its machine. */
const ONCE_EACH = 0.9;
/** So many rows of numbers that count within each job are no chance. */
const SURE_STEPS = 6;

/** A column's cells, with equal names given equal numbers. */
interface Labels {
  field: Field;
  cells: Value[];
  ids: number[];
  different: number;
  worded: boolean;
  /** The cells are the beginnings of the field's own. */
  inId?: boolean;
}

interface Sample {
  fields: Field[];
  size: number;
  /** As they stand, and with a name that is written once going on down. */
  plain(field: Field): Labels;
  filled(field: Field): Labels;
  /** The columns that could hold times. */
  timed: Field[];
  /** The planner said that each row is a step. */
  certain: boolean;
}

/** The likeliest choice. After it the same with job and machine swapped, if only habit tells the two apart. */
export function findStepColumns(fields: Field[], body: Strip[], certain: boolean): StepColumns[] {
  if (fields.length > MOST_COLUMNS && !certain) return [];
  const rows = withGroupNames(body.slice(0, SAMPLE)).filter(
    ({ values }) => values.some(isTime) && count(values, isFilled) > 1,
  );
  if (fields.length < 3 || rows.length === 0) return [];
  const cellsOf = memoised((field: Field) => rows.map(({ values }) => values[field.index]));
  const sample: Sample = {
    fields,
    size: rows.length,
    plain: memoised((field) => labelsOf(field, cellsOf(field))),
    filled: memoised((field) => labelsOf(field, filledDown(cellsOf(field)))),
    timed: fields.filter(
      (field) => couldBeTimes(field, cellsOf(field)) || (field.label.rate && !field.chosen),
    ),
    certain,
  };
  const machines = machineOptions(sample);
  const found = jobOptions(sample).flatMap((job) => [
    ...machines
      .filter(({ field }) => field !== job.field)
      .flatMap((machine) => tryPair(job, machine, sample) ?? []),
    ...(tryWithoutMachine(job, sample) ?? []),
  ]);
  const [best] = sortedBy(found, ({ signs }) => -scoreOf(signs));
  if (!best?.machine) return best ? [best] : [];
  const swapped = found.find(({ job, machine }) => job === best.machine && machine === best.job);
  const beyondHabit = ({ signs }: StepColumns): number =>
    scoreOf(signs.filter(({ sign }) => sign !== "in-order"));
  const fewJobs = sample.filled(best.job).different < sample.plain(best.machine).different;
  if (!swapped || !fewJobs || beyondHabit(swapped) !== beyondHabit(best)) return [best];
  return [best, { ...swapped, signs: best.signs }];
}

function memoised<Result>(make: (field: Field) => Result): (field: Field) => Result {
  const known = new Map<Field, Result>();
  return (field) => known.get(field) ?? known.set(field, make(field)).get(field)!;
}

function labelsOf(field: Field, cells: Value[]): Labels {
  const numbers = new Map<string, number>();
  const ids = cells.map(({ text }) => {
    const name = plainName(text);
    return numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  });
  return { field, cells, ids, different: numbers.size, worded: count(cells, isWord) * 2 > cells.length };
}

/** How many different combinations the rows have. */
function combinations(a: Labels, b: Labels): number {
  return new Set(a.ids.map((id, row) => id * b.different + b.ids[row])).size;
}

function comesInRuns({ ids, different }: Labels): boolean {
  return count([...ids.keys()], (row) => ids[row] !== ids[row - 1]) === different;
}

function repeats({ different, ids }: Labels): boolean {
  return different > 1 && different * REPEATS <= ids.length;
}

function isWhole({ cells, field: { label } }: Labels): boolean {
  return (
    !label.trade && !label.unit && label.meaning !== "time" && cells.every(({ text }) => /^\d+$/.test(text))
  );
}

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

/** How surely a header names the jobs, from 0 to 1. */
function jobHeader({ label, role }: Field): number {
  const meaning = meaningOfHeader(label) ?? (label.exact || label.unit ? undefined : label.meaning);
  const share =
    role === "names" || meaning === "job" ? 1 : meaning === "item" ? 2 / 3 : meaning === "id" ? 1 / 3 : 0;
  return label.exact || role === "names" ? share : Math.min(share, 1 / 3);
}

function machineHeader({ field: { label, role }, worded }: Labels): number {
  if (role === "machineColumn" || (says(label, "machine") && !label.unit)) return 1;
  if (says(label, "step") && !label.unit) return worded ? 1 / 2 : 1 / 6;
  return label.meaning === "machine" && worded && !label.words.some((word) => /\d/.test(word)) ? 2 / 3 : 0;
}

function jobOptions({ fields, filled, plain }: Sample): Labels[] {
  const chosen = withRoleOf(fields, "names");
  const open =
    chosen.length > 0
      ? chosen
      : withRoleOf(fields, undefined).filter((field) => plain(field).cells.some(isFilled));
  const whole = open.map(filled).filter((labels) => {
    const { field, cells, worded } = labels;
    if (field.chosen || (field.label.exact && jobHeader(field) > 0)) return true;
    if (meaningOfHeader(field.label) && jobHeader(field) === 0) return false;
    const numbered =
      isWhole(labels) &&
      (jobHeader(field) > 0 ||
        cells.every(({ text }) => text.length > 3) ||
        (field.index === 0 && comesInRuns(labels)));
    return repeats(labels) ? worded || numbered : worded && field.index === 0;
  });
  const inIds = open.flatMap((field) => {
    const stems = plain(field).worded ? jobsInIds(plain(field).cells) : undefined;
    return stems &&
      ["step", "id", "job", undefined].includes(field.label.meaning) &&
      !says(field.label, "job")
      ? [{ ...labelsOf(field, stems), inId: true }]
      : [];
  });
  return [...sortedBy(whole, ({ field }) => -jobHeader(field)).slice(0, MOST_TRIED), ...inIds.slice(0, 1)];
}

function machineOptions({ fields, plain }: Sample): Labels[] {
  const chosen = withRoleOf(fields, "machineColumn");
  const open = withRoleOf(fields, undefined)
    .map(plain)
    .filter((labels) => {
      const { field, cells, worded, different } = labels;
      if (machineHeader(labels) > 0) return cells.some(isFilled);
      const meaning = meaningOfHeader(field.label);
      if (
        (meaning && (meaning !== "id" || field.label.exact)) ||
        !cells.every(isFilled) ||
        different > MAX_WORKSHOP_MACHINES
      )
        return false;
      return worded ? repeats(labels) || machineShare(cells) > 0.5 : repeats(labels) && isWhole(labels);
    });
  return chosen.length > 0
    ? chosen.map(plain)
    : sortedBy(open, (labels) => -machineHeader(labels) - Number(labels.worded) / 10).slice(0, MOST_TRIED);
}

function tryPair(named: Labels, machine: Labels, sample: Sample): StepColumns | undefined {
  const { fields, size, plain, certain } = sample;
  const others = fields.filter((field) => field !== named.field && field !== machine.field);
  const headedStep = named.inId ? named.field : headedSteps(others, sample);
  const part = findPart(named, machine, headedStep, others, sample);
  const job = part ? labelsOf(named.field, joined(named.cells, sample.filled(part).cells)) : named;
  const step =
    headedStep ??
    countingSteps(
      job,
      others.filter((field) => field !== part),
      sample,
    );

  const visits = combinations(job, machine);
  const routed = visits > job.different;
  const times = sample.timed.filter(
    (field) =>
      others.includes(field) &&
      field !== step &&
      field !== part &&
      isPlanned(field) &&
      !isSetup(field) &&
      field.label.meaning !== "total",
  );
  const varying = routed ? times.filter((field) => combinations(plain(field), job) > job.different) : times;
  const saysTime = ({ label, chosen }: Field): boolean =>
    chosen ||
    (!label.trade && (label.meaning === "time" || label.unit !== undefined) && !/\d/.test(label.text));
  const further = varying.some(saysTime) ? 0 : Math.max(0, varying.length - 1);
  const ownNames = others.some(
    (field) => field.index < job.field.index && plain(field).worded && plain(field).different === size,
  );
  const [byJob, byMachine] = [jobHeader(job.field), machineHeader(machine)];
  const [machineNames, jobNames] = [machine, job].map(({ cells }) => machineShare(cells));
  const dense = visits * 2 >= job.different * machine.different;
  const inRuns = comesInRuns(job);

  const fits = (): boolean => {
    if (count(times, machineTest(fields)) > (routed ? 1 : 0) && !step && !times.some(saysTime)) return false;
    if (!routed) {
      const plainly = machine.worded
        ? byMachine > 1 / 2 ||
          (machineNames > 0.5 && byMachine === 0 && repeats(machine) && times.some(saysTime))
        : byMachine === 1 && times.some(saysTime);
      return plainly && times.length > 0 && (times.length === 1 || times.every(saysTime));
    }
    if (byJob > 0 && byMachine > 0) return sample.timed.some((field) => others.includes(field));
    if (varying.length === 0) return false;
    if (!machine.worded && byMachine === 0)
      return step !== undefined && (size >= SURE_STEPS || step === headedStep) && further === 0;
    if (step || byMachine > 1 / 2 || machineNames > 0.5) return further <= (ownNames && !step ? 0 : 2);
    return !ownNames && visits >= ONCE_EACH * size && (dense || inRuns) && further <= Number(dense && inRuns);
  };
  if (!certain && !fits()) return undefined;

  const signs = signsOf({
    "job-header": byJob,
    "machine-header": byMachine,
    "machine-names": machineNames,
    "jobs-like-machines": byJob > 0 ? 0 : jobNames,
    "steps-count": step && routed ? (size >= SURE_STEPS ? 1 : 1 / 2) : 0,
    "shared-machines": routed && dense,
    "single-steps": !routed && !part,
    "same-step-twice": step || !routed ? 0 : 1 - visits / size,
    "in-order": (2 * Number(inRuns) + Number(job.field.index < machine.field.index)) / 3,
    "own-names": ownNames && byJob === 0 && !step,
    "drops-times": Math.min(2, further),
  });
  return { job: job.field, jobInId: named.inId ?? false, machine: machine.field, step, part, signs };
}

/** A row a step, with a column for each machine. */
function tryWithoutMachine(job: Labels, sample: Sample): StepColumns[] | undefined {
  const { fields, timed, plain } = sample;
  const step = job.inId
    ? job.field
    : headedSteps(
        fields.filter((field) => field !== job.field),
        sample,
      );
  const machines = timed
    .filter((field) => field !== step && field !== job.field && !field.chosen)
    .filter(machineTest(fields));
  const named = fields.some((field) => field !== step && machineHeader(plain(field)) > 1 / 2);
  if (
    !step ||
    machines.length < 2 ||
    named ||
    job.different === sample.size ||
    combinations(job, plain(step)) < sample.size
  )
    return undefined;
  // A step's id may as well be a job's name.
  if (job.inId && !says(step.label, "step")) return undefined;
  const signs = signsOf({ "job-header": jobHeader(job.field), "steps-count": 1, "headers-fit": 1 });
  return [{ job: job.field, jobInId: job.inId ?? false, step, signs }];
}

/** A column that is headed as the step, and holds numbers or a series such as "Op 10", "Op 20". */
function headedSteps(fields: Field[], { plain }: Sample): Field | undefined {
  const steps = fields.filter(({ label, chosen }) => !chosen && says(label, "step") && !label.unit);
  const isNumbered = (field: Field): boolean =>
    count(plain(field).cells, isTime) * 2 > plain(field).cells.length;
  const isSeries = (field: Field): boolean =>
    plain(field).cells.every(
      ({ text }) => /\d$/.test(text) && seriesOf(text) === seriesOf(plain(field).cells[0].text),
    );
  return withRoleOf(fields, "stepColumn")[0] ?? steps.find(isNumbered) ?? steps.find(isSeries);
}

function countingSteps(job: Labels, fields: Field[], { plain, timed }: Sample): Field | undefined {
  const hasOtherTimes = count(timed, (field) => fields.includes(field)) > 1;
  return withRoleOf(fields, undefined).find((field) => {
    const { label } = field;
    const open = hasOtherTimes && timed.includes(field) && !label.meaning && !label.unit && !label.trade;
    const headed = says(label, "position") || label.meaning === "id" || SEQUENCE.test(label.words[0] ?? "");
    return (open || headed) && countsWithin(job, plain(field), label.meaning !== "position");
  });
}

/** Steps count 1, 2, 3 or 10, 20, 30 within each job. A number comes again only for the choices of a step. */
function countsWithin(job: Labels, steps: Labels, mayRepeat: boolean): boolean {
  const amounts = steps.cells.map(({ amount }) => amount);
  const used = [...new Set(amounts)].sort((a, b) => a - b);
  const even = used.every(
    (step, i) =>
      step === used[0] * (i + 1) ||
      step === i ||
      (step % 10 === 0 && used[0] <= 10 && step <= 20 * used.length),
  );
  if (!even || ![0, 1, 5, 10, 100].includes(used[0]) || used.length < 2 || used.length === amounts.length)
    return false;
  if (combinations(job, steps) === amounts.length) return true;
  const follows = (amount: number, row: number): boolean =>
    job.ids[row] === job.ids[row - 1]
      ? [0, 1].includes(used.indexOf(amount) - used.indexOf(amounts[row - 1]))
      : amount === used[0];
  return mayRepeat && comesInRuns(job) && amounts.every(follows);
}

/** An order that meets a machine several times may have several parts, each with a route of its own. */
function findPart(
  job: Labels,
  machine: Labels,
  step: Field | undefined,
  fields: Field[],
  sample: Sample,
): Field | undefined {
  const { size, filled, plain } = sample;
  if (job.inId || combinations(job, machine) === size) return undefined;
  const stepsRepeat = !step || combinations(job, plain(step)) < size;
  return withRoleOf(fields, undefined).find((field) => {
    if (field === step || !says(field.label, "item", "position", "id", "job")) return false;
    const parts = labelsOf(field, joined(job.cells, filled(field).cells));
    // The choices of one step share their description, but have just one step between them.
    const routed = !step || combinations(parts, plain(step)) > parts.different;
    return (
      combinations(parts, machine) === size &&
      parts.different < size * 0.75 &&
      routed &&
      (stepsRepeat || comesInRuns(parts))
    );
  });
}

export function isPlanned(field: Field): boolean {
  return !isActual(field) && !field.label.words.some((word) => REMAINING.test(word));
}
