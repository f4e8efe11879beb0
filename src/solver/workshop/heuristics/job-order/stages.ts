// For a line with several machines a stage: the order feeds the first stage, and the others take the jobs as they
// come. For the makespan the same can be done from the last stage back.
import type { Model, Sequence } from "../../model";
import { occupy, startBehind, toOwnTime, toPlanTime } from "../../stations";
import { costOf, type Blend } from "../cost";
import type { Decoder } from "./decoder";

/** Whether all jobs have the same route, with one station a stage. */
export function hasStages({ steps, jobs, firstStep, firstMode, jobOf, stationOf }: Model): boolean {
  const stages = firstStep[1];
  if (firstMode[steps] !== steps || steps !== stages * jobs) return false;
  const isSame = stationOf.every(
    (station, step) => jobOf[step] === Math.floor(step / stages) && station === stationOf[step % stages],
  );
  return isSame && new Set(stationOf).size === stages;
}

export function stagesDecoder(model: Model, blend: Blend, backwards: boolean): Decoder {
  const { jobs, steps, timeOf, family } = model;
  const stages = steps / jobs;
  const state = new Float64Array(model.idle.length);
  const finishes = new Float64Array(jobs);
  const list = new Int32Array(steps);
  const [queue, arrivals] = [new Int32Array(jobs), new Float64Array(jobs)];
  let runs = 0;

  function cost(order: Int32Array): number {
    runs++;
    state.set(model.idle);
    for (let place = 0; place < jobs; place++) arrivals[place] = model.release[(queue[place] = order[place])];
    for (let turn = 0; turn < stages; turn++) {
      const stage = backwards ? stages - 1 - turn : turn;
      const station = model.stations[model.stationOf[stage]];
      for (let place = 0; place < jobs; place++) {
        const job = queue[place];
        const step = (list[turn * jobs + place] = job * stages + stage);
        const end =
          startBehind(station, state, toOwnTime(station, arrivals[place]), timeOf[step], family[job]) +
          timeOf[step];
        occupy(station, state, end);
        const arrival = toPlanTime(station, end);
        let to = place;
        for (; to > 0 && arrivals[to - 1] > arrival; to--) {
          arrivals[to] = arrivals[to - 1];
          queue[to] = queue[to - 1];
        }
        arrivals[to] = arrival;
        queue[to] = job;
      }
    }
    for (let place = 0; place < jobs; place++) finishes[queue[place]] = arrivals[place];
    return costOf(model, blend, finishes);
  }

  function sequence(order: Int32Array): Sequence {
    cost(order);
    return {
      list: backwards ? list.slice().reverse() : list.slice(),
      modes: model.firstMode.slice(0, steps),
    };
  }

  return { cost, keep() {}, finishes, sequence, work: () => runs * 14 * steps };
}
