// The solver as its callers see it. The shop picks the engine, here and in search.ts.
import { addsExactly } from "../shop/horizon";
import { isWorkshop } from "../shop/problem";
import type { Solve } from "../shop/solution";
import { LINE_OPENING } from "./line/opening";
import { createPool, type PoolOptions } from "./runtime/pool";
import { WORKSHOP_OPENING } from "./workshop/opening";

export function createSolver(host: PoolOptions): Solve {
  const solve = createPool(host);
  return async (shop, request) => {
    if (!addsExactly(shop)) throw new RangeError("These times are too large to add exactly.");
    return isWorkshop(shop) ? solve(WORKSHOP_OPENING, shop, request) : solve(LINE_OPENING, shop, request);
  };
}
