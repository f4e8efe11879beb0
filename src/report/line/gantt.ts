import { machineColor } from "../palette";
import { calculated } from "../result-parts/draft";
import { addChart, TO_SPARE, WAIT, type Series } from "../result-parts/gantt";
import {
  axisFor,
  axisLength,
  lengthUntil,
  markedName,
  styleLengths,
  toSpare,
} from "../result-parts/gantt-dates";
import { at } from "../result-parts/references";
import { put, type Content } from "../sheet";
import type { LineDraft, LineJob } from "./layout";

/** A stacked bar a job: before each machine's coloured piece comes a clear one for the wait. */
export function addGantt(draft: LineDraft, columnsCovered: number): void {
  const { sheet, rows, columns, problem, charted } = draft;
  const jobs = draft.schedule.items.slice(0, charted);

  put(sheet, rows.groups, columns.chartData, ["Job", ...problem.machines.flatMap(() => ["Wait", "Work"])]);
  jobs.forEach((job, place) => {
    const row = rows.firstJob + place;
    const spare = problem.due ? [undefined, toSpare(draft, job, row, jobs)] : [];
    put(sheet, row, columns.chartData, [markedName(draft, job, row), ...piecesOf(draft, job, row), ...spare]);
  });
  const bars: Series[] = problem.machines.map((name, machine) => ({ name, color: machineColor(machine) }));
  if (problem.due) bars.push(TO_SPARE);
  const series = bars.flatMap((bar) => [WAIT, { ...bar, inLegend: true }]);
  styleLengths(draft, charted, series.length);
  addChart(draft, charted, [...series, WAIT], axisFor(draft, jobs), columnsCovered);
}

function piecesOf(draft: LineDraft, { operations }: LineJob, row: number): Content[] {
  const { times, clock, elapsed } = draft.columns;
  const first = clock ?? elapsed;
  let drawn: number | undefined;
  return operations.flatMap((operation, machine) => {
    const [start, end] = [0, 1].map((offset) => at(row, first + 2 * machine + offset));
    const before = machine === 0 ? "" : `-MAX($${at(row, first)}:${at(row, first + 2 * machine - 1)})`;
    let [wait, work]: Content[] = [0, 0];
    if (operation) {
      const from = operation.start;
      wait =
        drawn === undefined ? lengthUntil(draft, from) : axisLength(draft, [drawn, "end"], [from, "start"]);
      work = axisLength(draft, [from, "start"], [operation.end, "end"]);
      drawn = operation.end;
    }
    return [
      calculated(draft, () => `IF(${start}="",0,${start}${before})`, wait),
      calculated(
        draft,
        () => (clock ? `IF(${start}="",0,${end}-${start})` : `N(${at(row, times + machine)})`),
        work,
      ),
    ];
  });
}
