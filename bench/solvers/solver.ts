import type { Order } from "../../src/shop/problem";
import type { Table } from "../tables";

export interface Outcome {
  /** Absent for a recorded result, which then gives only its `value`. */
  order?: Order;
  /** What the solver says its order is worth. It must agree with the checker. */
  value?: number;
  lowerBound?: number;
  seconds?: number;
  peakMegabytes?: number;
  /** Seconds until the first order, and from Stop or the time limit to the answer. */
  firstOrder?: number;
  overrun?: number;
}

export interface Solver {
  name: string;
  /** Null where it has nothing to say about this table. */
  solve: (table: Table) => Promise<Outcome | null>;
}
