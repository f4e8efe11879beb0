// A sequence with its times, laid out so that most changes to it can be turned down without timing it to the end.
//
// The list is cut into chunks, and the stations' state is kept at each cut. Each number of a state has a price: what
// the jobs would lose whose critical paths run through it. Cost is convex in those numbers where every machine is a
// single one that never pauses, so a change costs at least what it costs at these prices. Elsewhere that is a guess.
import {
  bit,
  copyFloats,
  copyInts,
  floats,
  ints,
  larger,
  type Floats,
  type Ints,
} from "../../../runtime/kernels/prelude";
import { FAMILY, PASSED } from "../layout";
import { costOf, jobRate, makespanRate } from "./cost";
import {
  family,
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
  width,
} from "./model";
import { hasMemory, occupy, startBehind, toOwnTime, toPlanTime } from "./stations";

/** The sequence. Its caller changes it, and then calls `settle`. */
export let list: Ints;
export let modes: Ints;

/** By step: its place in the list as last kept, and its station. */
export let placeOf: Ints;
export let stationAt: Ints;
export let finishes: Floats;

/** The steps whose delay would cost something, and those of them that waited for their machine. */
export let critical: Ints;
export let criticalCount: i32;
export let queued: Ints;
export let queuedCount: i32;
export let listWork: f64;

/** A chunk has 2 to this power of steps. */
let chunkBits: i32;
let keptList: Ints;
let keptCost: f64;

/** By step: its station's place and size in a state, its time, and the step or the release before it. */
let slotAt: Ints;
let sizeAt: Ints;
let times: Floats;
let previous: Ints;

/** By step, and then each job's release. */
let ends: Floats;
let keptEnds: Floats;

/** By place: twice its machine's new place in the station, and 1 more if it waited for it. */
let events: Ints;
let keptEvents: Ints;

/** By cut. */
let states: Floats;
let keptStates: Floats;
let prices: Floats;
let state: Floats;

/** By step: the price of its end, as far as its own job pays it. */
let jobPrices: Floats;

export function beginList(firstList: Ints, firstModes: Ints): void {
  chunkBits = width > 96 ? 6 : width > 24 ? 5 : 4;
  const numbers = (((steps - 1) >> chunkBits) + 2) * width;
  list = ints(steps);
  modes = ints(steps);
  placeOf = ints(steps);
  stationAt = ints(steps);
  finishes = floats(jobs);
  critical = ints(steps);
  queued = ints(steps);
  keptList = ints(steps);
  slotAt = ints(steps);
  sizeAt = ints(steps);
  times = floats(steps);
  previous = ints(steps);
  ends = floats(steps + jobs);
  keptEnds = floats(steps + jobs);
  events = ints(steps);
  keptEvents = ints(steps);
  states = floats(numbers);
  keptStates = floats(numbers);
  prices = floats(numbers);
  state = floats(width);
  jobPrices = floats(steps + jobs);
  criticalCount = queuedCount = 0;
  listWork = keptCost = 0;

  copyInts(list, 0, firstList, 0, steps);
  copyFloats(keptStates, 0, idle, 0, width);
  copyFloats(ends, steps, release, 0, jobs);
  copyFloats(keptEnds, steps, release, 0, jobs);
  for (let step = 0; step < steps; step++) {
    previous[step] = step > firstStep[jobOf[step]] ? step - 1 : steps + jobOf[step];
    setMode(step, firstModes[step]);
  }
  settle(0, steps - 1, Infinity);
}

export function setMode(step: i32, mode: i32): void {
  const station = stationOf[mode];
  modes[step] = mode;
  stationAt[step] = station;
  slotAt[step] = stateAt[station];
  sizeAt[step] = sizeOf[station];
  times[step] = timeOf[mode];
}

/** After a change to the places `from` to `to`: keeps it, or if it adds more than `allowance`, restores the list. */
export function settle(from: i32, to: i32, allowance: f64): boolean {
  const first = (from >> chunkBits) << chunkBits;
  let row = (from >> chunkBits) * width;
  copyFloats(state, 0, keptStates, row, width);
  let place = first;
  let change: f64 = 0;
  let isRefused = false;
  while (place < steps && !isRefused) {
    const next = place + (1 << chunkBits) < steps ? place + (1 << chunkBits) : steps;
    change += isSimple ? advanceSimply(place, next) : advance(place, next);
    place = next;
    row += width;
    copyFloats(states, row, state, 0, width);
    isRefused = place > to && place < steps && change + pricedChange(row) > allowance && remembersAlike(row);
  }
  listWork += 20 + (place - first) * (isSimple ? 2 : 6);

  if (!isRefused) {
    listWork += 2 * jobs;
    for (let job = 0; job < jobs; job++) finishes[job] = ends[firstStep[job + 1] - 1];
    const cost = costOf(finishes);
    if (cost - keptCost <= allowance) {
      keptCost = cost;
      keep(from, to, first);
      return true;
    }
  }
  for (let i = first; i < place; i++) ends[list[i]] = keptEnds[list[i]];
  copyInts(list, from, keptList, from, to + 1 - from);
  return false;
}

/** Times these places, and returns what that changes in the price of the jobs' own ends. */
function advance(from: i32, to: i32): f64 {
  let change: f64 = 0;
  for (let place = from; place < to; place++) {
    const step = list[place];
    const before = previous[step];
    const station = stationAt[step];
    const ready = toOwnTime(station, ends[before]);
    const start = startBehind(station, state, ready, times[step], family[jobOf[step]]);
    const end = toPlanTime(station, start + times[step]);
    events[place] = 2 * occupy(state, slotAt[step], sizeAt[step], start + times[step]) + bit(start > ready);
    ends[step] = end;
    change +=
      jobPrices[step] * (end - keptEnds[step]) - jobPrices[before] * (ends[before] - keptEnds[before]);
  }
  return change;
}

/** The same where no station has a clock, setups or blocks. */
function advanceSimply(from: i32, to: i32): f64 {
  let change: f64 = 0;
  for (let place = from; place < to; place++) {
    const step = list[place];
    const before = previous[step];
    const ready = ends[before];
    const free = state[slotAt[step]];
    const end = larger(ready, free) + times[step];
    events[place] = 2 * occupy(state, slotAt[step], sizeAt[step], end) + bit(free > ready);
    ends[step] = end;
    change += jobPrices[step] * (end - keptEnds[step]) - jobPrices[before] * (ready - keptEnds[before]);
  }
  return change;
}

function pricedChange(row: i32): f64 {
  let change: f64 = 0;
  for (let i = 0; i < width; i++) change += prices[row + i] * (state[i] - keptStates[row + i]);
  return change;
}

/** Prices say nothing of another family or block. */
function remembersAlike(row: i32): boolean {
  for (let station = 0; station < stations && !isSimple; station++) {
    if (!hasMemory(station)) continue;
    const at = stateAt[station];
    if (
      state[at + FAMILY] !== keptStates[row + at + FAMILY] ||
      state[at + PASSED] !== keptStates[row + at + PASSED]
    )
      return false;
  }
  return true;
}

function keep(from: i32, to: i32, first: i32): void {
  const row = ((first >> chunkBits) + 1) * width;
  for (let place = from; place <= to; place++) placeOf[list[place]] = place;
  copyInts(keptList, from, list, from, to + 1 - from);
  copyInts(keptEvents, first, events, first, steps - first);
  copyFloats(keptEnds, 0, ends, 0, steps);
  copyFloats(keptStates, row, states, row, (((steps - 1) >> chunkBits) + 1) * width - row);
  price();
  listWork += 3 * steps + 3 * jobs;
}

/** Each job's rate flows back along its critical path. Meanwhile `state` holds prices. */
function price(): void {
  let latest = 0;
  for (let job = 0; job < jobs; job++) {
    jobPrices[firstStep[job + 1] - 1] = jobRate(job, finishes[job]);
    if (finishes[job] > finishes[latest]) latest = job;
  }
  jobPrices[firstStep[latest + 1] - 1] += makespanRate;
  for (let i = 0; i < width; i++) state[i] = 0;
  let criticals = 0;
  let queueds = 0;
  for (let place = steps - 1; place >= 0; place--) {
    const step = list[place];
    const event = keptEvents[place];
    const slot = slotAt[step];
    const flow = jobPrices[step] + state[slot + (event >> 1)];
    for (let i = sizeAt[step] - 1; i > 0; i--) state[slot + i] = state[slot + i - bit(i <= event >> 1)];
    const throughMachine = flow * (event & bit(sizeAt[step] > 0));
    state[slot] = throughMachine;
    jobPrices[previous[step]] = flow - throughMachine;
    critical[criticals] = step;
    criticals += bit(flow > 0);
    queued[queueds] = step;
    queueds += bit(throughMachine > 0);
    if ((place & ((1 << chunkBits) - 1)) === 0)
      copyFloats(prices, (place >> chunkBits) * width, state, 0, width);
  }
  criticalCount = criticals;
  queuedCount = queueds;
}

/** Sorts the list by start, so that near places are near times. */
export function tidy(): void {
  for (let place = 1; place < steps; place++) {
    const step = list[place];
    const start = ends[step] - times[step];
    let to = place;
    for (; to > 0 && ends[list[to - 1]] - times[list[to - 1]] > start; to--) list[to] = list[to - 1];
    list[to] = step;
  }
  listWork += 5 * steps;
  settle(0, steps - 1, Infinity);
}
