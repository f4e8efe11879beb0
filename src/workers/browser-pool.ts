import type { PoolOptions } from "../solver/runtime/pool";
import { createSolver } from "../solver/solve";
import { browserHost } from "./browser-host";

export const BROWSER_HOST: PoolOptions = browserHost(
  () => new Worker(/* webpackChunkName: "solver" */ new URL("./browser-worker.ts", import.meta.url)),
);

/** One pool for the pane, the ribbon and the cell functions. */
export const solveInWorkers = createSolver(BROWSER_HOST);
