// The makespan of a line with several machines a stage.
import type { Steps } from "../../runtime/task";
import { bindPortable, take, takeCopy } from "../../runtime/workspace";
import { bothEnds } from "../kernels/compiled.js";
import { listBy, orderBy, type Model, type Sequence } from "../model";
import { covers, type Scope } from "../scope";
import { BOTH_ENDS } from "../tuning";
import { anneal, type Cooling } from "./annealing";
import { blendOf } from "./blend";
import { borrowing, type Context, type Found } from "./context";
import { hasStages } from "./job-order";

/** A plan must read the same backwards. */
const REVERSIBLE: Scope = { goals: ["makespan"], conditions: ["counts", "due", "importance"] };

export function hasTwoEnds(model: Model): boolean {
  return covers(REVERSIBLE, model.shop) && hasStages(model) && model.stations.every(({ size }) => size > 0);
}

/** Palmer's rule: jobs whose work comes late go first. */
export function slopeOrder(model: Model): Int32Array {
  const { shortest, firstStep } = model;
  const times = (job: number): Float64Array => shortest.subarray(firstStep[job], firstStep[job + 1]);
  return orderBy(model, (job) =>
    times(job).reduce((slope, time, stage) => slope + time * (firstStep[1] - 1 - 2 * stage), 0),
  );
}

/** Anneals the order from both ends, and leaves the best one in it. */
export function annealEnds(context: Context, order: Int32Array, cooling: Cooling): Steps<Found> {
  return borrowing(context, function* () {
    const { model, space, best } = context;
    const bestOrder = takeCopy(space, Int32Array, order);
    const record = takeCopy(space, Float64Array, [Infinity, Infinity]);
    const starts = take(space, Float64Array, model.steps);
    const harmless = best.lowerBound - BOTH_ENDS.margin * model.usualTime;
    const inputs = { ...context.inputs(), ...BOTH_ENDS, harmless, bestOrder, record, starts };
    const { begin, walk, decode } = bindPortable(space, bothEnds, inputs);
    function recall(): Sequence {
      decode();
      return { list: listBy(starts, model.steps), modes: model.firstMode.slice(0, model.steps) };
    }
    begin();
    const found = yield* anneal(context, { walk, record, recall, unit: blendOf(model).unit }, cooling);
    order.set(bestOrder);
    return found;
  });
}
