// Annealing on the order of the jobs, which a rule turns into a plan. The moves sweep the order from front to back,
// so that the plan for the front can be kept.
import {
  copyFloats,
  copyInts,
  floats,
  ints,
  whole,
  type Floats,
  type Ints,
} from "../../../runtime/kernels/prelude";
import { beginCost, costOf, jobCost, makespanRate, setsRecord } from "../parts/cost";
import {
  beginInsertion,
  IDLE,
  insertionWork,
  insertJob,
  restoreGaps,
  SAVED,
  saveGaps,
} from "../parts/insertion";
import { jobs, steps, width } from "../parts/model";
import { change, CHANGES } from "../parts/order";
import { beginRandom, below, exponential, random } from "../parts/random";
import { beginStages, runStages } from "../parts/stages";

export * from "../parts/cost";
export * from "../parts/model";

/** The order to start from, and then that of the record. */
export let bestOrder: Ints;

/** 1 for the rule of ../parts/stages.ts, and 0 for that of ../parts/insertion.ts. */
export let byStages: i32;

/** By step, after `decode`. */
export let modes: Ints;
export let starts: Floats;

/** See `JOB_MOVES` in ../../tuning.ts. */
export let thrift: f64;
export let patience: f64;
export let triesPerPlace: i32;
export let nearReach: i32;
export let farShare: f64;

let order: Ints;
let state: Floats;
let finishes: Floats;
let keptFinishes: Floats;
let keptCost: f64 = 0;

/** By place: the cost of the jobs before it. */
let sums: Floats;
let keptSums: Floats;

/** The saved gaps are those after so many jobs. */
let saved: i32 = 0;
let tries: i32 = 0;
let moveWork: f64 = 0;

export function begin(): void {
  order = ints(jobs);
  state = floats(width);
  finishes = floats(jobs);
  keptFinishes = floats(jobs);
  sums = floats(jobs + 1);
  keptSums = floats(jobs + 1);
  beginRandom();
  beginCost();
  beginStages();
  beginInsertion();
  saveGaps();
  copyInts(order, 0, bestOrder, 0, jobs);
  keep(0, costFrom(0, jobs, Infinity));
}

/** Works out the plan for `bestOrder`. */
export function decode(): void {
  restoreGaps(IDLE);
  if (byStages) runStages(bestOrder, 0, jobs, 1, state, finishes, starts);
  else for (let place = 0; place < jobs; place++) insertJob(bestOrder[place], thrift, modes, starts);
}

/** Tries moves until it has done this much work, and returns how much it did. */
export function walk(temperature: f64, work: f64): f64 {
  const before = insertionWork + moveWork;
  while (insertionWork + moveWork < before + work) {
    moveWork += 40;
    if (jobs > 1) tryMove(temperature * exponential());
  }
  return insertionWork + moveWork - before;
}

function tryMove(allowance: f64): void {
  tries = (tries + 1) % (triesPerPlace * (jobs - 1));
  const from = whole((tries as f64) / triesPerPlace);
  const room = jobs - 1 - from;
  const to = from + 1 + below(room < nearReach || random() < farShare ? room : nearReach);
  const kind = below(CHANGES);
  change(order, kind, from, to);
  const cost = costFrom(from, to, keptCost + allowance);
  if (cost <= keptCost + allowance) keep(from, cost);
  else change(order, CHANGES - 1 - kind, from, to);
}

/** The cost after a change to the places `from` to `to`, or Infinity once it is unlikely to stay within `limit`. */
function costFrom(from: i32, to: i32, limit: f64): f64 {
  if (byStages) {
    moveWork += 7 * steps;
    runStages(order, 0, jobs, 1, state, finishes, starts);
    return costOf(finishes);
  }

  restoreGaps(from < saved ? IDLE : SAVED);
  for (let place = from < saved ? 0 : saved; place < from; place++)
    insertJob(order[place], thrift, modes, starts);
  if (from !== saved) saveGaps();
  saved = from;
  sums[from] = keptSums[from];
  for (let place = from; place < jobs; place++) {
    const job = order[place];
    finishes[job] = insertJob(job, thrift, modes, starts);
    const sum = sums[place] + jobCost(job, finishes[job]);
    sums[place + 1] = sum;
    if (sum + makespanRate * finishes[job] > limit) return Infinity;
    // The jobs to come may win something back, by chance, and more the more there are.
    const hope = patience * Math.sqrt((jobs - 1 - place) as f64);
    if (place >= to && sum - keptSums[place + 1] > limit - keptCost + hope) return Infinity;
  }
  for (let place = 0; place < from; place++) finishes[order[place]] = keptFinishes[order[place]];
  moveWork += 3 * jobs;
  return costOf(finishes);
}

function keep(from: i32, cost: f64): void {
  keptCost = cost;
  copyFloats(keptFinishes, 0, finishes, 0, jobs);
  copyFloats(keptSums, from, sums, from, jobs + 1 - from);
  if (setsRecord(finishes)) copyInts(bestOrder, 0, order, 0, jobs);
}
