// Tabu search for the makespan, on one critical path: moves within its blocks (Balas and Vazacopoulos; Zhang's N7),
// and to other machines (Mastrolilli and Gambardella). Each is estimated from the longest paths as they stand.
import {
  bit,
  copyInts,
  floats,
  ints,
  larger,
  smaller,
  times32,
  whole,
  type Floats,
  type Ints,
} from "../../../runtime/kernels/prelude";
import { VALUE } from "../layout";
import {
  bases,
  beginGraph,
  counts,
  ends,
  entryOf,
  jobAfter,
  jobBefore,
  laneAfter,
  laneBefore,
  laneOf,
  loadGraph,
  modes,
  moveStep,
  queues,
  setupBefore,
  setupBetween,
  tails,
  times,
} from "../parts/graph";
import { firstLane, firstMode, firstStep, jobs, stationOf, stations, steps, timeOf } from "../parts/model";
import { beginRandom, below, random } from "../parts/random";

export * from "../parts/model";

/** The sequence to start from. Afterwards, the modes and the starts are those of the record. */
export let firstList: Ints;
export let bestModes: Ints;
export let bestStarts: Floats;
export let record: Floats;

/** See `TABU` in ../../tuning.ts. */
export let tenure: f64;
export let laneTenure: f64;
export let rest: f64;
export let blockReach: i32;
export let mostReassigned: i32;
export let throughShare: f64;

const TABLE_BITS = 15;
const TABU_SCORE: f64 = 1e300;

/** By a pair of nodes, hashed: until when the first may not go before the second, or onto the second's lane. */
let tabu: Ints;
let restsUntil: Ints;
let iteration: i32 = 0;

let thrift: f64 = 0;
let path: Ints;
let starts: Floats;
let makespan: f64 = 0;
let work: i32 = 0;

/** The best move so far, and how many were as good. */
let chosenStep: i32 = 0;
let chosenLane: i32 = 0;
let chosenPlace: i32 = 0;
let chosenScore: f64 = 0;
let ties: i32 = 0;

export function begin(): void {
  tabu = ints(1 << TABLE_BITS);
  restsUntil = ints(steps);
  path = ints(steps);
  starts = floats(steps);
  beginRandom();
  beginGraph();
}

/** `timePrice`: how many ticks of makespan a tick more work on another machine counts for. */
export function load(timePrice: f64): void {
  thrift = timePrice;
  for (let i = 0; i < 1 << TABLE_BITS; i++) tabu[i] = 0;
  for (let step = 0; step < steps; step++) restsUntil[step] = 0;
  iteration = 0;
  loadGraph(firstList, bestModes);
  record[VALUE] = Infinity;
  note();
}

/** Moves until it has done this much work, and returns how much it did. */
export function search(allowed: f64): f64 {
  let done: f64 = 0;
  while (done < allowed) {
    work = 40 + jobs;
    iterate();
    done += work;
  }
  return done;
}

function iterate(): void {
  iteration++;
  chosenScore = Infinity;
  const length = findPath();
  for (let from = 0, to = 0; from < length; from = ++to) {
    while (to + 1 < length && path[to + 1] === laneBefore[path[to]]) to++;
    if (to > from) considerBlock(entryOf[path[to]], entryOf[path[from]]);
  }
  const isFlexible = firstLane[stations] > stations || firstMode[steps] > steps;
  for (let i = 0; isFlexible && i < length; i++) {
    if (length <= mostReassigned || below(length) < mostReassigned) considerOtherLanes(path[i]);
  }
  if (chosenScore === Infinity) return;
  forbidWayBack();
  work += 4 * length + moveStep(chosenStep, chosenLane, chosenPlace);
  note();
}

function note(): void {
  makespan = 0;
  for (let job = 0; job < jobs; job++) makespan = larger(makespan, ends[firstStep[job + 1] - 1]);
  if (makespan >= record[VALUE]) return;
  record[VALUE] = makespan;
  for (let step = 0; step < steps; step++) bestStarts[step] = ends[step] - times[step];
  copyInts(bestModes, 0, modes, 0, steps);
  work += steps;
}

/** Backwards from a job that ends last. Returns its length. */
function findPath(): i32 {
  let step = 0;
  for (let job = 0, seen = 0; job < jobs; job++) {
    const last = firstStep[job + 1] - 1;
    if (ends[last] === makespan && below(++seen) === 0) step = last;
  }
  let length = 0;
  while (step < steps) {
    path[length++] = step;
    const byJob = ends[jobBefore[step]];
    const byLane = ends[laneBefore[step]] + setupBefore[step];
    step = byJob > byLane || (byJob === byLane && random() < 0.5) ? jobBefore[step] : laneBefore[step];
  }
  return length;
}

function considerBlock(first: i32, last: i32): void {
  for (let entry = first + 1; entry <= last; entry++) {
    if (isInReach(entry - first)) {
      considerShift(entry, first);
      if (entry > first + 1) considerShift(first, entry);
    }
    if (entry === last) break;
    if (isInReach(last - entry)) {
      considerShift(entry, last);
      if (entry < last - 1) considerShift(last, entry);
    }
    // Inside a block, only setups can make another order shorter.
    if (entry > first + 1 && setupBefore[queues[entry]] > 0) {
      const to = first + 1 + below(last - first - 1);
      if (to !== entry && isInReach(to > entry ? to - entry : entry - to)) considerShift(entry, to);
    }
  }
}

/** A long shift takes long to estimate, so it is tried only now and then. */
function isInReach(distance: i32): boolean {
  return distance <= blockReach || random() * distance * distance < blockReach * blockReach;
}

/** Whether a path may lead from one step to another. If the times rule that out, none does. */
function mayLead(from: i32, to: i32): boolean {
  if (from >= steps || to >= steps) return false;
  return from === to || (tails[to] <= tails[from] - times[from] && ends[from] <= ends[to] - times[to]);
}

/** Moves the step at one entry of its lane's queue to another. */
function considerShift(from: i32, to: i32): void {
  const step = queues[from];
  const lane = laneOf[step];
  const forwards = to > from;
  if (forwards ? mayLead(jobAfter[step], queues[to]) : mayLead(queues[to], jobBefore[step])) return;

  const low = forwards ? from : to;
  const high = forwards ? to : from;
  const offset = forwards ? 1 : -1;
  let isTabu = false;
  let before = queues[low - 1];
  let free = ends[before];
  for (let entry = low; entry <= high; entry++) {
    const node = entry === to ? step : queues[entry + offset];
    if (tabu[forwards ? keyOf(node, step) : keyOf(step, node)] > iteration) isTabu = true;
    starts[entry - low] = larger(ends[jobBefore[node]], free + setupBetween(lane, before, node));
    free = starts[entry - low] + times[node];
    before = node;
  }
  let after = queues[high + 1];
  let tail = tails[after];
  let estimate: f64 = 0;
  for (let entry = high; entry >= low; entry--) {
    const node = entry === to ? step : queues[entry + offset];
    tail = times[node] + larger(tails[jobAfter[node]], tail + setupBetween(lane, node, after));
    estimate = larger(estimate, starts[entry - low] + tail);
    after = node;
  }
  work += 12 + 5 * (high - low);
  consider(step, lane, to - bases[lane], estimate, 0, isTabu);
}

/** On each lane, every place after the steps that end before it is ready and before those with a shorter tail. */
function considerOtherLanes(step: i32): void {
  const ready = ends[jobBefore[step]];
  const remaining = tails[jobAfter[step]];
  const behind = ends[laneBefore[step]] + tails[laneAfter[step]];
  for (let mode = firstMode[step]; mode < firstMode[step + 1]; mode++) {
    const time = timeOf[mode];
    const bias = thrift * (time - times[step]);
    if (ready + time + remaining + bias > chosenScore) continue;
    for (let lane = firstLane[stationOf[mode]]; lane < firstLane[stationOf[mode] + 1]; lane++) {
      if (lane === laneOf[step]) continue;
      const isTabu = restsUntil[step] > iteration || tabu[keyOf(step, steps + lane)] > iteration;
      let entry = firstEndingAfter(lane, ready);
      do {
        const before = queues[entry - 1];
        const after = queues[entry];
        const start = larger(ready, ends[before] + setupBetween(lane, before, step));
        const through = start + time + larger(remaining, tails[after] + setupBetween(lane, step, after));
        const relief = throughShare * smaller(0, through - behind);
        consider(step, lane, entry - bases[lane], larger(through, behind), bias + relief, isTabu);
        work += 5;
      } while (tails[queues[entry++]] > remaining);
      work += 12;
    }
  }
}

function firstEndingAfter(lane: i32, time: f64): i32 {
  let entry = bases[lane];
  for (let count = counts[lane]; count > 0; count >>= 1) {
    entry += ((count + 1) >> 1) * bit(ends[queues[entry + (count >> 1)]] <= time);
  }
  return entry;
}

/** A tabu move is taken only if it promises a record, or if every move is tabu, and then by chance. */
function consider(step: i32, lane: i32, place: i32, estimate: f64, bias: f64, isTabu: boolean): void {
  const score = isTabu && estimate >= record[VALUE] ? TABU_SCORE : estimate + bias;
  if (score > chosenScore) return;
  ties = score < chosenScore ? 1 : ties + 1;
  if (ties > 1 && below(ties) > 0) return;
  chosenScore = score;
  chosenStep = step;
  chosenLane = lane;
  chosenPlace = place;
}

function forbidWayBack(): void {
  const step = chosenStep;
  if (chosenLane !== laneOf[step]) {
    tabu[keyOf(step, steps + laneOf[step])] = afterAbout(laneTenure);
    restsUntil[step] = afterAbout(rest);
    return;
  }
  const until = afterAbout(tenure);
  const to = bases[chosenLane] + chosenPlace;
  for (let entry = entryOf[step] + 1; entry <= to; entry++) tabu[keyOf(step, queues[entry])] = until;
  for (let entry = to; entry < entryOf[step]; entry++) tabu[keyOf(queues[entry], step)] = until;
}

function afterAbout(iterations: f64): i32 {
  return iteration + whole(iterations * (1 + random()));
}

function keyOf(a: i32, b: i32): i32 {
  return times32((a << 15) + b, 0x61c88647) >>> (32 - TABLE_BITS);
}
