import type { LineProblem } from "../../shop/problem";
import { singleMachines } from "../../shop/plan";
import { spansAsTimes } from "../numbers";
import { pageFor } from "../page";
import type { Report } from "../report";
import { startDraft } from "../result-parts/draft";
import { addEditCheck } from "../result-parts/edits";
import { addMachines } from "../result-parts/machines";
import { addNotes } from "../result-parts/notes";
import { allJobs } from "../result-parts/references";
import { makeRoomForText, SCREEN_WIDTH, styleHelperColumns } from "../result-parts/room";
import { addSummary } from "../result-parts/summary";
import type { Sheet } from "../sheet";
import { stamp } from "../stamp";
import { addChangeovers } from "./changeovers";
import { addGantt } from "./gantt";
import { addJobs } from "./jobs";
import { layOut } from "./layout";
import { pageEnds, printSetup } from "./print";

/** The summary, a row a job with its times on every machine, a chart, the machines and the notes. */
export function lineSheet(report: Report<LineProblem>): Sheet {
  const draft = startDraft(report, layOut(report));
  const { sheet, rows, columns, problem, plan } = draft;
  addSummary(draft);
  addJobs(draft);
  addMachines(
    draft,
    singleMachines(problem, plan),
    spansAsTimes(draft.scale),
    (machine, of) => `SUM(${allJobs(draft, columns[of]! + machine)})`,
  );
  addChangeovers(draft);
  const end = stamp(sheet, addNotes(draft, skipNotes(problem)) + 1);

  const width = makeRoomForText(draft, columns.margin);
  const page = pageFor(width);
  addGantt(draft, pageEnds(draft, page)[0]);
  styleHelperColumns(draft, problem.jobs.length);
  addEditCheck(draft);

  sheet.frozen = { rows: rows.firstJob, columns: width > SCREEN_WIDTH ? 2 : 0 };
  sheet.print = printSetup(draft, page, end);
  return sheet;
}

function skipNotes({ times, skips }: LineProblem): string[] {
  if (!times.some((row) => row.includes(0))) return [];
  return [
    `An empty time means that the job skips that machine${skips === "wait" ? ", but waits its turn in the line" : ""}.`,
  ];
}
