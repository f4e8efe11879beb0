// The options that name columns and rows, as edits of a saved mapping.
import { sortedBy } from "../../../shop/numbers";
import { columnsOf } from "../../apply/columns";
import { GONE } from "../../apply/find/found-table";
import { matchesFor, rowsMatching } from "../../apply/rows/matching";
import { choiceGroups, findColumns, namesRow } from "../../cells/keys";
import { type Findings, tell } from "../../findings";
import { type ColumnRef, withColumn, withoutColumn, withRole, withTable } from "../../mapping/edits";
import { holdsTimes, idOf, type Mapping, type Role, type RowMatch } from "../../mapping/format";
import { wishesOf } from "../columns/fields";
import type { Proposal } from "../proposal";

export function withOptions({ mapping: saved, found }: Proposal, findings: Findings): Mapping {
  const { options } = findings;
  const tables = sortedBy(
    found.tables.filter(({ mapped }) => mapped.kind !== "unused"),
    ({ mapped }) => Number(mapped.kind === "machines"),
  );
  const listed =
    tables.find(({ mapped }) => mapped.kind === "orders") ?? tables.find(({ mapped }) => holdsTimes(mapped));
  if (!listed) return saved;
  const named = new Map(
    tables.map((table) => [
      table,
      columnsOf(table, []).map((column) => ({ ...column, strip: table.view.columns[column.index] })),
    ]),
  );
  const refsTo = (name: string, role: Role): ColumnRef[] =>
    tables
      .filter(({ mapped }) => role === "ignore" || mapped.kind !== "machines")
      .map((table) =>
        findColumns(name, named.get(table)!).map((i) => ({
          table: table.mapped.name,
          column: idOf(named.get(table)![i].mapped),
        })),
      )
      .find(({ length }) => length > 0) ?? [];

  let mapping = saved;
  const withRows = (name: string, list: "leaveOut" | "keep" | "countsRow"): boolean => {
    const rows = listed.body.filter((row) => namesRow([name], row));
    const own = mapping.tables.find((table) => table.name === listed.mapped.name)!;
    const matches = matchesFor(listed, rows);
    const others = (some: RowMatch[] = []): RowMatch[] =>
      some.filter((match) => !rowsMatching(listed, match).some((row) => rows.includes(row)));
    const cleared = { leaveOut: others(own.leaveOut), keep: others(own.keep) };
    const changes =
      list === "countsRow" ? { countsRow: matches[0] } : { [list]: [...cleared[list], ...matches] };
    if (rows.length > 0) mapping = withTable(mapping, own.name, { ...cleared, ...changes });
    return rows.length > 0;
  };

  const groups = choiceGroups(options.choices, [...named.values()].flat());
  for (const [option, role, names] of wishesOf(options, groups)) {
    for (const name of names) {
      const refs = refsTo(name, role);
      const gone = tables.flatMap(({ mapped, places }) =>
        mapped.columns
          .filter((column, i) => role === "ignore" && places[i] === GONE && idOf(column) === name)
          .map(() => ({ table: mapped.name, column: name })),
      );
      for (const at of role === "machine" || role === "ignore" ? refs : refs.slice(0, 1))
        mapping = withRole(mapping, at, role);
      for (const at of gone) mapping = withoutColumn(mapping, at);
      const isARow = (): boolean =>
        (role === "ignore" || role === "counts") &&
        withRows(name, role === "ignore" ? "leaveOut" : "countsRow");
      if (refs.length + gone.length === 0 && !isARow())
        tell(findings, "no-such-column", {
          option,
          name,
          keys: [...named.values()].flat().map(({ key }) => key),
        });
    }
  }
  for (const name of options.jobs) withRows(name, "keep");
  for (const [first, ...others] of groups.map((group) => group.flatMap((name) => refsTo(name, "machine"))))
    for (const at of others) mapping = withColumn(mapping, at, { choiceOf: first.column });
  return mapping;
}
