// Chooses the tables that make the jobs: the planner's own, unless it plainly belongs with others.
import type { Message } from "../../../messages/message";
import { DEFAULT_OPTIONS, type Options } from "../../../shop/options";
import { withRoleOf } from "../../apply/columns";
import type { OwnTable } from "../locate/own-table";
import {
  hasTimes,
  machineNames,
  proposeBySample,
  proposeTable,
  standsAlone,
  type TableProposal,
} from "../propose-table";
import type { FlatTable } from "./flat-tables";
import { isLikelyJoin, type JobsTables, joinOrders } from "./jobs-tables";
import { keyColumn, keyColumns, linksBetween } from "./keys";
import { listByNames } from "./machine-tables";
import { partOptions } from "./side-tables";

/** `selected` is the planner's own among the `flats`. */
export function chooseTables(
  own: OwnTable,
  flats: FlatTable[],
  selected: FlatTable | undefined,
): JobsTables | Message {
  const { setting, located } = own;
  const proposals = new Map<FlatTable, TableProposal | undefined>();
  const alone = (flat: FlatTable): TableProposal | undefined => {
    const options = { ...DEFAULT_OPTIONS, decimal: setting.options.decimal };
    if (!proposals.has(flat))
      proposals.set(flat, proposeBySample(flat.sheet, flat.box, { ...setting, options, routeSheets: [] }));
    return proposals.get(flat);
  };
  const others = flats.filter((flat) => flat !== selected);
  const join = (orders: FlatTable, timed: FlatTable): JobsTables[] => {
    const isLinked = linksBetween(keyColumns(orders), keyColumns(timed)).length > 0;
    const tables =
      isLinked &&
      !isKeptApart(timed, orders, setting.options) &&
      !isWhole(alone(orders)) &&
      joinOrders(orders, timed, setting);
    return tables && isLikelyJoin(tables, alone(orders), timed === selected) ? [tables] : [];
  };

  if (selected) {
    const [joined] = others.flatMap((other) => [...join(selected, other), ...join(other, selected)]);
    if (joined) return joined;
    // A list of work centres or of people may be in view, beside the orders and their routings.
    const isAbout = (tables: JobsTables): boolean =>
      !alone(selected) || Boolean(listByNames(selected, machineNames(tables.times)));
    const beside = isWhole(alone(selected))
      ? []
      : others.flatMap((orders) => others.flatMap((timed) => (timed === orders ? [] : join(orders, timed))));
    const meant = beside.find(isAbout);
    if (meant) return meant;
  }

  const times = own.proposal();
  const steps =
    selected && onlyListsJobs(times) && others.find((other) => hasStepsOf(selected, alone(other)));
  const instead = steps && proposeTable(steps.sheet, steps.box, setting);
  if (steps && instead && "read" in instead)
    return { times: instead, timesBox: steps.box, lookups: [], keys: [] };
  return "code" in times ? times : { times, timesBox: located!.box, lookups: [], keys: [] };
}

function isWhole(proposal: TableProposal | undefined): boolean {
  return proposal !== undefined && standsAlone(proposal);
}

/** The planner has said that the table of times names the jobs itself, or has selected some of its rows. */
function isKeptApart(timed: FlatTable, orders: FlatTable, options: Options): boolean {
  const namesOwn = options.names !== undefined && partOptions(orders, options).rest.names !== undefined;
  return namesOwn || options.jobsIn === "columns" || timed.header.body.some(({ selected }) => !selected);
}

/** It has no times, or just some numbers beside a quantity, and the planner has not said that those are times. */
function onlyListsJobs(times: TableProposal | Message): boolean {
  if ("code" in times) return times.code === "no-table";
  const { fields } = times.read;
  const isCounted = fields.some(({ reason }) => reason === "quantity");
  return !hasTimes(times) || (!standsAlone(times) && isCounted && withRoleOf(fields, "machine").length === 1);
}

function hasStepsOf(listed: FlatTable, proposal: TableProposal | undefined): boolean {
  const names = proposal && standsAlone(proposal) ? withRoleOf(proposal.read.fields, "names") : [];
  return (
    linksBetween(
      keyColumns(listed),
      names.map(({ label, all }, i) => keyColumn(i, label, all)),
    ).length > 0
  );
}
