// Between moments and seconds of work: whole weeks are counted, and holidays and overtime are looked up as exceptions.
import { DAY, SHIFT_REACH, shiftTime, WEEK } from "./calendar-week";
import { countBelow } from "./numbers";
import type { Calendar } from "./problem";
import { type Span, united, without } from "./spans";

/** Where a pause begins or ends, one working time has two clock times: work ends before it and starts after. */
export type Edge = "start" | "end";

/** Seconds of work between the plan's start and `moment`: negative before the start. */
export function workingTime(calendar: Calendar, moment: number): number {
  const { week, exceptions, gained, beforeStart } = indexOf(calendar);
  const time = moment - calendar.start;
  return weeklyWork(week, time) + gainedBefore(exceptions, gained, time) - beforeStart;
}

/** The moment at which `seconds` of work have passed since the plan's start. */
export function momentAfter(calendar: Calendar, seconds: number, edge: Edge): number {
  if (seconds === 0 && edge === "end") return calendar.start;
  const { week, exceptions, gained, workAt, beforeStart } = indexOf(calendar);
  const work = seconds + beforeStart;
  const begun = countReached(workAt, work, edge);
  const last = exceptions.list[begun - 1];
  if (last?.isOpen) {
    const time = last.from + work - workAt[begun - 1];
    if (time < last.to || (time === last.to && edge === "end")) return calendar.start + time;
  }
  return calendar.start + weeklyTime(week, work - gained[begun], edge);
}

/** Times in an index count from the plan's start, so that a fraction of a second is not lost beside decades. */
interface Index {
  week: WeekIndex;
  exceptions: Exceptions;
  /** The work that the first 0, 1, 2 … exceptions add to the weeks' own. */
  gained: number[];
  /** By exception: the work before it, with that of all earlier ones. */
  workAt: number[];
  /** What the exceptions before the start have added. */
  beforeStart: number;
}

/** The shifts of the seven days from the start, were there no holidays. */
interface WeekIndex {
  shifts: Span[];
  begins: number[];
  workAt: number[];
  work: number;
}

/** Sorted and not overlapping: overtime outside the shifts, which is open, and shifts that a holiday takes. */
interface Exceptions {
  list: (Span & { isOpen: boolean })[];
  begins: number[];
}

const indexes = new WeakMap<Calendar, Index>();

function indexOf(calendar: Calendar): Index {
  let index = indexes.get(calendar);
  if (index) return index;
  const [week, exceptions] = [weekOf(calendar), exceptionsOf(calendar)];
  const gained = [0];
  exceptions.list.forEach(({ from, to, isOpen }, i) =>
    gained.push(gained[i] + (isOpen ? to - from : from - to)),
  );
  const workAt = exceptions.begins.map((from, i) => weeklyWork(week, from) + gained[i]);
  index = { week, exceptions, gained, workAt, beforeStart: gainedBefore(exceptions, gained, 0) };
  indexes.set(calendar, index);
  return index;
}

function weekOf(calendar: Calendar): WeekIndex {
  const { start } = calendar;
  const shifts = sinceStart(calendar, shiftTime(calendar, { from: start, to: start + WEEK }));
  const workAt = [0];
  shifts.forEach(({ from, to }, i) => workAt.push(workAt[i] + to - from));
  const work = workAt.pop()!;
  return { shifts, begins: shifts.map(({ from }) => from), workAt, work };
}

function exceptionsOf(calendar: Calendar): Exceptions {
  const holidays = new Set(calendar.holidays);
  const overtime = united(calendar.overtime ?? []);
  const nearHolidays = united(
    calendar.holidays.map((day) => ({ from: day * DAY, to: (day + SHIFT_REACH) * DAY })),
  );
  const lost = nearHolidays.flatMap((days) =>
    without(shiftTime(calendar, days), shiftTime(calendar, days, holidays)),
  );
  const added = overtime.flatMap((extra) => without([extra], shiftTime(calendar, extra)));
  const list = [
    ...sinceStart(calendar, without(lost, overtime)).map((span) => ({ ...span, isOpen: false })),
    ...sinceStart(calendar, added).map((span) => ({ ...span, isOpen: true })),
  ].sort((a, b) => a.from - b.from);
  return { list, begins: list.map(({ from }) => from) };
}

function sinceStart({ start }: Calendar, spans: Span[]): Span[] {
  return spans.map(({ from, to }) => ({ from: from - start, to: to - start }));
}

function gainedBefore({ list, begins }: Exceptions, gained: number[], time: number): number {
  const begun = countBelow(begins, time);
  if (begun === 0) return 0;
  const { to, isOpen } = list[begun - 1];
  return gained[begun] - Math.max(0, to - time) * (isOpen ? 1 : -1);
}

function weeklyWork({ shifts, begins, workAt, work }: WeekIndex, time: number): number {
  const weeks = Math.floor(time / WEEK);
  const rest = time - weeks * WEEK;
  const last = countBelow(begins, rest) - 1;
  return weeks * work + (last < 0 ? 0 : workAt[last] + Math.min(rest, shifts[last].to) - begins[last]);
}

function weeklyTime({ begins, workAt, work }: WeekIndex, seconds: number, edge: Edge): number {
  const weeks = edge === "end" ? Math.ceil(seconds / work) - 1 : Math.floor(seconds / work);
  const rest = seconds - weeks * work;
  const last = Math.max(0, countReached(workAt, rest, edge) - 1);
  return weeks * WEEK + begins[last] + rest - workAt[last];
}

/** How many of the sorted marks lie behind work that starts or ends at `work`. */
function countReached(marks: number[], work: number, edge: Edge): number {
  let count = countBelow(marks, work);
  if (edge === "start") while (marks[count] === work) count++;
  return count;
}
