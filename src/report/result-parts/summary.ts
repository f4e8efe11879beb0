// The lines on top: a label, a value, and what it means.
import { clockTime } from "../../shop/calendar";
import { figureName, GOALS } from "../../shop/figures";
import { planOf } from "../../shop/plan";
import { asListed } from "../../shop/schedule";
import { statusText } from "../../shop/status";
import { counted } from "../../shop/wording";
import { QUIET, shortened, TITLE } from "../look";
import { clockFormat } from "../numbers";
import { lines, textWidth } from "../page";
import { COLORS } from "../palette";
import { reportStatus } from "../report";
import { box, paint, put, type Content } from "../sheet";
import { calculated, widen, type Draft } from "./draft";
import { figureValue, type Figure } from "./figures";
import { allJobs, editsCell } from "./references";

/** The room for a line of text after its label. */
export const TEXT_WIDTH = 560;

export function addSummary(draft: Draft): void {
  const { sheet, rows, report, problem } = draft;
  put(sheet, rows.title, 0, [`Plan: ${GOALS[problem.goal].choice.toLowerCase()}`]);
  paint(sheet, box(rows.title, 0), TITLE);
  paint(sheet, box(rows.order, 1, rows.blocks - rows.order), { align: "Left" });
  paint(sheet, box(rows.order, 2, rows.blocks - rows.order), QUIET);

  addLine(draft, rows.order, "Order", orderText(draft));
  draft.figures.forEach((figure, index) => addFigure(draft, rows.figures[index], figure));
  addSaving(draft);
  addFinish(draft);
  const edited = draft.live
    ? "Edited since it was solved: another order may now be better. To find out, change your own table and solve again."
    : "Edited since it was solved: this sheet is too large to recalculate, so its figures no longer hold.";
  addLine(draft, rows.status, "Status", unlessEdited(draft, statusText(reportStatus(report)), edited));
  addLine(draft, rows.source, "From", sourceText(draft));
  if (rows.noteLine !== undefined) addLine(draft, rows.noteLine, "Please note", notesText(draft));

  for (const row of [rows.order, rows.figures[0], rows.status]) {
    paint(sheet, box(row, 0, 1, 2), { bold: true, color: COLORS.brand });
  }
}

function addLine(draft: Draft, row: number, label: string, ...contents: Content[]): void {
  put(draft.sheet, row, 0, [label, ...contents]);
  widen(draft, 0, textWidth(label) + 8);
}

function addNumber(draft: Draft, row: number, ticks: number): void {
  const { scale } = draft;
  // The General format turns to exponents at twelve digits.
  const numberFormat = scale.format === "General" && scale.value(ticks) >= 1e10 ? "0" : scale.format;
  paint(draft.sheet, box(row, 1), { numberFormat });
  widen(draft, 1, scale.width(ticks) + 6);
}

function unlessEdited(draft: Draft, text: string, edited: string): Content {
  return { formula: `IF(${editsCell(draft)}=0,"${text}","${edited}")` };
}

function addFigure(draft: Draft, row: number, figure: Figure): void {
  const ticks = figureValue(draft.problem, draft.plan, figure);
  const value = calculated(draft, () => figureFormula(draft, figure), draft.scale.value(ticks));
  addLine(draft, row, figureName(figure.goal, figure.weighted), value, meaning(draft, figure));
  addNumber(draft, row, ticks);
}

function figureFormula(draft: Draft, { goal, weighted }: Figure): string {
  const { finish, lateness, importance } = draft.columns;
  const column = goal === "lateness" ? lateness : finish;
  if (column === undefined) return "0";
  if (goal === "makespan") return `MAX(${allJobs(draft, column)})`;
  if (!weighted || importance === undefined) return `SUM(${allJobs(draft, column)})`;
  return `SUMPRODUCT(${allJobs(draft, column)},${allJobs(draft, importance)})`;
}

function meaning(draft: Draft, { goal, weighted }: Figure): Content {
  const { lateness } = draft.columns;
  if (weighted) {
    const what = goal === "waiting" ? "How long each job takes to be finished" : "How late each job is";
    return `${what}, times its importance, added up.`;
  }
  if (goal !== "lateness" || lateness === undefined) return GOALS[goal].meaning;
  const sentence = `${GOALS.lateness.meaning} Late jobs: `;
  const late = draft.plan.jobs.filter((job) => job.lateness > 0).length;
  return calculated(
    draft,
    () => `"${sentence}"&COUNTIF(${allJobs(draft, lateness)},">0")&"."`,
    `${sentence}${late}.`,
  );
}

function addSaving(draft: Draft): void {
  const { rows, problem, scale, figures } = draft;
  const value = figureValue(problem, draft.plan, figures[0]);
  const listed = figureValue(problem, planOf(problem, { order: asListed(problem) }), figures[0]);
  const difference = Math.abs(listed - value);
  const breaksPlaces = problem.position?.some((place, job) => place !== null && place !== job);
  const against = `the order as listed, which gives ${scale.text(listed)}${breaksPlaces ? " but ignores the fixed places" : ""}.`;
  const percent = Number(((100 * difference) / listed).toFixed(1));
  const howMuch = `${percent > 0 && listed > 0 ? `${percent}% ` : ""}${value < listed ? "less" : "more"} than ${against}`;
  const explanation =
    difference === 0 ? "The order as listed is just as good." : howMuch[0].toUpperCase() + howMuch.slice(1);

  addLine(
    draft,
    rows.saving,
    // A cost is not shown as a negative saving, since Excel has no negative durations.
    value > listed ? "Extra cost" : "Saving",
    { formula: `IF(${editsCell(draft)}=0,${scale.value(difference).toString().toUpperCase()},"–")` },
    unlessEdited(
      draft,
      explanation,
      `Not recalculated. Before the edit, the line above showed ${scale.text(value)}.`,
    ),
  );
  addNumber(draft, rows.saving, difference);
}

function addFinish(draft: Draft): void {
  const { rows, problem } = draft;
  if (rows.finishedOn === undefined) return;
  const moment = clockTime(problem, draft.plan.values.makespan, "end");
  const { format, width } = clockFormat(problem, moment);
  const explanation = unlessEdited(
    draft,
    "Solved in working time: work pauses outside working hours, and those hours are not counted.",
    "▲ Out of date: dates and clock times do not recalculate.",
  );
  addLine(draft, rows.finishedOn, "All finished on", { moment }, explanation);
  paint(draft.sheet, box(rows.finishedOn, 1), { numberFormat: format });
  widen(draft, 1, width);
}

function orderText({ report, problem }: Draft): string {
  const { order } = report.solution;
  const names: string[] = [];
  const text = (): string =>
    names.join(" → ") +
    (names.length < order.length ? ` → ${order.length - names.length} more, as listed below` : "");
  for (const job of order) {
    names.push(shortened(problem.jobs[job], 40));
    if (names.length > 1 && textWidth(names.join(" → ")) > TEXT_WIDTH) break;
  }
  while (names.length > 1 && textWidth(text()) > TEXT_WIDTH) names.pop();
  return text();
}

function sourceText({ report, problem, scale, live, rows }: Draft): string {
  const size = `${counted(problem.jobs.length, "job")} on ${counted(problem.machines.length, "machine")}`;
  return [
    `${report.source}: ${size}${scale.unit && `, ${scale.unit}`}.`,
    ...(live ? [] : ["Too large to recalculate."]),
    ...(problem.jobs.length > 12 ? [`The chart is in row ${rows.chart + 2}.`] : []),
  ].join(" ");
}

/** The notes themselves are at the end of the sheet, where they could be missed. */
function notesText({ report: { notes }, rows }: Draft): string {
  const all = notes.join(" ");
  if (textWidth(all) <= TEXT_WIDTH) return all;
  const pointer = `(${notes.length > 1 ? `all ${notes.length} notes` : "in full"} from row ${rows.notes + 2})`;
  return `${lines(all, TEXT_WIDTH - textWidth(pointer) - 10)[0]} … ${pointer}`;
}
