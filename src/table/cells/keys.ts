// How options name a table's columns and rows.
import { quote } from "../../messages/phrases";
import { foldText } from "../../shop/fold-text";
import { withoutBrackets } from "../words/brackets";
import { count } from "./patterns";
import { isWord } from "./values";
import { letterOf, nameOf, type Strip } from "./view";

/** A job's labels are in its first few cells. */
export const LABELS = 4;

/** The columns that `name` means: by header, by header without its unit, or by letter. */
export function findColumns(name: string, columns: { header: string; strip: Strip }[]): number[] {
  const spellings = [
    ({ header }: { header: string }) => header,
    ({ header }: { header: string }) =>
      /[.:]$/.test(header) ? header.slice(0, -1) : withoutBrackets(header),
    ({ strip }: { strip: Strip }) => nameOf(strip),
    ({ strip }: { strip: Strip }) => letterOf(strip),
  ];
  const wanted = foldText(name);
  for (const spell of spellings) {
    const found = [...columns.keys()].filter((i) => foldText(spell(columns[i])) === wanted);
    if (found.length > 0) return found;
  }
  return [];
}

/** The shortest name that means this column alone and can stand in a list. */
export function columnKey(index: number, columns: { header: string; strip: Strip }[]): string {
  const { header, strip } = columns[index];
  const means = (key: string): boolean =>
    key !== "" && !/[,;]/.test(key) && findColumns(key, columns).join() === String(index);
  return [header, letterOf(strip)].find(means) ?? nameOf(strip);
}

/** Whether one of `names` is a label of the row, or its number as in "7" or "row 7". */
export function namesRow(names: string[], row: Strip): boolean {
  if (names.length === 0) return false;
  const labels = row.values
    .slice(0, LABELS)
    .filter(isWord)
    .map(({ text }) => foldText(text));
  return names
    .map(foldText)
    .some(
      (name) => labels.includes(name) || name === foldText(nameOf(row)) || name === foldText(letterOf(row)),
    );
}

/** A row's label, where that cannot be taken for a column's letter or for a list. */
export function rowKey(row: Strip): string {
  return (
    row.values.slice(0, LABELS).find((value) => isWord(value) && /^[^,;]{4,}$/.test(value.text))?.text ??
    nameOf(row)
  );
}

/** What parts the machines within one entry of the option `choices`. */
export const CHOICE_SIGN = /\s+or\s+|\s*\|\s*/i;

export function choiceEntry(keys: string[]): string {
  return keys.join(" or ");
}

/** Each entry such as "Lathe or Old lathe" is one step's machines, and so are all single names together. */
export function choiceGroups(entries: string[], columns: { header: string; strip: Strip }[]): string[][] {
  const groups = entries.map((entry) =>
    findColumns(entry, columns).length > 0 ? [entry] : entry.split(CHOICE_SIGN),
  );
  return [...groups.filter(({ length }) => length > 1), groups.filter(({ length }) => length === 1).flat()];
}

export function columnTitle(
  { header, strip }: { header: string; strip: Strip },
  all: { header: string }[],
): string {
  if (/^\d*$/.test(header)) return nameOf(strip);
  return count(all, (other) => other.header === header) > 1
    ? `${quote(header)} (${nameOf(strip)})`
    : quote(header);
}
