// The one reader: a grid of cells becomes a problem, a question or a list of faults.
import type { Options } from "../shop/options";
import { findBlocks } from "./blocks";
import { buildProblem } from "./build";
import { type ChangeoverTable, readChangeoverTables } from "./changeover-tables";
import { columnsOf, type Draft, type Field, fieldsOf, noteFields } from "./fields";
import { type Findings, noFindings, noteLeftOut } from "./findings";
import type { Grid } from "./grid";
import { readHeading } from "./heading";
import { sizeFault, tooLarge, widthFault } from "./limits";
import { locate } from "./locate";
import { findOperationColumns, isByOperation } from "./operation-columns";
import { readOperations } from "./operations";
import { orient } from "./orientation";
import type { Fault, Layout, Reading } from "./reading";
import { checkForResult } from "./results";
import { openSheet } from "./sheet";
import { boxAddress, type View, viewOf } from "./view";
import { readWide } from "./wide";

const NO_TABLE =
  "There is no table of times here. It needs a row for each job and a column for each machine.";
const ONLY_CHANGEOVERS = "This is a table of changeover times. Select the table of the jobs' times.";
/** No one mends more cells than this from a list. */
const MOST_FAULTS = 1000;

/** `changeoverGrids` hold from/to tables of changeover times that are not on the jobs' own grid. */
export function readTable(grid: Grid, options: Options, changeoverGrids: Grid[] = []): Reading {
  const sheet = openSheet(grid);
  const tooWide = widthFault(sheet);
  if (tooWide) return { kind: "refused", faults: [tooWide] };
  const found = locate(sheet);
  if (!found) return { kind: "no-table", message: NO_TABLE };
  if (found.onlyChangeovers) return { kind: "no-table", message: ONLY_CHANGEOVERS };
  const oversize = sizeFault(sheet, found.box, options);
  if (oversize) return { kind: "refused", faults: [oversize] };

  const findings = noFindings(options);
  findings.notes.push(...(grid.notes ?? []));
  const view = viewOf(sheet, found.box, found.bare && grid.zeroMayBeEmpty);
  const { draft, fields, ...shape } = readLayout(view, findings);
  const layout = (): Layout => ({
    address: boxAddress(sheet, found.box),
    ...shape,
    columns: columnsOf(fields),
  });
  const limit =
    findings.faults.find((fault) => fault.tooLarge) ?? tooLarge(draft.jobs.length, draft.machines.length);
  const result = checkForResult(view, draft, findings);
  if (limit ?? result) return { kind: "refused", faults: [(limit ?? result)!], layout: layout() };

  // What a column is decides which cells can be at fault, so that is asked first.
  const [question] = findings.questions;
  if (question && findings.faults.length === 0) return { kind: "question", question, layout: layout() };
  if (draft.machines.length === 0 && findings.faults.length === 0) findings.faults.push(noMachines(fields));
  const tables =
    changeoverGrids.length > 0
      ? changeoverGrids.flatMap((other) => tablesIn(other, grid))
      : found.changeovers;
  const problem =
    draft.machines.length > 0 && !question ? buildProblem(draft, tables, grid, findings) : undefined;
  for (const other of draft.others) fields[other.index].role = other.role;
  if (findings.faults.length > 0)
    return { kind: "refused", faults: shortened(findings.faults), layout: layout() };
  if (!problem) return { kind: "question", question: findings.questions[0], layout: layout() };

  noteFields(fields, findings);
  noteLeftOut(
    findings,
    found.others.map((box) => boxAddress(sheet, box)),
    `not part of the table in ${layout().address}`,
  );
  return { kind: "read", problem, layout: layout(), notes: findings.notes };
}

function readLayout(
  view: View,
  findings: Findings,
): { draft: Draft; fields: Field[] } & Pick<Layout, "jobsIn" | "byOperation"> {
  const byOperation = findings.options.jobsIn !== "columns" && isByOperation(view, findings.options);
  const turned = byOperation ? view : orient(view, findings);
  const heading = readHeading(turned, findings);
  const fields = fieldsOf(turned, heading, findings);
  const operations = byOperation ? findOperationColumns(fields, heading.body) : undefined;
  const draft = operations
    ? readOperations(heading, fields, operations, findings)
    : readWide(heading, fields, findings);
  return {
    draft,
    fields,
    jobsIn: turned.rows[0].axis === "row" ? "rows" : "columns",
    byOperation,
  };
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

function shortened(faults: Fault[]): Fault[] {
  if (faults.length <= MOST_FAULTS) return faults;
  return [
    ...faults.slice(0, MOST_FAULTS),
    { message: `${faults.length - MOST_FAULTS} more cells need mending.` },
  ];
}
