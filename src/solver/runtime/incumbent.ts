import type { Order, Shop } from "../../shop/problem";
import { schedule } from "../../shop/schedule";

/** What is known so far. Every search reads it and adds to it, and workers pass it to each other. */
export interface Best {
  order: Order;
  value: number;
  /** Of two orders with the same value, the one with less waiting is better. */
  waiting: number;
  lowerBound: number;
  /** No order of this value has less waiting. */
  tiesSettled: boolean;
}

export function bestOf(shop: Shop, order: Order): Best {
  const { values } = schedule(shop, order);
  return { order, value: values[shop.goal], waiting: values.waiting, lowerBound: 0, tiesSettled: false };
}

export function isBetter(a: Best, b: Best): boolean {
  return a.value < b.value || (a.value === b.value && a.waiting < b.waiting);
}

export function isProven(best: Best): boolean {
  return best.lowerBound >= best.value;
}

export function merge(best: Best, other: Best): void {
  if (isBetter(other, best)) {
    best.order = other.order;
    best.value = other.value;
    best.waiting = other.waiting;
  }
  raiseBound(best, other.lowerBound);
  best.tiesSettled ||= other.tiesSettled;
}

/** Searches may work on rounded times, so an order only counts once it is worked out here. Returns its value. */
export function offer(shop: Shop, best: Best, order: ArrayLike<number>): number {
  const offered = bestOf(shop, Array.from(order));
  merge(best, offered);
  return offered.value;
}

export function raiseBound(best: Best, bound: number): void {
  if (bound > best.lowerBound) best.lowerBound = bound;
}
