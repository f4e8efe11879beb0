/** The partial orders of one length that are still kept, grouped by the set of jobs that they hold. */
export interface Level {
  /** Four numbers a set: see the offsets below. */
  sets: Int32Array;
  count: number;
  /** Open addressing from a set's jobs to its place in `sets`, plus one. */
  slots: Int32Array;
  /** How many partial orders there are in all. */
  width: number;
}

/** The set's jobs, as bits. */
export const JOBS = 0;
/** The jobs that may follow any of its orders, as bits. */
export const NEXT = 1;
/** Its orders are the level's FROM-th up to, but not including, its TO-th. */
export const FROM = 2;
export const TO = 3;
export const SET_SIZE = 4;

/** A level with room for `capacity` sets takes this many numbers for each. */
export const NUMBERS_PER_SET = SET_SIZE + 2;

export function emptyLevel(memory: Int32Array): Level {
  const sets = memory.subarray(0, (memory.length / NUMBERS_PER_SET) * SET_SIZE);
  return { sets, count: 0, slots: memory.subarray(sets.length), width: 0 };
}

/** False when there is no room for it. */
export function addSet(level: Level, jobs: number, next: number, orders: number): boolean {
  const at = level.count * SET_SIZE;
  if (at >= level.sets.length) return false;
  level.sets[at + JOBS] = jobs;
  level.sets[at + NEXT] = next;
  level.sets[at + FROM] = level.width;
  level.sets[at + TO] = level.width += orders;
  level.count++;
  return true;
}

/** Makes `findSet` work, once all sets are added. Only as many slots are used as keep them half empty. */
export function indexSets(level: Level): void {
  const slots = (level.slots = level.slots.subarray(0, 2 << (32 - Math.clz32(level.count))).fill(0));
  for (let at = 0; at < level.count * SET_SIZE; at += SET_SIZE) {
    let slot = firstSlot(slots, level.sets[at + JOBS]);
    while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = at + 1;
  }
}

/** Where the set is in `sets`, or -1. */
export function findSet({ sets, slots }: Level, jobs: number): number {
  let slot = firstSlot(slots, jobs);
  while (slots[slot] !== 0 && sets[slots[slot] - 1 + JOBS] !== jobs) slot = (slot + 1) & (slots.length - 1);
  return slots[slot] - 1;
}

function firstSlot(slots: Int32Array, jobs: number): number {
  return Math.imul(jobs, 0x9e3779b1) >>> (Math.clz32(slots.length) + 1);
}
