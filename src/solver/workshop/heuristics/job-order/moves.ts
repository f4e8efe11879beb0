// The moves of whole jobs. They sweep the order from front to back, so that a decoder can keep its work on the front.
import { TUNING } from "../../tuning";
import type { Neighbourhood } from "../annealing";
import type { Decoder } from "./decoder";

/** Changes `order` in place, and leaves the best one in it when it is recalled. */
export function jobMoves(
  decoder: Decoder,
  order: Int32Array,
  random: () => number,
): Neighbourhood & { remembered: Int32Array } {
  const jobs = order.length;
  const remembered = order.slice();
  let cost = decoder.cost(order, 0, jobs - 1, Infinity);
  decoder.keep();
  let tries = 0;

  function rotate(from: number, to: number): void {
    const job = order[from];
    if (to > from) order.copyWithin(from, from + 1, to + 1);
    else order.copyWithin(to + 1, to, from);
    order[to] = job;
  }

  function change(kind: number, from: number, to: number): void {
    if (kind === 0) rotate(from, to);
    else if (kind === 2) rotate(to, from);
    else [order[from], order[to]] = [order[to], order[from]];
  }

  function tryMove(allowance: number): boolean {
    const from = Math.floor(tries++ / TUNING.triesPerPlace) % (jobs - 1);
    const reach = random() < TUNING.farShare ? jobs : TUNING.nearReach;
    const to = from + 1 + Math.floor(random() * Math.min(reach, jobs - 1 - from));
    const kind = Math.floor(random() * 3);
    change(kind, from, to);
    const changed = decoder.cost(order, from, to, cost + allowance);
    if (changed > cost + allowance) {
      change(2 - kind, from, to);
      return false;
    }
    cost = changed;
    decoder.keep();
    return true;
  }

  return {
    tryMove,
    finishes: decoder.finishes,
    remembered,
    remember: () => remembered.set(order),
    recall: () => decoder.sequence(remembered),
    work: () => decoder.work() + 50 * tries,
  };
}
