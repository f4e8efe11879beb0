// From a cell function's arguments to its result. A preview starts no solve.
import { dateSystem } from "../excel/date-system";
import type { Solution } from "../shop/solution";
import { solve } from "../workers/browser";
import { ArgumentError, needsDateSystem, readCall, type Arguments, type Call } from "./call";
import { shareSolves } from "./shared-solves";
import { optimalSpill, orderSpill, scheduleSpill, stepsSpill, total, type Spill } from "./spills";
import { trimmed } from "./trim";

/** Stands for an answer while Excel previews a part of a formula that is being edited. */
const NOT_YET = "(solved when the formula is entered)";

const solves = shareSolves(solve);

type Work = (call: Call, context: Context) => Spill | Promise<Spill>;

interface Context {
  invocation?: CustomFunctions.Invocation;
  signal: AbortSignal;
}

function solving(spill: (call: Call, solution: Solution) => Spill): Work {
  return async (call, { invocation, signal }) => {
    const solution = invocation?.isInValuePreview
      ? solves.known(call.problem, call.effort)
      : await solves(call.problem, call.effort, signal);
    return solution ? spill(call, solution) : [[NOT_YET]];
  };
}

const WORK = {
  optimal: solving(optimalSpill),
  order: solving(orderSpill),
  steps: solving(stepsSpill),
  schedule: scheduleSpill,
  // Excel gives the parameters' addresses only to a function that returns a matrix.
  total: (call) => [[total(call)]],
} satisfies Record<string, Work>;

export type FunctionName = keyof typeof WORK;

export async function resultOf(name: FunctionName, sent: Arguments, context: Context): Promise<Spill> {
  try {
    const given = trimmed(sent);
    if (given.order?.[0][0] === NOT_YET) return [[NOT_YET]];
    const datesFrom = needsDateSystem(given) ? await dateSystem({ delayForCellEdit: true }) : undefined;
    return await WORK[name](readCall(given, context.invocation?.parameterAddresses, datesFrom), context);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, error.message);
  }
}
