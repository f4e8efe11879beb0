import { cellCount, overlap } from "../../excel/areas";
import type { Anchor, SavedShop } from "../../excel/shops";
import { withSheet } from "../../excel/ranges";
import type { Place, SelectedCells, Selection } from "../../excel/selection";
import type { Report } from "../../report/report";
import { checksum } from "../../shop/checksum";
import type { Options } from "../../shop/options";
import type { Problem } from "../../shop/problem";
import { sameProblem } from "../../shop/same-problem";
import { parseArea } from "../../grid/address";
import type { Layout, Reading } from "../../table/outcome";

/** What the pane makes of the selection. */
export type Table = ReadTable | Exclude<Selection, SelectedCells>;

export interface ReadTable {
  kind: "table";
  selection: SelectedCells;
  /** Where the table is. */
  id: Anchor;
  /** Of the sheets that were read, by their names. */
  sheetIds: Map<string | undefined, string>;
  /** As it was when the table was read. It need not be saved yet. */
  shop: SavedShop;
  options: Options;
  reading: Reading;
  /**
   * Why this is the table although it is not what is selected: a result sheet is active, as after each
   * solve, the planner is going through the table's bad cells, or another of its shop's tables is selected.
   */
  kept?: "result" | "mending" | "shop";
}

/** Up to this many cells, a table is read at every click: not every filter or hidden column brings an event. */
const QUICK_TO_READ = 1000;

/** Whether a selection that has moved, with no cell changed, still means a table that is slow to read. */
export function isUnmoved(table: Table | undefined, from: Place | null, to: Place | null): boolean {
  if (table?.kind !== "table" || !from || from.sheetId !== to?.sheetId) return false;
  const { cells } = table.selection.grid;
  if (cells.length * cells[0].length <= QUICK_TO_READ) return false;
  if (table.kept === "result") return true;
  const area = parseArea(table.id.address);
  const isOneOfItsCells = ({ areas }: Place): boolean =>
    area !== null && areas.length === 1 && cellCount(areas[0]) === 1 && overlap(areas[0], area) !== null;
  return to.sheetId === table.id.sheetId && [table.selection, to].every(isOneOfItsCells);
}

export function problemOf(table: Table | undefined): Problem | undefined {
  return table?.kind === "table" && table.reading.kind === "read" ? table.reading.problem : undefined;
}

/** Whether a column holds due dates, even if they cannot be applied yet. */
export function hasDueColumn({ reading }: ReadTable): boolean {
  return reading.kind !== "no-table" && Boolean(reading.layout?.columns.some(({ role }) => role === "due"));
}

/** The same for problems that are the same. */
export function checksumOf(problem: Problem): number {
  const fields = Object.entries(problem).filter(([, value]) => value !== undefined);
  return checksum(JSON.stringify(fields.sort(([a], [b]) => (a < b ? -1 : 1))));
}

/** Whether the plan was made from a table that was read as this problem. */
export function isPlanOf(report: Report | undefined, problem: Problem | undefined): boolean {
  return report?.replanned && problem
    ? report.replanned.table === checksumOf(problem)
    : sameProblem(report?.problem, problem);
}

export function isTableOf(table: Table | undefined, shop: string | undefined): table is ReadTable {
  return table?.kind === "table" && table.shop.id === shop;
}

export function layoutIn(reading: Reading): Layout | undefined {
  return reading.kind === "no-table" ? undefined : reading.layout;
}

/** As in "Jobs!A1:D6". */
export function sourceOf({ id }: ReadTable): string {
  return withSheet(id.sheet, id.address);
}
