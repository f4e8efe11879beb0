// The workbook's other sheets, where a table's routings, machines or dates may be.
import type { Area, Grid } from "../grid/grid";
import { isStamp } from "../grid/stamp";
import { sortedBy } from "../shop/numbers";
import { cellCount } from "./areas";
import { loadGrid, MAX_CELLS } from "./grid";
import { areaOf, PLACE } from "./ranges";
import { run, WorkbookError } from "./run";
import { stampRange } from "./selection";
import { sheetCache } from "./sheet-cache";

export interface OtherSheet {
  id: string;
  grid: Grid;
}

export interface Wanted {
  /** So many of each sheet's first rows. */
  rows: number;
  /** The names of those that are needed whole, even if they are hidden. */
  whole: string[];
}

/** Sheets are looked through unasked, so this bounds what that may cost: how many, and the cells of each. */
const MOST_SEARCHED = { sheets: 20, cells: 50_000 };

/** The visible sheets that are no results, the nearest to the table's own first. */
export function readOtherSheets(ownId: string, { rows, whole }: Wanted): Promise<OtherSheet[]> {
  return run("read the other sheets", async (context) => {
    const all = context.workbook.worksheets.load(["items/id", "items/name", "items/visibility"]);
    await context.sync();
    const own = all.items.findIndex(({ id }) => id === ownId);
    const shown = sortedBy(all.items, (sheet) => Math.abs(all.items.indexOf(sheet) - own))
      .filter(
        ({ id, name, visibility }) => id !== ownId && (visibility === "Visible" || whole.includes(name)),
      )
      .map((sheet) => ({ sheet, range: sheet.getUsedRangeOrNullObject(true).load(PLACE) }));
    await context.sync();

    const filled = shown
      .filter(({ range }) => !range.isNullObject)
      .map(({ sheet, range }) => {
        const used = areaOf(range);
        const outline = JSON.stringify([sheet.name, used]);
        // It is entered before it is filled, so that an edit meanwhile still removes it.
        if (sheetCache.get(sheet.id)?.outline !== outline) sheetCache.set(sheet.id, { outline });
        const cached = sheetCache.get(sheet.id)!;
        return { sheet, used, cached, end: cached.grid === undefined && stampRange(sheet, used) };
      });
    if (filled.some(({ end }) => end)) await context.sync();

    const found: OtherSheet[] = [];
    for (const { sheet, used, cached, end } of filled) {
      if (end && end.values.flat().some(isStamp)) cached.grid = null;
      const isNeeded = whole.includes(sheet.name);
      if (cached.grid === null || (!isNeeded && found.length >= MOST_SEARCHED.sheets)) continue;
      if (isNeeded && cellCount(used) > MAX_CELLS)
        throw new WorkbookError("too-large", `The sheet "${sheet.name}" has too many cells to read.`);
      const area = isNeeded ? used : topOf(used, rows);
      if (!cached.grid || cached.grid.cells.length < area.rows)
        cached.grid = { ...(await loadGrid(sheet, area)), cut: area.rows < used.rows };
      found.push({ id: sheet.id, grid: cached.grid });
    }
    return found;
  });
}

function topOf(used: Area, rows: number): Area {
  return { ...used, rows: Math.min(used.rows, rows, Math.ceil(MOST_SEARCHED.cells / used.columns)) };
}
