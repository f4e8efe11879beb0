// From cells to the pane's table, with all that its shop has elsewhere in the workbook.
import { isEditing } from "../../excel/run";
import type { SelectedCells } from "../../excel/selection";
import { sheetCache } from "../../excel/sheet-cache";
import { hasCorrections, newShop, optionsFor, type Saved, type SavedShop } from "../../excel/shops";
import { areaAddress } from "../../grid/address";
import type { OtherSheet } from "../../excel/other-sheets";
import { DEFAULT_OPTIONS, type Options } from "../../shop/options";
import { rowsToSee } from "../../table/limits";
import type { Reading } from "../../table/outcome";
import type { Elsewhere } from "../../table/outcome-of";
import { readWithoutStalling } from "../../workers/reading";
import { errorNotice } from "../state/store";
import { layoutIn, type ReadTable } from "../state/table";

export async function readNewShop(saved: Saved, selection: SelectedCells): Promise<ReadTable> {
  const table = await readShop({ options: {}, ...saved.defaults, id: "", name: "", tables: [] }, selection);
  return { ...table, shop: newShop(saved, table.id) };
}

/** Reads these cells as this shop's. */
export async function readShop(shop: SavedShop, selection: SelectedCells): Promise<ReadTable> {
  const { grid, sheetId, block, hasOthers } = selection;
  const { mapping } = shop;
  const options = { ...DEFAULT_OPTIONS, ...shop.options };
  const read = (elsewhere: Elsewhere): Promise<Reading> =>
    readWithoutStalling(grid, options, { machineSettings: shop.machines, mapping, ...elsewhere });

  let reading: Reading;
  let others: OtherSheet[] = [];
  try {
    const named = await namedIn(options, grid.sheet!);
    const whole = mapping?.tables.flatMap(({ kind, sheet }) => (kind !== "unused" && sheet) || []) ?? [];
    for (;;) {
      if (hasOthers) others = await otherSheets(sheetId, rowsToSee(grid), whole);
      reading = await read({ ...named, sheets: others.map(({ grid }) => grid) });
      const wanted = reading.kind === "no-table" && reading.wants?.filter((name) => !whole.includes(name));
      if (!wanted || wanted.length === 0) break;
      whole.push(...wanted);
    }
  } catch (error) {
    if (isEditing(error)) throw error;
    // As a fault of this table, so that the field which names the missing range stays within reach.
    reading = {
      kind: "refused",
      faults: [{ message: errorNotice(error).text }],
      layout: layoutIn(await read({})),
    };
  }

  const layout = layoutIn(reading);
  if (layout && (hasCorrections(shop) || (shop.headers && layout.certainty === "guessed")))
    layout.certainty = "confirmed";
  const sheetIds = new Map([
    ...others.map(({ id, grid }) => [grid.sheet, id] as const),
    [grid.sheet, sheetId],
  ]);
  for (const { kind, sheet } of layout?.mapping.tables ?? []) {
    const cached = sheetCache.get(sheetIds.get(sheet)!);
    if (cached && kind !== "unused") cached.used = true;
  }
  const sheet = layout?.sheet ?? grid.sheet!;
  const id = {
    sheetId: sheetIds.get(sheet) ?? sheetId,
    sheet,
    address: layout?.address ?? areaAddress(block),
  };
  return { kind: "table", selection, id, sheetIds, shop, options: optionsFor(shop), reading };
}

export async function otherSheets(ownId: string, rows: number, whole: string[]): Promise<OtherSheet[]> {
  return (await import("../../excel/other-sheets")).readOtherSheets(ownId, { rows, whole });
}

/** The sheets and ranges that the options name. */
async function namedIn(
  { changeovers, machineLists, routeTable }: Options,
  sheet: string,
): Promise<Elsewhere> {
  if (!changeovers && !machineLists && !routeTable) return {};
  const { readNamedCells } = await import("../../excel/named-cells");
  return {
    changeovers: await readNamedCells(changeovers, sheet, "changeover times"),
    machineLists: await readNamedCells(machineLists, sheet, "lists about machines"),
    routeTable: await readNamedCells(routeTable, sheet, "routes"),
  };
}
