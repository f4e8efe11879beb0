import { fold } from "../../shop/fold";
import type { Unit } from "../../shop/problem";
import type { Field } from "./fields";
import { isFilled, type Value } from "../cells/values";
import { unitNamed } from "../words/vocabulary";

/** A column of "min" and "h" gives the unit of the numbers to its left, or of all if it comes first. */
export function applyUnitColumns(fields: Field[]): void {
  const unitIn = (value: Value): Unit | undefined =>
    value.kind === "text" ? unitNamed(fold(value.text).replace(/\.$/, "")) : undefined;
  const columns = fields.filter(({ values, role, chosen, header }) => {
    if (role !== "ignore" || chosen || !values.every((value) => !isFilled(value) || unitIn(value)))
      return false;
    // S, D and H can be sizes or grades.
    return values.some(
      ({ text }) => /\p{Ll}|../u.test(text) || (text !== "" && /^(unit|uom|einheit)/i.test(header)),
    );
  });
  for (const field of fields.filter(({ role }) => role === "machine")) {
    const units = columns.find(({ index }) => index > field.index) ?? columns.at(-1);
    if (!units) return;
    field.values = field.values.map((value, i) =>
      value.kind === "number" && !value.unit ? { ...value, unit: unitIn(units.values[i]) } : value,
    );
    units.reason = "read as the times' unit";
  }
}
