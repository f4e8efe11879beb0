// The disjunctive graph of one plan, for the makespan: each step's longest path from the start and to the end.
import { indexes, listBy, modeAt, type Model, type Sequence } from "../../model";
import { startsOf } from "../../offer";
import { setupTime } from "../../stations";

/** A lane is one single machine. On a station without a limit, its steps are not linked to each other. */
export interface Graph {
  /** By station, and one more. */
  firstLane: Int32Array;
  /** By lane: its station, and its steps in order, as `count` entries of `queues` from `base` on. */
  stationOf: Int32Array;
  base: Int32Array;
  count: Int32Array;
  queues: Int32Array;
  /** By step: its lane, its entry in `queues`, its mode and its time. */
  laneOf: Int32Array;
  entryOf: Int32Array;
  modes: Int32Array;
  times: Float64Array;
  /** By step: its neighbours in its job and its lane. Where there is none, a node that stands for the limit. */
  jobBefore: Int32Array;
  jobAfter: Int32Array;
  laneBefore: Int32Array;
  laneAfter: Int32Array;
  /** By node: the setup before it, its end, and the longest path from its start to the end of the plan. */
  setups: Float64Array;
  ends: Float64Array;
  tails: Float64Array;
  /** The setup between two nodes on a lane. */
  setup: (lane: number, from: number, to: number) => number;
  load: (sequence: Sequence) => void;
  /** Puts the step at this place in the lane, counted without it. Returns how many steps were timed again. */
  move: (step: number, lane: number, place: number) => number;
}

/** The room that all the lanes' queues take. Each has a limit node at both ends. */
export function queueRoom(model: Model): number {
  return model.stationOf.reduce((room, station) => room + model.stations[station].copies.length, 0);
}

export function createGraph(model: Model): Graph {
  const { steps, jobs, stations, jobOf, firstStep } = model;
  const stationOf = Int32Array.from(stations.flatMap(({ copies }, station) => copies.map(() => station)));
  const lanes = stationOf.length;
  const firstLane = indexes(stations.length + 1).map((station) =>
    station < stations.length ? stationOf.indexOf(station) : lanes,
  );
  const users = new Int32Array(stations.length);
  for (const station of model.stationOf) users[station]++;
  const base = new Int32Array(lanes + 1).fill(1);
  stationOf.forEach((station, lane) => (base[lane + 1] = base[lane] + users[station] + 2));

  const [END, RELEASES, LANES] = [steps, steps + 1, steps + 1 + jobs];
  const nodes = LANES + lanes;
  const [laneOf, entryOf, modes, laneBefore, laneAfter, placeOf, marks, carried, list] = Array.from(
    { length: 9 },
    () => new Int32Array(nodes),
  );
  const [times, setups, ends, tails] = Array.from({ length: 4 }, () => new Float64Array(nodes));
  const jobBefore = jobOf.map((job, step) => (step > firstStep[job] ? step - 1 : RELEASES + job));
  const jobAfter = jobOf.map((job, step) => (step + 1 < firstStep[job + 1] ? step + 1 : END));
  const [queues, count] = [new Int32Array(base[lanes]), new Int32Array(lanes)];
  const families = indexes(nodes).map((node) => (node < steps ? model.family[jobOf[node]] : -1));
  const hasSetups = stations.some((station) => station.setups);
  ends.set(model.release, RELEASES);
  stationOf.forEach((station, lane) => (ends[LANES + lane] = stations[station].freeFrom));
  let mark = 0;

  function setup(lane: number, from: number, to: number): number {
    return hasSetups && to !== END ? setupTime(stations[stationOf[lane]], families[from], families[to]) : 0;
  }

  function link(lane: number, from: number, to: number): void {
    laneAfter[from] = to;
    laneBefore[to] = from;
    setups[to] = setup(lane, from, to);
  }

  function enter(step: number, lane: number, place: number): void {
    laneOf[step] = lane;
    times[step] = model.timeOf[(modes[step] = modeAt(model, step, stationOf[lane]))];
    const entry = base[lane] + place;
    link(lane, queues[entry - 1], step);
    link(lane, step, queues[entry]);
    if (stations[stationOf[lane]].size === 0) return;
    for (let at = base[lane] + ++count[lane]; at > entry; at--) entryOf[(queues[at] = queues[at - 1])] = at;
    entryOf[(queues[entry] = step)] = entry;
  }

  function leave(step: number): void {
    const lane = laneOf[step];
    if (stations[stationOf[lane]].size === 0) return;
    link(lane, laneBefore[step], laneAfter[step]);
    const last = base[lane] + --count[lane];
    for (let at = entryOf[step]; at <= last; at++) entryOf[(queues[at] = queues[at + 1])] = at;
  }

  function retime(from: number, to: number): number {
    for (let place = from; place < steps; place++) {
      const step = list[place];
      const a = ends[jobBefore[step]];
      const b = ends[laneBefore[step]] + setups[step];
      ends[step] = (a + b + Math.abs(a - b)) * 0.5 + times[step];
    }
    for (let place = to; place >= 0; place--) {
      const step = list[place];
      const a = tails[jobAfter[step]];
      const b = tails[laneAfter[step]] + setups[laneAfter[step]];
      tails[step] = (a + b + Math.abs(a - b)) * 0.5 + times[step];
    }
    return steps - from + to;
  }

  function load(sequence: Sequence): void {
    const starts = startsOf(model, sequence);
    list.set(listBy(starts, steps));
    const busyUntil = new Float64Array(lanes);
    for (let lane = 0; lane < lanes; lane++) {
      count[lane] = 0;
      queues.set([LANES + lane, END], base[lane] - 1);
    }
    for (let place = 0; place < steps; place++) {
      const step = list[place];
      const station = model.stationOf[sequence.modes[step]];
      // The machine that was busy last is the one that the step waited for, if any.
      let lane = -1;
      for (let other = firstLane[station]; other < firstLane[station + 1]; other++) {
        if (busyUntil[other] <= starts[step] && (lane < 0 || busyUntil[other] > busyUntil[lane]))
          lane = other;
      }
      enter(step, lane, count[lane]);
      if (stations[station].size > 0) busyUntil[lane] = starts[step] + times[step];
      placeOf[step] = place;
    }
    retime(0, steps - 1);
  }

  /** Keeps the list in topological order: the step goes as far as `to`, with all on the way that hang on it. */
  function carry(from: number, to: number, inJob: Int32Array, inLane: Int32Array): void {
    const direction = to > from ? 1 : -1;
    marks[(carried[0] = list[from])] = ++mark;
    let [carriedCount, write] = [1, from];
    for (let place = from + direction; place !== to + direction; place += direction) {
      const step = list[place];
      if (marks[inJob[step]] === mark || marks[inLane[step]] === mark)
        marks[(carried[carriedCount++] = step)] = mark;
      else {
        placeOf[(list[write] = step)] = write;
        write += direction;
      }
    }
    for (let i = 0; i < carriedCount; i++, write += direction) placeOf[(list[write] = carried[i])] = write;
  }

  function move(step: number, lane: number, place: number): number {
    leave(step);
    enter(step, lane, place);
    const [from, before, after] = [placeOf[step], laneBefore[step], laneAfter[step]];
    let to = from;
    if (before < steps && placeOf[before] > from) carry(from, (to = placeOf[before]), jobBefore, laneBefore);
    else if (after < steps && placeOf[after] < from) carry(from, (to = placeOf[after]), jobAfter, laneAfter);
    return retime(Math.min(from, to), Math.max(from, to));
  }

  return {
    firstLane,
    stationOf,
    base,
    count,
    queues,
    laneOf,
    entryOf,
    modes,
    times,
    jobBefore,
    jobAfter,
    laneBefore,
    laneAfter,
    setups,
    ends,
    tails,
    setup,
    load,
    move,
  };
}
