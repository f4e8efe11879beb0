import type { Shop } from "../../shop/problem";
import { sift, siftScratchBytes } from "../kernels/sift";
import { bind, take, type Workspace } from "../kernels/workspace";
import { mostKeys } from "./general-rules";
import type { Candidates } from "./rules";

/** A ranking entry is a number with the candidate in its low bits, which lets a plain numeric sort rank them. */
const MOST_CANDIDATES = 2 ** 18;

export function createCandidates(shop: Shop, space: Workspace): Candidates {
  const keys = mostKeys(shop);
  // A multiple of 4, since the vector kernel writes four candidates at a time.
  const capacity = Math.min(MOST_CANDIDATES, Math.floor(space.buffer.byteLength / (256 * keys)) & ~3);
  return {
    capacity,
    parents: take(space, Int32Array, capacity),
    jobs: take(space, Int32Array, capacity),
    next: take(space, Int32Array, capacity),
    bounds: take(space, Float64Array, capacity),
    keys: take(space, Float64Array, capacity * keys),
  };
}

/** Makes a function that returns the judged candidates that neither the bound nor sequence dominance discards. */
export function createSieve(
  space: Workspace,
  { capacity, next, keys }: Candidates,
): (count: number, size: number) => Int32Array {
  const ranking = take(space, Int32Array, capacity);
  const entries = take(space, Float64Array, capacity);
  const scratch = take(space, Uint8Array, siftScratchBytes(capacity, keys.length / capacity));
  const run = bind(space, sift, { keys, ranking, scratch });

  return (count, size) => {
    let alive = 0;
    let least = Infinity;
    let most = -Infinity;
    for (let i = 0; i < count; i++) {
      if (next[i] === 0) continue;
      let total = 0;
      for (let key = 0; key < size; key++) total += keys[i * size + key];
      least = Math.min(least, total);
      most = Math.max(most, total);
      entries[alive] = total;
      ranking[alive++] = i;
    }
    if (alive < 2) return ranking.subarray(0, alive);

    // A candidate can only dominate one whose keys add up to no less. Where rounding the sums puts two in the
    // wrong order, both are kept, which is safe.
    const scale = (2 ** 31 / MOST_CANDIDATES - 1) / (most - least + 1);
    for (let k = 0; k < alive; k++) ranking[k] += Math.floor((entries[k] - least) * scale) * MOST_CANDIDATES;
    ranking.subarray(0, alive).sort();
    for (let k = 0; k < alive; k++) ranking[k] &= MOST_CANDIDATES - 1;
    return ranking.subarray(0, run(alive, size));
  };
}
