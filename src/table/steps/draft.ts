// What every shape of table comes down to: jobs with their steps, with the cells still as they were typed.
import type { Unit } from "../../shop/problem";
import { readCell } from "../cells/read-cell";
import type { Box } from "../cells/sheet";
import type { Value } from "../cells/values";
import type { View } from "../cells/view";
import type { Field, Series } from "../columns/fields";
import type { Surroundings } from "../columns/roles";
import type { Findings } from "../findings";
import type { Header } from "../header/find-header";
import { countInName } from "../words/spelling";

export interface Draft {
  jobs: DraftJob[];
  machines: DraftMachine[];
  /** All that holds times. */
  times: Series[];
  captions: string[];
  /** The machines stand side by side, so that no table of this width is taken for a workshop. */
  wide?: boolean;
}

export interface DraftJob {
  name: string;
  cell?: Value;
  /** Its places among a field's values, first step first. */
  rows: number[];
  route: Task[];
}

export interface DraftMachine {
  name: string;
  cell?: Value;
  /** How many like ones there are. */
  count?: Value;
  freeFrom?: Value;
  /** That of its times. */
  unit?: Unit;
}

/** A job's work on one machine. Neighbours with the same `step` are choices. */
export interface Task {
  step: number;
  machine: number;
  /** Its time is the sum of these columns' cells in `row`, such as set-up and run. */
  parts: Series[];
  row: number;
}

/** One way to understand a whole table. */
export interface Interpretation {
  fields: Field[];
  draft: Draft;
  findings: Findings;
  /** A second table on the sheet that is part of it. */
  alsoRead?: Box;
}

/** A table's cells with their header found, and what there is to say so far. */
export interface Headed extends Surroundings {
  view: View;
  header: Header;
  findings: Findings;
}

/** A machine under its name, which may say how many there are. */
export function machineNamed(text: string, cell: Value | undefined): DraftMachine {
  const { name, count } = countInName(text);
  return { name, cell, count: count && cell ? partOf(cell, count) : undefined };
}

/** Some of a cell's text, as a value in the same place. */
export function partOf(cell: Value, text: string): Value {
  const { row, column, sheet } = cell;
  return { ...readCell(text), row, column, sheet };
}
