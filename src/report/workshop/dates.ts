// Dates and clock times: formulas over a table of working periods where the sheet recalculates.
import { clockTime, DAY, type Edge } from "../../shop/calendar";
import { clockFormat } from "../numbers";
import { calculated, widen } from "../result-parts/draft";
import { fixedArea, literal } from "../result-parts/references";
import { box, paint, put, type Content } from "../sheet";
import type { WorkshopDraft } from "./layout";
import { secondsPerTick } from "./periods";

/** In seconds. It puts an end before a pause and a start after it, whatever Excel's rounding did to them. */
const NUDGE = 0.001;

/** The format and width of a column of dates. */
export function dateLook({ problem, plan }: WorkshopDraft): { format: string; width: number } {
  return clockFormat(problem, clockTime(problem, plan.values.makespan, "end"));
}

/** The date of the working time that is in `cell`, and was `ticks` when it was solved. */
export function dateCell(draft: WorkshopDraft, cell: string, ticks: number, edge: Edge): Content {
  return calculated(draft, () => dateFormula(draft, cell, edge), {
    moment: clockTime(draft.problem, ticks, edge),
  });
}

export function dateFormula(draft: WorkshopDraft, cell: string, edge: Edge): string {
  const { rows, columns, problem, scale, periods = [] } = draft;
  const table = fixedArea(box(rows.firstJob, columns.periods!, periods.length, 2));
  const seconds = `${cell}*${literal(Number((secondsPerTick(problem) / scale.value(1)).toPrecision(12)))}`;
  const nudged = edge === "start" ? `${seconds}+${NUDGE}` : `MAX(0,${seconds}-${NUDGE})`;
  return `IF(ISNUMBER(${cell}),IFERROR(ROUND(VLOOKUP(${nudged},${table},2)*${DAY}+${seconds},0)/${DAY},"much later"),"")`;
}

export function addPeriods(draft: WorkshopDraft): void {
  const { sheet, rows, columns, periods } = draft;
  const column = columns.periods;
  if (!periods || column === undefined) return;
  put(sheet, rows.header, column, ["Seconds worked", "Counted from"]);
  periods.forEach(({ from, offset }, index) =>
    put(sheet, rows.firstJob + index, column, [from, offset === undefined ? "end" : { moment: offset }]),
  );
  const { format, width } = dateLook(draft);
  paint(sheet, box(rows.firstJob, column + 1, periods.length), { numberFormat: format });
  for (const each of [column, column + 1]) widen(draft, each, width);
}
