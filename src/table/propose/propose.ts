// Cells to a mapping. All guessing is in this folder, and may be wrong: the planner decides.
import { message } from "../../messages/catalog";
import type { Options } from "../../shop/options";
import { isSamePlace, pickedAreas } from "../apply/find/find-tables";
import type { FoundTable } from "../apply/find/found-table";
import { hasSameHeader } from "../cells/blocks";
import { boxOf, overlap } from "../cells/sheet";
import { boxAddress } from "../cells/view";
import { type Findings, tell } from "../findings";
import type { Shape } from "../mapping/format";
import { findLists } from "./locate/machine-lists";
import { isFunctionResult } from "./locate/own-sheets";
import { ownTable, type OwnTable } from "./locate/own-table";
import type { Interpretation } from "./scoring/candidate";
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
import { type FlatTable, flatTablesOn } from "./workbook/flat-tables";
import { fieldsOfAll, type JobsTables, placesOfAll } from "./workbook/jobs-tables";
import { hasSameWords, keyColumns } from "./workbook/keys";
import { type OtherTables, sortOtherTables, withListsAside } from "./workbook/other-tables";
import { castTogether, findingsOf, mappedTables } from "./workbook/together";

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
  const named = book.machineLists.flatMap(findLists);
  if (options.machineLists !== undefined && named.length === 0)
    return { why: message("no-machine-list", { place: options.machineLists }) };
  const others = sortOtherTables(own, tables, flats, { named, elsewhere: listsElsewhere });
  castTogether(tables, setting.changeovers);

  const { weighing, read, shape } = tables.times;
  const { rival } = weighing;
  return {
    ...proposalOf(own, tables, others, read, shape),
    weighing,
    rival:
      rival && !tables.orders ? () => proposalOf(own, tables, others, rival.read(), rival.shape) : undefined,
  };
}

function proposalOf(
  own: OwnTable,
  tables: JobsTables,
  { lists, unused, related }: OtherTables,
  read: Interpretation,
  shape: Shape,
): Proposal {
  const { options, changeovers, routeSheets } = own.setting;
  const name = tableNamer();
  const used = mappedTables(tables, name, read, shape);
  const beside = [...lists, ...unused].map((table) => ({ ...table, mapped: { ...table.mapped } }));
  const entries = changeoverEntries(changeovers, own.sheet);
  [...beside, ...entries].forEach(name);
  const findings = findingsOf(tables, read, options);
  if (own.located) tellOfOtherTables(own, [...placesOfAll(tables), ...lists], findings);
  return {
    mapping: {
      ...mappedOptions(options),
      tables: [...used, ...beside, ...entries].map(({ mapped }) => mapped),
    },
    found: { tables: [...used, ...beside], changeovers, sheets: [own.sheet, ...routeSheets] },
    findings,
    fields: [read.fields, ...fieldsOfAll(tables).slice(1)].flat(),
    related,
    confirmed: false,
  };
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
