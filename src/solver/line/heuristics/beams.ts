// The two beams, set up for a task. Under conditions that a beam does not know, it searches the plain line, and its
// order is only a suggestion for annealing to go on from.
import type { Line } from "../../../shop/problem";
import { beam } from "./beam/beam";
import type { GuideParameters } from "./beam/guide";
import { widestBeam } from "./beam/levels";
import { surrogateOf } from "./beam/surrogate";
import { incumbentOf, offer } from "../offer";
import {
  bidirectionalBeam,
  widestBidirectionalBeam,
  type BidirectionalParameters,
} from "./bidirectional-beam";
import { isReversible } from "../exact/bidirectional/tree";
import { createWorkspace } from "../../runtime/workspace";
import { withFixedPositions } from "../positions";
import type { Task } from "../../runtime/task";
import type { Beams } from "./tuner";

/** Fitted on generated tables: machines with like loads; with unlike loads; and jobs that are long or short all over. */
// prettier-ignore
const PRESETS: GuideParameters[] = [
  { idleStart: 0.27, idleEnd: 0.18, tiltStart: -2, tiltEnd: -0.65, shortStart: 0.3, shortEnd: 0.63, load: 1.3, soon: 0.85, queue: 0.9, evenness: 0.05, caution: 0.4 },
  { idleStart: -0.15, idleEnd: 0.25, tiltStart: -1, tiltEnd: -0.1, shortStart: 0.6, shortEnd: 0.8, load: 1.3, soon: 1.5, queue: 0.7, evenness: 0.05, caution: 0.4 },
  { idleStart: -1, idleEnd: -0.3, tiltStart: -3, tiltEnd: -0.9, shortStart: 0.73, shortEnd: 0.68, load: 1.8, soon: 0.45, queue: 0.95, evenness: 0.27, caution: 0.4 },
];

const SPREAD: GuideParameters = {
  idleStart: 0.3,
  idleEnd: 0.3,
  tiltStart: 0.5,
  tiltEnd: 0.5,
  shortStart: 0.15,
  shortEnd: 0.15,
  load: 0.35,
  soon: 0.35,
  queue: 0.3,
  evenness: 0.12,
  caution: 0.1,
};

export function waitingBeams({ shop, best, bytes, vectors }: Task<Line>): Beams<GuideParameters> {
  const surrogate = surrogateOf(shop);
  const space = createWorkspace(bytes, vectors);
  return {
    presets: PRESETS,
    spread: SPREAD,
    widest: widestBeam(surrogate, space),
    leastWorkPerOrder: 100 * surrogate.jobs,
    *pass(parameters, width, workLeft) {
      const order = yield* beam(surrogate, space, { parameters, width, workLeft });
      return offer(shop, best, withFixedPositions(shop, order));
    },
  };
}

export function makespanBeams(task: Task<Line>): Beams<BidirectionalParameters> {
  const { shop, best } = task;
  const isExact = isReversible(shop);
  const line: Line = isExact ? shop : plainLine(shop);
  const lineTask = isExact ? task : { ...task, shop: line, best: incumbentOf(line, best.order) };
  const space = createWorkspace(task.bytes, task.vectors);
  return {
    presets: [
      { idle: -3.3, tilt: 0.3, load: 1 },
      { idle: -4.5, tilt: 0.3, load: 0.5 },
      { idle: -2, tilt: 0.3, load: 0.3 },
    ],
    spread: { idle: 0.8, tilt: 0.5, load: 0.4 },
    widest: widestBidirectionalBeam(line, space),
    leastWorkPerOrder: 100 * line.times.length,
    *pass(parameters, width, workLeft) {
      const order = yield* bidirectionalBeam(lineTask, space, { parameters, width, workLeft });
      // The beam has offered it to the line that it searched, which need not be the shop.
      return order ? offer(shop, best, withFixedPositions(shop, order)) : Infinity;
    },
  };
}

function plainLine(shop: Line): Line {
  const { jobs, machines, times, source } = surrogateOf(shop);
  const rows = new Array<number[]>(jobs);
  source.forEach((job, i) => (rows[job] = Array.from(times.subarray(i * machines, (i + 1) * machines))));
  return { goal: "makespan", skips: "wait", times: rows };
}
