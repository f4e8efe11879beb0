// The metadata plugin turns these comments into functions.json: they are the help in the formula bar.
/* eslint-disable @typescript-eslint/no-explicit-any -- it accepts no union types, and a cell can hold anything. */
import { askDateSystem } from "../excel/ranges";
import type { DateSystem } from "../shop/calendar";
import type { Solution } from "../shop/solution";
import { solve } from "../workers/browser";
import { ArgumentError, needsDateSystem, readCall, type Arguments, type Call } from "./call";
import { shareSolves } from "./shared-solves";
import { optimalSpill, orderSpill, scheduleSpill, total, type Spill } from "./spills";

const solveOnce = shareSolves(solve);

/**
 * Finds the best order for the jobs, and lists when each is finished on each machine.
 * @customfunction OPTIMAL
 * @param table The times with their labels: a row for each job, a column for each machine. Hidden and filtered rows count, and number formats are not seen.
 * @param [goal] "waiting" (the default: jobs back soonest), "makespan" (all finished earliest) or "lateness".
 * @param [options] Two columns of names and values, such as {"effort",5;"ignore","Price"}.
 * @param invocation Supplied by Excel.
 * @returns The jobs in the best order with their completion times, the goal's value and the status.
 * @cancelable
 * @requiresParameterAddresses
 */
export function optimal(
  table: any[][],
  goal?: any,
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answer({ table, goal, options }, invocation, solving(optimalSpill, invocation));
}

/**
 * Finds the best order for the jobs, and lists their names in one column.
 * @customfunction ORDER
 * @param table The times with their labels: a row for each job, a column for each machine. Hidden and filtered rows count, and number formats are not seen.
 * @param [goal] "waiting" (the default: jobs back soonest), "makespan" (all finished earliest) or "lateness".
 * @param [options] Two columns of names and values, such as {"effort",5;"ignore","Price"}.
 * @param invocation Supplied by Excel.
 * @returns The jobs in the best order.
 * @cancelable
 * @requiresParameterAddresses
 */
export function order(
  table: any[][],
  goal?: any,
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answer({ table, goal, options }, invocation, solving(orderSpill, invocation));
}

/**
 * Lists when each job is finished on each machine, in an order of your own.
 * @customfunction SCHEDULE
 * @param table The times with their labels: a row for each job, a column for each machine. Hidden and filtered rows count, and number formats are not seen.
 * @param [order] The jobs' names, first to last. If left out, the order of the table.
 * @param [options] Two columns of names and values, such as {"goal","makespan";"ignore","Price"}.
 * @param invocation Supplied by Excel.
 * @returns The jobs with their completion times, and the goal's value.
 * @requiresParameterAddresses
 */
export function schedule(
  table: any[][],
  order?: any[][],
  options?: any[][],
  invocation?: CustomFunctions.Invocation,
): Promise<any[][]> {
  return answer({ table, order, options }, invocation, scheduleSpill);
}

/**
 * Gives the total waiting time, or another goal's value, for an order of your own.
 * @customfunction TOTAL
 * @param table The times with their labels: a row for each job, a column for each machine. Hidden and filtered rows count, and number formats are not seen.
 * @param [order] The jobs' names, first to last. If left out, the order of the table.
 * @param [goal] "waiting" (the default), "makespan" or "lateness".
 * @param [options] Two columns of names and values, such as {"ignore","Price"}.
 * @param invocation Supplied by Excel.
 * @returns The goal's value.
 * @requiresParameterAddresses
 */
export function totalOf(
  table: any[][],
  order?: any[][],
  goal?: any,
  options?: any[][],
  invocation?: CustomFunctions.Invocation,
): Promise<any[][]> {
  // Excel gives the parameters' addresses only to a function that returns a matrix.
  return answer({ table, order, goal, options }, invocation, (call) => [[total(call)]]);
}

/** Listens for a cancellation from now on, since one may come before the solve starts. */
function solving(
  spill: (call: Call, solution: Solution) => Spill,
  invocation?: CustomFunctions.CancelableInvocation,
): (call: Call) => Promise<Spill> {
  const cancel = new AbortController();
  if (invocation) invocation.onCanceled = () => cancel.abort();
  return async (call) => spill(call, await solveOnce(call.problem, call.effort, cancel.signal));
}

function dateSystem(): Promise<DateSystem> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const system = askDateSystem(context);
    await context.sync();
    return system();
  });
}

/** Only these two errors can carry a sentence: #VALUE! for the input, #N/A for a solve that gave no answer. */
async function answer(
  given: Arguments,
  invocation: CustomFunctions.Invocation | undefined,
  work: (call: Call) => Spill | Promise<Spill>,
): Promise<Spill> {
  try {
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
