// The solver as a worker sees it. The shop picks the engine, here and in solve.ts.
import type { Line } from "../shop/problem";
import { lineStrategy } from "./line/strategy";
import { takeTurns, type Assignment, type Search } from "./runtime/turns";

export function startSearch(assignment: Assignment): Search {
  return takeTurns(lineStrategy, { ...assignment, shop: assignment.shop as Line });
}
