import type { PlannedJob } from "../../shop/plan";
import { MACHINE_COLORS } from "../palette";
import { calculated } from "../result-parts/draft";
import { addChart } from "../result-parts/gantt";
import {
  axisFor,
  axisLength,
  lengthUntil,
  markedName,
  styleLengths,
  toSpare,
} from "../result-parts/gantt-dates";
import { put, type Content } from "../sheet";
import { ofStep } from "./formulas";
import type { WorkshopDraft } from "./layout";
import { seriesOf } from "./series";

export function addGantt(draft: WorkshopDraft): void {
  const { sheet, rows, columns, problem, bars } = draft;
  const { series, place } = seriesOf(problem, bars);
  bars.jobs.forEach((job, bar) => {
    const row = rows.firstJob + bar;
    const lengths = piecesOf(draft, job, bar);
    if (problem.due) lengths[2 * bars.machines.length + 1] = toSpare(draft, job, row, bars.jobs);
    put(sheet, row, columns.chartData, [markedName(draft, job, row)]);
    lengths.forEach((cell, index) => put(sheet, row, columns.chartData + 1 + place(index), [cell]));
  });
  styleLengths(draft, bars.jobs.length, series.length);

  const axis = axisFor(draft, bars.jobs);
  if (new Set(bars.machines).size > MACHINE_COLORS.length) axis.title += " Colours repeat.";
  addChart(draft, bars.jobs.length, series, axis, columns.printed);
}

function piecesOf(draft: WorkshopDraft, { job, steps }: PlannedJob, bar: number): Content[] {
  const { stepColumns, numbers } = draft;
  const { startsOn = stepColumns.start, endsOn = stepColumns.finish } = stepColumns;
  const startOf = (step: number): string => ofStep(draft, startsOn, numbers[job][step]);
  const endOf = (step: number): string => ofStep(draft, endsOn, numbers[job][step]);
  const cells: Content[] = [];
  draft.bars.pieces[bar].forEach((piece, step) => {
    const { start, end } = steps[step];
    cells[2 * piece] =
      step === 0
        ? calculated(draft, () => startOf(0), lengthUntil(draft, start))
        : calculated(
            draft,
            () => `${startOf(step)}-${endOf(step - 1)}`,
            axisLength(draft, [steps[step - 1].end, "end"], [start, "start"]),
          );
    cells[2 * piece + 1] = calculated(
      draft,
      () => `${endOf(step)}-${startOf(step)}`,
      axisLength(draft, [start, "start"], [end, "end"]),
    );
  });
  return cells;
}
