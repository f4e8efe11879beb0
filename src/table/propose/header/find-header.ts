// Parts a table's header from its body, and from the titles and figures above it.
import { foldText } from "../../../shop/fold-text";
import { parseCount } from "../../../shop/machine-settings";
import { isFreeFrom } from "../../apply/rows/step-rows";
import { namesRow } from "../../cells/keys";
import { count, distinct } from "../../cells/patterns";
import { isFilled, isGiven, isPlaceholder, isTime, isWord, type Value } from "../../cells/values";
import { nameOf, type Strip, type View } from "../../cells/view";
import { type Findings, noteLeftOut } from "../../findings";
import { commonSeries, readLabel, says } from "../../words/labels";
import { COUNTS } from "../../words/marks";
import { unitNamed } from "../../words/vocabulary";
import { type ColumnLabel, labelColumns, namesTrades } from "./column-labels";
import { isNumberedHeader, numbersTheColumns } from "./numbered-header";

export interface Header {
  /** By column. */
  labels: ColumnLabel[];
  /** The header's rows, and the rest. */
  rows: Strip[];
  body: Strip[];
  captions: string[];
}

/** A header, with all that stands on it, is no deeper than this. */
const DEEPEST = 10;
const SAMPLE = 200;
/** So many rows of titles, and of figures, can stand above a header. */
const MOST_TITLES = 3;
const MOST_FIGURES = 4;
/** A column of numbers can have so many more words than numbers. */
const SPARE_WORDS = 3;

export function findHeader(view: View, findings: Findings): Header {
  const last = view.rows.slice(-SAMPLE);
  const timed = [...view.columns.keys()].filter((column) =>
    holdsNumbers(last.map(({ values }) => values[column])),
  );
  const worded = wordedDepth(view.rows, timed);
  const rest = view.rows.slice(worded.depth);
  const header = worded.full ? worded.last : undefined;
  const numbered =
    !isFreeFrom(rest[0]) &&
    !(header && isCounts(rest[0])) &&
    isNumberedHeader(rest, { timed, header }, findings)
      ? rest.shift()
      : undefined;

  // A form may number its columns under such a header too.
  const ruler =
    numbered &&
    rest.length > 1 &&
    !namesRow(findings.options.jobs, rest[0]) &&
    numbersTheColumns(rest, isWord(numbered.values[0]))
      ? rest.shift()
      : undefined;

  const above = view.rows.slice(0, worded.depth);
  const isFigures = (row: Strip): boolean =>
    row !== worded.last &&
    row.values.some((value) => isTime(value) || value.kind === "date") &&
    count(timed, (column) => isWord(row.values[column])) * 2 <= timed.length;
  const freeFrom = above.filter(isFreeFrom);
  const figures = [...above.filter((row) => !isFreeFrom(row) && isFigures(row)), ...(ruler ? [ruler] : [])];
  const texts = [
    ...above.filter((row) => !isFreeFrom(row) && !isFigures(row)),
    ...(numbered ? [numbered] : []),
  ];

  const isLone = ({ values }: Strip): boolean => count(values, isFilled) === 1;
  const isOverTimes = (value: Value, column: number): boolean => isFilled(value) && timed.includes(column);
  const isTitle = (row: Strip): boolean => {
    if (row === texts.at(-1)) {
      const headsNoTimes = timed.length > 1 || (view.columns.length > 2 && !row.values.some(isOverTimes));
      return texts.length === 1 && isLone(row) && headsNoTimes;
    }
    return (
      isLone(row) && isFilled(row.values[0]) && !says(readLabel(row.values[0].text), "job", "item", "id")
    );
  };
  const rows = texts.filter((row) => !isTitle(row));
  const remarks = rows.filter(({ values }) => rows.length > 1 && says(readLabel(values[0].text), "remark"));
  noteLeftOut(
    findings,
    [...figures, ...remarks].filter(({ selected }) => selected).map(nameOf),
    "above-header",
  );
  const captions = texts
    .filter((row) => isLone(row) && row !== rows.at(-1))
    .map(({ values }) => values.find(isFilled)!.text);
  return {
    labels: labelColumns(rows, view.columns.length),
    rows,
    body: [...freeFrom, ...rest],
    captions: [...view.captions, ...captions],
  };
}

/** A column has a few words even so: its header, and perhaps a typo. */
function holdsNumbers(cells: Value[]): boolean {
  const [numbers, words] = [count(cells, isTime), count(cells, isWord)];
  return numbers > 0 && words <= (numbers > 1 ? numbers + SPARE_WORDS : 2);
}

/** A row that says how many of each machine there are. A second header under "Machines" has their names. */
export function isCounts({ values }: Strip): boolean {
  const at = values.findIndex((value) => isWord(value) && parseCount(value.text) === null);
  if (at < 0 || !COUNTS.test(foldText(values[at].text))) return false;
  const cells = values.filter((value, i) => i !== at && isFilled(value));
  return (
    cells.length > 0 &&
    count(cells, (value) => !isWord(value) || parseCount(value.text) !== null) * 2 >= cells.length
  );
}

/** How many rows come before the numbers. `full` if they name most of the columns. */
function wordedDepth(rows: Strip[], timed: number[]): { depth: number; full: boolean; last?: Strip } {
  const found: { depth: number; full: boolean; last?: Strip } = { depth: 0, full: false };
  let numberRows = 0;
  for (const [index, row] of rows.slice(0, Math.min(DEEPEST, rows.length - 1)).entries()) {
    if (found.full && isCounts(row)) break;
    const cells = timed.map((column) => row.values[column]);
    const words = cells.filter(isWord);
    const numbers = count(cells, isTime);
    const names = distinct(words) * 2 > timed.length || (words.length === timed.length && numberRows === 0);
    if (
      words.length > numbers &&
      (numbers === 0 || names) &&
      (numberRows === 0 ||
        (names && distinct(words) === words.length && isHeaderUnderFigures(rows, index, timed)))
    ) {
      // A row under a whole header belongs to it only if it has no job's name, or the header had none.
      if (found.full && isNamedLikeAJob(row, found.last!, timed)) break;
      Object.assign(found, { depth: index + 1, full: found.full || names, last: row });
      numberRows = 0;
    } else if (numbers > 0 || cells.some(isGiven)) {
      if (found.full || ++numberRows > MOST_FIGURES) break;
    } else if (
      !found.full &&
      numberRows === 0 &&
      count(row.values, isFilled) === 1 &&
      rows.length > 2 &&
      index < MOST_TITLES &&
      isTitleText(row)
    ) {
      found.depth = index + 1;
    }
  }
  return found;
}

function isTitleText({ values }: Strip): boolean {
  return values.some((value) => isWord(value) && value.text.includes(" "));
}

/** Figures can stand above a header, but a job whose every time is mistyped is no header. */
function isHeaderUnderFigures(rows: Strip[], index: number, timed: number[]): boolean {
  const labels = rows[index].values.filter(isWord).map(({ text }) => readLabel(text));
  const known =
    labels.some((label) => label.trade || (label.exact && label.meaning)) ||
    commonSeries(labels.map(({ text }) => text)) !== undefined;
  const sparse = rows
    .slice(0, index)
    .every(({ values }) => count(timed, (column) => isTime(values[column])) * 2 <= timed.length);
  return known || (timed.length > 1 && sparse) || (timed.length > 2 && index === 1);
}

function isNamedLikeAJob(row: Strip, header: Strip, timed: number[]): boolean {
  const column = row.values.findIndex(isFilled);
  const units = timed.every(
    (i) =>
      !isFilled(row.values[i]) ||
      says(readLabel(row.values[i].text), "time", "setup") ||
      unitNamed(foldText(row.values[i].text)),
  );
  const label = readLabel(row.values[column].text);
  if (units || (label.exact && label.meaning)) return false;
  if (!timed.includes(column) && namesTrades(header.values) && !namesTrades(row.values)) return true;
  if (row.values.some(isPlaceholder)) return true;
  return timed.includes(column)
    ? row.values.some(isTime)
    : isFilled(header.values[column]) && count(header.values, isFilled) === header.values.length;
}
