import type { Kernel } from "../../runtime/workspace";
import type * as Simd from "./assembly/branch";

export interface BranchData {
  machines: number;
  /** Jobs lie in groups of four. A multiple of 8. */
  groups: number;
  /** [end][group][machine][job in the group]. The back end, 1, sees the machines in reverse, here and below. */
  times: Int32Array;
  /** [end][machine]: all its work, and how much its idle share counts. */
  loads: Int32Array;
  weights: Float32Array;
  /** 0 for a proof, which needs no idle shares, and which could not explain a bound from ends that had moved. */
  forBeam: number;
  /**
   * A node is: by [end][machine], how long that end's jobs take up to there; likewise their work there;
   * and the placed jobs, as bits. Lanes past the last job count as placed.
   */
  nodes: Int32Array;
  /** Results by [end][child]: the job, its bound, and the weighted share of time that its end's machines idle. */
  jobs: Int32Array;
  bounds: Int32Array;
  idle: Float32Array;
  /** Results by end: how many children, and that share with no child added. */
  counts: Int32Array;
  sharedIdle: Float32Array;
  /** Room for the vector form: 12 numbers a machine, and 8 more. */
  scratch: Int32Array;
}

/**
 * Tries each remaining job at both ends of the node at `at`, and lists those whose bound is below `limit`. The bound
 * is the longest over machines of: the front, all remaining work, and the back. For a beam, each end then moves up to where
 * the earliest of its children starts, which tightens the other end's bounds.
 */
export const branch: Kernel<typeof Simd, BranchData> = {
  name: "line/branch",
  scalar: ({
    machines,
    groups,
    times,
    loads,
    weights,
    forBeam,
    nodes,
    jobs,
    bounds,
    idle,
    counts,
    sharedIdle,
  }) => {
    const [starts, raised] = [new Int32Array(machines), new Int32Array(machines)];
    const { fround } = Math;
    const addShare = (sum: number, ticks: number, span: number, weight: number): number =>
      forBeam && fround(sum + fround(fround(fround(ticks) * weight) / fround(span + 1)));

    function tryEnd(at: number, end: number, limit: number): void {
      const own = at + end * machines;
      const otherLast = at + (2 - end) * machines - 1;
      let child = end * 4 * groups;
      raised.fill(limit);
      for (let job = 0; job < 4 * groups; job++) {
        if (nodes[at + 4 * machines + (job >> 5)] & (1 << job)) continue;
        let [ready, bound, wasted] = [0, 0, 0];
        for (let x = 0; x < machines; x++) {
          starts[x] = Math.max(ready, nodes[own + x]);
          const done = nodes[own + 2 * machines + x];
          const left = loads[end * machines + x] - done - nodes[otherLast + 2 * machines - x];
          bound = Math.max(bound, starts[x] + left + nodes[otherLast - x]);
          ready = starts[x] + times[((end * groups + (job >> 2)) * machines + x) * 4 + (job & 3)];
          wasted = addShare(wasted, starts[x] - done, ready, weights[end * machines + x]);
        }
        if (bound >= limit) continue;
        for (let x = 0; x < machines; x++) raised[x] = Math.min(raised[x], starts[x]);
        jobs[child] = job;
        bounds[child] = bound;
        idle[child++] = wasted;
      }
      counts[end] = child - end * 4 * groups;
      sharedIdle[end] = 0;
      for (let x = 0; x < machines && forBeam && counts[end] > 0; x++) {
        const ticks = raised[x] - nodes[own + 2 * machines + x];
        sharedIdle[end] = addShare(sharedIdle[end], ticks, raised[x], weights[end * machines + x]);
        nodes[own + x] = raised[x];
      }
    }

    return (at, limit) => {
      counts[1] = 0;
      tryEnd(at, 0, limit);
      if (counts[0] > 0) tryEnd(at, 1, limit);
    };
  },
};
