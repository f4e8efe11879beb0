// The solver as its callers see it. The shop picks the engine, here and in search.ts.
import { addsExactly } from "../shop/horizon";
import type { Line } from "../shop/problem";
import type { Solve } from "../shop/solution";
import { LINE_OPENING } from "./line/opening";
import { createPool, type PoolOptions } from "./runtime/pool";

export function createSolver(host: PoolOptions): Solve {
  const solve = createPool(host);
  return async (shop, request) => {
    if (!addsExactly(shop)) throw new RangeError("These times are too large to add exactly.");
    return solve(LINE_OPENING, shop as Line, request);
  };
}
