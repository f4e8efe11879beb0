import { largest, sum } from "./numbers";
import type { Shop } from "./problem";

/** A time by which every order has finished: all the work, one operation after another. */
export function horizon(shop: Shop): number {
  const longestChangeovers = (shop.changeovers?.times ?? []).map((table) => largest(table.map(largest)));
  const work = sum(shop.times.map(sum)) + shop.times.length * sum(longestChangeovers);
  return Math.max(largest(shop.release ?? []), largest(shop.freeFrom ?? [])) + work;
}

/** Whether every order's totals stay whole numbers that a double holds exactly, with room for the bounds. */
export function addsExactly(shop: Shop): boolean {
  const overdue = largest((shop.due ?? []).map((due) => -(due ?? 0)));
  const weight = Math.max(shop.times.length, sum(shop.importance ?? []));
  return (horizon(shop) + overdue) * weight <= 2 ** 51;
}
