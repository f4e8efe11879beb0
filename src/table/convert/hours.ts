// Working hours that are not what the planner is likely to mean.
import { message } from "../../messages/catalog";
import { formatShifts } from "../../shop/calendar-text";
import { DAY } from "../../shop/calendar-week";
import { sum } from "../../shop/numbers";
import type { Calendar } from "../../shop/problem";
import { answer, type Findings, offer } from "../findings";

const HALF_A_DAY = DAY / 2;
/** A shift that begins later than this and ends the next day is a late shift, not an afternoon. */
const EARLY_AFTERNOON = 13.5 * 3600;

export function checkHours(calendar: Calendar | undefined, findings: Findings): void {
  const { shifts = [], workingDays, holidays } = findings.options;
  if (!calendar) {
    if (shifts.length > 0 || workingDays || holidays?.length)
      offer(findings, message("hours-not-used", {}), "start", []);
    return;
  }
  // On the 24-hour clock, 12:30-4 ends at four in the morning.
  const slip = shifts.find(
    ({ from, to }) => from <= EARLY_AFTERNOON && to > DAY && to - from < DAY && to - HALF_A_DAY > from,
  );
  if (!slip) return;
  const meant = { ...slip, to: slip.to - HALF_A_DAY };
  const mended = shifts.map((shift) => (shift === slip ? meant : shift));
  const hours = Math.round(sum(shifts.map(({ from, to }) => to - from)) / 360) / 10;
  offer(
    findings,
    message("long-shift", { shift: formatShifts([slip]), hours, meant: formatShifts([meant]) }),
    "shifts",
    [answer("these-shifts", { shifts: formatShifts(mended) }, { shifts: mended })],
  );
}
