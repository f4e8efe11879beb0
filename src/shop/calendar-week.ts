// The hours that repeat every week, and the time that they give on actual dates.
import type { Calendar, Shift, Week } from "./problem";
import { lengthOf, type Span, within } from "./spans";

export const DAY = 86_400;
export const WEEK = 7 * DAY;
export const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];

/** A shift may begin in the small hours after its own date and last a whole day, so it ends within this many days. */
export const SHIFT_REACH = 3;

/** The weekday of day 0. */
const THURSDAY = 3;

/** 0 for Monday. */
export function weekday(day: number): number {
  return (((day + THURSDAY) % 7) + 7) % 7;
}

/** The shifts that name this weekday, or else those that name none. */
export function shiftsFor(shifts: Shift[], weekday: number): Shift[] {
  const named = shifts.filter(({ days }) => days?.[weekday]);
  return named.length > 0 ? named : shifts.filter(({ days }) => !days);
}

/** In seconds from that weekday's midnight. */
export function hoursOn({ workingDays, shifts }: Week, weekday: number): Span[] {
  return workingDays[weekday] ? shiftsFor(shifts, weekday).map(({ from, to }) => ({ from, to })) : [];
}

/** The working days on which no work is done, because the shifts all name other days. */
export function daysWithoutShifts(week: Week): boolean[] {
  return WEEKDAYS.map((day) => week.workingDays[day] && hoursOn(week, day).length === 0);
}

export function everWorks(week: Week): boolean {
  return WEEKDAYS.some((day) => hoursOn(week, day).length > 0);
}

/** The hours of the kind of day that the week has most of; of two such kinds, the longer. */
export function usualHours(week: Week): Span[] {
  const days = WEEKDAYS.map((day) => hoursOn(week, day)).filter((hours) => hours.length > 0);
  const alike = (hours: Span[]): number => days.filter((other) => lengthOf(other) === lengthOf(hours)).length;
  return [...days].sort((a, b) => alike(b) - alike(a) || lengthOf(b) - lengthOf(a))[0] ?? [];
}

export function onDate(hours: Span[], day: number): Span[] {
  return hours.map(({ from, to }) => ({ from: day * DAY + from, to: day * DAY + to }));
}

/** The shifts of all the calendar's weeks that belong to a date, were it no holiday. */
export function shiftsOfDate(calendar: Calendar, day: number): Span[] {
  return [calendar, ...(calendar.otherWeeks ?? [])].flatMap((week) =>
    onDate(hoursOn(week, weekday(day)), day),
  );
}

/** When someone is on shift between two moments, if these are the holidays. */
export function shiftTime(
  calendar: Calendar,
  limits: Span,
  holidays: ReadonlySet<number> = new Set(),
): Span[] {
  const spans: Span[] = [];
  for (let day = Math.floor(limits.from / DAY) - SHIFT_REACH; day * DAY < limits.to; day++) {
    if (!holidays.has(day)) spans.push(...shiftsOfDate(calendar, day));
  }
  return within(spans, limits);
}

/** When the calendar's clock runs between two moments. */
export function openTime(calendar: Calendar, limits: Span): Span[] {
  return within(
    [...shiftTime(calendar, limits, new Set(calendar.holidays)), ...(calendar.overtime ?? [])],
    limits,
  );
}
