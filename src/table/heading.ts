// Parts a table's header from its body, and gives each column its label.
import { askWhether, capital, type Findings, noteLeftOut } from "./findings";
import { commonSeries, type Label, readLabel, says, seriesOf } from "./labels";
import {
  amountsOf,
  ascends,
  couldBeIds,
  count,
  countsUp,
  distinct,
  isSerial,
  looksLikeCodes,
  typical,
} from "./patterns";
import { namesRow } from "./keys";
import { isFilled, isGiven, isPlaceholder, isTime, isWord, type Value } from "./values";
import { type Line, nameOf, type View } from "./view";
import { fold, FREE_FROM, unitNamed } from "./words";

export interface Heading {
  /** By column. */
  headers: Header[];
  /** The header's rows, and the rest. */
  rows: Line[];
  body: Line[];
  captions: string[];
}

export interface Header {
  label: Label;
  /** The text of a merged cell above it and its neighbours. */
  group?: Label;
  /** Its own text, where that is not unique and the label has the group's as well. */
  part?: string;
}

/** A header, with all that stands on it, is no deeper than this. */
const DEEPEST = 10;
const SAMPLE = 200;

export function readHeading(view: View, findings: Findings): Heading {
  const timed = view.columns.flatMap(({ values }, column) => {
    const cells = values.slice(-SAMPLE);
    return cells.some(isTime) &&
      count(cells, isTime) + 3 >= count(cells, isWord) &&
      (count(cells, isTime) > 1 || count(cells, isWord) < 3)
      ? [column]
      : [];
  });
  const worded = wordedDepth(view.rows, timed);
  const numbered = isNumberedHeader(view, { row: worded.depth, timed, underWords: worded.full }, findings);
  const depth = worded.depth + (numbered ? 1 : 0);

  const above = view.rows.slice(0, depth);
  const freeFrom = above.filter(isFreeFrom);
  const isFigures = (row: Line): boolean =>
    row !== (numbered && above.at(-1)) &&
    row.values.some((value) => isTime(value) || value.kind === "date") &&
    count(timed, (column) => isWord(row.values[column])) * 2 <= timed.length &&
    row !== worded.last;
  const figures = above.filter((row) => !freeFrom.includes(row) && isFigures(row));
  noteLeftOut(findings, figures.filter((row) => row.selected).map(nameOf), "part of the heading");
  const texts = above.filter((row) => !freeFrom.includes(row) && !figures.includes(row));
  const isTitle = (row: Line): boolean =>
    row !== texts.at(-1) &&
    count(row.values, isFilled) === 1 &&
    isFilled(row.values[0]) &&
    !says(readLabel(row.values[0].text), "job", "item", "id");
  const lone =
    texts.length === 1 &&
    view.columns.length > 1 &&
    count(texts[0].values, isFilled) === 1 &&
    timed.length > 1;
  const rows = lone ? [] : texts.filter((row) => !isTitle(row));
  const remarks = rows.filter(
    ({ values: [first] }) => rows.length > 1 && says(readLabel(first.text), "remark"),
  );
  noteLeftOut(findings, remarks.map(nameOf), "part of the heading");
  const titles = texts
    .filter((row) => !rows.includes(row))
    .map(({ values }) => values.find(isFilled)?.text ?? "");
  return {
    headers: headersFrom(rows, view.columns.length),
    rows,
    body: [...freeFrom, ...view.rows.slice(depth)],
    captions: [
      ...view.captions,
      ...titles,
      ...rows
        .slice(0, -1)
        .flatMap(({ values }) =>
          count(values, isFilled) === 1 ? values.filter(isFilled).map(({ text }) => text) : [],
        ),
    ],
  };
}

export function repeatsHeader(row: Line, { rows }: Heading): boolean {
  return rows.some(({ values }) => row.values.every(({ text }, i) => text === values[i].text));
}

export function isFreeFrom({ values }: Line): boolean {
  return values.slice(0, 4).some((value) => isWord(value) && FREE_FROM.test(fold(value.text)));
}

/** How many rows come before the numbers. `full` if they name most of the columns. */
function wordedDepth(rows: Line[], timed: number[]): { depth: number; full: boolean; last?: Line } {
  const found: { depth: number; full: boolean; last?: Line } = { depth: 0, full: false };
  let numberRows = 0;
  for (const [index, row] of rows.slice(0, Math.min(DEEPEST, rows.length - 1)).entries()) {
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
      if (found.full || ++numberRows > 4) break;
    } else if (
      !found.full &&
      numberRows === 0 &&
      count(row.values, isFilled) === 1 &&
      rows.length > 2 &&
      index < 3 &&
      isTitleText(row)
    ) {
      found.depth = index + 1;
    }
  }
  return found;
}

function isTitleText({ values }: Line): boolean {
  return values.some((value) => isWord(value) && value.text.includes(" "));
}

/** Figures can stand above a header, but a job whose every time is mistyped is no header. */
function isHeaderUnderFigures(rows: Line[], index: number, timed: number[]): boolean {
  const labels = rows[index].values.filter(isWord).map(({ text }) => readLabel(text));
  const known =
    labels.some((label) => label.trade || (label.exact && label.meaning)) ||
    commonSeries(labels.map(({ text }) => text)) !== undefined;
  const sparse = rows
    .slice(0, index)
    .every(({ values }) => count(timed, (column) => isTime(values[column])) * 2 <= timed.length);
  return known || (timed.length > 1 && sparse) || (timed.length > 2 && index === 1);
}

function isNamedLikeAJob(row: Line, header: Line, timed: number[]): boolean {
  const column = row.values.findIndex(isFilled);
  const units = timed.every(
    (i) =>
      !isFilled(row.values[i]) ||
      says(readLabel(row.values[i].text), "time", "setup") ||
      unitNamed(fold(row.values[i].text)),
  );
  const label = readLabel(row.values[column].text);
  if (units || (label.exact && label.meaning)) return false;
  if (!timed.includes(column) && namesTrades(header.values) && !namesTrades(row.values)) return true;
  if (row.values.some(isPlaceholder)) return true;
  return timed.includes(column)
    ? row.values.some(isTime)
    : isFilled(header.values[column]) && count(header.values, isFilled) === header.values.length;
}

/** Whether the first row of numbers holds the machines' numbers and not a job's times. */
function isNumberedHeader(
  view: View,
  { row, timed, underWords }: { row: number; timed: number[]; underWords: boolean },
  findings: Findings,
): boolean {
  const line = view.rows[row];
  const below = view.rows.slice(row + 1, SAMPLE);
  if (below.length === 0 || isFreeFrom(line) || namesRow(findings.options.jobs, line)) return false;
  const [corner] = line.values;
  const side = below.map(({ values }) => values[0]).filter(isFilled);
  const cells = timed.filter((column) => column > 0 || isTime(corner)).map((column) => line.values[column]);
  const numbers = cells.filter(isTime);
  if (!couldBeIds(numbers) || !cells.every(isFilled)) return false;
  const usual = typical(below.flatMap(({ values }) => amountsOf(values.slice(1))));
  const codes = looksLikeCodes(numbers, usual) || (numbers.length > 2 && countsUp(numbers));
  const guess = (): boolean => {
    if (line.selected)
      findings.notes.push(`${capital(nameOf(line))} was read as the machines' numbers, not as a job.`);
    return true;
  };

  const sideIsNames = side.length > 0 && count(side, isWord) * 2 > side.length;
  const label = readLabel(corner.text);
  const headed = line.values.some(
    (value) => isWord(value) && says(readLabel(value.text), "job", "item", "id", "machine", "step"),
  );
  if (underWords) {
    // Forms number their columns under the header, the column of names included.
    const overWords = line.values.some((value, column) => isTime(value) && isWord(below[0].values[column]));
    if (isTime(corner))
      return (
        (overWords || (numbers.length > 4 && corner.text === side[0]?.text)) &&
        numbers.length > 1 &&
        isSerial(line.values.filter(isFilled))
      );
    const merged = timed.some((column) => !isFilled(view.rows[row - 1].values[column]));
    if (merged && !isFilled(corner) && numbers.length > 1 && isSerial(numbers)) return true;
    return (
      (!isFilled(corner) || says(label, "id", "machine", "step")) &&
      sideIsNames &&
      numbers.length > 1 &&
      (codes || isFilled(corner)) &&
      guess()
    );
  }
  if (isWord(corner) && says(label, "job", "item", "id", "machine", "step")) return true;
  if (namesRow(findings.options.ignore, line) || (headed && !isFilled(corner))) return true;
  if (isTime(corner)) {
    // A corner of 0, or a first row that counts the columns, over bare numbers.
    if (corner.amount === 0 && side.length > 1 && isSerial(side) && side[0].amount === 1 && isSerial(numbers))
      return true;
    return (
      isSerial(numbers) &&
      corner.amount === 1 &&
      (numbers.length > 4 ||
        (numbers.length > 2 && usual > 3 * numbers.length) ||
        (!line.selected && numbers.length > 1)) &&
      guess()
    );
  }
  const sideIsIds =
    sideIsNames ||
    (side.length > 1 && isSerial(side)) ||
    looksLikeCodes(side, usual) ||
    (side.length > 2 && countsUp(side));
  if (!sideIsIds) return isWord(corner) && numbers.length > 1 && (isSerial(numbers) || codes) && guess();
  if (!isFilled(corner)) {
    if (isSerial(numbers) || (codes && ascends(numbers))) return true;
    if (codes || !line.selected) return guess();
    askWhether(findings, {
      cause: `${capital(nameOf(line))} has no name, and could hold the machines' numbers.`,
      key: nameOf(line),
      kind: "job",
    });
    return false;
  }
  const series = commonSeries(side.map(({ text }) => text));
  if (series !== undefined && seriesOf(corner.text) === series) return false;
  // A word over numbered jobs is no job itself.
  if (!sideIsNames || (series !== undefined && (codes || isSerial(numbers)))) return true;
  if (looksLikeCodes(numbers, usual) && numbers.length > 1) return guess();
  if (!isSerial(numbers) || numbers.length < 2) return false;
  if (numbers.length > 3 || usual > 3 * numbers.length) return guess();
  findings.notes.push(
    `${capital(nameOf(line))} was read as a job, though it could be a header that numbers the machines.`,
  );
  return false;
}

function headersFrom(rows: Line[], width: number): Header[] {
  const stacks = Array.from({ length: width }, (_, column) => rows.map(({ values }) => values[column]));
  const ranks = rows.map((row) => rankAsNames(row, rows.at(-1)!));
  const owns = stacks.map((stack) => ownCell(stack, ranks));
  const repeated = (text: string): boolean => count(owns, (own) => own?.text === text) > 1;
  let group: { label: Label; depth: number } | undefined;

  return stacks.map((stack, column) => {
    const own = owns[column];
    const depth = own ? stack.indexOf(own) : -1;
    const over = stack.slice(0, Math.max(depth, 0)).findLast(isFilled);
    // A merged cell keeps its text in its first column, and reaches to the next text in its row.
    if (over) {
      const merged = stacks[column + 1] && !isFilled(stacks[column + 1][stack.indexOf(over)]);
      const same = [column - 1, column + 1].some(
        (other) => stacks[other]?.[stack.indexOf(over)].text === over.text,
      );
      group = merged || same ? { label: readLabel(over.text), depth } : undefined;
    } else if (depth !== group?.depth) group = undefined;
    if (!own) return { label: readLabel("") };

    const upper = group?.label.text ?? over?.text;
    const ownLabel = readLabel(own.text);
    const alone =
      over &&
      !group &&
      (says(ownLabel, "date", "time", "id") || (ownLabel.words.length === 0 && own.text.length > 1));
    const joined = upper !== undefined && (repeated(own.text) || alone);
    const label = joined ? readLabel(`${upper} ${own.text}`) : ownLabel;
    const others = stack.filter((value) => value !== own && isWord(value)).map(({ text }) => readLabel(text));
    const unit =
      label.unit ??
      stack.map(unitCell).find(Boolean) ??
      others.find((other) => other.unit)?.unit ??
      group?.label.unit;
    const otherUnit =
      label.otherUnit ||
      stack.some((value) => value !== own && value !== over && isUnitCell(value) && !unitCell(value));
    return {
      label: { ...label, unit, otherUnit },
      group: group?.label,
      part: joined && group ? own.text : undefined,
    };
  });
}

/** The text that names the column: the lowest of the best rank that is not just a unit. */
function ownCell(stack: Value[], rank: number[]): Value | undefined {
  const filled = stack.filter(isFilled);
  const names = filled.filter((value) => !isUnitCell(value) || filled.length === 1);
  return (
    names.reduce(
      (own, value) => (rank[stack.indexOf(value)] >= rank[stack.indexOf(own)] ? value : own),
      names[0],
    ) ?? filled[0]
  );
}

/** Of two rows that each name every machine, trades come before other words, and words before numbers. */
function rankAsNames({ values }: Line, last: Line): number {
  const cells = values.filter((_, column) => column > 0 && isFilled(last.values[column]));
  if (
    values !== last.values &&
    (!cells.every(isFilled) || distinct(cells) < cells.length || cells.length < 2)
  )
    return 0;
  return namesTrades(cells) ? 3 : cells.some(isWord) ? 2 : 1;
}

function isUnitCell({ text }: Value): boolean {
  const label = readLabel(`(${text})`);
  return label.words.length === 0 && (label.unit !== undefined || label.otherUnit || /^\(?h+:mm/.test(text));
}

function unitCell(value: Value): Label["unit"] {
  return isUnitCell(value) ? readLabel(`(${value.text})`).unit : undefined;
}

function namesTrades(values: Value[]): boolean {
  const words = values.filter(isWord).slice(0, 20);
  return count(words, ({ text }) => readLabel(text).trade) * 2 >= Math.max(words.length, 1);
}
