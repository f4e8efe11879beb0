// How well "a row a job, a column a machine" accounts for a table's rows and columns.
import { amountsOf, distinct } from "../cells/patterns";
import { isGiven, isWord, type Value } from "../cells/values";
import { type Field, withRoleOf } from "../columns/fields";
import { meaningOfHeader } from "../columns/header-and-cells";
import { areRoutes } from "../columns/route-columns";
import { filledDown } from "../rows/step-rows";
import { type Sign, signsOf } from "../signs";
import type { Interpretation } from "../steps/draft";
import { says } from "../words/labels";
import { machineShare, plainName } from "../words/spelling";

const SAMPLE = 60;
/** Small tables of times can count 1, 2, 3 in every row by chance, or to make a point. Larger ones do not. */
const SURE_ROUTES = { underSteps: 9, otherwise: 15 };
/** Readings of one time lie within this share of each other. */
const SPREAD = 0.25;

export function jobSigns({ fields, draft }: Interpretation): Sign[] {
  const machines = withRoleOf(fields, "machine");
  if (machines.length === 0 || draft.jobs.length === 0) return signsOf({ "no-times": 1 });
  const [names] = withRoleOf(fields, "names");
  const rows = machines[0].values.slice(0, SAMPLE).map((_, row) => machines.map(({ values }) => values[row]));
  const dropped = withRoleOf(fields, "ignore").filter(
    ({ chosen, values, reason }) => !chosen && reason !== "hidden" && values.some(isGiven),
  );
  // Where the headers are the machines, a column of machines can only say what is being worked on.
  const ownMachines = machines.some(
    ({ header, label, chosen }) => chosen || label.trade || machineShare([{ text: header }]) > 0,
  );
  const jobs = names
    ? new Set(filledDown(names.values).map(({ text }) => plainName(text))).size
    : draft.jobs.length;
  const overSteps = machines.every(({ label }) => label.meaning === "step");
  return signsOf({
    usual: 1,
    // In a list of steps, each name comes up twice or more.
    "repeated-jobs": Math.min(1, 2 * (1 - jobs / draft.jobs.length)),
    "drops-machines": !ownMachines && dropped.some(namesMachines),
    "lone-machine": machines.length === 1 && !ownMachines && dropped.length > 0,
    "rows-count-up":
      machines.length > 2 && areRoutes(rows, SURE_ROUTES[overSteps ? "underSteps" : "otherwise"]),
    "same-times": machines.length > 2 && !ownMachines && rows.length > 1 && rows.every(isOneTime),
  });
}

function namesMachines({ label, values }: Field): boolean {
  const given = values.slice(0, SAMPLE).filter(isGiven);
  if (distinct(given) < 2) return false;
  return (
    says(label, "machine") ||
    (!meaningOfHeader(label) &&
      given.every(isWord) &&
      distinct(given) < given.length &&
      machineShare(given) > 0.5)
  );
}

function isOneTime(row: Value[]): boolean {
  const amounts = amountsOf(row);
  return Math.min(...amounts) >= (1 - SPREAD) * Math.max(...amounts);
}
