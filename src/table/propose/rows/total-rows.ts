// Rows that are worked out from the jobs: totals, subtotals and averages.
import { foldText } from "../../../shop/fold-text";
import { labelOf, titleOf } from "../../apply/rows/matching";
import { rowKey } from "../../cells/keys";
import { count } from "../../cells/patterns";
import { RunningSum, sizesOf, sumOf } from "../../cells/sums";
import { isFilled, isTime } from "../../cells/values";
import { isShown, type Strip } from "../../cells/view";
import { doubtJob, type Findings } from "../../findings";
import { readLabel } from "../../words/labels";
import { strongest } from "../evidence";
import type { Sorting } from "./row-sorting";

/** Averages and the like are among this many last rows. */
const SUMMARY_ROWS = 6;
/**
 * The additions that a row must get right to be a total. The less its label sets it apart from the jobs, the more:
 * among named jobs, few or many; among unnamed ones; as their last row; and with a label unlike theirs.
 */
const SURE_SUM = { "few-named": 6, named: 4, amid: 4, last: 3, "stands-out": 1 };
/** With fewer, but so many, it is asked about. An average needs as many as a named job. */
const LIKELY_SUM = 3;
const MINUTES_AN_HOUR = 60;

/** How well a row matches a sum of `lines` jobs, and whether it ends the table or a section. */
interface Match {
  evidence: number;
  lines: number;
  last: boolean;
}

/** Totals of all jobs above, of those since the last total or gap, of the visible ones, or of all below. */
export function findTotalRows(sorting: Sorting, findings: Findings): void {
  const { body, reasons, isSure } = sorting;
  const sizes = body.map(({ values }) => sizesOf(values));
  const jobsAmong = (from: number, to: number): number[][] =>
    sizes.slice(from, to).filter((_, i) => !reasons.has(body[from + i]));
  const [all, visible] = [new RunningSum(), new RunningSum()];
  let [sinceTotal, sinceGap] = [new RunningSum(), new RunningSum()];

  body.forEach((row, i) => {
    if (!reasons.has(row) && all.lines > 0 && !isSure(row)) {
      const sums = [all, ...[sinceTotal, sinceGap, visible].filter(({ lines }) => lines < all.lines)];
      const evidence = Math.max(
        ...sums.map((sum) => (sum.couldMatch(sizes[i]) ? sum.evidence(sizes[i]) : -1)),
      );
      const next = body.at(i + 1);
      const last = !next || next.afterGap || reasons.has(next);
      if (evidence >= 0) judge(row, { evidence, lines: all.lines, last }, sorting, findings);
      else if (i >= body.length - SUMMARY_ROWS && isSummary(row, jobsAmong(0, i), all))
        reasons.set(row, "figure");
      // Due dates and the like beside the times have no totals, and may outnumber them.
      else if (!next && all.hasNoGaps() && all.isMatchedBy(sizes[i]))
        judge(row, { evidence: Number(all.lines > 1), lines: all.lines, last }, sorting, findings);
    }
    if (row.afterGap || reasons.has(row)) sinceGap = new RunningSum();
    if (reasons.get(row) === "figure") sinceTotal = new RunningSum();
    // A job that the planner leaves out is still part of the totals.
    if (reasons.has(row) && reasons.get(row) !== "chosen") return;
    for (const sum of [all, sinceTotal, sinceGap, ...(row.hidden ? [] : [visible])]) sum.add(sizes[i]);
  });

  const first = body.findIndex((row) => !reasons.has(row));
  if (first < 0 || isSure(body[first])) return;
  const below = sumOf(jobsAmong(first + 1, body.length));
  const evidence = below.evidence(sizes[first]);
  if (evidence >= LIKELY_SUM)
    judge(body[first], { evidence, lines: below.lines, last: false }, sorting, findings);
}

function judge(row: Strip, match: Match, sorting: Sorting, findings: Findings): void {
  const { evidence, last } = match;
  const several = count(row.values, isTime) > 1;
  const unclear = evidence + Number(last && several && sorting.named) >= LIKELY_SUM && (last || several);
  const doubted = { title: titleOf(row), key: rowKey(row), doubt: "sum" } as const;
  if (isSurelyTotal(row, match, sorting)) sorting.reasons.set(row, "figure");
  else if (!isShown(row)) return;
  else if (unclear) doubtJob(findings, "job-or-not", doubted);
  else if (last && (evidence > 0 || standsOut(row, sorting))) doubtJob(findings, "doubtful-job", doubted);
}

/** Its label is unlike the jobs': it has none where they have, or the other way round. */
function standsOut(row: Strip, { named, labelled }: Sorting): boolean {
  return labelOf(row) === "" ? labelled && !isFilled(row.values[0]) : !named;
}

function isSurelyTotal(row: Strip, { evidence, lines, last }: Match, sorting: Sorting): boolean {
  const { named } = sorting;
  const unlike = standsOut(row, sorting);
  const needed = unlike
    ? SURE_SUM["stands-out"]
    : strongest(SURE_SUM, { "few-named": named && lines <= 2, named, amid: !last, last });
  return (
    readLabel(labelOf(row)).meaning === "total" ||
    (evidence >= needed && (unlike || count(row.values, isTime) > 1))
  );
}

/** An average, or the totals in another unit; or the least or the largest times, if it says so. */
function isSummary(row: Strip, above: number[][], all: RunningSum): boolean {
  const sizes = sizesOf(row.values);
  const places = [...sizes.keys()].filter((i) => sizes[i] > 0);
  const timesAbove = (i: number): number[] => above.map((line) => line[i]).filter((size) => size > 0);
  const extreme = /^(min|max)(\.|im\w+)?$/.exec(foldText(labelOf(row)))?.[1] as "min" | "max" | undefined;
  if (extreme) return places.every((i) => sizes[i] === Math[extreme](...timesAbove(i)));
  if (all.lines <= 2 || places.length < 2) return false;
  const finer = places.some((i) => !Number.isInteger(sizes[i]) && timesAbove(i).every(Number.isInteger));
  const scales = [(i: number) => 1 / all.terms[i], () => 1 / all.lines, () => 1 / MINUTES_AN_HOUR];
  return finer && scales.some((scale) => all.evidence(sizes, scale) >= SURE_SUM.named);
}
