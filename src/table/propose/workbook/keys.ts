// Which columns of two tables hold the same names, and so may join them.
import { sortedBy } from "../../../shop/numbers";
import { keysUnder, keyText } from "../../apply/keys";
import { CODE_DIGITS, count, isPlainWhole, most } from "../../cells/patterns";
import { isGiven, isWord, type Value } from "../../cells/values";
import { conditionNamed } from "../../words/conditions";
import { type Label, says } from "../../words/labels";
import type { Meaning } from "../../words/word-list";
import { meaningOfHeader } from "../columns/header-and-cells";
import { cellsUnder, type FlatTable } from "./flat-tables";

/** A column that could be a key. */
export interface KeyColumn {
  index: number;
  label: Label;
  /** Its different names, as `keyText` spells them. */
  names: Set<string>;
  /** No name comes up twice. */
  unique: boolean;
  /** Its names are words or long numbers, which no two columns share by chance. */
  telling: boolean;
  worded: boolean;
}

export interface Link {
  from: KeyColumn;
  to: KeyColumn;
  score: number;
}

/** A column's first cells show whether it holds names. */
const SAMPLE = 50;

/** This share of a key's names must be in the other table: under the same header, and under another. */
const SHARED = { sameHeader: 0.2, otherwise: 0.5 };

const NAMING: (Meaning | undefined)[] = [undefined, "job", "item", "id", "machine", "family", "step"];

/** `all` are the keys of the whole column, where `cells` are only its first. */
export function keyColumn(index: number, label: Label, cells: Value[], all = cells.map(keyText)): KeyColumn {
  const given = cells.filter(isGiven);
  const keys = all.filter((key) => /[\p{L}\d]/u.test(key));
  const names = new Set(keys);
  const telling = most(
    given.slice(0, SAMPLE),
    (cell) => cell.text.length >= (isWord(cell) ? 2 : CODE_DIGITS),
  );
  return { index, label, names, unique: names.size === keys.length, telling, worded: most(given, isWord) };
}

const known = new WeakMap<FlatTable, KeyColumn[]>();

export function keyColumns(table: FlatTable): KeyColumn[] {
  if (known.has(table)) return known.get(table)!;
  const columns = table.header.labels.flatMap(({ label }, index) => {
    const first = cellsUnder(table, index, SAMPLE).filter(isGiven);
    const isKey = most(first, isWord)
      ? !["status", "unit", "uom"].some((word) => label.words.includes(word))
      : first.every(isPlainWhole) && !label.unit && NAMING.includes(meaningOfHeader(label));
    return first.length > 0 && isKey && !conditionNamed(label.text)
      ? keyColumn(index, label, first, keysUnder(table, index, table.header.body))
      : [];
  });
  known.set(table, columns);
  return columns;
}

export function hasSameWords(a: Label, b: Label): boolean {
  return a.text !== "" && (a.words.length > 0 ? a.words.join() === b.words.join() : a.text === b.text);
}

/** The pairs of columns in which the names of the first are mostly found in the second, the likeliest first. */
export function linksBetween(from: KeyColumn[], to: KeyColumn[]): Link[] {
  const links = from.flatMap((own) =>
    to.flatMap((other) => {
      const same = hasSameWords(own.label, other.label);
      const bothIds =
        [own, other].every(({ label }) => says(label, "job", "item")) &&
        own.label.meaning === other.label.meaning;
      if (
        !(own.telling && own.names.size > 1) &&
        !(same && (own.telling || own.worded || says(own.label, "job", "item", "id", "machine"))) &&
        !bothIds
      )
        return [];
      const shared = count([...own.names], (name) => other.names.has(name));
      const share = shared / own.names.size;
      // Of two keys that match as well, the one with more names says more.
      const score = share + Number(same) / 2 + (1 - 1 / shared);
      return share > SHARED[same ? "sameHeader" : "otherwise"] ? { from: own, to: other, score } : [];
    }),
  );
  return sortedBy(links, ({ score }) => -score);
}
