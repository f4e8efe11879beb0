// For a line with several machines a stage: the order feeds the first stage, and the others take the jobs as they
// come. For the makespan the same can be done from the last stage back.
import { copyFloats, floats, ints, larger, type Floats, type Ints } from "../../../runtime/kernels/prelude";
import {
  family,
  firstStep,
  idle,
  isSimple,
  jobs,
  release,
  sizeOf,
  stateAt,
  stationOf,
  timeOf,
  width,
} from "./model";
import { occupy, startBehind, toOwnTime, toPlanTime } from "./stations";

/** The jobs as they come to a stage, and when. */
let queue: Ints;
let arrivals: Floats;

export function beginStages(): void {
  queue = ints(jobs);
  arrivals = floats(jobs);
}

/**
 * Times `count` jobs of the order from the place `first` on. Notes the stations' state, each job's finish and each
 * step's start. In the direction -1 it goes back from the end of the plan, and starts are negative.
 */
export function runStages(
  order: Ints,
  first: i32,
  count: i32,
  direction: i32,
  state: Floats,
  finishes: Floats,
  starts: Floats,
): void {
  const stages = firstStep[1];
  const backwards = direction < 0;
  copyFloats(state, 0, idle, 0, width);
  for (let place = 0; place < count; place++) {
    queue[place] = order[first + place * direction];
    arrivals[place] = release[queue[place]];
  }
  for (let turn = 0; turn < stages; turn++) {
    const stage = backwards ? stages - 1 - turn : turn;
    const station = stationOf[stage];
    const at = stateAt[station];
    const size = sizeOf[station];
    for (let place = 0; place < count; place++) {
      const job = queue[place];
      const time = timeOf[job * stages + stage];
      const start = isSimple
        ? larger(arrivals[place], state[at])
        : startBehind(station, state, toOwnTime(station, arrivals[place]), time, family[job]);
      occupy(state, at, size, start + time);
      const end = isSimple ? start + time : toPlanTime(station, start + time);
      starts[job * stages + stage] = backwards ? -end : end - time;
      let to = place;
      for (; to > 0 && arrivals[to - 1] > end; to--) {
        arrivals[to] = arrivals[to - 1];
        queue[to] = queue[to - 1];
      }
      arrivals[to] = end;
      queue[to] = job;
    }
  }
  for (let place = 0; place < count; place++) finishes[queue[place]] = arrivals[place];
}
