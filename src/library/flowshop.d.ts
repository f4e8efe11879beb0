// The package's types, shipped as they are. The code is checked against them.

/**
 * Reads a table of jobs and times, as the command reads a file, and finds the best plan for it.
 * Rejects with an `InputError` if the table or an option is refused, or can be read in two ways.
 */
export function solve(rows: Rows, options?: SolveOptions): Promise<Result>;

/** Its message says what to do, in a line for each fault. */
export class InputError extends Error {
  /** The cells at fault, where `rows[0][0]` is A1: "C4", or "changeovers!B2" in an option's rows. */
  readonly cells: string[];
}

/** Dates and clock times are text, such as "2027-01-04 08:00" or "1:30". */
export type Cell = string | number | boolean | null | undefined;
export type Rows = readonly (readonly Cell[])[];

export type Goal = "waiting" | "makespan" | "lateness" | "late jobs";
export type Unit = "seconds" | "minutes" | "hours" | "days";
export type Status = "optimal" | "best-found";

/** A header, or a column's letter. */
type Column = string;
/** An array, or one text with commas between the items. */
type List = string | readonly string[];

/** The command's options: `jobsIn` is `--jobs-in`. */
export interface SolveOptions {
  goal?: Goal;
  /** The time limit, 10 by default. A proof ends the run early. */
  seconds?: number;
  /** In place of `seconds`: a fixed amount of work, with the same answer on every computer. */
  effort?: number;

  jobsIn?: "auto" | "rows" | "columns";
  layout?: "auto" | "jobs" | "steps" | "routes";
  skips?: "pass" | "wait";
  /** `auto` is none on a line. In a workshop, jobs may always overtake. */
  overtaking?: "auto" | "yes";
  decimal?: "auto" | "point" | "comma";
  names?: Column;
  machines?: List;
  jobs?: List;
  ignore?: List;
  machineColumn?: Column;
  stepColumn?: Column;
  repeatedRows?: "auto" | "once" | "add";
  routeColumn?: Column;
  /** The jobs' machines, if the rows have only their times. */
  routeTable?: Rows;
  cellPairs?: "auto" | "machine" | "step";
  /** Such as "Lathe or Old lathe". */
  choices?: List;
  counts?: Column;
  machineOrder?: "auto" | "as listed" | "by number";
  importance?: Column;
  mostImportant?: "highest" | "lowest";
  quantity?: Column;
  due?: Column;
  release?: Column;
  position?: Column;
  family?: Column;
  status?: Column;
  at?: Column;
  left?: Column;
  /** Beside a step's status, that of its whole order. */
  orderStatus?: Column;
  quantityDone?: Column;
  /** Further words under Status, by what they mean. */
  doneWords?: List;
  runningWords?: List;
  openWords?: List;
  holdWords?: List;
  /** A job to finish as early as can be without making another late, or later. */
  quote?: string | number;
  /** The from/to tables, if they are not among the rows. */
  changeovers?: Rows;
  /** The lists of machines, downtime and overtime, likewise. */
  machineLists?: Rows;

  unit?: Unit;
  /** Such as "2027-01-04 08:00". With it, the result has dates and clock times. */
  start?: string;
  /** Such as "Mon-Fri". */
  workingDays?: List;
  /** Such as "08:00-12:00, 12:30-16:30". */
  shifts?: List;
  /** Such as "2027-03-26, 2027-12-24 to 2027-12-31". */
  holidays?: List;
  datesFrom?: 1900 | 1904;
  dateOrder?: "auto" | "day first" | "month first";

  /** Further tables by their names, as the other sheets of a workbook: routings, work centres, dates. */
  sheets?: Readonly<Record<string, Rows>>;
  /** A mapping that the pane or `--save-mapping` has saved: its text, or what `JSON.parse` makes of it. */
  mapping?: string | object;

  /** The most workers to use. */
  threads?: number;
  /** Stops the search. The promise still resolves, with the best plan so far. */
  signal?: AbortSignal;
  /** Called with the first plan's figures, and whenever the plan or the bound improves. */
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  /** `optimal` after a proof. */
  status: Status;
  /** The goal's value, with importance where it applies. */
  value: number;
  /** No plan has a smaller value. */
  lowerBound: number;
}

/** What `flowshop solve --json` prints. Lists by job follow `order`, and lists by machine follow `machines`. */
export interface Result extends Progress {
  goal: Goal;
  /** The plain figures, without importance. */
  totalWaiting: number;
  makespan: number;
  machines: string[];
  /** In a workshop, the jobs by their first start. */
  order: string[];
  /** A job's last end on each machine; null where it does not use one. */
  completion: (number | null)[][];
  /** Job after job, each in the order of its route. */
  steps: Step[];
  unit: Unit | null;
  /** "guessed" comes with a warning that states the reading. "confirmed" is by a mapping. */
  reading: "sure" | "guessed" | "confirmed";
  /** Every guess, and everything left out. */
  notes: string[];
  /** Those of the notes that could make the plan wrong. */
  warnings: string[];
  /** With due dates. */
  totalLateness?: number;
  lateness?: number[];
  lateJobs?: number;
  /** With the option `quote`: when that job is finished, and whether it is proven that no earlier time is harmless. */
  quote?: { job: string; finish: number };
  quoteProven?: boolean;
  /** With `start`: times such as 2027-01-04T08:00:00, with no time zone. */
  clock?: { finished: string; start: (string | null)[][]; completion: (string | null)[][] };
}

export interface Step {
  job: string;
  /** Its place in the job's whole route, from 1. Steps that are done count. */
  step: number;
  machine: string;
  /** Which of several like machines, from 1. */
  copy: number;
  start: number;
  end: number;
  /** What the machine needs before it. */
  changeover: number;
  /** With `start`, written as in `clock`. */
  startsAt?: string;
  endsAt?: string;
}

// Without this, a declaration file exports every name in it.
export {};
