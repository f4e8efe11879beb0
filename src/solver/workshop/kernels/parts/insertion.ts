// Serial schedule generation: job after job, each step goes into the gap where it ends soonest.
import {
  copyFloats,
  copyInts,
  floats,
  ints,
  larger,
  smaller,
  whole,
  type Floats,
  type Ints,
} from "../../../runtime/kernels/prelude";
import { BLOCK, BLOCK_END, BLOCK_FAMILY, BLOCK_START } from "../layout";
import {
  blocks,
  blocksAt,
  family,
  firstLane,
  firstMode,
  firstStep,
  idle,
  isSimple,
  release,
  sizeOf,
  stateAt,
  stationOf,
  stations,
  steps,
  timeOf,
} from "./model";
import { setupTime, toOwnTime, toPlanTime } from "./stations";

/** A gap: when it begins and ends, and the families on either side, or -1. */
const FROM = 0;
const TO = 1;
const BEFORE = 2;
const AFTER = 3;
const GAP = 4;

/** Old gaps are small, or something would have filled them, so each lane keeps only its latest. */
const MOST_GAPS = 24;

/** There are three sets of gaps: those in use, those before any job, and those that `saveGaps` kept. */
export const IDLE = 1;
export const SAVED = 2;

/** By lane: where its gaps begin, earliest first, and where the last one is, which never ends. */
let gaps: Floats;
let bottoms: Ints;
let tops: Ints;
let lanes: i32;

/** By station. A gap that is shorter than this is of no use. */
let shortest: Floats;

export let insertionWork: f64;

export function beginInsertion(): void {
  lanes = firstLane[stations];
  insertionWork = 0;
  shortest = floats(stations);
  bottoms = ints(lanes + 1);
  tops = ints(3 * lanes);
  for (let station = 0; station < stations; station++) {
    shortest[station] = Infinity;
    const room = GAP * MOST_GAPS + 2 * (blocksAt[station + 1] - blocksAt[station]);
    for (let lane = firstLane[station]; lane < firstLane[station + 1]; lane++)
      bottoms[lane + 1] = bottoms[lane] + room - (room % GAP);
  }
  for (let mode = 0; mode < firstMode[steps]; mode++)
    shortest[stationOf[mode]] = smaller(shortest[stationOf[mode]], timeOf[mode]);

  gaps = floats(3 * bottoms[lanes]);
  for (let station = 0; station < stations; station++) {
    for (let lane = firstLane[station]; lane < firstLane[station + 1]; lane++) {
      let gap = bottoms[lane];
      gaps[gap + FROM] = idle[stateAt[station]];
      gaps[gap + BEFORE] = -1;
      for (let block = blocksAt[station]; block < blocksAt[station + 1]; block += BLOCK) {
        gaps[gap + TO] = blocks[block + BLOCK_START];
        gaps[gap + AFTER] = blocks[block + BLOCK_FAMILY];
        gap += GAP;
        gaps[gap + FROM] = blocks[block + BLOCK_END];
        gaps[gap + BEFORE] = blocks[block + BLOCK_FAMILY];
      }
      gaps[gap + TO] = Infinity;
      gaps[gap + AFTER] = -1;
      tops[lane] = gap;
    }
  }
  copyGaps(IDLE, 0);
}

export function saveGaps(): void {
  copyGaps(SAVED, 0);
}

export function restoreGaps(set: i32): void {
  copyGaps(0, set);
}

function copyGaps(to: i32, from: i32): void {
  copyInts(tops, to * lanes, tops, from * lanes, lanes);
  for (let lane = 0; lane < lanes; lane++) {
    const length = tops[from * lanes + lane] + GAP - bottoms[lane];
    copyFloats(
      gaps,
      to * bottoms[lanes] + bottoms[lane],
      gaps,
      from * bottoms[lanes] + bottoms[lane],
      length,
    );
    insertionWork += 3 + (length >> 3);
  }
}

/**
 * Returns the job's finish, and notes its steps' modes, and times that put them in order. Among choices, each tick
 * of a machine's time counts as `thrift` ticks of delay, since other jobs will want that machine too.
 */
export function insertJob(job: i32, thrift: f64, modes: Ints, starts: Floats): f64 {
  const own = family[job];
  let finish = release[job];
  let work = 0;
  for (let step = firstStep[job]; step < firstStep[job + 1]; step++) {
    let bestScore: f64 = Infinity;
    let bestStart: f64 = 0;
    let bestMode = 0;
    let bestLane = 0;
    let bestGap = 0;
    for (let mode = firstMode[step]; mode < firstMode[step + 1]; mode++) {
      const station = stationOf[mode];
      const time = timeOf[mode];
      const ready = isSimple ? finish : toOwnTime(station, finish);
      for (let lane = firstLane[station]; lane < firstLane[station + 1]; lane++) {
        let found = tops[lane];
        let gap = found - GAP;
        for (; gap >= bottoms[lane] && gaps[gap + TO] >= ready + time; gap -= GAP) {
          if (gaps[gap + TO] - gaps[gap + FROM] >= time && (isSimple || fits(station, gap, ready, time, own)))
            found = gap;
        }
        work += 6 + ((tops[lane] - gap) >> 1);
        const setup: f64 = isSimple ? 0 : setupTime(station, whole(gaps[found + BEFORE]), own);
        const start = larger(ready, gaps[found + FROM] + setup);
        const score = (isSimple ? start + time : toPlanTime(station, start + time)) + thrift * (time + setup);
        // Of equal machines, the one that it leaves idle for the shortest time.
        if (score > bestScore || (score === bestScore && gaps[found + FROM] <= gaps[bestGap + FROM]))
          continue;
        bestScore = score;
        bestStart = start;
        bestMode = mode;
        bestLane = lane;
        bestGap = found;
      }
    }
    const station = stationOf[bestMode];
    const end = bestStart + timeOf[bestMode];
    if (sizeOf[station] > 0) fill(bestLane, bestGap, bestStart, end, own, shortest[station]);
    finish = isSimple ? end : toPlanTime(station, end);
    modes[step] = bestMode;
    starts[step] = finish - timeOf[bestMode];
    work += 10;
  }
  insertionWork += isSimple ? work : 2 * work;
  return finish;
}

function fits(station: i32, gap: i32, ready: f64, time: f64, own: i32): boolean {
  const start = larger(ready, gaps[gap + FROM] + setupTime(station, whole(gaps[gap + BEFORE]), own));
  return start + time + setupTime(station, own, whole(gaps[gap + AFTER])) <= gaps[gap + TO];
}

function fill(lane: i32, at: i32, start: f64, end: f64, own: i32, least: f64): void {
  let gap = at;
  const isFull = tops[lane] + GAP === bottoms[lane + 1];
  const keepsBack = gaps[gap + TO] - end >= least;
  const keepsFront = start - gaps[gap + FROM] >= least && !(keepsBack && isFull && gap === bottoms[lane]);
  if (keepsFront && keepsBack) {
    if (isFull) {
      for (let i = bottoms[lane]; i < gap; i++) gaps[i] = gaps[i + GAP];
      gap -= GAP;
    } else {
      tops[lane] += GAP;
      for (let i = tops[lane] + GAP - 1; i >= gap + GAP; i--) gaps[i] = gaps[i - GAP];
    }
    gaps[gap + GAP + FROM] = end;
    gaps[gap + GAP + BEFORE] = own;
  }
  if (keepsFront) {
    gaps[gap + TO] = start;
    gaps[gap + AFTER] = own;
  } else if (keepsBack) {
    gaps[gap + FROM] = end;
    gaps[gap + BEFORE] = own;
  } else {
    for (let i = gap; i < tops[lane]; i++) gaps[i] = gaps[i + GAP];
    tops[lane] -= GAP;
  }
}
