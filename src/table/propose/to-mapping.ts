// Writes down what the reader makes of a table, as that table's mapping.
import type { Reason } from "../../messages/catalog/reasons";
import { withRoleOf } from "../apply/columns";
import { type FoundTable, headersOf } from "../apply/find/found-table";
import { matchesFor } from "../apply/rows/matching";
import { namesRow } from "../cells/keys";
import { groupBy } from "../cells/patterns";
import type { Box, Sheet } from "../cells/sheet";
import { boxAddress, nameOf, type Strip, turn } from "../cells/view";
import {
  type ColumnMapping,
  defined,
  type Role,
  type RowMatch,
  type TableKind,
  type TableMapping,
} from "../mapping/format";
import { readLabel, unitInCaptions } from "../words/labels";
import { plainName } from "../words/spelling";
import { type Field, holdsPairs } from "./columns/fields";
import { unitsFor } from "./columns/unit-columns";
import type { Interpretation } from "./scoring/candidate";

/** Text that tells people which job is meant. */
const DESCRIBING: (Reason | undefined)[] = ["text", "quantity", "codes", "before-names", "no-changeovers"];

const ROLE_BY_REASON: Partial<Record<Reason, Role>> = {
  base: "base",
  units: "units",
  "tells-parts": "names",
};

export interface ProposedTable extends FoundTable {
  /** By column of the mapping. */
  fields: (Field | undefined)[];
}

/** `view` is the table as it stands on the sheet. `all` are the fields of every table that makes the jobs. */
export function mappedTable(
  { sheet, box, view: upright }: Pick<FoundTable, "sheet" | "box" | "view">,
  kind: TableKind,
  read: Interpretation,
  all = read.fields,
): ProposedTable {
  const { fields, header, rowCycle, routes } = read;
  const turned = fields[0].strip.axis === "row";
  const view = turned ? turn(upright) : upright;
  const byPlace = new Map(view.rows.map((row, index) => [row.place, index]));
  const indexOf = ({ place }: Strip): number => byPlace.get(place)!;
  const first = indexOf(
    header.body.find((row) => !header.rows[0] || row.place > header.rows.at(-1)!.place) ?? view.rows.at(-1)!,
  );
  const [top, bodyTop] = header.rows.length > 0 ? [indexOf(header.rows[0]), first] : [0, 0];
  const headerRows = view.rows.slice(top, bodyTop);

  const headers = headersOf(sheet, headerRows, view.columns.length);
  const fieldsByPlace = view.columns.map(({ place }) => fields.find(({ strip }) => strip.place === place));
  const ids = idsOf(headers, view.columns);
  const idOfField = (field: Field | undefined): string | undefined =>
    field && ids[fieldsByPlace.indexOf(field)];
  const timing = timingOf(all, header.captions);
  const columns = fieldsByPlace.map((field, i): ColumnMapping => {
    const named = { header: headers[i], id: ids[i] === headers[i] ? undefined : ids[i] };
    return defined(
      field
        ? {
            ...named,
            ...columnMapping(field, headers[i], timing),
            ...references(field, fields, idOfField, sheet),
          }
        : { ...named, role: "ignore" },
    );
  });

  const table: ProposedTable = {
    fields: fieldsByPlace,
    mapped: { ...placeOf(sheet, box), kind, columns },
    sheet,
    box,
    view,
    above: view.rows.slice(0, top),
    header: headerRows,
    body: view.rows.slice(bodyTop),
    places: [...columns.keys()],
  };
  const reasons = new Map([...read.reasons].map(([row, reason]) => [view.rows[indexOf(row)], reason]));
  for (const row of view.rows.slice(bodyTop, first)) reasons.set(row, "above-header");
  const leaveOut = [...new Set(reasons.values())].flatMap((why) =>
    matchesFor(
      table,
      [...reasons.keys()].filter((row) => reasons.get(row) === why),
    ).map((match) => ({ ...match, why })),
  );
  const matchOf = (row: Strip | undefined): RowMatch | undefined =>
    row && matchesFor(table, [view.rows[indexOf(row)]], view.rows)[0];
  const keep = matchesFor(
    table,
    table.body.filter((row) => namesRow(read.findings.options.jobs, row)),
  );
  table.mapped = defined({
    ...placeOf(sheet, box),
    kind,
    turned: turned || undefined,
    headerRows: headerRows.length === 1 ? undefined : headerRows.length,
    unit: unitInCaptions(header.captions),
    columns,
    leaveOut: leaveOut.length > 0 ? leaveOut : undefined,
    keep: keep.length > 0 ? keep : undefined,
    countsRow: matchOf(read.counts),
    freeFromRow: matchOf(read.freeFrom),
    rowCycle,
    routes,
  });
  return table;
}

/** Its name is made unique once all tables are known. */
export function placeOf(sheet: Sheet, box: Box): Pick<TableMapping, "name" | "sheet" | "range"> {
  return defined({
    name: sheet.grid.sheet ?? "Table",
    sheet: sheet.grid.sheet,
    range: boxAddress(sheet, box),
  });
}

/** A column's header, or where that is not its own alone, its header and its letter. */
export function idsOf(headers: string[], strips: Strip[], taken: string[] = []): string[] {
  const ids = [...taken];
  const same = new Map(
    groupBy(headers.map(plainName)).map((group) => [plainName(headers[group[0]]), group.length]),
  );
  headers.forEach((header, i) => {
    const isOwn = header !== "" && same.get(plainName(header)) === 1;
    let id = isOwn ? header : `${header} (${nameOf(strips[i])})`.replace(/^ \((.*)\)$/, "$1");
    while (ids.includes(id)) id += " (new)";
    ids.push(id);
  });
  return ids.slice(taken.length);
}

/** All that the field says by itself. */
export function columnMapping(field: Field, header: string, timing: Timing): Omit<ColumnMapping, "header"> {
  const { label, reason, machine, holds, fromZero, alsoFamily } = field;
  const role =
    field.role !== "ignore"
      ? (field.role ?? "ignore")
      : (ROLE_BY_REASON[reason!] ?? (DESCRIBING.includes(reason) && field.header ? "detail" : "ignore"));
  return {
    name: field.header === header ? undefined : field.header,
    role,
    chosen: field.chosen || undefined,

    unit: ["machine", "due", "release", "left"].includes(role) ? label.unit : undefined,
    ...(role === "machine" && timing(field)),
    machine: machine === field.header ? undefined : machine,
    holds: role === "machine" && holdsPairs(field) ? "pairs" : holds,
    alsoFamily,
    fromZero,
  };
}

function references(
  field: Field,
  fields: Field[],
  idOf: (field: Field | undefined) => string | undefined,
  { paired, grid }: Sheet,
): Partial<ColumnMapping> {
  if (field.role !== "machine") return {};
  return {
    setupOf: idOf(field.setupOf),
    choiceOf: field.choiceOf === field ? undefined : idOf(field.choiceOf),
    unitsIn: idOf(unitsFor(field, fields)),
    machinesIn: idOf(
      fields.find(
        ({ strip }) =>
          strip.place - grid.origin.column === paired?.get(field.strip.place - grid.origin.column),
      ),
    ),
  };
}

export type Timing = (field: Field) => Pick<ColumnMapping, "time" | "pieces">;

/** Where some headers say "per piece" and others do not, only those are multiplied, unless the planner named the quantity. */
export function timingOf(fields: Field[], captions: string[]): Timing {
  const [quantity] = withRoleOf(fields, "quantity");
  const inTitle = captions.map((text) => readLabel(text).perPiece).find(Boolean);
  const said = withRoleOf(fields, "machine").some(({ label }) => label.perPiece) && !quantity?.chosen;
  return ({ label, addsSetup }) => {
    if (label.rate) return { time: "rate" };
    if (addsSetup) return { time: "set-up" };
    if (!label.perPiece && (said || !quantity)) return {};
    const pieces = label.perPiece || inTitle;
    return { time: "piece", pieces: pieces === 1 ? undefined : pieces };
  };
}
