// Which sign marks the decimals of numbers that are stored as text.
import { askFor, type Findings, placeOf, quote } from "../findings";
import { amountsOf, typical } from "../cells/patterns";
import type { Value } from "../cells/values";

/** 1,234 is settled by the option, by the other numbers' decimal signs, or by their size. */
export function decimalReader(columns: Value[][], findings: Findings): (value: Value) => number {
  const signs = new Set<string>();
  const unclear: Value[] = [];
  const clear: number[] = [];
  for (const values of columns) {
    const doubted = values.some(({ withComma }) => withComma !== undefined);
    for (const value of values) {
      if (value.decimal) signs.add(value.decimal);
      if (value.withComma !== undefined) unclear.push(value);
      else if (doubted && value.kind === "number") clear.push(value.amount);
    }
  }
  let decimal: string = findings.options.decimal;
  if (decimal === "auto" && unclear.length > 0) {
    const [first] = unclear;
    const usual = typical(
      clear.length > 0
        ? clear
        : columns.flatMap((values) => amountsOf(values.filter(({ withComma }) => withComma === undefined))),
    );
    const mark = first.text.includes(",") ? "comma" : "point";
    const oneMark = unclear.every(({ text }) => text.includes(",") === (mark === "comma"));
    const thousands = mark === "comma" ? "point" : "comma";
    const likeDecimals =
      mark === "point" && unclear.some(({ text }) => !/\.\d\d0/.test(text)) && !(usual >= 20);
    const guess =
      signs.size === 1
        ? [...signs][0]
        : signs.size > 1 || !oneMark
          ? undefined
          : usual >= 200
            ? thousands
            : likeDecimals
              ? "point"
              : undefined;
    const cell = `${quote(first.text)} in ${placeOf(first)}`;
    if (guess) {
      decimal = guess;
      if (signs.size === 0 || guess === thousands)
        findings.notes.push(
          `${cell} was read as ${guess === "comma" ? first.withComma : first.amount}, to match the other numbers.`,
        );
    } else {
      askFor(
        findings,
        { cause: `${cell} can be read in two ways.`, question: "Which is it?", option: "decimal" },
        [
          [describe(first.amount), "point"],
          [describe(first.withComma!), "comma"],
        ],
      );
    }
  }
  return (value) => (decimal === "comma" ? (value.withComma ?? value.amount) : value.amount);
}

function describe(amount: number): string {
  return Math.abs(amount) >= 1000
    ? `${amount}: the sign parts thousands`
    : `${amount}: the sign marks decimals`;
}
