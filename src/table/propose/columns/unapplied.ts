// Warnings about columns that are left out, though they may bear on the plan.
import { message } from "../../../messages/catalog";
import type { Bearing } from "../../../messages/catalog/columns";
import { foldText } from "../../../shop/fold-text";
import { withRoleOf } from "../../apply/columns";
import { holdsPriorities, isQuantity } from "../../apply/convert/job-numbers";
import { distinct, isSerial } from "../../cells/patterns";
import { isTime } from "../../cells/values";
import { answer, type Findings, offer } from "../../findings";
import { VOID_CELL, VOID_HEADER } from "../../words/marks";
import { holding } from "../evidence";
import type { Field } from "./fields";
import { meaningOfHeader } from "./header-and-cells";
import { couldBeTimes, isPlanned } from "./step-times";
import { mixesUnits } from "./unit-columns";

/** The roles that a column which is left out may be meant for, with the warning and its two mends. */
const UNAPPLIED = [
  {
    role: "quantity",
    words: ["quantity-not-applied", "times-are-per-piece", "times-are-per-job"],
    fits: (field: Field, fields: Field[]) =>
      (field.reason === "quantity" || couldBeTheLot(field, fields)) &&
      field.values.some((value) => isQuantity(value) && value.amount !== 1),
  },
  {
    role: "due",
    words: ["dates-not-applied", "they-are-due-dates", "without-it"],
    fits: ({ reason, label }: Field) => reason === "dates" && !label.meaning,
  },
  {
    role: "importance",
    words: ["priorities-not-applied", "rank-them", "without-it"],
    fits: (field: Field) =>
      field.reason === "text" && field.label.meaning === "priority" && holdsPriorities(field),
  },
] as const;

/** Times per piece call for a quantity, which may stand under "Lot" or "Batch". */
function couldBeTheLot({ reason, label }: Field, fields: Field[]): boolean {
  return (
    reason === "not-times" &&
    label.meaning === "job" &&
    fields.some(({ role, label }) => role === "machine" && label.perPiece) &&
    !fields.some(({ reason }) => reason === "quantity")
  );
}

/** What a column that is left out may say that would change the plan. */
function bearingOf(field: Field, fields: Field[]): Bearing | undefined {
  const { header, values, reason, label } = field;
  if (field.chosen || distinct(values) < 2 || reason === "dates") return undefined;
  return holding<Bearing>({
    void: VOID_HEADER.test(foldText(header)) || values.some(({ text }) => VOID_CELL.test(text)),
    units: reason === "text" && mixesUnits(field),
    // With a row a job, such a column is a machine, and has its own doubts.
    numbers:
      reason === "not-times" &&
      withRoleOf(fields, "machineColumn").length > 0 &&
      !fields.some(({ role, chosen }) => role === "machine" && chosen) &&
      couldBeTimes(field, fields) &&
      isPlanned(field) &&
      label.meaning !== "total" &&
      !isSerial(values) &&
      values.some(({ text }) => /^\d{1,3}\b/.test(text)),
  })[0];
}

/** Returns the columns whose warning says all that a note would. */
export function warnOfColumns(fields: Field[], left: Field[], findings: Findings): Field[] {
  const warned = [...warnOfUnapplied(fields, left, findings), ...warnOfRivals(fields, left, findings)];
  for (const field of left) {
    const { title, key } = field;
    const bearing = !warned.includes(field) && bearingOf(field, fields);
    if (bearing)
      offer(findings, message("could-matter", { title, bearing }), "ignore", [
        answer("without-it", { title }, { ignore: [...findings.options.ignore, key] }),
      ]);
  }
  return warned;
}

function warnOfUnapplied(fields: Field[], left: Field[], findings: Findings): Field[] {
  return UNAPPLIED.filter(({ role }) => withRoleOf(fields, role).length === 0).flatMap(
    ({ role, words: [warning, apply, leave], fits }) =>
      left
        .filter((field) => fits(field, fields))
        .map((field) => {
          const { title, key } = field;
          offer(findings, message(warning, { title, key }), role, [
            answer(apply, {}, { [role]: key }),
            answer(leave, { title }, { ignore: [...findings.options.ignore, key] }),
          ]);
          return field;
        }),
  );
}

/** Of several columns with such a header the first is taken, which may be the original date and not the revised one. */
function warnOfRivals(fields: Field[], left: Field[], findings: Findings): Field[] {
  return (["due", "release"] as const).flatMap((role) => {
    const [own] = withRoleOf(fields, role);
    if (!own || own.chosen) return [];
    const rivals = left.filter(
      ({ label, reason, values }) =>
        reason === "not-times" &&
        meaningOfHeader(label) === role &&
        values.some(
          (value, row) => (isTime(value) || value.kind === "date") && value.text !== own.values[row].text,
        ),
    );
    if (rivals.length > 0)
      offer(
        findings,
        message("rival-dates", { role, title: own.title, others: rivals.map(({ title }) => title) }),
        role,
        [own, ...rivals].map(({ title, key }) => answer("this-column", { title }, { [role]: key })),
      );
    return rivals;
  });
}
