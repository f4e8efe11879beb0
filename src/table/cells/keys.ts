// How options name a table's columns and rows.
import { fold } from "../../shop/fold";
import { isWord } from "./values";
import { letterOf, type Strip, nameOf } from "./view";

/** A job's labels are in its first few cells. */
const LABELS = 4;

/** The columns that `name` means: by header, by header without its unit, or by letter. */
export function findColumns(name: string, columns: { header: string; strip: Strip }[]): number[] {
  const spellings = [
    ({ header }: { header: string }) => header,
    ({ header }: { header: string }) => header.replace(/\s*[([].*[)\]]$|[.:]$/, ""),
    ({ strip }: { strip: Strip }) => nameOf(strip),
    ({ strip }: { strip: Strip }) => letterOf(strip),
  ];
  const wanted = fold(name);
  for (const spell of spellings) {
    const found = [...columns.keys()].filter((i) => fold(spell(columns[i])) === wanted);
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
    .map(({ text }) => fold(text));
  return names
    .map(fold)
    .some((name) => labels.includes(name) || name === fold(nameOf(row)) || name === fold(letterOf(row)));
}

/** A row's label, where that cannot be taken for a column's letter or for a list. */
export function rowKey(row: Strip): string {
  return (
    row.values.slice(0, LABELS).find((value) => isWord(value) && /^[^,;]{4,}$/.test(value.text))?.text ??
    nameOf(row)
  );
}
