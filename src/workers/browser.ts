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

/** Excel warns of an add-in that keeps the processor busy, and needs a core itself. Of two, none can be spared. */
function coresToUse(): number {
  const cores = globalThis.navigator?.hardwareConcurrency || 2;
  return cores > 2 ? cores - 1 : cores;
}

export const BROWSER_HOST: PoolOptions = {
  spawn: spawnInBrowser,
  cores: coresToUse(),
};

/** One pool for the pane, the ribbon and the cell functions. */
export const solve: Solve = createSolver(BROWSER_HOST);
