// What speaks for one column as the job and another as the machine.
import { count, isSerial } from "../../cells/patterns";
import { isSetup, says } from "../../words/labels";
import { machineShare } from "../../words/spelling";
import type { Field } from "../columns/fields";
import { machineTest } from "../columns/header-and-cells";
import { ascendsWithin, findPart, headedSteps, stepsOf } from "../columns/step-numbers";
import {
  combinations,
  combined,
  comesInRuns,
  type Grouped,
  headsJobs,
  headsMachines,
  isCoded,
  repeats,
  type StepSample,
  SURE,
  SURE_ROWS,
} from "../columns/step-sample";
import { isPlanned } from "../columns/step-times";
import { type Sign, signsOf } from "./weights";

/** A job may come back to a machine. Where nothing says that these are machines, that counts this many times against. */
const UNEXPLAINED_RETURN = 5;
/** Further columns beside the time count up to this many, where the steps are numbered. */
const MOST_FURTHER = 3;
/** Where the steps are a guess too, and may number the first column, guessed jobs count this many times against. */
const GUESSED_TWICE = 5;
const NUMBERED_JOB = /^j(ob)?[ _-]?\d/i;
/** Jobs that are all named as machines count this much against, even if the machines are too. */
const ALL_TRADES = 0.75;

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

export function tryPair(named: Grouped, machine: Grouped, sample: StepSample): StepColumns {
  const { fields, size, plain } = sample;
  const others = fields.filter((field) => field !== named.field && field !== machine.field);
  const headedStep = named.inId ? named.field : headedSteps(named.field, others, sample);
  const part = findPart(named, machine, headedStep, others, sample);
  const job = part ? combined(named, sample.filled(part)) : named;
  // Step numbers that stand in for machines need no unknown column to count them.
  const stepsAreMachines = !machine.worded && says(machine.field.label, "step");
  const step = stepsOf(
    job,
    headedStep,
    others.filter((field) => field !== part && (field.label.meaning || !stepsAreMachines)),
    sample,
  );

  const visits = combined(job, machine);
  const routed = visits.different > job.different;
  const variesInJob = (field: Field): boolean => combinations(plain(field), job) > job.different;
  const numbers = sample.timed.filter((field) => others.includes(field) && field !== step && field !== part);
  const times = numbers
    .filter((field) => isPlanned(field) && !isSetup(field) && field.label.meaning !== "total")
    .filter((field) => !routed || saysTime(field) || variesInJob(field));
  const unexplained = times.some(saysTime) ? [] : times;
  const isMachine = machineTest(fields);

  const jobHeader = Math.max(headsJobs(job.field), SURE.hinted * Number(areNumberedJobs(job)));
  const machineHeader = headsMachines(machine);
  const machineNames = machineShare(machine.cells);
  const jobNames = machineShare(job.cells);
  const saidToBeMachines =
    Math.max(machineHeader, machineNames) > SURE.perhaps || jobHeader * machineHeader > 0;
  const bare = !machine.worded && machineHeader === 0 && !isCoded(machine);
  const few = size < SURE_ROWS || (!step && machine.different * 2 >= size);
  const plainlyMachines =
    machineHeader > SURE.perhaps
      ? machine.worded || (machine.different > 1 && times.some(saysTime))
      : repeats(machine);
  const counted = step !== undefined && routed && combinations(job, plain(step)) > job.different;
  const inOrder =
    counted &&
    size >= SURE_ROWS &&
    (step === headedStep || (ascendsWithin(job, plain(step)) && (!bare || comesInRuns(job))));
  // Jobs mostly come first, and it is they that further columns describe.
  const describesMachines = (field: Field): boolean =>
    field !== step && plain(field).different > 1 && combinations(plain(field), machine) === machine.different;
  const guessed =
    jobHeader === 0 &&
    !saidToBeMachines &&
    (fields.slice(0, job.field.index).some((field) => !isSerial(plain(field).cells)) ||
      others.some((field) => plain(field).worded && describesMachines(field)));
  // Guessed steps explain no return to a machine if they may count by chance, or may as well be the jobs.
  const explainsReturns =
    step &&
    (step === headedStep ||
      saidToBeMachines ||
      (size >= SURE_ROWS && !(guessed && step.index === 0 && comesInRuns(plain(step)))));
  const repeated = 1 - (explainsReturns ? combinations(visits, plain(step)) : visits.different) / size;
  const isOwnNames = (field: Field): boolean =>
    plain(field).different === size &&
    (!isSerial(plain(field).cells) || (says(field.label, "job") && !saidToBeMachines)) &&
    (jobHeader > 0
      ? says(field.label, "job") && !says(job.field.label, "job")
      : headsJobs(field) > 0 || (plain(field).worded && field.index < job.field.index));
  const isDetail = (field: Field): boolean => plain(field).different > 1 && !variesInJob(field);

  const signs = signsOf({
    "job-header": jobHeader,
    "machine-header": machineHeader,
    "machine-names": machineNames,
    "steps-count": (Number(counted) + Number(inOrder)) / 2,
    "shared-machines":
      routed &&
      (machine.different < visits.different || (job.different === 1 && repeated === 0)) &&
      visits.different * 2 >= job.different * machine.different,
    "full-routes":
      size >= SURE_ROWS && visits.different === size && size === job.different * machine.different,
    "rows-together": comesInRuns(job),
    "job-first": job.field.index < machine.field.index,
    "job-details": routed && others.some(isDetail),

    "no-times": (jobHeader * machineHeader > 0 ? numbers : times).length === 0,
    "jobs-like-machines":
      jobHeader === 0 &&
      Math.max(
        Number(areNumberedJobs(machine)),
        jobNames - machineNames,
        ALL_TRADES * Number(jobNames === 1 && job.different > 2),
      ),
    "drops-machines":
      !saidToBeMachines && others.some((field) => headsMachines(plain(field)) === SURE.certain),
    "drops-jobs":
      jobHeader < SURE.perhaps &&
      !saidToBeMachines &&
      others.some((field) => headsJobs(field) > SURE.perhaps && repeats(plain(field)) && variesInJob(field)),
    "steps-for-machines":
      stepsAreMachines &&
      !job.field.chosen &&
      others.some(({ label, chosen }) => !chosen && says(label, "machine")),
    "guessed-jobs": guessed && (step && step !== headedStep && machine.field.index === 0 ? GUESSED_TWICE : 1),
    "guessed-choices":
      step && machineHeader === 0 && !saidToBeMachines && combinations(job, plain(step)) < visits.different,
    "bare-machines": bare,
    "few-rows": routed ? bare && few : !plainlyMachines,
    "machine-columns":
      !step &&
      count(
        unexplained,
        (field) => isMachine(field) || (unexplained.length > 1 && Boolean(field.label.unit ?? field.group)),
      ) + Number(bare && isMachine(machine.field)),
    "single-steps": !routed && !part,
    "same-step-twice":
      repeated *
      (saidToBeMachines || (explainsReturns && movesOn(machine, plain(step))) ? 1 : UNEXPLAINED_RETURN),
    "own-names":
      !headedStep &&
      (jobHeader < SURE.likely || !saidToBeMachines) &&
      [...others, ...(machineHeader === 0 && job.different > 1 ? [machine.field] : [])].some(isOwnNames),
    "drops-times": Math.min(step ? MOST_FURTHER : Infinity, Math.max(0, unexplained.length - 1)),
  });
  return { job: job.field, jobInId: named.inId ?? false, machine: machine.field, step, part, signs };
}

/** A next step is on another machine at least once, while a job's material stays the same. */
function movesOn({ ids }: Grouped, { cells }: Grouped): boolean {
  return cells.some(
    ({ amount }, row) => row > 0 && !(amount <= cells[row - 1].amount) && ids[row] !== ids[row - 1],
  );
}

function areNumberedJobs({ cells }: Grouped): boolean {
  return cells.every(({ text }) => NUMBERED_JOB.test(text));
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

/** A row a step, with a column for each machine. */
export function tryWithoutMachine(job: Grouped, sample: StepSample): StepColumns[] | undefined {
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
  const named = fields.some((field) => field !== step && headsMachines(plain(field)) > SURE.perhaps);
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
  const signs = signsOf({ "job-header": headsJobs(job.field), "steps-count": 1, "headers-fit": 1 });
  return [{ job: job.field, jobInId: job.inId ?? false, step, signs }];
}
