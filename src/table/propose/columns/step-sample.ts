// The first rows of what may be a list of steps, in a form that makes it quick to set columns against each other.
import { filledDown } from "../../apply/rows/step-rows";
import { CODE_DIGITS, count, most } from "../../cells/patterns";
import { isWord, type Value } from "../../cells/values";
import { says } from "../../words/labels";
import { plainName } from "../../words/spelling";
import type { Meaning } from "../../words/word-list";
import { strongest } from "../evidence";
import type { Field } from "./fields";
import { meaningOfHeader } from "./header-and-cells";
import { couldBeTimes } from "./step-times";

/** Without a header to say so, a label must come up this many times on average. */
const REPEATS = 1.4;
/** How surely a header says what its column is. */
export const SURE = { certain: 1, likely: 2 / 3, perhaps: 1 / 2, hinted: 1 / 3, faintly: 1 / 6 };
/** So many rows that count within each job, or share their machines, are no chance. */
export const SURE_ROWS = 6;
const HEADS_JOBS: Partial<Record<Meaning, number>> = {
  job: SURE.certain,
  item: SURE.likely,
  id: SURE.hinted,
};

/** A column's cells, with equal names given equal numbers. */
export interface Grouped {
  field: Field;
  cells: Value[];
  ids: number[];
  different: number;
  worded: boolean;
  /** The cells are the beginnings of the field's own. */
  inId?: boolean;
}

export interface StepSample {
  fields: Field[];
  size: number;
  /** As they stand, and with a name that is written once going on down. */
  plain(field: Field): Grouped;
  filled(field: Field): Grouped;
  /** The columns that could hold times. */
  timed: Field[];
  /** The planner said that each row is a step. */
  certain: boolean;
}

export function sampleOf(fields: Field[], size: number, certain: boolean): StepSample {
  return {
    fields,
    size,
    plain: memoised((field) => groupedOf(field, field.all)),
    filled: memoised((field) => groupedOf(field, filledDown(field.all))),
    timed: fields.filter((field) => couldBeTimes(field, fields) || (field.label.rate && !field.chosen)),
    certain,
  };
}

function memoised<Result>(make: (field: Field) => Result): (field: Field) => Result {
  const known = new Map<Field, Result>();
  return (field) => known.get(field) ?? known.set(field, make(field)).get(field)!;
}

export function groupedOf(field: Field, cells: Value[]): Grouped {
  const worded = most(cells, isWord);
  return { field, cells, worded, ...numbered(cells.map(({ text }) => plainName(text))) };
}

function numbered<Key>(keys: Key[]): Pick<Grouped, "ids" | "different"> {
  const numbers = new Map<Key, number>();
  const ids = keys.map((key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
  return { ids, different: numbers.size };
}

export function combined(a: Grouped, b: Grouped): Grouped {
  return { ...a, ...numbered(pairIds(a, b)) };
}

/** How many different combinations the rows have. */
export function combinations(a: Grouped, b: Grouped): number {
  return new Set(pairIds(a, b)).size;
}

function pairIds(a: Grouped, b: Grouped): number[] {
  return a.ids.map((id, row) => id * b.different + b.ids[row]);
}

export function comesInRuns({ ids, different }: Grouped): boolean {
  return count([...ids.keys()], (row) => ids[row] !== ids[row - 1]) === different;
}

/** Numbers that are long enough to be names. */
export function isCoded({ cells }: Grouped): boolean {
  return cells.every(({ text }) => text.length >= CODE_DIGITS && /^\d+$/.test(text));
}

export function repeats({ different, ids }: Grouped): boolean {
  return different > 1 && different * REPEATS <= ids.length;
}

/** How surely a header names the jobs, from 0 to 1. */
export function headsJobs({ label, role }: Field): number {
  if (role === "names") return SURE.certain;
  const meaning = meaningOfHeader(label) ?? (label.exact || label.unit ? undefined : label.meaning);
  return Math.min(HEADS_JOBS[meaning!] ?? 0, label.exact ? SURE.certain : SURE.hinted);
}

export function headsMachines({ field: { label, role }, worded }: Grouped): number {
  const step = says(label, "step") && !label.unit;
  return strongest(SURE, {
    certain: role === "machineColumn" || (says(label, "machine") && !label.unit),
    likely: label.meaning === "machine" && worded && !label.words.some((word) => /\d/.test(word)),
    perhaps: step && worded,
    faintly: step,
  });
}
