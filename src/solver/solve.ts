// The solver as its callers see it. The shop picks the engine, here and in search.ts.
import { addsExactly } from "../shop/horizon";
import { isWorkshop } from "../shop/problem";
import type { Solve } from "../shop/solution";
import { LINE_FIRST_PLANNER } from "./line/first-plan";
import { createPool, type PoolOptions } from "./runtime/pool";

export function createSolver(host: PoolOptions): Solve {
  const solve = createPool(host);
  const solveShop: Solve = async (shop, request) => {
    if (!addsExactly(shop)) throw new RangeError("These times are too large to add exactly.");
    if (shop.quote !== undefined) {
      const { quoteFor } = await import(/* webpackChunkName: "quote" */ "../replan/quote");
      return (await quoteFor(solveShop, shop, shop.quote, request)).solution;
    }
    if (shop.changeovers?.forbidden) {
      const { solveAvoiding } = await import(/* webpackChunkName: "forbidden" */ "./forbidden");
      return solveAvoiding(solveShop, shop, request);
    }
    if (!isWorkshop(shop)) return solve(LINE_FIRST_PLANNER, shop, request);
    const { WORKSHOP_FIRST_PLANNER } = await import("./workshop/first-plan");
    if (!shop.held?.length) return solve(WORKSHOP_FIRST_PLANNER, shop, request);
    const { solveAroundHeld } = await import(/* webpackChunkName: "held" */ "./workshop/held");
    return solveAroundHeld(solveShop, shop, request);
  };
  return solveShop;
}
