// The columns that order a job's rows: the numbers of its steps, and the parts of an order.
import { sortedBy } from "../../../shop/numbers";
import { withRoleOf } from "../../apply/columns";
import { count, most } from "../../cells/patterns";
import { isTime } from "../../cells/values";
import { type Label, says, seriesOf } from "../../words/labels";
import { SEQUENCE, TASK } from "../../words/marks";
import type { Field } from "./fields";
import { combinations, combined, comesInRuns, type Grouped, type StepSample } from "./step-sample";

/** The numbers that a route begins with, and the stride of one that leaves room for later steps. */
const FIRST_STEPS = [0, 1, 5, 10, 100];
const STRIDE = 10;
/** Parts have several rows each, so there are fewer of them than this share of the rows. */
const MOST_PARTS = 0.75;

/** A column that is headed as the step, and holds numbers or a series such as "Op 10", "Op 20". */
export function headedSteps(job: Field, fields: Field[], { plain }: StepSample): Field | undefined {
  const isTask = ({ words }: Label): boolean =>
    job.label.words[0] === "job" && words.some((word) => TASK.test(word));
  const steps = fields.filter(
    ({ label, chosen }) => !chosen && (says(label, "step") || (label.exact && isTask(label))) && !label.unit,
  );
  const isNumbered = (field: Field): boolean => most(plain(field).cells, isTime);
  const isSeries = (field: Field): boolean =>
    plain(field).cells.every(
      ({ text }) => /\d$/.test(text) && seriesOf(text) === seriesOf(plain(field).cells[0].text),
    );
  return withRoleOf(fields, "stepColumn")[0] ?? steps.find(isNumbered) ?? steps.find(isSeries);
}

/** Beside a sequence, an operation's number only says which kind of work it is. */
export function stepsOf(
  job: Grouped,
  headed: Field | undefined,
  fields: Field[],
  sample: StepSample,
): Field | undefined {
  if (job.inId || headed?.chosen) return headed;
  const sequence = countingSteps(job, fields.filter(isSequence), sample);
  const said = [sequence, headed].filter((field) => field !== undefined);
  return (
    finestOf(said, job, sample.plain) ??
    countingSteps(job, fields, sample) ??
    loneSequence(job, fields, sample)
  );
}

/** With one route for all jobs, no number comes again to show that a column counts steps. */
function loneSequence(
  job: Grouped,
  fields: Field[],
  { certain, plain, size }: StepSample,
): Field | undefined {
  return certain && job.different === 1
    ? fields.find((field) => !field.role && isSequence(field) && plain(field).different === size)
    : undefined;
}

/** The column that tells most of a job's rows apart. */
function finestOf(fields: Field[], job: Grouped, plain: StepSample["plain"]): Field | undefined {
  return sortedBy(fields, (field) => -combinations(job, plain(field)))[0];
}

function isSequence({ label }: Field): boolean {
  return label.words.some((word) => SEQUENCE.test(word));
}

function countingSteps(job: Grouped, fields: Field[], { plain, timed }: StepSample): Field | undefined {
  const hasOtherTimes =
    count(timed, (field) => fields.includes(field) && combinations(job, plain(field)) > job.different) > 1;
  const counting = withRoleOf(fields, undefined).filter((field) => {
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
      ((says(label, "position") || label.meaning === "id") && comesInRuns(job)) || isSequence(field);
    return (open || headed) && countsWithin(job, plain(field), label.meaning !== "position");
  });
  return finestOf(counting, job, plain);
}

export function ascendsWithin({ ids }: Grouped, { cells }: Grouped): boolean {
  return cells.every(({ amount }, row) => ids[row] !== ids[row - 1] || amount >= cells[row - 1].amount);
}

/** Steps count 1, 2, 3 or 10, 20, 30 within each job. A number comes again only for the choices of a step. */
function countsWithin(job: Grouped, steps: Grouped, mayRepeat: boolean): boolean {
  const amounts = steps.cells.map(({ amount }) => amount);
  const used = [...new Set(amounts)].sort((a, b) => a - b);
  const even = used.every(
    (step, i) =>
      step === used[0] * (i + 1) ||
      step === i ||
      (step % STRIDE === 0 && used[0] <= STRIDE && step <= 2 * STRIDE * used.length),
  );
  if (!even || !FIRST_STEPS.includes(used[0]) || used.length < 2 || used.length === amounts.length)
    return false;
  if (combinations(job, steps) === amounts.length) return true;
  const follows = (amount: number, row: number): boolean =>
    job.ids[row] === job.ids[row - 1]
      ? [0, 1].includes(used.indexOf(amount) - used.indexOf(amounts[row - 1]))
      : amount === used[0];
  return mayRepeat && job.different > 1 && comesInRuns(job) && amounts.every(follows);
}

/** An order that meets a machine several times may have several parts, each with a route of its own. */
export function findPart(
  job: Grouped,
  machine: Grouped,
  step: Field | undefined,
  fields: Field[],
  sample: StepSample,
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
      parts.different < size * MOST_PARTS &&
      routed &&
      (stepsRepeat || comesInRuns(parts))
    );
  });
}
