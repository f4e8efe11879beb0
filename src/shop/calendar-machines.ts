// Machines with hours of their own: the one clock that their plan runs on, and each machine's time off on it.
import { momentAfter, workingTime } from "./calendar-clock";
import { DAY, hoursOn, openTime, SHIFT_REACH, WEEK, WEEKDAYS } from "./calendar-week";
import { largest } from "./numbers";
import type { Calendar, TimeOff, Week } from "./problem";
import { lengthOf, type Span, united, within, without } from "./spans";

/** Time off is listed pause by pause until the last holiday, overtime or downtime, so those must end within this. */
export const YEARS_AHEAD = 10;

export function isTooFarAhead({ start }: Calendar, moment: number): boolean {
  return moment > start + YEARS_AHEAD * 366 * DAY;
}

/**
 * The calendar that runs while at least one of the machines' own does. Its main week, which says how long a day of
 * work is, is the shop's if a machine keeps that, and otherwise the one that most machines have.
 */
export function sharedCalendar(shop: Calendar, machines: Calendar[]): Calendar {
  const keys = machines.map(weekKey);
  const rank = (key: string): number =>
    key === weekKey(shop) ? keys.length + 1 : keys.filter((other) => other === key).length;
  const [main, ...otherWeeks] = [...new Set(keys)]
    .sort((a, b) => rank(b) - rank(a))
    .map((key) => machines[keys.indexOf(key)])
    .map(({ workingDays, shifts }) => ({ workingDays, shifts }));
  const overtime = united(machines.flatMap((machine) => machine.overtime ?? []));
  return {
    ...shop,
    ...main,
    ...(otherWeeks.length > 0 && { otherWeeks }),
    ...(overtime.length > 0 && { overtime }),
  };
}

/** Equal for two weeks with the same hours, however they were written. */
function weekKey(week: Week): string {
  return JSON.stringify(WEEKDAYS.map((day) => united(hoursOn(week, day))));
}

/** For a machine that only stands still when it is down. */
export function downtimeOnly(downtime: Span[]): TimeOff | null {
  const pauses = within(downtime, { from: 0, to: Infinity });
  return pauses.length > 0 ? { pauses } : null;
}

/** When a machine with the calendar `own` stands still while `clock` runs. It and `downtime` are in seconds of work. */
export function timeOffOn(clock: Calendar, own: Calendar, downtime: Span[]): TimeOff | null {
  const offShift = (limits: Span): Span[] =>
    without(openTime(clock, limits), openTime(own, limits)).map(({ from, to }) => ({
      from: workingTime(clock, from),
      to: workingTime(clock, to),
    }));
  // From here on, every week is the same.
  const settled = Math.max(
    clock.start,
    largest(clock.holidays.map((day) => (day + SHIFT_REACH) * DAY - clock.start)) + clock.start,
    clock.overtime?.at(-1)?.to ?? clock.start,
  );
  const weekFrom = (from: number): Span => ({ from, to: from + WEEK });
  if (offShift(weekFrom(settled)).length === 0) {
    return downtimeOnly([...offShift({ from: clock.start, to: settled }), ...downtime]);
  }

  const lastDown = momentAfter(clock, Math.ceil(largest(downtime.map(({ to }) => to))), "end");
  const week = weekFrom(Math.max(settled, lastDown));
  return {
    ...downtimeOnly([...offShift({ from: clock.start, to: week.to }), ...downtime])!,
    repeat: { from: workingTime(clock, week.from), every: lengthOf(openTime(clock, week)) },
  };
}

/** With every time converted, as from seconds to units or from units to ticks. */
export function convertTimeOff({ pauses, repeat }: TimeOff, convert: (time: number) => number): TimeOff {
  return {
    pauses: united(pauses.map(({ from, to }) => ({ from: convert(from), to: convert(to) }))),
    ...(repeat && {
      repeat: {
        from: convert(repeat.from),
        every: convert(repeat.from + repeat.every) - convert(repeat.from),
      },
    }),
  };
}
