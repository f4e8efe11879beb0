import { describeCalendar } from "../shop/calendar-text";
import { sum } from "../shop/horizon";
import { HEADING, QUIET } from "./look";
import { heightOf, lines, pageFor, type Page } from "./page";
import type { Plan } from "./plan";
import { addChangeovers } from "./result/changeovers";
import { startDraft, widen, type Draft } from "./result/draft";
import { addEditCheck } from "./result/edits";
import { addGantt } from "./result/gantt";
import { addJobs } from "./result/jobs";
import { addMachines } from "./result/machines";
import { addSummary, TEXT_WIDTH } from "./result/summary";
import { box, paint, put, type PrintSetup, type Sheet } from "./sheet";
import { stamp } from "./stamp";

/** The sheet that a solve adds: the summary, the schedule, a chart, the machines and the notes. */
export function resultSheet(plan: Plan): Sheet {
  const draft = startDraft(plan);
  const { sheet, rows, columns } = draft;
  addSummary(draft);
  addJobs(draft);
  addMachines(draft);
  addChangeovers(draft);
  const end = stamp(sheet, addNotes(draft) + 1);

  const width = makeRoomForText(draft);
  const page = pageFor(width);
  addGantt(draft, columnsWithin(sheet.widths.slice(0, columns.chartData), page.width));
  styleHelperColumns(draft);
  addEditCheck(draft);

  sheet.frozen = { rows: rows.firstJob, columns: 2 };
  sheet.print = printSetup(draft, page, end);
  if (width > page.width) sheet.print.titleColumns = 1;
  return sheet;
}

/** Returns the row after them. */
function addNotes({ sheet, rows, plan, problem, live }: Draft): number {
  const skipped = problem.times.some((times) => times.includes(0));
  const notes = [
    ...plan.notes,
    ...(problem.calendar ? [`Working time: ${describeCalendar(problem.calendar)}.`] : []),
    ...(skipped
      ? [
          `An empty time means that the job skips that machine${problem.skips === "wait" ? ", but waits its turn in the line" : ""}.`,
        ]
      : []),
    '"In queues" is the time that a job stands ready while no machine works on it.',
    live
      ? "Starts, ends and totals are ordinary formulas over the yellow cells. Your own table is not linked to this sheet."
      : "This plan is too large for formulas: its starts, ends, totals and chart are fixed values, and do not recalculate.",
  ].flatMap((note) => lines(note, TEXT_WIDTH + 100));
  put(sheet, rows.notes + 1, 0, ["Notes"]);
  paint(sheet, box(rows.notes + 1, 0), HEADING);
  notes.forEach((line, index) => put(sheet, rows.notes + 2 + index, 0, [line]));
  return rows.notes + 2 + notes.length;
}

/** Widens the last printed column until the lines on top fit, and returns the printed width. */
function makeRoomForText(draft: Draft): number {
  const { sheet, columns } = draft;
  for (let column = columns.spare; column < columns.chartData; column++) widen(draft, column, 12);
  const last = columns.chartData - 1;
  widen(draft, last, TEXT_WIDTH + 20 - sum(sheet.widths.slice(1, last)));
  return sum(sheet.widths);
}

function columnsWithin(widths: number[], room: number): number {
  let count = widths.length;
  while (count > 1 && sum(widths.slice(0, count)) > room) count--;
  return count;
}

function styleHelperColumns(draft: Draft): void {
  const { sheet, rows, columns, problem } = draft;
  const count = columns.originals - columns.chartData;
  put(sheet, rows.blocks, columns.chartData, [
    "Helper cells for the chart and the formulas. They are not printed.",
  ]);
  paint(sheet, box(rows.blocks, columns.chartData, problem.jobs.length + 3, count), { ...QUIET, size: 9 });
  paint(sheet, box(rows.groups, columns.chartData + 1, 2, 2 * problem.machines.length), { align: "Right" });
  for (let column = columns.chartData; column < columns.originals; column++)
    widen(draft, column, draft.timeWidth);
}

/** A section that would run over the foot of a page begins a new one. */
function printSetup({ sheet, rows, columns }: Draft, page: Page, end: number): PrintSetup {
  const sections = [rows.chart, rows.machines, ...rows.changeoverTables, rows.notes, end];
  let used = heightOf(sheet, 0, rows.chart);
  const long = used > page.height;
  const breaks = sections.slice(0, -1).filter((row, index) => {
    const height = heightOf(sheet, row, sections[index + 1]);
    const fits = used + height <= page.height;
    used = height + (fits ? used : long ? heightOf(sheet, rows.groups, rows.firstJob) : 0);
    return !fits;
  });
  return {
    area: box(0, 0, end, columns.chartData),
    orientation: page.orientation,
    scale: page.scale,
    titleRows: long ? { row: rows.groups, rows: 2 } : undefined,
    breaks,
  };
}
