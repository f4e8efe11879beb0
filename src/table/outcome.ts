import type { Options } from "../shop/options";
import type { Problem } from "../shop/problem";

/** What `readTable` makes of a grid. */
export type Reading =
  | { kind: "read"; problem: Problem; layout: Layout; notes: string[] }
  | { kind: "question"; question: Question; layout?: Layout }
  | { kind: "refused"; faults: Fault[]; layout?: Layout }
  /** There is nothing here that could be a table of times. */
  | { kind: "no-table"; message: string };

/** How the table was understood, for the planner to check and correct. */
export interface Layout {
  /** The table's place on its sheet, as in "A1:D6". */
  address: string;
  jobsIn: "rows" | "columns";
  /** One row an operation, as an ERP exports it. */
  byOperation: boolean;
  /** The table's columns (its rows, where jobs are in columns). */
  columns: ColumnSummary[];
}

export interface ColumnSummary {
  /** Empty if it has none. */
  header: string;
  /** What names it in an option: its header if that is unique, otherwise its letter. */
  key: string;
  role: Role;
  /** Its first few cells, as text. */
  samples: string[];
}

export type Role =
  "names" | "machine" | "due" | "release" | "importance" | "quantity" | "position" | "family" | "ignore";

export interface Fault {
  /** As in "C4". Absent when no one cell is at fault. */
  address?: string;
  /** Only when the cell is not on the table's own sheet. */
  sheet?: string;
  /** A plain sentence that names the cell and says what to do. */
  message: string;
  /** The table is past the limit on jobs or machines, so more of it need not be loaded. */
  tooLarge?: true;
}

export interface Question {
  /** One plain question, for the pane. */
  text: string;
  /** Empty when the answer must be typed into `option`, as a start date is. */
  answers: { label: string; options: Partial<Options> }[];
  /** The option that settles it. */
  option: keyof Options;
  /** The cause and the option that settles it, for a function or the command. */
  message: string;
}
