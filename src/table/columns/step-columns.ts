// Which columns of a list of steps could be its job, its machine and its step, and what speaks for each choice.
import { sortedBy } from "../../shop/numbers";
import { MAX_JOBS, MAX_WORKSHOP_MACHINES } from "../../shop/problem";
import { count } from "../cells/patterns";
import { isFilled, isTime, isWord, type Value } from "../cells/values";
import type { Strip } from "../cells/view";
import { filledDown, jobsInIds, withGroupNames } from "../rows/step-rows";
import { scoreOf, type Sign, signsOf } from "../signs";
import { isActual, isSetup, type Label, says, seriesOf } from "../words/labels";
import { REMAINING, SEQUENCE, TASK } from "../words/marks";
import { machineShare, plainName } from "../words/spelling";
import { type Field, takeRows, withRoleOf } from "./fields";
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
/** Without headers or step numbers, at most this share of the rows may repeat a job's machine. */
const REPEATED_ROWS = 0.1;
/** So many rows of numbers that count within each job are no chance. */
const SURE_STEPS = 6;
const ENDS_AS_A_STEP = /[-_./ \d](o|op|step)[-_ ]?\d+$/i;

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
  takeRows(fields, rows);
  const sample: Sample = {
    fields,
    size: rows.length,
    plain: memoised((field) => labelsOf(field, field.all)),
    filled: memoised((field) => labelsOf(field, filledDown(field.all))),
    timed: fields.filter((field) => couldBeTimes(field, field.all) || (field.label.rate && !field.chosen)),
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
  const worded = count(cells, isWord) * 2 > cells.length;
  return { field, cells, worded, ...numbered(cells.map(({ text }) => plainName(text))) };
}

function numbered<Key>(keys: Key[]): Pick<Labels, "ids" | "different"> {
  const numbers = new Map<Key, number>();
  const ids = keys.map((key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
  return { ids, different: numbers.size };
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
    const coded =
      isWhole(labels) &&
      (jobHeader(field) > 0 ||
        cells.every(({ text }) => text.length > 3) ||
        (field.index === 0 && comesInRuns(labels)));
    return repeats(labels) ? worded || coded : worded && field.index === 0;
  });
  const [inId] = open.flatMap((field) => {
    const { cells, worded } = plain(field);
    const eachItsOwn =
      says(field.label, "id") &&
      plain(field).different === cells.length &&
      fields.some(({ label }) => says(label, "machine"));
    const said =
      field.label.meaning === "step" || eachItsOwn || cells.every(({ text }) => ENDS_AS_A_STEP.test(text));
    const stems = worded && said && jobsInIds(cells);
    return stems ? [{ ...labelsOf(field, stems), inId: true }] : [];
  });
  const others = whole.filter(({ field }) => field !== inId?.field);
  return [
    ...sortedBy(others, ({ field }) => -jobHeader(field)).slice(0, MOST_TRIED),
    ...(inId ? [inId] : []),
  ];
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

/** What the rows show if one column is taken for the job and another for the machine. */
interface Pairing {
  job: Labels;
  machine: Labels;
  step?: Field;
  /** How surely the headers say so, and the share of each column's names that are machines' names. */
  jobHeader: number;
  machineHeader: number;
  machineNames: number;
  /** Some job goes to a second machine. */
  routed: boolean;
  /** Most jobs use most machines. */
  dense: boolean;
  inRuns: boolean;
  /** The share of the rows that repeat a job's step and machine. */
  repeated: number;
  /** Another column has a name for each row, and more right to name the jobs. */
  ownNames: boolean;
  /** The columns that could be a step's time, and how many of them the headers leave unexplained. */
  times: Field[];
  further: number;
}

function tryPair(named: Labels, machine: Labels, sample: Sample): StepColumns | undefined {
  const { fields, size, plain } = sample;
  const others = fields.filter((field) => field !== named.field && field !== machine.field);
  const headedStep = named.inId ? named.field : headedSteps(named.field, others, sample);
  const part = findPart(named, machine, headedStep, others, sample);
  const job = part ? combined(named, sample.filled(part)) : named;
  // Beside a sequence, an operation's number only says which kind of work it is.
  const sequence =
    !named.inId &&
    !headedStep?.chosen &&
    countingSteps(
      job,
      others.filter(({ label }) => SEQUENCE.test(label.words[0] ?? "")),
      sample,
    );
  const step =
    (sequence && combinations(job, plain(sequence)) >= (headedStep ? combinations(job, plain(headedStep)) : 0)
      ? sequence
      : headedStep) ??
    countingSteps(
      job,
      others.filter((field) => field !== part),
      sample,
    );

  const visits = combined(job, machine);
  const routed = visits.different > job.different;
  const times = sample.timed
    .filter((field) => others.includes(field) && field !== step && field !== part)
    .filter((field) => isPlanned(field) && !isSetup(field) && field.label.meaning !== "total")
    .filter((field) => !routed || saysTime(field) || combinations(plain(field), job) > job.different);
  const isOwnNames = (field: Field): boolean =>
    plain(field).different === size &&
    (jobHeader(job.field) > 0
      ? says(field.label, "job") && !says(job.field.label, "job")
      : jobHeader(field) > 0 || (plain(field).worded && field.index < job.field.index));
  const pairing: Pairing = {
    job,
    machine,
    step,
    jobHeader: Math.max(
      jobHeader(job.field),
      job.cells.every(({ text }) => /^j(ob)?[ _-]?\d/i.test(text)) ? 1 / 3 : 0,
    ),
    machineHeader: machineHeader(machine),
    machineNames: machineShare(machine.cells),
    routed,
    dense: routed && visits.different * 2 >= job.different * machine.different,
    inRuns: comesInRuns(job),
    repeated: 1 - (step ? combinations(visits, plain(step)) : visits.different) / size,
    ownNames: !headedStep && others.some(isOwnNames),
    times,
    further: times.some(saysTime) ? 0 : Math.max(0, times.length - 1),
  };
  if (!sample.certain && !isPlausible(pairing, sample)) return undefined;

  const steps = step ? combinations(job, plain(step)) : 0;
  const signs = signsOf({
    "job-header": pairing.jobHeader,
    "machine-header": pairing.machineHeader,
    "machine-names": pairing.machineNames,
    "jobs-like-machines":
      pairing.jobHeader > 0 ? 0 : Math.max(0, machineShare(job.cells) - pairing.machineNames),
    "steps-count":
      routed && steps > job.different
        ? size >= SURE_STEPS && (step === headedStep || ascendsWithin(job, plain(step!)))
          ? 1
          : 1 / 2
        : 0,
    "shared-machines": pairing.dense,
    "single-steps": !routed && !part,
    "same-step-twice": pairing.repeated,
    "in-order": (2 * Number(pairing.inRuns) + Number(job.field.index < machine.field.index)) / 3,
    "own-names": pairing.ownNames && pairing.jobHeader < 2 / 3,
    "drops-times": Math.min(2, pairing.further),
  });
  return { job: job.field, jobInId: named.inId ?? false, machine: machine.field, step, part, signs };
}

/** The less the headers and the names say, the more regular the rows must be. */
function isPlausible(pairing: Pairing, { fields, size, timed }: Sample): boolean {
  const { machine, step, jobHeader, machineHeader, routed, dense, inRuns, ownNames, times, further } =
    pairing;
  const named = machineHeader > 1 / 2 || pairing.machineNames > 1 / 2;
  const headed = jobHeader > 0 && machineHeader > 0;
  const isMachine = machineTest(fields);
  const ofMachines = times.some(saysTime)
    ? 0
    : count(times, (field) => isMachine(field) || field.label.unit !== undefined);
  if (
    !step &&
    (ofMachines > 1 || (times.some(isMachine) && !times.some(saysTime) && !(headed && routed && !ownNames)))
  )
    return false;
  if (!routed) {
    const plain = machine.worded
      ? machineHeader > 1 / 2 || (named && repeats(machine) && times.some(saysTime))
      : machineHeader === 1 && machine.different > 1 && times.some(saysTime);
    return plain && times.length > 0 && (times.length === 1 || times.every(saysTime));
  }
  if (headed && !ownNames)
    return (
      (step !== undefined || further <= 1) && timed.some((field) => field !== machine.field && field !== step)
    );
  if (times.length === 0) return false;
  if (!machine.worded && machineHeader === 0) {
    const regular = step
      ? size >= SURE_STEPS || says(step.label, "step")
      : size >= SURE_STEPS &&
        pairing.job.worded &&
        dense &&
        inRuns &&
        pairing.repeated === 0 &&
        machine.different * 2 < size &&
        !isMachine(machine.field);
    return regular && further === 0;
  }
  if (step || named) return further <= (ownNames ? 0 : 2);
  return (
    !ownNames && pairing.repeated <= REPEATED_ROWS && (dense || inRuns) && further <= Number(dense && inRuns)
  );
}

/** Its header says that it is the time, and not whose. */
function saysTime({ label, chosen }: Field): boolean {
  return (
    chosen ||
    (!label.trade &&
      (label.meaning === "time" || (label.exact && label.unit !== undefined)) &&
      !/\d/.test(label.text))
  );
}

function combined(a: Labels, b: Labels): Labels {
  return { ...a, ...numbered(a.ids.map((id, row) => id * b.different + b.ids[row])) };
}

/** A row a step, with a column for each machine. */
function tryWithoutMachine(job: Labels, sample: Sample): StepColumns[] | undefined {
  const { fields, timed, plain } = sample;
  const step = job.inId
    ? job.field
    : headedSteps(
        job.field,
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
function headedSteps(job: Field, fields: Field[], { plain }: Sample): Field | undefined {
  const isTask = ({ words }: Label): boolean =>
    job.label.words[0] === "job" && words.some((word) => TASK.test(word));
  const steps = fields.filter(
    ({ label, chosen }) => !chosen && (says(label, "step") || (label.exact && isTask(label))) && !label.unit,
  );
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
    const open =
      hasOtherTimes &&
      timed.includes(field) &&
      !label.meaning &&
      !label.unit &&
      !label.trade &&
      !seriesOf(field.header);
    // A column of numbers or positions can as well count the jobs, which the swapped reading would take for steps.
    const headed =
      ((says(label, "position") || label.meaning === "id") && comesInRuns(job)) ||
      SEQUENCE.test(label.words[0] ?? "");
    return (open || headed) && countsWithin(job, plain(field), label.meaning !== "position");
  });
}

function ascendsWithin({ ids }: Labels, { cells }: Labels): boolean {
  return cells.every(({ amount }, row) => ids[row] !== ids[row - 1] || amount >= cells[row - 1].amount);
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
    const parts = combined(job, filled(field));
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
