// The tables that the benchmark solves, and Taillard's among them.
import type { Goal, Line, Shop } from "../src/shop/problem";
import { BEST_MAKESPAN, BEST_WAITING, DOGS_PFSP, SEEDS, SIZES } from "./published";
import { taillardTimes } from "./taillard";

export interface Table<S extends Shop = Shop> {
  name: string;
  /** Results are summed up by group. */
  group: string;
  shop: S;
  /** The best known value. */
  reference?: number;
}

export function tableOf(name: string, shop: Line, reference?: number, kind = ""): Table<Line> {
  return { name, group: `${shop.times.length} × ${shop.times[0].length} ${kind}`.trim(), shop, reference };
}

export function line(times: number[][], goal: Goal = "waiting"): Line {
  return { goal, skips: "pass", times };
}

/** Taillard's tables `first` to `last`, counted from 1. */
export function taillard(first: number, last = first, goal: Goal = "waiting"): Table<Line>[] {
  return Array.from({ length: last - first + 1 }, (_, i) => {
    const [size, at] = [Math.floor((first + i - 1) / 10), (first + i - 1) % 10];
    const shop = line(taillardTimes(SEEDS[size][at], SIZES[size][0], SIZES[size][1]), goal);
    const best = goal === "makespan" ? BEST_MAKESPAN : BEST_WAITING;
    return tableOf(`ta${String(first + i).padStart(3, "0")}`, shop, best[size][at]);
  });
}

/** The 18 tables for which dogs-pfsp's results were recorded. */
export function peerTables(goal: Goal = "waiting"): Table<Line>[] {
  return Object.keys(DOGS_PFSP).flatMap((name) => taillard(Number(name.slice(2)), undefined, goal));
}
