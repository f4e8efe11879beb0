// What every cell function does around its own work: cancelling, previews and errors.
import { askDateSystem } from "../excel/ranges";
import type { DateSystem } from "../shop/calendar";
import type { Solution } from "../shop/solution";
import { solve } from "../workers/browser";
import { ArgumentError, needsDateSystem, readCall, type Arguments, type Call } from "./call";
import { shareSolves } from "./shared-solves";
import type { Spill } from "./spills";
import { trimmed } from "./trim";

/** Stands for an answer while Excel previews a part of a formula that is being edited. */
const NOT_YET = "(solved when the formula is entered)";

const solves = shareSolves(solve);

/** Listens for a cancellation from now on, since one may come before the solve starts. */
export function solving(
  spill: (call: Call, solution: Solution) => Spill,
  invocation?: CustomFunctions.CancelableInvocation,
): (call: Call) => Promise<Spill> {
  const cancel = new AbortController();
  if (invocation) invocation.onCanceled = () => cancel.abort();
  return async (call) => {
    const solution = invocation?.isInValuePreview
      ? solves.known(call.problem, call.effort)
      : await solves(call.problem, call.effort, cancel.signal);
    return solution ? spill(call, solution) : [[NOT_YET]];
  };
}

/** Only these two errors can carry a sentence: #VALUE! for the input, #N/A for a solve that gave no answer. */
export async function answer(
  sent: Arguments,
  invocation: CustomFunctions.Invocation | undefined,
  work: (call: Call) => Spill | Promise<Spill>,
): Promise<Spill> {
  try {
    const given = trimmed(sent);
    if (given.order?.[0][0] === NOT_YET) return [[NOT_YET]];
    const datesFrom = needsDateSystem(given) ? await dateSystem() : undefined;
    return await work(readCall(given, invocation?.parameterAddresses, datesFrom));
  } catch (error) {
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    if (error instanceof ArgumentError) throw new CustomFunctions.Error(invalidValue, error.message);
    const cause = error instanceof Error ? error.message : String(error);
    throw new CustomFunctions.Error(
      notAvailable,
      `Flowshop could not finish (${cause}). Enter the formula again.`,
    );
  }
}

function dateSystem(): Promise<DateSystem> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const system = askDateSystem(context);
    await context.sync();
    return system();
  });
}
