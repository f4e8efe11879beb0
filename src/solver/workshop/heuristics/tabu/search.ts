// Tabu search on one critical path: moves within its blocks (Balas and Vazacopoulos; Zhang's N7), and to other
// machines (Mastrolilli and Gambardella). Each is estimated from the longest paths as they stand.
import type { Model, Sequence } from "../../model";
import { TUNING } from "../../tuning";
import { createGraph } from "./graph";

export interface TabuSearch {
  load: (sequence: Sequence) => void;
  /** Makes one move, unless there is none, and returns its work. */
  iterate: () => number;
  /** The best plan since `load`: its makespan, and each step's start and mode. */
  record: { makespan: number; starts: Float64Array; modes: Int32Array };
}

const TABLE_BITS = 17;

export function createTabuSearch(model: Model, random: () => number): TabuSearch {
  const { steps, jobs, firstStep, firstMode, stations } = model;
  const graph = createGraph(model);
  const { base, count, queues, laneOf, entryOf, times, ends, tails, setups, setup } = graph;
  const { jobBefore, jobAfter, laneBefore, laneAfter, firstLane } = graph;
  const record = { makespan: Infinity, starts: new Float64Array(steps), modes: new Int32Array(steps) };
  /** By a pair of nodes, hashed: until when the first may not go before the second, or onto its lane. */
  const tabu = new Int32Array(2 ** TABLE_BITS);
  const restsUntil = new Int32Array(steps);
  const path = new Int32Array(steps);
  const starts = new Float64Array(steps);
  const tenure = TUNING.tenure + (TUNING.tenurePerJob * jobs) / count.length;
  const chosen = { step: 0, lane: 0, place: 0, score: 0.5, ties: 0, makespan: 0.5 };
  let [iteration, work] = [0, 0];

  const key = (a: number, b: number): number =>
    (Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x7feb352d)) >>> (32 - TABLE_BITS);

  /** A tabu move is taken only if it promises a record, or if every move is tabu, and then by chance. */
  function consider(
    step: number,
    lane: number,
    place: number,
    estimate: number,
    bias: number,
    isTabu: boolean,
  ): void {
    const score = isTabu && estimate >= record.makespan ? Number.MAX_VALUE : estimate + bias;
    if (score > chosen.score) return;
    chosen.ties = score < chosen.score ? 1 : chosen.ties + 1;
    if (chosen.ties > 1 && random() * chosen.ties >= 1) return;
    chosen.score = score;
    chosen.step = step;
    chosen.lane = lane;
    chosen.place = place;
  }

  /** Moves the step at one entry of its lane's queue to another. */
  function considerShift(from: number, to: number): void {
    const step = queues[from];
    const other = queues[to];
    const lane = laneOf[step];
    const forwards = to > from;
    const next = jobAfter[step];
    const previous = jobBefore[step];
    if (
      forwards
        ? next === other ||
          (next < steps &&
            tails[other] <= tails[next] - times[next] &&
            ends[next] <= ends[other] - times[other])
        : previous === other ||
          (previous < steps &&
            ends[other] <= ends[previous] - times[previous] &&
            tails[previous] <= tails[other] - times[other])
    )
      return;

    const low = forwards ? from : to;
    const high = forwards ? to : from;
    const offset = forwards ? 1 : -1;
    let isTabu = false;
    let before = queues[low - 1];
    let free = ends[before];
    for (let entry = low; entry <= high; entry++) {
      const node = entry === to ? step : queues[entry + offset];
      if (entry !== to && tabu[forwards ? key(node, step) : key(step, node)] > iteration) isTabu = true;
      starts[entry - low] = Math.max(ends[jobBefore[node]], free + setup(lane, before, node));
      free = starts[entry - low] + times[node];
      before = node;
    }
    let after = queues[high + 1];
    let tail = tails[after];
    let estimate = 0;
    for (let entry = high; entry >= low; entry--) {
      const node = entry === to ? step : queues[entry + offset];
      tail = times[node] + Math.max(tails[jobAfter[node]], tail + setup(lane, node, after));
      estimate = Math.max(estimate, starts[entry - low] + tail);
      after = node;
    }
    work += 12 + 8 * (high - low);
    consider(step, lane, to - base[lane], estimate, 0, isTabu);
  }

  function considerBlock(first: number, last: number): void {
    const reach = TUNING.blockReach;
    for (let entry = first + 1; entry <= last; entry++) {
      if (entry - first <= reach || random() * (entry - first) ** 2 < reach * reach) {
        considerShift(entry, first);
        if (entry > first + 1) considerShift(first, entry);
      }
      if (entry < last && (last - entry <= reach || random() * (last - entry) ** 2 < reach * reach)) {
        considerShift(entry, last);
        if (entry < last - 1) considerShift(last, entry);
      }
      // Inside a block, only setups can make another order shorter.
      if (entry > first + 1 && entry < last && setups[queues[entry]] > 0)
        considerShift(entry, first + 1 + Math.floor(random() * (entry - first - 1)));
    }
  }

  function considerOtherLanes(step: number): void {
    const ready = ends[jobBefore[step]];
    const rest = tails[jobAfter[step]];
    const left = ends[laneBefore[step]] + tails[laneAfter[step]];
    for (let mode = firstMode[step]; mode < firstMode[step + 1]; mode++) {
      const [station, time] = [model.stationOf[mode], model.timeOf[mode]];
      const bias = TUNING.thrift * (time - times[step]);
      if (ready + time + rest + bias > chosen.score) continue;
      for (let lane = firstLane[station]; lane < firstLane[station + 1]; lane++) {
        if (lane === laneOf[step]) continue;
        let low = base[lane];
        for (let high = low + count[lane]; low < high;) {
          const middle = (low + high) >> 1;
          if (ends[queues[middle]] > ready) high = middle;
          else low = middle + 1;
        }
        const isTabu = restsUntil[step] > iteration || tabu[key(step, steps + lane)] > iteration;
        for (let entry = low; ; entry++) {
          const [before, after] = [queues[entry - 1], queues[entry]];
          const through =
            Math.max(ready, ends[before] + setup(lane, before, step)) +
            time +
            Math.max(rest, tails[after] + setup(lane, step, after));
          consider(
            step,
            lane,
            entry - base[lane],
            Math.max(through, left),
            bias + TUNING.throughShare * Math.min(0, through - left),
            isTabu,
          );
          work += 8;
          if (tails[after] <= rest) break;
        }
        work += 20;
      }
    }
  }

  /** Backwards from a job that ends last. Returns its length. */
  function findPath(): number {
    let [step, ties] = [0, 0];
    for (let job = 0; job < jobs; job++) {
      const last = firstStep[job + 1] - 1;
      if (ends[last] === chosen.makespan && random() * ++ties < 1) step = last;
    }
    let length = 0;
    while (step < steps) {
      path[length++] = step;
      const [byJob, byLane] = [ends[jobBefore[step]], ends[laneBefore[step]] + setups[step]];
      step = byJob > byLane || (byJob === byLane && random() < 0.5) ? jobBefore[step] : laneBefore[step];
    }
    return length;
  }

  function note(): void {
    let makespan = 0;
    for (let job = 0; job < jobs; job++)
      if (ends[firstStep[job + 1] - 1] > makespan) makespan = ends[firstStep[job + 1] - 1];
    chosen.makespan = makespan;
    if (makespan >= record.makespan) return;
    record.makespan = makespan;
    for (let step = 0; step < steps; step++) record.starts[step] = ends[step] - times[step];
    record.modes.set(graph.modes.subarray(0, steps));
    work += 2 * steps;
  }

  function forbidWayBack({ step, lane, place }: typeof chosen): void {
    const until = iteration + Math.floor(tenure * (1 + TUNING.tenureSpread * random()));
    if (lane !== laneOf[step]) {
      tabu[key(step, steps + laneOf[step])] = iteration + Math.floor(TUNING.laneTenure * (1 + random()));
      restsUntil[step] = iteration + Math.floor(TUNING.rest * (1 + random()));
      return;
    }
    const [from, to] = [entryOf[step], base[lane] + place];
    for (let entry = from + 1; entry <= to; entry++) tabu[key(step, queues[entry])] = until;
    for (let entry = to; entry < from; entry++) tabu[key(queues[entry], step)] = until;
  }

  const isFlexible = count.length > stations.length || firstMode[steps] > steps;

  function iterate(): number {
    iteration++;
    work = 60 + 2 * jobs;
    chosen.score = Infinity;
    const length = findPath();
    for (let from = 0, to = 0; from < length; from = ++to) {
      while (to + 1 < length && path[to + 1] === laneBefore[path[to]]) to++;
      if (to > from) considerBlock(entryOf[path[to]], entryOf[path[from]]);
    }
    for (let i = 0; isFlexible && i < length; i++) {
      if (length <= TUNING.mostReassigned || random() * length < TUNING.mostReassigned)
        considerOtherLanes(path[i]);
    }
    if (chosen.score === Infinity) return work;
    forbidWayBack(chosen);
    work += 6 * length + 2 * graph.move(chosen.step, chosen.lane, chosen.place);
    note();
    return work;
  }

  function load(sequence: Sequence): void {
    graph.load(sequence);
    iteration += 1000;
    record.makespan = Infinity;
    note();
  }

  return { load, iterate, record };
}
