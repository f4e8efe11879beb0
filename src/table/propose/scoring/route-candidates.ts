// The ways in which a table's rows could be routes, alone or with a second table.
import { message } from "../../../messages/catalog";
import { routeTablesOn } from "../../apply/find/route-table";
import { isSerial } from "../../cells/patterns";
import type { Sheet } from "../../cells/sheet";
import { isGiven, isWord } from "../../cells/values";
import { copyOf, noFindings } from "../../findings";
import { says } from "../../words/labels";
import { findRouteColumns, openColumns, pairUp } from "../columns/route-columns";
import { readByRoute, routeRows, type RouteRows, routeTableFields, type RouteWay } from "../shapes/by-route";
import { type Candidate, type Headed, once, type Table } from "./candidate";

export function byRoute(table: Table, headed: Headed, certain: boolean): Candidate[] {
  const { cellPairs } = table.options;
  const ways = routeWays(table, headed, certain);
  return ways.flatMap((way, rank): Candidate[] => {
    const { form, signs } = way.columns;
    const stepsInCells = form === "steps in cells";
    const leads = stepsInCells ? "step" : "machine";
    if (ways.length > 1 && cellPairs !== "auto" && cellPairs !== leads) return [];
    const read = once(() => {
      // Each reading casts columns of its own.
      return readByRoute(headed, rank === 0 ? way : routeWays(table, headed, certain)[rank]);
    });
    const label = message(stepsInCells ? "steps-and-times" : "machines-and-times", {});
    return [{ shape: "routes", label, options: { layout: "routes", cellPairs: leads }, signs, read }];
  });
}

/** In one table, or else in two, or else as the planner insists. */
function routeWays(table: Table, headed: Headed, certain: boolean): RouteWay[] {
  const findings = copyOf(headed.findings);
  const rows = routeRows(headed, findings, false);
  if (!rows) return [];
  const inOne = (insist: boolean): RouteWay[] =>
    table.options.routeTable
      ? []
      : findRouteColumns(rows.fields, insist).map((columns) => ({ rows, columns, findings }));
  const inTwo = (own?: RouteRows): RouteWay[] =>
    own ? withRouteTable(table, own).map((found) => ({ ...found, rows: own, findings })) : [];
  return firstFound([
    () => inOne(false),
    () => inTwo(rows),
    () => inTwo(routeRows(headed, noFindings(table.options), true)),
    () => (certain ? inOne(true) : []),
  ]);
}

/** The table holds the times and a second one the machines, or the other way round. */
function withRouteTable(table: Table, own: RouteRows): Way[] {
  const { sheet, options } = table;
  const [first] = own.fields;
  const named =
    says(first.label, "job", "item", "id") ||
    first.all.every(isWord) ||
    (isSerial(first.all) && first.all.length > 2);
  const columns = openColumns(own.fields).filter((field) => !named || field !== first);
  if (columns.length < 2) return [];
  const told = options.routeTable !== undefined;
  const { below } = own;
  const by = below ? "lower half" : named ? "name" : "row";
  const wanted = {
    names: named ? first.all : undefined,
    first: columns[0].all,
    places: columns.map(({ strip }) => strip.place),
    below,
  };

  const waysOn = (other: Sheet): Way[] =>
    routeTablesOn(other, wanted).flatMap((second): Way[] => {
      const beside = routeTableFields(second, own.strips, options);
      const found =
        beside.every(({ values }) => values.some(isGiven)) &&
        (pairUp(beside, columns, false) ?? pairUp(columns, beside, false) ?? pairUp(beside, columns, told));
      return found ? [{ columns: found, second: { sheet: other, box: second.box, by, fields: beside } }] : [];
    });
  return firstFound([
    () => (told ? [] : waysOn(sheet)),
    () => (below ? [] : table.routeSheets.flatMap(waysOn)),
  ]).slice(0, 1);
}

type Way = Omit<RouteWay, "rows" | "findings">;

function firstFound<Item>(tries: (() => Item[])[]): Item[] {
  return tries.reduce<Item[]>((found, next) => (found.length > 0 ? found : next()), []);
}
