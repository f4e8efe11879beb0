import { tieGoal } from "../../../../shop/goals";
import { largest } from "../../../../shop/numbers";
import type { Line } from "../../../../shop/problem";
import { createMachineBound, MACHINE_BOUND } from "../../bounds/machine-bound";
import { spareBytes, take, type Workspace } from "../../../runtime/workspace";
import { covers, type Scope } from "../../scope";
import { createState, extendState, FREE, TIE_BREAK, VALUE } from "../state";
import type { Task } from "../../../runtime/task";
import type { Candidates, Rules } from "./rules";

/**
 * A dominates B if its value is no larger and it lets no remaining job start later. So a state must hold all that
 * those jobs depend on, and neither a finish nor the goal may ever gain from a later start.
 */
const SEQUENCE_DOMINANCE: Scope = {
  goals: ["waiting", "makespan", "lateness", "late jobs"],
  conditions: ["skips", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

/**
 * If A lets every remaining job start at most d later than B does, none finishes more than d later, which costs at
 * most d times their importance. So A also dominates B if its value so far is that much smaller. This fails where
 * a minute can cost a weekend, as with hours for one machine, or a whole late job.
 */
const WIDE_DOMINANCE: Scope = {
  goals: ["waiting", "lateness"],
  conditions: ["skips", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

/** Some best order has all its late jobs at the end. Moving one there must be allowed, and must delay no other. */
const LATE_JOBS_LAST: Scope = {
  goals: ["late jobs"],
  conditions: ["skips", "due", "release", "importance", "freeFrom"],
};

export function hasGeneralRules(shop: Line): boolean {
  return covers(SEQUENCE_DOMINANCE, shop) && covers(MACHINE_BOUND, shop);
}

export function mostKeys(shop: Line): number {
  const kinds = shop.changeovers ? new Set(shop.changeovers.family).size + 1 : 1;
  return (shop.goal === "waiting" ? 1 : 2) * (1 + shop.times[0].length * kinds);
}

/** The machine bound and sequence dominance, under conditions. Job dominance does not hold here. */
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
  const tie = tieGoal(shop.goal);
  const [isWide, isTieWide] = [shop.goal, tie].map((goal) => covers(WIDE_DOMINANCE, { ...shop, goal }));
  const putsLateLast = !ties && covers(LATE_JOBS_LAST, shop);
  const lastDue = largest((shop.due ?? []).map((due) => due ?? 0));

  function writeKeys(at: number, value: number, importance: number, wide: boolean): void {
    const { gates, opens } = machineBound;
    keys[at] = value;
    for (let gate = 0; gate < gates; gate++)
      keys[at + 1 + gate] = wide ? value + importance * opens[gate] : opens[gate];
  }

  function judge(count: number, remaining: number[]): number {
    machineBound.setRemaining(remaining);
    const all = remaining.reduce((bits, job) => bits | (1 << job), 0);
    const importance = remaining.reduce((total, job) => total + (shop.importance?.[job] ?? 1), 0);
    const size = (ties ? 2 : 1) * (1 + machineBound.gates);

    for (let i = 0; i < count; i++) {
      const at = i * start.length;
      for (let k = 0; k < start.length; k++) states[at + k] = rows[parents[i] + k];
      const finish = extendState(shop, states, at, jobs[i]);
      // Behind a job that is late, or has no due date, all count as late: no machine is free before the last due date.
      if (putsLateLast && finish > (shop.due?.[jobs[i]] ?? 0))
        states.fill(lastDue, at + FREE, at + FREE + shop.times[0].length);
      machineBound.setState(states, at + FREE);
      const [value, tieBreak] = [states[at + VALUE], states[at + TIE_BREAK]];

      bounds[i] = machineBound.bound(shop.goal, value);
      const promising = ties
        ? bounds[i] <= best.value && machineBound.bound(tie, tieBreak) < best.tieBreak
        : bounds[i] < best.value;
      next[i] = promising ? all : 0;
      if (!promising) continue;

      // A makespan that is still within the proven value is as good as any other.
      writeKeys(i * size, ties && shop.goal === "makespan" ? 0 : value, importance, isWide);
      if (ties) writeKeys(i * size + size / 2, tieBreak, importance, isTieWide);
    }
    return size;
  }

  return { start, rows, states, judge, work: (ties ? 30 : 20) * shop.times[0].length };
}
