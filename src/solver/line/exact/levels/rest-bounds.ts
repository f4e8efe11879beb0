// For the paper's problem: the least total of the jobs still to come, counted from when one machine is free.
import { sortedBy, sum } from "../../../../shop/numbers";
import type { Line } from "../../../../shop/problem";
import { asListed } from "../../../../shop/schedule";
import type { Times } from "../../kernels/look-ahead";
import { PAUSE, type Steps } from "../../../runtime/task";

/** Fills in `rest` of `LookAheadData`: a bound for the remaining jobs but one, for each one and each machine. */
export type FillRest = (remaining: number[]) => void;

/** On one machine, jobs finish soonest in total when the shortest goes first. Each still has its later work to do. */
export function machineBounds(shop: Line, rest: Times): FillRest {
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

/**
 * The same, but the queue may move on to a later machine after any job: the jobs behind it wait for that job's way
 * there, and then for each other. This is never less, and it takes a `table` of [set of jobs][machine].
 */
export function* staircaseBounds(shop: Line, rest: Times, table: Int32Array): Steps<FillRest> {
  const [jobs, machines] = [shop.times.length, shop.times[0].length];
  const times = Int32Array.from(shop.times.flat());
  const batch = Math.ceil(PAUSE / (jobs * machines));
  table.fill(2 ** 31 - 1).fill(0, 0, machines);
  for (let from = 1; from < 2 ** jobs; from += batch) {
    const to = Math.min(from + batch, 2 ** jobs);
    for (let set = from; set < to; set++) tabulate(table, times, machines, set);
    yield (to - from) * staircaseWorkPerSet(shop);
  }

  return (remaining) => {
    const set = remaining.reduce((bits, job) => bits | (1 << job), 0);
    for (let r = 0; r < remaining.length; r++) {
      const others = (set ^ (1 << remaining[r])) * machines;
      for (let x = 0; x < machines; x++) rest[r * machines + x] = table[others + x];
    }
  };
}

export function staircaseWorkPerSet({ times }: Line): number {
  return 2 * times.length * times[0].length;
}

/** Tries each of the set's jobs in front. Its subsets are smaller numbers, so they are done already. */
function tabulate(table: Int32Array, times: Int32Array, machines: number, set: number): void {
  const own = set * machines;
  let behind = -1;
  for (let bits = set; bits !== 0; bits &= bits - 1) behind++;
  for (let bits = set; bits !== 0; bits &= bits - 1) {
    const job = 31 - Math.clz32(bits & -bits);
    const others = (set ^ (1 << job)) * machines;
    let finish = 0;
    let queue = 0;
    for (let x = machines - 1; x >= 0; x--) {
      const time = times[job * machines + x];
      finish = (finish + time) | 0;
      // A maximum and a minimum, without the branches that would take most of the time.
      const short = (queue - table[others + x]) | 0;
      queue = (queue - (short & (short >> 31)) + Math.imul(behind, time)) | 0;
      const gain = (finish + queue - table[own + x]) | 0;
      table[own + x] += gain & (gain >> 31);
    }
  }
}
