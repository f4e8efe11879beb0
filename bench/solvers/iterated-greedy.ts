// A plain iterated greedy search for waiting (after Ruiz and Stützle, EJOR 177, 2007), with skips and importance:
// take out a few jobs, put each back at its best place, then do so with every job until nothing improves.
import { sum } from "../../src/shop/numbers";
import type { Order, Line } from "../../src/shop/problem";
import { createRandom } from "../../src/solver/runtime/random";
import { forLines, type Solver } from "./solver";

const REMOVED = 6;

export function iteratedGreedy(seconds: number): Solver {
  return forLines(`Iterated greedy (${seconds} s)`, (shop) => ({ order: search(shop, seconds), seconds }));
}

function search(shop: Line, seconds: number): Order {
  const deadline = performance.now() + seconds * 1000;
  const random = createRandom(1);
  const insert = createInserter(shop);
  const weight = (job: number): number => shop.importance?.[job] ?? 1;
  const jobs = shop.times
    .map((_, job) => job)
    .sort((a, b) => sum(shop.times[a]) / weight(a) - sum(shop.times[b]) / weight(b));
  const temperature =
    (0.4 * sum(jobs.map((job) => weight(job) * sum(shop.times[job])))) / jobs.length / shop.times[0].length;

  function rebuild(order: Order, removed: Order): { order: Order; value: number } {
    let value = Infinity;
    for (const job of removed) value = insert(order, job);
    for (let before = Infinity; value < before && performance.now() < deadline;) {
      before = value;
      for (const job of [...order]) value = insert(order, order.splice(order.indexOf(job), 1)[0]);
    }
    return { order, value };
  }

  let current = rebuild([], jobs);
  let best = current;
  while (performance.now() < deadline) {
    const order = [...current.order];
    const removed = Array.from(
      { length: REMOVED },
      () => order.splice(Math.floor(random() * order.length), 1)[0],
    );
    const next = rebuild(order, removed);
    if (random() < Math.exp((current.value - next.value) / temperature)) current = next;
    if (next.value < best.value) best = next;
  }
  return best.order;
}

/** Makes a function that puts a job at its best place in an order, and returns the waiting. */
function createInserter(shop: Line): (order: Order, job: number) => number {
  const machines = shop.times[0].length;
  const times = Int32Array.from(shop.times.flat());
  const [front, trial] = [new Int32Array(machines), new Int32Array(machines)];

  function run(free: Int32Array, job: number): number {
    let ready = 0;
    for (let x = 0; x < machines; x++) {
      const time = times[job * machines + x];
      if (time > 0) free[x] = ready = Math.max(ready, free[x]) + time;
    }
    return ready * (shop.importance?.[job] ?? 1);
  }

  return (order, job) => {
    let [least, bestPlace, soFar] = [Infinity, 0, 0];
    front.fill(0);
    for (let place = 0; place <= order.length; place++) {
      trial.set(front);
      let total = soFar + run(trial, job);
      for (let k = place; k < order.length && total < least; k++) total += run(trial, order[k]);
      if (total < least) [least, bestPlace] = [total, place];
      if (place < order.length) soFar += run(front, order[place]);
    }
    order.splice(bestPlace, 0, job);
    return least;
  };
}
