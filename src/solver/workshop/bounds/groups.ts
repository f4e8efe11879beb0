// A group is a set of stations, with the steps that can be done nowhere else. Its load bounds every goal.
import { sortedBy, sum } from "../../../shop/numbers";
import type { Model } from "../model";
import type { Station } from "../stations";

export interface Group {
  stations: Station[];
  /** In the order of their numbers, so that one job's steps stand together. */
  steps: number[];
}

/** Beyond this many different sets of choices, their unions are not tried. */
const MOST_TO_UNITE = 40;
const MOST_SETS = 1000;

/** The busiest `most` of: each step's own choices, the unions of two such, and all that choices connect. */
export function groupsOf(model: Model, most: number): Group[] {
  const { firstMode, stationOf, stations, shortest } = model;
  const stepsBySet = new Map<bigint, number[]>();
  for (let step = 0; step < model.steps; step++) {
    const choices = stationOf.subarray(firstMode[step], firstMode[step + 1]);
    if (choices.some((station) => stations[station].size === 0)) continue;
    const set = choices.reduce((bits, station) => bits | (1n << BigInt(station)), 0n);
    if (!stepsBySet.has(set)) stepsBySet.set(set, []);
    stepsBySet.get(set)!.push(step);
  }

  const own = [...stepsBySet.keys()];
  const connected = own.reduce<bigint[]>(
    (parts, set) => [
      ...parts.filter((part) => !(part & set)),
      parts.reduce((all, part) => (part & set ? all | part : all), set),
    ],
    [],
  );
  const unions =
    own.length > MOST_TO_UNITE ? [] : own.flatMap((a) => own.filter((b) => a & b).map((b) => a | b));
  const groups = [...new Set([...connected, ...own, ...unions])].slice(0, MOST_SETS).map((set) => ({
    stations: stations.filter((_, station) => (set >> BigInt(station)) & 1n),
    steps: own.flatMap((part) => ((part & set) === part ? stepsBySet.get(part)! : [])).sort((a, b) => a - b),
  }));
  const load = (group: Group): number => sum(group.steps.map((step) => shortest[step])) / machinesIn(group);
  return sortedBy(
    groups.map((group) => ({ group, load: load(group) })),
    ({ load }) => -load,
  )
    .slice(0, most)
    .map(({ group }) => group);
}

export function machinesIn({ stations }: Group): number {
  return sum(stations.map(({ size }) => size));
}

/** By step: the least work that its job has left after it. */
export function tailsOf({ steps, jobOf, shortest }: Model): Float64Array {
  const tails = new Float64Array(steps);
  for (let step = steps - 2; step >= 0; step--) {
    if (jobOf[step] === jobOf[step + 1]) tails[step] = tails[step + 1] + shortest[step + 1];
  }
  return tails;
}

/** Plans' values are whole numbers, so a bound may be rounded up, once it is safe from the rounding of doubles. */
export function roundedUp(bound: number, size = bound): number {
  return Math.ceil(bound - 1e-11 * Math.abs(size));
}
