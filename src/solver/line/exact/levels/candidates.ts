import type { Line } from "../../../../shop/problem";
import { dominanceFilter, filterScratchBytes } from "../../kernels/dominance-filter";
import { bind, take, type Workspace } from "../../../runtime/workspace";
import { PROOF } from "../../tuning";
import { mostKeys } from "./general-rules";
import type { Candidates } from "./rules";

/** Candidates are ranked by a counting sort, with this many buckets for each. */
const BUCKETS_EACH = 4;

export function createCandidates(shop: Line, space: Workspace): Candidates {
  const keys = mostKeys(shop);
  // A multiple of 4, since the vector kernel writes four candidates at a time.
  const capacity = Math.min(
    PROOF.mostCandidates,
    Math.floor(space.buffer.byteLength / (PROOF.bytesPerKey * keys)) & ~3,
  );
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
export function createFilter(
  space: Workspace,
  { capacity, next, keys }: Candidates,
): (count: number, size: number) => Int32Array {
  const ranking = take(space, Int32Array, capacity);
  const alive = take(space, Int32Array, capacity);
  const sums = take(space, Float64Array, capacity);
  const starts = take(space, Int32Array, BUCKETS_EACH * capacity + 1);
  const scratch = take(space, Uint8Array, filterScratchBytes(capacity, keys.length / capacity));
  const run = bind(space, dominanceFilter, { keys, ranking, scratch });

  /** A candidate can only dominate one whose keys add up to no less. Two in the wrong order are both kept, which is safe. */
  function rank(count: number, size: number): void {
    let least = Infinity;
    let most = -Infinity;
    for (let k = 0; k < count; k++) {
      let total = 0;
      for (let at = alive[k] * size, stop = at + size; at < stop; at++) total += keys[at];
      if (total < least) least = total;
      if (total > most) most = total;
      sums[k] = total;
    }
    const buckets = BUCKETS_EACH * count;
    const scale = (buckets - 1) / (most - least + 1);
    for (let bucket = 0; bucket <= buckets; bucket++) starts[bucket] = 0;
    for (let k = 0; k < count; k++) starts[1 + (((sums[k] - least) * scale) | 0)]++;
    for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1] += starts[bucket];
    for (let k = 0; k < count; k++) ranking[starts[((sums[k] - least) * scale) | 0]++] = alive[k];
  }

  return (all, size) => {
    let count = 0;
    for (let i = 0; i < all; i++) {
      alive[count] = i;
      count += Number(next[i] !== 0);
    }
    if (count < 2) return alive.subarray(0, count);
    rank(count, size);
    return ranking.subarray(0, run(count, size));
  };
}
