// The one order of machines that all jobs' routes follow.
import { type Findings, list, quote } from "../findings";
import { addressOf, type Value } from "../cells/values";

export interface Route {
  job: string;
  /** The cells that name its machines, in the order in which it visits them. */
  visits: { machine: number; cell: Value }[];
}

/** Machines by their index. Routes that contradict each other are faults. */
export function commonRoute(routes: Route[], machines: string[], findings: Findings): number[] {
  // by[a][b] is a route that goes from machine a straight to b.
  const by = machines.map(() => new Map<number, Route>());
  for (const route of routes) {
    route.visits.slice(1).forEach(({ machine }, i) => {
      if (!by[route.visits[i].machine].has(machine)) by[route.visits[i].machine].set(machine, route);
    });
  }
  const order: number[] = [];
  const left = new Set(machines.keys());
  const before = (machine: number): number | undefined => [...left].find((other) => by[other].has(machine));
  while (left.size > 0) {
    const next = [...left].find((machine) => before(machine) === undefined);
    if (next === undefined) {
      blameCircle([...left][0], { before, by, routes, machines }, findings);
      return [...order, ...left];
    }
    order.push(next);
    left.delete(next);
  }
  return order;
}

interface Network {
  before: (machine: number) => number | undefined;
  by: Map<number, Route>[];
  routes: Route[];
  machines: string[];
}

const ONE_ROUTE = "Every job must take the machines in one order, so correct a route or leave a job out.";

function blameCircle(start: number, { before, by, routes, machines }: Network, findings: Findings): void {
  const firstSeen = machines.map(() => new Map<number, Route>());
  for (const route of routes) {
    for (const [i, { machine: a }] of route.visits.entries()) {
      for (const { machine: b, cell } of route.visits.slice(i + 1)) {
        const other = firstSeen[b].get(a);
        if (other) {
          const cause = `${quote(other.job)} and ${quote(route.job)} visit ${quote(machines[b])} and ${quote(machines[a])} in opposite orders`;
          findings.faults.push({
            address: addressOf(cell),
            message: `${cause} (${addressOf(cell)}). ${ONE_ROUTE}`,
          });
          return;
        }
        if (!firstSeen[a].has(b)) firstSeen[a].set(b, route);
      }
    }
  }
  const path = [start];
  while (!path.includes(before(path[0])!)) path.unshift(before(path[0])!);
  const circle = path.slice(0, path.indexOf(before(path[0])!) + 1);
  const legs = circle.map((machine, i) => {
    const next = circle[(i + 1) % circle.length];
    return `${quote(by[machine].get(next)!.job)} goes from ${quote(machines[machine])} to ${quote(machines[next])}`;
  });
  findings.faults.push({ message: `${list(legs)}. ${ONE_ROUTE}` });
}
