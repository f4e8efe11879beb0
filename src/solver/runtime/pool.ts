// Solves queue here for workers and for memory.
import { addsExactly } from "../../shop/horizon";
import type { Shop } from "../../shop/problem";
import type { Solve, SolveRequest } from "../../shop/solution";
import { isPlain } from "../line/conditions";
import { runSolve, type WorkerHandle } from "./run";
import { SECOND } from "./task";

const MB = 2 ** 20;

/** What all searches together may take. The rest of 1 GB is left for the workers' own code and small objects. */
const MEMORY = 800 * MB;
const TIMED_RUN_MEMORY = 640 * MB;
const MEMORY_PER_EFFORT = 80 * MB;
const TINY_TABLE_MEMORY = 16 * MB;
const MAX_THREADS = 4;

/** Fixed-effort solves that run side by side. */
const POOL_SIZE = 2;

/** A worker that did more than this has touched much memory, which only ending it gives back at once. */
const MOST_WORK_FOR_REUSE = 0.2 * SECOND;
const IDLE_MS = 2000;

export interface PoolOptions {
  spawn: () => WorkerHandle;
  /** For a table that is solved in less time than `spawn` takes to start a worker. */
  spawnForTiny?: () => WorkerHandle;
  cores: number;
  /** False takes the plain path even where vector instructions are to be had. */
  vectors?: boolean;
}

interface Ticket {
  bytes: number;
  isTimed: boolean;
}

export function createPool({ spawn, spawnForTiny, cores, vectors = true }: PoolOptions): Solve {
  const idle = new Map<WorkerHandle, ReturnType<typeof setTimeout>>();
  const running = new Set<Ticket>();
  const waiting = new Map<Ticket, () => void>();

  function hire(): WorkerHandle {
    const [entry] = idle;
    if (!entry) return spawn();
    clearTimeout(entry[1]);
    idle.delete(entry[0]);
    return entry[0];
  }

  function release(worker: WorkerHandle, work: number): void {
    const dismiss = (): void => {
      idle.delete(worker);
      worker.terminate();
    };
    if (work > MOST_WORK_FOR_REUSE || idle.size >= POOL_SIZE) return dismiss();
    worker.end().catch(dismiss);
    const timer = setTimeout(dismiss, IDLE_MS);
    // In Node, a waiting timer would keep a finished command alive.
    timer.unref?.();
    idle.set(worker, timer);
  }

  /** Someone is watching a timed run, so it goes ahead of the fixed-effort ones. */
  function admit(): void {
    const queue = [...waiting].sort(([a], [b]) => Number(b.isTimed) - Number(a.isTimed));
    for (const [ticket, start] of queue) {
      const bytes = [...running].reduce((all, other) => all + other.bytes, ticket.bytes);
      const alike = [...running].filter((other) => other.isTimed === ticket.isTimed).length;
      if (bytes > MEMORY || alike >= Math.min(POOL_SIZE, cores)) return;
      waiting.delete(ticket);
      running.add(ticket);
      start();
    }
  }

  return async (shop, request) => {
    if (!addsExactly(shop)) throw new RangeError("These times are too large to add exactly.");
    const { limit, signal } = request;
    const isTimed = !("effort" in limit);
    // A fixed effort runs on one worker with fixed memory, so that nothing about the machine can change its answer.
    const size = isTimed && !isTiny(shop) ? Math.max(1, Math.min(request.threads ?? cores, MAX_THREADS)) : 1;
    const bytes = memoryFor(shop, request);
    const staff = spawnForTiny && isTiny(shop) ? { hire: spawnForTiny, release: letGo } : { hire, release };
    const ticket = { bytes, isTimed };
    try {
      await new Promise<void>((start) => {
        if (signal?.aborted) return start();
        signal?.addEventListener("abort", () => start(), { once: true });
        waiting.set(ticket, start);
        admit();
      });
      return await runSolve(shop, request, { size, bytes, vectors, ...staff });
    } finally {
      waiting.delete(ticket);
      running.delete(ticket);
      admit();
    }
  };
}

/** Its proof takes a few hundredths of a second at most. Conditions and the other goals make each step slower. */
function isTiny(shop: Shop): boolean {
  const pace = shop.goal === "waiting" && isPlain(shop) ? 1 : 32;
  return 2 ** shop.times.length * shop.times[0].length * pace <= 2 ** 15;
}

function memoryFor(shop: Shop, { limit }: SolveRequest): number {
  if (isTiny(shop)) return TINY_TABLE_MEMORY;
  return Math.min(
    TIMED_RUN_MEMORY,
    "effort" in limit ? MEMORY_PER_EFFORT * Math.ceil(limit.effort) : Infinity,
  );
}

function letGo(worker: WorkerHandle): void {
  worker.terminate();
}
