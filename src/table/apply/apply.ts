// Cells and a mapping become a problem, in two steps: the draft, with its cells as typed, and then their numbers.
// Nothing here guesses. What a mapping leaves open is asked about.
import { message } from "../../messages/catalog";
import { quote } from "../../messages/phrases";
import type { Options } from "../../shop/options";
import { saysSomething } from "../cells/values";
import { answer, type Findings, offer, tell } from "../findings";
import { defined, withColumnRenamed, withKind, withoutColumn } from "../mapping/edits";
import {
  decides,
  holdsTimes,
  idOf,
  MAPPED_OPTIONS,
  type Mapping,
  type Role,
  type TableMapping,
} from "../mapping/format";
import { conditionNamed } from "../words/conditions";
import { columnsOf, withRoleOf } from "./columns";
import type { Found } from "./find/find-tables";
import { type FoundTable, GONE } from "./find/found-table";
import { joinTables } from "./join";
import { draftByJob } from "./steps/by-job";
import { draftByRoute } from "./steps/by-route";
import { draftByStep } from "./steps/by-step";
import type { Draft } from "./steps/draft";

/** Undefined where `findings` says why the mapping does not fit. */
export function draftOf(mapping: Mapping, found: Found, findings: Findings): Draft | undefined {
  if (!isComplete(mapping, found, findings)) return undefined;
  const joined = joinTables(found.tables, findings);
  if (!joined) return undefined;
  const { kind, unit } = joined.table.mapped;
  const work =
    kind === "routes"
      ? draftByRoute(joined, found.sheets, findings)
      : (kind === "steps" ? draftByStep : draftByJob)(joined, findings);
  return work && { ...work, columns: joined.columns, closed: joined.closed, unit };
}

/** The options, with what the mapping says of how cells are read. */
export function optionsUnder(mapping: Mapping, options: Options): Options {
  return { ...options, ...defined(Object.fromEntries(MAPPED_OPTIONS.map((name) => [name, mapping[name]]))) };
}

/** Whether all that the mapping needs is there. A column that is gone is asked about by its name. */
function isComplete(mapping: Mapping, { tables }: Found, findings: Findings): boolean {
  const before = findings.faults.length + findings.questions.length;
  const ofKind = (test: (table: TableMapping) => boolean): string[] =>
    mapping.tables.filter(test).map(({ name }) => name);
  const [timed, orders] = [ofKind(holdsTimes), ofKind(({ kind }) => kind === "orders")];
  if (timed.length !== 1 || orders.length > 1) tell(findings, "tables-unfit", { timed, orders });

  for (const mapped of mapping.tables.filter(({ kind }) => kind !== "unused" && kind !== "changeovers")) {
    const table = tables.find((found) => found.mapped.name === mapped.name);
    if (table) askAboutGoneColumn(mapping, table, findings);
    else {
      const headers = (mapped.columns ?? []).map(({ header }) => header).filter(Boolean);
      const without = {
        ...answer("without-it", { title: quote(mapped.name) }, {}),
        mapping: withKind(mapping, mapped.name, "unused"),
      };
      if (holdsTimes(mapped)) tell(findings, "times-gone", { table: mapped.name, headers });
      else offer(findings, message("table-gone", { table: mapped.name, headers }), "ignore", [without]);
    }
  }

  const joined = tables.filter(({ mapped }) => mapped.kind !== "unused" && mapped.kind !== "machines");
  const has = (...roles: Role[]): boolean =>
    joined.some(({ mapped }) => mapped.columns.some(({ role }) => roles.includes(role)));
  const steps = tables.find(({ mapped }) => mapped.kind === "steps")?.mapped;
  if (steps && orders.length === 0 && !steps.columns.some(({ role }) => role === "names"))
    tell(findings, "role-missing", { of: "job" });
  if (steps && !has("machineColumn", "stepColumn") && !steps.columns.some(({ holds }) => holds))
    tell(findings, "role-missing", { of: "machine" });
  return findings.faults.length + findings.questions.length === before;
}

/** So many new columns are offered as the one that is gone. */
const MOST_OFFERED = 4;

function askAboutGoneColumn(
  mapping: Mapping,
  { mapped, places, added = [] }: FoundTable,
  findings: Findings,
): void {
  const isReferredTo = (id: string): boolean =>
    Boolean(mapped.where?.some(({ column }) => column === id)) ||
    mapping.tables.some(
      ({ kind, columns }) =>
        kind !== "unused" &&
        columns?.some(({ matches }) => matches?.table === mapped.name && matches.column === id),
    );
  const gone = mapped.columns.find(
    (column, i) => places[i] === GONE && (decides(column) || isReferredTo(idOf(column))),
  );
  if (!gone) return;
  const at = { table: mapped.name, column: idOf(gone) };
  const title = quote(gone.name ?? idOf(gone));
  offer(findings, message("column-gone", { title, table: mapped.name, key: idOf(gone) }), "ignore", [
    ...added.slice(0, MOST_OFFERED).map((id) => ({
      ...answer("it-is-now", { name: id }, {}),
      mapping: withColumnRenamed(mapping, at, id),
    })),
    {
      ...answer("without-it", { title }, { ignore: [...findings.options.ignore, idOf(gone)] }),
      mapping: withoutColumn(mapping, at),
    },
  ]);
}

/** A plan that leaves a condition out must say so each time. */
export function warnOfConditions(tables: FoundTable[], findings: Findings): void {
  for (const table of tables.filter(({ mapped }) =>
    mapped.columns.some(({ role }) => role === "condition"),
  )) {
    const stated = withRoleOf(columnsOf(table, table.body), "condition").filter(({ values }) =>
      values.some(saysSomething),
    );
    for (const { title, header, cell } of stated)
      tell(findings, "condition-not-kept", { title, condition: conditionNamed(header) }, cell ? [cell] : []);
  }
}
