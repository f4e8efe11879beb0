// The shape of an ERP export: a row a step.
import type { Reason } from "../../../messages/catalog/reasons";
import { foldText } from "../../../shop/fold-text";
import { splitId } from "../../apply/rows/job-names";
import { filledDown, stepRows } from "../../apply/rows/step-rows";
import { namesRow } from "../../cells/keys";
import { isTime } from "../../cells/values";
import { isShown, type Strip } from "../../cells/view";
import type { Findings } from "../../findings";
import { isSetup, says } from "../../words/labels";
import { COUNTS } from "../../words/marks";
import { type Field, ignoredRows, leftOut, takeRows, type Verdict } from "../columns/fields";
import { machineTest } from "../columns/header-and-cells";
import { castAround } from "../columns/roles";
import { chooseTimes, couldBeTimes } from "../columns/step-times";
import type { Headed, Interpretation } from "../scoring/candidate";
import type { StepColumns } from "../scoring/step-signs";

/** `fields` has the columns that `columns` names. */
export function readByStep(
  table: Headed,
  fields: Field[],
  columns: StepColumns,
  findings: Findings,
): Interpretation {
  const { header } = table;
  const { job, machine, step, part } = columns;
  const ignored = ignoredRows(fields, findings);
  const reasons = new Map(
    header.body.filter((row) => namesRow(ignored, row)).map((row): [Strip, Reason] => [row, "chosen"]),
  );
  const body = header.body.filter((row) => !reasons.has(row));
  const { steps } = stepRows(body, header.rows, { job: job.index, marks: (machine ?? step!).index });
  takeRows(fields, steps);
  const own = filledDown(job.all).map(({ text }) => (columns.jobInId ? (splitId(text)?.[1] ?? text) : text));
  const parts = part && filledDown(part.all);
  const names = own
    .map((name, row) => `${name} ${parts?.[row].text}`)
    .filter((_, row) => isShown(steps[row]));

  const times = castStepColumns(table, fields, columns, names, findings);
  for (const field of machine && times.length > 1 ? times : []) field.addsSetup = isSetup(field);
  if (columns.jobInId) job.holds = "ids";
  if (machine && says(machine.label, "step") && machine.values.every(isTime)) machine.holds = "steps";
  for (const index of table.fromZero ?? []) fields[index].fromZero = true;
  return { fields, header, findings, reasons };
}

/** Gives every column its role, and returns those of times. */
function castStepColumns(
  table: Headed,
  fields: Field[],
  columns: StepColumns,
  jobs: string[],
  findings: Findings,
): Field[] {
  const { job, machine, step, part } = columns;
  const headed = (field: Field, otherwise: Reason): Reason =>
    field.label.exact && field.label.meaning ? "header" : otherwise;
  const verdicts = new Map<Field, Verdict>();
  if (step) verdicts.set(step, { role: "stepColumn", reason: headed(step, "counts-steps") });
  if (machine) verdicts.set(machine, { role: "machineColumn", reason: headed(machine, "shared-names") });
  if (part) verdicts.set(part, leftOut("tells-parts"));
  verdicts.set(job, {
    role: "names",
    reason: columns.jobInId ? "names-in-ids" : headed(job, "names-repeat"),
  });
  const counts = fields.find(
    (field) => !verdicts.has(field) && COUNTS.test(foldText(field.header)) && field.values.some(isTime),
  );
  if (counts && machine && !findings.options.counts)
    verdicts.set(counts, { role: "counts", reason: "header" });

  const open = fields.filter((field) => !verdicts.has(field));
  const sameJob = jobs.map((name, row) => name === jobs[row - 1]);
  const times = machine
    ? chooseTimes(open, fields, sameJob, findings)
    : open.filter(
        (field) =>
          isShown(field.strip) &&
          (couldBeTimes(field, fields) || machineTest(fields)(field)) &&
          field.label.meaning !== "total",
      );
  for (const field of times) verdicts.set(field, { role: "machine", reason: "holds-times" });
  castAround(fields, [...verdicts], table);
  return times;
}
