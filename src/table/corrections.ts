import type { Options } from "../shop/options";
import type { ColumnSummary, Role } from "./outcome";

export const ONE_COLUMN_ROLES = [
  "names",
  "due",
  "release",
  "importance",
  "quantity",
  "position",
  "family",
] as const;

/** The options that make `column` play `role`, and no longer the role that it had. */
export function withRole(
  options: Options,
  column: Pick<ColumnSummary, "key" | "header">,
  role: Role,
): Options {
  const names = [column.key, column.header].map((name) => name.trim().toLowerCase());
  const isOther = (name: string): boolean => !names.includes(name.trim().toLowerCase());
  const changed = {
    ...options,
    machines: options.machines.filter(isOther),
    ignore: options.ignore.filter(isOther),
  };
  for (const option of ONE_COLUMN_ROLES) {
    const name = changed[option];
    if (name !== undefined && !isOther(name)) delete changed[option];
  }
  if (role === "machine") changed.machines.push(column.key);
  else if (role === "ignore") changed.ignore.push(column.key);
  else changed[role] = column.key;
  return changed;
}

/** The options that put the jobs in rows or in columns. What was said about single columns no longer holds. */
export function withJobsIn(options: Options, jobsIn: "rows" | "columns"): Options {
  const changed = { ...options, jobsIn, machines: [], jobs: [], ignore: [] };
  for (const option of ONE_COLUMN_ROLES) delete changed[option];
  return changed;
}
