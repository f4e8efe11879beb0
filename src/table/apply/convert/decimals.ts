// Which sign marks the decimals of numbers that are stored as text.
import type { Value } from "../../cells/values";
import { about, answer, type Findings, offer, tell } from "../../findings";

/** 1,234 is settled by the mapping, or by the other numbers' decimal signs. */
export function decimalReader(columns: Value[][], findings: Findings): (value: Value) => number {
  const { signs, unclear } = decimalSigns(columns);
  const [first] = unclear;
  let { decimal } = findings.options;
  if (decimal === "auto" && first) {
    const { text, amount, withComma } = first;
    if (signs.size === 1) {
      [decimal] = signs;
      const partsThousands = text.includes(",") !== (decimal === "comma");
      if (partsThousands)
        tell(findings, "guessed-decimal", { text, amount: decimal === "comma" ? withComma! : amount }, [
          first,
        ]);
    } else
      offer(findings, about("unclear-decimal", { text }, [first]), "decimal", [
        answer("this-number", { amount }, { decimal: "point" }),
        answer("this-number", { amount: withComma! }, { decimal: "comma" }),
      ]);
  }
  return (value) => (decimal === "comma" ? (value.withComma ?? value.amount) : value.amount);
}

/** The signs that some numbers prove, and the numbers that can be read with either. */
export function decimalSigns(columns: Value[][]): { signs: Set<"point" | "comma">; unclear: Value[] } {
  const signs = new Set<"point" | "comma">();
  const unclear: Value[] = [];
  for (const values of columns) {
    for (const value of values) {
      if (value.decimal) signs.add(value.decimal);
      if (value.withComma !== undefined) unclear.push(value);
    }
  }
  return { signs, unclear };
}
