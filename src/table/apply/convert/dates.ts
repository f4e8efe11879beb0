// Points in time (due, release, free from), as elapsed time or as dates and clock times.
import {
  type DateSystem,
  END_OF_SERIALS,
  endOfWorkingDay,
  fromSerial,
  secondsPerUnit,
  startOfWorkingDay,
} from "../../../shop/calendar";
import { type Edge, workingTime } from "../../../shop/calendar-clock";
import {
  type DateOrder,
  dateOrderOf,
  parseClock,
  parseDate,
  type TypedDate,
} from "../../../shop/calendar-text";
import { DAY } from "../../../shop/calendar-week";
import type { Calendar } from "../../../shop/problem";
import { most } from "../../cells/patterns";
import { isGiven, isTime, type Value } from "../../cells/values";
import { about, answer, type Findings, offer, tell } from "../../findings";
import type { Series } from "../columns";
import { askForUnit, type Scale } from "./amounts";

export interface DateContext {
  datesFrom?: DateSystem;
  dateOrder: DateOrder;
}

export interface Clock extends DateContext {
  scale: Scale;
  /** All the work, one operation after another, in the result's unit. */
  work: number;
}

/** Excel's numbers for about 1995 and 2090. */
const SERIALS = { from: 35_000, to: 69_000 };
/** The days between the two ways of counting dates. */
const EPOCH_GAP = 1462;
const USUAL_EPOCH = 1900;
const MAC_EPOCH = 1904;
/** A table's dates lie within so many days of each other. */
const DAYS_APART = 800;
export const YEAR = 366 * DAY;

/** A date, or working time from the plan's start in the result's unit. */
export type Point = TypedDate | number;

/** A day with no time of day means that edge of the working day: the plan's, or that of a machine's `own` calendar. */
export function timeAt(point: Point, edge: Edge, { scale }: Clock, own?: Calendar): number {
  if (typeof point === "number") return point;
  const calendar = scale.calendar!;
  return (
    workingTime(calendar, momentOf(point, edge, own ?? calendar)) / secondsPerUnit(scale.unit!, calendar)
  );
}

export function momentOf({ day, time }: TypedDate, edge: Edge, calendar: Calendar): number {
  const dayEdge = edge === "end" ? endOfWorkingDay : startOfWorkingDay;
  return time === undefined ? dayEdge(calendar, day) : day * DAY + time;
}

/** Null for an empty cell, a fault, and a date where there is no calendar. */
export function readPoints(written: Series, clock: Clock, findings: Findings): (Point | null)[] {
  const series = {
    ...written,
    values: written.unit ? written.values : withDigitsAsDates(written.values),
  };
  const { scale } = clock;
  const { calendar, unit } = scale;
  const { title } = series;
  const given = series.values.filter(isGiven);
  const serials = holdsSerials(series, clock);
  const isDate = (value: Value): boolean =>
    value.kind === "date" || (serials && value.kind === "number" && value.amount >= SERIALS.from);
  const clockTimes = calendar !== undefined && holdsClockTimes(series, scale);
  const isClockTime = (value: Value): boolean =>
    (clockTimes &&
      isTime(value) &&
      !value.unit &&
      value.amount > 0 &&
      (value.kind === "duration" || value.amount < 1)) ||
    typedClock(value) !== null;

  const dated = given.find((value) => isDate(value) || typedClock(value) !== null);
  if (dated && !calendar) offer(findings, about("start-needed", { title }, [dated]), "start", []);
  if (serials && calendar) tell(findings, "serials", { title });
  if (calendar && given.some(isClockTime)) tell(findings, "times-of-day", { title });
  if (dated && given.some((value) => value.kind === "number" && !isDate(value) && value.amount !== 0)) {
    tell(findings, "numbers-among-dates", { title });
  }
  const datesFrom = epochOf(
    given.filter((value) => isDate(value) && value.amount > 0),
    clock,
    findings,
  );

  return series.values.map((value) => {
    if (!isGiven(value)) return null;
    if (isDate(value) || isClockTime(value)) {
      if (!calendar || !unit) return null;
      return isDate(value)
        ? (dateIn(value, { ...clock, datesFrom }, findings) ?? null)
        : timeOfDay(value, scale);
    }
    if (!isTime(value)) {
      tell(findings, "not-a-moment", { text: value.text }, [value]);
      return null;
    }
    const time = scale.time(value, value.kind === "duration" ? undefined : series.unit);
    if (!Number.isNaN(time)) return time;
    if (findings.questions.length === 0)
      askForUnit(findings, about("unit-needed", { text: value.text }, [value]));
    return null;
  });
}

/** An export writes 4 January 2027 as 20270104, and no date as 00000000. */
function withDigitsAsDates(values: Value[]): Value[] {
  const isDate = ({ kind, text }: Value): boolean =>
    kind === "number" && /^(19|20|99)\d{6,12}$/.test(text) && parseDate(text) !== null;
  const numbers = values.filter(({ kind, amount }) => kind === "number" && amount !== 0);
  // One that is no date may be mistyped, but most must be.
  if (!most(numbers, isDate)) return values;
  return values.map((value) =>
    value.kind === "number"
      ? { ...value, kind: isDate(value) ? "date" : value.amount === 0 ? "empty" : "text", amount: NaN }
      : value,
  );
}

/** "2 pm" or "14:00 Uhr", which can only be a time of day. */
function typedClock({ kind, text }: Value): number | null {
  return kind === "text" && /m\.?$|uhr$/i.test(text) ? parseClock(text) : null;
}

/** A function sees a date as a plain number, as does a cell that has lost its format. */
function holdsSerials({ values, unit: stated }: Series, { scale, work, datesFrom }: Clock): boolean {
  const numbers = values.filter(({ kind, amount }) => kind === "number" && amount !== 0);
  if (numbers.length === 0 || stated || numbers.some(({ unit }) => unit)) return false;
  const large = numbers.filter(({ amount }) => amount >= SERIALS.from && amount <= SERIALS.to);
  // A table's dates lie within a year or two of each other, and far past the end of its work.
  const close =
    large.length > 0 && large.every(({ amount }) => Math.abs(amount - large[0].amount) < DAYS_APART);
  const farOff = close && (large.length > 2 || SERIALS.from > 2 * work || scale.durations);
  const { calendar } = scale;
  const nearStart =
    calendar &&
    large.length > 0 &&
    large.every(
      ({ amount }) =>
        Math.abs(fromSerial(amount, datesFrom) - calendar.start) < (EPOCH_GAP + DAYS_APART / 2) * DAY,
    );
  return Boolean(
    (farOff && (large.length === numbers.length || nearStart)) ||
    (nearStart && large.length === numbers.length),
  );
}

/** With a start date, 14:00 is two in the afternoon; 30:00, or a header with a unit, is elapsed time. */
function holdsClockTimes({ values, unit: stated }: Series, { unit }: Scale): boolean {
  const times = values.filter(
    (value) =>
      isTime(value) &&
      value.amount !== 0 &&
      value.amount < (value.kind === "number" ? SERIALS.from : Infinity),
  );
  if (stated) return false;
  return times.every(({ kind, amount, format }) =>
    kind === "duration"
      ? amount <= DAY && !format?.includes("[h")
      : amount < 1 && (unit === "minutes" || unit === "seconds"),
  );
}

function timeOfDay(value: Value, { calendar }: Scale): TypedDate {
  const time = typedClock(value) ?? Math.round(value.amount * (value.kind === "duration" ? 1 : DAY));
  const { start, shifts } = calendar!;
  // The small hours of a night shift are on the next date.
  const night = shifts.some(({ to }) => time + DAY <= to) && time < start % DAY;
  return { day: Math.floor(start / DAY) + (night ? 1 : 0), time };
}

/** Dates four years before the start come from a workbook that counts from 1904. */
function epochOf(serials: Value[], { scale, datesFrom }: Clock, findings: Findings): DateSystem {
  const { calendar } = scale;
  if (datesFrom || !calendar || serials.length === 0) return datesFrom ?? USUAL_EPOCH;
  if (serials.every(({ amount }) => Math.abs(fromSerial(amount, MAC_EPOCH) - calendar.start) < YEAR)) {
    const years = ([MAC_EPOCH, USUAL_EPOCH] as const).map((year) =>
      answer("from-year", { year }, { datesFrom: year }),
    );
    offer(findings, about("which-epoch", {}, [serials[0]]), "datesFrom", years);
  }
  return USUAL_EPOCH;
}

/** For a cell that can only be a date. Null if it holds none, and undefined where `findings` says what is wrong. */
export function readDate(
  written: Value,
  dates: DateContext,
  findings: Findings,
): TypedDate | null | undefined {
  const [value] = withDigitsAsDates([written]);
  const isDate =
    value.kind === "date" || (value.kind === "number" && !value.unit && value.amount >= SERIALS.from);
  return isDate ? dateIn(value, dates, findings) : null;
}

function dateIn(
  value: Value,
  { datesFrom, dateOrder }: DateContext,
  findings: Findings,
): TypedDate | undefined {
  if (!Number.isNaN(value.amount)) {
    if (value.amount < SERIALS.from / 2 || value.amount >= END_OF_SERIALS) {
      tell(findings, "not-a-date", { amount: value.amount }, [value]);
      return undefined;
    }
    const moment = fromSerial(value.amount, datesFrom);
    const day = Math.floor(moment / DAY);
    return moment > day * DAY ? { day, time: moment - day * DAY } : { day };
  }
  const date = parseDate(value.text, findings.options.dateOrder) ?? parseDate(value.text);
  const settled = date === "ambiguous" ? parseDate(value.text, dateOrder) : date;
  if (settled !== "ambiguous") return settled ?? undefined;
  if (!findings.questions.some(({ option }) => option === "dateOrder")) {
    const parts = (["day", "month"] as const).map((part) =>
      answer("comes-first", { part }, { dateOrder: `${part} first` }),
    );
    offer(findings, about("which-date-order", { text: value.text }, [value]), "dateOrder", parts);
  }
  return undefined;
}

/** The order that some of a table's typed dates prove, as 25/01/2027 does. */
export function provenDateOrder(values: Value[]): DateOrder {
  const typed = values.filter(({ kind, amount }) => kind === "date" && Number.isNaN(amount));
  const orders = new Set([...new Set(typed.map(({ text }) => text))].map(dateOrderOf));
  orders.delete(undefined);
  return orders.size === 1 ? [...orders][0]! : "auto";
}
