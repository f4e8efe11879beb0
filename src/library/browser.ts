// What `import "flowshop"` is in a browser bundle.
import { createSolver } from "../solver/solve";
import { browserHost } from "../workers/browser-host";
import { solveWith } from "./solve";

/** The worker's script, which the build puts here: bundlers do not agree on how a package may name a file of its own. */
declare const WORKER_SOURCE: string;

let address: string | undefined;

function startWorker(): Worker {
  address ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  return new Worker(address);
}

export { InputError } from "./input-error";
export const solve = solveWith(createSolver({ ...browserHost(startWorker), keepsIdleWorkers: false }));
