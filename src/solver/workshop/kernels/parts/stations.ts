// What ../../stations.ts and shop/time-off.ts do, on flat arrays. They time a plan again before it counts.
import { bit, larger, smaller, whole, type Floats } from "../../../runtime/kernels/prelude";
import {
  BLOCK,
  BLOCK_END,
  BLOCK_FAMILY,
  BLOCK_START,
  CLOCK_HEAD,
  FAMILY,
  PASSED,
  PAUSES,
  ROUND,
  ROUNDS_FROM,
  WORK_BEFORE_ROUNDS,
  WORK_PER_ROUND,
} from "../layout";
import {
  blocks,
  blocksAt,
  clockAt,
  clocks,
  families,
  firstMode,
  setups,
  setupsAt,
  stateAt,
  stationOf,
} from "./model";

/** The step's mode on this station, or -1. */
export function modeAt(step: i32, station: i32): i32 {
  for (let mode = firstMode[step]; mode < firstMode[step + 1]; mode++)
    if (stationOf[mode] === station) return mode;
  return -1;
}

export function hasMemory(station: i32): boolean {
  return setupsAt[station] >= 0 || blocksAt[station] < blocksAt[station + 1];
}

/** No family, -1, needs no setup. */
export function setupTime(station: i32, from: i32, to: i32): f64 {
  return (setupsAt[station] | from | to) < 0 ? 0 : setups[setupsAt[station] + from * families + to];
}

export function toOwnTime(station: i32, time: f64): f64 {
  const at = clockAt[station];
  if (at < 0) return time;
  const pauses = whole(clocks[at + PAUSES]);
  const past = time - clocks[at + ROUNDS_FROM];
  const rounds: f64 = past > 0 ? Math.floor(past / clocks[at + ROUND]) : 0;
  const listed = time - rounds * clocks[at + ROUND];
  const begun = countBelow(at + CLOCK_HEAD, pauses, listed);
  const resumed = begun > 0 ? larger(listed, clocks[at + CLOCK_HEAD + pauses + begun - 1]) : listed;
  return resumed - clocks[at + CLOCK_HEAD + 3 * pauses + begun] + rounds * clocks[at + WORK_PER_ROUND];
}

export function toPlanTime(station: i32, end: f64): f64 {
  const at = clockAt[station];
  if (at < 0) return end;
  const pauses = whole(clocks[at + PAUSES]);
  const past = end - clocks[at + WORK_BEFORE_ROUNDS];
  const rounds: f64 = past > 0 ? Math.floor((past - 1) / clocks[at + WORK_PER_ROUND]) : 0;
  const listed = end - rounds * clocks[at + WORK_PER_ROUND];
  const begun = countBelow(at + CLOCK_HEAD + 2 * pauses, pauses, listed);
  return listed + clocks[at + CLOCK_HEAD + 3 * pauses + begun] + rounds * clocks[at + ROUND];
}

function countBelow(from: i32, count: i32, limit: f64): i32 {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (clocks[from + middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function startBehind(station: i32, state: Floats, ready: f64, time: f64, family: i32): f64 {
  const at = stateAt[station];
  if (!hasMemory(station)) return larger(ready, state[at]);
  let start = larger(ready, state[at] + setupTime(station, whole(state[at + FAMILY]), family));
  let passed = whole(state[at + PASSED]);
  for (let block = blocksAt[station] + BLOCK * passed; block < blocksAt[station + 1]; block += BLOCK) {
    const other = whole(blocks[block + BLOCK_FAMILY]);
    if (start + time + setupTime(station, family, other) <= blocks[block + BLOCK_START]) break;
    start = larger(ready, blocks[block + BLOCK_END] + setupTime(station, other, family));
    passed++;
  }
  state[at + FAMILY] = family;
  state[at + PASSED] = passed;
  return start;
}

/** Of the `size` machines from `at` on, the first is busy until `end`. Returns its new place among them. */
export function occupy(state: Floats, at: i32, size: i32, end: f64): i32 {
  let place = 0;
  let carried = end;
  for (let i = 1; i < size; i++) {
    const next = state[at + i];
    place += bit(next < end);
    state[at + i - 1] = smaller(next, carried);
    carried = larger(next, carried);
  }
  if (size > 0) state[at + size - 1] = carried;
  return place;
}
