// Downtime and overtime as the pane takes and shows them.
import { DAY } from "../../shop/calendar";
import { parseDate } from "../../shop/calendar-text";
import type { TypedPeriod } from "../../shop/machine-settings";
import { faultIn, NO_MOMENT, type TypedMoment } from "./typed-moment";

export type PeriodKind = "downtime" | "overtime";

/** A period while it is typed. Without a start date, each end is only a `time`, counted from 0. */
export type PeriodForm = Record<keyof TypedPeriod, TypedMoment>;

export const NO_PERIOD: PeriodForm = { from: NO_MOMENT, to: NO_MOMENT };

export function isBlank({ from, to }: PeriodForm): boolean {
  return [from, to].every(({ date, time }) => date === "" && time === "");
}

/** The period as it is stored, or what keeps it from being one. */
export function periodOf({ from, to }: PeriodForm, kind: PeriodKind, inDates: boolean): TypedPeriod | string {
  if (!inDates) {
    const period = { from: from.time.trim(), to: to.time.trim() };
    const isTime = (text: string): boolean => /^[.,]?\d/.test(text) && !parseDate(text);
    if (isTime(period.from) && isTime(period.to)) return faultOf(period) ?? period;
    return "Say when it begins and ends, as two numbers.";
  }
  if (faultIn(from) ?? faultIn(to)) return "Correct the marked field first.";
  if (from.date === "") return "Give the date on which it begins.";
  // A breakdown may last for the rest of the day, but overtime lies outside the hours that could stand in for a time.
  if (kind === "overtime" && (from.time === "") !== (to.time === ""))
    return `Give the time at which it ${from.time ? "ends" : "begins"} too, or neither time.`;
  const period = {
    from: `${from.date} ${from.time}`.trim(),
    to: `${to.date || from.date} ${to.time}`.trim(),
  };
  return faultOf(period) ?? period;
}

/** Where a typed end lies, if that can be told without the table. A date alone stands for its whole day. */
export function edgeOf(text: string, edge: keyof TypedPeriod): number {
  const date = parseDate(text);
  if (!date || date === "ambiguous") return Number(text.replace(/,(\d\d?)$/, ".$1"));
  return date.day * DAY + (date.time ?? (edge === "from" ? 0 : DAY));
}

function faultOf({ from, to }: TypedPeriod): string | undefined {
  return edgeOf(to, "to") <= edgeOf(from, "from") ? "It must end after it begins." : undefined;
}

/** As in "Tue, 5 Jan 2027", "Tue, 5 Jan 2027, 12:00 to 16:00" or "120 to 180". */
export function describePeriod({ from, to }: TypedPeriod, locale?: string): string {
  const [first, last] = [parseDate(from), parseDate(to)];
  if (!first || !last || first === "ambiguous" || last === "ambiguous") return `${from} to ${to}`;
  const print = (seconds: number, parts: Intl.DateTimeFormatOptions): string =>
    new Date(1000 * seconds).toLocaleString(locale, { ...parts, timeZone: "UTC" });
  const [begin, end] = [first, last].map(({ day, time }, index) =>
    [
      (index === 0 || day !== first.day) &&
        print(day * DAY, { weekday: "short", day: "numeric", month: "short", year: "numeric" }),
      typeof time === "number" && print(time, { hour: "numeric", minute: "2-digit" }),
    ]
      .filter(Boolean)
      .join(", "),
  );
  if (end) return `${begin} to ${end}`;
  return typeof first.time === "number" ? `${begin} to the end of the day` : begin;
}
