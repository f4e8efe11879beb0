import type { Shop } from "../../src/shop/problem";
import type { PoolOptions } from "../../src/solver/runtime/pool";
import { createSolver } from "../../src/solver/solve";
import type { Outcome } from "../solvers/solver";

export interface Run {
  shop: Shop;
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
  let firstPlan: number | undefined;
  const { timetable, ...solution } = await createSolver({ ...host, vectors })(shop, {
    limit: { seconds },
    threads,
    signal: stopAfter === undefined ? undefined : AbortSignal.timeout(stopAfter * 1000),
    onProgress: () => (firstPlan ??= elapsed()),
  });
  return {
    ...solution,
    timetable: timetable && {
      machine: [...timetable.machine],
      copy: [...timetable.copy],
      start: [...timetable.start],
    },
    seconds: elapsed(),
    firstPlan,
    overrun: Math.max(0, elapsed() - (stopAfter ?? seconds)),
  };
}
