// Which rows of a table's body are jobs.
import { GOALS } from "../../shop/figures";
import { fold } from "../../shop/fold";
import { type Field, ignoredRows } from "../columns/fields";
import { type Findings, noteLeftOut } from "../findings";
import { type Header, isFreeFrom, repeatsHeader } from "../header/find-header";
import { namesRow } from "../cells/keys";
import { commonSeries, readLabel, says, seriesOf } from "../words/labels";
import { doubtOuterRows, leaveOutFooter } from "./outer-rows";
import { count } from "../cells/patterns";
import { FIGURE, labelOf, titleOf } from "./row-sorting";
import { findTotalRows } from "./total-rows";
import { isFilled, isGiven, isTime, isWord } from "../cells/values";
import { isShown, type Strip } from "../cells/view";

export interface Rows {
  /** Hidden and unselected ones too. */
  jobs: Strip[];
  freeFrom?: Strip;
}

const HEADER = "the header again";
const GOAL_NAMES = Object.values(GOALS).map(({ figure }) => fold(figure));

export function sortRows(header: Header, fields: Field[], findings: Findings): Rows {
  const ignored = ignoredRows(fields, findings);
  const reasons = new Map<Strip, string>();
  const freeFrom = header.body.find((row) => isFreeFrom(row) && !namesRow(ignored, row));
  const body = header.body.filter((row) => row !== freeFrom);
  const timed = fields
    .filter(({ index }) => body.some(({ values }) => isTime(values[index])))
    .map(({ index }) => index);
  const kept = (row: Strip): boolean => namesRow(findings.options.jobs, row);

  for (const row of body) {
    const reason = namesRow(ignored, row)
      ? "as asked"
      : kept(row)
        ? undefined
        : reasonByLabel(row, header, timed);
    if (reason) reasons.set(row, reason);
  }
  keepNamesakes(body, reasons);
  leaveOutSecondTable(body, reasons);
  const series = commonSeries(body.slice(0, 50).map(labelOf));
  const named = count(body, (row) => labelOf(row) !== "") * 2 > body.length;
  const isSure = (row: Strip): boolean =>
    kept(row) || (series !== undefined && seriesOf(labelOf(row)) === series);
  const corner = header.labels[0].label;
  const labelled = named || (header.rows.length > 0 && (corner.text === "" || corner.meaning !== undefined));
  const sorting = { body, reasons, isSure, named, labelled };
  findTotalRows(sorting, findings);
  doubtOuterRows(sorting, findings);
  leaveOutFooter(sorting);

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

function reasonByLabel(row: Strip, header: Header, timed: number[]): string | undefined {
  if (row.totals) return FIGURE;
  const filled = row.values.filter(isFilled);
  const times = count(filled, isTime);
  if (filled.length === 1 && isWord(filled[0])) return "no times";
  if (header.rows.length > 0 && !filled.some(isGiven)) return "no times";
  if (repeatsHeader(row, header)) return HEADER;
  const text = labelOf(row);
  const cells = timed.map((column) => row.values[column]).filter(isGiven);
  if (times === 0 && (text.endsWith(":") || (cells.length === 1 && cells[0].text.split(" ").length > 2)))
    return "a remark";
  const shares = count(cells, ({ kind }) => kind === "measure");
  if (times === 0 && shares > 0 && shares === cells.length && cells.length > 1) return FIGURE;
  if (text === "") return undefined;

  const label = readLabel(text);
  const figure =
    says(label, "total", "summary", "money", "quantity", "release") ||
    GOAL_NAMES.includes(fold(text)) ||
    (row.afterGap && text.endsWith(":"));
  return figure ? FIGURE : undefined;
}

/** A job can be called Media or Value: it then stands among other jobs, and is no larger than they are. */
function keepNamesakes(body: Strip[], reasons: Map<Strip, string>): void {
  const isJob = (row: Strip | undefined): boolean => row !== undefined && !reasons.has(row);
  const jobs = body.map(isJob);
  body.forEach((row, i) => {
    if (
      reasons.get(row) !== FIGURE ||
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
function leaveOutSecondTable(body: Strip[], reasons: Map<Strip, string>): void {
  const again = body.findIndex((row) => reasons.get(row) === HEADER);
  if (again <= 0) return;
  const seen = new Set(body.slice(0, again).map(({ values }) => values[0].text));
  const rest = body.slice(again + 1).filter((row) => !reasons.has(row));
  if (rest.every(({ values }) => isFilled(values[0]) && seen.has(values[0].text))) {
    for (const row of body.slice(again)) reasons.set(row, "a second table");
  }
}
