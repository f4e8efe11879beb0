import type { Kernel } from "../../runtime/workspace";
import type * as Simd from "./assembly/score-children";
import { COUNT, ORIGIN, STEPS, THRESHOLD } from "./layout";

/** Jobs are scored in groups of this many. */
export const GROUP = 8;

export interface ScoreChildrenData {
  /** Even: a shop with an odd number gets a last machine that takes no time. */
  machines: number;
  /** The length of a row of `placed`. */
  groups: number;
  /** [group][machine][job in the group]. No job's times add up to more than 32,767. */
  times: Int16Array;
  /** By machine: what a tick of idle time costs. */
  weights: Int16Array;
  /** By job: what placing it now costs, besides idle time. Never negative. */
  penalties: Int32Array;
  /** By group: its least penalty. */
  floors: Int32Array;
  /** By job: the part of weights × free that is no waste, once it is placed. */
  credits: Int32Array;
  /** The groups in which some parent has a job left, ended by -1. */
  open: Int32Array;
  /** By parent: when each machine is free; its jobs, as bits; and the score for its total so far. */
  free: Int32Array;
  placed: Uint8Array;
  bases: Int32Array;
  /** The shortlist: see there. A child is parent × groups × GROUP + job. */
  scores: Int32Array;
  children: Int32Array;
  tally: Int32Array;
  /** Room for the vector form: 12 numbers a machine, and 16 more. */
  scratch: Int16Array;
}

/**
 * Scores each child of every `stride`-th parent in from..to without building it, and lists those below the threshold.
 * It stops early, returning the next parent, once the list holds `full` children.
 */
export const scoreChildren: Kernel<typeof Simd, ScoreChildrenData> = {
  name: "line/score-children",
  scalar: (data) => {
    const { machines, groups, times, weights, penalties, floors, credits, open, free, placed, tally } = data;

    function scoreParent(parent: number): number {
      let sum = data.bases[parent];
      for (let x = 0; x < machines; x++) sum = (sum + Math.imul(weights[x], free[parent * machines + x])) | 0;
      for (let i = 0; open[i] >= 0; i++) {
        for (let bits = placed[parent * groups + open[i]]; bits !== 0; bits &= bits - 1) {
          sum = (sum - credits[open[i] * GROUP + 31 - Math.clz32(bits & -bits)]) | 0;
        }
      }
      if (parent === 0) tally[ORIGIN] = sum;
      return (sum - tally[ORIGIN]) | 0;
    }

    function idleCost(parent: number, group: number, lane: number): number {
      let at = group * machines * GROUP + lane;
      let end = free[parent * machines];
      let cost = 0;
      for (let x = 0; x < machines; x++, at += GROUP) {
        const late = (end - free[parent * machines + x]) | 0;
        const idle = late & ~(late >> 31);
        cost = (cost + Math.imul(idle, weights[x])) | 0;
        end = (free[parent * machines + x] + idle + times[at]) | 0;
      }
      return cost;
    }

    return (from, to, stride, full) => {
      let parent = from;
      for (; parent < to && tally[COUNT] < full; parent += stride) {
        const base = scoreParent(parent);
        for (let i = 0; open[i] >= 0; i++) {
          const group = open[i];
          const bits = placed[parent * groups + group];
          if (bits === 255 || ((base + floors[group]) | 0) >= tally[THRESHOLD]) continue;
          tally[STEPS]++;
          for (let lane = 0, job = group * GROUP; lane < GROUP; lane++, job++) {
            if (bits & (1 << lane)) continue;
            const value = (base + penalties[job] + idleCost(parent, group, lane)) | 0;
            if (value >= tally[THRESHOLD]) continue;
            data.scores[tally[COUNT]] = value;
            data.children[tally[COUNT]++] = parent * groups * GROUP + job;
          }
        }
      }
      return parent;
    };
  },
};
