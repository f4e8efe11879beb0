// Cells and a mapping become a problem, in two steps: the draft, with its cells as typed, and then their numbers.
// Nothing here guesses. What a mapping leaves open is asked about.
import type { Options } from "../../shop/options";
import { saysSomething } from "../cells/values";
import { type Findings, tell } from "../findings";
import { defined, MAPPED_OPTIONS, type Mapping } from "../mapping/format";
import { conditionNamed, namesHolidays } from "../words/conditions";
import { columnsOf, withRoleOf } from "./columns";
import type { Found } from "./find/find-tables";
import { addressOfTable, type FoundTable } from "./find/found-table";
import { joinTables } from "./join";
import { draftByJob } from "./steps/by-job";
import { draftByRoute } from "./steps/by-route";
import { draftByStep } from "./steps/by-step";
import type { Draft } from "./steps/draft";

/** Undefined where `findings` says why the mapping does not fit. */
export function draftOf(found: Found, findings: Findings): Draft | undefined {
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
  // Holidays are a setting, which no table gives.
  const { start, holidays } = findings.options;
  const listed = tables.find(
    ({ mapped }) => mapped.kind === "unused" && mapped.columns.some(({ header }) => namesHolidays(header)),
  );
  if (listed && start !== undefined && !holidays?.length)
    tell(findings, "holidays-not-taken", { address: addressOfTable(listed) });
}
