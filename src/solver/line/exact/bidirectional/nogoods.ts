// Sequence dominance for a depth-first search, made as wide as it can be. A node that was searched in vain leaves a
// lesson: the few sums of a front time and a back time that its bounds relied on. Any other node with the same jobs
// left, and no smaller sums, is in vain too.
import { recall } from "../../kernels/find-nogood";
import { bind, spareBytes, take, type Workspace } from "../../../runtime/workspace";
import type { Tree } from "./tree";

/**
 * A lesson is a list of terms, each two numbers: a pair of places in a node (front << 8 | back), and the least
 * that the two times there may add up to.
 */
export interface Lesson {
  terms: Int32Array;
  from: number;
  to: number;
}

export interface Lessons {
  /** Points `lesson` at one that holds for the node at `at`, if there is one. */
  recall: (at: number, lesson: Lesson) => boolean;
  /** Does nothing once memory is full. */
  keep: (at: number, lesson: Lesson) => void;
}

/** A slot is: where its lessons begin, end and could end, and the set's two words. */
const BEGIN = 0;
const END = 1;
const ROOM = 2;
const SET = 3;
const SLOT = 5;

/** Older lessons seldom hold, so only this many of a set's numbers are read. */
const LOOK_BACK = 4000;

export function createLessons({ nodes, machines, size }: Tree, space: Workspace, jobs: number): Lessons {
  const bits = Math.min(jobs + 1, 31 - Math.clz32(spareBytes(space) / 256), 20);
  const slots = take(space, Int32Array, SLOT << bits);
  /** A set's lessons lie together, each followed by its length, so that the newest is read first. */
  const terms = take(space, Int32Array, spareBytes(space) / 4);
  const find = bind(space, recall, { nodes, terms });
  let used = 1;
  let sets = 0;

  function slotOf(at: number): number {
    const low = nodes[at + 4 * machines];
    const high = nodes[at + size - 1];
    let slot = Math.imul(low + Math.imul(high, 0x85ebca6b), 0x9e3779b1) >>> (32 - bits);
    while (
      slots[slot * SLOT] !== 0 &&
      (slots[slot * SLOT + SET] !== low || slots[slot * SLOT + SET + 1] !== high)
    ) {
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    return slot * SLOT;
  }

  function recallFor(at: number, lesson: Lesson): boolean {
    const slot = slotOf(at);
    const end = slots[slot + END];
    const to = end === 0 ? -1 : find(at, Math.max(slots[slot + BEGIN], end - LOOK_BACK), end);
    if (to < 0) return false;
    lesson.terms = terms;
    lesson.from = to - terms[to];
    lesson.to = to;
    return true;
  }

  function keep(at: number, lesson: Lesson): void {
    const slot = slotOf(at);
    const length = lesson.to - lesson.from;
    if (slots[slot + END] + length + 1 > slots[slot + ROOM]) {
      const held = slots[slot + END] - slots[slot + BEGIN];
      const room = 2 * held + length + 1;
      if (used + room > terms.length || (held === 0 && ++sets > 0.7 * (1 << bits))) return;
      terms.copyWithin(used, slots[slot + BEGIN], slots[slot + END]);
      slots[slot + BEGIN] = used;
      slots[slot + END] = used + held;
      slots[slot + ROOM] = used += room;
      slots[slot + SET] = nodes[at + 4 * machines];
      slots[slot + SET + 1] = nodes[at + size - 1];
    }
    for (let i = 0; i < length; i++) terms[slots[slot + END] + i] = lesson.terms[lesson.from + i];
    terms[slots[slot + END] + length] = length;
    slots[slot + END] += length + 1;
  }

  return { recall: recallFor, keep };
}
