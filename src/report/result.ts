import { describeCalendar } from "../shop/calendar-text";
import { sum } from "../shop/numbers";
import { isWorkshop } from "../shop/problem";
import { HEADING, QUIET } from "./look";
import { lines, pageFor } from "./page";
import type { Report } from "./report";
import { addChangeovers } from "./line/changeovers";
import { startDraft, widen, type Draft } from "./result-parts/draft";
import { addEditCheck } from "./result-parts/edits";
import { addGantt } from "./line/gantt";
import { addJobs } from "./line/jobs";
import { addMachines } from "./result-parts/machines";
import { pageEnds, printSetup } from "./line/print";
import { addSummary, TEXT_WIDTH } from "./result-parts/summary";
import { box, paint, put, type Sheet } from "./sheet";
import { stamp } from "./stamp";

/** What a laptop shows beside the pane. A wider sheet is scrolled sideways, and keeps the jobs' names in view. */
const SCREEN_WIDTH = 800;

/** The sheet that a solve adds: the summary, the schedule, a chart, the machines and the notes. */
export function resultSheet(report: Report): Sheet {
  const { problem } = report;
  if (isWorkshop(problem)) throw new Error("Only the plan of a line can be written to a sheet.");
  const draft = startDraft({ ...report, problem });
  const { sheet, rows } = draft;
  addSummary(draft);
  addJobs(draft);
  addMachines(draft);
  addChangeovers(draft);
  const end = stamp(sheet, addNotes(draft) + 1);

  const width = makeRoomForText(draft);
  const page = pageFor(width);
  addGantt(draft, pageEnds(draft, page)[0]);
  styleHelperColumns(draft);
  addEditCheck(draft);

  sheet.frozen = { rows: rows.firstJob, columns: width > SCREEN_WIDTH ? 2 : 0 };
  sheet.print = printSetup(draft, page, end);
  return sheet;
}

/** Returns the row after them. */
function addNotes({ sheet, rows, report, problem, live }: Draft): number {
  const skipped = problem.times.some((times) => times.includes(0));
  const notes = [
    ...report.notes,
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
  for (let column = columns.spare; column < columns.margin; column++) widen(draft, column, 6);
  const last = columns.margin - 1;
  widen(draft, last, TEXT_WIDTH + 20 - sum(sheet.widths.slice(1, last)));
  return sum(sheet.widths);
}

function styleHelperColumns(draft: Draft): void {
  const { sheet, rows, columns, problem } = draft;
  widen(draft, columns.margin, SCREEN_WIDTH / 2);
  const count = columns.originals - columns.chartData;
  put(sheet, rows.blocks, columns.chartData, [
    "Helper cells for the chart and the formulas. They are not printed.",
  ]);
  paint(sheet, box(rows.blocks, columns.chartData, problem.jobs.length + 3, count), { ...QUIET, size: 9 });
  paint(sheet, box(rows.groups, columns.chartData + 1, 2, 2 * problem.machines.length), { align: "Right" });
  for (let column = columns.chartData; column < columns.originals; column++)
    widen(draft, column, draft.timeWidth);
}
