// From the selection to the pane's table.
import { type FirstLook, readSelection } from "../../excel/selection";
import { optionsFor, type Saved } from "../../excel/shops";
import { readWithoutStalling } from "../../workers/reading";
import type { State } from "../state/store";
import type { Table } from "../state/table";
import { otherSheets, readNewShop } from "./reading";

/** The table of the shop that the selection means. Only a workbook with shops loads the search for them. */
export async function currentTable(saved: Saved, state: State): Promise<Table> {
  const selection = await readSelection(undefined, firstLook(saved));
  const own = state.table?.kind === "table" ? state.table : undefined;
  if (saved.shops.length > 0 || own?.kept || (own && selection.kind === "result"))
    return (await import("./finding")).tableMeant(saved, selection, own, state.result?.shop);
  return selection.kind === "cells" ? readNewShop(saved, selection) : selection;
}

/** Refuses a table with too many jobs before all of it is loaded, unless a mapping or another sheet could mend that. */
function firstLook({ shops, defaults }: Saved): FirstLook {
  return async (start, sheetId) => {
    if (shops.length > 0 || (await otherSheets(sheetId, 1, [])).length > 0) return undefined;
    const reading = await readWithoutStalling(start, optionsFor(defaults), {});
    // With a layout, the pane has columns to offer for another reading.
    if (reading.kind !== "refused" || reading.layout) return undefined;
    return reading.faults.find(({ tooLarge }) => tooLarge)?.message;
  };
}
