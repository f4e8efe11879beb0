import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Solve } from "../shop/solution";
import { spawnInline } from "./inline";
import type { PoolOptions } from "../solver/runtime/pool";
import { createSolver } from "../solver/solve";
import type { WorkerHandle } from "../solver/runtime/run";
import { handleOf } from "./handle";

function spawnInNode(): WorkerHandle {
  const worker = new Worker(/* webpackChunkName: "solver" */ new URL("./node-worker.ts", import.meta.url));
  const handle = handleOf({
    endpoint: nodeEndpoint(worker),
    onCrash: (listener) => void worker.on("error", listener).on("exit", listener),
    terminate: () => void worker.terminate(),
  });
  // An idle worker must not keep a finished command alive.
  return {
    ...handle,
    begin: (assignment) => (worker.ref(), handle.begin(assignment)),
    end: () => (worker.unref(), handle.end()),
  };
}

/** Node takes long to start a thread, and has no page that working on its own would hold up. */
export const NODE_HOST: PoolOptions = {
  spawn: spawnInNode,
  spawnForTiny: spawnInline,
  cores: availableParallelism(),
};

export const solve: Solve = createSolver(NODE_HOST);
