import { isWorkshop, type Problem } from "../../shop/problem";
import { scopeOf, scopeText } from "../../shop/status";
import type { SpanScale } from "../numbers";
import { lines } from "../page";
import { isSimple, otherNotes, type Report } from "../report";
import { hoursFor, type Figure } from "./figures";
import type { Period } from "./periods";

/** Where the parts are that every result sheet has. A part that the plan does not have is undefined. */
export interface Layout {
  /** Whether starts, ends and totals are formulas. */
  live: boolean;
  /** The room for a line of text after its label. */
  textWidth: number;
  figures: Figure[];
  rows: Rows;
  columns: Columns;
  spans: SpanScale;
  /** Where dates recalculate: the stretches of working time that they are looked up in. */
  periods?: Period[];
  /** Without it, as on the simple sheet, the bottleneck is the busiest machine. */
  explanation?: Explanation;
}

export interface Explanation {
  bottleneck: { machine?: number; text: string };
  lateJobs: LateJob[];
}

/** @param width The room for a line of text. */
export type Explain = (report: Report, width: number) => Explanation;

/** A late job, and why it is. */
export interface LateJob {
  job: number;
  lines: string[];
}

interface SummaryRows {
  title: number;
  order: number;
  /** By figure. */
  figures: number[];
  saving: number;
  finishedOn?: number;
  status: number;
  scope?: number;
  warnings: number;
  source: number;
  madeOn?: number;
  /** Where the machines do not head the first columns of the jobs. */
  machineNames?: number;
  noteLine?: number;
}

export interface Rows extends SummaryRows {
  /** A line of explanation above the jobs' headers. */
  blocks: number;
  header: number;
  firstJob: number;
  /** Each section begins with an empty row and its heading. */
  changes: number;
  chart: number;
  machines: number;
  firstMachine: number;
  late: number;
  notes: number;
}

export interface Columns {
  job: number;
  startsOn?: number;
  finishedOn?: number;
  dueOn?: number;
  /** With dates, how long after its due date the customer gets a job; without, a mark. */
  late?: number;
  /** A column for each. */
  details: number;
  /** How many columns are printed. With dates, the counters of working time stand to their right. */
  printed: number;
  finish: number;
  queued: number;
  due?: number;
  lateness?: number;
  release?: number;
  importance?: number;
  family?: number;
  /** An empty column that keeps the helper cells out of the first view. */
  margin: number;
  /** The jobs' names, then a wait and a bar for each piece of the chart. */
  chartData: number;
  /** Where dates recalculate: two columns for the periods, and one for the due dates as they were solved. */
  periods?: number;
  /** From here on the columns are hidden: the inputs as they were solved. */
  originals: number;
}

interface Counter {
  take: (count?: number) => number;
  takeIf: (wanted: unknown, count?: number) => number | undefined;
}

/** Hands out rows or columns, one run after another. */
export function counter(): Counter {
  let next = 0;
  const take = (count = 1): number => (next += count) - count;
  return { take, takeIf: (wanted, count) => (wanted ? take(count) : undefined) };
}

/** With a start date, these follow the jobs' names on every sheet. */
export function placeDates(
  { takeIf }: Counter,
  { calendar, due }: Problem,
): Pick<Columns, "startsOn" | "finishedOn" | "dueOn"> {
  return { startsOn: takeIf(calendar), finishedOn: takeIf(calendar), dueOn: takeIf(calendar && due) };
}

export const PERIOD_COLUMNS = 3;

export function placeSummary(
  { take, takeIf }: Counter,
  report: Report,
  { figures, textWidth }: Pick<Layout, "figures" | "textWidth">,
): SummaryRows {
  const takeFor = (figure: Figure): number => take(hoursFor(report, figure) ? 2 : 1);
  const [title, order, goal, saving] = [take(), take(), takeFor(figures[0]), takeFor(figures[0])];
  return {
    title,
    order,
    saving,
    figures: [goal, ...figures.slice(1).map(takeFor)],
    finishedOn: takeIf(report.problem.calendar),
    status: take(),
    scope: takeIf(scopeText(scopeOf(report.problem))),
    warnings: take(warningLines(report, textWidth).flat().length),
    source: take(),
    madeOn: takeIf(report.madeAt !== undefined && !isSimple(report.problem)),
    machineNames: takeIf(isWorkshop(report.problem) || report.problem.calendar),
    noteLine: takeIf(otherNotes(report).length),
  };
}

/** By warning. */
export function warningLines({ warnings }: Report, width: number): string[][] {
  return warnings.map((warning) => lines(warning, width));
}

/** More bars than this do not fit on a page. */
export const MAX_CHARTED_JOBS = 100;

/** The rows of the chart's section. */
export function chartRows(bars: number, legendEntries: number): number {
  return 2 + Math.min(40, 7 + Math.ceil(1.2 * bars + legendEntries / 10));
}
