// The search for better plans: rounds of growing length, each first on the order of the jobs and then on single steps.
import { needsDueDates } from "../../../shop/goals";
import type { Workshop } from "../../../shop/problem";
import { createRandom } from "../../runtime/random";
import { turn, type Steps, type Task } from "../../runtime/task";
import { indexes, type Model } from "../model";
import { bestSequence } from "../offer";
import { ROUNDS } from "../tuning";
import { anneal, type Context } from "./annealing";
import { blendOf } from "./cost";
import { insertionDecoder } from "./job-order/insertion";
import { jobMoves } from "./job-order/moves";
import { hasStages, stagesDecoder } from "./job-order/stages";
import { stepMoves } from "./steps/moves";
import { canEvolve, evolve } from "./tabu/population";

export function* improve(task: Task<Workshop>, model: Model): Steps {
  const { shop, best } = task;
  const random = createRandom(task.seed);
  const context = { model, best, random };
  const blend = blendOf(model);
  const decoder = (): ReturnType<typeof stagesDecoder> =>
    hasStages(model) ? stagesDecoder(model, blend, false) : insertionDecoder(model, blend, 1);
  const key = (job: number): number =>
    needsDueDates(shop.goal)
      ? model.due[job]
      : model.shortest.subarray(model.firstStep[job], model.firstStep[job + 1]).reduce((a, b) => a + b) /
        model.weight[job];
  const order = indexes(model.jobs).sort((a, b) => key(a) - key(b) || a - b);

  for (;;) {
    let rounds = 1;
    while (task.workLeft() > ROUNDS.first * ROUNDS.growth ** rounds) rounds++;
    for (; rounds > 0; rounds--) {
      const share = (shop.goal === "waiting" ? 1 : ROUNDS.shareBeforeTies) / ROUNDS.growth ** (rounds - 1);
      if (model.jobs > 1) {
        const moves = jobMoves(decoder(), order, random);
        yield* anneal(context, moves, {
          heat: [1, -1],
          unit: blend.unit,
          workLeft: turn(task, share * 0.15),
        });
        order.set(moves.remembered);
      }
      const workLeft = turn(task, (share * 0.85) / (1 - share * 0.15));
      if (canEvolve(model)) {
        const fresh = decoder();
        yield* evolve(
          context,
          () => {
            const keys = model.release.map(random);
            return fresh.sequence(indexes(model.jobs).sort((a, b) => keys[a] - keys[b]));
          },
          workLeft,
        );
      } else yield* annealSteps(context, blend, [0.5, -2], workLeft);
    }
    if (shop.goal !== "waiting") yield* improveTies(task, model);
  }
}

/** Looks for a better tie-break among the plans whose value is the best so far. */
export function* improveTies(task: Task<Workshop>, model: Model): Steps {
  const context = { model, best: task.best, random: createRandom(task.seed) };
  yield* annealSteps(context, blendOf(model, true), [0, -3], task.workLeft);
}

function annealSteps(
  context: Context,
  blend: ReturnType<typeof blendOf>,
  heat: [number, number],
  workLeft: () => number,
): Steps<number> {
  const { model, best, random } = context;
  const moves = stepMoves(model, bestSequence(model, best), blend, random);
  return anneal(context, moves, { heat, unit: blend.unit, workLeft });
}
