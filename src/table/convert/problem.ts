// Reads a draft's cells as numbers, and makes the problem of them.
import { calendarFrom } from "../../shop/calendar";
import { sum } from "../../shop/numbers";
import type { LineProblem, Line } from "../../shop/problem";
import { askForUnit, readTime, type Scale, scaleOf } from "./amounts";
import type { ChangeoverTable } from "../locate/changeover-tables";
import { findFamilies, readChangeovers } from "./changeovers";
import { readImportance, readPositions, readQuantities } from "./job-numbers";
import type { ConditionRole, Draft, Field, Series } from "../columns/fields";
import { blame, capital, type Findings, noteLeftOut, quote } from "../findings";
import type { Grid } from "../../grid/grid";
import { isSetup } from "../steps/machines";
import { provenDateOrder } from "./dates";
import { count } from "../cells/patterns";
import { inTicks } from "./ticks";
import { readTiming } from "./due-and-release";
import { isGiven, isTime, nameCell } from "../cells/values";

export function buildProblem(
  draft: Draft,
  tables: ChangeoverTable[],
  grid: Grid,
  findings: Findings,
): LineProblem | undefined {
  const { options } = findings;
  const calendar = calendarFrom(options);
  const parts = draft.machines.flatMap((machine) => machine.parts);
  const used = draft.others.filter(({ role }) => role !== "ignore" && role !== "names" && role !== "family");
  const others = [
    ...used.map(({ values }) => values),
    ...tables.map(({ changes }) => changes.map(({ time }) => time)),
    draft.machines.flatMap(({ freeFrom }) => freeFrom ?? []),
  ];
  const scale = scaleOf(parts, { others, captions: draft.captions, calendar }, findings);
  const { jobs, times } = readTimes(draft, scale, findings);
  if (jobs.length === 0) {
    if (findings.faults.length + findings.questions.length === 0)
      findings.faults.push({
        message: "No job in the table has a time. Enter how long each job takes on each machine.",
      });
    return undefined;
  }
  if (!calendar && (options.shifts?.length || options.workingDays || options.holidays?.length)) {
    findings.notes.push('Working hours were not used: they need the option "start".');
  }
  if (calendar && !scale.unit) askForUnit(findings, "To give dates and clock times, the times need a unit.");

  const machines = draft.machines.map(({ name }) => name);
  const fields = draft.others.map((field) => ({ ...field, values: jobs.map((job) => field.values[job]) }));
  const column = (role: ConditionRole): Field | undefined =>
    fields.find((field) => field.role === role && (field.values.some(isGiven) || field.chosen));
  const clock = {
    scale,
    datesFrom: options.datesFrom ?? grid.datesFrom,
    dateOrder: provenDateOrder([...fields.flatMap(({ values }) => values), ...others.at(-1)!]),
    work: sum(times.map(sum)),
  };
  const shop: Line = {
    goal: options.goal,
    skips: options.skips,
    times,
    ...readTiming(draft, column, clock, findings),
  };
  if (shop.due?.includes(null) && grid.zeroMayBeEmpty && shop.goal === "lateness")
    findings.notes.push("A due date that is empty or 0 was read as no due date.");

  const [importance, position] = [column("importance"), column("position")];
  if (importance) shop.importance = readImportance(importance, scale, findings);
  if (position) shop.position = readPositions(position, findings);
  const family = tables.length > 0 ? findFamilies(fields, tables) : column("family");
  if (family && tables.length > 0)
    shop.changeovers = readChangeovers(family, { tables, machines, times }, scale, findings);
  else lackChangeovers(family, tables, findings);
  for (const field of draft.others) {
    if (field.role === "family" && !(shop.changeovers && field.index === family?.index))
      field.role = "ignore";
    if (field.role === "ignore" && shop.changeovers && field.index === family?.index) field.role = "family";
  }
  if (findings.faults.length + findings.questions.length > 0) return undefined;

  const ticked = inTicks(shop, findings);
  if (!ticked) {
    const longest = [...parts, ...used]
      .flatMap(({ values }) => values.filter(isTime))
      .reduce((a, b) => (Math.abs(b.amount) > Math.abs(a.amount) ? b : a));
    blame(
      findings,
      longest,
      `is too large (${longest.text}) for the times to be added exactly. Correct it, or use a larger unit.`,
    );
    return undefined;
  }
  const numberFormat = column("quantity") && !scale.durations ? undefined : formatOf(parts, scale);
  const jobCells = jobs.map((job) => nameCell(draft.jobs[job], draft.jobCells?.[job]));
  const machineCells = draft.machines.map(({ name, cell }) => nameCell(name, cell));
  const isNumber = (cell: string | number): boolean => typeof cell === "number";
  return {
    ...ticked.shop,
    jobs: jobs.map((job) => draft.jobs[job]),
    machines,
    ...(jobCells.some(isNumber) && { jobCells }),
    ...(machineCells.some(isNumber) && { machineCells }),
    ticksPerUnit: ticked.ticksPerUnit,
    ...(ticked.importanceScale > 1 && { importanceScale: ticked.importanceScale }),
    unit: scale.unit,
    writtenAsDurations: scale.durations,
    ...(numberFormat && { numberFormat }),
    ...(calendar && { calendar }),
  };
}

/** The jobs that have any time, by their index in the draft, and their times in the result's unit. */
function readTimes(draft: Draft, scale: Scale, findings: Findings): { jobs: number[]; times: number[][] } {
  const faulty = new Set<number>();
  const perPiece = draft.jobs.map((_, job) =>
    draft.machines.map(({ parts }) => {
      let [once, each] = [0, 0];
      for (const part of parts) {
        const before = findings.faults.length;
        const time = readTime(part.values[job], part.label.unit, scale, findings);
        if (findings.faults.length > before || Number.isNaN(time)) faulty.add(job);
        if (parts.length > 1 && isSetup(part)) once += time;
        else each += time;
      }
      return { once, each };
    }),
  );
  const worked = draft.jobs.flatMap((_, job) =>
    faulty.has(job) || perPiece[job].some(({ once, each }) => once + each > 0) ? [job] : [],
  );
  const quantity = draft.others.find(({ role }) => role === "quantity");
  const pieces =
    quantity &&
    readQuantities({ ...quantity, values: worked.map((job) => quantity.values[job]) }, scale, findings);
  const jobs = worked.filter((_, i) => pieces?.[i] !== 0);
  const times = worked.flatMap((job, i) =>
    pieces?.[i] === 0 ? [] : [perPiece[job].map(({ once, each }) => once + each * (pieces?.[i] ?? 1))],
  );

  const kept = new Set(jobs);
  noteLeftOut(findings, draft.jobs.filter((_, job) => !kept.has(job)).map(quote), "no times");
  const skips = sum(times.map((row) => count(row, (time) => time === 0)));
  if (skips > 0)
    findings.notes.push(
      `${skips === 1 ? "1 step is" : `${skips} steps are`} skipped: an empty cell, a dash or 0 means that the job does not use the machine.`,
    );
  return { jobs, times };
}

/** One of the two is missing: the jobs' families, or the tables. */
function lackChangeovers(family: Field | undefined, tables: ChangeoverTable[], findings: Findings): void {
  const asked = findings.options.changeovers !== undefined;
  if (family) {
    const cause = "no from/to table of changeover times was found";
    if (!family.chosen && !asked) findings.notes.push(`Left out (${cause}): ${family.title}.`);
    else
      findings.faults.push({
        message: `${capital(family.title)} holds families, but ${cause}. Put one beside or below the jobs, with the families along its top and down its side.`,
      });
  } else if (tables.length > 0) {
    const cause = `no column of the jobs has the families of the changeovers in ${tables[0].address}`;
    if (asked)
      findings.faults.push({
        message: `${capital(cause)}. Add a column headed Family, or name it in the option "family".`,
      });
    else findings.notes.push(`Changeovers were left out, as ${cause}.`);
  } else if (asked) {
    findings.faults.push({
      message: `No from/to table of changeover times was found in ${quote(findings.options.changeovers!)}. It needs the same families along its top and down its side.`,
    });
  }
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
