// Working time as a table that a formula can look a date up in, whatever the shifts, holidays and overtime are.
import { DAY, momentAfter, secondsPerUnit } from "../../shop/calendar";
import type { Calendar, Problem } from "../../shop/problem";

/** A stretch of work without a pause. It lasts until the next one begins. */
export interface Period {
  /** In seconds of work since the start of the plan. */
  from: number;
  /** Added to a working time in it, this gives the moment. The last period has none: the table ends there. */
  offset?: number;
}

const MAX_PERIODS = 2000;

/** Up to twice the plan's length and more, which leaves room for edits. Undefined if too many would not hold the plan. */
export function periodsOf(problem: Problem, makespan: number): Period[] | undefined {
  const calendar = problem.calendar!;
  const planEnds = makespan * secondsPerTick(problem);
  const end = Math.ceil(2 * planEnds) + 3 * DAY;
  const periods: Period[] = [];
  let from = 0;
  for (; from < end && periods.length < MAX_PERIODS; from = nextPause(calendar, from, end)) {
    periods.push({ from, offset: offsetAt(calendar, from) });
  }
  return from >= planEnds ? [...periods, { from }] : undefined;
}

export function secondsPerTick({ unit, calendar, ticksPerUnit }: Problem): number {
  return secondsPerUnit(unit!, calendar) / ticksPerUnit;
}

function offsetAt(calendar: Calendar, seconds: number): number {
  return momentAfter(calendar, seconds, "start") - seconds;
}

/** The offset only grows, so halving finds the second at which it does. */
function nextPause(calendar: Calendar, from: number, end: number): number {
  const offset = offsetAt(calendar, from);
  let [low, high] = [from, end];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (offsetAt(calendar, middle) > offset) high = middle;
    else low = middle;
  }
  return high;
}
