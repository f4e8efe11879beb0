import type { Steps } from "../../../runtime/task";

/** The partial orders that could make up one set of jobs: each is a parent's state followed by one job. */
export interface Candidates {
  capacity: number;
  /** Where each parent's state begins in the rows. */
  parents: Int32Array;
  jobs: Int32Array;
  /** The jobs that may follow, as bits. None: the candidate cannot lead to a better order. */
  next: Int32Array;
  /** No order that begins with the candidate has a smaller value. */
  bounds: Float64Array;
  /** A candidate dominates another when none of its keys is larger. */
  keys: Float64Array;
}

export type Rows = Int32Array | Float64Array;

/** What the level-by-level search needs to know about a goal and its conditions. */
export interface Rules {
  /** The state before any job. Every state has this length. */
  start: number[];
  /** Memory for the search's levels. */
  rows: Rows;
  /** By candidate, filled by `judge`. */
  states: Rows;
  /** Fills in the candidates, which all leave the jobs in `remaining`. Returns how many keys each has. */
  judge: (count: number, remaining: number[]) => number;
  /** The work of judging one candidate against one remaining job. */
  work: number;
  /** Called before each level. It may turn to a better bound, once the search has grown enough to repay that. */
  sharpen?: (workDone: number) => Steps;
  /** Job dominance, where it holds: those of the jobs in `next` that still need to follow the state at `at`. */
  narrow?: (at: number, remaining: number[], next: number) => number;
}
