// The tree of all plans in which each step starts as early as its machine's order allows. A branch appends one step
// to a station, or lets the station pass its next block.
import { tieGoal } from "../../../../shop/goals";
import type { PartialPlan } from "../../bounds/partial-plan";
import { withJob } from "../../goals";
import { FAMILY, PASSED } from "../../kernels/layout";
import type { Model } from "../../model";
import { covers, type Scope } from "../../scope";
import { areTwins, hasMemory, occupy, setupTime, toOwnTime, toPlanTime, type Station } from "../../stations";
import { clearances } from "./setups";

/** The tree holds a best plan if no goal gains by a later finish, and a step's start hangs on its two predecessors alone. */
export const ALL_PLANS: Scope = {
  goals: ["waiting", "makespan", "lateness", "late jobs"],
  conditions: ["counts", "timeOff", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

/** Moving a step into an idle time never harms, so only the conflicts of Giffler and Thompson need branches. */
const ACTIVE_PLANS: Scope = {
  goals: ["waiting", "makespan", "lateness", "late jobs"],
  conditions: ["counts", "timeOff", "due", "release", "importance", "position", "freeFrom"],
};

/** The same with setups, where the idle time is long enough for any of them. */
const CLEARED_PLANS: Scope = {
  goals: ["waiting", "makespan", "lateness", "late jobs"],
  conditions: ["counts", "timeOff", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

export interface Node extends PartialPlan {
  /** Of the finished jobs. */
  value: number;
  tieBreak: number;
  stepsLeft: number;
  /** By branch. It has been searched in an earlier node, and nothing has happened on its station since. */
  isAsleep: Uint8Array;
  /** The branches to search, and how many of them have been. */
  branches: number[];
  taken: number;
}

/** A branch is a mode, or after those, the number of a station that passes a block. */
export interface Tree {
  createNode: () => Node;
  /** Makes `child` from `parent`, and notes the step's start and mode. */
  descend: (parent: Node, branch: number, child: Node) => void;
  /** Every plan that has this branch next on its station, or on a twin in the same state, has been searched. */
  putToSleep: (node: Node, branch: number) => void;
  /** Closes the stations that can take no more steps. False if one of them then misses its next block. */
  close: (node: Node) => boolean;
  findBranches: (node: Node) => void;
  /** Tells apart nodes that hold different steps and blocks. It is less than `keys`. */
  keyOf: (node: Node) => number;
  starts: Float64Array;
  modes: Int32Array;
}

export function keysOf({ jobs, firstStep, stations }: Model): number {
  let keys = stations.reduce((all, { blocks }) => all * (blocks.length + 1), 1);
  for (let job = 0; job < jobs; job++) keys *= firstStep[job + 1] - firstStep[job] + 1;
  return keys;
}

export function createTree(model: Model): Tree {
  const onlyActive = covers(ACTIVE_PLANS, model.shop);
  const { jobs, steps, stations, firstStep, firstMode, jobOf, stationOf, timeOf, family } = model;
  const { goal } = model.shop;
  const PASSES = timeOf.length;
  const stepOf = new Int32Array(PASSES);
  for (let step = 0; step < steps; step++) stepOf.fill(step, firstMode[step], firstMode[step + 1]);
  const stationOfBranch = Int32Array.from([...stationOf, ...stations.keys()]);
  const branchesOn = stations.map((_, station) =>
    [...stationOfBranch.keys()].filter((branch) => stationOfBranch[branch] === station),
  );
  const twinModes = Array.from(stepOf, (step, mode) =>
    [...stepOf.keys()]
      .slice(firstMode[step], firstMode[step + 1])
      .filter((other) => other !== mode && areTwins(stations[stationOf[mode]], stations[stationOf[other]])),
  );
  const clearance = covers(CLEARED_PLANS, model.shop) ? clearances(model) : timeOf.map(() => Infinity);
  const withBlocks = stations.filter(({ blocks }) => blocks.length > 0);
  const [starts, modes] = [new Float64Array(steps), new Int32Array(steps)];
  const [begins, ends] = [0, 0].map(() => new Float64Array(stationOfBranch.length));
  /** By station: whether a step may come to it that is not yet its job's next, and whether one is that is. */
  const [isAwaited, isWanted, isAwake] = [0, 0, 0].map(() => new Uint8Array(stations.length));

  function createNode(): Node {
    const { values } = model.fixed.plan;
    return {
      state: model.idle.slice(),
      next: firstStep.slice(0, jobs),
      ready: model.release.slice(),
      value: values[goal],
      tieBreak: values[tieGoal(goal)],
      stepsLeft: steps,
      isAsleep: new Uint8Array(stationOfBranch.length),
      branches: [],
      taken: 0,
    };
  }

  function freeFor(station: Station, state: Float64Array, coming: number): number {
    return state[station.at] + (station.setups ? setupTime(station, state[station.at + FAMILY], coming) : 0);
  }

  function nextBlock({ blocks, at }: Station, state: Float64Array): Station["blocks"][0] | undefined {
    return blocks.length > 0 && state[at + PASSED] < blocks.length ? blocks[state[at + PASSED]] : undefined;
  }

  function startOf({ state, ready }: Node, mode: number): number {
    const [station, job] = [stations[stationOf[mode]], jobOf[stepOf[mode]]];
    return Math.max(toOwnTime(station, ready[job]), freeFor(station, state, family[job]));
  }

  function descend(parent: Node, branch: number, child: Node): void {
    const { state } = child;
    const station = stations[stationOfBranch[branch]];
    state.set(parent.state);
    child.next.set(parent.next);
    child.ready.set(parent.ready);
    child.isAsleep.set(parent.isAsleep);
    child.value = parent.value;
    child.tieBreak = parent.tieBreak;
    child.stepsLeft = parent.stepsLeft;
    if (station.size > 0) for (const other of branchesOn[stationOfBranch[branch]]) child.isAsleep[other] = 0;
    if (branch >= PASSES) {
      const block = station.blocks[state[station.at + PASSED]++];
      state[station.at] = block.end;
      state[station.at + FAMILY] = block.family;
      return;
    }

    const step = stepOf[branch];
    const job = jobOf[step];
    modes[step] = branch;
    starts[step] = startOf(parent, branch);
    occupy(station, state, starts[step] + timeOf[branch]);
    if (hasMemory(station)) state[station.at + FAMILY] = family[job];
    child.ready[job] = toPlanTime(station, starts[step] + timeOf[branch]);
    child.stepsLeft--;
    if (++child.next[job] < firstStep[job + 1]) return;
    child.value = withJob(model, goal, child.value, job, child.ready[job]);
    child.tieBreak = withJob(model, tieGoal(goal), child.tieBreak, job, child.ready[job]);
  }

  function putToSleep({ state, isAsleep }: Node, branch: number): void {
    isAsleep[branch] = 1;
    if (branch >= PASSES) return;
    const { at } = stations[stationOf[branch]];
    for (const twin of twinModes[branch]) {
      const other = stations[stationOf[twin]].at;
      if (state[other] === state[at] && state[other + FAMILY] === state[at + FAMILY]) isAsleep[twin] = 1;
    }
  }

  function close({ state, next, isAsleep }: Node): boolean {
    isAwaited.fill(0);
    isWanted.fill(0);
    isAwake.fill(0);
    for (let job = 0; job < jobs; job++) {
      for (let mode = firstMode[next[job]]; mode < firstMode[firstStep[job + 1]]; mode++) {
        if (stepOf[mode] > next[job]) isAwaited[stationOf[mode]] = 1;
        else {
          isWanted[stationOf[mode]] = 1;
          if (!isAsleep[mode]) isAwake[stationOf[mode]] = 1;
        }
      }
    }
    for (let i = 0; i < stations.length; i++) {
      const station = stations[i];
      if (state[station.at] === Infinity || isAwaited[i] || isAwake[i]) continue;
      const block = nextBlock(station, state);
      if (block && isWanted[i] && !isAsleep[PASSES + i]) continue;
      if (block && freeFor(station, state, block.family) > block.start) return false;
      state.fill(Infinity, station.at, station.at + station.copies.length);
    }
    return true;
  }

  /** It relies on what `close` has just found out about this node. */
  function findBranches(node: Node): void {
    const { state, next, branches } = node;
    branches.length = node.taken = 0;
    for (let job = 0; job < jobs; job++) {
      if (next[job] === firstStep[job + 1]) continue;
      for (let mode = firstMode[next[job]]; mode < firstMode[next[job] + 1]; mode++) {
        const station = stations[stationOf[mode]];
        if (state[station.at] === Infinity) continue;
        const end = (begins[mode] = startOf(node, mode)) + timeOf[mode];
        if (end > (nextBlock(station, state)?.start ?? Infinity)) continue;
        ends[mode] = toPlanTime(station, end);
        branches.push(mode);
      }
    }
    stations.forEach((station, i) => {
      const block = nextBlock(station, state);
      if (!block || freeFor(station, state, block.family) > block.start) return;
      begins[PASSES + i] = block.start;
      ends[PASSES + i] = toPlanTime(station, block.end);
      branches.push(PASSES + i);
    });
    branches.sort((a, b) => ends[a] - ends[b] || a - b);
    node.branches = onlyActive ? conflictSet(branches) : stationByStation(earlyOnes(branches));
  }

  function conflictSet(branches: number[]): number[] {
    const [first] = branches;
    const station = stationOfBranch[first];
    if (branches.length === 0 || first >= PASSES || stations[station].size === 0) return branches.slice(0, 1);
    return branches.filter(
      (branch) => stationOfBranch[branch] === station && begins[branch] < begins[first] + timeOf[first],
    );
  }

  /** If nothing started until one step could have been done and cleared away, that step might as well go first. */
  function earlyOnes(branches: number[]): number[] {
    let limit = Infinity;
    for (const branch of branches) {
      if (branch >= PASSES || clearance[branch] === Infinity) continue;
      limit = Math.min(
        limit,
        toPlanTime(stations[stationOf[branch]], begins[branch] + timeOf[branch] + clearance[branch]),
      );
    }
    return branches.filter(
      (branch) => toPlanTime(stations[stationOfBranch[branch]], begins[branch] + 1) <= limit,
    );
  }

  /** A station that awaits nothing is filled and closed before the next, so that few are open at once. */
  function stationByStation(branches: number[]): number[] {
    const turn = (branch: number): number =>
      isAwaited[stationOfBranch[branch]] ? stations.length : stationOfBranch[branch];
    return branches.sort((a, b) => turn(a) - turn(b));
  }

  function keyOf({ state, next }: Node): number {
    let key = 0;
    for (const { blocks, at } of withBlocks)
      key = key * (blocks.length + 1) + (state[at] < Infinity ? state[at + PASSED] : blocks.length);
    for (let job = 0; job < jobs; job++)
      key = key * (firstStep[job + 1] - firstStep[job] + 1) + next[job] - firstStep[job];
    return key;
  }

  return { createNode, descend, putToSleep, close, findBranches, keyOf, starts, modes };
}
