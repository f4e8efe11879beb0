// The beam's memory, and the kernels bound to it.
import { buildChildren } from "../../kernels/build-children";
import { GROUP, scoreChildren } from "../../kernels/score-children";
import { bind, spareBytes, take, takeCopy, type Workspace } from "../../../runtime/workspace";
import { createRandom } from "../../../runtime/random";
import type { Ranking } from "./guide";
import { createShortlist, SHORTLIST_BYTES, type Shortlist } from "./shortlist";
import type { Surrogate } from "./surrogate";

/** The partial orders of one length: see `BuildChildrenData`. */
export interface Level {
  free: Int32Array;
  totals: Float64Array;
  placed: Int32Array;
  hashes: Int32Array;
  scoreChildren: (from: number, to: number, stride: number, full: number) => number;
  /** Into the other level. */
  buildChildren: (count: number, mask: number, caution: number) => number;
}

/** See `ScoreChildrenData` and `BuildChildrenData`. */
export interface Levels {
  /** They take turns as the parents. */
  pair: Level[];
  width: number;
  words: number;
  shortlist: Shortlist;
  ranking: Ranking;
  floors: Int32Array;
  open: Int32Array;
  bases: Int32Array;
  common: Int32Array;
  slots: Int32Array;
}

/** The widest beam that fits, with its back pointers. */
export function widestBeam({ jobs, machines }: Surrogate, space: Workspace): number {
  const perOrder = 4 * jobs + SHORTLIST_BYTES + 20 + 2 * (4 * machines + jobs / 8 + 20);
  return Math.floor((spareBytes(space) - 6 * (jobs + 32) * (machines + 16) - 65536) / perOrder);
}

export function createLevels(surrogate: Surrogate, space: Workspace, width: number): Levels {
  const machines = (surrogate.machines + 1) & ~1;
  const words = Math.ceil(surrogate.jobs / 32);
  const lanes = 32 * words;
  const groups = lanes / GROUP;
  const shortlist = createShortlist(space, width, lanes);
  const data = {
    ...shortlist,
    machines,
    words,
    groups,
    times: take(space, Int16Array, lanes * machines).fill(0),
    rows: take(space, Int32Array, lanes * machines).fill(0),
    importance: takeCopy(space, Float64Array, surrogate.importance),
    jobHashes: takeCopy(space, Int32Array, hashJobs(surrogate)),
    weights: take(space, Int16Array, machines).fill(0),
    penalties: take(space, Int32Array, lanes).fill(0),
    credits: take(space, Int32Array, lanes).fill(0),
    floors: take(space, Int32Array, groups),
    open: take(space, Int32Array, groups + 1),
    bases: take(space, Int32Array, width),
    common: take(space, Int32Array, words),
    slots: take(space, Int32Array, 2 << (32 - Math.clz32(width))),
    scratch: take(space, Int16Array, 12 * machines + 16),
  };
  for (let job = 0; job < surrogate.jobs; job++) {
    for (let x = 0; x < surrogate.machines; x++) {
      const inGroup = (Math.floor(job / GROUP) * machines + x) * GROUP + (job % GROUP);
      data.rows[job * machines + x] = data.times[inGroup] = surrogate.times[job * surrogate.machines + x];
    }
  }

  const stores = [0, 1].map(() => ({
    free: take(space, Int32Array, width * machines),
    totals: take(space, Float64Array, width),
    placed: take(space, Int32Array, width * words),
    hashes: take(space, Int32Array, width),
  }));
  const pair = stores.map((own, i): Level => {
    const { free: nextFree, totals: nextTotals, placed: nextPlaced, hashes: nextHashes } = stores[1 - i];
    const placedBytes = new Uint8Array(space.buffer, own.placed.byteOffset, own.placed.byteLength);
    return {
      ...own,
      scoreChildren: bind(space, scoreChildren, { ...data, free: own.free, placed: placedBytes }),
      buildChildren: bind(space, buildChildren, {
        ...data,
        ...own,
        nextFree,
        nextTotals,
        nextPlaced,
        nextHashes,
      }),
    };
  });
  return { ...data, pair, width, shortlist, ranking: { ...data, totalRate: 0 } };
}

/** Jobs with the same times and importance get the same hash, so that orders which only exchange them are merged. */
function hashJobs({ times, importance, machines }: Surrogate): Int32Array {
  const random = createRandom(0);
  const factors = Array.from({ length: machines + 1 }, () => (random() * 2 ** 31) | 1);
  return Int32Array.from(importance, (weight, job) => {
    let hash = Math.imul(weight * 2 ** 30, factors[machines]);
    for (let x = 0; x < machines; x++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ times[job * machines + x], factors[x]);
    return hash ^ (hash >>> 16);
  });
}
