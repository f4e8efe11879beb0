// Whether the jobs' routes make a line, and the shop that they make if not.
import { parseCount } from "../../../shop/machine-settings";
import { largest, sortedBy, sum } from "../../../shop/numbers";
import {
  type Line,
  MAX_MACHINES,
  MAX_WORKSHOP_MACHINES,
  MAX_WORKSHOP_STEPS,
  type Workshop,
} from "../../../shop/problem";
import { count, groupBy } from "../../cells/patterns";
import { isGiven, type Value } from "../../cells/values";
import { type Findings, record, tell } from "../../findings";
import { tooManyMachines } from "../../limits";
import { seriesOf } from "../../words/labels";
import { numberIn } from "../../words/spelling";
import type { Draft, DraftMachine } from "../steps/draft";
import type { TimedTask } from "./times";

export type ShopWork = Pick<Line, "times" | "skips"> | Pick<Workshop, "routes" | "counts" | "timeOff">;

/** `routes` are those of the jobs that have times. `machines` is in the order in which the work has them. */
export function workOf(
  draft: Draft,
  routes: TimedTask[][],
  { counts, timeOff }: Pick<Workshop, "counts" | "timeOff">,
  findings: Findings,
): { work: ShopWork; machines: DraftMachine[] } | undefined {
  const single =
    findings.options.overtaking !== "yes" &&
    !timeOff &&
    counts.every((count) => count === 1) &&
    routes.every((route) => route.every(({ step }, i) => step !== route[i - 1]?.step));
  // A step with no time still says where its machine stands.
  const order =
    single &&
    (commonOrder(
      draft.jobs.map(({ route }) => route),
      counts.length,
    ) ??
      commonOrder(routes, counts.length));
  if (order && order.length <= MAX_MACHINES) {
    const machines = order.map((machine) => draft.machines[machine]);
    return {
      work: { times: lineTimes(routes, order, draft, findings), skips: findings.options.skips },
      machines,
    };
  }

  const listed = byNumber(draft);
  const places = draft.machines.map((_, machine) => listed.indexOf(machine));
  const steps = routes.map((route) =>
    groupBy(route.map(({ step }) => step)).map((choices) =>
      choices.map((i) => ({ machine: places[route[i].machine], time: route[i].time })),
    ),
  );
  if (order && draft.wide) record(findings, tooManyMachines(MAX_MACHINES, routes.length));
  else if (sum(steps.map(({ length }) => length)) > MAX_WORKSHOP_STEPS)
    tell(findings, "too-large", { of: "steps", limit: MAX_WORKSHOP_STEPS });
  else {
    if (findings.options.skips === "wait") tell(findings, "skips-in-a-workshop", {});
    noteSkips(
      sum(draft.jobs.map(({ route }) => new Set(route.map(({ step }) => step)).size)) -
        sum(steps.map(({ length }) => length)),
      findings,
    );
    const inOrder = <Item>(items: Item[]): Item[] => listed.map((machine) => items[machine]);
    return {
      work: { routes: steps, counts: inOrder(counts), ...(timeOff && { timeOff: inOrder(timeOff) }) },
      machines: inOrder(draft.machines),
    };
  }
  return undefined;
}

/** Counts past the limit are refused here, before anything is made for each single machine. The largest are blamed. */
export function readCounts(machines: DraftMachine[], findings: Findings): number[] {
  const counts = machines.map(({ count }) => readCount(count, findings));
  const singles = (): number[] => counts.map((count) => (count === Infinity ? 1 : count));
  while (sum(singles()) > MAX_WORKSHOP_MACHINES) {
    const machine = singles().lastIndexOf(largest(singles()));
    const cell = machines[machine].count!;
    tell(findings, "count-past-the-limit", { text: cell.text, most: MAX_WORKSHOP_MACHINES }, [cell]);
    counts[machine] = 1;
  }
  return counts;
}

function readCount(cell: Value | undefined, findings: Findings): number {
  if (!cell || !isGiven(cell)) return 1;
  const number = parseCount(cell.kind === "number" && !cell.unit ? String(cell.amount) : cell.text);
  if (number !== null) return number;
  tell(findings, "not-a-count", { text: cell.text }, [cell]);
  return 1;
}

/** A workshop's machines are shown as their columns stand, or else by their numbers, or as they first come up. */
function byNumber({ machines, wide }: Draft): number[] {
  const series = new Set(machines.map(({ name }) => seriesOf(name)));
  const numbered = !wide && series.size === 1 && !series.has(undefined);
  return sortedBy([...machines.keys()], (machine) => (numbered ? numberIn(machines[machine].name) : machine));
}

/** The one order of machines that all routes follow, as near to their own as can be. Undefined if there is none. */
function commonOrder(routes: { machine: number; step: number }[][], machines: number): number[] | undefined {
  const before = Array.from({ length: machines }, () => new Set<number>());
  for (const route of routes) {
    for (let i = 1; i < route.length; i++) {
      if (route[i].machine !== route[i - 1].machine) before[route[i].machine].add(route[i - 1].machine);
    }
  }
  const order: number[] = [];
  const left = new Set(before.keys());
  while (left.size > 0) {
    const next = [...left].find((machine) => before[machine].size === 0);
    if (next === undefined) return undefined;
    order.push(next);
    left.delete(next);
    for (const earlier of before) earlier.delete(next);
  }
  return order;
}

function lineTimes(
  routes: TimedTask[][],
  order: number[],
  { machines }: Draft,
  findings: Findings,
): number[][] {
  const places = machines.map((_, machine) => order.indexOf(machine));
  const added = new Set<string>();
  const times = routes.map((route) => {
    const row = order.map(() => 0);
    for (const { machine, time } of route) {
      if (row[places[machine]] > 0) added.add(machines[machine].name);
      row[places[machine]] += time;
    }
    return row;
  });
  if (added.size > 0) tell(findings, "steps-added", { machines: [...added] });
  noteSkips(sum(times.map((row) => count(row, (time) => time === 0))), findings);
  return times;
}

function noteSkips(count: number, findings: Findings): void {
  if (count > 0) tell(findings, "skipped", { count });
}
