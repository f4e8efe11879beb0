// Brings a saved mapping to today's cells. What it says holds, and only what is new to it is looked at.
import type { Options } from "../../../shop/options";
import { isComplete } from "../../apply/check-mapping";
import { findTables, type Found, sheetOf } from "../../apply/find/find-tables";
import { addressOfTable, type FoundTable, isSamePlace } from "../../apply/find/found-table";
import { findBlocks, hasSameHeader } from "../../cells/blocks";
import {
  changeoverTablesAmong,
  changeoverTablesOn,
  readChangeoverTables,
} from "../../cells/changeover-tables";
import type { Box } from "../../cells/sheet";
import { boxAddress } from "../../cells/view";
import { type Findings, noFindings, tell } from "../../findings";
import { withKind } from "../../mapping/edits";
import { holdsTimes, type Mapping } from "../../mapping/format";
import { warnOfStillUnapplied } from "../columns/unapplied";
import { findLists, type ProposedList } from "../locate/machine-lists";
import {
  type Book,
  changeoverEntries,
  mappedOptions,
  type NoProposal,
  type Proposal,
  tableNamer,
  wantsWhole,
  withTables,
} from "../proposal";
import { isAShop } from "../propose-table";
import { flatTablesOn, isAmong, unusedTable } from "../workbook/flat-tables";
import { asUnused, withListsAside } from "../workbook/other-tables";
import { withFamilies } from "./families";
import { tellOfNewColumns, withNewColumns } from "./new-columns";
import { withRowsReviewed } from "./new-rows";
import { withOpenTablesProposed } from "./open-tables";
import { withOptions } from "./options";

export function review(saved: Mapping, book: Book, options: Options): Proposal | NoProposal {
  const sheets = [book.own, ...book.changeovers, ...book.machineLists, ...book.routeTable, ...book.others];
  const given = withLayoutOf({ ...mappedOptions(options, saved), tables: saved.tables }, options);
  const first = findTables(given, sheets);
  const used = given.tables.filter(({ kind }) => kind !== "unused");
  const wanted = wantsWhole([
    ...first.tables.filter(({ mapped }) => mapped.kind !== "unused").map(({ sheet }) => sheet),
    ...used
      .filter(({ name }) => !first.tables.some(({ mapped }) => mapped.name === name))
      .map((table) => sheetOf(table, sheets)),
  ]);
  if (wanted) return wanted;

  if (book.changeovers.length > 0) first.changeovers = book.changeovers.flatMap(changeoverTablesOn);
  const isOpen = given.tables.some(({ columns, kind }) => !columns && kind !== "changeovers");
  const findings = noFindings(options);
  const start: Proposal = {
    mapping: given,
    found: first,
    findings,
    fields: [],
    related: [],
    confirmed: true,
  };
  const whole = isOpen ? withOpenTablesProposed(start) : start;
  const proposal = withNewTables(withNewColumns(whole), book);
  const edited = withTables(proposal, withOptions(proposal, findings));
  const reviewed = withTables(edited, withRowsReviewed(edited));
  const done = withTables(reviewed, withFamilies(reviewed));
  return { ...done, unfit: !isComplete(done.mapping, done.found, findings), remark };
}

function remark(found: Found, findings: Findings): void {
  tellOfNewColumns(found, findings);
  warnOfStillUnapplied(found, findings);
}

/** The options `layout` and `jobs in` say what the table of times is. */
function withLayoutOf(mapping: Mapping, { layout, jobsIn }: Options): Mapping {
  const table = mapping.tables.find(holdsTimes);
  if (!table) return mapping;
  const kind = layout === "auto" ? table.kind : layout;
  const turned = jobsIn === "auto" ? kind === "jobs" && Boolean(table.turned) : jobsIn === "columns";
  return kind === table.kind && turned === Boolean(table.turned)
    ? mapping
    : withKind(mapping, table.name, kind, turned);
}

/** A list or a table of changeovers that is put beside the jobs holds at once. Other tables are listed, and not used. */
function withNewTables(proposal: Proposal, book: Book): Proposal {
  const { mapping, found, findings } = proposal;
  const isNew = (table: Pick<FoundTable, "sheet" | "box">): boolean =>
    !found.tables.some((known) => isSamePlace(known, table));
  const homes = new Set(
    found.tables
      .filter(({ mapped }) => holdsTimes(mapped) || mapped.kind === "orders")
      .map(({ sheet }) => sheet.name),
  );
  const { lists: elsewhere, sheets } = withListsAside([book.own, ...book.others]);
  const named = book.machineLists.flatMap(findLists);
  // Beside a second table, only the planner knows whose it is.
  const isShared = (name: string | undefined): boolean =>
    [...flats, ...found.tables.filter(({ mapped }) => mapped.kind === "unused")].some(
      (table) => table.sheet.name === name && isAShop(table),
    );
  const isBeside = (list: ProposedList): boolean =>
    homes.has(list.sheet.name) && !list.mayHoldTimes && !isShared(list.sheet.name);
  const lists = [
    ...named,
    ...elsewhere.filter((list) => !named.some((other) => isSamePlace(list, other))),
  ].filter(isNew);
  const flats = sheets.flatMap(flatTablesOn).filter(isNew);

  const hasChangeovers = mapping.tables.some(({ kind }) => kind === "changeovers");
  const beside = sheets
    .filter(({ name }) => homes.has(name) && found.changeovers.length === 0 && !isShared(name))
    .flatMap((sheet) =>
      changeoverTablesAmong(
        sheet,
        findBlocks(sheet, sheet.bounds).filter((box) => isNew({ sheet, box })),
      ),
    );
  const changeovers = [...found.changeovers, ...beside];
  const entries = hasChangeovers ? [] : changeoverEntries(changeovers, book.own);
  const tables = [
    ...lists.map((list) => (named.includes(list) || isBeside(list) ? list : asUnused(list))),
    ...flats.filter((flat) => !isAmong(changeovers, flat)).map((flat) => unusedTable(flat)),
  ];
  [...tables, ...entries].forEach(tableNamer(mapping.tables.map(({ name }) => name)));

  const unused = tables.filter(({ mapped }) => mapped.kind === "unused");
  for (const table of unused.filter(
    (table) =>
      lists.some(({ box }) => box === table.box) ||
      (homes.has(table.sheet.name) && readChangeoverTables(table.sheet, table.box).length > 0) ||
      isSequel(table, found),
  ))
    tell(findings, "new-table", { address: addressOfTable(table) });
  for (const sheet of sheets.filter(({ name }) => homes.has(name))) {
    const isKnown = (box: Box): boolean =>
      !isNew({ sheet, box }) || tables.some((table) => isSamePlace(table, { sheet, box }));
    const others = findBlocks(sheet, sheet.bounds).filter(
      (box) => !isKnown(box) && readChangeoverTables(sheet, box).length === 0,
    );
    const table = addressOfTable(found.tables.find((own) => own.sheet.name === sheet.name)!);
    if (others.length > 0)
      tell(findings, "other-tables", { table, others: others.map((box) => boxAddress(sheet, box)) });
  }
  if (hasChangeovers && changeovers.length === 0) tell(findings, "changeovers-gone", {});
  return {
    ...proposal,
    mapping: {
      ...mapping,
      tables: [...mapping.tables, ...[...tables, ...entries].map(({ mapped }) => mapped)],
    },
    found: { ...found, tables: [...found.tables, ...tables], changeovers },
  };
}

/** It stands under a table that is used, with the same header, as a next page does. */
function isSequel({ sheet, box }: FoundTable, { tables }: Found): boolean {
  return tables.some(
    (used) =>
      used.mapped.kind !== "unused" &&
      !used.mapped.routes?.second &&
      used.sheet.name === sheet.name &&
      hasSameHeader(sheet, box, used.box),
  );
}
