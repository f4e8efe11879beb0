// The kinds of value that an option can have: how each is read from text or a cell, and printed back.
import { DAY, fromSerial, EARLIEST_SERIAL, END_OF_SERIALS } from "./calendar";
import { parseDate, type TypedDate } from "./calendar-text";
import type { Options } from "./options";

/** What is needed to read a date. */
export type DateSettings = Partial<Pick<Options, "datesFrom" | "dateOrder">>;

export interface OptionDefinition<Value> {
  /** One line, in the planner's words. */
  help: string;
  /** A value to show as a pattern. */
  example: string;
  choices?: readonly string[];
  /** Given more than once, its values add up. */
  repeats?: boolean;
  /** Completes "… must be". */
  expected: string;
  /** Null if the value is not what is expected. */
  parse(value: string | number, dates: DateSettings): Value | null;
  print(value: Value): string;
}

/** A value that can be read in two ways. The message says how to settle it. */
export class AmbiguousValue extends Error {}

/** A day. Longer would be a slip of the finger. */
const MAX_SECONDS = 86_400;

const LONGEST_HOLIDAY = 366;

export function squeeze(text: string): string {
  return text.toLowerCase().replace(/[\s_-]/g, "");
}

/** One of some words, each with the other ways to say it. */
export function choice<Word extends string>(
  help: string,
  words: Record<Word, string[]>,
): OptionDefinition<Word> {
  const choices = Object.keys(words) as Word[];
  return {
    help,
    choices,
    example: choices[1],
    expected: `${choices.slice(0, -1).join(", ")} or ${choices[choices.length - 1]}`,
    parse: (value) =>
      choices.find((word) => [word, ...words[word]].map(squeeze).includes(squeeze(String(value)))) ?? null,
    print: String,
  };
}

export function amount(help: string, example: string): OptionDefinition<number> {
  return {
    help,
    example,
    expected: `a number above 0 and up to ${MAX_SECONDS}`,
    parse(value) {
      // 1,000 could be one or a thousand, and so is no number here.
      const number = Number(String(value).replace(/,(\d\d?)$/, ".$1"));
      return number > 0 && number <= MAX_SECONDS ? number : null;
    },
    print: String,
  };
}

export function column(help: string, example: string): OptionDefinition<string> {
  return { help, example, expected: "a name", parse: String, print: String };
}

/** Names with commas or semicolons between them. A name that holds one goes in double quotes. */
export function columns(help: string, example: string): OptionDefinition<string[]> {
  return {
    help,
    example,
    expected: "headers with commas between them",
    repeats: true,
    parse: (value) =>
      [...String(value).matchAll(/\s*"((?:[^"]|"")*)"\s*(?=[,;]|$)|[^,;]+/g)]
        .map(([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain.trim())
        .filter((name) => name !== ""),
    print: (names) =>
      names.map((name) => (/[,;"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)).join(", "),
  };
}

export function readDate(value: string | number, { datesFrom, dateOrder }: DateSettings): TypedDate | null {
  if (typeof value === "number") {
    if (!(value >= EARLIEST_SERIAL && value < END_OF_SERIALS)) return null;
    const moment = fromSerial(value, datesFrom);
    const day = Math.floor(moment / DAY);
    return { day, time: moment - day * DAY };
  }
  const date = parseDate(value, dateOrder);
  if (date !== "ambiguous") return date;
  throw new AmbiguousValue(
    `The date ${value.trim()} can be read two ways. Write it year first, as in 2027-01-31, ` +
      `or set the option "date order" to day first or month first.`,
  );
}

export function readHolidays(value: string | number, dates: DateSettings): number[] | null {
  const days = new Set<number>();
  for (const span of typeof value === "number" ? [[value]] : splitDates(value)) {
    const ends = span.map((date) => readDate(date, dates)?.day);
    const [first, last] = [ends[0], ends[ends.length - 1]];
    if (ends.length > 2 || first === undefined || last === undefined) return null;
    if (last < first || last - first >= LONGEST_HOLIDAY) return null;
    for (let day = first; day <= last; day++) days.add(day);
  }
  return [...days].sort((a, b) => a - b);
}

/** A list of dates and spans, each as its one or two ends. The comma in "Jan 4, 2027" does not separate. */
export function splitDates(text: string): string[][] {
  return text
    .split(/[;\n]|,(?!\s*\d{4}(?![-/.\d]))/)
    .filter((part) => part.trim() !== "")
    .map((part) => part.split(/\sto\s|\s-\s|–|\.\./i));
}
