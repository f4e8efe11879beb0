// Warnings about columns that are left out, though they may bear on the plan.
import { message } from "../../../messages/catalog";
import type { Bearing } from "../../../messages/catalog/columns";
import type { Reason } from "../../../messages/catalog/reasons";
import { foldText } from "../../../shop/fold-text";
import { columnsOf, withRoleOf } from "../../apply/columns";
import { holdsPriorities, isQuantity } from "../../apply/convert/job-numbers";
import type { Found } from "../../apply/find/find-tables";
import { distinct, isSerial, most } from "../../cells/patterns";
import { isGiven, isTime } from "../../cells/values";
import { answer, type Findings, offer } from "../../findings";
import { type ColumnMapping, idOf } from "../../mapping/format";
import { readLabel } from "../../words/labels";
import { VOID_CELL, VOID_HEADER } from "../../words/marks";
import { holding } from "../evidence";
import type { Field } from "./fields";
import { meaningOfHeader } from "./header-and-cells";
import { couldBeTimes, isPlanned } from "./step-times";
import { mixesUnits } from "./unit-columns";

type Unused = Pick<Field, "role" | "reason" | "label" | "values" | "title" | "key">;

/** The roles that a column which is left out may be meant for, with the warning and its two mends. */
const UNAPPLIED = [
  {
    role: "quantity",
    words: ["quantity-not-applied", "times-are-per-piece", "times-are-per-job"],
    fits: (field: Unused, fields: Unused[]) =>
      (field.reason === "quantity" || couldBeTheLot(field, fields)) &&
      field.values.some((value) => isQuantity(value) && value.amount !== 1),
  },
  {
    role: "due",
    words: ["dates-not-applied", "they-are-due-dates", "without-it"],
    fits: ({ reason, label }: Unused) => reason === "dates" && !label.meaning,
  },
  {
    role: "importance",
    words: ["priorities-not-applied", "rank-them", "without-it"],
    fits: (field: Unused) =>
      field.reason === "text" && field.label.meaning === "priority" && holdsPriorities(field),
  },
] as const;

/** Times per piece call for a quantity, which may stand under "Lot" or "Batch". */
function couldBeTheLot({ reason, label }: Unused, fields: Unused[]): boolean {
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

/** Accepting a mapping answers none of these, so they go on until the planner says what the column is. */
export function warnOfStillUnapplied({ tables }: Found, findings: Findings): void {
  const isOpen = ({ chosen, role }: ColumnMapping): boolean =>
    !chosen && (role === "ignore" || role === "detail");
  const joined = tables.filter(({ mapped }) => mapped.kind !== "unused" && mapped.kind !== "machines");
  if (!joined.some(({ mapped }) => mapped.columns.some(isOpen))) return;
  const columns = joined
    .flatMap((table) => columnsOf(table, table.body.slice(0, SAMPLE)))
    .map((column) => {
      const label = readLabel(column.header);
      const isLeft =
        isOpen(column.mapped) && !column.mapped.matches && !column.table.added?.includes(idOf(column.mapped));
      const [reason] = holding<Reason>({
        quantity: label.meaning === "quantity" && !label.rate,
        dates: most(column.values.filter(isGiven), ({ kind }) => kind === "date"),
        text: true,
      });
      return { ...column, label, reason: isLeft ? reason : undefined };
    });
  warnOfUnapplied(
    columns,
    columns.filter(({ reason }) => reason),
    findings,
  );
}

const SAMPLE = 1000;

function warnOfUnapplied<Some extends Unused>(fields: Some[], left: Some[], findings: Findings): Some[] {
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
