// How well "a row a job, a column a machine" accounts for a table's rows and columns.
import { largest } from "../../../shop/numbers";
import { withRoleOf } from "../../apply/columns";
import { filledDown } from "../../apply/rows/step-rows";
import { amountsOf, distinct, isPermutation } from "../../cells/patterns";
import { isGiven, type Value } from "../../cells/values";
import { headsATime, readLabel, says } from "../../words/labels";
import { areMachines, machineShare, plainName } from "../../words/spelling";
import type { Field } from "../columns/fields";
import { meaningOfHeader } from "../columns/header-and-cells";
import { areRoutes, WHOLE_ROUTES } from "../columns/route-columns";
import { comesInRuns, groupedOf, SURE } from "../columns/step-sample";
import { strongest } from "../evidence";
import type { Interpretation } from "./candidate";
import { type Sign, signsOf } from "./weights";

const SAMPLE = 60;
/** Small tables of times can count 1, 2, 3 in every row by chance, or to make a point. Larger ones do not. */
const SURE_ROUTES = { underSteps: 9, otherwise: 15 };
/** Readings of one time lie within this share of each other. */
const SPREAD = 0.25;
/** Among fewer jobs, names repeat by chance. */
const FEW_JOBS = 6;
/** A single column of numbers beside so many that are left out may be anything. */
const MANY_DROPPED = 3;
/** In a parts list, few rows have a route at all. */
const MANY_ROWS = 300;
/** Fewer are worth a warning: so many in a row, or so many in all under headers that name no machine. */
const LIKE_ROUTES = { machines: 5, cells: 9 };
/** So many jobs are seldom sorted by all their times at once. */
const LONG_LOG = 12;
/** A list of steps has so many columns of numbers at most: an id, a step and a time. */
const STEP_NUMBERS = 3;

export function jobSigns({ fields }: Interpretation): Sign[] {
  const machines = withRoleOf(fields, "machine");
  const jobs = fields[0].values.length;
  if (machines.length === 0 || jobs === 0) return signsOf({ "no-times": 1 });
  const [names] = withRoleOf(fields, "names");
  const rows = machines[0].values.slice(0, SAMPLE).map((_, row) => machines.map(({ values }) => values[row]));
  const dropped = withRoleOf(fields, "ignore").filter(
    ({ chosen, values, reason }) => !chosen && reason !== "hidden" && values.some(isGiven),
  );
  // Where the headers are the machines, a column of machines can only say what is being worked on.
  const ownMachines = namesItsMachines(fields);
  // Turned the wrong way, a list of steps has its jobs for machines. With numbered jobs, it has them for times.
  const headers = machines
    .map(({ cell }) => cell)
    .filter((cell) => cell !== undefined)
    .filter((_, i) => !machines[i].part);
  const [first] = machines;
  const numbered = !names && first.index === 0 && comesInRuns(groupedOf(first, first.values));
  const repeated = Math.max(...[names?.values ?? (numbered ? first.values : []), headers].map(repeatedShare));
  const oneJob = jobs > 2 && names?.values.every(({ text }) => text === names.values[0].text);
  const overSteps = machines.every(({ label }) => label.meaning === "step");
  return signsOf({
    usual: 1,
    // In a list of steps, each name comes up twice or more.
    "repeated-jobs": Math.min(1, 2 * repeated),
    "jobs-like-steps": 2 * repeated >= 1 && (jobs >= FEW_JOBS || oneJob) && !ownMachines,
    "drops-machines": !ownMachines && largest(dropped.map((field) => namesMachines(field, machines.length))),
    "machines-name-jobs":
      names?.index > 0 && says(names.label, "machine") && machines.length > 1 && !ownMachines,
    "lone-machine": machines.length === 1 && !ownMachines && dropped.length > 0,
    "lone-numbers":
      machines.length === 1 && !ownMachines && !isHeadedAsTime(first) && dropped.length >= MANY_DROPPED,
    "rows-count-up":
      machines.length > 2 &&
      (areRoutes(rows, SURE_ROUTES[overSteps ? "underSteps" : "otherwise"]) || arePlaces(fields, machines)),
    "like-routes":
      (machines.length >= LIKE_ROUTES.machines ||
        (machines.length > 2 && !ownMachines && rows.flat().length >= LIKE_ROUTES.cells)) &&
      rows.every((row) => isPermutation(row.map(({ amount }) => amount))),
    "like-a-log": machines.length > 1 && !ownMachines && rows.length >= LONG_LOG && onlyFall(rows),
    "same-times":
      machines.length > 2 &&
      !ownMachines &&
      repeated === 0 &&
      rows.length > 2 &&
      rows.every(isOneTime) &&
      !isOneTime(rows.flat()),
    "jobs-are-times":
      jobs > 1 &&
      names?.values
        .slice(0, SAMPLE)
        .every(
          ({ text: name }) =>
            headsATime(readLabel(name)) || says(readLabel(name), "start", "end", "date", "step"),
        ),
  });
}

/** How surely. Beside several columns of times, only its header can tell. */
function namesMachines({ label, values, strip }: Field, timeColumns: number): number {
  const given = values.slice(0, SAMPLE).filter(isGiven);
  // A table that was turned has "Machine" in its corner, over its jobs.
  const varied = distinct(given) > 1 && strip.axis === "column";
  const shared = !meaningOfHeader(label) && distinct(given) < given.length && areMachines(given);
  return strongest(SURE, {
    certain: varied && says(label, "machine"),
    perhaps: shared && varied && timeColumns <= 2,
    // With a single column of times, one machine for all rows changes nothing.
    faintly: shared && distinct(given) === 1 && timeColumns > 1 && timeColumns <= STEP_NUMBERS,
  });
}

function isHeadedAsTime({ label, values: [cell] }: Field): boolean {
  return label.meaning === "time" || (label.unit ?? cell.unit) !== undefined || cell.kind === "duration";
}

/** Each job has 1, 2, 3 under the few machines that it uses, for their places in its route. */
function arePlaces(fields: Field[], machines: Field[]): boolean {
  const columns = fields.slice(machines[0].index, machines.at(-1)!.index + 1);
  const rows = machines[0].values
    .slice(0, MANY_ROWS)
    .map((_, row) => amountsOf(columns.map(({ values }) => values[row])).filter(Boolean))
    .filter(({ length }) => length > 2);
  const places = rows.filter((row) => row.length < columns.length && isPermutation(row));
  return places.flat().length >= SURE_ROUTES.otherwise && places.length >= WHOLE_ROUTES * rows.length;
}

/** Some column falls, and none ever rises. */
function onlyFall(rows: Value[][]): boolean {
  const changes = rows.slice(1).flatMap((row, i) => row.map(({ amount }, k) => amount - rows[i][k].amount));
  return changes.every((change) => change <= 0) && changes.some((change) => change < 0);
}

function isOneTime(row: Value[]): boolean {
  const amounts = amountsOf(row);
  return Math.min(...amounts) >= (1 - SPREAD) * Math.max(...amounts);
}

function repeatedShare(names: Value[]): number {
  return (
    names.length && 1 - new Set(filledDown(names).map(({ text }) => plainName(text))).size / names.length
  );
}

function namesItsMachines(fields: Field[]): boolean {
  return withRoleOf(fields, "machine").some(
    ({ header, label, chosen }) =>
      chosen || label.trade || label.meaning === "step" || machineShare([{ text: header }]) > 0,
  );
}
