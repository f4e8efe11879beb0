import { stepsByMachine, type PlannedJob, type TimedStep } from "../../shop/plan";
import type { LineProblem } from "../../shop/problem";
import { spansOf } from "../numbers";
import type { Report } from "../report";
import { changeRows } from "../result-parts/changes";
import type { Draft, Table } from "../result-parts/draft";
import { figuresOf } from "../result-parts/figures";
import { lateRows } from "../result-parts/late-jobs";
import {
  chartRows,
  counter,
  MAX_CHARTED_JOBS,
  PERIOD_COLUMNS,
  placeDates,
  placeSummary,
  type Columns,
  type Explain,
  type Layout,
  type Rows,
} from "../result-parts/layout";
import { periodsOf } from "../result-parts/periods";

export type LineDraft = LineLayout & Draft<LineProblem>;

/** Where everything is on a line's sheet. */
interface LineLayout extends Layout {
  rows: LineRows;
  columns: LineColumns;
  schedule: Table<LineJob>;
  /** The different changeover tables, each with the machines that use it. */
  changeoverTables: { machines: number[]; times: number[][]; forbidden?: boolean[][] }[];
  /** How many jobs the chart shows. */
  charted: number;
}

export interface LineJob extends PlannedJob {
  /** By machine; null where the job skips it. */
  operations: (TimedStep | null)[];
}

/** With dates, fewer columns are printed. */
const TEXT_WIDTHS = { dates: 460, counters: 560 };

/** Beyond these, a workbook would pause at every edit. */
const MAX_LIVE_OPERATIONS = 10_000;
const MAX_CELLS_READ = 5_000_000;
const MAX_CHANGEOVER_CELLS = 20_000;

export function layOut(report: Report<LineProblem>, explain?: Explain): LineLayout {
  const { problem, plan } = report;
  const [jobs, machines] = [problem.jobs.length, problem.machines.length];
  const families = problem.changeovers?.families.length ?? 0;
  const tables = distinctTables(problem);
  // A start looks at all the ends above it; in a line, at those of the machines before it too.
  const cellsRead = (jobs * machines * jobs * (problem.skips === "wait" ? machines : 1)) / 2;
  const small =
    jobs * machines <= MAX_LIVE_OPERATIONS &&
    cellsRead <= MAX_CELLS_READ &&
    tables.length * families ** 2 <= MAX_CHANGEOVER_CELLS;
  const periods = small && problem.calendar ? periodsOf(problem, plan.values.makespan) : undefined;
  const live = small && Boolean(periods || !problem.calendar);
  const textWidth = TEXT_WIDTHS[problem.calendar ? "dates" : "counters"];
  const explanation = explain?.(report, textWidth);
  const changeoverTables = live ? tables : [];
  const figures = figuresOf(problem);
  const charted = Math.min(jobs, MAX_CHARTED_JOBS);
  const rows = placeRows(report, { figures, charted, changeoverTables, textWidth, explanation });
  const items = plan.jobs.map((job) => ({ ...job, operations: stepsByMachine(job, machines, "end") }));
  return {
    live,
    textWidth,
    spans: spansOf(problem, plan.values.makespan),
    periods,
    explanation,
    figures,
    rows,
    schedule: { header: rows.header, items },
    columns: placeColumns(problem, live),
    changeoverTables,
    charted,
  };
}

function distinctTables({ changeovers }: LineProblem): LineLayout["changeoverTables"] {
  const tables = new Map<string, LineLayout["changeoverTables"][number]>();
  changeovers?.times.forEach((times, machine) => {
    const forbidden = changeovers.forbidden?.[machine];
    const key = [...times, ...(forbidden ?? [])].join(";");
    if (!tables.has(key)) tables.set(key, { machines: [], times, forbidden });
    tables.get(key)?.machines.push(machine);
  });
  return [...tables.values()];
}

interface LineRows extends Rows {
  /** The machines' names, between the blocks' titles and the columns' headers. */
  groups: number;
  changeoverTables: number[];
}

function placeRows(
  report: Report<LineProblem>,
  {
    figures,
    charted,
    changeoverTables,
    textWidth,
    explanation,
  }: Pick<LineLayout, "figures" | "charted" | "changeoverTables" | "textWidth" | "explanation">,
): LineRows {
  const { problem } = report;
  const rows = counter();
  const { take } = rows;
  return {
    ...placeSummary(rows, report, { figures, textWidth }),
    blocks: take(),
    groups: take(),
    header: take(),
    firstJob: take(problem.jobs.length),
    changes: take(changeRows(report)),
    chart: take(chartRows(charted, problem.machines.length)),
    machines: take(4),
    firstMachine: take(problem.machines.length),
    late: take(lateRows(explanation?.lateJobs)),
    changeoverTables: changeoverTables.map(() => take(3 + (problem.changeovers?.families.length ?? 0))),
    notes: take(),
  };
}

interface LineColumns extends Columns {
  place: number;
  /** These two have a start and an end for each machine. */
  clock?: number;
  elapsed: number;
  /** These two have a column for each machine. */
  changeover?: number;
  times: number;
  /** Empty columns that give the text and tables above and below the jobs their room. With dates, they follow
   * the leading columns, and otherwise all. */
  spare: number;
  /** The column after the jobs' last. */
  end: number;
  familyNumber?: number;
  /** By machine: the number of the family that it ran last. */
  setUpFor?: number;
}

/** The columns of the machines' table, with all its conditions. */
const MACHINE_COLUMNS = 7;

function placeColumns(problem: LineProblem, live: boolean): LineColumns {
  const columns = counter();
  const { take, takeIf } = columns;
  const { calendar, changeovers, due } = problem;
  const machines = problem.machines.length;
  const families = live ? (changeovers?.families.length ?? 0) : 0;
  const outcome = (): Pick<LineColumns, "late" | "details"> => ({
    late: takeIf(due),
    details: take(problem.details?.length ?? 0),
  });
  const room = (): Pick<LineColumns, "spare" | "printed"> => ({
    spare: take(Math.max(0, MACHINE_COLUMNS - take(0), families + 2 - take(0)) + 1),
    printed: take(0),
  });
  const leading = { job: take(), ...placeDates(columns, problem) };
  const inFront = calendar && { ...outcome(), ...room() };
  return {
    ...leading,
    place: take(),
    finish: take(),
    queued: take(),
    due: takeIf(due),
    lateness: takeIf(due),
    ...(inFront ?? outcome()),
    clock: takeIf(calendar, 2 * machines),
    elapsed: take(2 * machines),
    changeover: takeIf(changeovers, machines),
    times: take(machines),
    release: takeIf(problem.release),
    importance: takeIf(problem.importance),
    family: takeIf(changeovers),
    end: take(0),
    ...(inFront ?? room()),
    margin: take(),
    chartData: take(2 + 2 * machines + (due ? 2 : 0)),
    familyNumber: takeIf(families),
    setUpFor: takeIf(families, machines),
    periods: takeIf(live && calendar, PERIOD_COLUMNS),
    originals: take(),
  };
}
