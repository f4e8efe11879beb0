import type { Line } from "../../../shop/problem";
import { asListed } from "../../../shop/schedule";
import { raiseBound } from "../../runtime/incumbent";
import { keepsLine } from "../conditions";
import { createState, FREE } from "../exact/state";
import type { Steps, Task } from "../../runtime/task";
import type { Ascent } from "./ascent";
import { aggregateMachineBound } from "./aggregate-machine";
import { splitWeightsBound } from "./split-weights";
import { createMachineBound } from "./machine-bound";
import { relaxationBound } from "./relaxation";

/** A step of the relaxation takes time in jobs cubed. Beyond this, the few that there is time for gain nothing. */
const MAX_RELAXATION_JOBS = 250;

/** The split-weights bound keeps an object for each operation. */
const MAX_SPLIT_WEIGHTS_CELLS = 100_000;

/** Raises the lower bound with each bound that holds for this shop, the quickest first. */
export function* tighten(task: Task<Line>): Steps {
  const { shop, best } = task;
  const [jobs, machines] = [shop.times.length, shop.times[0].length];
  raiseBound(best, rootBound(shop));
  yield 300 * jobs * machines;

  const isLine = keepsLine(shop);
  const isAlike = !shop.importance || new Set(shop.importance).size === 1;
  const shares = shop.times[0].map(() => 1 / machines);
  const blends = isLine && shop.goal === "waiting";
  if (blends) yield* climb(task, aggregateMachineBound(shop, shares), { steps: 60, stride: 1 });
  if (shop.goal === "makespan") return;
  if ((!blends || shop.changeovers) && jobs * machines <= MAX_SPLIT_WEIGHTS_CELLS) {
    yield* climb(task, splitWeightsBound(shop), { steps: 300, stride: 1 });
  }
  if (isLine && isAlike && jobs <= MAX_RELAXATION_JOBS) {
    yield* climb(task, relaxationBound(shop, shares), { steps: 3000, stride: Math.min(0.4, 15 / jobs) });
  }
}

function rootBound(shop: Line): number {
  const machineBound = createMachineBound(shop);
  machineBound.setRemaining(asListed(shop));
  machineBound.setState(Float64Array.from(createState(shop)), FREE);
  return machineBound.bound(shop.goal, 0);
}

function* climb({ best }: Task<Line>, ascent: Ascent, plan: { steps: number; stride: number }): Steps {
  for (let step = 1; step <= plan.steps; step++) {
    const { bound, work } = ascent(plan.stride / Math.sqrt(step));
    // Values are whole numbers, so a bound may be rounded up, once it is safe from the rounding of doubles.
    raiseBound(best, Math.ceil(bound * (1 - 1e-9)));
    yield work + 3000;
  }
}
