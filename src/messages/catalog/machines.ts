// The lists about machines, and what the pane sets about them.
import { didYouMean } from "../../shop/suggest";
import { type Context, fault, note, question, wantsNumber, warning } from "../entry";
import { list, quote, quoteAll } from "../phrases";

/** A value in a row about the machine `name`. It has a cell, unless it was typed into the pane. */
type Said = { name: string; column: keyof typeof COLUMNS; text: string };
type Names = { names: string[] };

const COLUMNS = {
  count: "Count",
  group: "Group",
  efficiency: "Efficiency",
  day: "Date",
  opens: "Opens",
  closes: "Closes",
  freeFrom: "Free from",
  shifts: "Shifts",
  workingDays: "Working days",
  downFrom: "Down from",
  downTo: "Down to",
  extraFrom: "Extra from",
  extraTo: "Extra to",
};

/** The pane's fields have other names than a list's columns. */
const FIELDS: Partial<Record<Said["column"], string>> = {
  count: '"How many"',
  freeFrom: "the first free time",
  shifts: '"Its shifts"',
  workingDays: '"Its working days"',
  downFrom: "the start of a downtime",
  downTo: "the end of a downtime",
  extraFrom: "the start of an overtime",
  extraTo: "the end of an overtime",
};

const TOPICS: Record<Said["column"], string> = {
  count: "counts",
  group: "groups",
  efficiency: "efficiency",
  day: "hours",
  opens: "hours",
  closes: "hours",
  freeFrom: "first free times",
  shifts: "hours",
  workingDays: "hours",
  downFrom: "downtime",
  downTo: "downtime",
  extraFrom: "overtime",
  extraTo: "overtime",
};

function machineOrAll(name: string): string {
  return name === "" ? "all machines" : quote(name);
}

function where({ name, column }: Said, { cell }: Context): string {
  return cell ?? `Under Machines in the pane, ${FIELDS[column]} for ${machineOrAll(name)}`;
}

function holding(text: string): string {
  return text === "" ? "is empty" : `holds ${quote(text)}`;
}

export const MACHINES = {
  "machine-list": note<{ address: string; columns: Said["column"][] }>(
    ({ address, columns }) =>
      `The machines' ${list([...new Set(columns.map((column) => TOPICS[column]))])} came from ${address}.`,
  ),
  "periods-unnamed": warning<{ address: string }>(
    ({ address }) =>
      `The dates by machine in ${address} were not applied. Head them "Down from" and "Down to" for downtime, or "Extra from" and "Extra to" for overtime.`,
  ),
  "only-machine-list": fault(() => "This is a list about machines. Select the table of the jobs' times."),
  "no-machine-list": fault<{ place: string }>(
    ({ place }) =>
      `No list about machines was found in ${quote(place)}. It needs a column headed Machine, beside Count, Free from, Shifts, Working days, Down from and Down to, or Extra from and Extra to.`,
  ),
  "half-a-period": fault<{ period: "down" | "extra" }>(
    ({ period }, { cell }) =>
      `The list at ${cell} needs both a column "${COLUMNS[`${period}From`]}" and one "${COLUMNS[`${period}To`]}".`,
  ),
  "settings-used": note<Names>(
    ({ names }) => `What was set in the pane applies to ${list(names.map(machineOrAll))}.`,
  ),
  "settings-unused": note<Names>(
    ({ names }) =>
      `What was set in the pane for ${quoteAll(names)} does not apply: this table has no such machine.`,
  ),
  "setting-needs-start": question<{ name: string }>(
    ({ name }) => `The downtime of ${quote(name)} has dates, but the plan has no start.`,
    "When does the plan start?",
    () => 'Set the option "start", as in 2027-01-04 08:00.',
  ),

  "machines-idle": note<Names>(
    ({ names }) =>
      `What the lists say about ${quoteAll(names)} was left out: no job uses ${names.length > 1 ? "them" : "it"}.`,
  ),
  "machine-missing": fault(
    (_, { cell }) => `${cell} names no machine. Enter the machine that its row is about.`,
  ),
  "no-such-machine": fault<{ name: string; known: string[] }>(
    ({ name, known }, { cell }) =>
      `${cell} names ${quote(name)}, which is not a machine of the jobs' table.${didYouMean(name, known) || ` Those are ${quoteAll(known)}.`} Correct the name. If no job uses it, clear its row, or have a list of machines name all of the shop's.`,
  ),
  "no-such-copy": fault<{ name: string; machine: string; count: number }>(
    ({ name, machine, count }, { cell }) =>
      count === Infinity
        ? `${cell} names ${quote(name)}, but there is any number of ${quote(machine)}. Name it without a number, or give it a count.`
        : `${cell} names ${quote(name)}, but there ${count === 1 ? "is" : "are"} only ${count} of ${quote(machine)}. Correct the name or the count.`,
  ),
  "not-a-machine-count": wantsNumber<Said>(
    (said, context) =>
      `${where(said, context)} is not a count of machines: it ${holding(said.text)}. Enter a whole number from 1, or "any".`,
  ),
  "count-of-a-copy": fault<Said>(
    (said, context) =>
      `${where(said, context)} gives a count for ${quote(said.name)}, which is a single machine. Give it under the name without a number.`,
  ),
  "not-an-efficiency": fault<Said>(
    (said, context) =>
      `${where(said, context)} ${holding(said.text)}. Enter an efficiency above 0 and up to 300%, as in 85% or 0.85.`,
  ),
  "efficiency-of-a-copy": fault<Said>(
    (said, context) =>
      `${where(said, context)} gives an efficiency for ${quote(said.name)}, which is one of several like machines. List them one by one, with a column Group.`,
  ),
  "count-too-large": fault<Said & { most: number }>(
    (said, context) =>
      `${where(said, context)} makes more than ${said.most} machines in all. Where jobs never queue, enter "any".`,
  ),
  "said-twice": fault<Said>(
    (said, context) =>
      `${where(said, context)} ${holding(said.text)}, but another cell says otherwise about ${quote(said.name)}. Keep one of them.`,
  ),

  "not-hours": fault<Said>((said, context) =>
    said.column === "shifts"
      ? `${where(said, context)} ${holding(said.text)}. Enter shifts that do not overlap, as in 08:00-12:00, 12:30-16:30 or Mon-Thu 07:00-16:00; Fri 07:00-12:00.`
      : `${where(said, context)} ${holding(said.text)}. Enter the days on which ${quote(said.name)} works, as in Mon-Fri or Mon, Wed, Sat.`,
  ),
  "never-works": fault<Said>(
    (said, context) =>
      `${where(said, context)} ${holding(said.text)}, so that ${quote(said.name)} never works: none of its shifts is on one of its working days. Change the one or the other.`,
  ),
  "shop-never-works": fault(
    () =>
      "The shop never works: none of its shifts is on one of its working days. Change the one or the other.",
  ),
  "shifts-on-days-off": warning<{ shifts: string }>(
    ({ shifts }) => `${shifts} is never worked, as it is not on a working day. Add it to the working days.`,
  ),
  "days-without-shifts": warning<{ days: string; name?: string }>(
    ({ days, name }) =>
      `${name ? quote(name) : "The shop"} does no work on ${days}: the shifts name other days only. Add hours to the shifts, as in ${days} 08:00-12:00, or change the working days.`,
  ),
  "own-hours": note<Names & { week: string }>(
    ({ names, week }) => `${quoteAll(names)} ${names.length > 1 ? "work" : "works"} ${week}.`,
  ),
  "many-own-hours": note<Names>(({ names }) => `${quoteAll(names)} have hours of their own.`),
  "not-a-period-date": fault<Said>(
    (said, context) =>
      `${where(said, context)} ${holding(said.text)}. Enter a date with its time of day, year first, as in 2027-01-09 12:00${said.column.startsWith("down") ? ", or a time from the start of the plan" : ""}.`,
  ),
  "overtime-not-for-any": note(
    () =>
      'Overtime for all leaves out machines whose count is "any", such as an outside supplier. To include one, give it overtime by its name.',
  ),
  "overtime-in-days": note<Said>(
    (said, context) =>
      `${where(said, context)} has no time of day. Such overtime was read as the usual shifts on each of its dates.`,
  ),
  "overtime-usual-end": warning<Said>(
    (said, context) =>
      `${where(said, context)} has no time of day, so the overtime ${said.column === "extraFrom" ? "begins" : "ends"} when the usual shifts do on that date. Give the time if it is another.`,
  ),
  "overtime-needs-time": fault<Said>(
    (said, context) =>
      `${where(said, context)} ${holding(said.text)}, and the usual shifts leave no overtime on that date. Give its time of day too.`,
  ),
  "ends-before-start": fault<Said>(
    (said, context) =>
      `${where(said, context)} ${holding(said.text)}, so the ${TOPICS[said.column]} ends before it begins. Correct one of the two.`,
  ),
  "too-far-ahead": fault<Said & { years: number }>(
    (said, context) =>
      `${where(said, context)} ${holding(said.text)}, which is more than ${said.years} years after the plan's start. Enter an earlier one.`,
  ),
  "holiday-too-far": fault<{ years: number }>(
    ({ years }) =>
      `A holiday is more than ${years} years after the plan's start. Where machines have hours of their own, leave it out.`,
  ),
};
