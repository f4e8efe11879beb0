// The cells that options name.
import { parseArea, splitPlaces, unquoteSheet } from "../grid/address";
import type { Grid } from "../grid/grid";

import { cellCount } from "./areas";
import { loadGrid, MAX_CELLS } from "./grid";
import { rangeOf, usedArea } from "./ranges";
import { run, WorkbookError } from "./run";

/** The cells that an option such as `changeovers` names: sheets or ranges, separated by commas or semicolons. */
export async function readNamedCells(
  option: string | undefined,
  tableSheet: string,
  what: string,
): Promise<Grid[]> {
  if (!option?.trim()) return [];
  return run(`read the ${what}`, async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    const find = (name: string): Excel.Worksheet | undefined =>
      sheets.items.find((sheet) => sheet.name.toLowerCase() === unquoteSheet(name).toLowerCase());

    const grids: Grid[] = [];
    for (const place of find(option) ? [option] : splitPlaces(option)) {
      const mark = place.lastIndexOf("!");
      const area = find(place) ? undefined : parseArea(place.slice(mark + 1));
      const sheet = find(place) ?? find(mark < 0 ? tableSheet : place.slice(0, mark));
      if (!sheet || area === null) {
        const advice = "Give a sheet's name, or a range such as Setup!A1:D4.";
        throw new WorkbookError("failed", `The ${what} cannot be found at "${place}". ${advice}`);
      }
      const used = await usedArea(area ? rangeOf(sheet, area) : sheet);
      if (!used) throw new WorkbookError("failed", `"${place}" is empty. Say where the ${what} are.`);
      if (cellCount(used) > MAX_CELLS) {
        throw new WorkbookError("too-large", `"${place}" is too large. Name just the cells of the ${what}.`);
      }
      grids.push(await loadGrid(sheet, used));
    }
    return grids;
  });
}
