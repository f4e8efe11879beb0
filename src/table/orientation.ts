// Whether the jobs are in rows or in columns, from what the labels on the two sides say.
import { askFor, type Findings } from "./findings";
import { commonSeries, type Label, readLabel, says } from "./labels";
import { amountsOf, ascends, count, looksLikeCodes, typical } from "./patterns";
import { isFilled, isTime, isWord, type Value } from "./values";
import { turn, type View } from "./view";
import { fold, FREE_FROM, meaningOf } from "./words";

/** Labels are within this many lines of the edge, and this many of them show what they are. */
const EDGE = 8;
const SAMPLE = 120;

/** Returns the view with its jobs in rows. */
export function orient(view: View, findings: Findings): View {
  const { jobsIn } = findings.options;
  if (jobsIn !== "auto") return jobsIn === "rows" ? view : turn(view);

  const top = labelLine(view);
  const side = labelLine(turn(view));
  const across = labelsIn(view, top, side);
  const down = labelsIn(turn(view), side, top);
  const corner = top < 0 || side < 0 ? "" : view.rows[top].values[side].text;
  const numbered = across.length > 0 && across.every(isTime);
  const signs = [
    cornerSign(corner) * (numbered ? 1.5 : 2),
    machineSign(across) - machineSign(down),
    jobSign(down) - jobSign(across),
    otherColumns(view, top, side) - otherColumns(turn(view), side, top),
  ];
  const score = signs.reduce((a, b) => a + b);
  const torn = signs.some((sign) => sign > 0) && signs.some((sign) => sign < 0);
  const usual = typical(amountsOf(view.rows.slice(top + 1, SAMPLE).flatMap(({ values }) => values)));
  // Numbered machines are listed in order, while order numbers come as they come.
  const ordersAcross =
    across.length > 2 && looksLikeCodes(across, usual) && !ascends(across) && down.some(isWord);

  if ((torn && score === 0) || (ordersAcross && score >= 0 && score < 2)) {
    const cause = "The labels do not tell the jobs from the machines.";
    const first = (labels: Value[]): string =>
      labels.length > 0
        ? ` (${labels
            .slice(0, 2)
            .map(({ text }) => text)
            .join(", ")}, …)`
        : "";
    askFor(findings, { cause, question: "Where are the jobs?", option: "jobsIn" }, [
      [`In rows${first(down)}`, "rows"],
      [`In columns${first(across)}`, "columns"],
    ]);
  } else if (score < 0) {
    findings.notes.push("Each column was read as a job, and each row as a machine.");
  } else if (
    score < 2 &&
    (score === 0 || torn || down.every(isWord)) &&
    view.rows.length * view.columns.length > 1
  ) {
    findings.notes.push(
      'Rows were taken as jobs, and columns as machines. If it is the other way round, set "jobs in" to "columns".',
    );
  }
  return score < 0 ? turn(view) : view;
}

/** The row of labels above the numbers, or -1. Where there are several, the one with the most different texts. */
function labelLine({ rows }: View): number {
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
      row < 4 &&
      first &&
      values.some(isTime) &&
      isWord(first) &&
      (cornerSign(first.text) !== 0 || says(readLabel(first.text), "id"))
    );
  });
}

function labelsIn({ rows }: View, line: number, from: number): Value[] {
  return line < 0 ? [] : rows[line].values.slice(from + 1, from + 1 + SAMPLE).filter(isFilled);
}

/** 1 if the corner heads a column of jobs, -1 if of machines. "Job \ Machine" names the rows first. */
function cornerSign(corner: string): number {
  const label = readLabel(corner);
  const signs = label.words
    .map(meaningOf)
    .map((meaning) =>
      meaning === "job" || meaning === "item" ? 1 : meaning === "machine" || meaning === "step" ? -1 : 0,
    );
  if (!label.exact) return 0;
  if (label.words.filter((_, i) => signs[i] !== 0).length > 1 && /[\\/|]/.test(corner))
    return signs.find(Boolean)! / 2;
  return says(label, "job", "item") ? 1 : says(label, "machine", "step") ? -1 : 0;
}

function mostly(labels: Label[], test: (label: Label) => boolean): boolean {
  return labels.length > 0 && count(labels, test) * 2 >= labels.length;
}

function machineSign(values: Value[]): number {
  const all = values.filter(isWord).map(({ text }) => readLabel(text));
  const conditions = all.filter((label) =>
    says(label, "due", "release", "quantity", "priority", "importance", "family", "position", "weight"),
  );
  const labels = all.filter(
    (label) => !label.exact || label.words.length === 0 || label.meaning === "machine",
  );
  const numbered = ({ meaning, words, text }: Label): boolean =>
    (words.length <= 2 && (meaning === "machine" || meaning === "step")) || /^M ?-?\d\d?\d?$/i.test(text);
  const sign =
    mostly(labels, numbered) || mostly(labels, ({ unit }) => unit !== undefined)
      ? 3
      : mostly(labels, ({ trade }) => trade)
        ? 2
        : 0;
  return sign + (conditions.length > 0 ? 2.5 : 0);
}

function jobSign(values: Value[]): number {
  const texts = values.filter(isWord).map(({ text }) => text);
  if (texts.some((text) => FREE_FROM.test(fold(text)))) return 3;
  const counted = texts.length === 1 || commonSeries(texts) !== undefined;
  return counted &&
    mostly(
      texts.map(readLabel),
      ({ meaning, text, exact }) =>
        (!exact && (meaning === "job" || meaning === "item")) || /^J ?-?\d+$/i.test(text),
    )
    ? 3
    : 0;
}

/** What else is known about jobs, such as a date or a customer, runs the same way as their names. */
function otherColumns({ columns }: View, top: number, side: number): number {
  const uniform = columns.slice(side + 1, SAMPLE).some(({ values }) => {
    const cells = values.slice(top + 1, SAMPLE).filter(isFilled);
    return (
      top >= 0 &&
      cells.length > 2 &&
      cells.every((value) => value.kind === "date" || isWord(value)) &&
      cells.length * 2 > Math.min(values.length, SAMPLE) - top - 1
    );
  });
  return uniform ? 1.25 : 0;
}
