import type { Nogood } from "./nogoods";
import type { Tree } from "./tree";

/** Gathers, for the node at each depth, why none of its children beats the limit. */
export interface Explanations {
  /** This child's own bound reaches the limit. */
  bounded: (depth: number, choice: number, limit: number) => void;
  /** This child, which is the node at the next depth, was in vain for the reasons in `nogood`. */
  refuted: (depth: number, choice: number, nogood: Nogood) => void;
  /** Points `nogood` at all that was gathered, and starts afresh. */
  conclude: (depth: number, nogood: Nogood) => void;
}

export function createExplanations(
  { nodes, times, loads, machines, size, lanes }: Tree,
  jobs: number,
): Explanations {
  const pairs = machines * machines;
  const terms = new Int32Array(2 * jobs * pairs);
  const ends = Int32Array.from({ length: jobs }, (_, depth) => 2 * depth * pairs);
  /** By depth and pair: where its term is, plus one. */
  const termAt = new Int32Array(jobs * pairs);
  /** By place in the node: the place whose time the last job's start there follows from. */
  const origins = new Int32Array(2 * machines);
  const pairOf = (depth: number, front: number, back: number): number =>
    depth * pairs + front * machines + back - machines;

  function need(depth: number, a: number, b: number, least: number): void {
    const front = Math.min(a, b);
    const back = a + b - front;
    const at = termAt[pairOf(depth, front, back)];
    if (at > 0) {
      terms[at] = Math.max(terms[at], least);
      return;
    }
    terms[ends[depth]] = (front << 8) | back;
    terms[(termAt[pairOf(depth, front, back)] = ends[depth] + 1)] = least;
    ends[depth] += 2;
  }

  /** Fills `origins`, and returns the child's bound with, in `tightest`, the place that gives it. */
  const tightest = new Int32Array(1);
  function follow(at: number, choice: number): number {
    const first = choice < lanes ? 0 : machines;
    let time = (choice >> 2) * machines * 4 + (choice & 3);
    let ready = 0;
    let origin = first;
    let bound = -1;
    let place = first;
    for (let own = first; own < first + machines; own++, time += 4) {
      const other = at + 2 * machines - 1 - own;
      const early = (ready - nodes[at + own] - 1) >> 31;
      origin += (own - origin) & early;
      ready += (nodes[at + own] - ready) & early;
      origins[own] = origin;
      const length =
        ready + loads[own] - nodes[at + own + 2 * machines] - nodes[other + 2 * machines] + nodes[other];
      const longer = (bound - length) >> 31;
      place += (own - place) & longer;
      bound += (length - bound) & longer;
      ready += times[time];
    }
    tightest[0] = place;
    return bound;
  }

  return {
    bounded(depth, choice, limit) {
      const at = depth * size;
      const spare = follow(at, choice) - limit;
      const other = 2 * machines - 1 - tightest[0];
      need(depth, origins[tightest[0]], other, nodes[at + origins[tightest[0]]] + nodes[at + other] - spare);
    },
    refuted(depth, choice, nogood) {
      const at = depth * size;
      follow(at, choice);
      for (let i = nogood.from; i < nogood.to; i += 2) {
        const pair = nogood.terms[i];
        const own = choice < lanes ? pair >> 8 : pair & 255;
        const added = nodes[at + size + own] - nodes[at + origins[own]];
        need(depth, origins[own], (pair >> 8) + (pair & 255) - own, nogood.terms[i + 1] - added);
      }
    },
    conclude(depth, nogood) {
      nogood.terms = terms;
      nogood.from = 2 * depth * pairs;
      nogood.to = ends[depth];
      for (let i = nogood.from; i < nogood.to; i += 2)
        termAt[pairOf(depth, terms[i] >> 8, terms[i] & 255)] = 0;
      ends[depth] = nogood.from;
    },
  };
}
