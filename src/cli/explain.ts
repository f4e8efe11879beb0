// What --explain prints: the readings that were weighed, and why each column has its role.
import { optionName } from "../shop/options";
import { ONE_COLUMN_ROLES } from "../table/mapping/format";
import type { ColumnSummary, Layout } from "../table/outcome";
import { aligned, printable } from "./terminal";

export function explanation(layout: Layout): string {
  const signed = (number: number): string => (number > 0 ? `+${number}` : String(number));
  const readings = layout.weighed.flatMap(({ reading, score, signs }) => [
    `${printable(reading)}: ${signed(score)}`,
    ...aligned(
      signs.map(({ sign, weight }) => [`  ${sign}`, signed(weight)]),
      1,
    ),
  ]);
  const columns = layout.columns.map((column) => [column.key, roleOf(column, layout), column.reason]);
  return [
    `How ${layout.address} can be read, the likeliest first:`,
    ...readings,
    "",
    ...aligned([[layout.jobsIn === "rows" ? "Column" : "Row", "Role", "Why"], ...columns], 3),
    "",
  ].join("\n");
}

/** Most roles are named as the option that gives them. */
function roleOf({ role }: ColumnSummary, { shape }: Layout): string {
  if (role === "machine") return shape === "jobs" ? "machine" : "time";
  const option = ONE_COLUMN_ROLES.find((own) => own === role);
  return option ? optionName(option) : role === "ignore" ? "left out" : role;
}
