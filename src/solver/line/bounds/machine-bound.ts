// Lower bounds from a partial order, for proofs and for the stated distance. Each machine is looked at alone, and fixed
// positions are ignored: both can only make the remaining jobs look earlier.
import type { Goal, Order, Line } from "../../../shop/problem";
import type { Scope } from "../scope";
import { leastLateImportance } from "./moore-hodgson";
import { queuesOf, type Queue } from "./queues";

/** Each condition must be counted in `setState`, or else only ever delay jobs. */
export const MACHINE_BOUND: Scope = {
  goals: ["waiting", "makespan", "lateness", "late jobs"],
  conditions: ["skips", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

export interface MachineBound {
  setRemaining: (jobs: Order) => void;
  /** `free` is where the state's FREE part begins. */
  setState: (states: Float64Array, free: number) => void;
  /** The least value of the goal for any order that goes on from this state, whose value is `soFar`. */
  bound: (goal: Goal, soFar: number) => number;
  /** A gate is a machine together with a family that is still to come to it. */
  gates: number;
  /** By gate: the earliest start of such a job as the machine's next. The state acts on the rest only through these. */
  opens: Float64Array;
}

export function createMachineBound(shop: Line): MachineBound {
  const [jobs, machines] = [shop.times.length, shop.times[0].length];
  const { changeovers } = shop;
  const waits = shop.skips === "wait";
  const times = Float64Array.from(shop.times.flat());
  const importance = Float64Array.from(shop.times, (_, job) => shop.importance?.[job] ?? 1);
  const due = Float64Array.from(shop.times, (_, job) => shop.due?.[job] ?? Infinity);
  const gateOf = new Int32Array(jobs * machines);
  const shortestChangeover = new Float64Array(jobs * machines);
  /** By job: its earliest finish. By machine: when its queue can begin, first changeover included. */
  const finishes = new Float64Array(jobs);
  const heads = new Float64Array(machines);
  const opens = new Float64Array(changeovers ? jobs * machines : machines);
  let remaining: Order = [];
  let queues: Queue[] = [];

  function setRemaining(left: Order): void {
    remaining = left;
    queues = queuesOf(shop, left);
    machineBound.gates = 0;
    queues.forEach(({ byRatio }, x) => {
      for (const { job, changeover } of byRatio) shortestChangeover[job * machines + x] = changeover;
      const gates = new Map<number, number>();
      for (const job of left) {
        const uses = times[job * machines + x] > 0;
        if (!uses && !waits) continue;
        const family = changeovers && uses ? changeovers.family[job] : -1;
        if (!gates.has(family)) gates.set(family, machineBound.gates++);
        gateOf[job * machines + x] = gates.get(family)!;
      }
    });
  }

  function setState(states: Float64Array, free: number): void {
    for (let gate = 0; gate < machineBound.gates; gate++) opens[gate] = Infinity;
    for (let x = 0; x < machines; x++) heads[x] = Infinity;
    for (const job of remaining) {
      let ready = Math.max(shop.release?.[job] ?? 0, states[free + machines]);
      for (let x = 0, at = job * machines; x < machines; x++, at++) {
        const time = times[at];
        if (time === 0 && !waits) continue;
        let asNext = states[free + x];
        let atBest = asNext;
        if (changeovers && time > 0) {
          const from = states[free + machines + 1 + x];
          const changeover = from < 0 ? 0 : changeovers.times[x][from][changeovers.family[job]];
          asNext += changeover;
          // Another job in between could shorten the changeover.
          atBest += Math.min(changeover, shortestChangeover[at]);
        }
        const start = Math.max(ready, asNext);
        if (start < opens[gateOf[at]]) opens[gateOf[at]] = start;
        if (time > 0 && start - shortestChangeover[at] < heads[x]) heads[x] = start - shortestChangeover[at];
        ready = Math.max(ready, atBest) + time;
      }
      finishes[job] = ready;
    }
  }

  function waiting(): number {
    let gain = 0;
    for (let x = 0; x < machines; x++) {
      let end = heads[x];
      let queued = 0;
      for (const visit of queues[x].byRatio) {
        end += visit.time;
        queued += visit.importance * (end + visit.tail - finishes[visit.job]);
      }
      gain = Math.max(gain, queued);
    }
    for (const job of remaining) gain += importance[job] * finishes[job];
    return gain;
  }

  function lateness(): number {
    let gain = 0;
    for (let x = 0; x < machines; x++) {
      const { byRatio, byTime, byDue } = queues[x];
      // The k-th job leaves no earlier than the k shortest take, and it is best to meet due dates in order.
      let end = heads[x];
      let late = 0;
      let least = Infinity;
      for (let k = 0; k < byTime.length; k++) {
        const { job, time } = byTime[k];
        end += time;
        late += Math.max(0, end - byDue[k].due) - Math.max(0, finishes[job] - due[job]);
        least = Math.min(least, importance[job]);
      }
      if (late > 0) gain = Math.max(gain, least * late);

      // For jobs that are late whatever happens, lateness is waiting less a constant.
      end = heads[x];
      late = 0;
      for (const visit of byRatio) {
        if (finishes[visit.job] < due[visit.job]) continue;
        end += visit.time;
        late += visit.importance * (end + visit.tail - finishes[visit.job]);
      }
      gain = Math.max(gain, late);
    }
    for (const job of remaining) gain += importance[job] * Math.max(0, finishes[job] - due[job]);
    return gain;
  }

  function lateJobs(): number {
    let gain = 0;
    for (let x = 0; x < machines; x++) {
      const open = queues[x].byDue.filter(({ job }) => finishes[job] <= due[job]);
      gain = Math.max(gain, leastLateImportance(open, heads[x]));
    }
    for (const job of remaining) if (finishes[job] > due[job]) gain += importance[job];
    return gain;
  }

  function makespan(): number {
    let latest = 0;
    for (let x = 0; x < machines; x++) {
      if (queues[x].byRatio.length === 0) continue;
      let end = heads[x];
      let tail = Infinity;
      for (const visit of queues[x].byRatio) {
        end += visit.time;
        tail = Math.min(tail, visit.tail);
      }
      latest = Math.max(latest, end + tail);
    }
    for (const job of remaining) latest = Math.max(latest, finishes[job]);
    return latest;
  }

  function bound(goal: Goal, soFar: number): number {
    switch (goal) {
      case "waiting":
        return soFar + waiting();
      case "makespan":
        return Math.max(soFar, makespan());
      case "lateness":
        return soFar + lateness();
      case "late jobs":
        return soFar + lateJobs();
    }
  }

  const machineBound: MachineBound = { setRemaining, setState, bound, gates: 0, opens };
  return machineBound;
}
