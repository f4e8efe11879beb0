import type { LineProblem } from "../shop/problem";
import type { Solution } from "../shop/solution";

/** All that a report is made from. */
export interface Plan {
  problem: LineProblem;
  /** For an order that the planner changed, `value` is that order's, and the bound is the unchanged shop's. */
  solution: Solution;
  /** Every guess, and everything left out. */
  notes: string[];
  /** Where the table came from, as in "Jobs!A1:D6". */
  source: string;
  /** The planner moved or pinned jobs in the pane. */
  adjusted?: boolean;
}
