import type { Kernel } from "../../runtime/workspace";
import type * as Simd from "./assembly/find-nogood";

export interface FindNogoodData {
  nodes: Int32Array;
  /** Nogoods one after another: each is its terms (see `Nogood`), then how many numbers those take. */
  terms: Int32Array;
}

/**
 * Returns where the terms end of the last nogood in begin..end that holds for the node at `at`, or -1.
 * A term that fails moves to be tried first, since it will most likely fail for the next node too.
 */
export const findNogood: Kernel<typeof Simd, FindNogoodData> = {
  name: "line/find-nogood",
  scalar:
    ({ nodes, terms }) =>
    (at, begin, end) => {
      for (let to = end - 1; to >= begin; to -= terms[to] + 1) {
        let i = to - 2;
        while (
          i >= to - terms[to] &&
          nodes[at + (terms[i] >> 8)] + nodes[at + (terms[i] & 255)] >= terms[i + 1]
        )
          i -= 2;
        if (i < to - terms[to]) return to;
        const [pair, least] = [terms[i], terms[i + 1]];
        terms.copyWithin(i, to - 2, to);
        terms[to - 2] = pair;
        terms[to - 1] = least;
      }
      return -1;
    },
};
