// The makespan of a line with several machines a stage, annealed from both ends. The front of the order is timed
// from the start and its back from the end, so a change at one end leaves the other as it is.
import {
  copyFloats,
  copyInts,
  floats,
  ints,
  larger,
  whole,
  type Floats,
  type Ints,
} from "../../../runtime/kernels/prelude";
import { VALUE } from "../layout";
import { firstStep, jobs, sizeOf, stateAt, stationOf, steps, timeOf, width } from "../parts/model";
import { change, CHANGES } from "../parts/order";
import { beginRandom, below, exponential, random } from "../parts/random";
import { beginStages, runStages } from "../parts/stages";

export * from "../parts/model";

/** The order to start from, and then that of the record. */
export let bestOrder: Ints;
export let record: Floats;

/** By step, after `decode`. */
export let starts: Floats;

/** A stage counts as far as it ends after this. */
export let harmless: f64;

/** See `BOTH_ENDS` in ../../tuning.ts. */
export let balance: f64;
export let nearReach: i32;
export let farShare: f64;

const FRONT = 0;
const BACK = 1;

let order: Ints;
let finishes: Floats;
let keptCost: f64 = 0;
let work: f64 = 0;

/** The stations' state after the front, and then after the back. */
let states: Floats;
let keptStates: Floats;
let state: Floats;

let makespan: f64 = 0;

export function begin(): void {
  order = ints(jobs);
  finishes = floats(jobs);
  state = floats(width);
  states = floats(2 * width);
  keptStates = floats(2 * width);
  beginRandom();
  beginStages();
  copyInts(order, 0, bestOrder, 0, jobs);
  time(FRONT);
  time(BACK);
  keep(cost());
}

export function decode(): void {
  const front = jobs >> 1;
  runStages(bestOrder, jobs - 1, jobs - front, -1, state, finishes, starts);
  runStages(bestOrder, 0, front, 1, state, finishes, starts);
  // No step lies further than all the work from either end.
  let span: f64 = 0;
  for (let step = 0; step < steps; step++) span += timeOf[step];
  for (let step = 0; step < steps; step++) if (starts[step] < 0) starts[step] += span;
}

export function walk(temperature: f64, allowed: f64): f64 {
  const before = work;
  while (work < before + allowed) {
    work += 40;
    if (jobs > 1) tryMove(temperature * exponential());
  }
  return work - before;
}

function countAt(end: i32): i32 {
  return (jobs + end) >> 1;
}

function tryMove(allowance: f64): void {
  const end = below(2);
  const inward = whole(random() * random() * countAt(end));
  const isFar = random() < farShare;
  const further = isFar ? below(jobs) : inward + 1 + below(nearReach);
  if (further === inward || further >= jobs) return;
  const a = end === FRONT ? inward : jobs - 1 - inward;
  const b = end === FRONT ? further : jobs - 1 - further;
  const from = a < b ? a : b;
  const to = a < b ? b : a;
  const isFront = from < countAt(FRONT);
  const isBack = to >= jobs - countAt(BACK);
  const kind = isFront && isBack ? 1 : below(CHANGES);
  change(order, kind, from, to);
  if (isFront) time(FRONT);
  if (isBack) time(BACK);
  const changed = cost();
  if (changed <= keptCost + allowance) keep(changed);
  else {
    change(order, CHANGES - 1 - kind, from, to);
    copyFloats(states, 0, keptStates, 0, 2 * width);
  }
}

function time(end: i32): void {
  runStages(
    order,
    end === FRONT ? 0 : jobs - 1,
    countAt(end),
    end === FRONT ? 1 : -1,
    state,
    finishes,
    starts,
  );
  copyFloats(states, end * width, state, 0, width);
  work += firstStep[1] * (6 * countAt(end) + 20);
}

/** The 4-norm of how long the stages last. The machine that the front leaves last gets what the back needs least. */
function cost(): f64 {
  const stages = firstStep[1];
  let sum: f64 = 0;
  makespan = 0;
  for (let stage = 0; stage < stages; stage++) {
    const at = stateAt[stationOf[stage]];
    const size = sizeOf[stationOf[stage]];
    let mean: f64 = 0;
    let last: f64 = 0;
    for (let i = 0; i < size; i++) {
      const span = states[at + i] + states[width + at + size - 1 - i];
      mean += span / size;
      last = larger(last, span);
    }
    const over = larger(0, mean + balance * (last - mean) - harmless);
    sum += over * over * over * over;
    makespan = larger(makespan, last);
  }
  return Math.sqrt(Math.sqrt(sum));
}

function keep(changed: f64): void {
  keptCost = changed;
  copyFloats(keptStates, 0, states, 0, 2 * width);
  if (makespan >= record[VALUE]) return;
  record[VALUE] = makespan;
  copyInts(bestOrder, 0, order, 0, jobs);
}
