// Dates, importance, quantities, positions and changeovers.
import { type Context, fault, IN_COLUMNS_FOLD, note, question, wantsNumber, warning } from "../entry";
import type { Message } from "../message";
import { capital, list, quote, quoteAll } from "../phrases";

type Title = { title: string };
type Text = { text: string };
type Table = { table: string };

const SET_START = 'Set the option "start", as in 2027-01-04 08:00.';

function hasNoStart({ title }: Title, { cell }: Context): string {
  return `${capital(title)} holds dates or times of day (${cell}), but the plan has no start.`;
}

export const CONDITIONS = {
  "start-needed": question<Title>(hasNoStart, "When does the plan start?", () => SET_START),
  "not-applied": warning<Title & { hindrance: Message }>(({ title, hindrance }, context) => {
    const opening = `${capital(title)} is not a machine, and was not applied.`;
    if (hindrance.code !== "start-needed") return `${opening} ${context.words(hindrance)}`;
    return context.advice(
      `The dates in ${title} were not applied, since the plan has no start. Say in the pane when it starts and when you work.`,
      `${opening} It holds dates or times of day (${context.cell}), but the plan has no start. ${SET_START}`,
    );
  }),
  "read-as-due": note<Title>(({ title }) => `${capital(title)} is not a machine: it was read as due dates.`),
  "read-as-release": note<Title>(
    ({ title }) => `${capital(title)} is not a machine: it was read as each job's earliest start.`,
  ),
  "due-needed": fault<{ goal: string }>(
    ({ goal }, { advice }) =>
      `${advice("This goal", `The goal "${goal}"`)} needs due dates, and the table has none. Add a column headed Due, or ${advice(`choose their column ${IN_COLUMNS_FOLD}`, 'name their column in the option "due"')}.`,
  ),
  "zero-is-no-due": note(() => "A due date that is empty or 0 was read as no due date."),
  "hours-not-used": warning(
    (_, { advice }) =>
      `Working hours were not used: they need ${advice("a start date", 'the option "start"')}.`,
  ),
  "long-shift": warning<{ shift: string; hours: number; meant: string }>(
    ({ shift, hours, meant }) =>
      `The shift ${shift} runs into the next day, which makes a working day of ${hours} hours. On the 24-hour clock, the afternoon is written ${meant}.`,
  ),
  serials: note<Title>(({ title }) => `The numbers in ${title} were read as Excel's dates.`),
  "midnights-are-days": note<Title>(
    ({ title }) => `The dates in ${title} all have the time 00:00:00, and were read as days.`,
  ),
  "times-of-day": note<Title>(
    ({ title }) => `The times in ${title} were read as times of day, on the day that the plan starts.`,
  ),
  "numbers-among-dates": warning<Title>(
    ({ title }) =>
      `${capital(title)} has plain numbers among its dates: they were read as time from the start of the plan.`,
  ),
  "numbers-like-dates": warning<Title & Text>(
    ({ title, text }, { cell }) =>
      `The numbers in ${title} were read as time from the start of the plan, and lie far beyond all the work. If ${text} in ${cell} is a date, write it as in 2027-01-04.`,
  ),
  "far-date": warning<Text & { before: boolean }>(
    ({ text, before }, { cell }) =>
      `${cell} holds ${text}, long ${before ? "before" : "after"} the plan's start. Check its year, or leave it empty if there is no date.`,
  ),
  "weeks-or-months": fault<Title>(
    ({ title }) =>
      `${capital(title)} counts in weeks or months. Give dates, or days with "(days)" in the header.`,
  ),
  "not-a-moment": wantsNumber<Text>(
    ({ text }, { cell }) =>
      `${cell} is neither a time nor a date: it holds ${quote(text)}. Enter one of them, or leave it empty.`,
  ),
  "not-a-date": fault<{ amount: number }>(
    ({ amount }, { cell }) =>
      `${cell} is formatted as a date, but holds ${amount}. Enter a date, or give it a number format.`,
  ),
  "which-epoch": question(
    (_, { cell }) => `${cell} is four years before the plan's start, as dates are that count from 1904.`,
    "From when does this workbook count?",
  ),
  "which-date-order": question<Text>(
    ({ text }, { cell }) => `${quote(text)} in ${cell} can be read in two ways.`,
    "Which comes first?",
  ),

  "not-a-number": wantsNumber<Text & { of: "quantity" | "importance" }>(
    ({ text, of }, { cell }) =>
      `${cell} is not ${of === "quantity" ? "a" : "an"} ${of}: it holds ${quote(text)}. Enter a number of 0 or more.`,
  ),
  "no-quantity": fault((_, { cell }) => `${cell} has no quantity. Enter the number of pieces.`),
  multiplied: note<Title & { but: string[]; base?: string }>(
    ({ title, but, base }) =>
      `The times were multiplied by ${title}${base ? ` over ${base}` : ""}${but.length > 0 ? `, except those in ${list(but)}, which are not said to be per piece` : ""}.`,
  ),
  rates: note<Title & { titles: string[] }>(
    ({ title, titles }) =>
      `${capital(title)} was divided by the pieces in ${list(titles)} to give the times.`,
  ),
  "importance-multiplies": note<Title & { blanks: boolean }>(
    ({ title, blanks }) =>
      `${capital(title)} multiplies each job's waiting or lateness${blanks ? "; an empty cell counts as 1" : ""}.`,
  ),
  "importance-ranks": note<Title & { first: number; last: number; blanks: boolean }>(
    ({ title, first, last, blanks }) =>
      `${capital(title)} ranks the jobs: ${first} counts ${last - first + 1} times, down to once for ${blanks ? "an empty cell" : last}.`,
  ),
  "importance-rounded": note(() => "Importance was rounded to 4 decimals."),
  "not-a-position": wantsNumber<Text & { jobs: number }>(
    ({ text, jobs }, { cell }) =>
      `${cell} is not a position: it holds ${quote(text)}. Enter a whole number from 1 to ${jobs}, or leave it empty.`,
  ),
  "same-position": fault<{ place: number }>(
    ({ place }, { cells }) =>
      `${cells[0]} and ${cells[1]} both fix a job at position ${place}. Change or clear one of them.`,
  ),
  "positions-fixed": note<Title & { fixed: number; jobs: number }>(
    ({ title, fixed, jobs }) =>
      `${capital(title)} fixes the place of ${fixed === jobs ? "every job" : fixed === 1 ? "1 job" : `${fixed} jobs`} in the order.`,
  ),

  "no-family": fault(
    (_, { cell }) => `${cell} names no family. Enter the job's family, as in the table of changeovers.`,
  ),
  "too-many-families": fault<{ most: number }>(
    ({ most }, { cell }) =>
      `With ${cell} the jobs have more than ${most.toLocaleString("en")} families, which is the limit for a list of changeovers. Group them into fewer.`,
  ),
  "unknown-family": fault<Text & Table>(
    ({ text, table }, { cell }) =>
      `${cell} names the family ${quote(text)}, which the changeovers in ${table} do not have. Correct it, or add it there.`,
  ),
  "two-changeovers": fault(
    (_, { cells }) => `${cells[0]} and ${cells[1]} give two times for one changeover. Keep one of them.`,
  ),
  "one-way": note<Table>(
    ({ table }) =>
      `Some changeovers in ${table} are given one way only: the way back was read as taking no time.`,
  ),
  "families-as-any": note<Table & { families: string[] }>(
    ({ table, families }) =>
      `The changeovers in ${table} do not name ${quoteAll(families)}, so only those for any family apply there.`,
  ),
  "changeovers-forbidden": note<Table & { pairs: [from: string, to: string][] }>(
    ({ table, pairs }) =>
      `Forbidden by ${table}: changing ${list(pairs.map(([from, to]) => `from ${quote(from)} to ${quote(to)}`))}.`,
  ),
  "changeovers-read": note<Title & { tables: (Table & { machines: string[] | "all" | "others" })[] }>(
    ({ title, tables }) => {
      const whom = { all: "every machine", others: "the other machines" };
      const places = tables.map(
        ({ table, machines }) =>
          `${table} for ${typeof machines === "string" ? whom[machines] : quoteAll(machines)}`,
      );
      return `Changeovers go by ${title}, from the row's family to the column's: ${list(places)}.`;
    },
  ),
  "two-tables": fault<{ tables: string[]; machine?: string }>(
    ({ tables, machine }) =>
      `The changeovers in ${tables[0]} and in ${tables[1]} are both for ${machine === undefined ? "every machine" : quote(machine)}. Write one machine's name above each, or in its corner.`,
  ),
  "unknown-machine": warning<Table & { name: string }>(
    ({ name, table }) => `Left out (${quote(name)} is no machine of the table): the changeovers in ${table}.`,
  ),
  "families-lack-tables": fault<Title>(
    ({ title }) =>
      `${capital(title)} holds families, but no from/to table of changeover times was found. Put one beside or below the jobs, with the families along its top and down its side.`,
  ),
  "tables-lack-families": fault<Table>(
    ({ table }, { advice }) =>
      `No column of the jobs has the families of the changeovers in ${table}. Add a column headed Family, or ${advice(`choose it ${IN_COLUMNS_FOLD}`, 'name it in the option "family"')}.`,
  ),
  "changeovers-not-applied": warning<Table>(
    ({ table }) =>
      `Changeovers were left out, as no column of the jobs has the families of the changeovers in ${table}.`,
  ),
  "no-changeovers-there": fault<{ place: string }>(
    ({ place }) =>
      `No from/to table of changeover times was found in ${quote(place)}. It needs the same families along its top and down its side.`,
  ),
};
