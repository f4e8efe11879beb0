import { cellCount, overlap } from "../../excel/areas";
import { readChangeovers } from "../../excel/changeovers";
import { identifyTable, optionsFor, type Settings, type TableId } from "../../excel/choices";
import { withSheet } from "../../excel/ranges";
import { readSelection, type Place, type SelectedCells, type Selection } from "../../excel/selection";
import type { Options } from "../../shop/options";
import type { Problem } from "../../shop/problem";
import { parseArea } from "../../grid/address";
import { readTable } from "../../table/read";
import type { Reading } from "../../table/outcome";
import { errorNotice } from "./store";
import { inPaneWords } from "../wording";

/** What the pane makes of the selection. */
export type Table = ReadTable | Exclude<Selection, SelectedCells>;

export interface ReadTable {
  kind: "table";
  selection: SelectedCells;
  id: TableId;
  options: Options;
  reading: Reading;
  /**
   * Why this is the table although it is not what is selected: a result sheet is active, as after each
   * solve, or the planner is going through the table's bad cells.
   */
  kept?: "result" | "mending";
}

/** The selected table, or `previous` read again where that is to be kept. */
export async function currentTable(settings: Settings, previous: Table | undefined): Promise<Table> {
  const selection = await readSelection();
  if (previous?.kind !== "table") return tableOf(selection, settings);
  const mending = previous.kept === "mending" && isCellOf(selection, previous);
  if (!mending && selection.kind !== "result") return tableOf(selection, settings);
  const table = await readAgain(settings, previous);
  return table.kind === "table" ? { ...table, kept: mending ? "mending" : "result" } : table;
}

export async function readAgain(settings: Settings, { selection }: ReadTable): Promise<Table> {
  return tableOf(await readSelection(selection), settings);
}

async function tableOf(selection: Selection, settings: Settings): Promise<Table> {
  if (selection.kind !== "cells") return selection;
  const { grid } = selection;
  const shopOptions = optionsFor(settings);
  const plain = inPaneWords(readTable(grid, shopOptions));
  const id = identifyTable(selection, plain.kind === "no-table" ? undefined : plain.layout);
  const options = optionsFor(settings, id);
  const table: ReadTable = { kind: "table", selection, id, options, reading: plain };
  if (JSON.stringify(options) === JSON.stringify(shopOptions)) return table;

  try {
    const changeovers = await readChangeovers(options.changeovers, id.sheet);
    return { ...table, reading: inPaneWords(readTable(grid, options, changeovers)) };
  } catch (error) {
    // As a fault of this table, so that the field which names the missing range stays within reach.
    const layout = plain.kind === "no-table" ? undefined : plain.layout;
    return { ...table, reading: { kind: "refused", faults: [{ message: errorNotice(error).text }], layout } };
  }
}

function isCellOf(selection: Selection, table: ReadTable): boolean {
  const area = parseArea(table.id.address);
  if (selection.kind !== "cells" || selection.sheetId !== table.id.sheetId || !area) return false;
  const { around, origin } = selection.grid;
  if (!around) return false;
  const [row, column] = [origin.row + around.row - area.row, origin.column + around.column - area.column];
  // Enter, in the last row, goes to the cell below the table.
  return row >= 0 && row <= area.rows && column >= 0 && column < area.columns;
}

/** Up to this many cells, a table is read at every click: not every filter or hidden column brings an event. */
const QUICK_TO_READ = 1000;

/** Whether a selection that has moved, with no cell changed, still means a table that is slow to read. */
export function isUnmoved(table: Table | undefined, from: Place | null, to: Place | null): boolean {
  if (table?.kind !== "table" || !from || from.sheetId !== to?.sheetId) return false;
  const { cells } = table.selection.grid;
  if (cells.length * cells[0].length <= QUICK_TO_READ) return false;
  if (table.kept === "result") return to.sheetId !== table.id.sheetId;
  const area = parseArea(table.id.address);
  const isOneOfItsCells = ({ areas }: Place): boolean =>
    area !== null && areas.length === 1 && cellCount(areas[0]) === 1 && overlap(areas[0], area) !== null;
  return to.sheetId === table.id.sheetId && [table.selection, to].every(isOneOfItsCells);
}

export function problemOf(table: Table | undefined): Problem | undefined {
  return table?.kind === "table" && table.reading.kind === "read" ? table.reading.problem : undefined;
}

export function sameProblem(a: Problem | undefined, b: Problem | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** As in "Jobs!A1:D6". */
export function sourceOf({ id, reading }: ReadTable): string {
  return withSheet(id.sheet, (reading.kind !== "no-table" && reading.layout?.address) || id.address);
}
