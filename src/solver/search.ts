// The solver as a worker sees it. The shop picks the engine, here and in solve.ts.
import { isWorkshop } from "../shop/problem";
import { lineStrategy } from "./line/strategy";
import { takeTurns, type Assignment, type Search } from "./runtime/turns";

export async function startSearch(assignment: Assignment): Promise<Search> {
  const { shop } = assignment;
  if (!isWorkshop(shop)) return takeTurns(lineStrategy, { ...assignment, shop });
  // A line does not wait for this engine to load.
  const { workshopStrategy } = await import(/* webpackChunkName: "solver.workshop" */ "./workshop/strategy");
  return takeTurns(workshopStrategy, { ...assignment, shop });
}
