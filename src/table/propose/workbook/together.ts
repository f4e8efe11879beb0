// Makes one reading of the tables that make the jobs, each of which was proposed by itself.
import type { Message } from "../../../messages/message";
import type { Options } from "../../../shop/options";
import { withRoleOf } from "../../apply/columns";
import { type FoundTable, tableIn } from "../../apply/find/found-table";
import type { ChangeoverTable } from "../../cells/changeover-tables";
import { findColumns } from "../../cells/keys";
import { boxAddress } from "../../cells/view";
import { type Findings, noFindings, record } from "../../findings";
import { type ColumnMapping, idOf, ONE_COLUMN_ROLES, type TableMapping } from "../../mapping/format";
import { cast, type Field, leftOut } from "../columns/fields";
import { byBase, byFamilies, byPieces, quantitiesAmong } from "../columns/roles";
import type { Interpretation } from "../scoring/candidate";
import { mappedTable } from "../to-mapping";
import { fieldsOfAll, type JobsTables } from "./jobs-tables";

/** Gives the roles that depend on several tables. Where two tables have a column for one role, the earlier one's holds. */
export function castTogether(jobs: JobsTables, changeovers: ChangeoverTable[]): void {
  const tables = fieldsOfAll(jobs);
  const [first, ...others] = tables;
  const taken = new Set(first.map(({ role }) => role));
  for (const fields of others) {
    const doubled = fields.filter(
      ({ role, chosen }) =>
        taken.has(role) && !chosen && role !== "names" && ONE_COLUMN_ROLES.some((own) => own === role),
    );
    cast(doubled, [(some) => some.map((field) => [field, leftOut("said-elsewhere")])]);
    for (const { role } of fields) taken.add(role);
  }
  const all = tables.flat();
  // An order's own quantity comes before that of a routing, which is a lot size or a base quantity.
  const own = others.find((fields) => fields.some(({ reason }) => reason === "quantity")) ?? [];
  cast(
    [...own, ...withRoleOf(all, "machine"), ...withRoleOf(all, "quantity")],
    [(fields) => byPieces(fields, jobs.times.read.header.captions)],
  );
  // A part's times cannot know the size of an order.
  const counts = quantitiesAmong(jobs.orders?.read.fields ?? []);
  if (counts.length === 1 && withRoleOf(all, "quantity").length === 0)
    cast(counts, [() => [[counts[0], { role: "quantity", reason: "order-size" }]]]);
  cast(all, [byBase]);
  if (changeovers.length > 0 && !all.some(({ role, alsoFamily }) => role === "family" || alsoFamily))
    for (const fields of others) cast(fields, [(some) => byFamilies(some, changeovers)]);
}

/** Each table with its mapping, the orders first. `name` makes a table's name unique. */
export function mappedTables(
  tables: JobsTables,
  name: (table: FoundTable) => void,
  read = tables.times.read,
  shape = tables.times.shape,
): FoundTable[] {
  const { times, timesBox, orders, lookups, keys } = tables;
  const all = [read.fields, ...fieldsOfAll(tables).slice(1)].flat();
  const sides = [
    ...(orders ? [[orders, "orders"] as const] : []),
    ...lookups.map((side) => [side, "lookup"] as const),
  ];
  const mapped = new Map<Field[], FoundTable>([
    [read.fields, mappedTable(times.place, shape, read, all)],
    ...sides.map(([side, kind]) => [side.read.fields, mappedTable(side.flat, kind, side.read, all)] as const),
  ]);
  for (const table of mapped.values()) name(table);
  const columnOf = (field: Field): { table: TableMapping; column: ColumnMapping } | undefined => {
    const table = mapped.get([...mapped.keys()].find((fields) => fields.includes(field)) ?? read.fields)!;
    const column =
      table.mapped.columns[table.view.columns.findIndex(({ place }) => place === field.strip.place)];
    return column && { table: table.mapped, column };
  };
  for (const [own, other] of keys.map((pair) => pair.map(columnOf)))
    if (own && other) own.column.matches = { table: other.table.name, column: idOf(other.column) };

  const [first, ...others] = [...mapped.values()];
  const isSample = timesBox.bottom > times.place.box.bottom;
  const whole = isSample
    ? tableIn(first.sheet, timesBox, { ...first.mapped, range: boxAddress(first.sheet, timesBox) })
    : first;
  return orders ? [others[0], whole, ...others.slice(1)] : [whole, ...others];
}

/** An option that the table of times cannot take may be meant for a lookup. */
export function findingsOf(
  { orders, lookups }: JobsTables,
  read: Interpretation,
  options: Options,
): Findings {
  const findings = noFindings(options);
  const isForALookup = ({ code, values }: Message): boolean =>
    code === "no-such-column" &&
    lookups.some(({ read }) => findColumns((values as { name: string }).name, read.fields).length > 0);
  for (const { notes, questions, faults } of [
    read,
    ...[orders ?? [], lookups].flat().map((side) => side.read),
  ].map((own) => own.findings))
    for (const told of [...notes, ...questions, ...faults]) if (!isForALookup(told)) record(findings, told);
  return findings;
}
