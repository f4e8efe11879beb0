// Around a table's jobs stand its capacities, rates and signatures, but so does a job that was added late.
import { askWhether, capital, type Findings } from "../findings";
import { rowKey } from "../cells/keys";
import { readLabel, says } from "../words/labels";
import { amountsOf, count, typical } from "../cells/patterns";
import { FIGURE, labelOf, type Sorting, titleOf } from "./row-sorting";
import { isPlaceholder, isSlip, isTime, type Value } from "../cells/values";
import { isShown, type Strip } from "../cells/view";

/** More rows than this after a gap are a section of jobs. */
const LONGEST_TAIL = 4;
const SAMPLE = 200;
const FIGURE_WORDS = ["total", "summary", "money", "time", "figure", "date", "start"];

export function doubtOuterRows(sorting: Sorting, findings: Findings): void {
  const { body, reasons, isSure, named } = sorting;
  const jobs = body.filter((row) => !reasons.has(row) && row.values.some(isTime));
  if (jobs.length < 3) return;
  const { tail, underTotals } = tailOf(jobs, sorting);
  const above = jobs.slice(0, Math.min(jobs.length - tail.length, SAMPLE));
  const usual = typical(jobs.slice(0, SAMPLE).flatMap(({ values }) => amountsOf(values)));

  const doubt = (row: Strip): string | undefined => {
    const amounts = amountsOf(row.values);
    if (underTotals && tail.includes(row)) return "stands under the totals";
    if (named && amounts.length > 1 && new Set(amounts).size === 1 && amounts[0] > 6 * usual)
      return "has one large number for every machine";
    if (tail.includes(row) && amounts.length === 1 && above.every(({ values }) => count(values, isTime) > 1))
      return "stands apart and has just one number";
    return says(readLabel(labelOf(row)), "setup") ? "could hold the machines' set-up times" : undefined;
  };

  for (const row of new Set([...tail, jobs.at(-1)!, jobs[0]])) {
    if (isSure(row) || !isShown(row)) continue;
    const cause = doubt(row);
    const label = readLabel(labelOf(row));
    const namesFigure = label.unit !== undefined || FIGURE_WORDS.includes(label.meaning ?? "");
    const title = capital(titleOf(row));
    if (namesFigure && (cause || (tail.includes(row) && label.exact))) reasons.set(row, FIGURE);
    else if (cause) askWhether(findings, { cause: `${title} ${cause}.`, key: rowKey(row), kind: "job" });
    else if (tail.includes(row) && tail.length < Math.min(3, above.length))
      findings.notes.push(`${title} stands apart, and was read as a job.`);
  }
}

/** The few rows after the jobs' only break. A table with several breaks is in sections, and has no tail. */
function tailOf(jobs: Strip[], { body, reasons }: Sorting): { tail: Strip[]; underTotals: boolean } {
  const isFigure = (row: Strip): boolean => reasons.get(row) === FIGURE;
  const first = body.indexOf(jobs[0]);
  const breaks = [...body.keys()].filter(
    (i) => i > first && !reasons.has(body[i]) && (body[i].afterGap || isFigure(body[i - 1])),
  );
  const rest = breaks.length === 1 ? body.slice(breaks[0]) : [];
  const tail = rest.filter((row) => !reasons.has(row) && row.values.some(isTime));
  if (tail.length === 0 || tail.length > LONGEST_TAIL) return { tail: [], underTotals: false };
  return { tail, underTotals: isFigure(body[breaks[0] - 1]) && !rest.some(isFigure) };
}

/** Who drew up the table, and when. */
export function leaveOutFooter({ body, reasons }: Sorting): void {
  const meantAsTime = (value: Value): boolean =>
    isTime(value) || isSlip(value) || isPlaceholder(value) || value.kind === "error";
  const last = body.findLastIndex(({ values }) => values.some(meantAsTime));
  const gap = body.findIndex((row, i) => i > last && row.afterGap);
  for (const row of gap < 0 ? [] : body.slice(gap)) if (!reasons.has(row)) reasons.set(row, "a remark");
}
