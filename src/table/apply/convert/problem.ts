// Reads a draft's cells as numbers, and makes the problem of them.
import type { Grid } from "../../../grid/grid";
import { message } from "../../../messages/catalog";
import type { Message } from "../../../messages/message";
import { quote } from "../../../messages/phrases";
import { needsDueDates } from "../../../shop/goals";
import { sum } from "../../../shop/numbers";
import { MAX_JOBS, MAX_WORKSHOP_MACHINES, type Problem, type Shop } from "../../../shop/problem";
import type { ChangeoverTable } from "../../cells/changeover-tables";
import { isGiven, nameCell, type Value } from "../../cells/values";
import { type Findings, noFindings, noteLeftOut, tell } from "../../findings";
import { TOO_MANY_JOBS, tooManyMachines } from "../../limits";
import { type Role, tellsProgress } from "../../mapping/format";
import { type Column, type Series, withRoleOf } from "../columns";
import type { Closed } from "../statuses";
import type { Draft } from "../steps/draft";
import { askForUnit, type Scale, scaleOf } from "./amounts";
import { readChangeovers } from "./changeovers";
import { provenDateOrder } from "./dates";
import { checkForDayShares } from "./day-shares";
import { readDetails } from "./details";
import { readDueDates, readTiming } from "./due-and-release";
import { readImportance, readPositions } from "./job-numbers";
import { readCounts, workOf } from "./line-or-workshop";
import { readEfficiency } from "./machines/efficiency";
import { withGroups } from "./machines/groups";
import { readHours } from "./machines/hours";
import { type AboutMachines, readMachineRows } from "./machines/rows";
import { readAvailability } from "./machines/time-off";
import { readMarks } from "./marks";
import { readPiecesDone } from "./pieces-done";
import { applyTimeLeft, withTokenTimes, workLeft } from "./progress";
import { withQuote } from "./quote";
import { inTicks } from "./ticks";
import { byJob, readTimes, warnOfMissingTimes } from "./times";
import { fitsTheCalendar, refuseInexact } from "./too-long";

/** All that a draft's cells are read with. */
export interface Sources {
  changeovers: ChangeoverTable[];
  aboutMachines: AboutMachines;
  grid: Grid;
}

/** Undefined where `findings` has a fault or a question. */
export function buildProblem(given: Draft, sources: Sources, findings: Findings): Problem | undefined {
  const { options } = findings;
  const { changeovers: tables, grid } = sources;
  const draft = withGroups(given, sources.aboutMachines, findings);
  const { columns } = draft;
  const unfit = whyUnfit(draft);
  if (unfit) {
    if (findings.faults.length === 0 || unfit.code === "too-large") findings.faults = [unfit];
    return undefined;
  }
  const stated = readCounts(draft.machines, findings);
  const named = draft.machines.map(({ name, group }, machine) => ({ name, group, count: stated[machine] }));
  const used = columns.filter(({ role }) => NUMBERS_OF_JOBS.includes(role));
  const freeFrom = draft.machines.flatMap((machine) => machine.freeFrom ?? []);
  const dates = {
    datesFrom: options.datesFrom ?? grid.datesFrom,
    dateOrder: provenDateOrder([
      ...columns.filter(({ role }) => role !== "machine").flatMap(({ values }) => values),
      ...freeFrom,
      ...cellsOfLists(sources),
    ]),
  };
  const { rows, counts } = readMachineRows(named, sources.aboutMachines, dates, findings);
  const listed = rows.flatMap(({ cells }) => Object.values(cells));
  const hours = readHours(rows, counts, dates, findings);
  // Nothing else can be read against hours that are at fault.
  if (!hours && options.start !== undefined) return undefined;
  const calendar = hours?.calendar;
  const changes = tables.map(({ changes, unit }) => ({ values: changes.map(({ time }) => time), unit }));
  const others = [...[...used, ...changes].map(({ values }) => values), freeFrom];
  const scale = scaleOf(draft.times, { others: [...others, listed], unit: draft.unit, calendar }, findings);
  if (grid.zeroMayBeEmpty) {
    // With a start, a fraction under Due is a time of day.
    const lengths = used.filter(
      ({ role, unit }) => role === "left" || ((role === "due" || role === "release") && (unit || !calendar)),
    );
    checkForDayShares([...draft.times, ...lengths, ...changes], scale, findings);
  }
  const [quantity] = withRoleOf(columns, "quantity");
  const pieces = readPiecesDone(draft, scale, findings);
  const marked = readMarks(draft, pieces, findings);
  const timed = readTimes(
    draft,
    { marked, pieces, speeds: readEfficiency(rows, named.length, findings) },
    scale,
    findings,
  );
  if (!grid.zeroMayBeEmpty && withRoleOf(columns, "machineColumn").length > 0)
    warnOfMissingTimes(draft, marked, findings);
  applyTimeLeft(timed, marked, withRoleOf(columns, "left")[0], scale, findings);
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

  const column = (role: Role): Column | undefined => {
    const found = withRoleOf(columns, role).map((own) => byJob(own, jobs, findings))[0];
    return found && (found.chosen || found.values.some(isGiven)) ? found : undefined;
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
  const family =
    tables.length > 0
      ? columns.find(({ role, mapped }) => role === "family" || mapped.alsoFamily)
      : column("family");
  if (family && tables.length > 0) {
    const visits = routes.map((route) => route.map(({ machine }) => ({ machine: places[machine] })));
    const names = machines.map(({ name, group }) => ({ name, group }));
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
  const details = readDetails(columns, jobs);
  const due = calendar && shop.due && withRoleOf(columns, "due")[0];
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
    ...(columns.some(tellsProgress) && {
      hasProgress: columns.filter(tellsProgress).every(isOfOrders) ? "orders" : "steps",
    }),
  };
  const left = marks.some(Boolean) ? workLeft(whole, { routes, marks, places }, findings) : whole;
  return left && withQuote(withClosed(left, draft.closed, findings), findings);
}

const NUMBERS_OF_JOBS: Role[] = [
  "base",
  "quantityDone",
  "due",
  "release",
  "importance",
  "quantity",
  "position",
  "left",
];

function isOfOrders({ role, table }: Column): boolean {
  return role === "orderStatus" || (role === "quantityDone" && table.mapped.kind === "orders");
}

function isHeldUp({ faults, questions }: Findings): boolean {
  return faults.length + questions.length > 0;
}

function whyUnfit({ jobs, machines, closed }: Draft): Message | undefined {
  if (jobs.length > MAX_JOBS) return TOO_MANY_JOBS;
  if (machines.length > MAX_WORKSHOP_MACHINES) return tooManyMachines(MAX_WORKSHOP_MACHINES, jobs.length);
  if (jobs.length === 0 && closed.finished.length + closed.onHold.length > 0)
    return message("all-finished", { onHold: closed.onHold.length > 0 });
  return machines.length > 0 ? undefined : message("no-times", { leftOut: [] });
}

/** The columns whose numbers are read, and so share one decimal sign. */
export function numberCells({ times, columns, machines }: Draft, sources: Sources): Value[][] {
  return [
    ...[...times, ...columns.filter(({ role }) => NUMBERS_OF_JOBS.includes(role))].map(
      ({ values }) => values,
    ),
    ...sources.changeovers.map(({ changes }) => changes.map(({ time }) => time)),
    machines.flatMap(({ freeFrom }) => freeFrom ?? []),
    cellsOfLists(sources),
  ];
}

function cellsOfLists({ aboutMachines }: Sources): Value[] {
  return aboutMachines.lists.flatMap(({ columns }) => Object.values(columns).flatMap(({ values }) => values));
}

function withClosed(problem: Problem, { finished: closed, onHold }: Closed, findings: Findings): Problem {
  const finished = [...closed, ...(problem.finished ?? [])];
  noteLeftOut(findings, finished.map(quote), "finished");
  if (onHold.length > 0) tell(findings, "on-hold", { jobs: onHold });
  return { ...problem, ...(finished.length > 0 && { finished }), ...(onHold.length > 0 && { onHold }) };
}

/** The names as cells, if any of them was a number. */
function numbersAmong(named: { name: string; cell?: Value }[]): (string | number)[] | undefined {
  const cells = named.map(({ name, cell }) => nameCell(name, cell));
  return cells.some((cell) => typeof cell === "number") ? cells : undefined;
}

/** One of the two is missing: the jobs' families, or the tables. */
function lackChangeovers(family: Column | undefined, tables: ChangeoverTable[], findings: Findings): void {
  const place = findings.options.changeovers;
  if (family) tell(findings, "families-lack-tables", { title: family.title });
  else if (tables.length > 0)
    tell(findings, place ? "tables-lack-families" : "changeovers-not-applied", { table: tables[0].address });
  else if (place) tell(findings, "no-changeovers-there", { place });
}

/** The format of the first time that has one and needed no converting. */
function formatOf(parts: Series[], { unit, durations }: Scale): string | undefined {
  for (const { values, unit: stated } of parts) {
    const cell = values.find(
      (value) =>
        value.format &&
        (durations
          ? value.kind === "duration"
          : value.kind === "number" && (value.unit ?? stated ?? unit) === unit),
    );
    // Totals run past 24 hours, so the first part of a duration must not wrap.
    if (cell)
      return durations
        ? cell.format!.replace(/\[\$-\w+\]| ?(am\/pm|a\/p)|;@$/gi, "").replace(/^(h+|m+)/i, "[$1]")
        : cell.format;
  }
  return undefined;
}
