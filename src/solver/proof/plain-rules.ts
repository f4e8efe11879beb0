import { horizon } from "../../shop/horizon";
import { sum } from "../../shop/numbers";
import type { Shop } from "../../shop/problem";
import { asListed } from "../../shop/schedule";
import { holds, jobDominance } from "../dominance";
import { sortedBy } from "../first-order";
import { freeAt, lookAhead, stateSize, type Times } from "../kernels/look-ahead";
import { bind, spareBytes, take, type Workspace } from "../kernels/workspace";
import type { Task } from "../task";
import type { Candidates, Rules } from "./rules";

/** The paper's problem. A state is the total so far and the time at which each machine is free. */
export function plainRules({ shop, best }: Task, space: Workspace, candidates: Candidates): Rules {
  const [jobs, machines] = [shop.times.length, shop.times[0].length];
  // No machine is ever busy beyond the horizon. Memory is what limits a proof, so this matters.
  const packed = Number(horizon(shop) < 2 ** 16);
  const size = stateSize(machines, packed);
  // No total or bound exceeds jobs × horizon, so below this size 32-bit lanes are exact.
  const fitsLanes = jobs * horizon(shop) < 2 ** 31;
  const takeTimes = (length: number): Times =>
    fitsLanes ? take(space, Int32Array, length) : take(space, Float64Array, length);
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
  const run = fitsLanes ? bind(space, lookAhead, data) : lookAhead.plain(data);
  const fillRest = machineBounds(shop, data.rest);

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

/**
 * On one machine, jobs finish soonest in total when the shortest goes first, and each still has its work on the
 * later machines to do. Fills `rest` with that total for the remaining jobs but one, for each one and each machine.
 */
function machineBounds(shop: Shop, rest: Times): (remaining: number[]) => void {
  const [jobs, machines] = [shop.times.length, shop.times[0].length];
  const shortestFirst = shop.times[0].map((_, x) => sortedBy(asListed(shop), (job) => shop.times[job][x]));
  const rankOf = Int32Array.from(
    shortestFirst.flatMap((order) => asListed(shop).map((j) => order.indexOf(j))),
  );
  const jobAt = Int32Array.from(shortestFirst.flat());
  const timeAt = Float64Array.from(
    shortestFirst.flatMap((order, x) => order.map((job) => shop.times[job][x])),
  );
  const tailAt = Float64Array.from(
    shortestFirst.flatMap((order, x) => order.map((job) => sum(shop.times[job].slice(x + 1)))),
  );
  const rowOf = new Int32Array(jobs);

  return (remaining) => {
    const left = remaining.length;
    for (let r = 0; r < left; r++) rowOf[remaining[r]] = r * machines;
    for (let x = 0; x < machines; x++) {
      let ranks = 0;
      for (let r = 0; r < left; r++) ranks |= 1 << rankOf[x * jobs + remaining[r]];
      let end = 0;
      let total = 0;
      for (let behind = left - 1; ranks !== 0; behind--, ranks &= ranks - 1) {
        const at = x * jobs + 31 - Math.clz32(ranks & -ranks);
        end += timeAt[at];
        total += end + tailAt[at];
        // Without this job its own finish goes, and each job behind it is that much earlier.
        rest[rowOf[jobAt[at]] + x] = -(end + tailAt[at] + behind * timeAt[at]);
      }
      for (let r = 0; r < left; r++) rest[r * machines + x] += total;
    }
  };
}
