import type { Solve } from "../shop/solution";
import type { PoolOptions } from "../solver/runtime/pool";
import { createSolver } from "../solver/solve";
import type { WorkerHandle } from "../solver/runtime/run";
import { handleOf } from "./handle";

function spawnInBrowser(): WorkerHandle {
  const worker = new Worker(/* webpackChunkName: "solver" */ new URL("./browser-worker.ts", import.meta.url));
  return handleOf({
    endpoint: worker,
    onCrash: (listener) => worker.addEventListener("error", listener),
    terminate: () => worker.terminate(),
  });
}

export const BROWSER_HOST: PoolOptions = {
  spawn: spawnInBrowser,
  cores: globalThis.navigator?.hardwareConcurrency || 2,
};

/** One pool for the pane, the ribbon and the cell functions. */
export const solve: Solve = createSolver(BROWSER_HOST);
