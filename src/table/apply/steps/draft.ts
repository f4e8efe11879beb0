// What every shape of table comes down to: jobs with their steps, with the cells still as they were typed.
import type { Unit } from "../../../shop/problem";
import { partOf } from "../../cells/read-cell";
import type { Value } from "../../cells/values";
import { countInName } from "../../words/spelling";
import type { Column, Series } from "../columns";
import type { Closed } from "../statuses";

export interface Draft extends Work {
  /** Of all the tables that make the jobs. */
  columns: Column[];
  closed: Closed;
  /** What a title says of the times. */
  unit?: Unit;
}

/** What each shape makes of its rows. */
export interface Work {
  jobs: DraftJob[];
  machines: DraftMachine[];
  /** All that holds times. */
  times: Series[];

  /** The machines stand side by side, so that no table of this width is taken for a workshop. */
  wide?: boolean;
}

export interface DraftJob {
  name: string;
  cell?: Value;
  /** Its places among a column's values, first step first. */
  rows: number[];
  route: Task[];
}

export interface DraftMachine {
  name: string;
  cell?: Value;
  /** The name by which steps ask for any of several machines. */
  group?: string;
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

/** A machine under its name, which may say how many there are. */
export function machineNamed(text: string, cell: Value | undefined): DraftMachine {
  const { name, count } = countInName(text);
  return { name, cell, count: count && cell ? partOf(cell, count) : undefined };
}
