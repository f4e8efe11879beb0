// Sequence dominance for a depth-first search, made as wide as it can be. A node that was searched in vain leaves a
// nogood: the few sums of a front time and a back time that its bounds relied on. Any other node with the same jobs
// left, and no smaller sums, is in vain too.
import { findNogood } from "../../kernels/find-nogood";
import { bind, spareBytes, take, type Workspace } from "../../../runtime/workspace";
import { PROOF } from "../../tuning";
import type { Tree } from "./tree";

/**
 * A nogood is a list of terms, each two numbers: a pair of places in a node (front << 8 | back), and the least
 * that the two times there may add up to.
 */
export interface Nogood {
  terms: Int32Array;
  from: number;
  to: number;
}

export interface Nogoods {
  /** Points `nogood` at one that holds for the node at `at`, if there is one. */
  find: (at: number, nogood: Nogood) => boolean;
  /** Does nothing once memory is full. */
  record: (at: number, nogood: Nogood) => void;
}

/** A slot is: where its nogoods begin, end and could end, and the set's two words. */
const BEGIN = 0;
const END = 1;
const ROOM = 2;
const SET = 3;
const SLOT = 5;

export function createNogoods({ nodes, machines, size }: Tree, space: Workspace, jobs: number): Nogoods {
  const bits = Math.min(jobs + 1, 31 - Math.clz32(spareBytes(space) / 256), 20);
  const slots = take(space, Int32Array, SLOT << bits);
  /** A set's nogoods lie together, each followed by its length, so that the newest is read first. */
  const terms = take(space, Int32Array, spareBytes(space) / 4);
  const scan = bind(space, findNogood, { nodes, terms });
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

  function findFor(at: number, nogood: Nogood): boolean {
    const slot = slotOf(at);
    const end = slots[slot + END];
    const to = end === 0 ? -1 : scan(at, Math.max(slots[slot + BEGIN], end - PROOF.nogoodLookBack), end);
    if (to < 0) return false;
    nogood.terms = terms;
    nogood.from = to - terms[to];
    nogood.to = to;
    return true;
  }

  function record(at: number, nogood: Nogood): void {
    const slot = slotOf(at);
    const length = nogood.to - nogood.from;
    if (slots[slot + END] + length + 1 > slots[slot + ROOM]) {
      const held = slots[slot + END] - slots[slot + BEGIN];
      const room = 2 * held + length + 1;
      if (used + room > terms.length || (held === 0 && ++sets > PROOF.nogoodTableLoad * (1 << bits))) return;
      terms.copyWithin(used, slots[slot + BEGIN], slots[slot + END]);
      slots[slot + BEGIN] = used;
      slots[slot + END] = used + held;
      slots[slot + ROOM] = used += room;
      slots[slot + SET] = nodes[at + 4 * machines];
      slots[slot + SET + 1] = nodes[at + size - 1];
    }
    for (let i = 0; i < length; i++) terms[slots[slot + END] + i] = nogood.terms[nogood.from + i];
    terms[slots[slot + END] + length] = length;
    slots[slot + END] += length + 1;
  }

  return { find: findFor, record };
}
