// Whether what a plan speaks of is still in the workbook.
import type { Area } from "../grid/grid";
import type { TablePlace } from "./choices";
import { rangeOf, usedArea } from "./ranges";
import { run } from "./run";

/** The names of all sheets, and whether that part of the table's sheet still holds anything. */
export function whatIsPresent(
  place: TablePlace,
  area: Area | null,
): Promise<{ sheets: string[]; table: boolean }> {
  return run("look for the plan's sheets", async (context) => {
    const worksheets = context.workbook.worksheets.load("items/id,items/name");
    await context.sync();
    const { items } = worksheets;
    const own =
      items.find(({ id }) => id === place.sheetId) ?? items.find(({ name }) => name === place.sheet);
    const table = own !== undefined && (await usedArea(area ? rangeOf(own, area) : own)) !== null;
    return { sheets: items.map(({ name }) => name), table };
  });
}
