// What the reader proposes, and the sheets that it can draw on.
import { message } from "../../messages/catalog";
import type { Message } from "../../messages/message";
import { DEFAULT_OPTIONS, type Options } from "../../shop/options";
import type { Found } from "../apply/find/find-tables";
import type { FoundTable } from "../apply/find/found-table";
import { STATUS_WORD_OPTIONS } from "../apply/statuses";
import type { ChangeoverTable } from "../cells/changeover-tables";
import type { Sheet } from "../cells/sheet";
import type { Findings } from "../findings";
import { defined, MAPPED_OPTIONS, type Mapping, MAPPING_FORMAT, type TableMapping } from "../mapping/format";
import { plainPhrase } from "../words/progress";
import type { Field } from "./columns/fields";
import type { Weighing } from "./scoring/choose-reading";

export interface Book {
  /** The one that is read. */
  own: Sheet;
  /** The rest of the workbook, or further files. */
  others: Sheet[];
  /** What the options of these names point at. */
  changeovers: Sheet[];
  machineLists: Sheet[];
  routeTable: Sheet[];
}

/** How a table, or a workbook, is to be read, and what there is to say about that so far. */
export interface Proposal {
  mapping: Mapping;
  found: Found;
  findings: Findings;
  /** Of the tables whose columns were proposed just now. */
  fields: Field[];
  weighing?: Weighing;
  /** The other reading that a question offers. */
  rival?: () => Proposal;
  /** The tables that are not used, though they name the same jobs or machines. */
  related: FoundTable[];
  /** Nothing was proposed but what is new since the mapping was saved. */
  confirmed: boolean;
  /** `findings` says why the mapping does not fit the cells. */
  unfit?: boolean;
  /** What to propose instead if it ends in these faults or questions. */
  fallback?(proposal: Proposal, told: Findings): Proposal | undefined;
  /** Tells what there is to say once it has given a problem. */
  remark?(found: Found, findings: Findings): void;
}

/** Why there is no proposal. With `wants`, those sheets must be given whole. */
export interface NoProposal {
  why: Message;
  wants?: string[];
}

export function wantsWhole(sheets: Sheet[]): NoProposal | undefined {
  const wants = [...new Set(sheets.filter(({ grid }) => grid.cut).map(({ grid }) => grid.sheet!))];
  return wants.length > 0 ? { why: message("sheets-wanted", { sheets: wants }), wants } : undefined;
}

export type Namer = (table: { mapped: TableMapping }) => void;

/** Gives tables their names in turn: that of their sheet, with their range if another has it. */
export function tableNamer(taken: string[] = []): Namer {
  const names = new Set(taken);
  return ({ mapped }) => {
    if (names.has(mapped.name)) mapped.name += ` (${mapped.range})`;
    while (names.has(mapped.name)) mapped.name += " (new)";
    names.add(mapped.name);
  };
}

/** One entry for each sheet that has such tables. */
export function changeoverEntries(tables: ChangeoverTable[], own: Sheet): { mapped: TableMapping }[] {
  const sheets = new Set(tables.map(({ changes }) => changes[0]?.time.sheet ?? own.grid.sheet));
  return [...sheets].map((sheet) => ({
    mapped: defined({ name: "Changeovers", kind: "changeovers", sheet }),
  }));
}

/** The options that a mapping holds, where they are not the default. */
export function mappedOptions(options: Options, saved: Partial<Mapping> = {}): Omit<Mapping, "tables"> {
  const entries = MAPPED_OPTIONS.map((name) => {
    const [value, before] = [options[name], saved[name]];
    if (!Array.isArray(value)) return [name, value === DEFAULT_OPTIONS[name] ? before : value];
    // A word has one meaning, and the option's is the later one.
    const given = STATUS_WORD_OPTIONS.flatMap((other) => options[other]).map(plainPhrase);
    const words = [
      ...((before ?? []) as string[]).filter((word) => !given.includes(plainPhrase(word))),
      ...value,
    ];
    return [name, words.length > 0 ? words : undefined];
  });
  return { format: MAPPING_FORMAT, ...defined(Object.fromEntries(entries)) };
}

/** The same tables, under an edit of the mapping that keeps their columns in place. */
export function withTables(proposal: Proposal, mapping: Mapping): Proposal {
  const tables = proposal.found.tables.map((table) => ({
    ...table,
    mapped: mapping.tables.find(({ name }) => name === table.mapped.name) as FoundTable["mapped"],
  }));
  return { ...proposal, mapping, found: { ...proposal.found, tables } };
}
