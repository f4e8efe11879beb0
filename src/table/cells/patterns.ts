// What a run of numbers looks like, whatever its label says.
import { largest } from "../../shop/numbers";
import { isTime, type Value } from "./values";

/** An order's or a part's number has at least so many digits. */
export const CODE_DIGITS = 4;
/** Long times are round: an oven runs for 1440 minutes, not for 1437. */
const ROUND = { halfHours: 30, fifties: 50, fives: 5 };
/** Codes are this many times the usual time: any, those of one length, and those that also lie close together. */
const CODES_OVER_TIMES = { any: 50, oneLength: 15, close: 4 };
/** Close codes differ by this share at most, and this share of codes are different. */
const CLOSE = 1 / 8;
const DIFFERENT = 0.8;
/** Shorter numbers must be at least so many to pass for codes. */
const FEWEST_SHORT_CODES = 4;
const ROUNDING_ERROR = 1e-9;

export function count<Item>(items: Item[], test: (item: Item) => boolean): number {
  let found = 0;
  for (const item of items) if (test(item)) found++;
  return found;
}

/** Whether more than half of the items pass the test. */
export function most<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return count(items, test) * 2 > items.length;
}

/** The whole numbers from `first` to `last`. */
export function span(first: number, last: number): number[] {
  const numbers = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

export function distinct(values: Value[]): number {
  return new Set(values.map(({ text }) => text)).size;
}

export function amountsOf(values: Value[]): number[] {
  return values.filter(isTime).map(({ amount }) => amount);
}

/** The median of the positive numbers, or NaN. */
export function typical(amounts: number[]): number {
  const sorted = Float64Array.from(amounts.filter((amount) => amount > 0)).sort();
  return sorted[sorted.length >> 1] ?? NaN;
}

/** Whole numbers with no unit, no two the same. */
export function couldBeIds(values: Value[]): boolean {
  return values.length > 0 && values.every(isPlainWhole) && distinct(values) === values.length;
}

export function ascends(values: Value[]): boolean {
  return values.every(({ amount }, i) => i === 0 || amount > values[i - 1].amount);
}

/** 1, 2, 3, … or 101, 102, 103, … */
export function countsUp(values: Value[]): boolean {
  return couldBeIds(values) && values.every(({ amount }, i) => amount === values[0].amount + i);
}

/** 1, 2, 3, …, or from 0 as programs count. */
export function isSerial(values: Value[]): boolean {
  return countsUp(values) && values[0].amount <= 1;
}

/** The numbers from 1 up, in any order. */
export function isRanking(values: Value[]): boolean {
  return couldBeIds(values) && values.every(({ amount }) => amount >= 1 && amount <= values.length);
}

/** 1 to n, or 0 to n − 1, in any order. */
export function isPermutation(numbers: number[]): boolean {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[0] === 0 || sorted[0] === 1) && sorted.every((number, i) => number === sorted[0] + i);
}

/** The indexes of equal keys, in the order in which each first comes. */
export function groupBy<Key>(keys: Key[]): number[][] {
  const groups = new Map<Key, number[]>();
  keys.forEach((key, index) => groups.get(key)?.push(index) ?? groups.set(key, [index]));
  return [...groups.values()];
}

/** Order or part numbers: padded with zeros, or long, of one length, and far from `usual`, the other numbers' size. */
export function looksLikeCodes(values: Value[], usual: number): boolean {
  const plain = values.every(({ kind, text }) => kind === "number" && /^\d+$/.test(text));
  if (values.length === 0 || !plain) return false;
  const { length } = values[0].text;
  const oneLength = values.every(({ text }) => text.length === length);
  if (oneLength && length > 2 && values.some(({ text }) => text.startsWith("0"))) return true;

  const amounts = amountsOf(values);
  const least = amounts.reduce((a, b) => Math.min(a, b));
  const round = amounts.every((amount) => amount % ROUND.halfHours === 0 || amount % ROUND.fifties === 0);
  const alike = oneLength && values.length > 1 && distinct(values) >= DIFFERENT * values.length;
  const long = String(least).length >= CODE_DIGITS;
  const nearlyLong = length === CODE_DIGITS - 1 && values.length >= FEWEST_SHORT_CODES && !areRound(values);
  const times = least / usual;
  return (
    !round &&
    ((long && times > CODES_OVER_TIMES[alike ? "oneLength" : "any"]) ||
      (alike &&
        (long || nearlyLong) &&
        largest(amounts) - least <= CLOSE * least &&
        times > CODES_OVER_TIMES.close))
  );
}

export function areRound(values: Value[]): boolean {
  return values.every(({ amount }) => amount % ROUND.fives === 0);
}

/** A whole number with no unit. */
export function isPlainWhole({ kind, amount, unit }: Value): boolean {
  return kind === "number" && !unit && Number.isInteger(amount) && amount >= 0;
}

export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= ROUNDING_ERROR * Math.min(Math.abs(a), Math.abs(b));
}

/** 10, 20, 30, or 12, 13, 14. */
export function risesEvenly(values: Value[]): boolean {
  const step = values[1]?.amount - values[0].amount;
  return (
    step > 0 &&
    values.every((value, i) => isPlainWhole(value) && value.amount === values[0].amount + i * step)
  );
}
