// Cells to a mapping. All guessing is in this folder, and may be wrong: the planner decides.
import type { FoundTable } from "../apply/find/found-table";
import { copyOf } from "../findings";
import type { Shape, TableMapping } from "../mapping/format";
import type { OwnTable } from "./locate/own-table";
import {
  type Book,
  changeoverEntries,
  mappedOptions,
  type Namer,
  type NoProposal,
  type Proposal,
  tableNamer,
} from "./proposal";
import type { TableProposal } from "./propose-table";
import type { Interpretation } from "./scoring/candidate";
import { mappedTable } from "./to-mapping";

/** Undefined where there are other tables, which `proposeWorkbook` weighs too. */
export function proposeAlone(book: Book, own: OwnTable): Proposal | NoProposal | undefined {
  if (
    book.others.length > 0 ||
    own.setting.options.machineLists !== undefined ||
    book.machineLists.length > 0 ||
    own.located?.others.length !== 0
  )
    return undefined;
  const times = own.proposal();
  if ("code" in times) return { why: times };
  return withRival(times, (read, shape) => {
    const name = tableNamer();
    const tables = [mappedTable(times.place, shape, read), ...own.lists].map((table) => named(table, name));
    return {
      ...proposalOf(own, tables, name),
      findings: copyOf(read.findings),
      fields: read.fields,
      related: [],
    };
  });
}

/** The likeliest reading, with the other that a question may offer. */
export function withRival(
  times: TableProposal,
  propose: (read: Interpretation, shape: Shape) => Proposal,
): Proposal {
  const { weighing } = times;
  const { rival } = weighing;
  return {
    ...propose(times.read, times.shape),
    weighing,
    rival: rival && (() => propose(rival.read(), rival.shape)),
  };
}

export function proposalOf(
  { sheet, setting }: OwnTable,
  tables: FoundTable[],
  name: Namer,
): Pick<Proposal, "mapping" | "found" | "confirmed"> {
  const { options, changeovers, routeSheets } = setting;
  const entries = changeoverEntries(changeovers, sheet).map((entry) => named(entry, name));
  return {
    mapping: { ...mappedOptions(options), tables: [...tables, ...entries].map(({ mapped }) => mapped) },
    found: { tables, changeovers, sheets: [sheet, ...routeSheets] },
    confirmed: false,
  };
}

/** A copy of the table, under a name of its own. */
export function named<Table extends { mapped: TableMapping }>(table: Table, name: Namer): Table {
  const copy = { ...table, mapped: { ...table.mapped } };
  name(copy);
  return copy;
}
