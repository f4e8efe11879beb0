// Plans that a rule makes from an order of the jobs.
import type { Steps } from "../../runtime/task";
import { bindPortable, take, takeCopy } from "../../runtime/workspace";
import { jobMoves } from "../kernels/compiled.js";
import { listBy, type Model, type Sequence } from "../model";
import { JOB_MOVES } from "../tuning";
import { anneal, costInputs, type Cooling } from "./annealing";
import { blendOf } from "./blend";
import { borrowing, type Context, type Found } from "./context";

/** Whether all jobs have the same route, with one station a stage. */
export function hasStages({ steps, jobs, firstStep, firstMode, jobOf, stationOf }: Model): boolean {
  const stages = firstStep[1];
  if (firstMode[steps] !== steps || steps !== stages * jobs || new Set(stationOf).size !== stages)
    return false;
  return stationOf.every(
    (station, step) => jobOf[step] === Math.floor(step / stages) && station === stationOf[step % stages],
  );
}

/** Anneals the order, and leaves the best one in it. */
export function annealOrder(context: Context, order: Int32Array, cooling: Cooling): Steps<Found> {
  return borrowing(context, function* () {
    const { model, space } = context;
    const blend = blendOf(model);
    const cost = costInputs(context, blend);
    const byStages = Number(hasStages(model) && context.random() < JOB_MOVES.stagesShare);
    const bestOrder = takeCopy(space, Int32Array, order);
    const modes = takeCopy(space, Int32Array, model.firstMode.subarray(0, model.steps));
    const starts = take(space, Float64Array, model.steps);
    const patience = JOB_MOVES.patience * blend.unit;
    const inputs = {
      ...context.inputs(),
      ...cost,
      ...JOB_MOVES,
      patience,
      bestOrder,
      byStages,
      modes,
      starts,
    };
    const { begin, walk, decode } = bindPortable(space, jobMoves, inputs);
    function recall(): Sequence {
      decode();
      return { list: listBy(starts, model.steps), modes: modes.slice() };
    }
    begin();
    const found = yield* anneal(context, { walk, record: cost.record, recall, unit: blend.unit }, cooling);
    order.set(bestOrder);
    return found;
  });
}
