import type { Sequence } from "../../model";

/** A rule that turns an order of jobs into a plan. */
export interface Decoder {
  /** The plan's cost. Where the rule can tell early that it will be above `limit`, it returns Infinity. */
  cost: (order: Int32Array, from: number, to: number, limit: number) => number;
  /** The order that was priced last is the one that the next ones differ from, at the places `from` to `to`. */
  keep: () => void;
  /** By job, for the order that was priced last. */
  finishes: Float64Array;
  sequence: (order: Int32Array) => Sequence;
  work: () => number;
}
