// An independent checker: it shares only types with src/, and finds the best order by trying every one.
import type { Goal, Order, Line } from "../src/shop/problem";

/** ends[place][machine], with null at a skipped machine, and each job's finish. */
export function simulate(shop: Line, order: Order): { ends: (number | null)[][]; finishes: number[] } {
  const machines = shop.times[0].length;
  const ends: (number | null)[][] = [];
  const leaves: number[][] = [];
  const finishes = order.map((job, place) => {
    let now = shop.release ? shop.release[job] : 0;
    ends.push(new Array(machines).fill(null));
    leaves.push([]);
    for (let machine = 0; machine < machines; machine++) {
      const time = shop.times[job][machine];
      let earliest = shop.freeFrom ? shop.freeFrom[machine] : 0;
      // On a conveyor no job gets past a machine before the job in front has left it.
      if (shop.skips === "wait") now = Math.max(now, earliest, place > 0 ? leaves[place - 1][machine] : 0);
      if (time > 0) {
        let before = place - 1;
        while (before >= 0 && ends[before][machine] === null) before--;
        if (before >= 0) {
          const { family, times } = shop.changeovers ?? {};
          earliest =
            ends[before][machine]! +
            (family && times ? times[machine][family[order[before]]][family[job]] : 0);
        }
        now = ends[place][machine] = Math.max(now, earliest) + time;
      }
      leaves[place].push(now);
    }
    return now;
  });
  return { ends, finishes };
}

export function valuesOf(shop: Line, order: Order): Record<Goal, number> {
  const { finishes } = simulate(shop, order);
  const values = { waiting: 0, makespan: 0, lateness: 0, "late jobs": 0 };
  order.forEach((job, place) => {
    const importance = shop.importance ? shop.importance[job] : 1;
    const due = shop.due ? shop.due[job] : null;
    values.waiting += importance * finishes[place];
    values.makespan = Math.max(values.makespan, finishes[place]);
    if (due === null || finishes[place] <= due) return;
    values.lateness += importance * (finishes[place] - due);
    values["late jobs"] += importance;
  });
  return values;
}

export function isAllowed(shop: Line, order: Order): boolean {
  const isOrder = order.length === shop.times.length && shop.times.every((_, job) => order.includes(job));
  return isOrder && (shop.position ?? []).every((place, job) => place === null || order[place] === job);
}

function* allOrders(jobs: Order): Generator<Order> {
  if (jobs.length === 0) yield [];
  for (const job of jobs)
    for (const rest of allOrders(jobs.filter((other) => other !== job))) yield [job, ...rest];
}

/** The goal that decides between plans of the same value. */
export function tieGoalOf(goal: Goal): Goal {
  return goal === "late jobs" ? "lateness" : "waiting";
}

/** The least value of the shop's goal, the least tie-break among orders of that value, and such an order. */
export function optimum(shop: Line): { value: number; tieBreak: number; order: Order } {
  let best = { value: Infinity, tieBreak: Infinity, order: [] as Order };
  for (const order of allOrders(shop.times.map((_, job) => job))) {
    if (!isAllowed(shop, order)) continue;
    const { [tieGoalOf(shop.goal)]: tieBreak, [shop.goal]: value } = valuesOf(shop, order);
    if (value < best.value || (value === best.value && tieBreak < best.tieBreak))
      best = { value, tieBreak, order };
  }
  return best;
}
