// What dates and due dates add to the chart. On an axis of dates, a bar's first clear piece begins at Excel's day 0.
import { clockTime, DAY, type Edge } from "../../shop/calendar";
import { dueMoment } from "../../shop/due-dates";
import { largest } from "../../shop/numbers";
import type { PlannedJob } from "../../shop/plan";
import { datePatterns, dayText } from "../date-formats";
import { box, paint, type Content } from "../sheet";
import { calculated, widen, type Draft } from "./draft";
import { barName, clockStep, COLORS_MEAN, elapsedAxis, type Axis } from "./gantt";
import { allJobs, at, editsCell } from "./references";

/** The axis for these bars: dates, where the plan has a start date. */
export function axisFor(draft: Draft, bars: PlannedJob[]): Axis {
  const end = largest(bars.map(({ finish }) => finish));
  const axis = draft.problem.calendar ? dateAxis(draft, end) : elapsedAxis(draft, end);
  return draft.problem.due ? { ...axis, title: `${axis.title} ▲ is late.` } : axis;
}

/** Room for a date's number with its decimals. */
const DAYS_WIDTH = 60;

export function styleLengths(draft: Draft, bars: number, series: number): void {
  const { sheet, rows, columns, problem, scale } = draft;
  paint(sheet, box(rows.firstJob, columns.chartData + 1, bars, series), {
    numberFormat: problem.calendar ? "0.00" : scale.format,
  });
  for (let index = 1; problem.calendar && index <= series; index++)
    widen(draft, columns.chartData + index, DAYS_WIDTH);
}

/** The length from the axis's 0 to a start. */
export function lengthUntil({ problem, scale }: Draft, start: number): Content {
  return problem.calendar ? { moment: clockTime(problem, start, "start") } : scale.value(start);
}

/** In letters. */
const NAME_BESIDE_DATE = 18;

/** A late job is marked. The name itself stays out of the formula. */
export function markedName(draft: Draft, { job, lateness }: PlannedJob, row: number): Content {
  const { columns, problem } = draft;
  const dated = lateness > 0 && problem.calendar;
  const name = barName(problem, job, dated ? NAME_BESIDE_DATE : undefined);
  if (columns.lateness === undefined) return name;
  const cell = at(row, columns.job);
  const shown =
    name === problem.jobs[job] || typeof name === "number" ? cell : `LEFT(${cell},${name.length - 1})&"…"`;
  // A late job's due date lies under its bar, where a stacked chart can draw nothing.
  const due = dated ? `, due ${dayText(draft.report, dueMoment(problem, job)!)}` : "";
  return calculated(
    draft,
    () =>
      `IF(N(${at(row, columns.lateness!)})>0,"▲ ","")&${shown}${due && `&IF(${editsCell(draft)}=0,"${due}","")`}`,
    lateness > 0 ? `▲ ${name}${due}` : name,
  );
}

/** The length on the axis between two times of the plan. */
export function axisLength(
  draft: Draft,
  [from, fromEdge]: [number, Edge],
  [to, toEdge]: [number, Edge],
): number {
  const { problem, scale } = draft;
  if (!problem.calendar) return scale.value(to - from);
  return (clockTime(problem, to, toEdge) - clockTime(problem, from, fromEdge)) / DAY;
}

/** It stops at the end of the chart, so that a far due date does not squeeze the plan. */
export function toSpare(draft: Draft, { job, finish }: PlannedJob, row: number, bars: PlannedJob[]): Content {
  const { columns, problem } = draft;
  const { finishedOn = columns.finish, dueOn = columns.due! } = columns;
  const due = problem.due![job];
  const end = largest(bars.map((bar) => bar.finish));
  const spare = (ticks: number): number =>
    problem.calendar
      ? Math.max(
          0,
          Math.min(dueMoment(problem, job)!, clockTime(problem, end, "end")) -
            clockTime(problem, finish, "end"),
        ) / DAY
      : draft.scale.value(Math.min(ticks, end) - finish);
  const last = `MAX(${allJobs(draft, finishedOn, bars.length)})`;
  return calculated(
    draft,
    () => `IF(${at(row, dueOn)}="",0,MAX(0,MIN(${at(row, dueOn)},${last})-${at(row, finishedOn)}))`,
    due !== null && due >= finish ? spare(due) : 0,
  );
}

/** About as many dates as fit side by side. */
const DATES_ON_AXIS = 9;

function dateAxis({ problem, report }: Draft, end: number): Axis {
  const first = clockTime(problem, 0, "start");
  const span = clockTime(problem, end, "end") - first;
  const step =
    span > DAY ? Math.ceil(span / DATES_ON_AXIS / DAY) * DAY : clockStep(Math.max(60, span / DATES_ON_AXIS));
  const unit = Math.min(step, DAY);
  const { date, time } = datePatterns(report.locale);
  return {
    title: `${COLORS_MEAN} Bars run on through pauses.`,
    axisFormat: `ddd ${step >= DAY ? date : time}`,
    axisStep: step / DAY,
    axisFrom: Math.floor(first / unit) * unit,
  };
}
