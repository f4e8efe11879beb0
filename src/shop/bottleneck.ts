// What holds a plan back. The busiest machine need not: one that is never waited for costs nothing.
import { largest, sortedBy, sum } from "./numbers";
import { countOf, type Plan, type TimedStep } from "./plan";
import { isWorkshop, machineCount, type Shop } from "./problem";
import { timeAfterWork, workBefore } from "./time-off";
import { timeOffOf } from "./workshop";

/** Each costs a pass over all the steps. */
const MOST_TRIED = 5;

/**
 * The machines that hold the plan back, the bottleneck first; none if no job that matters is ever held up. The
 * delays of those jobs are traced back to the machines where they began. These are then ranked by what the plan
 * would gain if nothing had to wait for the one, while all others kept their order.
 */
export function bottlenecksOf(shop: Shop, plan: Plan): number[] {
  const chain = chainOf(shop, plan);
  const weights = weightsOf(shop, plan);
  const blame = blameOf(shop, chain, weights);
  // A step without a limit, such as drying or outside plating, has no queue.
  const suspects = [...blame.keys()].filter(
    (machine) => blame[machine] > 0 && countOf(shop, machine) < Infinity,
  );
  const tried = sortedBy(suspects, (machine) => -blame[machine]).slice(0, MOST_TRIED);
  const costs = new Map(
    tried.map((machine) => [machine, costOf(shop, plan, finishesWithout(shop, chain, machine))]),
  );
  return sortedBy(tried, (machine) => costs.get(machine)!);
}

/** The steps by their start, each with the places of the steps before it in its job and on its machine, or -1. */
interface Chain {
  steps: TimedStep[];
  inJob: number[];
  onMachine: number[];
  /** By job: the place of its last step. */
  last: number[];
}

function chainOf(shop: Shop, plan: Plan): Chain {
  // A line's steps already follow all that they wait for.
  const steps = isWorkshop(shop) ? sortedBy(plan.steps, ({ start }) => start) : plan.steps;
  const chain: Chain = { steps, inJob: [], onMachine: [], last: plan.jobs.map(() => -1) };
  const latest = Array.from({ length: machineCount(shop) }, (): number[] => []);
  steps.forEach(({ job, machine, copy }, at) => {
    chain.inJob.push(chain.last[job]);
    chain.onMachine.push(countOf(shop, machine) < Infinity ? (latest[machine][copy] ?? -1) : -1);
    chain.last[job] = latest[machine][copy] = at;
  });
  return chain;
}

/** Late jobs come first, unless all that counts is when the last job is finished. */
export function measureOf(shop: Shop, plan: Plan): "makespan" | "lateness" | "waiting" {
  return shop.goal === "makespan" ? "makespan" : plan.totalLateness > 0 ? "lateness" : "waiting";
}

/** By job: how much its finish matters. */
function weightsOf(shop: Shop, plan: Plan): number[] {
  const measure = measureOf(shop, plan);
  const weights: number[] = [];
  for (const { job, finish, lateness } of plan.jobs) {
    if (measure === "makespan") weights[job] = Number(finish === plan.values.makespan);
    else weights[job] = measure === "waiting" || lateness > 0 ? (shop.importance?.[job] ?? 1) : 0;
  }
  return weights;
}

function costOf(shop: Shop, plan: Plan, finishes: number[]): number {
  const measure = measureOf(shop, plan);
  if (measure === "makespan") return largest(finishes);
  const from = (job: number): number => (measure === "lateness" ? (shop.due?.[job] ?? Infinity) : 0);
  return sum(finishes.map((finish, job) => (shop.importance?.[job] ?? 1) * Math.max(0, finish - from(job))));
}

/** By machine: the queueing and time off there that the weighted jobs' finishes hang on. */
function blameOf(shop: Shop, { steps, inJob, onMachine, last }: Chain, weights: number[]): number[] {
  const blame = Array<number>(machineCount(shop)).fill(0);
  const carried = new Float64Array(steps.length);
  last.forEach((at, job) => (carried[at] = weights[job]));
  for (let at = steps.length - 1; at >= 0; at--) {
    if (carried[at] === 0) continue;
    const { job, machine, end, time, changeover } = steps[at];
    const ready = inJob[at] < 0 ? (shop.release?.[job] ?? 0) : steps[inJob[at]].end;
    const ahead = onMachine[at] < 0 ? undefined : steps[onMachine[at]];
    const queued = ahead !== undefined && ahead.end + changeover > ready;
    blame[machine] += carried[at] * (end - time - (queued ? ahead.end - ahead.time : ready));
    const cause = queued ? onMachine[at] : inJob[at];
    if (cause >= 0) carried[cause] += carried[at];
  }
  return blame;
}

/** By job: its finish, were `freed` always ready for any number of jobs. */
function finishesWithout(shop: Shop, { steps, inJob, onMachine, last }: Chain, freed: number): number[] {
  const ends = new Float64Array(steps.length);
  steps.forEach(({ job, machine, copy, time, changeover }, at) => {
    const ready = inJob[at] < 0 ? (shop.release?.[job] ?? 0) : ends[inJob[at]];
    if (machine === freed) {
      ends[at] = ready + time;
      return;
    }
    const off = timeOffOf(shop, machine, copy);
    const free = onMachine[at] < 0 ? (shop.freeFrom?.[machine] ?? 0) : ends[onMachine[at]];
    const start = Math.max(workBefore(off, ready), workBefore(off, free) + changeover);
    ends[at] = timeAfterWork(off, start + time, "end");
  });
  return last.map((at) => ends[at]);
}
