// The labels on a table's two sides, and how much each speaks for jobs in rows or in columns.
import { foldText } from "../../../shop/fold-text";
import { count } from "../../cells/patterns";
import { isFilled, isTime, isWord, type Value } from "../../cells/values";
import { cornerOf, type Strip, turn, type View } from "../../cells/view";
import { commonSeries, type Label, readLabel, says } from "../../words/labels";
import { COUNTS } from "../../words/marks";
import { headsProgress } from "../../words/progress";
import { FREE_FROM, meaningOf } from "../../words/vocabulary";
import type { Meaning } from "../../words/word-list";
import { strongest } from "../evidence";

/** Labels are within this many lines of the edge, and this many of them show what they are. */
export const EDGE = 8;
export const SAMPLE = 120;
/** A corner with a word is within this many lines of the edge. */
const CORNER = 4;

/** What speaks for jobs along one side. The two sides are weighed against each other. */
export const WEIGHTS = {
  corner: 2,
  "side-title": 3,
  "numbered-jobs": 3,
  "number-and-name": 2.5,
  "other-details": 1.25,
};
/** What speaks for machines along the other, by their names and by the jobs' conditions among them. */
export const MACHINE_NAMES = { numbered: 3, "bare-trades": 2.25, trades: 2 };
const CONDITIONS = { timing: 2.5, other: 1.5 };
/** What is left of a corner's weight over numbers, which it may head as well. */
export const OVER_NUMBERS = 0.75;
/** "Saw" and "Mill" are machines more surely than "Saw blade" and "Mill housing", if this share is so bare. */
const BARE_TRADES = 0.6;
const CORNER_SIGNS: Partial<Record<Meaning, number>> = { job: 1, item: 1, machine: -1, step: -1 };

export interface Sides {
  /** The labels along the top and down the side. */
  across: Value[];
  down: Value[];
  /** The rows down to the labels, and those under them. */
  above: Strip[];
  body: Strip[];
  /** The corner's sign comes first. A positive sign speaks for jobs in rows. */
  signs: number[];
}

export function sidesOf(whole: View): Sides {
  const view = withoutSideTitles(turn(withoutSideTitles(turn(whole))));
  const [top, side] = [labelStrip(view), labelStrip(turn(view))];
  const [across, down] = [labelsIn(view, top, side), labelsIn(turn(view), side, top)];
  const corners = view.rows[top]?.values.slice(0, side + 1) ?? [];
  const corner = corners.map(({ text }) => cornerSign(text)).find(Boolean) ?? 0;
  const forJobs = (
    upright: View,
    titled: View,
    jobs: Value[],
    machines: Value[],
    at: number,
    beside: number,
  ): number[] => [
    WEIGHTS["side-title"] * cornerSign(sideTitle(titled)?.text ?? ""),
    WEIGHTS["number-and-name"] * Number(hasNumberAndName(upright.columns, at)),
    machineSign(machines),
    WEIGHTS["numbered-jobs"] * Number(areJobs(jobs)),
    WEIGHTS["other-details"] * Number(hasDetails(cornerOf(upright, SAMPLE), at, beside)),
  ];
  const inRows = forJobs(view, whole, down, across, top, side);
  const inColumns = forJobs(turn(view), turn(whole), across, down, side, top);
  const signs = [
    WEIGHTS.corner * corner * (across.length > 0 && across.every(isTime) ? OVER_NUMBERS : 1),
    ...inRows.map((weight, i) => weight - inColumns[i]),
  ];
  return { across, down, above: view.rows.slice(0, top + 1), body: view.rows.slice(top + 1), signs };
}

/** A lone "Jobs" or "Machines" beside the labels, as in a cell merged along them. */
function sideTitle({ columns }: View): Label | undefined {
  const [first, ...others] = columns[0].values.filter(isFilled);
  if (
    Math.min(columns.length, columns[0].values.length) <= 2 ||
    !first ||
    others.some(({ text }) => text !== first.text) ||
    first === columns[0].values[0]
  )
    return undefined;
  const label = readLabel(first.text);
  return says(label, "job", "item", "machine", "step") ? label : undefined;
}

export function withoutSideTitles(view: View): View {
  if (!sideTitle(view)) return view;
  return {
    ...view,
    columns: view.columns.slice(1),
    rows: view.rows.map((row) => ({ ...row, values: row.values.slice(1) })),
  };
}

/** Over jobs in columns, "Jobs" or "Time (min)" in a merged cell is a caption, and not the first job's name. */
export function withoutJobsTitle(view: View): View {
  const [top, names] = view.rows;
  const [corner, ...over] = top.values;
  const [title, ...others] = over.filter(isFilled);
  if (view.rows.length <= 2 || over.length < 2 || !title || others.some(({ text }) => text !== title.text))
    return view;
  const label = readLabel(title.text);
  const under = names.values.slice(over.indexOf(title) + 1);
  const namesJobs = !isFilled(names.values[0]) || cornerSign(names.values[0].text) !== 0;
  if (!says(label, "job", "item", "time") || !namesJobs || under.length < 2 || !under.every(isFilled))
    return view;
  const first = isFilled(names.values[0]) ? names.values[0] : corner;
  return {
    ...view,
    captions: [...view.captions, title.text],
    rows: [{ ...names, values: [first, ...names.values.slice(1)] }, ...view.rows.slice(2)],
    columns: view.columns.map((column, i) => ({
      ...column,
      values: [i === 0 ? first : column.values[1], ...column.values.slice(2)],
    })),
  };
}

/** The row of labels above the numbers, or -1. Where there are several, the one with the most different texts. */
function labelStrip({ rows }: View): number {
  const heads = rows.slice(0, EDGE).map(({ values }) => values.slice(0, SAMPLE));
  const labels = heads.map((values, row) => {
    const above = values.filter(
      (value, column) =>
        isWord(value) && rows.slice(row + 1, row + EDGE).some((below) => isTime(below.values[column])),
    );
    return above.length > count(values, isTime) ? new Set(above.map(({ text }) => text)).size : 0;
  });
  const firstData = heads.findIndex(
    (values, row) => labels.slice(0, row).some(Boolean) && count(values, isTime) > 1,
  );
  const most = Math.max(0, ...labels.slice(0, firstData < 0 ? EDGE : firstData));
  const width = Math.max(...heads.map((values) => count(values, isTime)));
  if (most > 0 && most * 2 >= Math.min(width, SAMPLE)) return labels.indexOf(most);
  // Numbers are labels only after a corner that is one.
  return heads.findIndex((values, row) => {
    const first = values.find(isFilled);
    return (
      row < CORNER &&
      first &&
      values.some(isTime) &&
      isWord(first) &&
      (cornerSign(first.text) !== 0 || says(readLabel(first.text), "id"))
    );
  });
}

function labelsIn({ rows }: View, strip: number, from: number): Value[] {
  const labels = strip < 0 ? [] : rows[strip].values.slice(from + 1, from + 1 + SAMPLE).filter(isFilled);
  // "Machines" among the jobs heads the machines' counts.
  return labels.filter(({ text }) => !COUNTS.test(foldText(text)));
}

/** 1 if the corner heads a column of jobs, -1 if of machines. "Job \ Machine" names the rows first. */
function cornerSign(corner: string): number {
  const label = readLabel(corner);
  const signs = label.words.flatMap((word) => CORNER_SIGNS[meaningOf(word)!] ?? []);
  const split = signs.length > 1 && /[\\/|]/.test(corner);
  return Number(label.exact) * (split ? signs[0] / 2 : (CORNER_SIGNS[label.meaning!] ?? 0));
}

function mostly(labels: Label[], test: (label: Label) => boolean): boolean {
  return labels.length > 0 && count(labels, test) * 2 >= labels.length;
}

export function machineSign(values: Value[]): number {
  const all = values
    .filter(isWord)
    .map(({ text }) => readLabel(text))
    .filter((label) => !headsProgress(label));
  // "Available" is said of machines as well as of jobs.
  const conditions = all.filter(
    (label) =>
      !/^(avail|verfug|dispon|dostep)/.test(label.words[0]) &&
      says(label, "due", "release", "quantity", "priority", "importance", "family", "position", "weight"),
  );
  const labels = all.filter(
    (label) => !label.exact || label.words.length === 0 || label.meaning === "machine",
  );
  // M1, M2, M3 are machines, but M6, M8, M10 are threads.
  const fromOne = labels.some(({ text }) => /(^| on )M ?-?0*1$/i.test(text));
  const numbered = ({ meaning, words, text }: Label): boolean =>
    (words.length <= 2 && (meaning === "machine" || meaning === "step")) ||
    (fromOne && /(^| on )M ?-?\d+$/i.test(text));
  const trades = mostly(labels, ({ trade }) => trade);
  const bare = count(labels, ({ trade, words }) => trade && words.length === 1);
  return (
    strongest(MACHINE_NAMES, {
      numbered: mostly(labels, numbered) || mostly(labels, ({ unit }) => unit !== undefined),
      "bare-trades": bare > Math.max(1, labels.length * BARE_TRADES),
      trades,
    }) +
    strongest(CONDITIONS, {
      timing: conditions.some((label) => says(label, "due", "release", "quantity", "priority")),
      other: conditions.length > 0,
    })
  );
}

function areJobs(values: Value[]): boolean {
  const texts = values.filter(isWord).map(({ text }) => text);
  const counted = texts.length === 1 || commonSeries(texts) !== undefined;
  const isJob = ({ meaning, text, exact }: Label): boolean =>
    (!exact && CORNER_SIGNS[meaning!] === 1) || /^J ?-?\d+$/i.test(text);
  return (
    texts.some((text) => FREE_FROM.test(foldText(text))) || (counted && mostly(texts.map(readLabel), isJob))
  );
}

/** What else is known about jobs, such as a date or a customer, runs the same way as their names. */
function hasDetails({ columns }: View, top: number, side: number): boolean {
  return (
    top >= 0 &&
    columns.slice(side + 1).some(({ values }) => {
      const cells = values.slice(top + 1).filter(isFilled);
      return (
        cells.length > 2 &&
        cells.every((value) => value.kind === "date" || isWord(value)) &&
        cells.length * 2 > values.length - top - 1
      );
    })
  );
}

/** A number and a name, each with its label, run along the jobs. */
function hasNumberAndName(lines: Strip[], labelAt: number): boolean {
  return (
    count(lines.slice(0, EDGE), ({ values }) => says(readLabel(values[labelAt]?.text ?? ""), "job", "item")) >
    1
  );
}
