// Machines with hours of their own: the one clock that their plan runs on, and each machine's time off on it.
import { workingTime } from "./calendar-clock";
import { DAY, hoursOn, openTime, SHIFT_REACH, WEEK, WEEKDAYS } from "./calendar-week";
import { largest } from "./numbers";
import type { Calendar, TimeOff, Week } from "./problem";
import { type Span, united, within, without } from "./spans";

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

/** For each of the machines' own calendars: when it stands still while `clock` runs, in seconds of work. */
export function timeOffShift(clock: Calendar, calendars: Calendar[]): (TimeOff | null)[] {
  const { start, holidays, overtime = [] } = clock;
  // From here on, every week is the same.
  const ends = [...holidays.map((day) => (day + SHIFT_REACH) * DAY), ...overtime.map(({ to }) => to)];
  const settled = start + largest(ends.map((end) => end - start));
  const listed = { from: start, to: settled + WEEK };
  const open = openTime(clock, listed);
  const [from, end] = [settled, listed.to].map((moment) => workingTime(clock, moment));
  return calendars.map((own) => {
    const off = without(open, openTime(own, listed));
    const pauses = united(
      off.map(({ from, to }) => ({ from: workingTime(clock, from), to: workingTime(clock, to) })),
    );
    if (pauses.length === 0) return null;
    return pauses[pauses.length - 1].to > from ? { pauses, repeat: { from, every: end - from } } : { pauses };
  });
}

/** The repeat moves on by whole rounds until the downtime is past, since that happens only once. */
export function withDowntime(off: TimeOff | null, downtime: Span[]): TimeOff | null {
  const down = within(downtime, { from: 0, to: Infinity });
  if (down.length === 0) return off;
  const pauses = [...(off?.pauses ?? []), ...down];
  if (!off?.repeat) return { pauses: united(pauses) };

  const { from, every } = off.repeat;
  const rounds = Math.max(0, Math.ceil((down[down.length - 1].to - from) / every));
  const repeated = within(off.pauses, { from, to: from + every });
  for (let round = 1; round <= rounds; round++) {
    pauses.push(
      ...repeated.map((pause) => ({ from: pause.from + round * every, to: pause.to + round * every })),
    );
  }
  return { pauses: united(pauses), repeat: { from: from + rounds * every, every } };
}

/** With every time converted, as from seconds to units or from units to ticks. */
export function convertTimeOff({ pauses, repeat }: TimeOff, convert: (time: number) => number): TimeOff {
  const converted = pauses.map(({ from, to }) => ({ from: convert(from), to: convert(to) }));
  if (!repeat) return { pauses: united(converted) };
  const [from, end] = [convert(repeat.from), convert(repeat.from + repeat.every)];
  // Rounding must not carry a pause past the end of the repeat.
  return { pauses: within(converted, { from: 0, to: end }), repeat: { from, every: end - from } };
}
