// The options that say what the planner corrected in a reading.
import type { Options } from "../shop/options";
import { CHOICE_SIGN, choiceEntry } from "./cells/keys";
import { ONE_COLUMN_ROLES } from "./mapping/format";
import type { ColumnSummary } from "./outcome";

type Named = Pick<ColumnSummary, "key" | "header">;

/** The options that make `column` play `role`, and no longer the role that it had. A choice stands in for `before`. */
export function optionsWithRole(
  options: Options,
  column: Named,
  role: ColumnSummary["role"],
  before?: Named,
): Options {
  const names = [column.key, column.header].map((name) => name.trim().toLowerCase());
  const isOther = (name: string): boolean => !names.includes(name.trim().toLowerCase());
  const changed = {
    ...options,
    machines: options.machines.filter(isOther),
    ignore: options.ignore.filter(isOther),
    choices: options.choices.flatMap((entry) => {
      const members = entry.split(CHOICE_SIGN);
      // A machine stays the first of its choices.
      const rest = members.filter((name, i) => isOther(name) || (i === 0 && role === "machine"));
      return rest.length === members.length ? [entry] : rest.length > 1 ? [choiceEntry(rest)] : [];
    }),
  };
  for (const option of ONE_COLUMN_ROLES) {
    const name = changed[option];
    if (name !== undefined && !isOther(name)) delete changed[option];
  }
  const own = ONE_COLUMN_ROLES.find((option) => option === role);
  if (own) changed[own] = column.key;
  else if (role === "choice" && before) changed.choices.push(choiceEntry([before.key, column.key]));
  else if (role === "machine" || role === "choice") changed.machines.push(column.key);
  else changed.ignore.push(column.key);
  return changed;
}

/** The options for another layout of the whole table. What was said about single columns no longer holds. */
export function withLayout(options: Options, layout: Partial<Pick<Options, "jobsIn" | "layout">>): Options {
  const changed = { ...options, ...layout, machines: [], jobs: [], ignore: [], choices: [] };
  for (const option of ONE_COLUMN_ROLES) delete changed[option];
  return changed;
}
