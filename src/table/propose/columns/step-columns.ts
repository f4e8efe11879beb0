// Which columns of a list of steps could be its job, its machine and its step, and what speaks for each choice.
import { sortedBy } from "../../../shop/numbers";
import { MAX_JOBS, MAX_WORKSHOP_MACHINES } from "../../../shop/problem";
import { withRoleOf } from "../../apply/columns";
import { splitId } from "../../apply/rows/job-names";
import { withGroupNames } from "../../apply/rows/step-rows";
import { count, groupBy } from "../../cells/patterns";
import { isFilled, isTime, type Value } from "../../cells/values";
import type { Strip } from "../../cells/view";
import { readLabel, says } from "../../words/labels";
import { areMachines } from "../../words/spelling";
import { type StepColumns, tryPair, tryWithoutMachine } from "../scoring/step-signs";
import { scoreOf, WORTH_WEIGHING } from "../scoring/weights";
import { type Field, takeRows } from "./fields";
import { meaningOfHeader } from "./header-and-cells";
import {
  combinations,
  comesInRuns,
  type Grouped,
  groupedOf,
  headsJobs,
  headsMachines,
  isCoded,
  repeats,
  sampleOf,
  type StepSample,
  SURE,
  SURE_ROWS,
} from "./step-sample";

/** An export sorted by machine shows its second machine only after all the jobs. */
const SAMPLE = MAX_JOBS + 1000;
/** A wider table is a table of machines. */
const MOST_COLUMNS = 60;
/** So many of the likeliest columns are tried as the job, and as the machine. */
const MOST_TRIED = 5;
const ENDS_AS_A_STEP = /[-_./ \d](o|op|step)[-_ ]?\d+$/i;
/** A job, a machine and a time. */
const FEWEST_COLUMNS = 3;

/** The likeliest choice. After it the same with job and machine swapped, if only habit tells the two apart. */
export function findStepColumns(fields: Field[], body: Strip[], certain: boolean): StepColumns[] {
  if (fields.length > MOST_COLUMNS && !certain) return [];
  const rows = withGroupNames(body.slice(0, SAMPLE)).filter(
    ({ values }) => values.some(isTime) && count(values, isFilled) > 1,
  );
  if (fields.length < FEWEST_COLUMNS || rows.length === 0) return [];
  takeRows(fields, rows);
  const sample = sampleOf(fields, rows.length, certain);
  const machines = machineOptions(sample);
  const found = jobOptions(sample)
    .flatMap((job) => [
      ...machines.filter(({ field }) => field !== job.field).map((machine) => tryPair(job, machine, sample)),
      ...(tryWithoutMachine(job, sample) ?? []),
    ])
    // These signs tell one list of steps from another, but fit a row a job just as well.
    .filter(
      ({ signs }) =>
        certain ||
        scoreOf(signs, "job-header", "job-details", "full-routes", "no-times", "guessed-jobs") >=
          WORTH_WEIGHING,
    );
  const [best] = sortedBy(found, ({ signs }) => -scoreOf(signs));
  const beyondHabit = ({ signs }: StepColumns): number =>
    scoreOf(signs, "rows-together", "job-first", "guessed-jobs");
  const swapped = found.filter(
    (other) =>
      other.job === best.machine &&
      other.machine === best.job &&
      beyondHabit(other) === beyondHabit(best) &&
      sample.filled(best.job).different < sample.plain(other.job).different,
  );
  return best ? [best, ...swapped.slice(0, 1).map((other) => ({ ...other, signs: best.signs }))] : [];
}

function isWhole({ cells, field: { label } }: Grouped): boolean {
  return (
    !label.trade && !label.unit && label.meaning !== "time" && cells.every(({ text }) => /^\d+$/.test(text))
  );
}

/** 1, 1, 1, 2, 2, 3, … */
function countsOn({ cells }: Grouped): boolean {
  return (
    cells.length >= SURE_ROWS &&
    cells.every(({ amount }, row) => row === 0 || [0, 1].includes(amount - cells[row - 1].amount))
  );
}

function jobOptions({ fields, filled, plain }: StepSample): Grouped[] {
  const chosen = withRoleOf(fields, "names");
  const open =
    chosen.length > 0
      ? chosen
      : withRoleOf(fields, undefined).filter((field) => plain(field).cells.some(isFilled));
  const whole = open.map(filled).filter((labels) => {
    const { field, cells, worded } = labels;
    if (field.chosen) return true;
    // A lone "Machine" down the side is a title.
    const titled = says(readLabel(cells[0].text), "machine", "time");
    if (titled && (headsJobs(field) === 0 || labels.different === 1)) return false;
    if (field.label.exact && headsJobs(field) > 0) return true;
    if (headsJobs(field) === 0 && (meaningOfHeader(field.label) || !isFilled(cells[0]))) return false;
    const coded =
      isWhole(labels) &&
      (headsJobs(field) > 0 ||
        isCoded(labels) ||
        (field.index === 0 ? comesInRuns(labels) : countsOn(labels)));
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
    return stems ? [{ ...groupedOf(field, stems), inId: true }] : [];
  });
  // A serial number gives way to names that group the rows alike.
  const givesWay = (ids: Grouped): boolean =>
    says(ids.field.label, "id") &&
    !ids.field.chosen &&
    whole.some(
      (names) =>
        names.worded &&
        !ids.worded &&
        names.different === ids.different &&
        combinations(names, ids) === ids.different &&
        repeats(names),
    );
  const others = whole.filter((option) => option.field !== inId?.field && !givesWay(option));
  return [
    ...sortedBy(others, ({ field }) => -headsJobs(field)).slice(0, MOST_TRIED),
    ...(inId ? [inId] : []),
  ];
}

function machineOptions({ fields, plain }: StepSample): Grouped[] {
  const chosen = withRoleOf(fields, "machineColumn");
  const open = withRoleOf(fields, undefined)
    .map(plain)
    .filter((labels) => {
      const { field, cells, worded, different } = labels;
      if (headsMachines(labels) > 0) return cells.some(isFilled);
      const meaning = meaningOfHeader(field.label);
      if (
        (meaning && (meaning !== "id" || field.label.exact)) ||
        !cells.every(isFilled) ||
        different > MAX_WORKSHOP_MACHINES
      )
        return false;
      return worded ? repeats(labels) || areMachines(cells) : repeats(labels) && isWhole(labels);
    });
  return chosen.length > 0
    ? chosen.map(plain)
    : sortedBy(
        open,
        (labels) => -Math.max(headsMachines(labels), (SURE.faintly / 2) * Number(labels.worded)),
      ).slice(0, MOST_TRIED);
}

/** The jobs of ids such as "A_O1", "A_O2" and "B_O1", if each job's numbers begin afresh. */
function jobsInIds(ids: Value[]): Value[] | undefined {
  const parts = ids.map(({ text }) => splitId(text));
  if (!parts.every((found) => found !== null)) return undefined;
  const byJob = groupBy(parts.map(([, job]) => job)).map(
    (rows) => new Set(rows.map((row) => Number(parts[row][2]))),
  );
  const firsts = new Set(byJob.map((steps) => [...steps].reduce((a, b) => Math.min(a, b))));
  const counting = byJob.length > 1 && firsts.size === 1 && byJob.some(({ size }) => size > 1);
  return counting ? ids.map((cell, row) => ({ ...cell, text: parts[row][1] })) : undefined;
}
