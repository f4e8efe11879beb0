// Simulated annealing over any neighbourhood, cooling as its work runs out.
import { tieGoal } from "../../../shop/goals";
import { isBetter, isProven, type Incumbent } from "../../runtime/incumbent";
import { exp } from "../../runtime/random";
import { PAUSE, type Steps } from "../../runtime/task";
import { valueOf } from "../goals";
import type { Model, Sequence } from "../model";
import { offer, OFFER_WORK } from "../offer";

export interface Neighbourhood {
  /** Tries one move, and keeps it if it adds no more than `allowance` to the cost. */
  tryMove: (allowance: number) => boolean;
  /** By job, for the move that was kept last. */
  finishes: Float64Array;
  /** Notes the plan as it stands, which must be quick; `recall` gives it back. */
  remember: () => void;
  recall: () => Sequence;
  /** All the work done so far. */
  work: () => number;
}

/** What every heuristic is given. */
export interface Context {
  model: Model;
  best: Incumbent;
  random: () => number;
}

export interface Cooling {
  /** The first and last temperature are `unit` × e to these powers. */
  heat: readonly [number, number];
  unit: number;
  workLeft: () => number;
}

/** Draws from an exponential distribution, without the logarithm that differs between browsers. */
const DRAWS = new Float64Array(1024);
DRAWS.forEach((_, i) => (DRAWS[i] = (DRAWS[i - 1] ?? 0) + 1 / (DRAWS.length - i)));

/** An offer is slow, so while better plans keep coming, the search works this many times as long between two. */
const WORK_PER_OFFER = 30;

/** Offers the best plan that it meets, and returns that plan's value. */
export function* anneal(
  { model, best, random }: Context,
  moves: Neighbourhood,
  cooling: Cooling,
): Steps<number> {
  const { goal } = model.shop;
  const [hot, cold] = cooling.heat;
  const offerWork = OFFER_WORK * model.steps;
  const record = { value: Infinity, tieBreak: Infinity };

  function check(): void {
    const value = valueOf(model, goal, moves.finishes);
    if (value > record.value) return;
    const tieBreak = valueOf(model, tieGoal(goal), moves.finishes);
    if (value === record.value && tieBreak >= record.tieBreak) return;
    record.value = value;
    record.tieBreak = tieBreak;
    moves.remember();
  }

  function walk(temperature: number, until: number): void {
    while (moves.work() < until)
      if (moves.tryMove(temperature * DRAWS[(random() * DRAWS.length) | 0])) check();
  }

  check();
  const wasProven = isProven(best);
  let [done, nextOffer] = [0, 0];
  for (let left = cooling.workLeft(); left > 0 && isProven(best) === wasProven; left = cooling.workLeft()) {
    const before = moves.work();
    const slice = Math.min(PAUSE, left, (done + left) / 20);
    walk(cooling.unit * exp(hot + ((cold - hot) * done) / (done + left)), before + slice);
    done += moves.work() - before;
    yield moves.work() - before;
    if (done < nextOffer || !isBetter(record, best)) continue;
    offer(model, best, moves.recall());
    nextOffer = done + WORK_PER_OFFER * offerWork;
    yield offerWork;
  }
  if (isBetter(record, best)) offer(model, best, moves.recall());
  yield offerWork;
  return record.value;
}
