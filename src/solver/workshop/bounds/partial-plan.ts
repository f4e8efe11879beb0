// Lower bounds for all the ways to finish a partial plan: each job alone, and each group of machines alone.
import type { Goal } from "../../../shop/problem";
import { withJob } from "../goals";
import { FAMILY } from "../kernels/layout";
import type { Model } from "../model";
import type { Scope } from "../scope";
import { toOwnTime, toPlanTime } from "../stations";
import { createGroupBound, type Remaining } from "./group-load";
import { tailsOf, type Group } from "./groups";

/** Each condition must be counted in `look`, or else only ever delay steps. */
export const PARTIAL_BOUND: Scope = {
  goals: ["waiting", "makespan", "lateness", "late jobs"],
  conditions: ["counts", "timeOff", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

export interface PartialPlan {
  /** The stations' state. One that is free only at Infinity takes no more steps. */
  state: Float64Array;
  /** By job: its next step, and when that can start. */
  next: Int32Array;
  ready: Float64Array;
  /** By mode: another step must come to its station first. */
  isAsleep?: Uint8Array;
}

export interface PartialBound {
  /** Returns false if some step has no machine left. */
  look: (plan: PartialPlan) => boolean;
  /** `value` is that of the finished jobs. It may stop once it has reached `enough`. */
  bound: (goal: Goal, value: number, enough: number) => number;
  /** By step, after `look`: its earliest start. */
  heads: Float64Array;
  /** Of one look and one bound. */
  work: number;
}

export function createPartialBound(model: Model, groups: Group[]): PartialBound {
  const { jobs, firstStep, firstMode, stations, stationOf, timeOf } = model;
  const setups = shortestSetups(model);
  // One of several like machines may be free again at once, and a block may be short.
  const shortestStay = stations.map(({ size, blocks }): number =>
    size === 1 && blocks.length === 0 ? Infinity : 0,
  );
  stationOf.forEach(
    (station, mode) => (shortestStay[station] = Math.min(shortestStay[station], timeOf[mode])),
  );
  const remaining: Remaining = {
    state: model.idle,
    next: firstStep,
    heads: new Float64Array(model.steps),
    tails: tailsOf(model),
    times: new Float64Array(model.steps),
    timesWithSetups: new Float64Array(model.steps),
    finishes: new Float64Array(jobs),
  };
  const bounds = groups.map((group) => createGroupBound(model, group, remaining, setups));

  function look({ state, next, ready, isAsleep }: PartialPlan): boolean {
    remaining.state = state;
    remaining.next = next;
    for (let job = 0; job < jobs; job++) {
      let finish = ready[job];
      for (let step = next[job]; step < firstStep[job + 1]; step++) {
        let head = Infinity;
        let end = Infinity;
        let time = Infinity;
        let withSetup = Infinity;
        for (let mode = firstMode[step]; mode < firstMode[step + 1]; mode++) {
          const station = stations[stationOf[mode]];
          if (state[station.at] === Infinity) continue;
          const isFirst = station.setups !== null && state[station.at + FAMILY] < 0;
          const wait = isAsleep?.[mode]
            ? shortestStay[stationOf[mode]] + setups[mode]
            : isFirst
              ? 0
              : setups[mode];
          const start = Math.max(toOwnTime(station, finish), state[station.at] + wait);
          head = Math.min(head, toPlanTime(station, start + 1) - 1);
          end = Math.min(end, toPlanTime(station, start + timeOf[mode]));
          time = Math.min(time, timeOf[mode]);
          withSetup = Math.min(withSetup, timeOf[mode] + setups[mode]);
        }
        if (end === Infinity) return false;
        remaining.heads[step] = head;
        remaining.times[step] = time;
        remaining.timesWithSetups[step] = withSetup;
        finish = end;
      }
      remaining.finishes[job] = finish;
    }
    return true;
  }

  function bound(goal: Goal, value: number, enough: number): number {
    let alone = value;
    for (let job = 0; job < jobs; job++) {
      if (remaining.next[job] < firstStep[job + 1])
        alone = withJob(model, goal, alone, job, remaining.finishes[job]);
    }
    let most = alone;
    for (let i = 0; i < bounds.length && most < enough; i++) most = Math.max(most, bounds[i](goal, alone));
    return most;
  }

  const work = groups.reduce((all, group) => all + 40 + 12 * group.steps.length, 8 * timeOf.length);
  return { look, bound, heads: remaining.heads, work };
}

/** By mode: the shortest setup from any other step that may run on that station. */
function shortestSetups({ steps, stations, firstMode, stationOf, family, jobOf }: Model): Float64Array {
  const users = stations.map(({ blocks }) => {
    const byFamily = new Map<number, number>();
    for (const block of blocks) byFamily.set(block.family, Infinity);
    return byFamily;
  });
  const familyOf = new Int32Array(stationOf.length);
  for (let step = 0; step < steps; step++)
    familyOf.fill(family[jobOf[step]], firstMode[step], firstMode[step + 1]);
  stationOf.forEach((station, mode) =>
    users[station].set(familyOf[mode], (users[station].get(familyOf[mode]) ?? 0) + 1),
  );
  const least = stations.map(({ setups }, station) => {
    const from = [...users[station]];
    const into = (to: number): number =>
      from.reduce(
        (shortest, [other, count]) =>
          other !== to || count > 1 ? Math.min(shortest, setups![other][to]) : shortest,
        Infinity,
      );
    return new Map(setups ? from.map(([to]) => [to, into(to)]) : []);
  });
  return Float64Array.from(stationOf, (station, mode) => {
    const setup = least[station].get(familyOf[mode]) ?? 0;
    return setup < Infinity ? setup : 0;
  });
}
