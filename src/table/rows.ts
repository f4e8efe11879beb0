// Which rows of a table's body are jobs.
import { GOALS } from "../shop/figures";
import { type Field, ignoredRows } from "./fields";
import { askWhether, capital, type Findings, noteLeftOut, quote } from "./findings";
import { type Heading, isFreeFrom, repeatsHeader } from "./heading";
import { namesRow, rowKey } from "./keys";
import { commonSeries, readLabel, says, seriesOf } from "./labels";
import { amountsOf, count, typical } from "./patterns";
import { RunningSum, sizesOf } from "./sums";
import { isFilled, isGiven, isPlaceholder, isSlip, isTime, isWord } from "./values";
import { isShown, type Line, nameOf } from "./view";
import { fold } from "./words";

export interface Rows {
  /** Hidden and unselected ones too. */
  jobs: Line[];
  freeFrom?: Line;
}

const SUM = "a total or other figure";
const HEADER = "the header again";
const FIGURES = Object.values(GOALS).map(({ figure }) => fold(figure));

export function sortRows(heading: Heading, fields: Field[], findings: Findings): Rows {
  const ignored = ignoredRows(fields, findings);
  const reasons = new Map<Line, string>();
  const freeFrom = heading.body.find((row) => isFreeFrom(row) && !namesRow(ignored, row));
  const body = heading.body.filter((row) => row !== freeFrom);
  const timed = fields
    .filter(({ index }) => body.some(({ values }) => isTime(values[index])))
    .map(({ index }) => index);
  const kept = (row: Line): boolean => namesRow(findings.options.jobs, row);

  for (const row of body) {
    const reason = namesRow(ignored, row)
      ? "as asked"
      : kept(row)
        ? undefined
        : reasonByLabel(row, heading, timed);
    if (reason) reasons.set(row, reason);
  }
  keepNamesakes(body, reasons);
  leaveOutSecondTable(body, reasons);
  const series = commonSeries(body.slice(0, 50).map(labelOf));
  const named = count(body, (row) => labelOf(row) !== "") * 2 > body.length;
  const isSure = (row: Line): boolean =>
    kept(row) || (series !== undefined && seriesOf(labelOf(row)) === series);
  const corner = heading.headers[0].label;
  const labelled = named || (heading.rows.length > 0 && (corner.text === "" || corner.meaning !== undefined));
  findSums(body, { reasons, isSure, named, labelled }, findings);
  doubtLastRows(body, { reasons, isSure, named, labelled }, findings);
  leaveOutFooter(body, reasons);

  for (const row of body) if (row.hidden && !reasons.has(row)) reasons.set(row, "hidden or filtered");
  for (const reason of new Set(reasons.values())) {
    noteLeftOut(
      findings,
      body.filter((row) => row.selected && reasons.get(row) === reason).map(titleOf),
      reason,
    );
  }
  if (freeFrom?.hidden) noteLeftOut(findings, [titleOf(freeFrom)], "hidden");
  const jobs = body.filter((row) => [undefined, "hidden or filtered"].includes(reasons.get(row)));
  return { jobs, freeFrom: freeFrom && isShown(freeFrom) ? freeFrom : undefined };
}

function labelOf({ values }: Line): string {
  return values.slice(0, 4).find(isWord)?.text ?? "";
}

export function titleOf(row: Line): string {
  return labelOf(row) ? `${quote(labelOf(row))} (${nameOf(row)})` : nameOf(row);
}

function reasonByLabel(row: Line, heading: Heading, timed: number[]): string | undefined {
  if (row.totals) return SUM;
  const filled = row.values.filter(isFilled);
  const times = count(filled, isTime);
  if (filled.length === 1 && isWord(filled[0])) return "no times";
  if (heading.rows.length > 0 && !filled.some(isGiven)) return "no times";
  if (repeatsHeader(row, heading)) return HEADER;
  const text = labelOf(row);
  const cells = timed.map((column) => row.values[column]).filter(isGiven);
  if (times === 0 && (text.endsWith(":") || (cells.length === 1 && cells[0].text.split(" ").length > 2)))
    return "a remark";
  const shares = count(cells, ({ kind }) => kind === "measure");
  if (times === 0 && shares > 0 && shares === cells.length && cells.length > 1) return SUM;
  if (text === "") return undefined;

  const label = readLabel(text);
  const figure =
    says(label, "total", "summary", "money", "quantity", "release") ||
    FIGURES.includes(fold(text)) ||
    (row.afterGap && text.endsWith(":"));
  return figure ? SUM : undefined;
}

/** A job can be called Media or Value: it then stands among other jobs, and is no larger than they are. */
function keepNamesakes(body: Line[], reasons: Map<Line, string>): void {
  const isJob = (row: Line | undefined): boolean => row !== undefined && !reasons.has(row);
  const jobs = body.map(isJob);
  body.forEach((row, i) => {
    if (
      reasons.get(row) !== SUM ||
      row.totals ||
      !jobs[i - 1] ||
      !jobs[i + 1] ||
      row.afterGap ||
      body[i + 1].afterGap
    )
      return;
    const smaller = row.values.some(
      (value, column) => isTime(value) && value.amount < body[i - 1].values[column].amount,
    );
    if (smaller || (readLabel(labelOf(row)).meaning !== "total" && labelOf(row).length < 6))
      reasons.delete(row);
  });
}

/** A header comes again at each page of a printed list, but then the jobs do not. */
function leaveOutSecondTable(body: Line[], reasons: Map<Line, string>): void {
  const again = body.findIndex((row) => reasons.get(row) === HEADER);
  if (again <= 0) return;
  const seen = new Set(body.slice(0, again).map(({ values }) => values[0].text));
  const rest = body.slice(again + 1).filter((row) => !reasons.has(row));
  if (rest.every(({ values }) => isFilled(values[0]) && seen.has(values[0].text))) {
    for (const row of body.slice(again)) reasons.set(row, "a second table");
  }
}

/** Who drew up the table, and when. */
function leaveOutFooter(body: Line[], reasons: Map<Line, string>): void {
  const last = body.findLastIndex(({ values }) =>
    values.some((value) => isTime(value) || isSlip(value) || isPlaceholder(value) || value.kind === "error"),
  );
  const gap = body.findIndex((row, i) => i > last && row.afterGap);
  for (const row of gap < 0 ? [] : body.slice(gap)) if (!reasons.has(row)) reasons.set(row, "a remark");
}

interface Sorting {
  reasons: Map<Line, string>;
  /** It is a job, whatever its numbers. */
  isSure: (row: Line) => boolean;
  /** Most rows have a name. */
  named: boolean;
  /** Most rows have a name or a number. */
  labelled: boolean;
}

/** Totals of all jobs above, of those since the last total or gap, of the visible ones, or of all below. */
function findSums(body: Line[], sorting: Sorting, findings: Findings): void {
  const { reasons } = sorting;
  const sizes = body.map(({ values }) => sizesOf(values));
  const [all, visible] = [new RunningSum(), new RunningSum()];
  let [sinceTotal, sinceGap] = [new RunningSum(), new RunningSum()];
  const anyHidden = body.some(({ hidden }) => hidden);

  body.forEach((row, i) => {
    if (!reasons.has(row) && all.lines > 0 && !sorting.isSure(row)) {
      const sums = [all, sinceTotal, sinceGap, ...(anyHidden ? [visible] : [])].filter(
        (sum, k) => k === 0 || sum.lines < all.lines,
      );
      const evidence = Math.max(
        ...sums.map((sum) => (sum.couldMatch(sizes[i]) ? sum.evidence(sizes[i]) : -1)),
      );
      const last = body.slice(i + 1, i + 2).every((next) => next.afterGap || reasons.has(next));
      if (evidence >= 0) judgeSum(row, { evidence, last, lines: all.lines }, sorting, findings);
      else if (
        i >= body.length - 6 &&
        isSummary(
          row,
          sizes.slice(0, i).filter((_, k) => !reasons.has(body[k])),
          all,
        )
      )
        reasons.set(row, SUM);
    }
    if (row.afterGap || reasons.has(row)) sinceGap = new RunningSum();
    if (reasons.get(row) === SUM) sinceTotal = new RunningSum();
    if (reasons.has(row) && reasons.get(row) !== "as asked") return;
    for (const sum of [all, sinceTotal, sinceGap, ...(anyHidden && !row.hidden ? [visible] : [])])
      sum.add(sizes[i]);
  });

  const [first, ...rest] = body.flatMap((row, i) => (reasons.has(row) ? [] : [i]));
  if (rest.length > 1 && !sorting.isSure(body[first])) {
    const evidence = rest.reduce((sum, i) => sum.add(sizes[i]), new RunningSum()).evidence(sizes[first]);
    if (evidence > 2) judgeSum(body[first], { evidence, last: false, lines: rest.length }, sorting, findings);
  }
}

function judgeSum(
  row: Line,
  { evidence, last, lines }: { evidence: number; last: boolean; lines: number },
  { reasons, named, labelled }: Sorting,
  findings: Findings,
): void {
  const unnamed = labelled && !isFilled(row.values[0]) && labelOf(row) === "";
  const called = readLabel(labelOf(row)).meaning === "total" || (!named && labelOf(row) !== "");
  const several = count(row.values, isTime) > 1;
  if (
    called ||
    (unnamed && evidence > 0) ||
    (several &&
      (evidence >= 6 || (evidence >= 4 && (lines > 2 || !named)) || (evidence >= 3 && last && !named)))
  ) {
    reasons.set(row, SUM);
  } else if (
    isShown(row) &&
    evidence >= (last ? 2 : 3) &&
    (named || evidence > 2) &&
    (last || several) &&
    (several || evidence > 2)
  ) {
    askWhether(findings, {
      cause: `${capital(titleOf(row))} is the sum of other jobs' times.`,
      key: rowKey(row),
      kind: "job",
    });
  } else if (isShown(row) && last && evidence > 0) {
    findings.notes.push(
      `${capital(titleOf(row))} was read as a job, though it is the sum of those before it.`,
    );
  }
}

/** An average, or the totals in another unit; or the least or the largest times, if it says so. */
function isSummary(row: Line, above: number[][], all: RunningSum): boolean {
  const sizes = sizesOf(row.values);
  const places = sizes.flatMap((size, i) => (size > 0 ? [i] : []));
  const extreme = /^(min|max)(\.|im\w+)?$/.exec(fold(labelOf(row)))?.[1] as "min" | "max" | undefined;
  if (extreme)
    return places.every(
      (i) => sizes[i] === Math[extreme](...above.map((line) => line[i]).filter((size) => size > 0)),
    );
  if (all.lines < 3 || places.length < 2) return false;
  const finer = places.some((i) => !Number.isInteger(sizes[i]) && above.every((line) => !(line[i] % 1)));
  const scales = [(i: number) => 1 / all.terms[i], () => 1 / all.lines, () => 1 / 60];
  return finer && scales.some((scale) => all.evidence(sizes, scale) >= 4);
}

/** Under a table's jobs stand its totals, capacities and rates, but so does a job that was added late. */
function doubtLastRows(body: Line[], { reasons, isSure, named }: Sorting, findings: Findings): void {
  const jobs = body.filter((row) => !reasons.has(row) && row.values.some(isTime));
  const end = body.findLastIndex(
    (row, i) =>
      (row.afterGap && !reasons.has(row)) || (i > 0 && reasons.get(body[i - 1]) === SUM && !reasons.has(row)),
  );
  const tail = end > 0 ? body.slice(end).filter((row) => !reasons.has(row) && row.values.some(isTime)) : [];
  const before = jobs.slice(0, jobs.length - tail.length);
  const sections = body
    .slice(1, Math.max(end, 1))
    .some(
      (row, i) => (row.afterGap && !reasons.has(row)) || (reasons.get(body[i]) === SUM && !reasons.has(row)),
    );
  const summedUp = tail.length > 0 && body.slice(end).some((row) => reasons.get(row) === SUM);
  const afterTotal = end > 1 && reasons.get(body[end - 1]) === SUM && before.length > 0 && !summedUp;
  const fewest = Math.min(...before.slice(0, 200).map(({ values }) => count(values, isTime)));
  const usual = typical(jobs.slice(0, 200).flatMap(({ values }) => amountsOf(values)));

  for (const row of new Set([
    ...(tail.length <= 4 && !sections ? tail : []),
    ...jobs.slice(-1),
    ...jobs.slice(0, 1),
  ])) {
    if (isSure(row) || !isShown(row) || jobs.length < 3) continue;
    const apart = tail.includes(row) && !sections;
    const amounts = amountsOf(row.values);
    const level =
      named &&
      amounts.length > 1 &&
      amounts.every((amount) => amount === amounts[0]) &&
      amounts[0] > 6 * usual;
    const label = readLabel(labelOf(row));
    const setup = says(label, "setup");
    const lone = apart && amounts.length === 1 && fewest > 1;
    const figure =
      label.unit !== undefined ||
      ["total", "summary", "money", "time", "figure", "date", "start"].includes(label.meaning ?? "");
    const cause =
      apart && afterTotal
        ? "stands under the totals"
        : level
          ? "has one large number for every machine"
          : lone
            ? "stands apart and has just one number"
            : setup
              ? "could hold the machines' set-up times"
              : undefined;
    if ((cause || apart) && figure && (cause || label.exact)) reasons.set(row, SUM);
    else if (cause)
      askWhether(findings, { cause: `${capital(titleOf(row))} ${cause}.`, key: rowKey(row), kind: "job" });
    else if (apart && tail.length < Math.min(3, before.length))
      findings.notes.push(`${capital(titleOf(row))} stands apart, and was read as a job.`);
  }
}
