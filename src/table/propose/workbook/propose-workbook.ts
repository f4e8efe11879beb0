// Proposes a mapping for a table and the others of its workbook.
import { message } from "../../../messages/catalog";
import { pickedAreas } from "../../apply/find/find-tables";
import { type FoundTable, isSamePlace } from "../../apply/find/found-table";
import { hasSameHeader } from "../../cells/blocks";
import { boxOf, overlap } from "../../cells/sheet";
import { boxAddress } from "../../cells/view";
import { type Findings, tell } from "../../findings";
import { findLists } from "../locate/machine-lists";
import { isFunctionResult } from "../locate/own-sheets";
import type { OwnTable } from "../locate/own-table";
import { type Book, type NoProposal, type Proposal, tableNamer, wantsWhole } from "../proposal";
import { named, proposalOf, withRival } from "../propose";
import { chooseTables } from "./choose-tables";
import { type FlatTable, flatTablesOn } from "./flat-tables";
import { withoutHindrance } from "./hindrance";
import { fieldsOfAll, placesOfAll } from "./jobs-tables";
import { hasSameWords, keyColumns } from "./keys";
import { sortOtherTables, withListsAside } from "./other-tables";
import { castTogether, findingsOf, mappedTables } from "./together";

export function proposeWorkbook(book: Book, own: OwnTable): Proposal | NoProposal {
  const { sheet, located, setting } = own;
  const { options } = setting;
  const { lists: listsElsewhere, sheets } = withListsAside(book.others);
  const flats = [sheet, ...sheets].flatMap(flatTablesOn);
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
  const listsNamed = book.machineLists.flatMap(findLists);
  if (options.machineLists !== undefined && listsNamed.length === 0)
    return { why: message("no-machine-list", { place: options.machineLists }) };
  const others = sortOtherTables(own, tables, flats, { named: listsNamed, elsewhere: listsElsewhere });
  castTogether(tables, setting.changeovers);

  const proposal = withRival(tables.times, (read, shape) => {
    const findings = findingsOf(tables, read, options);
    if (located) tellOfOtherTables(own, [...placesOfAll(tables), ...others.lists], findings);
    const name = tableNamer();
    const all = [
      ...mappedTables(tables, name, read, shape),
      ...[...others.lists, ...others.unused].map((table) => named(table, name)),
    ];
    const fields = [read.fields, ...fieldsOfAll(tables).slice(1)].flat();
    return {
      ...proposalOf(own, all, name),
      findings,
      fields,
      related: others.related,
      fallback: withoutHindrance,
    };
  });
  return tables.orders ? { ...proposal, rival: undefined } : proposal;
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
