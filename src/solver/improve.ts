// The search for better orders: rounds of growing length, each a turn of the beam and a turn of annealing. The beam
// wins where the machines are about equally loaded, annealing before a bottleneck and under most conditions, so
// the work goes to whichever has been ahead on this table.
import { sum } from "../shop/horizon";
import { anneal, type Annealing } from "./local/anneal";
import { lineBytes } from "./local/line";
import { createWorkspace } from "./kernels/workspace";
import { createRandom } from "./random";
import type { Steps, Task } from "./task";
import { createTuner } from "./tuner";
import { makespanBeams, waitingBeams } from "./beams";

const GROWTH = 4;
const FIRST_ROUND = 1e6;

export function* improve(task: Task): Steps {
  const { shop, best } = task;
  const random = createRandom(task.seed);
  const beams =
    shop.goal === "makespan"
      ? createTuner(makespanBeams(task), random)
      : createTuner(waitingBeams(task), random);
  const space = createWorkspace(lineBytes(shop), task.vectors);
  const blend = { goal: 1, waiting: 0 };
  let annealingShare = 0.3;

  /** Work that is left for a turn that may take this share of all that is left now. */
  function turn(share: number): () => number {
    const reserved = task.workLeft() * (1 - share);
    return () => task.workLeft() - reserved;
  }

  for (;;) {
    let rounds = 1;
    while (task.workLeft() > FIRST_ROUND * GROWTH ** rounds) rounds++;
    for (; rounds > 0; rounds--) {
      const share = (shop.goal === "waiting" ? 1 : 0.95) / GROWTH ** (rounds - 1);
      const beamShare = share * (1 - annealingShare);
      yield* beams.run(turn(beamShare), rounds === 1);

      const workLeft = turn((share - beamShare) / (1 - beamShare));
      const heat = heatFor(task, annealingShare > 0.2 ? workLeft() : Math.min(workLeft(), 1e7));
      yield* anneal(task, space, { blend, heat, random, workLeft });
      const lead = (beams.bestValue() - best.value) / (best.value + 1);
      annealingShare = lead > 0.002 ? 0.9 : lead > 0.0005 ? 0.5 : 0.08;
    }
    if (shop.goal !== "waiting") yield* preferLessWaiting(task);
  }
}

/** Heat undoes the order, so it pays only with enough work to make it again. */
function heatFor({ shop: { times } }: Task, work: number): Annealing["heat"] {
  const perPair = work / (times.length * times.length * times[0].length);
  if (perPair > 1500) return [-3, -6];
  if (perPair > 150) return [-4.5, -7];
  return perPair > 15 ? [-5.5, -8] : [-7, -9];
}

/** Looks for less waiting among the orders whose value is the best so far. */
export function* preferLessWaiting(task: Task): Steps {
  const blend = {
    goal: 1000 * Math.max(task.shop.times.length, sum(task.shop.importance ?? [])),
    waiting: 1,
  };
  yield* anneal(task, createWorkspace(lineBytes(task.shop), task.vectors), {
    blend,
    heat: [-4, -8],
    random: createRandom(task.seed),
    workLeft: task.workLeft,
  });
}
