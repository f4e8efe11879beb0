// A shop with all its times multiplied, and rounded to whole numbers.
import { convertTimeOff } from "./calendar-machines";
import { isWorkshop, type Shop, type TimeOff } from "./problem";

export function scaled(shop: Shop, scale: number, importanceScale = 1): Shop {
  const tick = (time: number): number => Math.round(time * scale) + 0;
  const { due, release, freeFrom, importance, changeovers } = shop;
  // The shortest time must not become a skipped machine.
  const work = (time: number): number => time && Math.max(1, tick(time));
  const result: Shop = isWorkshop(shop)
    ? {
        ...shop,
        routes: shop.routes.map((route) =>
          route.map((step) => step.map(({ machine, time }) => ({ machine, time: work(time) }))),
        ),
      }
    : { ...shop, times: shop.times.map((row) => row.map(work)) };
  if (due) result.due = due.map((time) => (time === null ? null : tick(time)));
  if (release) result.release = release.map(tick);
  if (freeFrom) result.freeFrom = freeFrom.map(tick);
  if (importance) result.importance = importance.map((weight) => Math.round(weight * importanceScale));
  if (changeovers) {
    const squares = new Map(
      [...new Set(changeovers.times)].map((square) => [square, square.map((row) => row.map(tick))]),
    );
    result.changeovers = { ...changeovers, times: changeovers.times.map((square) => squares.get(square)!) };
  }
  if (isWorkshop(result) && result.timeOff) {
    const ticked = new Map(everyTimeOff(shop).map((off) => [off, convertTimeOff(off, tick)]));
    result.timeOff = result.timeOff.map((copies) => copies.map((off) => off && ticked.get(off)!));
  }
  return result;
}

/** Machines with the same hours share one, which is here once. */
export function everyTimeOff(shop: Shop): TimeOff[] {
  return isWorkshop(shop) ? [...new Set(shop.timeOff?.flat())].filter((off) => off !== null) : [];
}
