import { COUNT, THRESHOLD } from "../../kernels/layout";
import { take, type Workspace } from "../../../runtime/workspace";

/** The best children of a level so far. Kernels append to it directly. */
export interface Shortlist {
  scores: Int32Array;
  children: Int32Array;
  /** How many there are, and the score that a newcomer must stay below. */
  tally: Int32Array;
  clear: () => void;
  /** Puts them in order of score, nearly, and keeps the first `width`. */
  cut: (width: number) => void;
}

/** The list is cut when it has grown to this many times the width. */
export const OVERFILL = 2;
export const SHORTLIST_BYTES = OVERFILL * 20;

export function createShortlist(space: Workspace, width: number, jobs: number): Shortlist {
  const capacity = OVERFILL * width + jobs;
  const [scores, children, oldScores, oldChildren] = [0, 1, 2, 3].map(() =>
    take(space, Int32Array, capacity),
  );
  const starts = take(space, Int32Array, capacity + 66);
  const tally = take(space, Int32Array, 4);

  function clear(): void {
    tally.fill(0)[THRESHOLD] = 2 ** 31 - 1;
  }

  // A counting sort into about as many buckets as there are children.
  function cut(keep: number): void {
    const count = tally[COUNT];
    let least = 2 ** 31 - 1;
    let most = -least;
    for (let i = 0; i < count; i++) {
      const value = (oldScores[i] = scores[i]);
      oldChildren[i] = children[i];
      if (value < least) least = value;
      if (value > most) most = value;
    }
    const buckets = Math.min(count + 64, 4096);
    const shift = 32 - Math.clz32(Math.floor((most - least) / buckets));
    starts.fill(0, 0, buckets + 1);
    for (let i = 0; i < count; i++) starts[((oldScores[i] - least) >>> shift) + 1]++;
    for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1] += starts[bucket];
    for (let i = 0; i < count; i++) {
      const at = starts[(oldScores[i] - least) >>> shift]++;
      scores[at] = oldScores[i];
      children[at] = oldChildren[i];
    }
    if (count <= keep) return;
    tally[COUNT] = keep;
    tally[THRESHOLD] = scores[keep - 1];
  }

  return { scores, children, tally, clear, cut };
}
