import { DAY } from "../../shop/calendar";
import { largest } from "../../shop/numbers";
import { HEADING, shortened } from "../look";
import { ROW_HEIGHT } from "../page";
import { machineColor } from "../palette";
import { box, paint, put } from "../sheet";
import { calculated, type Draft } from "../result-parts/draft";
import { at } from "../result-parts/references";

/** The height that a bar's label needs, and what the title, axis and legend take. */
const LABEL_HEIGHT = 12;
const FRAME_HEIGHT = 90;

/** A stacked bar a job: before each machine's coloured piece comes a clear one for the wait. */
export function addGantt(draft: Draft, columnsCovered: number): void {
  const { sheet, rows, columns, problem, scale, charted } = draft;
  const jobs = draft.jobs.slice(0, charted);

  put(sheet, rows.groups, columns.chartData, ["Job", ...problem.machines.flatMap(() => ["Wait", "Work"])]);
  // The empty corner tells Excel that this row and this column are names. A wait has none, for the legend's sake.
  put(
    sheet,
    rows.header,
    columns.chartData + 1,
    problem.machines.flatMap((name) => [" ", name]),
  );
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
    put(sheet, row, columns.chartData, [shortened(problem.jobs[job], 30), ...pieces]);
  });
  const series = 2 * problem.machines.length;
  paint(sheet, box(rows.firstJob, columns.chartData + 1, charted, series), { numberFormat: scale.format });

  const which = charted < problem.jobs.length ? `the first ${charted} jobs are` : "each job is";
  put(sheet, rows.chart + 1, 0, [`When ${which} on which machine`]);
  paint(sheet, box(rows.chart + 1, 0), HEADING);
  const place = box(rows.chart + 2, 0, rows.machines - rows.chart - 2, columnsCovered);
  const time = problem.calendar ? "Working time" : "Time";
  sheet.chart = {
    title: `A colour is a machine, and a gap is waiting.${scale.unit && ` ${time} ${scale.unit}.`}`,
    data: box(rows.header, columns.chartData, charted + 1, series + 1),
    colors: problem.machines.flatMap((_, machine) => [null, machineColor(machine)]),
    place,
    axisFormat: scale.format,
    axisStep: axisStep(draft, largest(jobs.map((job) => job.finish))),
    labelEvery: Math.ceil((charted * LABEL_HEIGHT) / (place.rows * ROW_HEIGHT - FRAME_HEIGHT)),
  };
}

/** In seconds. Left to itself, Excel would step a duration by tenths of a day. */
const CLOCK_STEPS = [1, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400, 28_800];

/** Only for durations: other axes are best left to follow the planner's edits. */
function axisStep({ problem, scale }: Draft, end: number): number | undefined {
  if (!problem.writtenAsDurations) return undefined;
  const least = Math.max(end / problem.ticksPerUnit / 10, scale.format.includes("ss") ? 1 : 60);
  const seconds = CLOCK_STEPS.find((step) => step >= least) ?? Math.ceil(least / DAY) * DAY;
  return scale.value(seconds * problem.ticksPerUnit);
}
