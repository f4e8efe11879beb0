import { clockTime, DAY, type Edge } from "../../shop/calendar";
import { largest } from "../../shop/numbers";
import type { PlannedJob } from "../../shop/plan";
import { MACHINE_COLORS } from "../palette";
import { calculated, widen } from "../result-parts/draft";
import { addChart, barName, clockStep, COLORS_MEAN, elapsedAxis, type Axis } from "../result-parts/gantt";
import { allJobs, at } from "../result-parts/references";
import { box, paint, put, type Content } from "../sheet";
import { dateLook } from "./dates";
import { ofStep } from "./formulas";
import type { WorkshopDraft } from "./layout";
import { seriesOf } from "./series";

/** With a start date the axis holds dates, and each bar's first clear piece reaches from Excel's day 0 to its start. */
export function addGantt(draft: WorkshopDraft): void {
  const { sheet, rows, columns, problem, scale, bars } = draft;
  const end = largest(bars.jobs.map(({ finish }) => finish));
  const { series, place } = seriesOf(problem, bars);
  bars.jobs.forEach((job, bar) => {
    const row = rows.firstJob + bar;
    const lengths = piecesOf(draft, job, bar);
    if (problem.due) lengths[2 * bars.machines.length + 1] = toSpare(draft, job, row, end);
    put(sheet, row, columns.chartData, [nameOf(draft, job, row)]);
    lengths.forEach((cell, index) => put(sheet, row, columns.chartData + 1 + place(index), [cell]));
  });
  const numberFormat = problem.calendar ? "0.00" : scale.format;
  paint(sheet, box(rows.firstJob, columns.chartData + 1, bars.jobs.length, series.length), { numberFormat });
  if (problem.calendar)
    series.forEach((_, index) => widen(draft, columns.chartData + 1 + index, dateLook(draft).width / 1.5));

  const axis = problem.calendar ? dateAxis(draft, end) : elapsedAxis(draft, end);
  if (new Set(bars.machines).size > MACHINE_COLORS.length) axis.title += " Colours repeat.";
  if (problem.due) axis.title += " ▲ is late.";
  addChart(draft, bars.jobs.length, series, axis, columns.printed);
}

/** A late job is marked. The name itself stays out of the formula. */
function nameOf(draft: WorkshopDraft, { job, lateness }: PlannedJob, row: number): Content {
  const { columns, problem } = draft;
  const name = barName(problem, job);
  if (columns.lateness === undefined) return name;
  const cell = at(row, columns.job);
  const shown =
    name === problem.jobs[job] || typeof name === "number" ? cell : `LEFT(${cell},${name.length - 1})&"…"`;
  return calculated(
    draft,
    () => `IF(N(${at(row, columns.lateness!)})>0,"▲ ","")&${shown}`,
    lateness > 0 ? `▲ ${name}` : name,
  );
}

/** The length on the axis between two times of the plan. */
function length(
  draft: WorkshopDraft,
  [from, fromEdge]: [number, Edge],
  [to, toEdge]: [number, Edge],
): number {
  const { problem, scale } = draft;
  if (!problem.calendar) return scale.value(to - from);
  return (clockTime(problem, to, toEdge) - clockTime(problem, from, fromEdge)) / DAY;
}

function piecesOf(draft: WorkshopDraft, { job, steps }: PlannedJob, bar: number): Content[] {
  const { stepColumns, problem, scale, numbers } = draft;
  const { startsOn = stepColumns.start, endsOn = stepColumns.finish } = stepColumns;
  const startOf = (step: number): string => ofStep(draft, startsOn, numbers[job][step]);
  const endOf = (step: number): string => ofStep(draft, endsOn, numbers[job][step]);
  const cells: Content[] = [];
  draft.bars.pieces[bar].forEach((piece, step) => {
    const { start, end } = steps[step];
    const first = problem.calendar ? { moment: clockTime(problem, start, "start") } : scale.value(start);
    cells[2 * piece] =
      step === 0
        ? calculated(draft, () => startOf(0), first)
        : calculated(
            draft,
            () => `${startOf(step)}-${endOf(step - 1)}`,
            length(draft, [steps[step - 1].end, "end"], [start, "start"]),
          );
    cells[2 * piece + 1] = calculated(
      draft,
      () => `${endOf(step)}-${startOf(step)}`,
      length(draft, [start, "start"], [end, "end"]),
    );
  });
  return cells;
}

/** It stops at the end of the chart, so that a far due date does not squeeze the plan. */
function toSpare(draft: WorkshopDraft, { job, finish }: PlannedJob, row: number, end: number): Content {
  const { columns, problem, bars } = draft;
  const { finishedOn = columns.finish, dueOn = columns.due! } = columns;
  const due = problem.due![job];
  const last = `MAX(${allJobs(draft, finishedOn, bars.jobs.length)})`;
  return calculated(
    draft,
    () => `IF(${at(row, dueOn)}="",0,MAX(0,MIN(${at(row, dueOn)},${last})-${at(row, finishedOn)}))`,
    due !== null && due > finish ? length(draft, [finish, "end"], [Math.min(due, end), "end"]) : 0,
  );
}

/** About as many dates as fit side by side. */
const DATES_ON_AXIS = 9;

function dateAxis({ problem }: WorkshopDraft, end: number): Axis {
  const first = clockTime(problem, 0, "start");
  const span = clockTime(problem, end, "end") - first;
  const step =
    span > DAY ? Math.ceil(span / DATES_ON_AXIS / DAY) * DAY : clockStep(Math.max(60, span / DATES_ON_AXIS));
  const unit = Math.min(step, DAY);
  return {
    title: `${COLORS_MEAN} Bars run on through pauses.`,
    axisFormat: step >= DAY ? "ddd d mmm" : "ddd hh:mm",
    axisStep: step / DAY,
    axisFrom: Math.floor(first / unit) * unit,
  };
}
