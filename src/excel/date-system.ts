// Whether the workbook counts dates from 1900 or from 1904. No property tells it.
import type { Grid } from "../grid/grid";
import type { DateSystem } from "../shop/calendar";
import { run } from "./run";

let known: DateSystem | undefined;

/**
 * The number of a known date tells it. Call the result after the next sync. Office.js marks this as a write, which
 * can empty Undo, so it is only for what the planner has asked for.
 */
export function askDateSystem(context: Excel.RequestContext): () => DateSystem {
  const newYear2000 = context.workbook.functions.date(2000, 1, 1).load("value");
  return () => (known = newYear2000.value === 35064 ? 1904 : 1900);
}

/** Asks only if nothing has told it yet. */
export async function dateSystem(options?: Excel.RunOptions): Promise<DateSystem> {
  const ask = async (context: Excel.RequestContext): Promise<DateSystem> => {
    const answer = askDateSystem(context);
    await context.sync();
    return answer();
  };
  return known ?? run("tell its date system", ask, options);
}

/** By reading alone: as the grid's dates show it, or else as it was last known. */
export async function dateSystemOf(sheet: Excel.Worksheet, grid: Grid): Promise<DateSystem | undefined> {
  if (grid.formats?.some((row) => row.some((format) => format && /[dy]/i.test(format))))
    known = (await (await import("./shown-dates")).shownDateSystem(sheet, grid)) ?? known;
  return known;
}
