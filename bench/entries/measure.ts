import type { Line } from "../../src/shop/problem";
import type { PoolOptions } from "../../src/solver/runtime/pool";
import { createSolver } from "../../src/solver/solve";
import type { Outcome } from "../solvers/solver";

export interface Run {
  shop: Line;
  seconds: number;
  threads?: number;
  vectors?: boolean;
  /** Presses Stop after this many seconds. */
  stopAfter?: number;
}

/** One solve from a cold start, through the same pool and workers as the product. */
export async function measure(
  { shop, seconds, threads, vectors, stopAfter }: Run,
  host: PoolOptions,
): Promise<Outcome> {
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  let firstOrder: number | undefined;
  const solution = await createSolver({ ...host, vectors })(shop, {
    limit: { seconds },
    threads,
    signal: stopAfter === undefined ? undefined : AbortSignal.timeout(stopAfter * 1000),
    onProgress: () => (firstOrder ??= elapsed()),
  });
  return {
    ...solution,
    seconds: elapsed(),
    firstOrder,
    overrun: Math.max(0, elapsed() - (stopAfter ?? seconds)),
  };
}
