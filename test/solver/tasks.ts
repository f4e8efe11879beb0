import { firstOrder } from "../../src/solver/line/heuristics/first-order";

export function taskFor(shop, changes = {}) {
  const bytes = 8 * 2 ** 20;
  return {
    shop,
    best: firstOrder(shop),
    workDone: () => 0,
    workLeft: () => 1e9,
    bytes,
    vectors: true,
    seed: 0,
    ...changes,
  };
}

/** Runs a search to its end, and returns its result. */
export function finish(steps) {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}
