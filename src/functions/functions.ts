// The metadata plugin turns these comments into functions.json: they are the help in the formula bar.
/* eslint-disable @typescript-eslint/no-explicit-any -- it accepts no union types, and a cell can hold anything. */
import { answer, cancellation } from "./answer";

/**
 * Finds the best order for the jobs, and lists when each is finished on each machine.
 * @customfunction OPTIMAL
 * @helpurl https://localhost:3000/help/functions.html#optimal
 * @param table The times with their labels: a row for each job or for each step. Hidden and filtered rows count, and number formats are not seen.
 * @param [goal] "waiting" (the default: jobs back soonest), "makespan" (all finished earliest), "lateness" or "late jobs".
 * @param [options] Two columns of names and values, such as {"effort",5;"ignore","Price"}.
 * @param invocation Supplied by Excel.
 * @returns The jobs in the best order with their completion times, the goal's value and the status.
 * @cancelable
 * @requiresParameterAddresses
 */
export function optimal(
  table: any[][],
  goal?: string,
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answer("optimal", { table, goal, options }, invocation, cancellation(invocation));
}

/**
 * Finds the best order for the jobs, and lists their names in one column.
 * @customfunction ORDER
 * @helpurl https://localhost:3000/help/functions.html#order
 * @param table The times with their labels: a row for each job or for each step. Hidden and filtered rows count, and number formats are not seen.
 * @param [goal] "waiting" (the default: jobs back soonest), "makespan" (all finished earliest), "lateness" or "late jobs".
 * @param [options] Two columns of names and values, such as {"effort",5;"ignore","Price"}.
 * @param invocation Supplied by Excel.
 * @returns The jobs in the best order.
 * @cancelable
 * @requiresParameterAddresses
 */
export function order(
  table: any[][],
  goal?: string,
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answer("order", { table, goal, options }, invocation, cancellation(invocation));
}

/**
 * Finds the best plan, and lists every step of every job with its machine, start and end.
 * @customfunction STEPS
 * @helpurl https://localhost:3000/help/functions.html#steps
 * @param table The times with their labels: a row for each job or for each step. Hidden and filtered rows count, and number formats are not seen.
 * @param [goal] "waiting" (the default: jobs back soonest), "makespan" (all finished earliest), "lateness" or "late jobs".
 * @param [options] Two columns of names and values, such as {"effort",5;"ignore","Price"}.
 * @param invocation Supplied by Excel.
 * @returns A header, and a row for each step.
 * @cancelable
 * @requiresParameterAddresses
 */
export function steps(
  table: any[][],
  goal?: string,
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return answer("steps", { table, goal, options }, invocation, cancellation(invocation));
}

/**
 * Lists when each job is finished on each machine, in an order of your own.
 * @customfunction SCHEDULE
 * @helpurl https://localhost:3000/help/functions.html#schedule
 * @param table The times with their labels: a row for each job or for each step. Hidden and filtered rows count, and number formats are not seen.
 * @param [order] The jobs' names, first to last; in a workshop, their priority. If left out, the order of the table.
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
  return answer("schedule", { table, order, options }, invocation);
}

/**
 * Gives the total waiting time, or another goal's value, for an order of your own.
 * @customfunction TOTAL
 * @helpurl https://localhost:3000/help/functions.html#total
 * @param table The times with their labels: a row for each job or for each step. Hidden and filtered rows count, and number formats are not seen.
 * @param [order] The jobs' names, first to last; in a workshop, their priority. If left out, the order of the table.
 * @param [goal] "waiting" (the default), "makespan", "lateness" or "late jobs".
 * @param [options] Two columns of names and values, such as {"ignore","Price"}.
 * @param invocation Supplied by Excel.
 * @returns The goal's value.
 * @requiresParameterAddresses
 */
export function totalOf(
  table: any[][],
  order?: any[][],
  goal?: string,
  options?: any[][],
  invocation?: CustomFunctions.Invocation,
): Promise<any[][]> {
  return answer("total", { table, order, goal, options }, invocation);
}
