import type { Kernel } from "../../runtime/workspace";
import type * as Simd from "./assembly/build-children";
import { MOST_ALIKE } from "./layout";

export interface BuildChildrenData {
  /** As in `ScoreChildrenData`. A row of `placed` is `words` long. */
  machines: number;
  words: number;
  weights: Int16Array;
  scores: Int32Array;
  children: Int32Array;
  /** By job. A set's hash is the sum of its jobs'. */
  rows: Int32Array;
  importance: Float64Array;
  jobHashes: Int32Array;
  /** By parent. */
  free: Int32Array;
  totals: Float64Array;
  placed: Int32Array;
  hashes: Int32Array;
  /** The same by child that is kept. Their `scores` and `children` move to the front. */
  nextFree: Int32Array;
  nextTotals: Float64Array;
  nextPlaced: Int32Array;
  nextHashes: Int32Array;
  /** Comes out as the jobs that all of them hold. */
  common: Int32Array;
  /** An empty hash table (all -1) of `mask` + 1 slots. */
  slots: Int32Array;
}

/**
 * Builds the first `count` children, best first, and returns how many it kept. One is dropped for an earlier order
 * of the same jobs if its score is worse by `caution` times what sequence dominance would ask.
 */
export const buildChildren: Kernel<typeof Simd, BuildChildrenData> = {
  name: "line/build-children",
  scalar: (data) => {
    const { machines, words, weights, scores, children, free, nextFree, nextHashes, slots } = data;

    function margin(other: number, child: number): number {
      let [most, weighted, weight] = [0, 0, 0];
      for (let x = 0; x < machines; x++) {
        const delay = nextFree[other * machines + x] - nextFree[child * machines + x];
        most = Math.max(most, delay);
        weighted = (weighted + Math.imul(delay, weights[x])) | 0;
        weight += weights[x];
      }
      return most * weight - weighted;
    }

    return (count, mask, caution) => {
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const parent = Math.floor(children[i] / (32 * words));
        const job = children[i] - parent * 32 * words;
        const hash = (data.hashes[parent] + data.jobHashes[job]) | 0;
        let end = 0;
        for (let x = 0; x < machines; x++) {
          end = Math.max(end, free[parent * machines + x]) + data.rows[job * machines + x];
          nextFree[kept * machines + x] = end;
        }

        let slot = hash & mask;
        for (let alike = 0; slots[slot] >= 0; slot = (slot + 1) & mask) {
          const other = slots[slot];
          if (nextHashes[other] !== hash) continue;
          if (++alike === MOST_ALIKE || scores[i] - scores[other] >= caution * margin(other, kept)) break;
        }
        if (slots[slot] >= 0) continue;

        slots[slot] = kept;
        nextHashes[kept] = hash;
        scores[kept] = scores[i];
        children[kept] = children[i];
        data.nextTotals[kept] = data.totals[parent] + data.importance[job] * end;
        for (let word = 0; word < words; word++) {
          const bits = data.placed[parent * words + word] | (word === job >> 5 ? 1 << job : 0);
          data.common[word] &= data.nextPlaced[kept * words + word] = bits;
        }
        kept++;
      }
      return kept;
    };
  },
};
