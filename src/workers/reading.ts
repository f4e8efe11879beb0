// Reads large tables in a worker, so that the pane goes on answering.
import { type Remote, wrap } from "comlink";
import type { Grid } from "../grid/grid";
import type { Options } from "../shop/options";
import type { Reading } from "../table/outcome";
import type { Elsewhere } from "../table/read";
import { readForPane } from "./reading-job";

/** So few cells are read in less time than a worker takes to start. */
const FEW_CELLS = 3000;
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

export async function readWithoutStalling(
  grid: Grid,
  options: Options,
  elsewhere: Elsewhere,
): Promise<Reading> {
  const { changeovers = [], machineLists = [], routeTable = [], sheets = [] } = elsewhere;
  const rows = [grid, ...changeovers, ...machineLists, ...routeTable, ...sheets].flatMap(
    ({ cells }) => cells,
  );
  if (rows.reduce((sum, row) => sum + row.length, 0) <= FEW_CELLS)
    return readForPane(grid, options, elsewhere);
  // The worker's script may be out of reach, or gone with an update. A stalled pane is better than none.
  return inWorker(grid, options, elsewhere).catch(() => readForPane(grid, options, elsewhere));
}

async function inWorker(grid: Grid, options: Options, elsewhere: Elsewhere): Promise<Reading> {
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
