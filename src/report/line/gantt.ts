import { largest } from "../../shop/numbers";
import { machineColor } from "../palette";
import { calculated } from "../result-parts/draft";
import { addChart, barName, elapsedAxis, WAIT } from "../result-parts/gantt";
import { at } from "../result-parts/references";
import { box, paint, put } from "../sheet";
import type { LineDraft } from "./layout";

/** A stacked bar a job: before each machine's coloured piece comes a clear one for the wait. */
export function addGantt(draft: LineDraft, columnsCovered: number): void {
  const { sheet, rows, columns, problem, scale, charted } = draft;
  const jobs = draft.schedule.items.slice(0, charted);

  put(sheet, rows.groups, columns.chartData, ["Job", ...problem.machines.flatMap(() => ["Wait", "Work"])]);
  jobs.forEach(({ job, operations }, place) => {
    const row = rows.firstJob + place;
    let drawn = 0;
    const pieces = operations.flatMap((operation, machine) => {
      const start = at(row, columns.elapsed + 2 * machine);
      const before =
        machine === 0
          ? ""
          : `-MAX($${at(row, columns.elapsed)}:${at(row, columns.elapsed + 2 * machine - 1)})`;
      const wait = operation ? operation.start - drawn : 0;
      drawn = operation?.end ?? drawn;
      return [
        calculated(draft, () => `IF(${start}="",0,${start}${before})`, scale.value(wait)),
        calculated(
          draft,
          () => `N(${at(row, columns.times + machine)})`,
          scale.value(problem.times[job][machine]),
        ),
      ];
    });
    put(sheet, row, columns.chartData, [barName(problem, job), ...pieces]);
  });
  const series = problem.machines.flatMap((name, machine) => [
    WAIT,
    { name, color: machineColor(machine), inLegend: true },
  ]);
  paint(sheet, box(rows.firstJob, columns.chartData + 1, charted, series.length), {
    numberFormat: scale.format,
  });
  addChart(
    draft,
    charted,
    [...series, WAIT],
    elapsedAxis(draft, largest(jobs.map((job) => job.finish))),
    columnsCovered,
  );
}
