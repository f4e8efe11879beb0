import type { Shop } from "../shop/problem";
import type { Best } from "./best";

/**
 * A search that can be paused. It yields the work done since it last did, counted from its own steps and never
 * from a clock, so that a given effort ends at the same point everywhere.
 */
export type Steps<Result = void> = Generator<number, Result, void>;

/** Work is counted in steps of an inner loop, roughly. A modest core does this many in a second. */
export const SECOND = 4e8;

/** A search pauses about this often. */
export const PAUSE = 1e6;

/** What every search is given. */
export interface Task {
  shop: Shop;
  best: Best;
  /** The work that this search can still expect. */
  workLeft: () => number;
  /** The memory that it may use. */
  bytes: number;
  vectors: boolean;
  /** Differs between workers, so that they do not repeat each other. */
  seed: number;
}
