// Which column holds the families that the tables of changeovers go by.
import { foldText } from "../../../shop/fold-text";
import { type ChangeoverTable, familiesIn } from "../../cells/changeover-tables";
import { count } from "../../cells/patterns";
import { isGiven } from "../../cells/values";
import type { Field } from "./fields";

/** The column whose cells are the tables' labels. That can be the jobs' own names. */
export function findFamilies<Some extends Pick<Field, "values" | "role" | "chosen" | "strip" | "index">>(
  fields: Some[],
  tables: ChangeoverTable[],
): Some | undefined {
  const known = new Set(tables.flatMap((table) => [...familiesIn(table)]));
  const share = ({ values }: Some): number =>
    count(values, ({ text }) => known.has(foldText(text))) / count(values, isGiven);
  const named = fields.find(({ role }) => role === "family");
  if (named?.chosen || (named && share(named) > 0)) return named;
  const others = fields.filter(
    (field) => field.role === "names" || (field.role === "ignore" && !field.chosen && !field.strip.hidden),
  );
  return (
    others
      .filter((field) => share(field) * 2 > 1)
      .sort((a, b) => share(b) - share(a) || b.index - a.index)[0] ?? named
  );
}
