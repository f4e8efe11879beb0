import { isWorkshop, type Line, type Order } from "../../src/shop/problem";
import type { Timetable } from "../../src/shop/solution";
import type { Table } from "../tables";

/** A `Timetable` as JSON can hold it. */
export type Lists = Record<keyof Timetable, number[]>;

export interface Outcome {
  /** A line's plan is an order, and a workshop's a timetable. A recorded result gives only its `value`. */
  order?: Order;
  timetable?: Lists;
  /** What the solver says its plan is worth. It must agree with the checker. */
  value?: number;
  lowerBound?: number;
  seconds?: number;
  peakMegabytes?: number;
  /** Seconds until the first plan, and from Stop or the time limit to the answer. */
  firstPlan?: number;
  overrun?: number;
}

export interface Solver {
  name: string;
  /** Null where it has nothing to say about this table. */
  solve: (table: Table) => Promise<Outcome | null>;
}

/** A solver that has nothing to say about workshops. */
export function forLines(name: string, solve: (shop: Line) => Outcome | Promise<Outcome>): Solver {
  return { name, solve: async ({ shop }) => (isWorkshop(shop) ? null : solve(shop)) };
}
