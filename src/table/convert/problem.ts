// Reads a draft's cells as numbers, and makes the problem of them.
import type { Grid } from "../../grid/grid";
import { message } from "../../messages/catalog";
import type { Message } from "../../messages/message";
import { needsDueDates } from "../../shop/goals";
import { sum } from "../../shop/numbers";
import { MAX_JOBS, MAX_WORKSHOP_MACHINES, type Problem, type Shop } from "../../shop/problem";
import { isGiven, isWord, nameCell, type Value } from "../cells/values";
import { findFamilies } from "../columns/families";
import { type Field, type Series, withRoleOf } from "../columns/fields";
import { type Findings, noFindings, tell } from "../findings";
import type { ChangeoverTable } from "../locate/changeover-tables";
import { TOO_MANY_JOBS, tooManyMachines } from "../locate/limits";
import type { Role } from "../outcome";
import type { Draft } from "../steps/draft";
import { askForUnit, type Scale, scaleOf } from "./amounts";
import { readChangeovers } from "./changeovers";
import { provenDateOrder } from "./dates";
import { checkForDayShares } from "./day-shares";
import { readDetails } from "./details";
import { readDueDates, readTiming } from "./due-and-release";
import { readImportance, readPositions } from "./job-numbers";
import { readCounts, workOf } from "./line-or-workshop";
import { readHours } from "./machines/hours";
import { type AboutMachines, readMachineRows } from "./machines/rows";
import { readAvailability } from "./machines/time-off";
import { readMarks } from "./marks";
import { applyTimeLeft, withTokenTimes, workLeft } from "./progress";
import { withQuote } from "./quote";
import { inTicks } from "./ticks";
import { byJob, readTimes, warnOfMissingTimes } from "./times";
import { fitsTheCalendar, refuseInexact } from "./too-long";

/** All that a draft's cells are read with. */
export interface Sources {
  fields: Field[];
  changeovers: ChangeoverTable[];
  aboutMachines: AboutMachines;
  grid: Grid;
}

/** Undefined where `findings` has a fault or a question. */
export function buildProblem(draft: Draft, sources: Sources, findings: Findings): Problem | undefined {
  const { options } = findings;
  const { fields, changeovers: tables, grid } = sources;
  const unfit = whyUnfit(draft, fields);
  if (unfit) {
    if (findings.faults.length === 0 || unfit.code === "too-large") findings.faults = [unfit];
    return undefined;
  }
  const stated = readCounts(draft.machines, findings);
  const named = draft.machines.map(({ name }, machine) => ({ name, count: stated[machine] }));
  const { rows, counts } = readMachineRows(named, sources.aboutMachines, findings);
  const listed = rows.flatMap(({ cells }) => Object.values(cells));
  const used = fields.filter(({ role, reason }) => NUMBERS_OF_JOBS.includes(role) || reason === "base");
  const freeFrom = draft.machines.flatMap((machine) => machine.freeFrom ?? []);
  const dates = {
    datesFrom: options.datesFrom ?? grid.datesFrom,
    dateOrder: provenDateOrder([
      ...fields.filter(({ role }) => role !== "machine").flatMap(({ values }) => values),
      ...freeFrom,
      ...listed,
    ]),
  };
  const hours = readHours(rows, counts, dates, findings);
  // Nothing else can be read against hours that are at fault.
  if (!hours && options.start !== undefined) return undefined;
  const calendar = hours?.calendar;
  const changes = tables.map(({ changes, unit }) => ({ values: changes.map(({ time }) => time), unit }));
  const others = [...[...used, ...changes].map(({ values }) => values), freeFrom];
  const scale = scaleOf(
    draft.times,
    { others: [...others, listed], captions: draft.captions, calendar },
    findings,
  );
  if (grid.zeroMayBeEmpty) {
    // With a start, a fraction under Due is a time of day.
    const lengths = used.filter(
      ({ role, label }) =>
        role === "left" || ((role === "due" || role === "release") && (label.unit || !calendar)),
    );
    const columns = [...draft.times, ...lengths].map(({ values, label }) => ({ values, unit: label.unit }));
    checkForDayShares([...columns, ...changes], scale, findings);
  }
  const [quantity] = withRoleOf(fields, "quantity");
  const marked = readMarks(draft, fields, findings);
  const timed = readTimes(draft, fields, marked, scale, findings);
  if (!grid.zeroMayBeEmpty && withRoleOf(fields, "machineColumn").length > 0)
    warnOfMissingTimes(draft, marked, findings);
  applyTimeLeft(timed, marked, withRoleOf(fields, "left")[0], scale, findings);
  const { jobs } = timed;
  const marks = jobs.map((job) => marked.get(job));
  const routes = timed.routes.map((route, job) => withTokenTimes(route, marks[job]));
  if (jobs.length === 0) {
    if (!isHeldUp(findings)) tell(findings, "no-job-has-a-time", {});
    return undefined;
  }
  if (calendar && !scale.unit) askForUnit(findings, message("dates-need-a-unit", {}));
  const clock = { ...dates, scale, work: sum(routes.map((route) => sum(route.map(({ time }) => time)))) };
  const available = readAvailability(rows, counts, hours, clock, findings);
  const made = workOf(draft, routes, { counts, timeOff: available.timeOff }, findings);
  if (!made) return undefined;
  const { work, machines } = made;
  const places = draft.machines.map((machine) => machines.indexOf(machine));

  const column = (role: Role): Field | undefined => {
    const field = withRoleOf(fields, role).map((own) => byJob(own, jobs, findings))[0];
    return field && (field.chosen || field.values.some(isGiven)) ? field : undefined;
  };
  const shop: Shop = { goal: options.goal, ...work, ...readTiming(machines, column, clock, findings) };
  if (available.freeFrom.some(Boolean)) {
    shop.freeFrom = machines.map((machine, i) =>
      Math.max(shop.freeFrom?.[i] ?? 0, available.freeFrom[draft.machines.indexOf(machine)]),
    );
  }
  if (shop.due?.includes(null) && grid.zeroMayBeEmpty && needsDueDates(shop.goal))
    tell(findings, "zero-is-no-due", {});

  const [importance, position] = [column("importance"), column("position")];
  if (importance) shop.importance = readImportance(importance, scale, findings);
  if (position) shop.position = readPositions(position, findings);
  const family = tables.length > 0 ? findFamilies(fields, tables) : column("family");
  if (family && tables.length > 0) {
    const visits = routes.map((route) => route.map(({ machine }) => ({ machine: places[machine] })));
    const names = machines.map(({ name }) => name);
    shop.changeovers = readChangeovers(
      byJob(family, jobs, findings),
      { tables, machines: names, routes: visits },
      scale,
      findings,
    );
  } else lackChangeovers(family, tables, findings);
  if (isHeldUp(findings)) return undefined;

  const ticked = inTicks(shop, findings);
  const suspects = { columns: [...draft.times.map(({ values }) => values), ...others], rows };
  if (!ticked) refuseInexact(shop, suspects, findings);
  if (!ticked || !fitsTheCalendar(ticked, scale, suspects, findings)) return undefined;
  const [jobCells, machineCells] = [jobs, machines].map(numbersAmong);
  const details = readDetails(fields, jobs);
  const due = calendar && shop.due && withRoleOf(fields, "due")[0];
  const dueDates = due && readDueDates(byJob(due, jobs, noFindings(options)), clock, findings);
  const numberFormat = quantity && !scale.durations ? undefined : formatOf(draft.times, scale);
  const whole: Problem = {
    ...ticked.shop,
    jobs: jobs.map(({ name }) => name),
    machines: machines.map(({ name }) => name),
    ...(jobCells && { jobCells }),
    ...(machineCells && { machineCells }),
    ticksPerUnit: ticked.ticksPerUnit,
    ...(ticked.importanceScale > 1 && { importanceScale: ticked.importanceScale }),
    unit: scale.unit,
    writtenAsDurations: scale.durations,
    ...(numberFormat && { numberFormat }),
    ...(calendar && { calendar }),
    ...(dueDates?.some((moment) => moment !== null) && { dueDates }),
    ...(details.length > 0 && { details }),
  };
  const left = marks.some(Boolean) ? workLeft(whole, { routes, marks, places }, findings) : whole;
  return left && withQuote(left, findings);
}

const NUMBERS_OF_JOBS: (Role | undefined)[] = [
  "due",
  "release",
  "importance",
  "quantity",
  "position",
  "left",
];

function isHeldUp({ faults, questions }: Findings): boolean {
  return faults.length + questions.length > 0;
}

function whyUnfit({ jobs, machines }: Draft, fields: Field[]): Message | undefined {
  if (jobs.length > MAX_JOBS) return TOO_MANY_JOBS;
  if (machines.length > MAX_WORKSHOP_MACHINES) return tooManyMachines(MAX_WORKSHOP_MACHINES, jobs.length);
  if (machines.length > 0) return undefined;
  const numbers = withRoleOf(fields, "ignore").filter(({ values }) =>
    values.some((value) => isGiven(value) && !isWord(value)),
  );
  return message("no-times", { leftOut: numbers.map(({ title, reason }) => ({ title, reason: reason! })) });
}

/** The names as cells, if any of them was a number. */
function numbersAmong(named: { name: string; cell?: Value }[]): (string | number)[] | undefined {
  const cells = named.map(({ name, cell }) => nameCell(name, cell));
  return cells.some((cell) => typeof cell === "number") ? cells : undefined;
}

/** One of the two is missing: the jobs' families, or the tables. */
function lackChangeovers(family: Field | undefined, tables: ChangeoverTable[], findings: Findings): void {
  const place = findings.options.changeovers;
  if (family) tell(findings, "families-lack-tables", { title: family.title });
  else if (tables.length > 0)
    tell(findings, place ? "tables-lack-families" : "changeovers-not-applied", { table: tables[0].address });
  else if (place) tell(findings, "no-changeovers-there", { place });
}

/** The format of the first time that has one and needed no converting. */
function formatOf(parts: Series[], { unit, durations }: Scale): string | undefined {
  for (const { values, label } of parts) {
    const cell = values.find(
      (value) =>
        value.format &&
        (durations
          ? value.kind === "duration"
          : value.kind === "number" && (value.unit ?? label.unit ?? unit) === unit),
    );
    // Totals run past 24 hours, so the first part of a duration must not wrap.
    if (cell)
      return durations
        ? cell.format!.replace(/\[\$-\w+\]| ?(am\/pm|a\/p)|;@$/gi, "").replace(/^(h+|m+)/i, "[$1]")
        : cell.format;
  }
  return undefined;
}
