// The columns that say how much each job matters, how many pieces it has and where it must go.
import { count } from "../../cells/patterns";
import { isGiven, isWord, saysSomething, type Value } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import { FIRST_OR_LAST } from "../../words/marks";
import { NORMAL_PRIORITY, priorityNamed } from "../../words/progress";
import type { Series } from "../columns";
import type { Scale } from "./amounts";

/** Null for an empty cell, and for a fault. */
export function readNumbers(
  { values }: Series,
  of: "quantity" | "importance",
  scale: Scale,
  findings: Findings,
): (number | null)[] {
  return values.map((value) => {
    if (!isGiven(value)) return null;
    const plain =
      (value.kind === "number" && !value.unit) || (value.kind === "measure" && !Number.isNaN(value.amount));
    if (plain && value.amount >= 0) return scale.number(value);
    tell(findings, "not-a-number", { text: value.text, of }, [value]);
    return null;
  });
}

export function readQuantities(series: Series, scale: Scale, findings: Findings): number[] {
  for (const value of series.values) if (!isGiven(value)) tell(findings, "no-quantity", {}, [value]);

  return readNumbers(series, "quantity", scale, findings).map((quantity) => quantity ?? 1);
}

export function readImportance(series: Series, scale: Scale, findings: Findings): number[] {
  if (holdsPriorities(series)) return readPriorities(series, findings);
  const numbers = readNumbers(series, "importance", scale, findings);
  const given = numbers.filter((number) => number !== null);
  const { title } = series;
  const blanks = given.length < numbers.length;
  if (findings.options.mostImportant === "highest") {
    tell(findings, "importance-multiplies", { title, blanks });
    return numbers.map((number) => number ?? 1);
  }
  // Ranks 1, 2, 3 count 3, 2 and 1 times; an empty cell is one rank below the last.
  const last = Math.max(...given) + (blanks ? 1 : 0);
  const first = Math.min(...given);
  if (given.length > 0) tell(findings, "importance-ranks", { title, first, last, blanks });
  return numbers.map((number) => (number === null ? 1 : last - number + 1));
}

/** Words say by themselves which end is the important one. */
function readPriorities({ values, title }: Series, findings: Findings): number[] {
  const levels = new Map<number, string>();
  const weights = values.map((value) => {
    const weight = saysSomething(value) ? priorityNamed(value.text) : NORMAL_PRIORITY;
    if (weight === undefined) tell(findings, "not-a-priority", { text: value.text }, [value]);
    else if (!levels.get(weight)) levels.set(weight, saysSomething(value) ? value.text : "");
    return weight ?? NORMAL_PRIORITY;
  });
  const ranked = [...levels].sort(([a], [b]) => b - a);
  tell(findings, "priorities-ranked", { title, levels: ranked.map(([weight, word]) => [word, weight]) });
  return weights;
}

/** Counted from 0. */
export function readPositions(series: Series, findings: Findings): (number | null)[] {
  const { values } = series;
  const taken = new Map<number, Value>();
  const blamed = new Set<Value>();
  const positions = values.map((value) => {
    if (!isGiven(value) || value.amount === 0) return null;
    const word = FIRST_OR_LAST.exec(value.text);
    const place = word ? (word[1] ? 1 : values.length) : value.kind === "number" ? value.amount : NaN;
    const other = taken.get(place);
    if (!Number.isInteger(place) || place < 1 || place > values.length) {
      tell(findings, "not-a-position", { text: value.text, jobs: values.length }, [value]);
    } else if (other) {
      if (!blamed.has(other)) tell(findings, "same-position", { place }, [other, value]);
      blamed.add(other);
      tell(findings, "same-position", { place }, [value, other]);
    } else taken.set(place, value);
    return place - 1;
  });
  tell(findings, "positions-fixed", { title: series.title, fixed: taken.size, jobs: values.length });
  return positions;
}

export function isQuantity({ kind, amount }: Value): boolean {
  return (kind === "number" || kind === "measure") && amount > 0;
}

/** Whether most of the cells are words such as rush, high and low. */
export function holdsPriorities({ values }: { values: Value[] }): boolean {
  const ranked = count(values, (value) => isWord(value) && priorityNamed(value.text) !== undefined);
  return ranked * 2 > count(values, saysSomething);
}
