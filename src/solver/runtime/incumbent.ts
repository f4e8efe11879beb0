import type { Decisions } from "../../shop/solution";

/** The best plan and bound known so far. Every search reads it and adds to it, and workers pass it to each other. */
export interface Incumbent extends Decisions {
  value: number;
  /** Of two plans with the same value, the one with less of this is better. */
  tieBreak: number;
  lowerBound: number;
  /** No plan of this value has a smaller `tieBreak`. */
  tiesSettled: boolean;
}

export function isBetter(a: Pick<Incumbent, "value" | "tieBreak">, b: Incumbent): boolean {
  return a.value < b.value || (a.value === b.value && a.tieBreak < b.tieBreak);
}

export function isProven(best: Incumbent): boolean {
  return best.lowerBound >= best.value;
}

export function merge(best: Incumbent, other: Incumbent): void {
  if (isBetter(other, best))
    Object.assign(best, decisionsOf(other), { value: other.value, tieBreak: other.tieBreak });
  raiseBound(best, other.lowerBound);
  best.tiesSettled ||= other.tiesSettled;
}

export function decisionsOf({ order, timetable }: Decisions): Decisions {
  return timetable ? { order, timetable } : { order };
}

export function raiseBound(best: Incumbent, bound: number): void {
  if (bound > best.lowerBound) best.lowerBound = bound;
}
