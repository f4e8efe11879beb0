// What a table's numbers amount to, in one unit of time.
import type { Message } from "../../../messages/message";
import { secondsPerUnit } from "../../../shop/calendar";
import { DAY } from "../../../shop/calendar-week";
import type { Calendar, Unit } from "../../../shop/problem";
import { distinct } from "../../cells/patterns";
import { isGiven, isTime, type Value } from "../../cells/values";
import { about, answer, type Findings, offer, tell } from "../../findings";
import type { Series } from "../columns";
import { decimalReader } from "./decimals";

/** A number of days that was typed, such as 0.25 or a third, is a whole number of these parts. */
const TYPED_PARTS = 300;
/** Fewer different times than this can end in .15, .30 and .45 by chance. */
const FEWEST_QUARTERS = 4;
const NOISE = 1e-6;
/** Excel itself keeps 15 digits. */
const NEVER_EXACT = 1e15;
const PERCENT = { style: "percent", maximumFractionDigits: 2 } as const;

/** How a table's numbers are to be read. */
export interface Scale {
  /** The unit of the result: the smallest that the times use. */
  unit: Unit | null;
  durations: boolean;
  /** The unit of a number that states none, if that is known or does not matter. */
  plain: Unit | null | undefined;
  calendar?: Calendar;
  number(value: Value): number;
  /** A time in the result's unit. NaN if that needs a unit that is not known. */
  time(value: Value, unit?: Unit): number;
}

const UNITS: Unit[] = ["seconds", "minutes", "hours", "days"];

export function askForUnit(findings: Findings, question: Message): void {
  offer(
    findings,
    question,
    "unit",
    UNITS.map((unit) => answer("in-unit", { unit }, { unit })),
  );
}

/** `others` are the other cells whose numbers will be used. */
export function scaleOf(
  times: Series[],
  context: { others: Value[][]; unit?: Unit; calendar?: Calendar },
  findings: Findings,
): Scale {
  const { calendar } = context;
  const number = decimalReader([...times.map(({ values }) => values), ...context.others], findings);
  const { stated, plain, durations: asDurations } = unitsAmong(times);
  const general = context.unit ?? findings.options.unit;
  // A function sees 1:00 as 0.041666…, a share of 24 hours however long the shop's day is.
  const dayShares =
    general === "days" && calendar !== undefined && !stated.has("days") && areSharesOfADay(plain);
  if (dayShares) tell(findings, "shares-of-a-day", {});
  const durations = asDurations || dayShares;
  const mixed = plain.length > 0 && (durations || stated.size > 0);
  if (mixed && !general) askAboutPlain(plain, times, findings);

  const used = UNITS.filter((unit) => stated.has(unit) || (plain.length > 0 && unit === general));
  const unit = durations ? "seconds" : (used[0] ?? null);

  const seconds = (of: Unit): number => secondsPerUnit(of, dayShares ? undefined : calendar);
  for (const from of used.filter((other) => other !== unit && !durations)) {
    const titles = times.filter(({ unit }) => unit === from).map(({ title }) => title);
    const cells = (stated.get(from) ?? []).filter((value) => value.unit === from);
    tell(
      findings,
      "converted",
      { from, to: unit!, hoursADay: seconds(from) / seconds("hours"), titles: [...new Set(titles)] },
      cells,
    );
  }
  const inMinutes = times.filter(
    ({ unit, values }) => unit === "minutes" && values.some(isMinutesAndSeconds),
  );
  if (inMinutes.length > 0)
    tell(findings, "minutes-and-seconds", { titles: [...new Set(inMinutes.map(({ title }) => title))] });

  warnOfSixtieths(times, findings);

  const plainScale = general ?? (durations || used.length > 1 ? undefined : unit);
  const time = (value: Value, columnUnit?: Unit): number => {
    if (value.kind === "duration") {
      return unit
        ? value.amount /
            (columnUnit === "minutes" && isMinutesAndSeconds(value) ? seconds("minutes") : 1) /
            seconds(unit)
        : value.amount && NaN;
    }
    const own = value.unit ?? columnUnit ?? plainScale;
    if (own === unit || value.amount === 0) return number(value);
    return own && unit ? (number(value) * seconds(own)) / seconds(unit) : NaN;
  };
  return { unit, durations, plain: plainScale, calendar, number, time };
}

/** The cells to look at are those that differ from most. */
function askAboutPlain(plain: Value[], times: Series[], findings: Findings): void {
  const marked = times.flatMap(({ values, unit }) =>
    values.filter((value) => value.kind === "duration" || (value.unit && !unit)),
  );
  const isOdd = marked.length > 0 && marked.length < plain.length;
  askForUnit(
    findings,
    isOdd
      ? about("few-have-a-unit", { text: marked[0].text, others: plain.length }, marked)
      : about("some-lack-a-unit", { text: plain[0].text }, [plain[0]]),
  );
}

/** 1.30 may be an hour and a half, if the header says so or all the decimals are quarters of 60. */
function warnOfSixtieths(times: Series[], findings: Findings): void {
  const broken = times.flatMap(({ values }) =>
    values.filter(({ kind, amount }) => kind === "number" && amount % 1),
  );
  const said = times.some(({ header }) => /h\.mm|m(in)?\.s[se]/i.test(header));
  const quarters =
    broken.every(({ text }) => /[.,](15|30?|45)$/.test(text)) && distinct(broken) >= FEWEST_QUARTERS;
  const [cell] = broken;
  if (cell && (said || quarters)) tell(findings, "could-be-minutes", { text: cell.text }, [cell]);
}

function areSharesOfADay(values: Value[]): boolean {
  const isWhole = (number: number): boolean => Math.abs(number - Math.round(number)) < NOISE;
  return (
    values.every(({ amount }) => isWhole(amount * DAY)) &&
    values.some(({ amount }) => !isWhole(amount * TYPED_PARTS))
  );
}

function isMinutesAndSeconds({ kind, format, unit, text }: Value): boolean {
  return kind === "duration" && !format && !unit && text.split(":").length === 2;
}

/** A length of time in the result's unit: 0 for an empty cell or a dash, and for a fault. */
export function readTime(value: Value, unit: Unit | undefined, scale: Scale, findings: Findings): number {
  if (!isGiven(value)) return 0;
  if (isTime(value) && value.amount >= 0) return scale.time(value, unit);
  // Such as 1e15, or more digits than a number is read with.
  if (Number(value.text) >= NEVER_EXACT)
    tell(findings, "time-too-large", { text: value.text, most: NEVER_EXACT }, [value]);
  else tell(findings, whyNoTime(value), { text: asShown(value) }, [value]);
  return 0;
}

function asShown({ kind, format, amount, text }: Value): string {
  return kind === "measure" && format?.includes("%") ? amount.toLocaleString("en-US", PERCENT) : text;
}

function whyNoTime(
  value: Value,
): "negative-time" | "error-for-time" | "date-for-time" | "several-times" | "not-a-time" {
  if (isTime(value)) return "negative-time";
  if (value.kind === "error") return "error-for-time";
  if (value.kind === "date") return "date-for-time";
  return /^\d[\d.,:]*( ?[;/+&–-] ?|,? )\d[\d.,:;/+ ]*$/.test(value.text) ? "several-times" : "not-a-time";
}

/** The numbers that have a unit, by it, and those that have none. */
export function unitsAmong(times: Series[]): {
  stated: Map<Unit, Value[]>;
  plain: Value[];
  durations: boolean;
} {
  const stated = new Map<Unit, Value[]>();
  const plain: Value[] = [];
  let durations = false;
  for (const series of times) {
    for (const value of series.values) {
      const unit = value.unit ?? series.unit;
      if (value.kind === "duration") durations = true;
      else if (value.kind !== "number" || value.amount === 0) continue;
      else if (!unit) plain.push(value);
      else if (!stated.get(unit)?.push(value)) stated.set(unit, [value]);
    }
  }
  return { stated, plain, durations };
}
