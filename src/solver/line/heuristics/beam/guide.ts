// Which partial orders the beam keeps. The score estimates the final total: the total so far, plus the machines'
// idle time, which delays every job still to come, plus a penalty for each job that went ahead of shorter ones.
import { exp } from "../../../runtime/random";
import { BEAM } from "../../tuning";
import type { Surrogate } from "./surrogate";

/** The guide's settings. A pair is for the start and for the end of the order. */
export interface GuideParameters {
  /** What idle time costs against waiting, as a power of e. */
  idleStart: number;
  idleEnd: number;
  /** Above 0, idle time costs more on late machines; below, on early ones. */
  tiltStart: number;
  tiltEnd: number;
  /** How strictly shortest-first is kept to: 0 not at all, 1 as on a single machine. */
  shortStart: number;
  shortEnd: number;
  /** How much more idle time costs on the machines that have the most work left. */
  load: number;
  /** How far that work is counted by the jobs that come next, and by the queue that a machine already has. */
  soon: number;
  queue: number;
  /** How far a job's length is its simple mean time, and not weighted like idle time. */
  evenness: number;
  /** 1 drops only what sequence dominance does; 0 keeps one order for each set of jobs. */
  caution: number;
}

/** How one level ranks partial orders: see `ScoreChildrenData`. */
export interface Ranking {
  weights: Int16Array;
  penalties: Int32Array;
  credits: Int32Array;
  /** The score for one unit of the total so far. */
  totalRate: number;
}

/**
 * Updates the ranking for the next position, and returns the work done. `placed` and `free` are the best partial
 * order's; `common` is the jobs that all of them hold, which no longer matter.
 */
export type Guide = (ranking: Ranking, placed: Int32Array, free: Int32Array, common: Int32Array) => number;

/** The machines' weights add up to about this. */
const UNIT = 4096;

/** It updates the ranking each time that one in `updates` of the remaining jobs has been placed. */
export function createGuide(
  { times, importance, machines, jobs }: Surrogate,
  parameters: GuideParameters,
  updates: number,
): Guide {
  const loads = new Float64Array(machines);
  const shares = new Float64Array(machines);
  const lengths = new Float64Array(jobs);
  const ratios = new Float64Array(jobs);
  const penalties = new Float64Array(jobs);
  /** The jobs that matter, by length for their importance, as the surrogate has them at first. */
  let ranked = Array.from(lengths, (_, job) => job);
  let isPlaced: (job: number) => boolean;
  let levels = 0;
  let nextUpdate = jobs;

  function weighMachines(free: Int32Array, left: number, leftImportance: number): void {
    loads.fill(0);
    let behind = leftImportance;
    for (const job of ranked) {
      if (isPlaced(job)) continue;
      const share = (1 + parameters.soon * ((2 * behind - importance[job]) / leftImportance - 1)) / left;
      for (let x = 0; x < machines; x++) loads[x] += share * times[job * machines + x];
      behind -= importance[job];
    }
    const heaviest = Math.max(1, ...loads);
    const done = 1 - left / jobs;
    const tilt = parameters.tiltStart + (parameters.tiltEnd - parameters.tiltStart) * done;
    let tail = 0;
    for (let x = machines - 1; x >= 0; x--) {
      const pressure = parameters.load * loads[x] * left + parameters.queue * (free[x] - free[0] + tail);
      tail += loads[x];
      loads[x] = pressure / (heaviest * Math.sqrt(left)) + (tilt * x) / Math.max(1, machines - 1);
    }
    const most = Math.max(...loads);
    let all = 0;
    for (let x = 0; x < machines; x++) all += loads[x] = exp(loads[x] - most);
    for (let x = 0; x < machines; x++)
      shares[x] += (left === jobs ? 1 : BEAM.damping) * (loads[x] / all - shares[x]);
  }

  /** A job's penalty is what it would cost to put it first on a single machine, by Smith's rule. */
  function weighJobs(left: number, leftImportance: number): void {
    const blend = shares.map((share) => share + parameters.evenness * (1 / machines - share));
    for (const job of ranked) {
      let length = 0;
      for (let x = 0; x < machines; x++) length += blend[x] * times[job * machines + x];
      ratios[job] = (lengths[job] = length) / importance[job];
    }
    ranked.sort((a, b) => ratios[a] - ratios[b]);
    const strictness = Math.max(
      0,
      parameters.shortEnd + ((parameters.shortStart - parameters.shortEnd) * left) / jobs,
    );
    let [lengthAhead, importanceAhead] = [0, 0];
    for (const job of ranked) {
      const cost = importanceAhead * lengths[job] - importance[job] * lengthAhead;
      penalties[job] = (UNIT * strictness * cost) / leftImportance;
      if (isPlaced(job)) continue;
      lengthAhead += lengths[job];
      importanceAhead += importance[job];
    }
  }

  return (ranking, placed, free, common) => {
    const left = jobs - levels++;
    // Little changes from one position to the next while many jobs are left.
    if (left > nextUpdate) return 0;
    nextUpdate = left - Math.max(1, left / updates);
    isPlaced = (job) => (placed[job >> 5] & (1 << job)) !== 0;
    ranked = ranked.filter((job) => !(common[job >> 5] & (1 << job)));
    let leftImportance = 0;
    for (const job of ranked) if (!isPlaced(job)) leftImportance += importance[job];
    weighMachines(free, left, leftImportance);
    weighJobs(left, leftImportance);

    const rate =
      UNIT /
      leftImportance /
      exp(parameters.idleEnd + ((parameters.idleStart - parameters.idleEnd) * left) / jobs);
    const meanImportance = leftImportance / left;
    const last = machines - 1;
    ranking.totalRate = rate;
    for (let x = 0; x < machines; x++) {
      ranking.weights[x] = Math.min(32767, UNIT * shares[x] + (x === last ? rate * meanImportance : 0) + 0.5);
    }
    const { weights } = ranking;
    for (const job of ranked) {
      const ownWait = rate * importance[job] * times[job * machines + last];
      ranking.penalties[job] = Math.min(2 ** 29, Math.max(0, penalties[job] + ownWait));
      // An important job that is placed no longer waits for the time that has passed.
      let credit = rate * (importance[job] - meanImportance) * free[last] - ranking.penalties[job];
      for (let x = 0; x < machines; x++) credit += weights[x] * times[job * machines + x];
      ranking.credits[job] = credit;
    }
    return ranked.length * (220 + 12 * machines) + 3000;
  };
}
