// Whether a saved mapping still fits the cells.
import { message } from "../../messages/catalog";
import { quote } from "../../messages/phrases";
import { answer, type Findings, offer, tell } from "../findings";
import { withColumnRenamed, withKind, withoutColumn } from "../mapping/edits";
import { decides, holdsTimes, idOf, type Mapping, type Role, type TableMapping } from "../mapping/format";
import type { Found } from "./find/find-tables";
import { type FoundTable, GONE } from "./find/found-table";

/** Whether all that the mapping needs is there. A column that is gone is asked about by its name. */
export function isComplete(mapping: Mapping, { tables }: Found, findings: Findings): boolean {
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
