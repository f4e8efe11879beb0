import type { Line } from "../../../../shop/problem";
import { createMachineBound, MACHINE_BOUND, type MachineBound } from "../../bounds/machine-bound";
import { spareBytes, take, type Workspace } from "../../../runtime/workspace";
import { covers, type Scope } from "../../scope";
import { createState, extendState, FREE, VALUE, WAITING } from "../state";
import type { Task } from "../../../runtime/task";
import type { Candidates, Rules } from "./rules";

/**
 * A state must hold all that the remaining jobs depend on, and starting d later must never end earlier, nor more
 * than d later. Hours or downtime for one machine break that: a minute can cost a weekend.
 */
const SEQUENCE_DOMINANCE: Scope = {
  goals: ["waiting", "makespan", "lateness"],
  conditions: ["skips", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

export function hasGeneralRules(shop: Line): boolean {
  return covers(SEQUENCE_DOMINANCE, shop) && covers(MACHINE_BOUND, shop);
}

export function mostKeys(shop: Line): number {
  const kinds = shop.changeovers ? new Set(shop.changeovers.family).size + 1 : 1;
  return (shop.goal === "waiting" ? 1 : 2) * (1 + shop.times[0].length * kinds);
}

/**
 * Sequence dominance under conditions: if A lets every remaining
 * job start at most d later than B does, then none finishes more than d later, which costs at most d times their
 * importance. So A dominates B if its value so far is that much smaller. Job dominance does not hold here.
 */
export function generalRules(
  { shop, best }: Task<Line>,
  space: Workspace,
  candidates: Candidates,
  ties: boolean,
): Rules {
  const { parents, jobs, next, bounds, keys } = candidates;
  const start = createState(shop);
  const states = take(space, Float64Array, candidates.capacity * start.length);
  const rows = take(space, Float64Array, spareBytes(space) / 8);
  const machineBound = createMachineBound(shop);

  function judge(count: number, remaining: number[]): number {
    machineBound.setRemaining(remaining);
    const all = remaining.reduce((bits, job) => bits | (1 << job), 0);
    const importance = remaining.reduce((total, job) => total + (shop.importance?.[job] ?? 1), 0);
    const size = (ties ? 2 : 1) * (1 + machineBound.gates);

    for (let i = 0; i < count; i++) {
      const at = i * start.length;
      for (let k = 0; k < start.length; k++) states[at + k] = rows[parents[i] + k];
      extendState(shop, states, at, jobs[i]);
      machineBound.setState(states, at + FREE);
      const [value, waiting] = [states[at + VALUE], states[at + WAITING]];

      bounds[i] = machineBound.bound(shop.goal, value);
      const promising = ties
        ? bounds[i] <= best.value && machineBound.bound("waiting", waiting) < best.tieBreak
        : bounds[i] < best.value;
      next[i] = promising ? all : 0;
      if (!promising) continue;

      // A makespan is not a sum, so nothing that is gained early makes up for a delay; and one that is still
      // within the proven value is as good as any other.
      if (shop.goal === "makespan") writeKeys(keys, i * size, machineBound, 0, 1, ties ? 0 : value);
      else writeKeys(keys, i * size, machineBound, value, importance, value);
      if (ties) writeKeys(keys, i * size + size / 2, machineBound, waiting, importance, waiting);
    }
    return size;
  }

  return { start, rows, states, judge, work: (ties ? 30 : 20) * shop.times[0].length };
}

function writeKeys(
  keys: Float64Array,
  at: number,
  machineBound: MachineBound,
  base: number,
  rate: number,
  first: number,
): void {
  keys[at] = first;
  for (let gate = 0; gate < machineBound.gates; gate++)
    keys[at + 1 + gate] = base + rate * machineBound.opens[gate];
}
