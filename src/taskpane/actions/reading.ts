// From the selection to the pane's table.
import { readNamedCells } from "../../excel/elsewhere";
import { identifyTable, optionsFor, type Settings } from "../../excel/choices";
import { readSelection, type Selection } from "../../excel/selection";
import { parseArea } from "../../grid/address";
import { readTable } from "../../table/read";
import { errorNotice } from "../state/store";
import type { ReadTable, Table } from "../state/table";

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
  const plain = readTable(grid, shopOptions, {}, "pane");
  const id = identifyTable(selection, plain.kind === "no-table" ? undefined : plain.layout);
  const options = optionsFor(settings, id);
  const table: ReadTable = { kind: "table", selection, id, options, reading: plain };
  if (JSON.stringify(options) === JSON.stringify(shopOptions)) return table;

  try {
    const changeovers = await readNamedCells(options.changeovers, id.sheet);
    const routes = await readNamedCells(options.routeTable, id.sheet, "routes");
    return { ...table, reading: readTable(grid, options, { changeovers, routes: () => routes }, "pane") };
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
