// What a sheet is still of use without. Some builds of Excel refuse such calls (office-js #2196), and on the
// desktop several of them fail while another workbook has the focus.
import type { Sheet } from "../report/sheet";
import type { DateSystem } from "../shop/calendar";
import { addChart, removeCharts, trimLegend } from "./chart";
import { setPrintAreas, setUpPrinting } from "./format";
import { freeze } from "./freeze";
import { rangeOf } from "./ranges";
import { errorCode } from "./run";

export type Finish = "gridlines" | "filter" | "chart" | "legend" | "printing" | "activation" | "freezing";

const TASKS: Record<Finish, string> = {
  gridlines: "hide its gridlines",
  filter: "give its steps a filter",
  chart: "draw its chart",
  legend: "tidy its chart's legend",
  printing: "set it up for printing",
  activation: "bring it to the front",
  freezing: "freeze its headers",
};

/** Finishes a sheet whose cells are written and makes it the active one. Returns what Excel refused. */
export async function finish(
  worksheet: Excel.Worksheet,
  sheet: Sheet,
  datesFrom: DateSystem,
): Promise<Finish[]> {
  const { filter, chart, print } = sheet;
  const refused: Finish[] = [];
  const attempt = async (part: Finish, queue: () => unknown): Promise<boolean> => {
    try {
      await queue();
      await worksheet.context.sync();
      return true;
    } catch (error) {
      const code = errorCode(error);
      if (code === undefined || code === "UndoNotSupported") throw error;
      if (!refused.includes(part)) refused.push(part);
      return false;
    }
  };

  if (!sheet.gridlines) await attempt("gridlines", () => (worksheet.showGridlines = false));
  if (filter) await attempt("filter", () => worksheet.autoFilter.apply(rangeOf(worksheet, filter)));
  if (chart) {
    if (await attempt("chart", () => addChart(worksheet, chart, datesFrom)))
      await attempt("legend", () => trimLegend(worksheet, chart));
    // Half a chart would show waiting as work.
    else await attempt("chart", () => removeCharts(worksheet));
  }
  if (print) {
    await attempt("printing", () => setUpPrinting(worksheet, print));
    await attempt("printing", () => setPrintAreas(worksheet, print));
  }
  if (await attempt("activation", () => worksheet.activate()))
    await attempt("freezing", () => freeze(worksheet, sheet));
  else if (sheet.frozen) refused.push("freezing");
  return refused;
}

/** A sentence for the planner. */
export function refusalText(name: string, refused: Finish[]): string {
  const tasks = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
    refused.map((part) => TASKS[part]),
  );
  return `The sheet “${name}” is written, but Excel would not ${tasks}.`;
}
