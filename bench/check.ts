import { isWorkshop, type Shop } from "../src/shop/problem";
import * as lines from "../test/checker";
import * as workshops from "../test/workshop-checker";
import type { Outcome } from "./solvers/solver";
import type { Table } from "./tables";

/** No solver's own figure is believed: the independent checkers work out every plan again. Throws at a fault. */
export function checkedValue({ shop, reference }: Table, outcome: Outcome): number {
  const value = valueOf(shop, outcome);
  if (value !== (outcome.value ?? value))
    throw new Error(`it claims ${outcome.value}, but the plan gives ${value}`);
  const known = Math.min(value, reference ?? value);
  if ((outcome.lowerBound ?? 0) > known)
    throw new Error(`its bound ${outcome.lowerBound} is above a known plan's ${known}`);
  return value;
}

function valueOf(shop: Shop, { order, timetable, value }: Outcome): number {
  if (isWorkshop(shop)) {
    if (!timetable) throw new Error("it gave no timetable");
    const { machine, copy, start } = timetable;
    const typed = {
      machine: Int32Array.from(machine),
      copy: Int32Array.from(copy),
      start: Float64Array.from(start),
    };
    return workshops.valuesOf(shop, typed)[shop.goal];
  }
  if (!order) return value!;
  if (!lines.isAllowed(shop, order)) throw new Error("not an order of these jobs");
  return lines.valuesOf(shop, order)[shop.goal];
}
