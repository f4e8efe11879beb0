import type { LineProblem } from "../../shop/problem";
import { figuresOf, type Figure } from "../result-parts/figures";

/** Where everything is on a result sheet. A part that the plan does not have is undefined. */
export interface Layout {
  /** Whether starts, ends and totals are formulas. */
  live: boolean;
  figures: Figure[];
  rows: Rows;
  columns: Columns;
  /** The different changeover tables, each with the machines that use it. */
  changeoverTables: { machines: number[]; times: number[][] }[];
  /** How many jobs the chart shows. */
  charted: number;
}

/** Beyond these, a workbook would pause at every edit. */
const MAX_LIVE_OPERATIONS = 10_000;
const MAX_CELLS_READ = 5_000_000;
const MAX_CHANGEOVER_CELLS = 20_000;

/** More bars than this do not fit on a page. */
const MAX_CHARTED_JOBS = 100;

export function layOut(problem: LineProblem, hasNotes: boolean): Layout {
  const [jobs, machines] = [problem.jobs.length, problem.machines.length];
  const families = problem.changeovers?.families.length ?? 0;
  const tables = distinctTables(problem);
  // A start looks at all the ends above it; in a line, at those of the machines before it too.
  const cellsRead = (jobs * machines * jobs * (problem.skips === "wait" ? machines : 1)) / 2;
  const live =
    jobs * machines <= MAX_LIVE_OPERATIONS &&
    cellsRead <= MAX_CELLS_READ &&
    tables.length * families ** 2 <= MAX_CHANGEOVER_CELLS;
  const changeoverTables = live ? tables : [];
  const figures = figuresOf(problem);
  const charted = Math.min(jobs, MAX_CHARTED_JOBS);
  return {
    live,
    figures,
    rows: placeRows(problem, { figures: figures.length, hasNotes, charted, tables: changeoverTables.length }),
    columns: placeColumns(problem, live),
    changeoverTables,
    charted,
  };
}

function distinctTables({ changeovers }: LineProblem): Layout["changeoverTables"] {
  const tables = new Map<string, Layout["changeoverTables"][number]>();
  changeovers?.times.forEach((times, machine) => {
    const key = times.join(";");
    if (!tables.has(key)) tables.set(key, { machines: [], times });
    tables.get(key)?.machines.push(machine);
  });
  return [...tables.values()];
}

/** Hands out rows or columns, one run after another. */
function counter(): {
  take: (count?: number) => number;
  takeIf: (wanted: unknown, count?: number) => number | undefined;
} {
  let next = 0;
  const take = (count = 1): number => (next += count) - count;
  return { take, takeIf: (wanted, count) => (wanted ? take(count) : undefined) };
}

interface Rows {
  title: number;
  order: number;
  /** By figure. */
  figures: number[];
  saving: number;
  finishedOn?: number;
  status: number;
  source: number;
  noteLine?: number;
  /** The three rows above the jobs: the blocks' titles, the machines' names, the columns' headers. */
  blocks: number;
  groups: number;
  header: number;
  firstJob: number;
  /** Each section begins with an empty row and its heading. */
  chart: number;
  machines: number;
  firstMachine: number;
  changeoverTables: number[];
  notes: number;
}

function placeRows(
  problem: LineProblem,
  parts: { figures: number; hasNotes: boolean; charted: number; tables: number },
): Rows {
  const { take, takeIf } = counter();
  const [title, order, goal, saving] = [take(), take(), take(), take()];
  return {
    title,
    order,
    saving,
    figures: [goal, ...Array.from({ length: parts.figures - 1 }, () => take())],
    finishedOn: takeIf(problem.calendar),
    status: take(),
    source: take(),
    noteLine: takeIf(parts.hasNotes),
    blocks: take(),
    groups: take(),
    header: take(),
    firstJob: take(problem.jobs.length),
    chart: take(2 + Math.min(40, 7 + Math.ceil(1.2 * parts.charted + problem.machines.length / 10))),
    machines: take(4),
    firstMachine: take(problem.machines.length),
    changeoverTables: Array.from({ length: parts.tables }, () =>
      take(3 + (problem.changeovers?.families.length ?? 0)),
    ),
    notes: take(),
  };
}

interface Columns {
  job: number;
  place: number;
  finish: number;
  queued: number;
  due?: number;
  lateness?: number;
  lateMark?: number;
  finishedOn?: number;
  dueOn?: number;
  /** These two have a start and an end for each machine. */
  clock?: number;
  elapsed: number;
  /** These two have a column for each machine. */
  changeover?: number;
  times: number;
  release?: number;
  importance?: number;
  family?: number;
  /** Empty columns that give the text and tables above and below the jobs their room. */
  spare: number;
  /** From here on nothing is printed. An empty column that keeps the helper cells out of the first view. */
  margin: number;
  /** The jobs' names, then a wait and a bar for each machine. */
  chartData: number;
  familyNumber?: number;
  /** By machine: the number of the family that it ran last. */
  setUpFor?: number;
  /** From here on the columns are hidden: the inputs as they were solved. */
  originals: number;
}

/** The columns of the machines' table, with all its conditions. */
const MACHINE_COLUMNS = 7;

function placeColumns(problem: LineProblem, live: boolean): Columns {
  const { take, takeIf } = counter();
  const { calendar, changeovers, due } = problem;
  const machines = problem.machines.length;
  const families = live ? (changeovers?.families.length ?? 0) : 0;
  const spare = (): number => take(Math.max(0, MACHINE_COLUMNS - take(0), families + 2 - take(0)) + 1);
  return {
    job: take(),
    place: take(),
    finish: take(),
    queued: take(),
    due: takeIf(due),
    lateness: takeIf(due),
    lateMark: takeIf(due),
    finishedOn: takeIf(calendar),
    dueOn: takeIf(calendar && due),
    clock: takeIf(calendar, 2 * machines),
    elapsed: take(2 * machines),
    changeover: takeIf(changeovers, machines),
    times: take(machines),
    release: takeIf(problem.release),
    importance: takeIf(problem.importance),
    family: takeIf(changeovers),
    spare: spare(),
    margin: take(),
    chartData: take(1 + 2 * machines),
    familyNumber: takeIf(families),
    setUpFor: takeIf(families, machines),
    originals: take(),
  };
}
