// What a run of numbers looks like, whatever its label says.
import { isTime, type Value } from "./values";

export function count<Item>(items: Item[], test: (item: Item) => boolean): number {
  let found = 0;
  for (const item of items) if (test(item)) found++;
  return found;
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
  const plain = values.every(
    ({ kind, amount, unit }) => kind === "number" && !unit && Number.isInteger(amount) && amount >= 0,
  );
  return values.length > 0 && plain && distinct(values) === values.length;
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
  const most = amounts.reduce((a, b) => Math.max(a, b));
  // Long times are round: an oven runs for 1440 minutes, not for 1437.
  if (amounts.every((amount) => amount % 30 === 0 || amount % 50 === 0)) return false;
  if (least >= 1000 && least > 50 * usual) return true;
  if (distinct(values) * 5 < values.length * 4 || !oneLength || values.length < 2) return false;
  const close = most - least <= least / 8;
  return (
    (length >= 4 && (least > 15 * usual || (close && least > 4 * usual))) ||
    (length === 3 &&
      close &&
      values.length > 3 &&
      least > 4 * usual &&
      amounts.some((amount) => amount % 5 > 0))
  );
}

export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.min(Math.abs(a), Math.abs(b));
}
