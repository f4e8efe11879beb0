// What the workbook's further tables are to those that make the jobs: lists about machines, lookups, or nothing.
import { DEFAULT_OPTIONS } from "../../../shop/options";
import { MAX_WORKSHOP_MACHINES } from "../../../shop/problem";
import { finderOf } from "../../apply/convert/machines/rows";
import { type FoundTable, isSamePlace } from "../../apply/find/found-table";
import { withoutLists } from "../../apply/find/lists";
import { most } from "../../cells/patterns";
import { partOf } from "../../cells/read-cell";
import { openSheet, type Sheet } from "../../cells/sheet";
import { defined } from "../../mapping/format";
import { readLabel } from "../../words/labels";
import { findLists, namesIn, type ProposedList } from "../locate/machine-lists";
import { ownSheetFault } from "../locate/own-sheets";
import type { OwnTable } from "../locate/own-table";
import { machineNames, proposeBySample, standsAlone } from "../propose-table";
import type { Setting } from "../scoring/candidate";
import { cellsUnder, type FlatTable, isAmong, unusedTable } from "./flat-tables";
import { fieldsOfAll, type JobsTables, joinLookup, placesOfAll } from "./jobs-tables";
import { type KeyColumn, keyColumn, keyColumns, linksBetween } from "./keys";
import { conditionsIn, listsAbout } from "./machine-tables";

export interface OtherTables {
  lists: ProposedList[];
  unused: FoundTable[];
  /** Those of the unused that the planner may well mean. */
  related: FoundTable[];
}

/** Adds the lookups to `tables`. `named` are the lists that an option points at. */
export function sortOtherTables(
  own: OwnTable,
  tables: JobsTables,
  flats: FlatTable[],
  { named, elsewhere }: { named: ProposedList[]; elsewhere: ProposedList[] },
): OtherTables {
  const { sheet, setting } = own;
  const isIn = (places: Pick<FoundTable, "sheet" | "box">[], table: FlatTable | ProposedList): boolean =>
    places.some((place) => isSamePlace(place, table));
  const rest = flats.filter(
    (flat) => !isIn(placesOfAll(tables), flat) && !isAmong(setting.changeovers, flat),
  );
  const machines = machineNames(tables.times, tables.orders?.read.fields);

  // Another table of times is another shop's, and so is all that stands on its sheet.
  const shops = standsAlone(tables.times)
    ? rest.filter(
        (flat) => isAnotherShop(flat, setting, machines) && listsAbout(machines, [], [flat]).length === 0,
      )
    : [];
  const isOurs = (table: { sheet: Sheet }): boolean =>
    table.sheet === sheet || !shops.some((shop) => shop.sheet.name === table.sheet.name);
  const open = rest.filter((flat) => !shops.includes(flat) && isOurs(flat));
  const unasked = named.length === 0 ? listsAbout(machines, elsewhere.filter(isOurs), open) : [];
  const lists = [...own.lists, ...named, ...unasked].filter((list, i, all) => !isIn(all.slice(0, i), list));
  for (const flat of open) if (!isIn(lists, flat)) joinLookup(flat, tables, setting.options, false);

  const names = namesOf(tables, machines);
  const others: OtherTables = { lists, unused: [], related: [] };
  const add = (table: FoundTable, isRelated: boolean): void => {
    others.unused.push(table);
    if (isRelated || table.sheet.grid.asked) others.related.push(table);
  };
  for (const flat of rest.filter((flat) => !isIn([...lists, ...placesOfAll(tables)], flat))) {
    const isOpen = open.includes(flat);
    const table = unusedTable(flat, isOpen ? conditionsIn(flat, machines) : undefined);
    // Only the planner knows which of two shops on one sheet the lists are for.
    const mayOwnLists =
      shops.includes(flat) && flat.sheet === sheet && own.lists.length + setting.changeovers.length > 0;
    add(
      table,
      mayOwnLists ||
        (isOpen &&
          (sharesNames(flat, names) || table.mapped.columns.some(({ role }) => role === "condition"))),
    );
  }
  for (const list of elsewhere.filter((list) => !isIn(lists, list)))
    add(asUnused(list), isOurs(list) && namesIn(list).flat().some(finderOf(machines)));
  return others;
}

/** The lists that are known by their headers, and their sheets without them. */
export function withListsAside(whole: Sheet[]): { lists: ProposedList[]; sheets: Sheet[] } {
  const own = whole
    .filter(({ grid }) => !ownSheetFault(grid))
    .map((sheet) => ({ sheet, lists: findLists(sheet) }));
  return {
    lists: own.flatMap(({ lists }) => lists),
    sheets: own.map(({ sheet, lists }) =>
      lists.length > 0 ? openSheet(withoutLists(sheet.grid, lists), sheet.name) : sheet,
    ),
  };
}

export function asUnused(list: FoundTable): FoundTable {
  const columns = list.mapped.columns.map((column) =>
    defined({ header: column.header, id: column.id, role: "ignore" as const }),
  );
  return { ...list, mapped: { ...list.mapped, kind: "unused", columns } };
}

function isAnotherShop(flat: FlatTable, setting: Setting, machines: string[]): boolean {
  const proposal = proposeBySample(flat.sheet, flat.box, {
    ...setting,
    options: DEFAULT_OPTIONS,
    routeSheets: [],
  });
  if (!proposal || !standsAlone(proposal)) return false;
  // A table with a row for each of our machines may as well say something about those.
  const find = finderOf(machines);
  return (
    proposal.shape !== "jobs" ||
    !most(cellsUnder(flat, 0, MAX_WORKSHOP_MACHINES), ({ text }) => find(text) !== undefined)
  );
}

function namesOf(tables: JobsTables, machines: string[]): KeyColumn[] {
  const naming = fieldsOfAll(tables)
    .flat()
    .filter(
      ({ role, reason }) =>
        role === "names" ||
        reason === "key" ||
        role === "family" ||
        reason === "text" ||
        reason === "no-changeovers",
    );
  const cell = tables.times.read.fields[0].strip.values[0];
  return [
    ...naming.map(({ label, all }, i) => keyColumn(i, label, all)),
    keyColumn(
      0,
      readLabel("Machine"),
      machines.map((name) => partOf(cell, name)),
    ),
  ];
}

function sharesNames(flat: FlatTable, names: KeyColumn[]): boolean {
  return linksBetween(keyColumns(flat), names).length + linksBetween(names, keyColumns(flat)).length > 0;
}
