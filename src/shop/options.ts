import type { Goal, Shift, Skips, Unit } from "./problem";

/** The same in the pane, the functions and the command: `jobsIn` is "jobs in" and `--jobs-in`. */
export interface Options {
  goal: Goal;
  /** The name of a job to finish as early as can be without harm to any other. */
  quote?: string;
  /** The time limit. Pane and command only. */
  seconds: number;
  /** A fixed amount of work, about this many seconds, in place of the clock. Functions always use it. */
  effort?: number;
  jobsIn: "auto" | "rows" | "columns";
  /** What a row is: a job with a column for each machine, one step of a job, or a route of machines and times. */
  layout: "auto" | "jobs" | "steps" | "routes";
  skips: Skips;
  /** `auto` is none on a line. In a workshop, jobs may always overtake. */
  overtaking: "auto" | "yes";
  /** The sign that separates decimals in numbers stored as text. */
  decimal: "auto" | "point" | "comma";

  // A column is named by its header or by its letter; a row, where jobs are in columns, by its number.
  /** The column with the jobs' names. */
  names?: string;
  /** Columns that are machines, whatever they look like. */
  machines: string[];
  /** Rows that are jobs, whatever they look like: by name or by row number. */
  jobs: string[];
  /** Columns, or such rows, to leave out. */
  ignore: string[];
  /** With a row a step: the columns that name its machine and give its number. */
  machineColumn?: string;
  stepColumn?: string;
  /** What a row that repeats a step means. */
  repeatedRows: "auto" | "once" | "add";
  /** The column with each job's route as text. */
  routeColumn?: string;
  /** Where the jobs' machines are, if the table has only their times: a sheet, a range or a file. */
  routeTable?: string;
  /** What the 2 is in a cell such as "2, 15". */
  cellPairs: "auto" | "machine" | "step";
  /** Columns of which a job needs just one, as in "Lathe or Old lathe". Single names form one such group. */
  choices: string[];
  /** The row, or with a row a step the column, that says how many of each machine there are. */
  counts?: string;
  /** The order in which jobs take machines that stand side by side. */
  machineOrder: "auto" | "as listed" | "by number";
  importance?: string;
  /** Whether the highest or the lowest number in the importance column marks the most important job. */
  mostImportant: "highest" | "lowest";
  /** The column with the number of pieces, where the times are per piece. */
  quantity?: string;
  due?: string;
  release?: string;
  position?: string;
  family?: string;
  /** The columns that say whether a job or a step is done or running, on which machine, and for how much longer. */
  status?: string;
  at?: string;
  left?: string;
  /** Beside a step's status, that of its whole order; and how many pieces are made already. */
  orderStatus?: string;
  quantityDone?: string;
  /** Further words under Status, by what they mean. */
  doneWords: string[];
  runningWords: string[];
  openWords: string[];
  holdWords: string[];
  /** Where the from/to tables of changeover times are, if not with the jobs: a sheet, a range or a file. */
  changeovers?: string;
  /** Likewise for the lists of machines, downtime and overtime. */
  machineLists?: string;

  /** The unit of times that do not state their own. */
  unit?: Unit;
  /** When the plan starts, in seconds from the beginning of 1 January 1970, with no time zone. */
  start?: number;
  /** Monday first. */
  workingDays?: boolean[];
  /** In seconds from midnight. The gaps between shifts are the breaks. */
  shifts?: Shift[];
  /** Days from 1 January 1970. */
  holidays?: number[];
  /** The year from which the workbook counts dates, where the caller cannot tell by itself. */
  datesFrom?: 1900 | 1904;
  /** How to read a date typed as 01/02/2027. */
  dateOrder: "auto" | "day first" | "month first";
}

export const DEFAULT_OPTIONS: Options = {
  goal: "waiting",
  seconds: 10,
  jobsIn: "auto",
  layout: "auto",
  skips: "pass",
  overtaking: "auto",
  decimal: "auto",
  machines: [],
  jobs: [],
  ignore: [],
  repeatedRows: "auto",
  cellPairs: "auto",
  choices: [],
  machineOrder: "auto",
  mostImportant: "highest",
  doneWords: [],
  runningWords: [],
  openWords: [],
  holdWords: [],
  dateOrder: "auto",
};

/** The name that a planner sees and types: `jobsIn` is "jobs in". */
export function optionName(key: keyof Options): string {
  return key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
