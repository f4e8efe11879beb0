import type { Line } from "../../shop/problem";

/** The paper's problem: every job in the one line, all alike and all ready at time 0. Due dates may be there. */
export function isPlain(shop: Line): boolean {
  return (
    keepsLine(shop) &&
    !shop.changeovers &&
    !shop.release?.some((time) => time > 0) &&
    !shop.freeFrom?.some((time) => time > 0) &&
    !shop.importance?.some((importance) => importance !== 1) &&
    !shop.position?.some((place) => place !== null)
  );
}

/** Whether the jobs finish in the order in which they start. */
export function keepsLine(shop: Line): boolean {
  return shop.skips === "wait" || shop.times.every((times) => !times.includes(0));
}
