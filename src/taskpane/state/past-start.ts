// The start is saved with the workbook, and time moves on. Whether a plan from it would lie in the past.
import { workingTime } from "../../shop/calendar";
import type { Calendar } from "../../shop/problem";

/** A start that the planner gave or confirmed, and when they did. */
export interface ChosenStart {
  start: number;
  at: number;
}

/** In seconds of work: time enough to solve, and to look at the plan. */
const GRACE = 15 * 60;
/** After so much more work, the shop is no longer where it was when the planner chose. */
const CHOICE_LASTS = 60 * 60;

/** Only working time counts: a plan from Friday evening is still good on Monday before the first shift. */
export function isPast(calendar: Calendar, now: number, chosen?: ChosenStart): boolean {
  if (now <= calendar.start) return false;
  const passed = workingTime(calendar, now);
  const isChosen =
    chosen?.start === calendar.start &&
    passed - workingTime(calendar, Math.max(chosen.at, chosen.start)) <= CHOICE_LASTS;
  return passed > GRACE && !isChosen;
}
