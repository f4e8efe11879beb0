import type { Steps } from "../../runtime/task";
import { bindPortable, takeCopy } from "../../runtime/workspace";
import { stepMoves } from "../kernels/compiled.js";
import type { Sequence } from "../model";
import { STEP_MOVES } from "../tuning";
import { anneal, costInputs, type Cooling } from "./annealing";
import { blendOf } from "./blend";
import { borrowing, type Context, type Found } from "./context";

/** Anneals single steps, under any goal and conditions. */
export function annealSteps(
  context: Context,
  start: Sequence,
  cooling: Cooling & { ties?: boolean },
): Steps<Found> {
  return borrowing(context, () => {
    const { space } = context;
    const blend = blendOf(context.model, cooling.ties);
    const cost = costInputs(context, blend);
    const [bestList, bestModes] = [start.list, start.modes].map((numbers) =>
      takeCopy(space, Int32Array, numbers),
    );
    const inputs = { ...context.inputs(), ...cost, ...STEP_MOVES, bestList, bestModes };
    const { begin, walk } = bindPortable(space, stepMoves, inputs);
    begin();
    const recall = (): Sequence => ({ list: bestList.slice(), modes: bestModes.slice() });
    return anneal(context, { walk, record: cost.record, recall, unit: blend.unit }, cooling);
  });
}
