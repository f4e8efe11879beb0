// Turns times into whole ticks, so that no sum or comparison depends on rounding.
import { addsExactly } from "../../../shop/horizon";
import { isWorkshop, type Shop } from "../../../shop/problem";
import { everyTimeOff, scaled } from "../../../shop/scaled";
import { type Findings, tell } from "../../findings";

/** Excel keeps 15 digits; a difference of two dates keeps fewer. */
const NOISE = 1e-13;
const COARSE_NOISE = 1e-9;
const MOST_DECIMALS = 9;
const LARGEST_SCALE = 1e12;
/** What times that have no exact scale are rounded to, if their sums allow. */
const ROUNDED_SCALE = 1e6;
const IMPORTANCE_SCALE = 1e4;
const BASE = 10;
/** Beyond this, noise hides whether a number is whole. */
const LARGEST_EXACT = 1e11;
const LARGEST_NOISE = 1e-4;
/** A fraction counts up to this denominator, within this share of a small value, and if chance seldom comes so near. */
const LARGEST_DENOMINATOR = 1e7;
const SMALL_VALUE_NOISE = 1e-7;
const CHANCE = 1e-3;

export interface Ticked {
  shop: Shop;
  ticksPerUnit: number;
  importanceScale: number;
}

/** `shop` has its times in units, and its importance as given. */
export function inTicks(shop: Shop, findings: Findings): Ticked | undefined {
  const times = isWorkshop(shop)
    ? shop.routes.map((route) => route.flat().map(({ time }) => time))
    : shop.times;
  const { due = [], release = [], freeFrom = [], importance = [], changeovers } = shop;
  const pauses = everyTimeOff(shop).map(({ pauses, repeat }) => [
    ...pauses.flatMap(({ from, to }) => [from, to]),
    ...(repeat ? [repeat.from, repeat.from + repeat.every] : []),
  ]);
  const exact = smallestScale([
    ...times,
    due,
    release,
    freeFrom,
    ...[...new Set(changeovers?.times)].flat(),
    ...pauses,
  ]);
  const exactImportance = smallestScale([importance]);
  const importanceScale = Math.min(exactImportance, IMPORTANCE_SCALE);
  if (importanceScale !== exactImportance) tell(findings, "importance-rounded", {});

  const scales = exact <= LARGEST_SCALE ? [exact] : [];
  for (let scale = ROUNDED_SCALE; scale >= 1; scale /= BASE) if (scale < exact) scales.push(scale);
  for (const ticksPerUnit of scales) {
    const ticked = scaled(shop, ticksPerUnit, importanceScale);
    if (!addsExactly(ticked)) continue;
    if (ticksPerUnit !== exact) tell(findings, "times-rounded", { decimals: Math.log10(ticksPerUnit) });
    return { shop: ticked, ticksPerUnit, importanceScale };
  }
  return undefined;
}

/** The least number that makes every value whole, or Infinity. */
function smallestScale(rows: (number | null)[][]): number {
  let scale = 1;
  for (const row of rows) {
    for (const value of row) {
      if (!value || Number.isInteger(value) || (scale < ROUNDED_SCALE && isWhole(Math.abs(value) * scale)))
        continue;
      const denominator = denominatorOf(Math.abs(value));
      if (denominator === Infinity) return Infinity;
      scale *= denominator / greatestDivisor(scale, denominator);
      if (scale > LARGEST_SCALE) return Infinity;
    }
  }
  return scale;
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= Math.min(value * NOISE, LARGEST_NOISE);
}

function denominatorOf(value: number): number {
  for (let power = 1; power <= BASE ** MOST_DECIMALS && value * power < LARGEST_EXACT; power *= BASE) {
    if (isWhole(value * power)) return power / greatestDivisor(power, Math.round(value * power));
  }
  // Continued fractions. Any number is near some fraction: it counts only if far nearer than chance would bring it.
  let [rest, denominator, before] = [value, 1, 0];
  while (denominator <= LARGEST_DENOMINATOR) {
    const error = Math.abs(value - Math.round(value * denominator) / denominator);
    if (
      error <= value * SMALL_VALUE_NOISE &&
      error <= Math.max(1, value) * COARSE_NOISE &&
      error * denominator ** 2 < CHANCE
    )
      return denominator;
    rest = 1 / (rest - Math.floor(rest));
    [denominator, before] = [Math.floor(rest) * denominator + before, denominator];
  }
  return Infinity;
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}
