// Proposes which tables make the jobs: the one with the times, the orders that take their rows from it, and lookups.
import { withRoleOf } from "../../apply/columns";
import { isQuantity } from "../../apply/convert/job-numbers";
import type { FoundTable } from "../../apply/find/found-table";
import { most } from "../../cells/patterns";
import type { Box } from "../../cells/sheet";
import { isWord } from "../../cells/values";
import { nameOf } from "../../cells/view";
import type { Role } from "../../mapping/format";
import { says } from "../../words/labels";
import { cast, type Field, type Hints, type Judge, leftOut } from "../columns/fields";
import { meaningOfHeader } from "../columns/header-and-cells";
import { proposeBySample, standsAlone, type TableProposal } from "../propose-table";
import type { Interpretation, Setting } from "../scoring/candidate";
import type { FlatTable } from "./flat-tables";
import { keyColumn, keyColumns, linksBetween } from "./keys";
import { partOptions, readSideTable } from "./side-tables";

export interface SideTable {
  flat: FlatTable;
  read: Interpretation;
}

export interface JobsTables {
  times: TableProposal;
  /** The whole table, where the proposal saw only its first rows. */
  timesBox: Box;
  orders?: SideTable;
  lookups: SideTable[];
  /** Each key: a column, and the one in another table that it must agree with. */
  keys: [own: Field, other: Field][];
}

/** Orders with their routings or standard times. `layout` is given where the planner has said what the rows are. */
export function joinOrders(orders: FlatTable, timed: FlatTable, setting: Setting): JobsTables | undefined {
  const links = linksBetween(keyColumns(orders), keyColumns(timed));
  const link = links.find(({ from }) => !says(from.label, "machine"));
  if (!link) return undefined;
  const { own, rest } = partOptions(orders, setting.options);
  const read = readSideTable(orders, "orders", link.from.index, own);
  if (timed.header.labels.some(({ label }) => label.perPiece)) cast(read.fields, [byLoneNumbers]);
  const [machine] = withRoleOf(read.fields, "machineColumn");
  const line = links.find(({ from }) => from.index === machine?.index);
  const keyOf = (index: number): string => nameOf(timed.view.columns[index]);
  const hasSteps =
    line ||
    !link.to.unique ||
    timed.header.labels.some(
      ({ label }) => says(label, "machine", "step") && !label.unit && !/\d/.test(label.text),
    );
  const options: Hints = {
    ...rest,
    names: keyOf(link.to.index),
    layout: rest.layout === "auto" ? (hasSteps ? "steps" : "jobs") : rest.layout,
    jobsIn: "rows",
    machineColumn: line ? keyOf(line.to.index) : rest.machineColumn,
    quantityElsewhere: read.fields.some(({ role, reason }) => role === "quantity" || reason === "quantity"),
  };
  const times = proposeBySample(timed.sheet, timed.box, { ...setting, options });
  if (!times || times.read.findings.faults.some(({ code }) => code === "not-that-layout")) return undefined;

  const pairs = [link, ...(line ? [line] : [])];
  const fieldAt = (index: number): Field =>
    times.read.fields.find(({ strip }) => strip.place === timed.view.columns[index].place)!;
  const keys = pairs.map(({ from, to }): [Field, Field] => [fieldAt(to.index), read.fields[from.index]]);
  // These were named only so that the rest could be read around them.
  for (const [field] of keys) Object.assign(field, { role: "ignore", reason: "key", chosen: false });
  return { times, timesBox: timed.box, orders: { flat: orders, read }, lookups: [], keys };
}

/** Times per piece call for a quantity, which is the orders' one column of numbers whatever it is called. */
function* byLoneNumbers(fields: Field[]): ReturnType<Judge> {
  const numbers = fields.filter(
    ({ reason, label, values }) =>
      reason === "not-times" && !meaningOfHeader(label) && values.every(isQuantity),
  );
  if (
    numbers.length === 1 &&
    !fields.some(({ role, reason }) => role === "quantity" || reason === "quantity")
  )
    yield [numbers[0], leftOut("quantity")];
}

/** Whether a join that nobody asked for is surely better than either table alone. */
export function isLikelyJoin(
  { times, orders, keys: [[key, orderKey]] }: JobsTables,
  ordersAlone: TableProposal | undefined,
  timesInView: boolean,
): boolean {
  const { fields } = orders!.read;
  const [names] = withRoleOf(fields, "names");
  if ((ordersAlone && standsAlone(ordersAlone)) || key.label.meaning === "job") return false;
  const isTimed = standsAlone(times) || !ordersAlone;
  // Beside a table that can be planned by itself, a list of quantities may as well be the stock.
  const isMeant =
    !timesInView || withRoleOf(times.read.fields, "machine").some(({ label }) => label.perPiece);
  const isWanted = isMeant && fields.some(({ role, reason }) => role === "quantity" || reason === "quantity");
  return isTimed && (isWanted || (names !== orderKey && names.label.meaning === "job"));
}

/** A table that has a row for each job, part or the like, by a key that one of the tables so far has. */
export function joinLookup(flat: FlatTable, tables: JobsTables, options: Hints, insist: boolean): boolean {
  const fields = [...(tables.orders?.read.fields ?? []), ...tables.times.read.fields];
  const naming = fields.filter(
    ({ role, reason, all }) =>
      role === "names" || (role === "ignore" && reason !== "key" && most(all, isWord)),
  );
  const columns = naming.map(({ label, all }, i) => keyColumn(i, label, all));
  const [link] = linksBetween(
    columns,
    keyColumns(flat).filter(({ unique }) => unique),
  );
  if (!link && !insist) return false;
  const read = readSideTable(flat, "lookup", link?.to.index, partOptions(flat, options, ["names"]).own);
  const isNew = (role: Role | undefined): boolean => withRoleOf(fields, role).length === 0;
  const perPiece = withRoleOf(fields, "machine").some(({ label }) => label.perPiece);
  const adds = read.fields.some(
    ({ role, reason, chosen }) =>
      (isNew(role) && (chosen ? role !== "ignore" : ADDED_UNASKED.includes(role))) ||
      (reason === "quantity" && perPiece && isNew("quantity")),
  );
  if (!adds && !insist) return false;
  tables.lookups.push({ flat, read });
  if (link) tables.keys.push([read.fields[link.to.index], naming[link.from.index]]);
  return true;
}

const ADDED_UNASKED: (Role | undefined)[] = ["due", "release", "importance", "orderStatus"];

export function fieldsOfAll({ times, orders, lookups }: JobsTables): Field[][] {
  return [times.read, ...[orders ?? [], lookups].flat().map(({ read }) => read)].map(({ fields }) => fields);
}

export function placesOfAll({
  times,
  timesBox,
  orders,
  lookups,
}: JobsTables): Pick<FoundTable, "sheet" | "box">[] {
  const sides = [orders ?? [], lookups].flat().map(({ flat }) => flat);
  return [{ sheet: times.place.sheet, box: timesBox }, ...sides, ...[times.read.alsoRead ?? []].flat()];
}
