// Which rows of a table's body are jobs.
import type { Reason } from "../../../messages/catalog/reasons";
import { GOALS } from "../../../shop/figures";
import { foldText } from "../../../shop/fold-text";
import { largest, smallest, sum } from "../../../shop/numbers";
import { labelOf, repeatsHeader, titleOf } from "../../apply/rows/matching";
import { isFreeFrom } from "../../apply/rows/step-rows";
import { namesRow, rowKey } from "../../cells/keys";
import { amountsOf, most } from "../../cells/patterns";
import {
  isFilled,
  isGiven,
  isNearlyTime,
  isPlaceholder,
  isTime,
  isWord,
  type Value,
} from "../../cells/values";
import { isShown, type Strip } from "../../cells/view";
import { doubtJob, type Findings } from "../../findings";
import { commonSeries, readLabel, says, seriesOf } from "../../words/labels";
import { HEADS_A_FIGURE } from "../../words/marks";
import { areMachines } from "../../words/spelling";
import { type Field, ignoredRows } from "../columns/fields";
import { holding } from "../evidence";
import { type Header, isCounts } from "../header/find-header";
import { doubtCounts, doubtOuterRows, leaveOutFooter } from "./outer-rows";
import { findTotalRows } from "./total-rows";

export interface Rows {
  /** Hidden and unselected ones too. */
  jobs: Strip[];
  /** Why each of the others is left out. */
  reasons: Map<Strip, Reason>;
  freeFrom?: Strip;
  counts?: Strip;
}

const GOAL_NAMES = Object.values(GOALS).map(({ figure }) => foldText(figure));
const SAMPLE = 50;
/** A word for a figure that is this short is as likely a name. */
const SHORT_NAME = 5;

export function sortRows(header: Header, fields: Field[], findings: Findings): Rows {
  const ignored = ignoredRows(fields, findings);
  const reasons = new Map<Strip, Reason>();
  const freeFrom = header.body.find((row) => isFreeFrom(row) && !namesRow(ignored, row));
  const { counts: countsName, jobs: keptNames } = findings.options;
  const counts = header.body.find((row) =>
    countsName ? namesRow([countsName], row) : isCounts(row) && !namesRow([...ignored, ...keptNames], row),
  );
  const body = header.body.filter((row) => row !== freeFrom && row !== counts);
  const timed = fields
    .filter(({ index }) => body.some(({ values }) => isTime(values[index])))
    .map(({ index }) => index);
  const kept = (row: Strip): boolean => namesRow(keptNames, row);

  for (const row of body) {
    const reason = namesRow(ignored, row)
      ? "chosen"
      : kept(row)
        ? undefined
        : reasonByLabel(row, header, timed);
    if (reason) reasons.set(row, reason);
  }
  keepNamesakes(body, reasons);
  keepDoubtfulNames(body, reasons, findings);
  leaveOutSecondTable(body, reasons);
  const series = commonSeries(body.slice(0, SAMPLE).map(labelOf));
  const named = most(body, (row) => labelOf(row) !== "");
  const isSure = (row: Strip): boolean =>
    kept(row) || (series !== undefined && seriesOf(labelOf(row)) === series);
  const corner = header.labels[0].label;
  const labelled = named || (header.rows.length > 0 && (corner.text === "" || corner.meaning !== undefined));
  const sorting = { body, reasons, isSure, named, labelled };
  findTotalRows(sorting, findings);
  doubtOuterRows(sorting, findings);
  leaveOutFooter(sorting);
  if (!counts) doubtCounts(sorting, findings);

  return { jobs: body.filter((row) => !reasons.has(row)), reasons, freeFrom, counts };
}

function reasonByLabel(row: Strip, header: Header, timed: number[]): Reason | undefined {
  const untimed = !row.values.some(isTime);
  const filled = row.values.filter((value) => untimed && isFilled(value));
  const text = labelOf(row);
  const cells = untimed ? timed.map((column) => row.values[column]).filter(isGiven) : [];
  return holding<Reason>({
    "no-times":
      (filled.length === 1 && isWord(filled[0])) || (header.rows.length > 0 && !row.values.some(isGiven)),
    "header-again": repeatsHeader(row, header.rows),
    remark:
      untimed &&
      (text.endsWith(":") ||
        (row.axis === "row" &&
          says(readLabel(text), "remark") &&
          cells.length > 1 &&
          cells.every(isPlainWord)) ||
        (cells.length === 1 && cells[0].text.split(" ").length > 2)),
    figure:
      row.totals ||
      (cells.length > 1 && cells.every(({ kind }) => kind === "measure")) ||
      says(readLabel(text), "total", "summary", "money", "quantity", "release") ||
      GOAL_NAMES.includes(foldText(text)) ||
      (row.afterGap && text.endsWith(":")),
    // With the machines in rows, a column of words says something about them, as "Operator" does.
    text:
      row.axis === "column" &&
      (namesMachines(header) ||
        (header.labels[0].label.text === "" && says(readLabel(text), "remark", "family"))) &&
      !says(readLabel(text), "job") &&
      cells.length > 1 &&
      cells.every(isPlainWord),
  })[0];
}

function namesMachines({ labels: [corner, ...others] }: Header): boolean {
  const labels = others.map(({ label }) => label);
  return (
    says(corner.label, "machine", "step") ||
    (areMachines(labels) && commonSeries(labels.map(({ text }) => text)) !== undefined)
  );
}

function isPlainWord(value: Value): boolean {
  return isWord(value) && !isNearlyTime(value) && !isPlaceholder(value);
}

/** A job can be called Media or Value: it then stands among other jobs, and is no larger than they are. */
function keepNamesakes(body: Strip[], reasons: Map<Strip, Reason>): void {
  const isJob = (row: Strip | undefined): boolean => row !== undefined && !reasons.has(row);
  const jobs = body.map(isJob);
  body.forEach((row, i) => {
    if (
      reasons.get(row) !== "figure" ||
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
    if (smaller || (readLabel(labelOf(row)).meaning !== "total" && labelOf(row).length <= SHORT_NAME))
      reasons.delete(row);
  });
}

/** A first or last row is not left out by its name alone, if its numbers are like any job's and are not their mean. */
function keepDoubtfulNames(body: Strip[], reasons: Map<Strip, Reason>, findings: Findings): void {
  const jobs = body.filter((row) => !reasons.has(row)).slice(0, SAMPLE);
  const times = jobs.flatMap(({ values }) => amountsOf(values)).filter(Boolean);
  const isLikeATime = ({ amount }: Value): boolean =>
    amount === 0 || (2 * amount >= smallest(times) && amount <= 2 * largest(times));
  const isMean = ({ amount }: Value, column: number): boolean => {
    const above = amountsOf(jobs.map(({ values }) => values[column]));
    return !(Math.abs(amount - sum(above) / above.length) > 1 / 2);
  };
  for (const row of body.filter((row) => reasons.get(row) === "figure" && !row.totals && !row.afterGap)) {
    const label = readLabel(labelOf(row));
    const isFigure =
      label.meaning === "total" || label.otherUnit || label.words.some((word) => HEADS_A_FIGURE.test(word));
    const cells = row.values.filter(isTime);
    if (
      isFigure ||
      !label.exact ||
      cells.length === 0 ||
      !cells.every(isLikeATime) ||
      row.values.every(isMean)
    )
      continue;
    reasons.delete(row);
    if (isShown(row))
      doubtJob(findings, "doubtful-job", { title: titleOf(row), key: rowKey(row), doubt: "like-a-figure" });
  }
}

/** A header comes again at each page of a printed list, but then the jobs do not. */
function leaveOutSecondTable(body: Strip[], reasons: Map<Strip, Reason>): void {
  const again = body.findIndex((row) => reasons.get(row) === "header-again");
  if (again <= 0) return;
  const seen = new Set(body.slice(0, again).map(({ values }) => values[0].text));
  const rest = body.slice(again + 1).filter((row) => !reasons.has(row));
  if (rest.every(({ values }) => isFilled(values[0]) && seen.has(values[0].text))) {
    for (const row of body.slice(again)) reasons.set(row, "second-table");
  }
}
