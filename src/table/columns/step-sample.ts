// The first rows of what may be a list of steps, in a form that makes it quick to set columns against each other.
import { count } from "../cells/patterns";
import { isWord, type Value } from "../cells/values";
import { filledDown } from "../rows/step-rows";
import { says } from "../words/labels";
import { plainName } from "../words/spelling";
import type { Field } from "./fields";
import { meaningOfHeader } from "./header-and-cells";
import { couldBeTimes } from "./step-times";

/** Without a header to say so, a label must come up this many times on average. */
const REPEATS = 1.4;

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
  const worded = count(cells, isWord) * 2 > cells.length;
  return { field, cells, worded, ...numbered(cells.map(({ text }) => plainName(text))) };
}

function numbered<Key>(keys: Key[]): Pick<Grouped, "ids" | "different"> {
  const numbers = new Map<Key, number>();
  const ids = keys.map((key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
  return { ids, different: numbers.size };
}

export function combined(a: Grouped, b: Grouped): Grouped {
  return { ...a, ...numbered(a.ids.map((id, row) => id * b.different + b.ids[row])) };
}

/** How many different combinations the rows have. */
export function combinations(a: Grouped, b: Grouped): number {
  return new Set(a.ids.map((id, row) => id * b.different + b.ids[row])).size;
}

export function comesInRuns({ ids, different }: Grouped): boolean {
  return count([...ids.keys()], (row) => ids[row] !== ids[row - 1]) === different;
}

export function repeats({ different, ids }: Grouped): boolean {
  return different > 1 && different * REPEATS <= ids.length;
}

/** How surely a header names the jobs, from 0 to 1. */
export function headsJobs({ label, role }: Field): number {
  const meaning = meaningOfHeader(label) ?? (label.exact || label.unit ? undefined : label.meaning);
  const share =
    role === "names" || meaning === "job" ? 1 : meaning === "item" ? 2 / 3 : meaning === "id" ? 1 / 3 : 0;
  return label.exact || role === "names" ? share : Math.min(share, 1 / 3);
}

export function headsMachines({ field: { label, role }, worded }: Grouped): number {
  if (role === "machineColumn" || (says(label, "machine") && !label.unit)) return 1;
  if (says(label, "step") && !label.unit) return worded ? 1 / 2 : 1 / 6;
  return label.meaning === "machine" && worded && !label.words.some((word) => /\d/.test(word)) ? 2 / 3 : 0;
}
