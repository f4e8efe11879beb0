// The solver as a worker sees it. The shop picks the engine, here and in solve.ts.
import { isWorkshop } from "../shop/problem";
import { lineStrategy } from "./line/strategy";
import { takeTurns, type Assignment, type Search } from "./runtime/turns";
import { workshopStrategy } from "./workshop/strategy";

export function startSearch(assignment: Assignment): Search {
  const { shop } = assignment;
  return isWorkshop(shop)
    ? takeTurns(workshopStrategy, { ...assignment, shop })
    : takeTurns(lineStrategy, { ...assignment, shop });
}
