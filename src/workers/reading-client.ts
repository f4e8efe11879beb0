// The pane's side of the worker that reads.
import { type Remote, wrap } from "comlink";
import type { Grid } from "../grid/grid";
import type { Options } from "../shop/options";
import type { Reading } from "../table/outcome";
import type { Elsewhere } from "../table/outcome-of";
import type { readForPane } from "./reading-job";

/** A planner who corrects a reading soon needs the worker again. After that its memory is better given back. */
const IDLE_MS = 30_000;

interface Reader {
  worker: Worker;
  read: Remote<typeof readForPane>;
  /** Comlink would wait for ever on a worker that has died. */
  crash: Promise<never>;
  calls: number;
  idle?: ReturnType<typeof setTimeout>;
}

/** One for all readings, which wait their turn: quick clicks must not start a worker each. */
let current: Reader | undefined;

export async function inWorker(grid: Grid, options: Options, elsewhere: Elsewhere): Promise<Reading> {
  const reader = (current ??= startReader());
  clearTimeout(reader.idle);
  reader.calls++;
  try {
    return await Promise.race([reader.crash, reader.read(grid, options, elsewhere)]);
  } finally {
    if (--reader.calls === 0) reader.idle = setTimeout(() => stop(reader.worker), IDLE_MS);
  }
}

function startReader(): Reader {
  const worker = new Worker(/* webpackChunkName: "reader" */ new URL("./reading-worker.ts", import.meta.url));
  const crash = new Promise<never>((_, reject) =>
    worker.addEventListener("error", (event) => {
      // Or the pane would report it as an error of its own.
      event.preventDefault();
      stop(worker);
      reject(new Error("The reader's worker has stopped."));
    }),
  );
  return { worker, read: wrap<typeof readForPane>(worker), crash, calls: 0 };
}

function stop(worker: Worker): void {
  worker.terminate();
  if (current?.worker === worker) current = undefined;
}
