// Working hours that are not what the planner is likely to mean.
import { message, type ValuesOf } from "../../../messages/catalog";
import { secondsPerUnit } from "../../../shop/calendar";
import { formatShifts, formatWorkingDays } from "../../../shop/calendar-text";
import { DAY, daysWithoutShifts, everWorks, shiftsFor } from "../../../shop/calendar-week";
import type { Calendar, Shift, Week } from "../../../shop/problem";
import { lengthOf } from "../../../shop/spans";
import type { Value } from "../../cells/values";
import { answer, type Findings, offer, tell } from "../../findings";

const HALF_A_DAY = DAY / 2;
/** A shift that begins later than this and ends the next day is a late shift, not an afternoon. */
const EARLY_AFTERNOON = 13.5 * 3600;

/** The shop's own hours. `machinesHaveHours` says whether there are others that need a start too. */
export function checkHours(
  calendar: Calendar | undefined,
  machinesHaveHours: boolean,
  findings: Findings,
): void {
  const { shifts = [], workingDays, holidays } = findings.options;
  if (!calendar) {
    if (machinesHaveHours || shifts.length > 0 || workingDays || holidays?.length)
      offer(findings, message("hours-not-used", {}), "start", []);
    return;
  }
  if (!everWorks(calendar)) return tell(findings, "shop-never-works", {});
  warnOfIdleShifts(calendar, [], findings);
  warnOfIdleDays(calendar, undefined, [], findings);
  const slip = slipIn(shifts);
  if (slip)
    offer(findings, message("long-shift", slip.values), "shifts", [
      answer("these-shifts", { shifts: formatShifts(slip.mended) }, { shifts: slip.mended }),
    ]);
}

/** A machine's own shifts, which no option can mend. */
export function checkOwnShifts(week: Week, cells: Value[], findings: Findings): void {
  warnOfIdleShifts(week, cells, findings);
  const slip = slipIn(week.shifts);
  if (slip) tell(findings, "long-shift", slip.values, cells);
}

/** `name` is the machine's, if the working days are its own. */
export function warnOfIdleDays(
  week: Week,
  name: string | undefined,
  cells: Value[],
  findings: Findings,
): void {
  const idle = daysWithoutShifts(week);
  if (idle.includes(true))
    tell(findings, "days-without-shifts", { days: formatWorkingDays(idle), name }, cells);
}

function warnOfIdleShifts({ shifts, workingDays }: Week, cells: Value[], findings: Findings): void {
  const idle = shifts.filter(({ days }) => days?.every((named, day) => !(named && workingDays[day])));
  if (idle.length > 0) tell(findings, "shifts-on-days-off", { shifts: formatShifts(idle) }, cells);
}

/** On the 24-hour clock, 12:30-4 ends at four in the morning. */
function slipIn(shifts: Shift[]): { values: ValuesOf<"long-shift">; mended: Shift[] } | undefined {
  const slip = shifts.find(
    ({ from, to }) => from <= EARLY_AFTERNOON && to > DAY && to - from < DAY && to - HALF_A_DAY > from,
  );
  if (!slip) return undefined;
  const meant = { ...slip, to: slip.to - HALF_A_DAY };
  const thatDay = slip.days ? shiftsFor(shifts, slip.days.indexOf(true)) : shifts.filter(({ days }) => !days);
  const hours = Number((lengthOf(thatDay) / secondsPerUnit("hours")).toFixed(1));
  return {
    values: { shift: formatShifts([slip]), hours, meant: formatShifts([meant]) },
    mended: shifts.map((shift) => (shift === slip ? meant : shift)),
  };
}
