import type { WorkshopProblem } from "../../shop/problem";
import { heightOf, pageFor } from "../page";
import type { Report } from "../report";
import { startDraft } from "../result-parts/draft";
import { addEditCheck } from "../result-parts/edits";
import { addMachines } from "../result-parts/machines";
import { addNotes } from "../result-parts/notes";
import { makeRoomForText, pageBreaks, styleHelperColumns } from "../result-parts/room";
import { addSummary } from "../result-parts/summary";
import { box, type PrintSetup, type Sheet } from "../sheet";
import { stamp } from "../stamp";
import { timeOffNotes } from "../time-off";
import { addPeriods, dateFormula } from "./dates";
import { sumOverSteps } from "./formulas";
import { addGantt } from "./gantt";
import { addJobs } from "./jobs";
import { layOut, type WorkshopDraft } from "./layout";
import { addSteps } from "./steps";

/** The summary, a row a job, a chart, the machines and the notes, which are printed; and then a row a step. */
export function workshopSheet(report: Report<WorkshopProblem>): Sheet {
  const started = startDraft(report, layOut(report));
  const { sheet, rows, columns, stepColumns, machines, periods } = started;
  const printedRows = addNotes(started, [
    ...timeOffNotes(report, machines),
    ...(stepColumns.notBefore === undefined
      ? []
      : ['"Not before" holds a step back that starts later than its job and its machine would allow.']),
  ]);
  const draft: WorkshopDraft = { ...started, stepsHeader: printedRows + 3 };

  addSummary(draft, periods && ((cell) => dateFormula(draft, cell, "end")));
  addJobs(draft);
  addMachines(draft, machines, draft.spans, (index, of) =>
    sumOverSteps(draft, of === "times" ? stepColumns.time : stepColumns.changeover!, "queue", index),
  );
  const stepInputs = addSteps(draft);

  const width = makeRoomForText(draft, columns.printed);
  addGantt(draft);
  addPeriods(draft);
  styleHelperColumns(draft, Math.max(draft.bars.jobs.length, periods?.length ?? 0));
  addEditCheck(draft, [stepInputs]);
  // Under the helper cells too, since it is looked for at the end of the sheet.
  stamp(sheet, sheet.cells.length + 1, 2);

  // The jobs' headers would stand over the steps' columns. The figures stay in view while a time is tried.
  sheet.frozen = { rows: (rows.scope ?? rows.status) + 1, columns: 0 };
  sheet.print = printSetup(draft, width, printedRows);
  return sheet;
}

function printSetup(draft: WorkshopDraft, width: number, end: number): PrintSetup {
  const { sheet, rows, columns } = draft;
  const page = pageFor(width, { long: true });
  const long = heightOf(sheet, 0, rows.chart) > page.height;
  const titles = long ? heightOf(sheet, rows.header, rows.firstJob) : 0;
  return {
    areas: [box(0, 0, end, columns.printed)],
    orientation: page.orientation,
    scale: page.scale,
    titleRows: long ? { row: rows.header, rows: 1 } : undefined,
    breaks: pageBreaks(draft, page, [rows.chart, rows.machines, rows.notes, end], titles),
  };
}
