// The tables that the benchmark solves: Taillard's, generated ones, and files from a folder.
import { readFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import type { Goal, Line } from "../src/shop/problem";
import { createRandom } from "../src/solver/runtime/random";
import { BEST_MAKESPAN, BEST_WAITING, DOGS_PFSP, SEEDS, SIZES } from "./published";
import { taillardTimes } from "./taillard";

export interface Table {
  name: string;
  /** Results are summed up by group. */
  group: string;
  shop: Line;
  /** The best known value. */
  reference?: number;
}

export function tableOf(name: string, shop: Line, reference?: number, kind = ""): Table {
  return { name, group: `${shop.times.length} × ${shop.times[0].length} ${kind}`.trim(), shop, reference };
}

export function line(times: number[][], goal: Goal = "waiting"): Line {
  return { goal, skips: "pass", times };
}

/** Taillard's tables `first` to `last`, counted from 1. */
export function taillard(first: number, last = first, goal: Goal = "waiting"): Table[] {
  return Array.from({ length: last - first + 1 }, (_, i) => {
    const [size, at] = [Math.floor((first + i - 1) / 10), (first + i - 1) % 10];
    const shop = line(taillardTimes(SEEDS[size][at], SIZES[size][0], SIZES[size][1]), goal);
    const best = goal === "makespan" ? BEST_MAKESPAN : BEST_WAITING;
    return tableOf(`ta${String(first + i).padStart(3, "0")}`, shop, best[size][at]);
  });
}

/** The 18 tables for which dogs-pfsp's results were recorded. */
export function peerTables(goal: Goal = "waiting"): Table[] {
  return Object.keys(DOGS_PFSP).flatMap((name) => taillard(Number(name.slice(2)), undefined, goal));
}

type Draw = (random: () => number) => (size: number, machine: number) => number;

/** How a time is drawn, given a size from 0 to 1 that is the same for all of a job's times. */
export const KINDS: Record<string, Draw> = {
  uniform: (random) => () => 1 + random() * 99,
  "near alike": (random) => () => 45 + random() * 10,
  "sized jobs": (random) => (size) => (10 + 80 * size) * (0.7 + 0.6 * random()),
  bottleneck: (random) => (_, machine) => (1 + random() * 99) * (machine === 3 ? 2 : 1),
  seconds: (random) => () => 60 + random() * 28_800,
  "nine decimals": (random) => () => 1 + random() * 1e11,
};

export function generatedTimes(seed: number, jobs: number, machines: number, kind = "uniform"): number[][] {
  const random = createRandom(seed);
  const draw = KINDS[kind](random);
  return Array.from({ length: jobs }, random).map((size) =>
    Array.from({ length: machines }, (_, machine) => Math.floor(draw(size, machine))),
  );
}

export const CONDITIONS = ["skips", "release", "importance", "position", "freeFrom", "changeovers"] as const;

/** Uniform times, due dates that about half the jobs miss, and these conditions. */
export function withConditions(
  seed: number,
  [jobs, machines]: number[],
  goal: Goal,
  conditions: string[],
): Line {
  const random = createRandom(seed + 1000);
  const upTo = (most: number): number => Math.floor(random() * (most + 1));
  const shop = line(generatedTimes(seed, jobs, machines), goal);
  const byJob = (value: (job: number) => number | null): number[] =>
    shop.times.map((_, job) => value(job) as number);
  shop.due = byJob(() => 40 * machines + upTo(50 * jobs));
  if (conditions.includes("skips")) {
    shop.times = shop.times.map((times, job) =>
      times.map((time, x) => (x !== job % machines && random() < 0.37 ? 0 : time)),
    );
  }
  if (conditions.includes("release")) shop.release = byJob(() => upTo(25 * jobs));
  if (conditions.includes("importance")) shop.importance = byJob(() => 1 + upTo(9));
  if (conditions.includes("position")) shop.position = byJob((job) => (job === 0 ? upTo(jobs - 1) : null));
  if (conditions.includes("freeFrom")) shop.freeFrom = shop.times[0].map(() => upTo(200));
  if (conditions.includes("changeovers")) {
    const families = Array.from({ length: seed % 2 ? 4 : jobs }, (_, family) => `F${family}`);
    const table = (): number[][] =>
      families.map((from) => families.map((to) => (from === to ? 0 : upTo(50))));
    shop.changeovers = {
      families,
      family: byJob((job) => job % families.length),
      times: shop.times[0].map(table),
    };
  }
  return shop;
}

/**
 * `set`.csv lists names and, in its last column, their best known values; `set`/NAME.csv has a row a job. Tables for
 * lateness have a header, names first and due dates last.
 */
export function fromFolder(folder: string, set: string, goal: Goal = "waiting"): Table[] {
  const read = (file: string): string[][] =>
    Papa.parse<string[]>(readFileSync(path.join(folder, `${file}.csv`), "utf8"), { skipEmptyLines: true })
      .data;
  return read(set)
    .slice(1)
    .map((entry) => {
      const rows = read(`${set}/${entry[0]}`).map((row) => row.map(Number));
      const jobs = rows.slice(1);
      const shop =
        goal === "lateness"
          ? {
              ...line(
                jobs.map((row) => row.slice(1, -1)),
                goal,
              ),
              due: jobs.map((row) => row[row.length - 1]),
            }
          : line(rows);
      return { name: entry[0], group: entry[0], shop, reference: Number(entry[entry.length - 1]) };
    });
}
