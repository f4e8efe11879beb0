// The makespan of a plain line is the same read backwards, so an order can be filled from both ends, at each step
// from the one that leaves fewer choices (Gmys, Mezmaz, Melab and Tuyttens, EJOR 284, 2020).
import { horizon } from "../../../../shop/horizon";
import { sum } from "../../../../shop/numbers";
import type { Order, Line } from "../../../../shop/problem";
import { covers, type Scope } from "../../scope";
import { branch, type BranchData } from "../../kernels/branch";
import { bind, take, takeCopy, type Workspace } from "../../../runtime/workspace";

/** Due dates have no say in the makespan, and importance only breaks ties. */
const REVERSIBLE: Scope = {
  goals: ["makespan"],
  conditions: ["due", "importance"],
};

/** A bound adds up at most two horizons, which must fit 32-bit lanes. */
export function isReversible(shop: Line): boolean {
  return covers(REVERSIBLE, shop) && horizon(shop) < 2 ** 30;
}

export interface Tree extends BranchData {
  /** Of a node, in numbers. The root is at 0. */
  size: number;
  /** A choice is end × `lanes` + job, and the children of an end begin at end × `lanes`. */
  lanes: number;
  /** Lists the children of the node at `at` that could beat `limit`, and returns the end to go on from. */
  expand: (at: number, limit: number) => number;
  /** Writes the node that follows from a choice. */
  extend: (from: number, choice: number, to: number) => void;
  orderOf: (choices: ArrayLike<number>) => Order;
  /** The work of `expand` with this many jobs left. */
  work: (left: number) => number;
}

export function nodeSize({ times }: Line): number {
  return 4 * times[0].length + Math.ceil(times.length / 32);
}

export function createTree(shop: Line, space: Workspace, capacity: number, weights?: number[]): Tree {
  const loads = loadsOf(shop);
  const [count, machines] = [shop.times.length, shop.times[0].length];
  const lanes = 32 * Math.ceil(count / 32);
  const size = nodeSize(shop);
  const data: BranchData = {
    machines,
    groups: lanes / 4,
    times: take(space, Int32Array, 2 * lanes * machines).fill(0),
    loads: takeCopy(space, Int32Array, [...loads, ...[...loads].reverse()]),
    weights: takeCopy(space, Float32Array, weights ?? []),
    forBeam: weights ? 1 : 0,
    nodes: take(space, Int32Array, capacity * size).fill(0, 0, size),
    jobs: take(space, Int32Array, 2 * lanes),
    bounds: take(space, Int32Array, 2 * lanes),
    idle: take(space, Float32Array, 2 * lanes),
    counts: take(space, Int32Array, 2),
    sharedIdle: take(space, Float32Array, 2),
    scratch: take(space, Int32Array, 12 * machines + 8),
  };
  const { times, nodes, bounds, counts } = data;
  const cell = (choice: number): number => (choice >> 2) * machines * 4 + (choice & 3);
  shop.times.forEach((row, job) =>
    row.forEach((time, x) => {
      times[cell(job) + 4 * x] = times[cell(lanes + job) + 4 * (machines - 1 - x)] = time;
    }),
  );
  for (let lane = count; lane < lanes; lane++) nodes[4 * machines + (lane >> 5)] |= 1 << lane;
  const run = bind(space, branch, data);

  function expand(at: number, limit: number): number {
    run(at, limit);
    // The room that an end's children leave below the limit tells how much there is to search from there.
    let room = 0;
    for (let i = 0; i < counts[0]; i++) room += limit - bounds[i];
    for (let i = 0; i < counts[1]; i++) room -= limit - bounds[lanes + i];
    return room <= 0 ? 0 : 1;
  }

  function extend(from: number, choice: number, to: number): void {
    const end = choice < lanes ? 0 : 1;
    const job = choice - end * lanes;
    for (let k = 0; k < size; k++) nodes[to + k] = nodes[from + k];
    let ready = 0;
    for (let x = 0, at = to + end * machines, time = cell(choice); x < machines; x++, at++, time += 4) {
      const d = (ready - nodes[at]) | 0;
      nodes[at] = ready = (ready - (d & (d >> 31)) + times[time]) | 0;
      nodes[at + 2 * machines] += times[time];
    }
    nodes[to + 4 * machines + (job >> 5)] |= 1 << job;
  }

  function orderOf(choices: ArrayLike<number>): Order {
    const all = Array.from(choices);
    const back = all.filter((choice) => choice >= lanes).map((choice) => choice - lanes);
    return [...all.filter((choice) => choice < lanes), ...back.reverse()];
  }

  const work = (left: number): number => 60 + machines * (12 + Math.min(count, 2.5 * left)) + 4 * left;
  return { ...data, size, lanes, expand, extend, orderOf, work };
}

export function loadsOf({ times }: Line): number[] {
  return times[0].map((_, x) => sum(times.map((job) => job[x])));
}
