// Columns that a saved mapping does not list. They are not used, and the planner is told so.
import { message } from "../../../messages/catalog";
import { columnsOf } from "../../apply/columns";
import type { Found } from "../../apply/find/find-tables";
import { headersOf } from "../../apply/find/found-table";
import { most } from "../../cells/patterns";
import { isGiven, isTime } from "../../cells/values";
import { answer, type Findings, offer, tell } from "../../findings";
import { type ColumnMapping, defined, holdsTimes, idOf, type TableMapping } from "../../mapping/format";
import { conditionNamed } from "../../words/conditions";
import { readLabel, says } from "../../words/labels";
import { listColumnNamed } from "../../words/machine-lists";
import { plainPhrase, STATUS } from "../../words/progress";
import { meaningOfHeader } from "../columns/header-and-cells";
import type { Proposal } from "../proposal";
import { idsOf } from "../to-mapping";

/** The roles that a header alone can suggest. */
const SUGGESTED = ["due", "release", "importance", "position", "quantity"] as const;

export function withNewColumns(proposal: Proposal): Proposal {
  const tables = proposal.found.tables.map((table) => {
    const { mapped, sheet, view, header, places } = table;
    const headers = headersOf(sheet, header, view.columns.length);
    const fresh = [...headers.keys()].filter((place) => !places.includes(place));
    if (fresh.length === 0) return table;
    const added = idsOf(
      fresh.map((place) => headers[place]),
      fresh.map((place) => view.columns[place]),
      mapped.columns.map(idOf),
    );
    const columns = fresh.map((place, i): ColumnMapping => {
      const role = mapped.kind !== "unused" && conditionNamed(headers[place]) ? "condition" : "ignore";
      return defined({
        header: headers[place],
        id: added[i] === headers[place] ? undefined : added[i],
        role,
      });
    });
    return {
      ...table,
      mapped: { ...mapped, columns: [...mapped.columns, ...columns] },
      places: [...places, ...fresh],
      added,
    };
  });
  const mappedAs = (table: TableMapping): TableMapping =>
    tables.find(({ mapped }) => mapped.name === table.name)?.mapped ?? table;
  return {
    ...proposal,
    mapping: { ...proposal.mapping, tables: proposal.mapping.tables.map(mappedAs) },
    found: { ...proposal.found, tables },
  };
}

/** One that may bear on the plan gets a warning, with the role that it may be meant for. */
export function tellOfNewColumns({ tables }: Found, findings: Findings): void {
  const { options } = findings;
  for (const table of tables.filter(({ added, mapped }) => added && mapped.kind !== "unused")) {
    const columns = columnsOf(table, table.body).filter(
      ({ mapped, role, chosen }) => table.added!.includes(idOf(mapped)) && role === "ignore" && !chosen,
    );
    const harmless = columns.filter(({ header, key, title, values }) => {
      const label = readLabel(header);
      const role = STATUS.test(plainPhrase(header)) ? "status" : SUGGESTED.find((own) => says(label, own));
      const isTimed = !meaningOfHeader(label) && most(values.filter(isGiven), isTime);
      if (
        table.mapped.kind === "machines"
          ? !listColumnNamed(header)
          : !role && !(isTimed && holdsTimes(table.mapped))
      )
        return true;
      const use = role ? { [role]: key } : { machines: [...options.machines, key] };
      offer(findings, message("new-column-matters", { title }), role ?? "machines", [
        ...(table.mapped.kind === "machines" ? [] : [answer("use-it", { title }, use)]),
        answer("without-it", { title }, { ignore: [...options.ignore, key] }),
      ]);
      return false;
    });
    if (harmless.length > 0) tell(findings, "new-columns", { titles: harmless.map(({ title }) => title) });
  }
}
