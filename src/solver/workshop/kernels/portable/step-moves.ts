// Annealing on single steps. Most moves begin at a step that waits for its machine on a path that costs something.
import { copyInts, ints, type Ints } from "../../../runtime/kernels/prelude";
import { beginCost, setsRecord } from "../parts/cost";
import {
  firstMode,
  firstStep,
  jobOf,
  jobs,
  sizeOf,
  stationOf,
  stations,
  steps,
  timeOf,
} from "../parts/model";
import { beginRandom, below, exponential, random } from "../parts/random";
import { modeAt } from "../parts/stations";
import {
  beginList,
  critical,
  criticalCount,
  finishes,
  list,
  listWork,
  modes,
  placeOf,
  queued,
  queuedCount,
  setMode,
  settle,
  stationAt,
  tidy,
} from "../parts/timed-list";

export * from "../parts/cost";
export * from "../parts/model";

/** The sequence to start from, and then that of the record. */
export let bestList: Ints;
export let bestModes: Ints;

/** See `STEP_MOVES` in ../../tuning.ts. */
export let choiceShare: f64;
export let exchangeShare: f64;
export let passShare: f64;
export let jumpShare: f64;
export let anywhereShare: f64;
export let further: f64;
export let quicker: f64;
export let tidyEvery: i32;

let jobMarks: Ints;
let stationMarks: Ints;
let mark: i32 = 0;
let carried: Ints;
let kept: i32 = 0;
let moveWork: f64 = 0;

export function begin(): void {
  jobMarks = ints(jobs);
  stationMarks = ints(stations);
  carried = ints(steps);
  beginRandom();
  beginCost();
  beginList(bestList, bestModes);
  setsRecord(finishes);
}

/** Tries moves until it has done this much work, and returns how much it did. */
export function walk(temperature: f64, work: f64): f64 {
  const before = listWork + moveWork;
  while (listWork + moveWork < before + work) {
    moveWork += 40;
    if (!tryMove(temperature * exponential())) continue;
    if (++kept % tidyEvery === 0) tidy();
    if (!setsRecord(finishes)) continue;
    copyInts(bestList, 0, list, 0, steps);
    copyInts(bestModes, 0, modes, 0, steps);
  }
  return listWork + moveWork - before;
}

function tryMove(allowance: f64): boolean {
  const anywhere = random() < anywhereShare;
  if (firstMode[steps] > steps && random() < choiceShare) {
    return reassign(
      anywhere || criticalCount === 0 ? below(steps) : critical[below(criticalCount)],
      allowance,
    );
  }
  const step = anywhere || queuedCount === 0 ? below(steps) : queued[below(queuedCount)];
  const place = placeOf[step];
  const ahead = along(place, -1, stationAt[step]);
  if (ahead < 0 || jobOf[list[ahead]] === jobOf[step]) return false;
  const kind = random();
  if (kind < exchangeShare) return exchange(list[ahead], step, allowance);
  if (kind < exchangeShare + passShare) return pass(list[ahead], step, allowance);
  const jumps = random() < jumpShare;
  if (random() < 0.5) shift(place, ahead, jumps);
  else shift(ahead, place, jumps);
  return settle(ahead, place, allowance);
}

/** The place of a step on the station, a few of them on from `place` in this direction; -1 if there is none. */
function along(place: i32, direction: i32, station: i32): i32 {
  let count = 1 + below(sizeOf[station]);
  while (random() < further) count++;
  let found = -1;
  let at = place + direction;
  for (; at >= 0 && at < steps && count > 0; at += direction) {
    if (stationAt[list[at]] !== station) continue;
    found = at;
    count--;
  }
  moveWork += ((at - place) * direction) >> 1;
  return found;
}

/**
 * Moves the step at `from` past the one at `to`. Steps between that must stay on its far side go along: those of
 * its job, and unless it `jumps` their queues, all that they follow or lead on their stations.
 */
function shift(from: i32, to: i32, jumps: boolean): void {
  const direction = to > from ? 1 : -1;
  const own = stationAt[list[from]];
  mark = (mark & 0x3fffffff) + 1;
  jobMarks[jobOf[list[from]]] = mark;
  let count = 0;
  let write = from;
  for (let place = from; place !== to + direction; place += direction) {
    const step = list[place];
    if (jobMarks[jobOf[step]] === mark || stationMarks[stationAt[step]] === mark) {
      carried[count++] = step;
      jobMarks[jobOf[step]] = mark;
      if (!jumps && stationAt[step] !== own) stationMarks[stationAt[step]] = mark;
    } else {
      list[write] = step;
      write += direction;
    }
  }
  for (let i = 0; i < count; i++) list[write + i * direction] = carried[i];
  moveWork += 2 * (to - from) * direction;
}

/** The job of `b` goes ahead of the job of `a` wherever they meet: from here on, up to here, or all the way. */
function pass(a: i32, b: i32, allowance: f64): boolean {
  const extent = below(3);
  const forwards = random() < 0.5;
  const end = extent === 1 ? b + 1 : firstStep[jobOf[b] + 1];
  let from = placeOf[a];
  let to = placeOf[b];
  for (let other = extent === 0 ? b : firstStep[jobOf[b]]; other < end; other++) {
    let step = firstStep[jobOf[a]];
    while (step < firstStep[jobOf[a] + 1] && stationAt[step] !== stationAt[other]) step++;
    moveWork += step - firstStep[jobOf[a]];
    if (step === firstStep[jobOf[a] + 1] || placeOf[step] > placeOf[other]) continue;
    if (placeOf[step] < from) from = placeOf[step];
    if (placeOf[other] > to) to = placeOf[other];
    const ahead = findFrom(from, step);
    const behind = findFrom(from, other);
    if (ahead < behind) shift(forwards ? ahead : behind, forwards ? behind : ahead, false);
  }
  return settle(from, to, allowance);
}

function findFrom(from: i32, step: i32): i32 {
  let place = from;
  while (list[place] !== step) place++;
  moveWork += (place - from) >> 2;
  return place;
}

/** Two jobs trade places over a stretch where their routes run side by side. */
function exchange(a: i32, b: i32, allowance: f64): boolean {
  const extent = below(4);
  const offset = b - a;
  let low = a;
  let high = a;
  if (extent & 1) while (runsAlong(low, offset, -1)) low--;
  if (extent & 2) while (runsAlong(high, offset, 1)) high++;
  if (!mayTake(low, low + offset, -1) || !mayTake(low + offset, low, -1)) return false;
  if (!mayTake(high, high + offset, 1) || !mayTake(high + offset, high, 1)) return false;
  for (let step = low; step <= high; step++) {
    list[placeOf[step]] = step + offset;
    list[placeOf[step + offset]] = step;
  }
  const from = placeOf[low] < placeOf[low + offset] ? low : low + offset;
  const to = placeOf[high] > placeOf[high + offset] ? high : high + offset;
  return settle(placeOf[from], placeOf[to], allowance);
}

function hasNeighbour(step: i32, direction: i32): boolean {
  return step + direction >= firstStep[jobOf[step]] && step + direction < firstStep[jobOf[step] + 1];
}

function runsAlong(step: i32, offset: i32, direction: i32): boolean {
  if (!hasNeighbour(step, direction) || !hasNeighbour(step + offset, direction)) return false;
  return stationAt[step + direction] === stationAt[step + offset + direction];
}

/** Whether the step can take the other's place, and still be on the right side of its neighbour in this direction. */
function mayTake(step: i32, other: i32, direction: i32): boolean {
  return !hasNeighbour(step, direction) || (placeOf[step + direction] - placeOf[other]) * direction > 0;
}

/** Gives the step another station, at its own place or beside a step there, which may get its station in return. */
function reassign(step: i32, allowance: f64): boolean {
  const old = modes[step];
  const count = firstMode[step + 1] - firstMode[step];
  if (count < 2) return false;
  let mode = firstMode[step] + below(count - 1);
  if (mode >= old) mode++;
  const second = firstMode[step] + below(count);
  if (second !== old && timeOf[second] < timeOf[mode] && random() < quicker) mode = second;

  const place = placeOf[step];
  const kind = below(5);
  const met = kind === 0 ? -1 : along(place, kind & 1 ? -1 : 1, stationOf[mode]);
  const there = met < 0 ? place : met;
  const other = list[there];
  const otherOld = modes[other];
  const otherMode = met >= 0 && kind > 2 ? modeAt(other, stationAt[step]) : -1;
  setMode(step, mode);
  if (otherMode >= 0) setMode(other, otherMode);
  else if (met >= 0) shift(place, there, false);
  if (settle(there < place ? there : place, there < place ? place : there, allowance)) return true;
  setMode(other, otherOld);
  setMode(step, old);
  return false;
}
