import { largest, sum } from "./numbers";
import { isWorkshop, type Choice, type Shop, type Workshop } from "./problem";
import { asListed } from "./schedule";
import { longestSpan } from "./time-off";

/** A time by which every plan without needless waiting has finished: all the work, one step after another. */
export function horizon(shop: Shop): number {
  const tables = shop.changeovers?.times ?? [];
  const longest = new Map([...new Set(tables)].map((table) => [table, largest(table.map(largest))]));
  const longestChangeovers = tables.map((table) => longest.get(table)!);
  const work = isWorkshop(shop)
    ? workshopSpan(shop, longestChangeovers)
    : sum(shop.times.map(sum)) + shop.times.length * sum(longestChangeovers);
  return Math.max(largest(shop.release ?? []), largest(shop.freeFrom ?? [])) + work;
}

function workshopSpan({ routes, timeOff }: Workshop, longestChangeovers: number[]): number {
  const lastPause = largest((timeOff ?? []).flat().map((off) => off?.pauses.at(-1)?.to ?? 0));
  function span({ machine, time }: Choice): number {
    const work = time + (longestChangeovers[machine] ?? 0);
    return largest((timeOff?.[machine] ?? [null]).map((off) => longestSpan(off, work)));
  }
  return lastPause + sum(routes.map((route) => sum(route.map((choices) => largest(choices.map(span))))));
}

/** Whether every plan's totals stay whole numbers that a double holds exactly, with room for the bounds. */
export function addsExactly(shop: Shop): boolean {
  const overdue = largest((shop.due ?? []).map((due) => -(due ?? 0)));
  return horizon(shop) + overdue <= longestExactHorizon(shop);
}

export function longestExactHorizon(shop: Shop): number {
  return Math.floor(2 ** 51 / Math.max(asListed(shop).length, sum(shop.importance ?? [])));
}
