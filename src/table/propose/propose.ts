// Cells to a mapping. All guessing is in this folder, and may be wrong: the planner decides.
import { message } from "../../messages/catalog";
import type { Message } from "../../messages/message";
import { DEFAULT_OPTIONS, type Options } from "../../shop/options";
import { finderOf } from "../apply/convert/machines/rows";
import { isSamePlace, pickedAreas } from "../apply/find/find-tables";
import type { FoundTable } from "../apply/find/found-table";
import { withoutLists } from "../apply/find/lists";
import { hasSameHeader } from "../cells/blocks";
import { findColumns } from "../cells/keys";
import { partOf } from "../cells/read-cell";
import { boxOf, openSheet, overlap, type Sheet } from "../cells/sheet";
import { boxAddress } from "../cells/view";
import { type Findings, noFindings, record, tell } from "../findings";
import type { Shape } from "../mapping/format";
import { readLabel } from "../words/labels";
import { findLists, namesIn, type ProposedList } from "./locate/machine-lists";
import { isFunctionResult, ownSheetFault } from "./locate/own-sheets";
import { ownTable, type OwnTable } from "./locate/own-table";
import { machineNames, proposeBySample, standsAlone } from "./propose-table";
import type { Interpretation, Setting } from "./scoring/candidate";
import {
  type Book,
  changeoverEntries,
  mappedOptions,
  type NoProposal,
  type Proposal,
  tableNamer,
  wantsWhole,
} from "./workbook/book";
import { chooseTables } from "./workbook/choose-tables";
import { type FlatTable, flatTablesOn, isAmong, unusedTable } from "./workbook/flat-tables";
import { fieldsOfAll, type JobsTables, joinLookup, mappedTables } from "./workbook/jobs-tables";
import { hasSameWords, type KeyColumn, keyColumn, keyColumns, linksBetween } from "./workbook/keys";
import { conditionsIn, listsAbout } from "./workbook/machine-tables";
import { castTogether } from "./workbook/side-tables";

export function propose(book: Book, options: Options): Proposal | NoProposal {
  const own = ownTable(book, options);
  const { sheet, located, setting } = own;
  const { lists: listsElsewhere, sheets } = withListsAside(book.others);
  const isAlone = sheets.length === 0 && located?.others.length === 0;
  const flats = isAlone ? [] : [sheet, ...sheets].flatMap(flatTablesOn);
  const selected = flats.find(
    (flat) => flat.sheet === sheet && (located ? overlap(flat.box, located.box) : isNearClick(flat)),
  );
  const wanted = wantsWhole(
    flats
      .filter((flat) => selected && flat.sheet.grid.cut && mayBeLinked(selected, flat))
      .map(({ sheet }) => sheet),
  );
  if (wanted) return wanted;

  const tables = chooseTables(own, flats, selected);
  if ("code" in tables) return { why: tables };
  const { times, timesBox, orders } = tables;
  const { alsoRead } = times.read;
  const taken = [
    { sheet: times.place.sheet, box: timesBox },
    ...(orders ? [orders.flat] : []),
    ...(alsoRead ? [alsoRead] : []),
  ];
  const isChangeovers = (flat: FlatTable): boolean => isAmong(setting.changeovers, flat);
  const rest = flats.filter(
    (flat) => !taken.some((table) => isSamePlace(table, flat)) && !isChangeovers(flat),
  );

  const machines = machineNames(times, orders?.read.fields);
  // Another table of times is another shop's, and so is all that stands on its sheet.
  const shops = standsAlone(times)
    ? rest.filter((flat) => isAnotherShop(flat, setting) && listsAbout(machines, [], [flat]).length === 0)
    : [];
  const isOurs = (table: { sheet: Sheet }): boolean =>
    table.sheet === sheet || !shops.some((shop) => shop.sheet.name === table.sheet.name);
  const open = rest.filter((flat) => !shops.includes(flat) && isOurs(flat));

  const named = book.machineLists.flatMap(findLists);
  if (options.machineLists !== undefined && named.length === 0)
    return { why: message("no-machine-list", { place: options.machineLists }) };
  const unasked =
    options.machineLists === undefined ? listsAbout(machines, listsElsewhere.filter(isOurs), open) : [];
  const lists = [...own.lists, ...named, ...unasked].filter(
    (list, i, all) => all.findIndex((other) => isSamePlace(list, other)) === i,
  );
  const isListed = (table: FlatTable | ProposedList): boolean =>
    lists.some((list) => isSamePlace(list, table));
  for (const flat of open) if (!isListed(flat)) joinLookup(flat, tables, options, false);
  castTogether(
    fieldsOfAll(tables),
    {
      captions: times.read.header.captions,
      changeovers: setting.changeovers,
    },
    orders?.read.fields,
  );

  const unused = [
    ...rest.filter((flat) => !isListed(flat) && !tables.lookups.some((lookup) => lookup.flat === flat)),
  ].map((flat) => ({
    flat,
    table: unusedTable(flat, open.includes(flat) ? conditionsIn(flat, machines) : undefined),
  }));
  const unusedLists = listsElsewhere.filter((list) => !isListed(list) && isOurs(list)).map(asUnused);
  const names = namesOf(tables, machines);
  const related = [
    ...unused
      .filter(
        ({ flat, table }) =>
          open.includes(flat) &&
          (sharesNames(flat, names) || table.mapped.columns.some(({ role }) => role === "condition")),
      )
      .map(({ table }) => table),
    ...unusedLists.filter((list) =>
      namesIn({ ...list, mapped: listsElsewhere.find(({ box }) => box === list.box)!.mapped })
        .flat()
        .some(finderOf(machines)),
    ),
    // Only the planner knows whose the lists are.
    ...(own.lists.length + setting.changeovers.length > 0
      ? unused.filter(({ flat }) => shops.includes(flat) && flat.sheet === sheet).map(({ table }) => table)
      : []),
  ];

  const proposalOf = (read: Interpretation, shape: Shape): Proposal => {
    const name = tableNamer();
    const used = mappedTables(tables, name, read, shape);
    const beside = [...lists, ...unused.map(({ table }) => table), ...unusedLists].map((table) => ({
      ...table,
      mapped: { ...table.mapped },
    }));
    const entries = changeoverEntries(setting.changeovers, sheet);
    [...beside, ...entries].forEach(name);
    const findings = findingsOf(tables, read, options);
    if (located)
      tellOfOtherTables(own, [...taken, ...lists, ...tables.lookups.map(({ flat }) => flat)], findings);
    return {
      mapping: {
        ...mappedOptions(options),
        tables: [...used, ...beside, ...entries].map(({ mapped }) => mapped),
      },
      found: {
        tables: [...used, ...beside],
        changeovers: setting.changeovers,
        sheets: [sheet, ...setting.routeSheets],
      },
      findings,
      fields: [read.fields, ...fieldsOfAll(tables).slice(1)].flat(),
      related,
      confirmed: false,
    };
  };
  const { weighing } = times;
  const { rival } = weighing;
  return {
    ...proposalOf(times.read, times.shape),
    weighing,
    rival: rival && !orders ? () => proposalOf(rival.read(), rival.shape) : undefined,
  };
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
  const columns = list.mapped.columns.map((column) => ({ ...column, role: "ignore" as const }));
  return { ...list, mapped: { ...list.mapped, kind: "unused", columns } };
}

function isNearClick({ sheet: { grid }, box }: FlatTable): boolean {
  const areas = pickedAreas(grid);
  return areas.length === 0 || areas.some((area) => overlap(boxOf(area), box));
}

/** Whether more of a table might show that it belongs to the planner's. */
function mayBeLinked(own: FlatTable, cut: FlatTable): boolean {
  return keyColumns(own).some(({ label, names, telling }) =>
    keyColumns(cut).some(
      (other) =>
        hasSameWords(label, other.label) || (telling && [...names].some((name) => other.names.has(name))),
    ),
  );
}

function isAnotherShop(flat: FlatTable, setting: Setting): boolean {
  const proposal = proposeBySample(flat.sheet, flat.box, {
    ...setting,
    options: DEFAULT_OPTIONS,
    routeSheets: [],
  });
  return proposal !== undefined && standsAlone(proposal);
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

function tellOfOtherTables(
  { sheet, located }: OwnTable,
  used: Pick<FoundTable, "sheet" | "box">[],
  findings: Findings,
): void {
  const others = located!.others.filter((box) => !used.some((table) => isSamePlace(table, { sheet, box })));
  const sequel = others.find(
    (box) => hasSameHeader(sheet, box, located!.box) && !isFunctionResult(sheet, box),
  );
  if (sequel) tell(findings, "could-matter", { title: boxAddress(sheet, sequel), bearing: "sequel" });
  if (others.length > 0)
    tell(findings, "other-tables", {
      table: boxAddress(sheet, located!.box),
      others: others.map((box) => boxAddress(sheet, box)),
    });
}
