import { largest, sortedBy, sum } from "../../../../shop/numbers";
import type { Order, Line } from "../../../../shop/problem";
import { asListed } from "../../../../shop/schedule";

/**
 * The plain line that is nearest to a shop, with times rounded so that each job's fit 16 bits together.
 * It only suggests orders: their value, and every proof, comes from the shop itself.
 */
export interface Surrogate {
  jobs: number;
  machines: number;
  /** [job][machine] */
  times: Int32Array;
  /** Above 0. */
  importance: Float64Array;
  /** No machine is free before the one in front of it. */
  free: number[];
  /** The shop's job for each of the surrogate's. Jobs of like length lie together, so whole groups can be passed over. */
  source: Order;
}

export function surrogateOf(shop: Line): Surrogate {
  const work = shop.times.map(sum);
  const shrink = Math.min(1, 32000 / largest(work));
  const mostImportant = largest(shop.importance ?? []) || 1;
  const importance = work.map((_, job) => Math.max(1e-3, (shop.importance?.[job] ?? 1) / mostImportant));
  const source = sortedBy(asListed(shop), (job) => work[job] / importance[job]);
  const freeFrom = shop.times[0].map((_, x) =>
    Math.min(2 ** 29, Math.round((shop.freeFrom?.[x] ?? 0) * shrink)),
  );
  return {
    jobs: source.length,
    machines: freeFrom.length,
    times: Int32Array.from(
      source.flatMap((job) => shop.times[job]),
      (time) => Math.round(time * shrink),
    ),
    importance: Float64Array.from(source, (job) => importance[job]),
    free: freeFrom.map((_, x) => largest(freeFrom.slice(0, x + 1))),
    source,
  };
}
