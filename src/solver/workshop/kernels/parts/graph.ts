// The disjunctive graph of one plan: each step's longest path from the start and to the end.
//
// Nodes are the steps, then the end of the plan, then each job's release, then each lane's first moment. On a
// station without a limit, the steps are not linked to each other.
import { copyFloats, floats, ints, larger, type Floats, type Ints } from "../../../runtime/kernels/prelude";
import {
  family,
  firstLane,
  firstMode,
  firstStep,
  idle,
  isSimple,
  jobOf,
  jobs,
  release,
  sizeOf,
  stateAt,
  stationOf,
  stations,
  steps,
  timeOf,
} from "./model";
import { modeAt, setupTime } from "./stations";

/** By lane: its steps in order, as `counts` entries of `queues` from `bases` on, between its two limits. */
export let queues: Ints;
export let bases: Ints;
export let counts: Ints;

/** By step: its lane, its entry in `queues`, its mode and its time. */
export let laneOf: Ints;
export let entryOf: Ints;
export let modes: Ints;
export let times: Floats;

/** By node: its neighbours in its job and in its lane. */
export let jobBefore: Ints;
export let jobAfter: Ints;
export let laneBefore: Ints;
export let laneAfter: Ints;

/** By node: the setup before it, its end, and the longest path from its start to the end of the plan. */
export let setupBefore: Floats;
export let ends: Floats;
export let tails: Floats;

let stationOfLane: Ints;
let familyOf: Ints;

/** The steps in topological order. */
let list: Ints;
let placeOf: Ints;
let marks: Ints;
let mark: i32 = 0;
let carried: Ints;

export function beginGraph(): void {
  const lanes = firstLane[stations];
  const nodes = firstMoment(lanes);
  bases = ints(lanes + 1);
  counts = ints(lanes);
  laneOf = ints(steps);
  entryOf = ints(nodes);
  modes = ints(steps);
  times = floats(nodes);
  jobBefore = ints(steps);
  jobAfter = ints(steps);
  laneBefore = ints(nodes);
  laneAfter = ints(nodes);
  setupBefore = floats(nodes);
  ends = floats(nodes);
  tails = floats(nodes);
  stationOfLane = ints(lanes);
  familyOf = ints(nodes);
  list = ints(steps);
  placeOf = ints(steps);
  marks = ints(nodes);
  carried = ints(steps);

  for (let node = 0; node < nodes; node++) familyOf[node] = node < steps ? family[jobOf[node]] : -1;
  for (let step = 0; step < steps; step++) {
    jobBefore[step] = step > firstStep[jobOf[step]] ? step - 1 : steps + 1 + jobOf[step];
    jobAfter[step] = step + 1 < firstStep[jobOf[step] + 1] ? step + 1 : steps;
  }
  copyFloats(ends, steps + 1, release, 0, jobs);
  for (let mode = 0; mode < firstMode[steps]; mode++) counts[firstLane[stationOf[mode]]]++;
  bases[0] = 1;
  for (let station = 0; station < stations; station++) {
    for (let lane = firstLane[station]; lane < firstLane[station + 1]; lane++) {
      stationOfLane[lane] = station;
      ends[firstMoment(lane)] = idle[stateAt[station]];
      bases[lane + 1] = bases[lane] + counts[firstLane[station]] + 2;
    }
  }
  queues = ints(bases[lanes]);
}

function firstMoment(lane: i32): i32 {
  return steps + 1 + jobs + lane;
}

export function setupBetween(lane: i32, from: i32, to: i32): f64 {
  return isSimple ? 0 : setupTime(stationOfLane[lane], familyOf[from], familyOf[to]);
}

/** Each step of the sequence goes where it starts first, and of such lanes on the one that was busy last. */
export function loadGraph(sequence: Ints, sequenceModes: Ints): void {
  for (let lane = 0; lane < firstLane[stations]; lane++) {
    counts[lane] = 0;
    queues[bases[lane] - 1] = firstMoment(lane);
    queues[bases[lane]] = steps;
  }
  for (let place = 0; place < steps; place++) {
    const step = sequence[place];
    const station = stationOf[sequenceModes[step]];
    const ready = ends[jobBefore[step]];
    let best = firstLane[station];
    for (let lane = best + 1; lane < firstLane[station + 1]; lane++) {
      if (
        freeFrom(best) > ready
          ? freeFrom(lane) < freeFrom(best)
          : freeFrom(lane) > freeFrom(best) && freeFrom(lane) <= ready
      )
        best = lane;
    }
    enter(step, best, counts[best]);
    list[place] = step;
    placeOf[step] = place;
    ends[step] = larger(ready, ends[laneBefore[step]] + setupBefore[step]) + times[step];
  }
  retime(steps, steps - 1);
}

function freeFrom(lane: i32): f64 {
  return ends[queues[bases[lane] + counts[lane] - 1]];
}

/** Puts the step at this place in the lane, counted without it. Returns how many steps were timed again. */
export function moveStep(step: i32, lane: i32, place: i32): i32 {
  leave(step);
  enter(step, lane, place);
  const from = placeOf[step];
  const before = laneBefore[step];
  const after = laneAfter[step];
  if (before < steps && placeOf[before] > from) {
    const to = placeOf[before];
    carry(from, to, jobBefore, laneBefore);
    return retime(from, to);
  }
  if (after < steps && placeOf[after] < from) {
    const to = placeOf[after];
    carry(from, to, jobAfter, laneAfter);
    return retime(to, from);
  }
  return retime(from, from);
}

function link(lane: i32, from: i32, to: i32): void {
  laneAfter[from] = to;
  laneBefore[to] = from;
  setupBefore[to] = setupBetween(lane, from, to);
}

function enter(step: i32, lane: i32, place: i32): void {
  const entry = bases[lane] + place;
  laneOf[step] = lane;
  modes[step] = modeAt(step, stationOfLane[lane]);
  times[step] = timeOf[modes[step]];
  link(lane, queues[entry - 1], step);
  link(lane, step, queues[entry]);
  if (sizeOf[stationOfLane[lane]] === 0) return;
  counts[lane] += 1;
  for (let at = bases[lane] + counts[lane]; at >= entry; at--) {
    queues[at] = at > entry ? queues[at - 1] : step;
    entryOf[queues[at]] = at;
  }
}

function leave(step: i32): void {
  const lane = laneOf[step];
  if (sizeOf[stationOfLane[lane]] === 0) return;
  link(lane, laneBefore[step], laneAfter[step]);
  counts[lane] -= 1;
  for (let at = entryOf[step]; at <= bases[lane] + counts[lane]; at++) {
    queues[at] = queues[at + 1];
    entryOf[queues[at]] = at;
  }
}

/** Keeps the list in topological order: the step goes as far as `to`, with all on the way that hang on it. */
function carry(from: i32, to: i32, inJob: Ints, inLane: Ints): void {
  const direction = to > from ? 1 : -1;
  mark = (mark & 0x3fffffff) + 1;
  let count = 0;
  let write = from;
  for (let place = from; place !== to + direction; place += direction) {
    const step = list[place];
    if (place === from || marks[inJob[step]] === mark || marks[inLane[step]] === mark) {
      marks[step] = mark;
      carried[count++] = step;
    } else {
      list[write] = step;
      placeOf[step] = write;
      write += direction;
    }
  }
  for (let i = 0; i < count; i++) {
    list[write + i * direction] = carried[i];
    placeOf[carried[i]] = write + i * direction;
  }
}

/** Ends from the place `from` on, and tails from `to` back. */
function retime(from: i32, to: i32): i32 {
  for (let place = from; place < steps; place++) {
    const step = list[place];
    ends[step] = larger(ends[jobBefore[step]], ends[laneBefore[step]] + setupBefore[step]) + times[step];
  }
  for (let place = to; place >= 0; place--) {
    const step = list[place];
    const after = laneAfter[step];
    tails[step] = larger(tails[jobAfter[step]], tails[after] + setupBefore[after]) + times[step];
  }
  return steps - from + to;
}
