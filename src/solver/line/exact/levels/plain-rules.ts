import type { Line } from "../../../../shop/problem";
import { horizon } from "../../../../shop/horizon";
import { holds, jobDominance, PAPER_RULES } from "../../paper/dominance";
import { freeAt, lookAhead, stateSize, type LookAheadData, type Times } from "../../kernels/look-ahead";
import { bind, spareBytes, take, type Workspace } from "../../../runtime/workspace";
import type { Task } from "../../../runtime/task";
import { covers, type Scope } from "../../scope";
import { PROOF } from "../../tuning";
import { machineBounds, staircaseBounds, staircaseWorkPerSet } from "./rest-bounds";
import type { Candidates, Rules } from "./rules";

/** The look-ahead kernel and the bounds in rest-bounds.ts know nothing but the times. */
const PLAIN_RULES: Scope = {
  goals: ["waiting"],
  conditions: ["due"],
};

export function hasPlainRules(shop: Line): boolean {
  return covers(PLAIN_RULES, shop) && covers(PAPER_RULES, shop);
}

/** The paper's problem. A state is the total so far and the time at which each machine is free. */
export function plainRules({ shop, best }: Task<Line>, space: Workspace, candidates: Candidates): Rules {
  const [jobs, machines] = [shop.times.length, shop.times[0].length];
  // No machine is ever busy beyond the horizon. Memory is what limits a proof, so this matters.
  const packed = Number(horizon(shop) < 2 ** 16);
  const size = stateSize(machines, packed);
  // No total or bound exceeds jobs × horizon, so below this size 32-bit lanes are exact.
  const fitsLanes = jobs * horizon(shop) < 2 ** 31;
  const takeTimes = (length: number): Times =>
    fitsLanes ? take(space, Int32Array, length) : take(space, Float64Array, length);
  const cells = 2 ** jobs * machines;
  const hasStaircase =
    fitsLanes && machines >= PROOF.staircaseMachines && 4 * cells < spareBytes(space) * PROOF.staircaseMemory;
  let staircase = hasStaircase ? take(space, Int32Array, cells) : null;
  const data = {
    ...candidates,
    machines,
    packed,
    times: takeTimes(jobs * machines),
    remaining: take(space, Int32Array, jobs),
    rest: takeTimes(jobs * machines),
    scratch: take(space, Int32Array, 12 * machines),
    states: takeTimes(candidates.capacity * size),
    rows: takeTimes(spareBytes(space) / (fitsLanes ? 4 : 8)),
  };
  data.times.set(shop.times.flat());
  const run = fitsLanes ? bind(space, lookAhead, data as LookAheadData<Int32Array>) : lookAhead.scalar(data);
  let fillRest = machineBounds(shop, data.rest);

  return {
    start: new Array<number>(size).fill(0),
    rows: data.rows,
    states: data.states,
    work: (fitsLanes ? 0.7 : 3) * machines + 6,
    judge(count, remaining) {
      for (let r = 0; r < remaining.length; r++) data.remaining[r] = remaining[r];
      fillRest(remaining);
      run(count, remaining.length, best.value);
      return machines;
    },
    *sharpen(workDone) {
      // It saves about a third, and a level takes a few times the work of all before it.
      if (!staircase || workDone < 2 ** jobs * staircaseWorkPerSet(shop)) return;
      fillRest = yield* staircaseBounds(shop, data.rest, staircase);
      staircase = null;
    },
    narrow(at, remaining, next) {
      const free = shop.times[0].map((_, machine) => freeAt(data.rows, at, machine, packed));
      for (const b of remaining) {
        // Two jobs can dominate each other, so b goes only in favour of a job that is still there.
        const beats = (a: number): boolean =>
          a !== b && (next & (1 << a)) !== 0 && holds(jobDominance(shop, { free, remaining }, a, b));
        if (next & (1 << b) && remaining.some(beats)) next &= ~(1 << b);
      }
      return next;
    },
  };
}
