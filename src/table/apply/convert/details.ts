// Columns that decide nothing, but tell people which job is meant: customer, product, quantity.
import type { Detail, Problem } from "../../../shop/problem";
import { isGiven, isWord, nameCell } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import { readLabel } from "../../words/labels";
import { type Column, withRoleOf } from "../columns";
import type { Draft, DraftJob } from "../steps/draft";

/** More would not fit across a page. */
const MOST_DETAILS = 4;

/** A quantity is always among them. A column that differs between a job's steps says nothing of the job. */
export function readDetails(columns: Column[], jobs: DraftJob[]): Detail[] {
  const found = columns.flatMap(({ role, header, values }) => {
    if (!header || !["quantity", "detail", "condition"].includes(role)) return [];
    const given = jobs.map(({ rows }) => rows.map((row) => values[row]).filter(isGiven));
    const agree = given.every((own) => own.every(({ text }) => text === own[0].text));
    const dated = given.some(([value]) => value?.kind === "date");
    const isFigure = role === "condition" && !given.some(([value]) => value && isWord(value));
    if (!agree || dated || isFigure || given.every((own) => own.length === 0)) return [];
    const cells = given.map(([value]) => (value ? nameCell(value.text, value) : ""));
    return { header, cells, counts: role === "quantity" || readLabel(header).meaning === "quantity" };
  });
  const kept = [...found].sort((a, b) => Number(b.counts) - Number(a.counts)).slice(0, MOST_DETAILS);
  return found.filter((detail) => kept.includes(detail)).map(({ header, cells }) => ({ header, cells }));
}

export function noteDetailsLeftOut({ columns }: Draft, { details = [] }: Problem, findings: Findings): void {
  const left = withRoleOf(columns, "detail").filter(
    ({ header, values }) => values.some(isGiven) && !details.some((kept) => kept.header === header),
  );
  if (left.length > 0)
    tell(findings, "details-left-out", { titles: left.map(({ title }) => title), most: MOST_DETAILS });
}
