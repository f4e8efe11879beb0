// From the selection to the pane's table.
import { readNamedCells, readShortSheets } from "../../excel/other-sheets";
import { identifyTable, optionsFor, type Settings } from "../../excel/choices";
import { isEditing } from "../../excel/run";
import { type FirstLook, type Place, readSelection, type Selection } from "../../excel/selection";
import { parseArea } from "../../grid/address";
import type { Options } from "../../shop/options";
import { readWithoutStalling } from "../../workers/reading";
import { rowsToSee } from "../../table/limits";
import type { Reading } from "../../table/outcome";
import type { Elsewhere } from "../../table/read";
import { errorNotice, type State } from "../state/store";
import type { ReadTable, Table } from "../state/table";

/** The selected table, or the pane's own read again where that is to be kept. */
export async function currentTable(settings: Settings, { table: previous, result }: State): Promise<Table> {
  const selection = await readSelection(undefined, firstLook(settings));
  const own = previous?.kind === "table" ? previous : undefined;
  const mending = own?.kept === "mending" && isCellOf(selection, own);
  const place = own?.selection ?? result?.place;
  if (!place || (!mending && selection.kind !== "result")) return tableOf(selection, settings);
  const table = await readAgain(settings, place);
  return table.kind === "table" ? { ...table, kept: mending ? "mending" : "result" } : table;
}

export async function readAgain(settings: Settings, place: Place): Promise<Table> {
  return tableOf(await readSelection(place, firstLook(settings)), settings);
}

/** Refuses a table with too many jobs before all of it is loaded, unless a choice of the planner's could mend that. */
function firstLook(settings: Settings): FirstLook {
  return async (start, sheetId) => {
    if (settings.tables.some(({ table }) => table.sheetId === sheetId)) return undefined;
    const reading = await readWithoutStalling(start, optionsFor(settings), {});
    // With a layout, the pane has columns to offer for another reading.
    if (reading.kind !== "refused" || reading.layout) return undefined;
    return reading.faults.find(({ tooLarge }) => tooLarge)?.message;
  };
}

async function tableOf(selection: Selection, settings: Settings): Promise<Table> {
  if (selection.kind !== "cells") return selection;
  const read = (options: Options, elsewhere: Elsewhere = {}): Promise<Reading> =>
    readWithoutStalling(selection.grid, options, { machineSettings: settings.machines, ...elsewhere });

  // The table's own choices can be looked up only once it is known which table this is.
  const shopOptions = optionsFor(settings);
  let reading = await read(shopOptions);
  const layout = reading.kind === "no-table" ? undefined : reading.layout;
  const id = identifyTable(selection, layout);
  const options = optionsFor(settings, id);
  try {
    const elsewhere = await namedIn(options, id.sheet);
    const sheets = await readShortSheets(id.sheetId, rowsToSee(selection.grid));
    if (sheets.length > 0 || JSON.stringify(options) !== JSON.stringify(shopOptions))
      reading = await read(options, { ...elsewhere, sheets });
  } catch (error) {
    if (isEditing(error)) throw error;
    // As a fault of this table, so that the field which names the missing range stays within reach.
    reading = { kind: "refused", faults: [{ message: errorNotice(error).text }], layout };
  }
  return { kind: "table", selection, id, options, reading };
}

/** The sheets and ranges that the options name. */
async function namedIn(options: Options, sheet: string): Promise<Elsewhere> {
  return {
    changeovers: await readNamedCells(options.changeovers, sheet, "changeover times"),
    machineLists: await readNamedCells(options.machineLists, sheet, "lists about machines"),
    routeTable: await readNamedCells(options.routeTable, sheet, "routes"),
  };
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
