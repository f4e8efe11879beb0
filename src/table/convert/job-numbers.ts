// The columns that say how much each job matters, how many pieces it has and where it must go.
import type { Scale } from "./amounts";
import type { Series } from "../columns/fields";
import { blame, capital, type Findings, quote } from "../findings";
import { addressOf, isGiven, type Value } from "../cells/values";

/** Null for an empty cell, and for a fault. */
function readNumbers({ values }: Series, what: string, scale: Scale, findings: Findings): (number | null)[] {
  return values.map((value) => {
    if (!isGiven(value)) return null;
    const plain =
      (value.kind === "number" && !value.unit) || (value.kind === "measure" && !Number.isNaN(value.amount));
    if (plain && value.amount >= 0) return scale.number(value);
    blame(findings, value, `is not ${what}: it holds ${quote(value.text)}. Enter a number of 0 or more.`);
    return null;
  });
}

export function readQuantities(series: Series, scale: Scale, findings: Findings): number[] {
  for (const value of series.values)
    if (!isGiven(value)) blame(findings, value, "has no quantity. Enter the number of pieces.");
  findings.notes.push(`The times were multiplied by ${series.title}.`);
  return readNumbers(series, "a quantity", scale, findings).map((quantity) => quantity ?? 1);
}

export function readImportance(series: Series, scale: Scale, findings: Findings): number[] {
  const numbers = readNumbers(series, "an importance", scale, findings);
  const given = numbers.filter((number) => number !== null);
  const title = capital(series.title);
  const blanks = given.length < numbers.length;
  if (findings.options.mostImportant === "highest") {
    findings.notes.push(
      `${title} multiplies each job's waiting or lateness${blanks ? "; an empty cell counts as 1" : ""}.`,
    );
    return numbers.map((number) => number ?? 1);
  }
  // Ranks 1, 2, 3 count 3, 2 and 1 times; an empty cell is one rank below the last.
  const last = Math.max(...given) + (blanks ? 1 : 0);
  const first = Math.min(...given);
  if (given.length > 0)
    findings.notes.push(
      `${title} ranks the jobs: ${first} counts ${last - first + 1} times, down to once for ${blanks ? "an empty cell" : last}.`,
    );
  return numbers.map((number) => (number === null ? 1 : last - number + 1));
}

/** Counted from 0. */
export function readPositions(series: Series, findings: Findings): (number | null)[] {
  const { values } = series;
  const taken = new Map<number, Value>();
  const blamed = new Set<Value>();
  const positions = values.map((value) => {
    if (!isGiven(value) || value.amount === 0) return null;
    const place = /^last$/i.test(value.text)
      ? values.length
      : /^first$/i.test(value.text)
        ? 1
        : value.kind === "number"
          ? value.amount
          : NaN;
    const other = taken.get(place);
    if (!Number.isInteger(place) || place < 1 || place > values.length) {
      blame(
        findings,
        value,
        `is not a position: it holds ${quote(value.text)}. Enter a whole number from 1 to ${values.length}, or leave it empty.`,
      );
    } else if (other) {
      const clash = (cell: Value): string =>
        `and ${addressOf(cell)} both fix a job at position ${place}. Change or clear one of them.`;
      if (!blamed.has(other)) blame(findings, other, clash(value));
      blamed.add(other);
      blame(findings, value, clash(other));
    } else taken.set(place, value);
    return place - 1;
  });
  const jobs = taken.size === values.length ? "every job" : taken.size === 1 ? "1 job" : `${taken.size} jobs`;
  findings.notes.push(`${capital(series.title)} fixes the place of ${jobs} in the order.`);
  return positions;
}
