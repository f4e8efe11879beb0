// A handful of jobs have so few orders that trying them all is quicker than fetching and starting a worker.
import { addsExactly } from "../../shop/horizon";
import { isWorkshop, type Order, type Shop } from "../../shop/problem";
import { asListed, schedule } from "../../shop/schedule";
import { judged, type Solution } from "../../shop/solution";
import { covers, type Scope } from "./scope";

/** Every order must be allowed, and plans of equal value must be equally good. */
const EVERY_ORDER: Scope = {
  goals: ["waiting"],
  conditions: ["due"],
};

/** 120 orders of at most 100 steps. */
const MOST = { jobs: 5, machines: 20 };

/**
 * The proven optimum of a line of few jobs. Where several orders are best it is left to the searches, so that every
 * caller gets the same one.
 */
export function onlyBestOrder(shop: Shop): Solution | undefined {
  if (isWorkshop(shop) || shop.times.length > MOST.jobs || shop.times[0].length > MOST.machines)
    return undefined;
  if (!covers(EVERY_ORDER, shop) || !addsExactly(shop)) return undefined;
  const began = Date.now();
  const [best, second] = ordersOf(asListed(shop))
    .map((order) => ({ order, value: schedule(shop, order).values[shop.goal] }))
    .sort((a, b) => a.value - b.value);
  if (second?.value === best.value) return undefined;
  return { order: best.order, ...judged(best.value, best.value), seconds: (Date.now() - began) / 1000 };
}

function ordersOf(jobs: Order): Order[] {
  if (jobs.length <= 1) return [jobs];
  return jobs.flatMap((first) =>
    ordersOf(jobs.filter((job) => job !== first)).map((rest) => [first, ...rest]),
  );
}
