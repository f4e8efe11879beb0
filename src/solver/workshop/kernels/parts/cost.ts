// What annealing minimises: a blend of the goals' figures (see heuristics/blend.ts), and the record that it keeps.
import { bit, copyFloats, floats, larger, type Floats } from "../../../runtime/kernels/prelude";
import { FIGURES, LATE_JOBS, LATENESS, MAKESPAN, TIE_BREAK, VALUE, WAITING } from "../layout";
import { due, jobs, weight } from "./model";

export let waitingRate: f64;
export let latenessRate: f64;
export let makespanRate: f64;
export let crowdRate: f64;
export let crowdFrom: f64;
export let lateJobCost: f64;
export let lateSlope: f64;
export let nearMiss: f64;

/** The figures of the jobs with a fixed position, and which figures are the goal and its tie-break. */
export let fixedFigures: Floats;
export let goalFigure: i32;
export let tieFigure: i32;
export let record: Floats;

let figures: Floats;

export function beginCost(): void {
  figures = floats(FIGURES);
}

/** One job's share of the cost, apart from the makespan. */
export function jobCost(job: i32, finish: f64): f64 {
  const late = larger(0, finish - due[job]);
  const forBeingLate: f64 =
    lateJobCost > 0 ? lateJobCost * bit(late > 0) + (lateSlope * late) / (late + nearMiss) : 0;
  return (
    weight[job] * (waitingRate * finish + latenessRate * late + forBeingLate) +
    crowdRate * larger(0, finish - crowdFrom)
  );
}

/** What a tick more would add to that. */
export function jobRate(job: i32, finish: f64): f64 {
  const late = larger(0, finish - due[job]);
  const slope: f64 = lateSlope > 0 ? (lateSlope * nearMiss) / ((late + nearMiss) * (late + nearMiss)) : 0;
  return (
    weight[job] * (waitingRate + bit(late > 0) * (latenessRate + slope)) + crowdRate * bit(finish > crowdFrom)
  );
}

export function costOf(finishes: Floats): f64 {
  let cost: f64 = 0;
  let latest = fixedFigures[MAKESPAN];
  for (let job = 0; job < jobs; job++) {
    cost += jobCost(job, finishes[job]);
    latest = larger(latest, finishes[job]);
  }
  return cost + makespanRate * latest;
}

/** Whether the plan with these finishes is the best so far by the goal itself. If so, the record takes its figures. */
export function setsRecord(finishes: Floats): boolean {
  copyFloats(figures, 0, fixedFigures, 0, FIGURES);
  let waiting: f64 = 0;
  let lateness: f64 = 0;
  let lateJobs: f64 = 0;
  let latest = figures[MAKESPAN];
  for (let job = 0; job < jobs; job++) {
    const late = larger(0, finishes[job] - due[job]);
    waiting += weight[job] * finishes[job];
    lateness += weight[job] * late;
    lateJobs += weight[job] * bit(late > 0);
    latest = larger(latest, finishes[job]);
  }
  figures[WAITING] += waiting;
  figures[LATENESS] += lateness;
  figures[LATE_JOBS] += lateJobs;
  figures[MAKESPAN] = latest;
  const value = figures[goalFigure];
  if (value > record[VALUE] || (value === record[VALUE] && figures[tieFigure] >= record[TIE_BREAK]))
    return false;
  record[VALUE] = value;
  record[TIE_BREAK] = figures[tieFigure];
  return true;
}
