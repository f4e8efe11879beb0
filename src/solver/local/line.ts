// One order with its schedule, kept so that a small change can be priced without working out all that follows it.
import { horizon } from "../../shop/horizon";
import type { Order, Shop } from "../../shop/problem";

/** An order's cost is `goal` × the goal's value + `waiting` × its waiting. */
export interface Blend {
  goal: number;
  waiting: number;
}

export interface Line {
  order: Int32Array;
  /** The order under trial. Outside a trial it equals `order`. */
  trial: Int32Array;
  cost: () => number;
  /**
   * `trial` differs from `order` only at places from..to. Takes it if it costs no more than `slack` extra,
   * and otherwise undoes it.
   */
  attempt: (from: number, to: number, slack: number) => boolean;
  /** Jobs worked out since this was last asked. */
  takeSteps: () => number;
}

/** Subtracted from a time, it makes that time lose every comparison. Times stay below it. */
const NEVER = 2 ** 29;

/**
 * Times are rounded if they do not fit 29 bits, and a job that waits in line holds up a changeover here. That can
 * only mislead the search: whatever it finds is worked out again exactly.
 */
export function createLine(shop: Shop, start: Order, blend: Blend): Line {
  const [jobs, machines] = [shop.times.length, shop.times[0].length];
  const shrink = Math.min(1, NEVER / 2 / horizon(shop));
  const rounded = (time: number): number => Math.round(time * shrink);
  const times = Int32Array.from(shop.times.flat(), rounded);
  const apart = Int32Array.from(shop.times.flat(), (time) =>
    time === 0 && shop.skips === "pass" ? NEVER : 0,
  );
  const isSimple = !shop.changeovers && !apart.includes(NEVER);
  const release = Int32Array.from(start, (_, job) => rounded(shop.release?.[job] ?? 0));
  const due = Float64Array.from(start, (_, job) => (shop.due?.[job] ?? 2 ** 60) * shrink);
  const rates = (rate: number): Float64Array =>
    Float64Array.from(start, (_, job) => (rate / shrink) * (shop.importance?.[job] ?? 1));
  const waitRate = rates(blend.waiting + (shop.goal === "waiting" ? blend.goal : 0));
  const lateRate = rates(shop.goal === "lateness" ? blend.goal : 0);
  const endRate = shop.goal === "makespan" ? blend.goal / shrink : 0;
  const { changeovers } = shop;

  // Row k is the state after k jobs: when each machine is free and, with changeovers, the family it ran last.
  const size = changeovers ? 2 * machines : machines;
  const rows = new Int32Array((jobs + 1) * size).fill(-1);
  for (let x = 0; x < machines; x++) {
    const isUsed = shop.skips === "wait" || shop.times.some((job) => job[x] > 0);
    rows[x] = isUsed ? rounded(shop.freeFrom?.[x] ?? 0) : 0;
  }
  const trialRows = rows.slice();
  /** The cost of the first k jobs. */
  const costs = new Float64Array(jobs + 1);
  const trialCosts = costs.slice();
  /** [k][machine]: what the jobs after the first k would cost more, for each tick that the machine were later. */
  const prices = new Float64Array((jobs + 1) * machines);
  const order = Int32Array.from(start);
  const trial = order.slice();
  let total = Infinity;
  let steps = 0;

  function changeover(x: number, from: number, job: number): number {
    if (from < 0 || shop.times[job][x] === 0) return 0;
    return (changeovers!.times[x][from][changeovers!.family[job]] * shrink) | 0;
  }

  /** Puts trial job k after trial row k, and returns when it finishes. `d & (d >> 31)` is min(d, 0) with no branch. */
  function place(k: number): number {
    const job = trial[k];
    let ready = release[job];
    let at = k * size;
    let cell = job * machines;
    if (isSimple) {
      for (const stop = at + machines; at < stop; at++, cell++) {
        const d = (ready - trialRows[at]) | 0;
        trialRows[at + size] = ready = (ready - (d & (d >> 31)) + times[cell]) | 0;
      }
      return ready;
    }
    for (let x = 0; x < machines; x++, at++, cell++) {
      let free = trialRows[at];
      if (changeovers) {
        const from = trialRows[at + machines];
        free += changeover(x, from, job);
        trialRows[at + machines + size] = shop.times[job][x] > 0 ? changeovers.family[job] : from;
      }
      const d = (free - ready + apart[cell]) | 0;
      const end = (free - (d & (d >> 31)) + times[cell]) | 0;
      const e = (ready - end + apart[cell]) | 0;
      trialRows[at + size] = end;
      ready = (ready - (e & (e >> 31))) | 0;
    }
    return ready;
  }

  function lastMachine(states: Int32Array): number {
    let last = 0;
    for (let x = 1; x < machines; x++) if (states[jobs * size + x] >= states[jobs * size + last]) last = x;
    return last;
  }

  /** Follows every job's critical path backwards: the price of a machine is the rate of all paths through it. */
  function updatePrices(): void {
    prices.fill(0, jobs * machines)[jobs * machines + lastMachine(rows)] = endRate;
    for (let k = jobs - 1; k >= 0; k--) {
      const job = order[k];
      let carried = -1;
      for (let x = machines - 1; x >= 0; x--) {
        const at = k * size + x;
        const cell = job * machines + x;
        const after = prices[(k + 1) * machines + x];
        if (apart[cell] !== 0) {
          prices[k * machines + x] = after;
          continue;
        }
        if (carried < 0) carried = waitRate[job] + (rows[at + size] > due[job] ? lateRate[job] : 0);
        const machineReady = rows[at] + (changeovers ? changeover(x, rows[at + machines], job) : 0);
        const waited = Number(rows[at + size] - times[cell] === machineReady);
        carried += after;
        prices[k * machines + x] = carried * waited;
        carried -= carried * waited;
      }
    }
    steps += 2 * jobs;
  }

  /** Cost is convex in the machines' free times, so prices × delays never overstates what the rest will add. */
  function leastExtra(k: number): number {
    let extra = 0;
    for (let x = 0; x < machines; x++) {
      extra += prices[k * machines + x] * (trialRows[k * size + x] - rows[k * size + x]);
    }
    return extra;
  }

  function attempt(from: number, to: number, slack: number): boolean {
    for (let at = from * size; at < (from + 1) * size; at++) trialRows[at] = rows[at];
    let cost = costs[from];
    // A changeover depends on the job before, so the first job behind the change belongs to it.
    let check = changeovers ? to + 1 : to;
    let k = from;
    for (; k < jobs; k++) {
      const finish = place(k);
      const late = finish - due[trial[k]];
      trialCosts[k + 1] = cost +=
        waitRate[trial[k]] * finish + lateRate[trial[k]] * 0.5 * (late + Math.abs(late));
      if (k < check) continue;
      if (cost - costs[k + 1] + leastExtra(k + 1) > slack) break;
      check = k + 1 + ((k - to) >> 1);
      steps++;
    }
    steps += k - from + 3;

    if (k === jobs) cost += endRate * trialRows[jobs * size + lastMachine(trialRows)];
    if (k < jobs || cost - total > slack) {
      for (let i = from; i <= to; i++) trial[i] = order[i];
      return false;
    }
    total = cost;
    for (let i = from; i <= to; i++) order[i] = trial[i];
    rows.set(trialRows.subarray((from + 1) * size), (from + 1) * size);
    costs.set(trialCosts.subarray(from + 1), from + 1);
    updatePrices();
    return true;
  }

  function takeSteps(): number {
    const taken = steps;
    steps = 0;
    return taken;
  }

  attempt(0, jobs - 1, Infinity);
  return { order, trial, cost: () => total, attempt, takeSteps };
}
