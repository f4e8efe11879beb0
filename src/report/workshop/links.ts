// What each step has to wait for, so that a formula can give its start.
import { countOf, type SingleMachine, type TimedStep } from "../../shop/plan";
import type { Workshop } from "../../shop/problem";

/** Steps are known by their numbers, from 1. */
export interface LinkedStep extends TimedStep {
  number: number;
  /** The steps before it in its job and on its machine. */
  afterInJob?: number;
  afterOnMachine?: number;
  /** Its machine's place in the machines' table, from 0. */
  queue: number;
  /** Its start, where that is later than the job and the machine demand, as after placing by priority. */
  notBefore?: number;
}

/** `numbers[job][step]` is a step's place in `byStart`, from 1. */
export function linkSteps(
  shop: Workshop,
  byStart: TimedStep[],
  machines: SingleMachine[],
  numbers: number[][],
): LinkedStep[] {
  const linked = Array<LinkedStep>(byStart.length);
  const endOf = (number?: number): number | undefined => number && byStart[number - 1].end;
  machines.forEach(({ machine, steps }, queue) => {
    let afterOnMachine: number | undefined;
    for (const step of steps) {
      const [number, afterInJob] = [numbers[step.job][step.step], numbers[step.job][step.step - 1]];
      const ready = endOf(afterInJob) ?? shop.release?.[step.job] ?? 0;
      const free = (endOf(afterOnMachine) ?? shop.freeFrom?.[machine] ?? 0) + step.changeover;
      const notBefore = step.start > Math.max(ready, free) ? step.start : undefined;
      linked[number - 1] = { ...step, number, afterInJob, afterOnMachine, queue, notBefore };
      if (countOf(shop, machine) < Infinity) afterOnMachine = number;
    }
  });
  return linked;
}
