// What the chart is on both kinds of sheet: a stacked bar a job, with a clear piece for each wait.
import { DAY } from "../../shop/calendar";
import type { Problem } from "../../shop/problem";
import { HEADING, shortened } from "../look";
import { jobCell, LONG_NUMBER } from "../names";
import { ROW_HEIGHT } from "../page";
import { COLORS } from "../palette";
import { box, paint, put, type GanttChart } from "../sheet";
import type { Draft } from "./draft";

/** The height that a bar's label needs, and what the title, axis and legend take. */
const LABEL_HEIGHT = 12;
const FRAME_HEIGHT = 90;

/** One column of the chart's data. A wait has no name and no colour. */
export interface Series {
  name: string;
  color: string | null;
  inLegend?: boolean;
}

export const WAIT: Series = { name: " ", color: null };

export const TO_SPARE: Series = { name: "Time to spare", color: COLORS.spare };

export type Axis = Pick<GanttChart, "title" | "axisFormat" | "axisStep" | "axisFrom">;

/**
 * The bars' names and lengths are in the jobs' rows, from `columns.chartData` on. LibreOffice counts a bar chart's
 * legend entries from the other end, so those that are `inLegend` must be the same places from either.
 */
export function addChart(
  draft: Draft,
  bars: number,
  series: Series[],
  axis: Axis,
  columnsCovered: number,
): void {
  const { sheet, rows, columns, problem } = draft;
  // The empty corner tells Excel that this row and this column are names.
  put(
    sheet,
    rows.header,
    columns.chartData + 1,
    series.map(({ name }) => name),
  );
  const which =
    bars < problem.jobs.length
      ? bars > 1
        ? `the first ${bars} jobs are`
        : "the first job is"
      : "each job is";
  put(sheet, rows.chart + 1, 0, [`When ${which} on which machine`]);
  paint(sheet, box(rows.chart + 1, 0), HEADING);
  const place = box(rows.chart + 2, 0, rows.machines - rows.chart - 2, columnsCovered);
  sheet.chart = {
    ...axis,
    data: box(rows.header, columns.chartData, bars + 1, series.length + 1),
    colors: series.map(({ color }) => color),
    legend: series.map(({ inLegend = false }) => inLegend),
    place,
    labelEvery: Math.ceil((bars * LABEL_HEIGHT) / (place.rows * ROW_HEIGHT - FRAME_HEIGHT)),
  };
}

export function barName(problem: Problem, job: number, letters = 30): string | number {
  const name = jobCell(problem, job);
  return typeof name === "number" && name < LONG_NUMBER ? name : shortened(String(name), letters);
}

export const COLORS_MEAN = "A colour is a machine, and a gap is waiting.";

/** In seconds. Left to itself, Excel would step a duration by tenths of a day. */
const CLOCK_STEPS = [1, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400, 28_800];

/** A round number of seconds, at least `least`. */
export function clockStep(least: number): number {
  return CLOCK_STEPS.find((step) => step >= least) ?? Math.ceil(least / DAY) * DAY;
}

/** The time since the start of the plan, up to `end`. Only durations get a step: others follow the planner's edits. */
export function elapsedAxis({ problem, scale }: Draft, end: number): Axis {
  const least = Math.max(end / problem.ticksPerUnit / 10, scale.format.includes("ss") ? 1 : 60);
  return {
    title: `${COLORS_MEAN}${scale.unit && ` ${problem.calendar ? "Working time" : "Time"} ${scale.unit}.`}`,
    axisFormat: scale.format,
    axisStep: problem.writtenAsDurations ? scale.value(clockStep(least) * problem.ticksPerUnit) : undefined,
  };
}
