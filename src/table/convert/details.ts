// Columns that decide nothing, but tell people which job is meant: customer, product, quantity.
import type { Reason } from "../../messages/catalog/reasons";
import type { Detail } from "../../shop/problem";
import { isGiven, nameCell } from "../cells/values";
import type { Field } from "../columns/fields";
import type { DraftJob } from "../steps/draft";

const DESCRIBING: (Reason | undefined)[] = ["text", "quantity", "codes", "before-names", "no-changeovers"];

/** More would not fit across a page. */
const MOST_DETAILS = 4;

/** A quantity is always among them. A column that differs between a job's steps says nothing of the job. */
export function readDetails(fields: Field[], jobs: DraftJob[]): Detail[] {
  const found = fields.flatMap((field) => {
    const { role, reason, header, values } = field;
    if (!header || !(role === "quantity" || (role === "ignore" && DESCRIBING.includes(reason)))) return [];
    const given = jobs.map(({ rows }) => rows.map((row) => values[row]).filter(isGiven));
    const agree = given.every((own) => own.every(({ text }) => text === own[0].text));
    const dated = given.some(([value]) => value?.kind === "date");
    if (!agree || dated || given.every((own) => own.length === 0)) return [];
    const cells = given.map(([value]) => (value ? nameCell(value.text, value) : ""));
    return { header, cells, counts: role === "quantity" || reason === "quantity" };
  });
  const kept = [...found].sort((a, b) => Number(b.counts) - Number(a.counts)).slice(0, MOST_DETAILS);
  return found.filter((detail) => kept.includes(detail)).map(({ header, cells }) => ({ header, cells }));
}
