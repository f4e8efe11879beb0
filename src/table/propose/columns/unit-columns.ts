// A column of "min" and "h" gives the unit of the numbers to its left, or of all if it comes first.
import { unitIn, withRoleOf } from "../../apply/columns";
import { isFilled, type Value } from "../../cells/values";
import { isSetup, readLabel } from "../../words/labels";
import { type Field, type Judge, leftOut } from "./fields";

const UNITS_HEADER = /\b(unit|uom)|einheit/i;

export function* byUnits(fields: Field[]): ReturnType<Judge> {
  for (const field of withRoleOf(fields, "ignore")) {
    const { values, header } = field;
    // S, D and H can be sizes or grades.
    const isPlain = ({ text }: Value): boolean =>
      /\p{Ll}|../u.test(text) || (text !== "" && UNITS_HEADER.test(header));
    if (values.every((value) => !isFilled(value) || unitIn(value)) && values.some(isPlain))
      yield [field, leftOut("units")];
  }
}

/** Units that differ by row, as "min" beside "shift" or "s/pc" beside "pcs/h". "Day" and "S" are more often names. */
export function mixesUnits({ values, header }: Field): boolean {
  return values.some(({ text }) => {
    const { unit, words } = readLabel(`(${text})`);
    return text === "H"
      ? UNITS_HEADER.test(header)
      : unit && unit !== "days" && text.length > 1 && words.length === 0;
  });
}

/** The column of units that holds for a column of times. */
export function unitsFor(field: Field, fields: Field[]): Field | undefined {
  const all = fields.filter(({ reason }) => reason === "units");
  // "Set-up unit" is for the set-up, wherever it stands.
  const own = all.filter((units) => isSetup(units) === isSetup(field));
  const columns = all.some(isSetup) && own.length > 0 ? own : all;
  return columns.find(({ index }) => index > field.index) ?? columns.at(-1);
}
