// The one reader: a grid of cells becomes a problem, a question or a list of faults.
import type { Options } from "../shop/options";
import { findBlocks } from "./locate/blocks";
import { buildProblem } from "./convert/problem";
import { type ChangeoverTable, readChangeoverTables } from "./locate/changeover-tables";
import { columnsOf, type Draft, type Field, fieldsOf, noteFields } from "./columns/fields";
import { type Findings, noFindings, noteLeftOut } from "./findings";
import type { Grid } from "../grid/grid";
import { findHeader } from "./header/find-header";
import { columnsFault, sizeFault, tooLarge, widthFault } from "./locate/limits";
import { locate } from "./locate/locate";
import { isByOperation } from "./columns/step-columns";
import { readOperations } from "./steps/by-step";
import { orient } from "./header/orientation";
import type { Fault, Layout, Reading } from "./outcome";
import { checkForResult, resultSheetFault } from "./locate/own-sheets";
import { openSheet } from "./cells/sheet";
import { boxAddress, type View, viewOf } from "./cells/view";
import { readWide } from "./steps/by-job";

const NO_TABLE =
  "There is no table of times here. It needs a row for each job and a column for each machine.";
const ONLY_CHANGEOVERS = "This is a table of changeover times. Select the table of the jobs' times.";
/** No one mends more cells than this from a list. */
const MOST_FAULTS = 1000;

/** `changeoverGrids` hold from/to tables of changeover times that are not on the jobs' own grid. */
export function readTable(grid: Grid, options: Options, changeoverGrids: Grid[] = []): Reading {
  const sheet = openSheet(grid);
  const unfit = widthFault(sheet) ?? resultSheetFault(grid);
  if (unfit) return refused([unfit]);
  const found = locate(sheet);
  if (!found) return { kind: "no-table", message: NO_TABLE };
  if (found.onlyChangeovers) return { kind: "no-table", message: ONLY_CHANGEOVERS };
  const tooLong = sizeFault(sheet, found.box, options);
  if (tooLong) return refused([tooLong]);

  const findings = noFindings(options);
  const asItStands = viewOf(sheet, found.box, found.bare && grid.zeroMayBeEmpty);
  const byOperation = options.jobsIn !== "columns" && isByOperation(asItStands, options);
  const view = byOperation ? asItStands : orient(asItStands, findings);
  const tooManyMachines = columnsFault(view);
  if (tooManyMachines) return refused([tooManyMachines]);

  const header = findHeader(view, findings);
  const fields = fieldsOf(view, header, findings);
  const draft = (byOperation ? readOperations : readWide)(header, fields, findings);
  const tables =
    changeoverGrids.length > 0
      ? changeoverGrids.flatMap((other) => tablesIn(other, grid))
      : found.changeovers;
  const problem = isSound(asItStands, draft, fields, findings) && buildProblem(draft, tables, grid, findings);
  for (const { index, role } of draft.others) fields[index].role = role;

  const address = boxAddress(sheet, found.box);
  const jobsIn = view.rows[0].axis === "row" ? "rows" : "columns";
  const layout: Layout = { address, jobsIn, byOperation, columns: columnsOf(fields) };
  if (findings.faults.length > 0) return { ...refused(findings.faults), layout };
  if (!problem) return { kind: "question", question: findings.questions[0], layout };

  noteFields(fields, findings);
  noteLeftOut(
    findings,
    found.others.map((box) => boxAddress(sheet, box)),
    `not part of the table in ${address}`,
  );
  return { kind: "read", problem, layout, notes: [...(grid.notes ?? []), ...findings.notes] };
}

/** Whether the layout is settled. What a column is decides which cells can be at fault, so that comes first. */
function isSound(view: View, draft: Draft, fields: Field[], findings: Findings): boolean {
  const fault =
    findings.faults.find(({ tooLarge }) => tooLarge) ??
    tooLarge(draft.jobs.length, draft.machines.length) ??
    checkForResult(view, draft, findings);
  if (fault) findings.faults = [fault];
  if (fault || findings.questions.length > 0) return false;
  if (draft.machines.length === 0 && findings.faults.length === 0) findings.faults.push(noMachines(fields));
  return draft.machines.length > 0;
}

function tablesIn(grid: Grid, own: Grid): ChangeoverTable[] {
  const sheet = openSheet(grid, grid.sheet === own.sheet ? undefined : grid.sheet);
  return findBlocks(sheet, sheet.bounds).flatMap((box) => readChangeoverTables(sheet, box));
}

function noMachines(fields: Field[]): Fault {
  const hidden = fields.some(({ reason }) => reason === "hidden") ? " Hidden columns are left out." : "";
  return {
    message: `No column of the table holds times.${hidden} If one does, name it in the option "machines".`,
  };
}

function refused(faults: Fault[]): Reading & { kind: "refused" } {
  const more =
    faults.length > MOST_FAULTS
      ? [{ message: `${faults.length - MOST_FAULTS} more cells need mending.` }]
      : [];
  return { kind: "refused", faults: [...faults.slice(0, MOST_FAULTS), ...more] };
}
