import type { Solve } from "../shop/solution";
import { onlyBestOrder } from "../solver/line/few-jobs";
import type { PoolOptions } from "../solver/runtime/pool";
import { createSolver } from "../solver/solve";
import { browserHost } from "./browser-host";

export const BROWSER_HOST: PoolOptions = browserHost(
  () => new Worker(/* webpackChunkName: "solver" */ new URL("./browser-worker.ts", import.meta.url)),
);

/** One pool for the pane, the ribbon and the cell functions. */
const solveInWorkers = createSolver(BROWSER_HOST);

/** Someone waits for a timed run, and need not wait for the workers' script where there are only a few jobs. */
export const solve: Solve = async (shop, request) =>
  ("seconds" in request.limit && onlyBestOrder(shop)) || solveInWorkers(shop, request);
