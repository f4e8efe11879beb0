// Mappings, and tables that are joined.
import { counted } from "../../shop/wording";
import { fault, note, phrase, question, warning } from "../entry";
import type { Message } from "../message";
import { capital, list, quote, quoteAll } from "../phrases";

type Title = { title: string };
type Table = { table: string };

/** Where the pane has the mapping. */
const ON_THE_SCREEN = "under “How the table is read”";

/** A job or a column that is left out must be named, however many there are, short of filling the screen. */
const MOST_NAMED = 100;

function every(items: string[]): string {
  const more = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function withKeys(jobs: [job: string, key: string][]): string {
  return every(jobs.map(([job, key]) => (job === key ? quote(job) : `${quote(job)} (${key || "empty"})`)));
}

const CONDITIONS = {
  wait: "a least or most wait between steps",
  lead: "a lead time",
  load: "which jobs share a load",
  pause: "whether a step can pause",
  fixed: "a fixed start or machine",
  person: "who does the work",
  tool: "a tool that the work needs",
  after: "work that must wait for other work",
};

export const MAPPING = {
  "guessed-reading": warning<{ stated: Message[]; unused: string[] }>(({ stated, unused }, { words }) =>
    [
      "Check this reading, which is a guess.",
      ...stated.map(words),
      ...(unused.length > 0 ? [`Not used: ${every(unused)}.`] : []),
    ].join(" "),
  ),
  "a-row-a-job": phrase<{ axis: string; machines: string[] }>(
    ({ axis, machines }) => `Each ${axis} was read as a job, on the machines ${every(machines.map(quote))}.`,
  ),
  "condition-not-kept": warning<Title & { condition?: keyof typeof CONDITIONS }>(
    ({ title, condition }, { cell }) =>
      `${capital(title)}${cell ? ` in ${cell}` : ""} states ${condition ? CONDITIONS[condition] : "a condition"}. The plan does not keep it, so check that it can be followed.`,
  ),
  "holidays-not-taken": warning<{ address: string }>(
    ({ address }, { advice }) =>
      `The holidays in ${address} were not applied. ${advice('Type them under "Working hours"', 'Give them in the option "holidays"')}.`,
  ),
  "table-not-applied": warning<{ address: string; hindrance: Message }>(
    ({ address, hindrance }, { words }) => `The table in ${address} was not applied. ${words(hindrance)}`,
  ),
  "sheets-wanted": fault<{ sheets: string[] }>(
    ({ sheets }) => `${quoteAll(sheets)} could not be read whole.`,
  ),

  joined: note<Table & { other: string; keys: [own: string, other: string][] }>(({ table, other, keys }) =>
    keys.length > 0
      ? `The rows of ${quote(table)} were joined to ${quote(other)} by ${list(keys.map(([own, theirs]) => quoteAll([...new Set([own, theirs])], "matching")))}.`
      : `Every job of ${quote(other)} takes all the rows of ${quote(table)}.`,
  ),
  "no-routing": warning<Table & { jobs: [string, string][] }>(
    ({ table, jobs }) =>
      `${capital(counted(jobs.length, "order"))} ${jobs.length > 1 ? "were" : "was"} not planned, for want of a row in ${quote(table)}: ${withKeys(jobs)}.`,
  ),
  "not-in-lookup": warning<Table & { jobs: [string, string][] }>(
    ({ table, jobs }) =>
      `${quote(table)} has no row for ${withKeys(jobs)}. ${jobs.length > 1 ? "They were" : "It was"} planned without.`,
  ),
  "only-in-lookup": warning<Table & { jobs: string[] }>(
    ({ table, jobs }) =>
      `${quote(table)} also lists ${every(jobs.map(quote))}. With no times, ${jobs.length > 1 ? "they were" : "it was"} not planned.`,
  ),
  "nothing-matches": fault<Table & { jobs: [string, string][] }>(
    ({ table, jobs }, { advice }) =>
      `No order has a row in ${quote(table)}, not even ${withKeys(jobs.slice(0, 1))}. Check which columns must match, ${advice(ON_THE_SCREEN, "in the mapping")}.`,
  ),
  "no-key": fault<Table>(
    ({ table }, { advice }) =>
      `Nothing says which rows of ${quote(table)} belong to which job. Say which columns must match, ${advice(ON_THE_SCREEN, 'with "matches" in the mapping')}.`,
  ),
  "several-matches": fault(
    (_, { cells }) =>
      `${cells[0]} differs from ${cells[1]}, though their rows have the same key. Keep one of the rows, or match by a further column.`,
  ),
  "rows-filtered": note<{ column: string; rows: number; texts: string[] }>(
    ({ column, rows, texts }) =>
      `Left out (as asked): ${counted(rows, "row")} with ${list(
        texts.map((text) => (text ? quote(text) : "nothing")),
        "or",
      )} under ${quote(column)}.`,
  ),
  "details-left-out": note<{ titles: string[]; most: number }>(
    ({ titles, most }) =>
      `Not shown in the plan: ${list(titles)}. It shows up to ${most} columns that are the same for all of a job's steps, and no dates.`,
  ),
  "on-hold": note<{ jobs: string[] }>(({ jobs }) => `Left out (on hold): ${every(jobs.map(quote))}.`),

  "tables-unfit": fault<{ timed: string[]; orders: string[] }>(({ timed, orders }, { advice }) => {
    const cause =
      timed.length === 0
        ? "No table is said to hold the times"
        : `${quoteAll(timed.length > 1 ? timed : orders)} cannot both be used so`;
    return `${cause}. Say which table has them, and at most one with the orders, ${advice(ON_THE_SCREEN, "in the mapping")}.`;
  }),
  "role-missing": fault<{ of: "job" | "machine" }>(
    ({ of }, { advice }) =>
      `Each row is a step, but no column is said to name its ${of}. Choose one ${advice(ON_THE_SCREEN, `with the option "${of === "job" ? "names" : "machine column"}"`)}.`,
  ),
  "routes-unfit": fault<Table>(
    ({ table }, { advice }) =>
      `The machines and the times of ${quote(table)} do not pair up. Each machine on a route needs its time. Check the routes, and the columns ${advice(ON_THE_SCREEN, "in the mapping")}.`,
  ),
  "broken-cycle": fault<{ rows: number }>(
    ({ rows }, { cell }) =>
      `Each job has ${rows} rows, but the one in ${cell} has fewer. Give it all of them.`,
  ),
  "times-gone": fault<Table & { headers: string[] }>(
    ({ table, headers }, { advice }) =>
      `The table ${quote(table)} cannot be found${headers.length > 0 ? `: it had the headers ${quoteAll(headers)}` : ""}. ${advice("Put it back, or have the table read anew.", "Give the file that holds it, or leave out the mapping.")}`,
  ),
  "table-gone": question<Table & { headers: string[] }>(
    ({ table, headers }) =>
      `The table ${quote(table)} cannot be found: it had the headers ${quoteAll(headers)}.`,
    "Is it no longer needed?",
    () => 'Give the file that holds it, or set its kind to "unused" in the mapping.',
  ),
  "column-gone": question<Title & Table & { key: string }>(
    ({ title, table }) => `The column ${title} is gone from ${quote(table)}.`,
    "What became of it?",
    ({ key }) =>
      `If it has another header now, change that in the mapping. To plan without it, set the option "ignore" to ${quote(key)}.`,
  ),
  "it-is-now": phrase<{ name: string }>(({ name }) => `It is now ${quote(name)}`),
  "use-it": phrase<Title>(({ title }) => `Use ${title}`),
  "new-columns": note<{ titles: string[] }>(
    ({ titles }) => `New since the mapping was saved, and not used: ${list(titles)}.`,
  ),
  "new-column-matters": warning<Title>(
    ({ title }) =>
      `${capital(title)} is new since the mapping was saved, and was not used, though it may bear on the plan.`,
  ),
  "new-table": warning<{ address: string }>(
    ({ address }, { advice }) =>
      `The table in ${address} is new since the mapping was saved, and was not used. ${advice(`Say what it is ${ON_THE_SCREEN}`, "To use it, save the mapping anew")}.`,
  ),
  "changeovers-gone": warning(
    () => "The changeover times that were used before cannot be found, so the plan has none.",
  ),
  "machines-moved": warning<{ names: string[] }>(
    ({ names }) =>
      `The machines' columns stand in another order than when the mapping was saved. The jobs kept their route: ${every(names.map(quote))}.`,
  ),

  "group-of-machines": note<{ group: string; names: string[] }>(
    ({ group, names }) => `A step on ${quote(group)} takes any one of ${quoteAll(names, "or")}.`,
  ),
  "not-in-the-list": warning<{ names: string[]; address: string }>(
    ({ names, address }) =>
      `The list in ${address} lacks ${every(names.map(quote))}. ${names.length > 1 ? "Each" : "It"} was planned as the jobs' table has it, with the shop's hours.`,
  ),
  "last-week-repeats": note<{ address: string; last: string }>(
    ({ address, last }) =>
      `The hours in ${address} end on ${last}. After that, each machine's usual week goes on.`,
  ),
  "half-the-hours": fault(
    (_, { cell }) =>
      `The list at ${cell} needs both a column of when a machine opens and one of when it closes.`,
  ),
  "never-opens": fault<{ name: string }>(
    ({ name }, { cell }) =>
      `${cell} names ${quote(name)}, which has no hours on any day. Enter when it opens and closes.`,
  ),
  "not-a-day": fault<{ text: string }>(
    ({ text }, { cell }) =>
      `${cell} holds ${quote(text)}. Enter a date, as in 2027-01-04, or weekdays, as in Mon-Fri.`,
  ),
  "not-a-clock-time": fault<{ text: string }>(
    ({ text }, { cell }) =>
      `${cell} ${text ? `holds ${quote(text)}` : "is empty"}. Enter a time of day, as in 06:00.`,
  ),
  "pieces-done": note<Title>(
    ({ title }) => `The pieces under ${title} are made already, and were not planned again.`,
  ),
  "done-without-quantity": warning<Title>(
    ({ title }, { advice }) =>
      `${capital(title)} was not applied, since no column is the ${advice(`Quantity ${ON_THE_SCREEN}`, '"quantity"')}. Every step was planned whole.`,
  ),
};
