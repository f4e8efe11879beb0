// Clock time and working time. A moment is seconds from the beginning of 1 January 1970 and a day is a day
// number, both with no time zone, so nothing here depends on the computer's zone or on daylight saving.
import { countBelow } from "./numbers";
import type { Options } from "./options";
import type { Calendar, Problem, Unit } from "./problem";

export const DAY = 86_400;

/** Where a pause begins or ends, one working time has two clock times: work ends before it and starts after. */
export type Edge = "start" | "end";

/** Without shifts the shop works round the clock. Shifts without working days mean Monday to Friday. */
export function calendarFrom(options: Partial<Options>): Calendar | undefined {
  if (options.start === undefined) return undefined;
  const shifts = options.shifts?.length ? options.shifts : undefined;
  return {
    start: options.start,
    workingDays: options.workingDays?.includes(true)
      ? options.workingDays
      : [true, true, true, true, true, !shifts, !shifts],
    shifts: shifts ?? [{ from: 0, to: DAY }],
    holidays: options.holidays ?? [],
  };
}

/** Seconds of work between the plan's start and `moment`: negative before the start. */
export function workingTime(calendar: Calendar, moment: number): number {
  const index = indexOf(calendar);
  return workBefore(calendar, index, moment) - index.beforeStart;
}

/** The moment at which `seconds` of work have passed since the plan's start. */
export function momentAfter(calendar: Calendar, seconds: number, edge: Edge): number {
  if (seconds === 0 && edge === "end") return calendar.start;
  const index = indexOf(calendar);
  // Whole days go first, so that a fraction of a second is not lost beside decades of them.
  const [startDays, startRest] = divide(index.beforeStart, index.perDay);
  let [days, rest] = divide(startRest + seconds, index.perDay);
  if (rest === 0 && edge === "end") [days, rest] = [days - 1, index.perDay];

  const midnight = nthWorkingDay(index, startDays + days) * DAY;
  for (const { from, to } of calendar.shifts) {
    if (rest < to - from || (rest === to - from && edge === "end")) return midnight + from + rest;
    rest -= to - from;
  }
  return endOfWorkingDay(calendar, midnight / DAY);
}

/** The moment that a time of the plan stands for. The problem must have a calendar. */
export function clockTime(problem: Problem, ticks: number, edge: Edge): number {
  const { calendar, unit, ticksPerUnit } = problem;
  if (!calendar || !unit) throw new Error("Clock times need a start date and a unit.");
  return momentAfter(calendar, (ticks * secondsPerUnit(unit, calendar)) / ticksPerUnit, edge);
}

export function startOfWorkingDay(calendar: Calendar, day: number): number {
  return day * DAY + calendar.shifts[0].from;
}

/** After a night shift this is the next morning. On a day off, no work lies between it and the last shift. */
export function endOfWorkingDay(calendar: Calendar, day: number): number {
  return day * DAY + calendar.shifts[calendar.shifts.length - 1].to;
}

/** In a shop with a calendar, a day of work is as long as its shifts. */
export function secondsPerUnit(unit: Unit, calendar?: Calendar): number {
  if (unit === "days") return calendar ? indexOf(calendar).perDay : DAY;
  return { seconds: 1, minutes: 60, hours: 3600 }[unit];
}

/** 0 for Monday. */
function weekday(day: number): number {
  return divide(day + THURSDAY, 7)[1];
}

/** The year from which a workbook counts its dates. */
export type DateSystem = 1900 | 1904;

/** Excel's numbers below this, in 1954 and earlier, are counts or durations rather than dates. */
export const EARLIEST_SERIAL = 20_000;
/** Excel's dates end before this, 1 January 10000. */
export const END_OF_SERIALS = 2_958_466;

/** Excel's number for 1 January 1970. The 1900 system is taken from March 1900, after its false leap day. */
const SERIAL_OF_DAY_0 = { 1900: 25_569, 1904: 24_107 };

/** An Excel date as a moment, to the nearest second. */
export function fromSerial(serial: number, datesFrom: DateSystem = 1900): number {
  return Math.round((serial - SERIAL_OF_DAY_0[datesFrom]) * DAY);
}

export function toSerial(moment: number, datesFrom: DateSystem = 1900): number {
  return moment / DAY + SERIAL_OF_DAY_0[datesFrom];
}

/** The weekday of day 0. */
const THURSDAY = 3;

/** What lets a conversion count weeks and look up holidays instead of walking through the days. */
interface Index {
  /** Seconds of work in a working day. */
  perDay: number;
  /** The weekdays that are worked. */
  weekdays: number[];
  /** The holidays that fall on those weekdays, sorted. */
  holidays: number[];
  /** By holiday: the working days before it. */
  daysBeforeHoliday: number[];
  beforeStart: number;
}

const indexes = new WeakMap<Calendar, Index>();

function indexOf(calendar: Calendar): Index {
  let index = indexes.get(calendar);
  if (index) return index;
  const weekdays = calendar.workingDays.flatMap((worked, day) => (worked ? [day] : []));
  const holidays = [...new Set(calendar.holidays)]
    .filter((day) => calendar.workingDays[weekday(day)])
    .sort((a, b) => a - b);
  index = {
    perDay: calendar.shifts.reduce((total, { from, to }) => total + to - from, 0),
    weekdays,
    holidays,
    daysBeforeHoliday: holidays.map((day, earlier) => weekdaysBefore(weekdays, day) - earlier),
    beforeStart: 0,
  };
  index.beforeStart = workBefore(calendar, index, calendar.start);
  indexes.set(calendar, index);
  return index;
}

/** Seconds of work from the Monday before day 0 until `moment`. */
function workBefore(calendar: Calendar, index: Index, moment: number): number {
  // A working day runs from its first shift to the next day's, so that a night shift stays in one piece.
  const day = Math.floor((moment - calendar.shifts[0].from) / DAY);
  const holidays = countBelow(index.holidays, day);
  let work = (weekdaysBefore(index.weekdays, day) - holidays) * index.perDay;
  if (calendar.workingDays[weekday(day)] && index.holidays[holidays] !== day) {
    const time = moment - day * DAY;
    for (const { from, to } of calendar.shifts) work += Math.max(0, Math.min(time, to) - from);
  }
  return work;
}

function weekdaysBefore(weekdays: number[], day: number): number {
  const [weeks, rest] = divide(day + THURSDAY, 7);
  return weeks * weekdays.length + countBelow(weekdays, rest);
}

/** The working day that has `count` working days before it. */
function nthWorkingDay({ weekdays, daysBeforeHoliday }: Index, count: number): number {
  const [weeks, rest] = divide(count + countBelow(daysBeforeHoliday, count + 1), weekdays.length);
  return weeks * 7 + weekdays[rest] - THURSDAY;
}

/** The quotient rounded down, and a remainder that is never negative. */
function divide(value: number, by: number): [number, number] {
  const quotient = Math.floor(value / by);
  return [quotient, value - quotient * by];
}
