// Which rows a mapping means. It knows them by what they hold, and never by their numbers.
import { isReason, type Reason } from "../../../messages/catalog/reasons";
import { quote } from "../../../messages/phrases";
import { sortedBy } from "../../../shop/numbers";
import { LABELS } from "../../cells/keys";
import { isFilled, isWord } from "../../cells/values";
import { nameOf, type Strip } from "../../cells/view";
import { type Findings, tell } from "../../findings";
import { idOf, type RowMatch } from "../../mapping/format";
import { plainName } from "../../words/spelling";
import { type FoundTable, GONE, placeOfColumn } from "../find/found-table";

export function rowsMatching(table: FoundTable, { cells, nth }: RowMatch, rows = table.body): Strip[] {
  const wanted = Object.entries(cells)
    .map(([id, text]) => ({ place: placeOfColumn(table, id), name: plainName(text) }))
    .filter(({ place }) => place !== GONE);
  if (wanted.length === 0) return [];
  const found = rows.filter(({ values }) =>
    wanted.every(({ place, name }) => plainName(values[place].text) === name),
  );
  return nth === undefined ? found : found.slice(nth - 1, nth);
}

/** The rows that the mapping leaves out, each with the reason to give. */
export function rowsLeftOut(table: FoundTable): Map<Strip, Reason> {
  return new Map(
    (table.mapped.leaveOut ?? []).flatMap((match) =>
      rowsMatching(table, match).map((row) => [row, isReason(match.why) ? match.why : "chosen"] as const),
    ),
  );
}

/** The least that tells these rows from all others of the table: a label if that will do, or else all their cells. */
export function matchesFor(table: FoundTable, rows: Strip[], among = table.body): RowMatch[] {
  const { mapped, places } = table;
  const columns = sortedBy(
    mapped.columns.map((column, i) => ({ id: idOf(column), role: column.role, place: places[i] })),
    ({ role }) => Number(role !== "names"),
  ).filter(({ place }) => place !== GONE);
  const meant = new Set(rows);
  const covered = new Set<Strip>();
  return rows.flatMap((row) => {
    if (covered.has(row)) return [];
    const cellsIn = (some: typeof columns): RowMatch => ({
      cells: Object.fromEntries(some.map(({ id, place }) => [id, row.values[place].text])),
    });
    const labels = columns.filter(({ role, place }) =>
      (role === "names" ? isFilled : isWord)(row.values[place]),
    );
    for (const match of [cellsIn(labels.slice(0, 1)), cellsIn(columns)]) {
      const found = rowsMatching(table, match, among);
      if (found.length === 0 || !found.every((other) => meant.has(other))) continue;
      for (const other of found) covered.add(other);
      return match;
    }
    const all = cellsIn(columns);
    return { ...all, nth: rowsMatching(table, all, among).indexOf(row) + 1 };
  });
}

/** Whether a row counts by the mapping's filters. Says how many of `rows` each leaves out. */
export function filterOf(table: FoundTable, rows: Strip[], findings: Findings): (row: Strip) => boolean {
  const tests = (table.mapped.where ?? []).map(({ column, is, isNot = [] }) => {
    const place = placeOfColumn(table, column);
    const [wanted, unwanted] = [is && new Set(is.map(plainName)), new Set(isNot.map(plainName))];
    const passes = ({ values }: Strip): boolean => {
      const name = plainName(values[place].text);
      return !unwanted.has(name) && (wanted?.has(name) ?? true);
    };
    const failed = rows.filter((row) => !passes(row));
    const texts = [...new Set(failed.map(({ values }) => values[place].text))];
    if (failed.length > 0) tell(findings, "rows-filtered", { column, rows: failed.length, texts });
    return passes;
  });
  return (row) => tests.every((passes) => passes(row));
}

export function repeatsHeader(row: Strip, header: Strip[]): boolean {
  return header.some(({ values }) => row.values.every(({ text }, i) => text === values[i].text));
}

export function labelOf({ values }: Strip): string {
  return values.slice(0, LABELS).find(isWord)?.text ?? "";
}

export function titleOf(row: Strip): string {
  return labelOf(row) ? `${quote(labelOf(row))} (${nameOf(row)})` : nameOf(row);
}
