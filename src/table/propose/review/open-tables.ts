// Proposes the columns of tables of which a mapping says only what they are.
import { sortedBy } from "../../../shop/numbers";
import { DEFAULT_OPTIONS, type Options } from "../../../shop/options";
import { type Found, sheetOf } from "../../apply/find/find-tables";
import { distanceFrom, type FoundTable, isSamePlace } from "../../apply/find/found-table";
import { findAllBlocks } from "../../cells/blocks";
import { record } from "../../findings";
import {
  decides,
  defined,
  idOf,
  type Shape,
  SHAPES,
  type TableKind,
  type TableMapping,
} from "../../mapping/format";
import type { Proposal } from "../proposal";
import { machineNames, proposeTable } from "../propose-table";
import type { Setting } from "../scoring/candidate";
import { mappedTable } from "../to-mapping";
import { type FlatTable, flatTable, unusedTable } from "../workbook/flat-tables";
import { type JobsTables, joinLookup, joinOrders } from "../workbook/jobs-tables";
import { listByNames } from "../workbook/machine-tables";
import { readSideTable } from "../workbook/side-tables";
import { castTogether, findingsOf, mappedTables } from "../workbook/together";

type Place = Pick<FoundTable, "sheet" | "box">;

export function withOpenTablesProposed(proposal: Proposal): Proposal {
  const { mapping, found, findings } = proposal;
  const known = new Map(found.tables.map((table) => [table.mapped.name, table]));
  const placeFor = (table: TableMapping): Place | undefined =>
    known.get(table.name) ?? nearestBlock(table, found);
  const flatFor = (table: TableMapping): FlatTable | undefined => {
    const place = placeFor(table);
    return place && flatTable(place.sheet, place.box);
  };
  const ofKind = (...kinds: TableKind[]): TableMapping[] =>
    mapping.tables.filter(({ kind }) => kinds.includes(kind));
  const made = new Map<string, FoundTable>();
  const keep = (table: FoundTable, saved: TableMapping): void => {
    table.mapped = withChoicesOf(saved, { ...table.mapped, name: saved.name });
    made.set(saved.name, table);
  };

  const [[timed], [ordered]] = [ofKind(...SHAPES), ofKind("orders")];
  const isOpen =
    ofKind(...SHAPES, "orders", "lookup").some(({ columns }) => !columns) ||
    !ordered !== !timed?.columns?.some(({ matches }) => matches);
  const options: Options = { ...DEFAULT_OPTIONS, decimal: findings.options.decimal };
  const setting = { options, changeovers: found.changeovers, routeSheets: found.sheets.slice(1) };
  const tables = timed && jobsTables(timed, placeFor(timed), ordered && flatFor(ordered), setting);
  if (tables && isOpen) {
    const lookups = ofKind("lookup").filter((table) => {
      const flat = flatFor(table);
      return flat && joinLookup(flat, tables, options, true);
    });
    castTogether(tables, found.changeovers);
    const saved = [timed, ...(tables.orders ? [ordered] : []), ...lookups];
    const all = mappedTables(tables, (table) => (table.mapped.name = saved.shift()!.name));
    for (const table of all)
      keep(
        table,
        mapping.tables.find(({ name }) => name === table.mapped.name)!,
      );
    // The planner has said what the table is, and chooses its columns next.
    for (const told of findingsOf(tables, tables.times.read, options).notes) record(findings, told);
  }

  for (const table of mapping.tables.filter(
    ({ columns, kind, name }) => !columns && kind !== "changeovers" && !made.has(name),
  )) {
    const flat = flatFor(table);
    if (!flat) continue;
    const list =
      table.kind === "machines" &&
      listByNames(flat, tables ? machineNames(tables.times, tables.orders?.read.fields) : [], true);
    const side =
      table.kind === "orders" &&
      mappedTable(flat, "orders", readSideTable(flat, "orders", undefined, options));
    const plain = list || side || unusedTable(flat);
    keep({ ...plain, mapped: { ...plain.mapped, kind: table.kind } }, table);
  }

  const all = mapping.tables.flatMap(({ name }) => made.get(name) ?? known.get(name) ?? []);
  return {
    ...proposal,
    mapping: { ...mapping, tables: mapping.tables.map((table) => made.get(table.name)?.mapped ?? table) },
    found: { ...found, tables: all },
    confirmed: false,
  };
}

function jobsTables(
  timed: TableMapping,
  place: Place | undefined,
  orders: FlatTable | undefined,
  setting: Setting,
): JobsTables | undefined {
  if (!place) return undefined;
  const { sheet, box } = place;
  const options: Options = {
    ...setting.options,
    layout: timed.kind as Shape,
    jobsIn: timed.turned ? "columns" : "rows",
  };
  const flat = orders && !timed.turned && flatTable(sheet, box);
  const joined = flat && joinOrders(orders, flat, { ...setting, options });
  if (joined) return joined;
  const times = proposeTable(sheet, box, { ...setting, options });
  if ("code" in times) return undefined;
  const side = orders && { flat: orders, read: readSideTable(orders, "orders", undefined, setting.options) };
  // Where the reader sees no such shape, the planner is still to say what the columns are.
  return {
    times: { ...times, shape: timed.kind as Shape },
    timesBox: box,
    orders: side,
    lookups: [],
    keys: [],
  };
}

function nearestBlock(table: TableMapping, { sheets, tables }: Found): Place | undefined {
  const sheet = sheetOf(table, sheets);
  const free = findAllBlocks(sheet)
    .map((box) => ({ sheet, box }))
    .filter((place) => !tables.some((other) => isSamePlace(place, other)));
  return sortedBy(free, (place) => distanceFrom(table.range, place))[0];
}

/** What the planner had chosen for a table outlasts a new proposal. */
function withChoicesOf(saved: TableMapping, proposed: FoundTable["mapped"]): FoundTable["mapped"] {
  const chosen = (saved.columns ?? []).filter((column) => column.chosen && !column.matches);
  const columns = proposed.columns.map((column) => {
    const own = chosen.find((other) => idOf(other) === idOf(column));
    if (own && !column.matches) return own;
    const isTaken =
      column.role !== "machine" && decides(column) && chosen.some(({ role }) => role === column.role);
    return isTaken && !column.matches ? { ...column, role: "ignore" as const } : column;
  });
  return defined({ ...proposed, columns, where: saved.where, choices: saved.choices });
}
