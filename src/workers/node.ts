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
  // A worker inherits Node's flags, and one from a file would fail on that of `node --input-type=module -e`.
  const execArgv = process.execArgv.some((flag) => flag.startsWith("--input-type")) ? [] : undefined;
  const worker = new Worker(/* webpackChunkName: "solver" */ new URL("./node-worker.ts", import.meta.url), {
    execArgv,
  });
  return handleOf({
    endpoint: nodeEndpoint(worker),
    onCrash: (listener) => void worker.on("error", listener).on("exit", listener),
    terminate: () => void worker.terminate(),
  });
}

/** Node takes long to start a thread, and has no page that working on its own would hold up. */
export const NODE_HOST: PoolOptions = {
  spawn: spawnInNode,
  spawnForTiny: spawnInline,
  cores: availableParallelism(),
  keepsIdleWorkers: false,
};

export const solve: Solve = createSolver(NODE_HOST);
