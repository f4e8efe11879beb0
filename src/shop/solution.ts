import type { Order, Shop } from "./problem";

/** What has been decided. `planOf` works out everything else. */
export interface Decisions {
  /** On a line, the order of every machine. In a workshop, the jobs by their first start, or else a priority. */
  order: Order;
  /** Only in a workshop. Without it, `order` is a priority. */
  timetable?: Timetable;
}

/** Where and when each step starts: the first job's steps in the order of its route, then the second's, and so on. */
export interface Timetable {
  machine: Int32Array;
  /** From 0, and always 0 on a machine whose count is `any`. */
  copy: Int32Array;
  start: Float64Array;
}

export interface Solution extends Decisions {
  /** The goal's value, in ticks (times importance, where that applies). */
  value: number;
  /** No plan has a smaller value. */
  lowerBound: number;
  /** `optimal` exactly when `lowerBound` equals `value` and any quote is proven. Never with a forbidden changeover. */
  status: "optimal" | "best-found";
  /** How long the solve has run. */
  seconds: number;
  /** Its workers failed, so it ended before its limit, with neither a proof nor a Stop. */
  brokeOff?: true;
  /** It is proven that every plan has a forbidden changeover. */
  unavoidable?: true;
  /**
   * For a shop with a quote. `proven`: the plan without the job is optimal, and no plan finishes the job earlier
   * without harm. `harms`: every plan that was found harms another job.
   */
  quote?: { proven: boolean; harms: boolean };
}

/** The only source of a status, so that nothing but a bound that meets the value can make it `optimal`. */
export function judged(value: number, lowerBound: number): Pick<Solution, "value" | "lowerBound" | "status"> {
  return { value, lowerBound, status: lowerBound === value ? "optimal" : "best-found" };
}

export type Solve = (shop: Shop, request: SolveRequest) => Promise<Solution>;

/** A run ends by the clock, or after a fixed amount of work that gives the same answer everywhere. */
export type Limit = { seconds: number } | { effort: number };

export interface SolveRequest {
  limit: Limit;
  /** The most workers to use. Default: by the number of cores. */
  threads?: number;
  /** An order to go on from. Ignored if it breaks a fixed position. */
  start?: Order;
  /** In a workshop, the timetable that goes with `start`. Ignored if this shop does not allow it. */
  timetable?: Timetable;
  /** A bound already proven for this very shop, as by the run that found `start`. */
  lowerBound?: number;
  /** Stops the run. The promise still resolves, with the best order so far. */
  signal?: AbortSignal;
  /** Called with the first order, and whenever the order or the bound improves. */
  onProgress?: (best: Solution) => void;
}
