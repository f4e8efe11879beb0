// A sequence with its times, laid out so that a change to it can be priced without timing it to the end.
import { indexes, type Model, type Sequence } from "../../model";
import { hasMemory, occupy, startBehind, toOwnTime, toPlanTime, FAMILY, PASSED } from "../../stations";
import { costOf, jobRate, type Blend } from "../cost";
import { TUNING } from "../../tuning";

export interface TimedList extends Sequence {
  /** By step: its place in the list as last kept, its station, and its end. */
  placeOf: Int32Array;
  stationOf: Int32Array;
  ends: Float64Array;
  finishes: Float64Array;
  /** The steps whose delay would cost something, and those of them that waited for their machine. */
  critical: Int32Array;
  queued: Int32Array;
  counts: Int32Array;
  setMode: (step: number, mode: number) => void;
  /** After a change to the places `from` to `to`: keeps it, or restores the list and returns false. */
  settle: (from: number, to: number, allowance: number) => boolean;
  /** Sorts the list by start, so that near places are near times. */
  tidy: () => void;
  work: () => number;
}

export function createTimedList(model: Model, start: Sequence, blend: Blend): TimedList {
  const { steps, jobs, stations, jobOf, firstStep, family } = model;
  const width = model.idle.length;
  const shift = width > 64 ? 6 : width > 24 ? 5 : TUNING.shift;
  const chunks = ((steps - 1) >> shift) + 1;
  const [list, keptList, modes] = [start.list.slice(), start.list.slice(), start.modes.slice()];
  const placeOf = new Int32Array(steps);
  const stationOf = new Int32Array(steps);
  const [at, size, times] = [new Int32Array(steps), new Int32Array(steps), new Float64Array(steps)];
  const previous = indexes(steps).map((step) =>
    step > firstStep[jobOf[step]] ? step - 1 : steps + jobOf[step],
  );
  const ends = new Float64Array(steps + jobs);
  ends.set(model.release, steps);
  const keptEnds = ends.slice();
  const finishes = new Float64Array(jobs);
  const state = new Float64Array(width);
  const [states, keptStates, prices] = [0, 0, 0].map(() => new Float64Array((chunks + 1) * width));
  keptStates.set(model.idle);
  const [events, keptEvents] = [new Int32Array(steps), new Int32Array(steps)];
  const [flowIn, flowOut] = [new Float64Array(steps), new Float64Array(steps + jobs)];
  const [critical, queued, counts] = [new Int32Array(steps), new Int32Array(steps), new Int32Array(2)];
  const isSimple = stations.every((station) => !station.clock && !hasMemory(station));
  const memories = Int32Array.from(
    stations.filter(hasMemory).flatMap(({ at }) => [at + FAMILY, at + PASSED]),
  );
  const totals = new Float64Array(2);

  function setMode(step: number, mode: number): void {
    modes[step] = mode;
    stationOf[step] = model.stationOf[mode];
    at[step] = stations[stationOf[step]].at;
    size[step] = stations[stationOf[step]].size;
    times[step] = model.timeOf[mode];
  }

  function advanceSimple(from: number, to: number): number {
    let change = 0;
    for (let place = from; place < to; place++) {
      const step = list[place];
      const before = previous[step];
      const ready = ends[before];
      let slot = at[step];
      const free = state[slot];
      const end = (ready + free + Math.abs(ready - free)) * 0.5 + times[step];
      ends[step] = end;
      change += flowOut[step] * (end - keptEnds[step]) - flowIn[step] * (ready - keptEnds[before]);
      let event = +(free > ready);
      let carried = end;
      const last = slot + size[step] - 1;
      for (; slot < last; slot++) {
        const next = state[slot + 1];
        event += 2 * +(next < carried);
        const lesser = (next + carried - Math.abs(next - carried)) * 0.5;
        state[slot] = lesser;
        carried += next - lesser;
      }
      if (slot === last) state[slot] = carried;
      events[place] = event;
    }
    return change;
  }

  function advance(from: number, to: number): number {
    let change = 0;
    for (let place = from; place < to; place++) {
      const step = list[place];
      const before = previous[step];
      const station = stations[stationOf[step]];
      const ready = toOwnTime(station, ends[before]);
      const start = startBehind(station, state, ready, times[step], family[jobOf[step]]);
      events[place] = 2 * occupy(station, state, start + times[step]) + +(start > ready);
      ends[step] = toPlanTime(station, start + times[step]);
      change +=
        flowOut[step] * (ends[step] - keptEnds[step]) - flowIn[step] * (ends[before] - keptEnds[before]);
    }
    return change;
  }

  function settle(from: number, to: number, allowance: number): boolean {
    const firstChunk = from >> shift;
    const first = firstChunk << shift;
    for (let i = 0; i < width; i++) state[i] = keptStates[firstChunk * width + i];
    let [place, change] = [first, 0];
    let isRefused = false;
    for (let row = (firstChunk + 1) * width; place < steps && !isRefused; row += width) {
      const next = Math.min(steps, place + (1 << shift));
      change += isSimple ? advanceSimple(place, next) : advance(place, next);
      place = next;
      let least = change;
      for (let i = 0; i < width; i++) {
        states[row + i] = state[i];
        least += prices[row + i] * (state[i] - keptStates[row + i]);
      }
      isRefused = place > to && place < steps && least > allowance;
      for (let i = 0; isRefused && i < memories.length; i++)
        isRefused = state[memories[i]] === keptStates[row + memories[i]];
    }
    totals[1] += 40 + (place - first) * (isSimple ? 4 : 12);
    if (!isRefused) {
      totals[1] += 3 * jobs;
      for (let job = 0; job < jobs; job++) finishes[job] = ends[firstStep[job + 1] - 1];
      const cost = costOf(model, blend, finishes);
      if (cost - totals[0] <= allowance) {
        totals[0] = cost;
        keep(from, to, firstChunk);
        return true;
      }
    }
    for (let i = first; i < place; i++) ends[list[i]] = keptEnds[list[i]];
    for (let i = from; i <= to; i++) list[i] = keptList[i];
    return false;
  }

  function keep(from: number, to: number, firstChunk: number): void {
    for (let place = from; place <= to; place++) placeOf[(keptList[place] = list[place])] = place;
    keptEnds.set(ends);
    for (let place = firstChunk << shift; place < steps; place++) keptEvents[place] = events[place];
    for (let i = (firstChunk + 1) * width; i < states.length; i++) keptStates[i] = states[i];
    price();
    totals[1] += 6 * steps;
  }

  function price(): void {
    let latest = 0;
    for (let job = 0; job < jobs; job++) {
      flowOut[firstStep[job + 1] - 1] = jobRate(model, blend, job, finishes[job]);
      if (finishes[job] > finishes[latest]) latest = job;
    }
    flowOut[firstStep[latest + 1] - 1] += blend.makespan;
    for (let i = 0; i < width; i++) state[i] = 0;
    let [criticalCount, queuedCount] = [0, 0];
    for (let chunk = chunks - 1; chunk >= 0; chunk--) {
      for (let place = Math.min(steps, (chunk + 1) << shift) - 1; place >= chunk << shift; place--) {
        const step = list[place];
        const event = keptEvents[place];
        const slot = at[step];
        const flow = flowOut[step] + (size[step] > 0 ? state[slot + (event >> 1)] : 0);
        for (let i = slot + (event >> 1); i > slot; i--) state[i] = state[i - 1];
        const queueFlow = flow * (event & 1);
        state[slot] = queueFlow;
        flowOut[previous[step]] = flowIn[step] = flow - queueFlow;
        critical[criticalCount] = queued[queuedCount] = step;
        criticalCount += +(flow > 0);
        queuedCount += +(queueFlow > 0);
      }
      for (let i = 0; i < width; i++) prices[chunk * width + i] = state[i];
    }
    counts[0] = criticalCount;
    counts[1] = queuedCount;
  }

  function tidy(): void {
    for (let place = 1; place < steps; place++) {
      const step = list[place];
      const start = ends[step] - times[step];
      let to = place;
      for (; to > 0 && ends[list[to - 1]] - times[list[to - 1]] > start; to--) list[to] = list[to - 1];
      list[to] = step;
    }
    totals[1] += 10 * steps;
    settle(0, steps - 1, Infinity);
  }

  modes.forEach((mode, step) => setMode(step, mode));
  settle(0, steps - 1, Infinity);
  return {
    list,
    modes,
    placeOf,
    stationOf,
    ends,
    finishes,
    critical,
    queued,
    counts,
    setMode,
    settle,
    tidy,
    work: () => totals[1],
  };
}
