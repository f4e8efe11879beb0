import { raiseBound, type Incumbent } from "../../runtime/incumbent";
import type { Steps } from "../../runtime/task";
import type { Model } from "../model";
import { covers, type Scope } from "../scope";
import { BOUNDS } from "../tuning";
import { groupsOf, tailsOf } from "./groups";
import { pricedLoadBound, windowBound } from "./makespan";
import { createPartialBound, PARTIAL_BOUND } from "./partial-plan";

/** They count work, heads and tails alone, so a condition must only ever delay steps. */
const LOAD_BOUNDS: Scope = {
  goals: ["makespan"],
  conditions: ["counts", "timeOff", "due", "release", "importance", "position", "freeFrom", "changeovers"],
};

/** Raises the lower bound with each bound that holds for this shop, the quickest first. */
export function* tighten(model: Model, best: Incumbent): Steps {
  const { shop } = model;
  if (!covers(PARTIAL_BOUND, shop)) return;
  const groups = groupsOf(model, Math.ceil(BOUNDS.groupSteps / model.steps));
  const { look, bound, heads, work } = createPartialBound(model, groups);
  look({ state: model.idle, next: model.firstStep, ready: model.release });
  raiseBound(best, bound(shop.goal, model.fixed.plan.values[shop.goal], Infinity));
  yield 10 * work;

  if (!covers(LOAD_BOUNDS, shop)) return;
  const tails = tailsOf(model);
  for (const group of groups) {
    raiseBound(best, windowBound(model, group, heads, tails));
    yield 300 * group.steps.length;
  }
  if (model.timeOf.length > model.steps)
    yield* pricedLoadBound(model, heads, tails, (bound) => raiseBound(best, bound));
}
