// The partial plans that have been searched, by which steps they hold, so that one no better can be skipped.
import { spareBytes, take, type Workspace } from "../../../runtime/workspace";

export interface Memory {
  /** Whether a row with this key dominates `row`. If none does, `row` is kept while there is room. */
  covers: (key: number, row: Float64Array) => boolean;
  /** The rows compared so far. */
  compared: () => number;
}

/** Whether the row at `a` in `rowsA` is at least as good as that at `b` in `rowsB`. */
export type Dominates = (rowsA: Float64Array, a: number, rowsB: Float64Array, b: number) => boolean;

/** A bucket's latest rows are the likeliest to dominate, and more would take longer than searching again. */
const MOST_COMPARED = 200;
const MOST_BUCKETS = 2 ** 20;

export function createMemory(space: Workspace, keys: number, width: number, dominates: Dominates): Memory {
  const buckets = Math.min(keys, MOST_BUCKETS - 3, Math.floor(spareBytes(space) / 64));
  /** Rows are counted from 1, so that untouched memory is empty. */
  const firstRow = take(space, Int32Array, buckets);
  const capacity = Math.floor((spareBytes(space) - 64) / (12 + 8 * width));
  const [nextRow, keyOf] = [take(space, Int32Array, capacity), take(space, Float64Array, capacity)];
  const rows = take(space, Float64Array, capacity * width);
  let [count, compared] = [1, 0];

  function covers(key: number, row: Float64Array): boolean {
    const bucket = key % buckets;
    let [before, reused, seen] = [0, 0, 0];
    for (let at = firstRow[bucket]; at > 0 && seen < MOST_COMPARED; at = nextRow[at], seen++) {
      const isAlike = keyOf[at] === key;
      const isCover = isAlike && dominates(rows, at * width, row, 0);
      if (!isCover && !(isAlike && dominates(row, 0, rows, at * width))) {
        before = at;
        continue;
      }
      if (before > 0) nextRow[before] = nextRow[at];
      else firstRow[bucket] = nextRow[at];
      reused = at;
      if (!isCover) continue;
      compared += seen;
      toFront(bucket, at);
      return true;
    }
    compared += seen;
    if (reused === 0 && count >= capacity) return false;
    const at = reused || count++;
    keyOf[at] = key;
    rows.set(row, at * width);
    toFront(bucket, at);
    return false;
  }

  function toFront(bucket: number, at: number): void {
    nextRow[at] = firstRow[bucket];
    firstRow[bucket] = at;
  }

  return { covers, compared: () => compared };
}
