// When one partial plan is at least as good as another with the same steps.
import type { PartialPlan } from "../../bounds/partial-plan";
import { FAMILY } from "../../kernels/layout";
import type { Model } from "../../model";
import { covers, type Scope } from "../../scope";
import { areTwins, toOwnTime } from "../../stations";
import type { Dominates } from "./memory";
import { setupHandicaps } from "./setups";

export interface Dominance {
  width: number;
  /** Lays a partial plan out for `dominates`. `heads` are its steps' earliest starts. */
  rowOf: (plan: PartialPlan, heads: Float64Array, value: number, tieBreak: number) => Float64Array;
  dominates: Dominates;
}

/** A row has these numbers, then one for each job, then the stations' state. */
const [VALUE, TIE_BREAK, WEIGHT, JOBS] = [0, 1, 2, 3];

/** No time is later and no total larger. A row must hold all that the steps to come depend on. */
export const DOMINANCE: Scope = {
  goals: ["waiting", "makespan", "lateness", "late jobs"],
  conditions: ["counts", "timeOff", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

/**
 * A lead in a sum makes up for a delay that costs no more. Starting d later must end at most d later, which time
 * off and fixed steps undo. It must hold for the goal's tie-break too.
 */
const TRADE_OFF: Scope = {
  goals: ["waiting", "lateness"],
  conditions: ["counts", "due", "release", "importance", "freeFrom", "changeovers"],
};

/** With `ties`, the tie-break counts too. */
export function createDominance(model: Model, ties: boolean): Dominance {
  const { jobs, stations, firstStep, firstMode, stationOf, weight } = model;
  const STATE = JOBS + jobs;
  const width = STATE + model.idle.length;
  const row = new Float64Array(width);
  const tradesOff = covers(TRADE_OFF, model.shop);
  const withSetups = stations.filter((station) => station.setups);
  const handicaps = withSetups.map((station) => setupHandicaps(model, station));
  const times = Int32Array.from([
    ...Array.from({ length: jobs }, (_, job) => JOBS + job),
    ...stations.flatMap(({ at, size, setups }) =>
      Array.from({ length: setups ? 0 : size }, (_, i) => STATE + at + i),
    ),
  ]);
  const twins = withSetups
    .slice(1)
    .map((station, i) => [withSetups[i], station])
    .filter(([a, b]) => areTwins(a, b));
  const wanted = new Float64Array(stations.length);

  // A job counts as ready only once a machine can take it, and a machine as free only once a step can reach it.
  function rowOf(
    { state, next, ready }: PartialPlan,
    heads: Float64Array,
    value: number,
    tieBreak: number,
  ): Float64Array {
    row[VALUE] = value;
    row[TIE_BREAK] = ties ? tieBreak : value;
    row[WEIGHT] = 0;
    row.set(state, STATE);
    wanted.fill(Infinity);
    for (let job = 0; job < jobs; job++) {
      const isLeft = next[job] < firstStep[job + 1];
      row[JOBS + job] = isLeft ? Math.max(ready[job], heads[next[job]]) : 0;
      if (isLeft) row[WEIGHT] += weight[job];
      for (let step = next[job]; step < firstStep[job + 1]; step++) {
        for (let mode = firstMode[step]; mode < firstMode[step + 1]; mode++)
          wanted[stationOf[mode]] = Math.min(wanted[stationOf[mode]], heads[step]);
      }
    }
    for (let i = 0; i < stations.length; i++) {
      const { at, size, setups } = stations[i];
      if (setups || wanted[i] === Infinity) continue;
      const first = toOwnTime(stations[i], wanted[i]);
      for (let slot = STATE + at; slot < STATE + at + size; slot++) row[slot] = Math.max(row[slot], first);
    }
    for (let i = 0; i < twins.length; i++) {
      for (let pair = i; pair >= 0; pair--) orderTwins(STATE + twins[pair][0].at, STATE + twins[pair][1].at);
    }
    return row;
  }

  /** Twins can trade their plans, so the one that is free first is always listed first. */
  function orderTwins(a: number, b: number): void {
    if (row[a] <= row[b]) return;
    for (let i = 0; i <= FAMILY; i++) [row[a + i], row[b + i]] = [row[b + i], row[a + i]];
  }

  const dominates: Dominates = (rowsA, a, rowsB, b) => {
    const lead = Math.min(rowsB[b + VALUE] - rowsA[a + VALUE], rowsB[b + TIE_BREAK] - rowsA[a + TIE_BREAK]);
    if (lead < 0) return false;
    const delay = tradesOff && rowsA[a + WEIGHT] > 0 ? Math.floor(lead / rowsA[a + WEIGHT]) : 0;
    for (let i = 0; i < withSetups.length; i++) {
      const at = STATE + withSetups[i].at;
      if (rowsB[b + at] === Infinity) continue;
      const [familyA, familyB] = [rowsA[a + at + FAMILY], rowsB[b + at + FAMILY]];
      const handicap = familyA === familyB ? 0 : (handicaps[i]?.[familyA + 1][familyB + 1] ?? Infinity);
      if (rowsA[a + at] + handicap > rowsB[b + at] + delay) return false;
    }
    for (let i = 0; i < times.length; i++)
      if (rowsA[a + times[i]] > rowsB[b + times[i]] + delay) return false;
    return true;
  };

  return { width, rowOf, dominates };
}
