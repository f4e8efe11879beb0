// Clock time and working time. A moment is seconds from the beginning of 1 January 1970 and a day is a day
// number, both with no time zone, so nothing here depends on the computer's zone or on daylight saving.
import { type Edge, momentAfter } from "./calendar-clock";
import { DAY, shiftsFor, shiftsOfDate, usualHours, WEEKDAYS } from "./calendar-week";
import type { Options } from "./options";
import type { Calendar, Problem, Unit } from "./problem";
import { lengthOf, type Span, united, within } from "./spans";

export { type Edge, momentAfter, workingTime } from "./calendar-clock";
export { DAY } from "./calendar-week";

/**
 * Without shifts the shop works round the clock. Without working days it works on the days that its shifts name,
 * and a shift that names none is for Monday to Friday.
 */
export function calendarFrom(options: Partial<Options>): Calendar | undefined {
  if (options.start === undefined) return undefined;
  const shifts = options.shifts?.length ? options.shifts : undefined;
  const isUsual = (day: number): boolean =>
    !shifts || shiftsFor(shifts, day).some(({ days }) => days !== undefined || day < SATURDAY);
  return {
    start: options.start,
    workingDays: options.workingDays?.includes(true) ? options.workingDays : WEEKDAYS.map(isUsual),
    shifts: shifts ?? [{ from: 0, to: DAY }],
    holidays: options.holidays ?? [],
  };
}

const SATURDAY = 5;

/** The moment that a time of the plan stands for. The problem must have a calendar. */
export function clockTime(problem: Problem, ticks: number, edge: Edge): number {
  const { calendar, unit, ticksPerUnit } = problem;
  if (!calendar || !unit) throw new Error("Clock times need a start date and a unit.");
  return momentAfter(calendar, (ticks * secondsPerUnit(unit, calendar)) / ticksPerUnit, edge);
}

export function startOfWorkingDay(calendar: Calendar, day: number): number {
  return workingDay(calendar, day).from;
}

/** After a night shift this is the next morning. On a day off, no work lies between it and the last shift. */
export function endOfWorkingDay(calendar: Calendar, day: number): number {
  return workingDay(calendar, day).to;
}

/** From a date's first shift or overtime to its last. A day off is what the night before has left of it. */
function workingDay(calendar: Calendar, day: number): Span {
  const from = Math.max(day * DAY, ...shiftsOfDate(calendar, day - 1).map(({ to }) => to));
  const date = { from, to: Math.max(from, (day + 1) * DAY) };
  const work = united([...shiftsOfDate(calendar, day), ...within(calendar.overtime ?? [], date)]);
  return work.length > 0 ? { from: work[0].from, to: work[work.length - 1].to } : date;
}

const dayLengths = new WeakMap<Calendar, number>();

/** In a shop with a calendar, a day of work is as long as the shifts of its usual day. */
export function secondsPerUnit(unit: Unit, calendar?: Calendar): number {
  if (unit !== "days") return { seconds: 1, minutes: 60, hours: 3600 }[unit];
  if (!calendar) return DAY;
  if (!dayLengths.has(calendar)) dayLengths.set(calendar, lengthOf(usualHours(calendar)));
  return dayLengths.get(calendar)!;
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
