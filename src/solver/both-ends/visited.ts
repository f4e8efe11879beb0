import { spareBytes, take, type Workspace } from "../kernels/workspace";
import type { Tree } from "./tree";

/** Sequence dominance for a depth-first search: the nodes already searched, by the set of jobs that they hold. */
export interface Visited {
  /** Whether the node at `at` can do no better than one that was added. */
  covers: (at: number) => boolean;
  /** Does nothing once memory is full. */
  add: (at: number) => void;
}

/** Older nodes of the same set seldom dominate, so only this many are looked at. */
const LOOK_BACK = 24;

export function createVisited({ nodes, machines, size }: Tree, space: Workspace): Visited {
  const newest = take(space, Int32Array, 2 ** 18).fill(-1);
  const entries = take(space, Int32Array, spareBytes(space) / 4);
  // An entry is the one before it in its slot, both ends, and the set.
  const entrySize = 1 + size - 2 * machines;
  let used = 0;

  function slotOf(at: number): number {
    let hash = 0;
    for (let k = 4 * machines; k < size; k++) hash = Math.imul(hash ^ nodes[at + k], 0x9e3779b1);
    return hash >>> (Math.clz32(newest.length) + 1);
  }

  /** A delay at the front is harmless where the back is that much shorter. */
  function dominates(entry: number, at: number): boolean {
    let front = -(2 ** 30);
    let back = front;
    for (let x = machines - 1; x >= 0; x--) {
      front = Math.max(front, entries[entry + 1 + x] - nodes[at + x]);
      back = Math.max(back, entries[entry + 1 + machines + x] - nodes[at + machines + x]);
      if (front + back > 0) return false;
    }
    for (let k = 4 * machines; k < size; k++)
      if (entries[entry + 1 + k - 2 * machines] !== nodes[at + k]) return false;
    return true;
  }

  return {
    covers(at) {
      let entry = newest[slotOf(at)];
      for (let seen = 0; entry >= 0 && seen < LOOK_BACK; seen++, entry = entries[entry]) {
        if (dominates(entry, at)) return true;
      }
      return false;
    },
    add(at) {
      if (used + entrySize > entries.length) return;
      entries[used] = newest[slotOf(at)];
      for (let k = 0; k < 2 * machines; k++) entries[used + 1 + k] = nodes[at + k];
      for (let k = 4 * machines; k < size; k++) entries[used + 1 + k - 2 * machines] = nodes[at + k];
      newest[slotOf(at)] = used;
      used += entrySize;
    },
  };
}
