// What there is to tell the planner, as data. `catalog.ts` puts it into words.
import type { Options } from "../shop/options";
import type { Mapping } from "../table/mapping/format";

/** A note is harmless. A warning could make the plan wrong. A question or a fault holds the plan up. */
export type Gravity = "note" | "warning" | "question" | "fault";

export interface Message {
  /** Its entry in the catalog, which says what values it has. */
  code: string;
  values: object;
  /** The cells that it is about, the one to mend first. */
  cells: Place[];
  gravity: Gravity;
  /** The first cell's number format, where that makes something else of any number that is typed there. */
  format?: CellFormat;
  /** The option that settles a question or mends a warning. */
  option?: keyof Options;
  /** None where the answer must be typed into `option`, as a start date is. */
  answers?: Answer[];
}

export type CellFormat = "a date" | "a time" | "a percentage" | "money or a measure";

export interface Place {
  /** As in "C4". */
  address: string;
  /** Only when the cell is not on the table's own sheet. */
  sheet?: string;
}

export interface Answer {
  label: Message;
  options: Partial<Options>;
  /** In place of the options, for a caller that keeps the mapping. */
  mapping?: Mapping;
  preview?: Sketch;
}

/** A reading in brief: its size, and its first jobs with their first steps, as the cells have them. */
export interface Sketch {
  jobs: number;
  machines: number;
  routes: { job: string; steps: { machine: string; time: string }[][]; more: boolean }[];
}

/** Advice names the pane's controls, or the options that a function and the command take. */
export type Voice = "pane" | "options";
