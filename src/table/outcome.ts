import type { Message, Place, Sketch } from "../messages/message";
import type { Options } from "../shop/options";
import type { Problem } from "../shop/problem";
import type { Mapping, Role, Shape } from "./mapping/format";

/** What the reader makes of a grid. */
export type Outcome =
  /** Warnings stand first among the notes. */
  | { kind: "read"; problem: Problem; layout: Layout<Message>; notes: Message[]; guess?: Message }
  /** `faults` are the cells that are bad whatever the answer. */
  | { kind: "question"; question: Message; faults: Message[]; layout?: Layout<Message> }
  | { kind: "refused"; faults: Message[]; layout?: Layout<Message> }
  /** There is nothing here that could be a table of times. Or the sheets that it `wants` must first be given whole. */
  | { kind: "no-table"; why: Message; wants?: string[] };

/** The same, with its messages put into words. */
export type Reading =
  | {
      kind: "read";
      problem: Problem;
      layout: Layout;
      /** The warnings, and then all that is harmless. */
      notes: string[];
      warnings: string[];
      /** By warning. */
      mends: Mend[];
      /** States a reading that is a guess, for a caller that cannot show the planner its mapping. */
      guess?: string;
    }
  | { kind: "question"; question: Question; faults: Fault[]; layout?: Layout }
  | { kind: "refused"; faults: Fault[]; layout?: Layout }
  | { kind: "no-table"; message: string; wants?: string[] };

/** What can be done about a question or a warning. */
export interface Mend {
  text: string;
  answers: { label: string; options: Partial<Options>; mapping?: Mapping; preview?: Sketch }[];
  /** The option that settles it. A start date, for one, has to be typed into it. */
  option?: keyof Options;
  /** The cell to look at. */
  cell?: Place;
}

/** Its `text` asks, as the pane does, and its `message` names the option that answers it. */
export type Question = Mend & { option: keyof Options; message: string };

export interface Fault extends Partial<Place> {
  /** A plain sentence that names the cell, if one is at fault, and says what to do. */
  message: string;
  /** The table is past a limit, so more of it need not be loaded. */
  tooLarge?: true;
  /** The cells are no table of times at all, such as a result, so another sheet may hold the table. */
  noTimes?: true;
}

/** How the table was understood, for the planner to check and correct. */
export interface Layout<Told = string> {
  /** The table's place on its sheet, as in "A1:D6". */
  address: string;
  /** Only where no table that makes the jobs is on the sheet that was read. */
  sheet?: string;
  jobsIn: "rows" | "columns";
  shape: Shape;
  /** The columns of the table of times (its rows, where jobs are in columns). */
  columns: ColumnSummary<Told>[];
  /** The readings that were weighed, the likeliest first. */
  weighed: { reading: Told; score: number; signs: { sign: Told; weight: number }[] }[];
  certainty: Certainty;
  /** The one that was applied, with the options' edits and with all that is new since it was saved. */
  mapping: Mapping;
  /** Those of its tables that were found. */
  tables: TableSummary<Told>[];
}

export type Certainty = "sure" | "guessed" | "confirmed";

export interface TableSummary<Told = string> {
  name: string;
  sheet?: string;
  address: string;
  rows: number;
  /** By column of its mapping. */
  columns: ColumnSummary<Told>[];
  /** How many rows of the table that its keys refer to have a match in it. */
  matched?: { table: string; found: number; of: number };
}

export interface ColumnSummary<Told = string> {
  /** Empty if it has none. */
  header: string;
  /** What names it in an option: its header if that is unique, otherwise its letter. */
  key: string;
  /** A "choice" is a machine that can stand in for another. */
  role: Role | "choice";
  reason: Told;
  /** Its first few cells, as text. */
  samples: string[];
  /** Its different texts, unless they are many. */
  values?: { text: string; rows: number }[];
  selected: boolean;
  gone?: true;
}
