// The search for better orders: rounds of growing length, each a turn of the beam and a turn of annealing. The beam
// wins where the machines are about equally loaded, annealing before a bottleneck and under most conditions, so
// the work goes to whichever has been ahead on this table.
import type { Line } from "../../../shop/problem";
import { sum } from "../../../shop/numbers";
import { isPlain } from "../conditions";
import { anneal, type Annealing } from "./annealing/anneal";
import { neighbourhoodBytes } from "./annealing/neighbourhood";
import { createWorkspace } from "../../runtime/workspace";
import { createRandom } from "../../runtime/random";
import { turn, type Steps, type Task } from "../../runtime/task";
import { createTuner } from "./tuner";
import { makespanBeams, waitingBeams } from "./beams";

const GROWTH = 4;

/** With this share, annealing only puts the last touches to the beam's order. */
const POLISH = 0.08;
const FIRST_ROUND = 1e6;

/** For each operation. A shorter run would be little but its set-up. */
const SHORTEST_ANNEALING = 2000;

/** So few are often proven in less time than the beam takes to warm up, so annealing goes first. */
const FEW_JOBS = 12;

export function* improve(task: Task<Line>): Steps {
  const { shop, best } = task;
  const random = createRandom(task.seed);
  const space = createWorkspace(neighbourhoodBytes(shop), task.vectors);
  const blend = { goal: 1, waiting: 0 };
  if (shop.times.length <= FEW_JOBS) {
    const workLeft = (): number => Math.min(FIRST_ROUND - task.workDone(), task.workLeft());
    yield* anneal(task, space, { blend, acceptance: [-3, -6], random, workLeft });
  }

  const beams =
    shop.goal === "makespan"
      ? createTuner(makespanBeams(task), random)
      : createTuner(waitingBeams(task), random);
  const beamKnowsAll = shop.goal !== "lateness" && isPlain({ ...shop, importance: undefined });

  for (;;) {
    let rounds = 1;
    while (task.workLeft() > FIRST_ROUND * GROWTH ** rounds) rounds++;
    for (; rounds > 0; rounds--) {
      const share = (shop.goal === "waiting" ? 1 : 0.95) / GROWTH ** (rounds - 1);
      const lead = (beams.bestValue() - best.value) / (best.value + 1);
      const annealingShare = shareForAnnealing(lead, beamKnowsAll, rounds === 1);
      const beamShare = share * (1 - annealingShare);
      yield* beams.run(turn(task, beamShare), rounds === 1);

      const workLeft = turn(task, (share - beamShare) / (1 - beamShare));
      if (rounds > 1 && workLeft() < SHORTEST_ANNEALING * shop.times.length * shop.times[0].length) continue;
      const acceptance = acceptanceFor(
        task,
        annealingShare > POLISH ? workLeft() : Math.min(workLeft(), 1e7),
      );
      yield* anneal(task, space, { blend, acceptance, random, workLeft });
    }
    if (shop.goal !== "waiting") yield* preferLessWaiting(task);
  }
}

/** `lead` is how far annealing has got below the beam's best order, as a share of its value. */
function shareForAnnealing(lead: number, beamKnowsAll: boolean, isLastRound: boolean): number {
  if (!beamKnowsAll) return lead > 0.002 && lead < Infinity ? 0.9 : 0.5;
  // A narrow beam is easy to beat, so it is not judged before it has had some width.
  if (!isLastRound) return 0.2;
  if (lead === Infinity) return POLISH;
  return lead > 0.001 ? 0.6 : lead > 0.0002 ? 0.3 : POLISH;
}

/** Heat undoes the order, so it pays only with enough work to make it again. */
function acceptanceFor({ shop: { times } }: Task<Line>, work: number): Annealing["acceptance"] {
  const perPair = work / (times.length * times.length * times[0].length);
  if (perPair > 1500) return [-3, -6];
  if (perPair > 150) return [-4.5, -7];
  return perPair > 15 ? [-5.5, -8] : [-7, -9];
}

/** Looks for less waiting among the orders whose value is the best so far. */
export function* preferLessWaiting(task: Task<Line>): Steps {
  const blend = {
    goal: 1000 * Math.max(task.shop.times.length, sum(task.shop.importance ?? [])),
    waiting: 1,
  };
  yield* anneal(task, createWorkspace(neighbourhoodBytes(task.shop), task.vectors), {
    blend,
    acceptance: [-4, -8],
    random: createRandom(task.seed),
    workLeft: task.workLeft,
  });
}
