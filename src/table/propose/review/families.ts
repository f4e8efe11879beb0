// Which column holds the families, where a mapping has changeovers and does not say.
import { columnsOf } from "../../apply/columns";
import { withColumn } from "../../mapping/edits";
import { idOf, type Mapping } from "../../mapping/format";
import { findFamilies } from "../columns/families";
import type { Proposal } from "../proposal";

export function withFamilies(proposal: Proposal): Mapping {
  const { mapping, found } = proposal;
  const tables = found.tables.filter(({ mapped }) => mapped.kind !== "unused" && mapped.kind !== "machines");
  const isSaid = tables.some(({ mapped }) =>
    mapped.columns.some(({ role, alsoFamily }) => role === "family" || alsoFamily),
  );
  if (found.changeovers.length === 0 || isSaid) return mapping;
  const columns = tables.flatMap((table) => columnsOf(table, table.body));
  const open = columns.map((column) => ({
    ...column,
    role: column.role === "detail" ? ("ignore" as const) : column.role,
    strip: column.table.view.columns[column.index],
  }));
  const family = findFamilies(open, found.changeovers);
  return family
    ? withColumn(
        mapping,
        { table: family.table.mapped.name, column: idOf(family.mapped) },
        { alsoFamily: true },
      )
    : mapping;
}
