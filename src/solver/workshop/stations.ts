// A station is a set of single machines that no plan can tell apart, so a search need not choose among them.
import { queuesOf, type TimedStep } from "../../shop/plan";
import type { TimeOff, Workshop } from "../../shop/problem";
import { clockOf, endOnClock, workBefore, workOnClock, type Clock } from "../../shop/time-off";
import { copiesOf, timeOffOf } from "../../shop/workshop";
import { FAMILY, PASSED } from "./kernels/layout";

export interface Station {
  machine: number;
  copies: number[];
  /** How many steps it can do at once; 0 for no limit. */
  size: number;
  /** Where its numbers begin in a state. */
  at: number;
  /** All of a station's times are on this clock, its own. */
  off: TimeOff | null;
  clock: Clock | null;
  freeFrom: number;
  /** setups[from][to], by family. Only on a station of one. */
  setups: number[][] | null;
  /** The steps of jobs with a fixed position, first to last. Only on a station of one. */
  blocks: Block[];
}

export interface Block {
  start: number;
  end: number;
  family: number;
}

export function hasMemory({ setups, blocks }: Station): boolean {
  return setups !== null || blocks.length > 0;
}

/** By machine. `fixed` holds the steps that the others are planned around. */
export function stationsOf(shop: Workshop, fixed: TimedStep[]): Station[][] {
  const queues = queuesOf(fixed, shop.counts.length);
  let at = 0;
  return shop.counts.map((count, machine) => {
    const table = shop.changeovers?.times[machine];
    const setups = count < Infinity && table?.some((row) => row.some(Boolean)) ? table : null;
    const alike = new Map<string | number, Station>();
    for (const copy of copiesOf(shop, machine)) {
      const off = timeOffOf(shop, machine, copy);
      const blocks = (count < Infinity ? (queues[machine][copy] ?? []) : []).map(({ job, start, time }) => {
        const from = workBefore(off, start);
        return { start: from, end: from + time, family: shop.changeovers?.family[job] ?? 0 };
      });
      const freeFrom = workBefore(off, shop.freeFrom?.[machine] ?? 0);
      const clock = off && clockOf(off);
      const station: Station = { machine, copies: [], size: 0, at: 0, off, clock, freeFrom, setups, blocks };
      const key = hasMemory(station) ? copy : JSON.stringify(off);
      if (!alike.has(key)) alike.set(key, station);
      alike.get(key)!.copies.push(copy);
    }
    for (const station of alike.values()) {
      station.size = count < Infinity ? station.copies.length : 0;
      station.at = at;
      at += firstState(station).length;
    }
    return [...alike.values()];
  });
}

/** Copies of one machine that only their setups keep from being one station. */
export function areTwins(a: Station, b: Station): boolean {
  return (
    a.machine === b.machine &&
    a.blocks.length + b.blocks.length === 0 &&
    JSON.stringify(a.off) === JSON.stringify(b.off)
  );
}

export function firstState(station: Station): number[] {
  return [...station.copies.map(() => station.freeFrom), ...(hasMemory(station) ? [-1, 0] : [])];
}

export function toOwnTime({ clock }: Station, time: number): number {
  return clock ? workOnClock(clock, time) : time;
}

/** The time in the plan at which work ends that ends at `end` on the station's clock. */
export function toPlanTime({ clock }: Station, end: number): number {
  return clock ? endOnClock(clock, end) : end;
}

export function setupTime({ setups }: Station, from: number, to: number): number {
  return setups && from >= 0 ? setups[from][to] : 0;
}

/**
 * When a step can start behind all that the station has been given. It passes the blocks that it does not fit in
 * front of, and the state remembers that and its family.
 */
export function startBehind(
  station: Station,
  state: Float64Array,
  ready: number,
  time: number,
  family: number,
): number {
  const { at, blocks } = station;
  if (!hasMemory(station)) return Math.max(ready, state[at]);
  let start = Math.max(ready, state[at] + setupTime(station, state[at + FAMILY], family));
  let next = state[at + PASSED];
  for (; next < blocks.length; next++) {
    const block = blocks[next];
    if (start + time + setupTime(station, family, block.family) <= block.start) break;
    start = Math.max(ready, block.end + setupTime(station, block.family, family));
  }
  state[at + FAMILY] = family;
  state[at + PASSED] = next;
  return start;
}

/** The machine that was free first is busy until `end`. Returns its new place among the station's machines. */
export function occupy({ at, size }: Station, state: Float64Array, end: number): number {
  let place = 0;
  for (; place + 1 < size && state[at + place + 1] < end; place++) state[at + place] = state[at + place + 1];
  if (size > 0) state[at + place] = end;
  return place;
}
