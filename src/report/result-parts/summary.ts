// The lines on top, from the title to the notes.
import { clockTime } from "../../shop/calendar";
import { GOALS } from "../../shop/figures";
import { isWorkshop } from "../../shop/problem";
import { scopeText, statusText } from "../../shop/status";
import { counted } from "../../shop/wording";
import { dateLook, datePatterns, madeText } from "../date-formats";
import { QUIET, shortened, TITLE, WARNING } from "../look";
import { lines, textWidth } from "../page";
import { COLORS } from "../palette";
import { otherNotes, reportStatus, workshopSize } from "../report";
import { box, paint, put } from "../sheet";
import { dateFormula } from "./dates";
import { widen, type Draft } from "./draft";
import { hoursFor } from "./figures";
import { warningLines } from "./layout";
import { hasOwnHours } from "./machines";
import { makespanCell } from "./references";
import { addFigure, addSaving } from "./summary-figures";
import { addLine, unlessEdited } from "./summary-line";

export function addSummary(draft: Draft): void {
  const { sheet, rows, problem } = draft;
  put(sheet, rows.title, 0, [`Plan: ${GOALS[problem.goal].choice.toLowerCase()}`]);
  paint(sheet, box(rows.title, 0), TITLE);
  paint(sheet, box(rows.order, 1, rows.blocks - rows.order), { align: "Left" });
  paint(sheet, box(rows.order, 2, rows.blocks - rows.order), QUIET);

  addLine(draft, rows.order, "Order", orderText(draft));
  draft.figures.forEach((figure, index) => addFigure(draft, rows.figures[index], figure));
  addSaving(draft);
  addFinish(draft);
  addStatus(draft);
  addLine(draft, rows.source, "From", sourceText(draft));
  addMadeOn(draft);
  if (rows.machineNames !== undefined) addLine(draft, rows.machineNames, "Planned on", machinesText(draft));
  if (rows.noteLine !== undefined) addLine(draft, rows.noteLine, "Please note", notesText(draft));

  const main = rows.figures[0] + (hoursFor(draft.report, draft.figures[0]) ? 1 : 0);
  for (const row of [rows.order, main, rows.status]) {
    paint(sheet, box(row, 0, 1, 2), { bold: true, color: COLORS.brand });
  }
}

function addStatus(draft: Draft): void {
  const { sheet, rows, report, problem } = draft;
  const status = reportStatus(report);
  const why = hasOwnHours(problem) ? "does not recalculate" : "is too large to recalculate";
  const edited = draft.live
    ? "Edited since it was solved: another order may now be better. To find out, change your own table and solve again."
    : `Edited since it was solved: this sheet ${why}, so its figures no longer hold.`;
  // A forbidden changeover is told with the planner's names, which go into no formula.
  const text = statusText(status);
  addLine(draft, rows.status, "Status", status.forbidden ? text : unlessEdited(draft, text, edited));
  // A cell beside the status would cut its longer texts off.
  if (rows.scope !== undefined) {
    put(sheet, rows.scope, 1, [scopeText(status.scope)]);
    paint(sheet, box(rows.scope, 1), QUIET);
  }
  let row = rows.warnings;
  for (const warning of warningLines(report, draft.textWidth)) {
    addLine(draft, row, "Warning");
    for (const line of warning) put(sheet, row++, 1, [line]);
  }
  paint(sheet, box(rows.warnings, 0, row - rows.warnings, 2), WARNING);
}

function addFinish(draft: Draft): void {
  const { rows, problem } = draft;
  if (rows.finishedOn === undefined) return;
  const moment = clockTime(problem, draft.plan.values.makespan, "end");
  const { format, width } = dateLook(draft.report);
  const solved = "The figures above count only working hours.";
  const contents = draft.periods
    ? [{ formula: dateFormula(draft, makespanCell(draft), "end") }, solved]
    : [{ moment }, unlessEdited(draft, solved, "▲ Out of date: dates and clock times do not recalculate.")];
  addLine(draft, rows.finishedOn, "All finished on", ...contents);
  paint(draft.sheet, box(rows.finishedOn, 1), { numberFormat: format });
  widen(draft, 1, width);
}

function addMadeOn(draft: Draft): void {
  const { sheet, rows, report } = draft;
  if (rows.madeOn === undefined) return;
  const { date, time } = datePatterns(report.locale, { year: true });
  const since = report.since && `Since the last plan: ${report.since.summary.replace(/^N/, "n")}`;
  addLine(draft, rows.madeOn, "Made on", { moment: report.madeAt! }, since);
  paint(sheet, box(rows.madeOn, 1), { numberFormat: `${date} ${time}` });
  widen(draft, 1, textWidth("0".repeat(`${date} ${time}`.length - 1)));
}

function orderText({ report, problem, textWidth: room }: Draft): string {
  return namesWithin(
    room,
    report.solution.order.map((job) => problem.jobs[job]),
    " → ",
  );
}

/** A column that was taken for a machine by mistake shows here at once. */
function machinesText({ problem, textWidth: room }: Draft): string {
  return namesWithin(room, problem.machines, ", ");
}

/** As many as there is room for, and the number of the others. */
function namesWithin(room: number, all: string[], between: string): string {
  const names: string[] = [];
  const text = (): string =>
    names.join(between) +
    (names.length < all.length ? `${between}${all.length - names.length} more, as listed below` : "");
  for (const name of all) {
    names.push(shortened(name, 40));
    if (names.length > 1 && textWidth(names.join(between)) > room) break;
  }
  while (names.length > 1 && textWidth(text()) > room) names.pop();
  return text();
}

function sourceText({ report, problem, plan, scale, live, rows }: Draft): string {
  const size = isWorkshop(problem)
    ? workshopSize(problem, plan)
    : `${counted(problem.jobs.length, "job")} on ${counted(problem.machines.length, "machine")}`;
  return [
    `${report.source}: ${size}${scale.unit && `, ${scale.unit}`}.`,
    ...(rows.madeOn === undefined ? madeText(report) : []),
    ...(live || hasOwnHours(problem) ? [] : ["Too large to recalculate."]),
    ...(problem.jobs.length > 12 && !isWorkshop(problem) ? [`The chart is in row ${rows.chart + 2}.`] : []),
  ].join(" ");
}

/** The notes themselves are at the end of the sheet, where they could be missed. */
function notesText({ report, rows, textWidth: room }: Draft): string {
  const notes = otherNotes(report);
  const all = notes.join(" ");
  if (textWidth(all) <= room) return all;
  const pointer = `(${notes.length > 1 ? `all ${notes.length} notes` : "in full"} from row ${rows.notes + 2})`;
  return `${lines(all, room - textWidth(pointer) - 10)[0]} … ${pointer}`;
}
