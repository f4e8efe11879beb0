import type { Line } from "../../shop/problem";
import type { Opening } from "../runtime/engine";
import { isPlain } from "./conditions";
import { firstOrder } from "./heuristics/first-order";

export const LINE_OPENING: Opening<Line> = {
  first: (shop, { start }) => firstOrder(shop, start),
  isTiny,
  hasTies: (shop) => shop.goal !== "waiting",
};

/** Conditions and the other goals make each step of a proof slower. */
function isTiny(shop: Line): boolean {
  const slowdown = shop.goal === "waiting" && isPlain(shop) ? 1 : 32;
  return 2 ** shop.times.length * shop.times[0].length * slowdown <= 2 ** 15;
}
