import { offer, raiseBound } from "../best";
import { createWorkspace } from "../kernels/workspace";
import { PAUSE, type Steps, type Task } from "../task";
import { createTree } from "./tree";
import { createVisited } from "./visited";

/** Beyond this, a search that must visit every promising node only finishes where the beam does too. */
export const MAX_DIVE_JOBS = 60;

/** Proves the least makespan depth first, which needs almost no memory. */
export function* dive({ shop, best, bytes, vectors }: Task): Steps {
  const jobs = shop.times.length;
  const space = createWorkspace(bytes, vectors);
  const tree = createTree(shop, space, jobs + 1);
  const visited = createVisited(tree, space);
  /** By depth: the children still to visit, least bound last. */
  const [choices, bounds] = [new Int32Array(jobs * jobs), new Int32Array(jobs * jobs)];
  const waiting = new Int32Array(jobs);
  const path = new Int32Array(jobs);

  function list(depth: number): void {
    const end = tree.expand(depth * tree.size, best.value);
    waiting[depth] = tree.counts[end];
    if (waiting[depth] >= 1) {
      // A node of the same set is at the same depth, so it was searched to the end before this one came up.
      if (visited.covers(depth * tree.size)) waiting[depth] = 0;
      else visited.add(depth * tree.size);
    }
    for (let i = 0; i < waiting[depth]; i++) {
      const bound = tree.bounds[end * tree.lanes + i];
      let at = depth * jobs + i;
      for (; at > depth * jobs && bounds[at - 1] < bound; at--) {
        bounds[at] = bounds[at - 1];
        choices[at] = choices[at - 1];
      }
      bounds[at] = bound;
      choices[at] = end * tree.lanes + tree.jobs[end * tree.lanes + i];
    }
  }

  /** Returns the depth that it has reached after a while, or -1 when nothing is left. */
  function descend(depth: number): number {
    for (let work = 0; depth >= 0 && work < PAUSE;) {
      const at = depth * jobs + --waiting[depth];
      if (waiting[depth] < 0 || bounds[at] >= best.value) {
        depth--;
        continue;
      }
      path[depth] = choices[at];
      if (depth === jobs - 1) {
        offer(shop, best, tree.orderOf(path));
        continue;
      }
      tree.extend(depth * tree.size, path[depth], (depth + 1) * tree.size);
      list(++depth);
      work += tree.work(jobs - depth);
    }
    return depth;
  }

  list(0);
  for (let depth = descend(0); depth >= 0; depth = descend(depth)) yield PAUSE;
  raiseBound(best, best.value);
}
