// Machines that are down when a replan starts. They are saved as downtime, like that of the Machines fold.
import { machineSetting, withMachine, type Settings } from "../../excel/shops";
import { formatMoment } from "../../shop/calendar-text";
import type { TypedPeriod } from "../../shop/machine-settings";
import { edgeOf } from "./periods";

export interface Outage {
  machine: string;
  /** As a period's `to` is typed. Empty until the planner has said. */
  until: string;
}

export function outagesAt({ machines = [] }: Settings, start: number): Outage[] {
  return machines.flatMap(({ machine, downtime = [] }) =>
    downtime
      .filter((period) => covers(period, start))
      .map(({ to }) => ({ machine, until: formatMoment(edgeOf(to, "to")) })),
  );
}

/** These take the place of the downtime that is going on at `start`. Earlier and later downtime stays. */
export function withOutages<Owner extends Settings>(
  settings: Owner,
  start: number,
  outages: Outage[],
): Owner {
  const machines = new Set([...outagesAt(settings, start), ...outages].map(({ machine }) => machine));
  return [...machines].reduce((changed, machine) => {
    const setting = machineSetting(changed, machine);
    const { downtime = [] } = setting;
    const from = downtime.find((period) => covers(period, start))?.from ?? formatMoment(start);
    const own = outages
      .filter((outage) => outage.machine === machine)
      .map(({ until }) => ({ from, to: until }));
    return withMachine(changed, {
      ...setting,
      downtime: [...downtime.filter((period) => !covers(period, start)), ...own],
    });
  }, settings);
}

export function endsAfter({ until }: Outage, start: number): boolean {
  return edgeOf(until, "to") > start;
}

function covers({ from, to }: TypedPeriod, moment: number): boolean {
  return edgeOf(from, "from") <= moment && moment < edgeOf(to, "to");
}
