// Each single machine's shifts, working days and overtime, and the plan's calendar that they make together.
import { calendarFrom } from "../../../../shop/calendar";
import { isTooFarAhead, sharedCalendar, YEARS_AHEAD } from "../../../../shop/calendar-machines";
import { describeWeek, parseShifts, parseWorkingDays, type TypedDate } from "../../../../shop/calendar-text";
import {
  DAY,
  everWorks,
  hoursOn,
  onDate,
  usualHours,
  weekday,
  WEEKDAYS,
} from "../../../../shop/calendar-week";
import type { Options } from "../../../../shop/options";
import type { Calendar, Shift, Week } from "../../../../shop/problem";
import { type Span, united } from "../../../../shop/spans";
import { span } from "../../../cells/patterns";
import { type Findings, noFindings, tell } from "../../../findings";
import { ROUND_THE_CLOCK } from "../../../words/marks";
import { type DateContext, readDate, YEAR } from "../dates";
import { checkHours, checkOwnShifts, warnOfIdleDays } from "../hours";
import type { MachineRow } from "./lists";
import { contradicts, tellAbout } from "./rows";

export interface Hours {
  /** The plan's. */
  calendar: Calendar;
  /** own[machine][copy]. Machines with the same hours share one object. */
  own: Calendar[][];
}

/** More kinds of week than this are not spelt out in the notes. */
const MOST_WEEKS = 6;

type OwnWeek = Pick<Options, "shifts" | "workingDays">;

/** Undefined without a start, and where the hours are at fault. */
export function readHours(
  rows: MachineRow[],
  counts: number[],
  dates: DateContext,
  findings: Findings,
): Hours | undefined {
  const { options } = findings;
  const weeks = readWeeks(rows, findings);
  const shop = calendarFrom(options);
  checkHours(
    shop,
    rows.some(({ cells }) => cells.shifts || cells.workingDays || cells.extraFrom),
    findings,
  );
  if (!shop || !everWorks(shop)) return undefined;

  const overtime = new Map(rows.map((row) => [row, readOvertime(row, shop, dates, findings)]));
  const alike = new Map<string, Calendar>();
  const byRows = new Map<string, Calendar>();
  const numbers = new Map(rows.map((row, i) => [row, i]));
  const calendarOf = (machine: number, copy: number): Calendar => {
    // A row for all is overtime of the shop's own people, which a step without a limit does not depend on.
    const about = rows.filter(
      (row) => isAbout(row, machine, copy) && (row.machine !== undefined || counts[machine] < Infinity),
    );
    // Hundreds of like machines can share years of overtime.
    const same = about.map((row) => numbers.get(row)).join();
    if (byRows.has(same)) return byRows.get(same)!;
    const week = weekOf(
      shop,
      options,
      about.map((row) => weeks.get(row)!),
    );
    const extra = united(about.flatMap((row) => overtime.get(row)?.(week) ?? []));
    const calendar = { ...shop, ...week, ...(extra.length > 0 && { overtime: extra }) };
    const key = JSON.stringify(calendar);
    return byRows.set(same, alike.get(key) ?? alike.set(key, calendar).get(key)!).get(same)!;
  };
  const own = counts.map((count, machine) =>
    span(0, count === Infinity ? 0 : count - 1).map((copy) => calendarOf(machine, copy)),
  );
  if (!checkWeeks(rows, own, findings)) return undefined;

  if (counts.includes(Infinity) && rows.some((row) => row.machine === undefined))
    tell(findings, "overtime-not-for-any", {});

  const calendar = sharedCalendar(shop, [...new Set(own.flat())]);
  if (alike.size > 1 && calendar.holidays.some((day) => isTooFarAhead(shop, day * DAY)))
    tell(findings, "holiday-too-far", { years: YEARS_AHEAD });
  return { calendar, own };
}

export function isAbout(row: MachineRow, machine: number, copy: number): boolean {
  return (row.machine ?? machine) === machine && (row.copy ?? copy) === copy;
}

function readWeeks(rows: MachineRow[], findings: Findings): Map<MachineRow, OwnWeek> {
  const said = new Map<string, string>();
  function read<T>(row: MachineRow, column: keyof OwnWeek, parse: (text: string) => T | null): T | undefined {
    const text = row.cells[column]?.text;
    const value = text === undefined ? undefined : parse(text);
    if (value === null) tellAbout(findings, row, column, "not-hours");
    else if (value && contradicts(said, row, column, value)) tellAbout(findings, row, column, "said-twice");
    return value ?? undefined;
  }
  return new Map(
    rows.map((row) => [
      row,
      { shifts: read(row, "shifts", parseHours), workingDays: read(row, "workingDays", parseWorkingDays) },
    ]),
  );
}

/** What a machine leaves unsaid is the shop's. It works on the days that its own shifts name, unless it has working days too. */
function weekOf(shop: Calendar, options: Options, said: OwnWeek[]): Week {
  const [shifts, workingDays] = [
    said.findLast((own) => own.shifts)?.shifts,
    said.findLast((own) => own.workingDays)?.workingDays,
  ];
  if (workingDays || !shifts)
    return { shifts: shifts ?? shop.shifts, workingDays: workingDays ?? shop.workingDays };
  const usual = options.shifts?.length ? shop : calendarFrom({ ...options, shifts })!;
  return {
    shifts,
    workingDays: WEEKDAYS.map((day) => usual.workingDays[day] || shifts.some(({ days }) => days?.[day])),
  };
}

/** Says what each machine's own hours come to. False if one never works. */
function checkWeeks(rows: MachineRow[], own: Calendar[][], findings: Findings): boolean {
  const lastWord = new Map<MachineRow, Calendar>();
  own.forEach((copies, machine) =>
    copies.forEach((calendar, copy) => {
      const row = rows.findLast(
        (row) => isAbout(row, machine, copy) && (row.cells.shifts || row.cells.workingDays),
      );
      if (row) lastWord.set(row, calendar);
    }),
  );
  const namesByWeek = new Map<string, string[]>();
  for (const [row, week] of lastWord) {
    if (!everWorks(week)) {
      tellAbout(findings, row, row.cells.workingDays ? "workingDays" : "shifts", "never-works");
      continue;
    }
    if (row.cells.shifts) checkOwnShifts(week, row.list ? [row.cells.shifts] : [], findings);
    if (row.cells.workingDays)
      warnOfIdleDays(week, row.name.text, row.list ? [row.cells.workingDays] : [], findings);
    const words = describeWeek(week, " ");
    namesByWeek.set(words, [...(namesByWeek.get(words) ?? []), row.name.text]);
  }
  if (namesByWeek.size > MOST_WEEKS)
    tell(findings, "many-own-hours", { names: [...namesByWeek.values()].flat() });
  else for (const [week, names] of namesByWeek) tell(findings, "own-hours", { names, week });
  return [...lastWord.values()].every(everWorks);
}

/** The overtime of a machine with a given week. A date with no time of day stands for its usual shifts. */
function readOvertime(
  row: MachineRow,
  shop: Calendar,
  dates: DateContext,
  findings: Findings,
): ((week: Week) => Span[]) | undefined {
  if (!row.cells.extraFrom && !row.cells.extraTo) return undefined;
  const [first, last] = (["extraFrom", "extraTo"] as const).map((column): TypedDate | undefined => {
    const value = row.cells[column];
    // The pane's values have no cell for a question to name.
    const date = value && readDate(value, dates, row.list ? findings : noFindings(findings.options));
    if (date === null || !value || (!date && !row.list))
      tellAbout(findings, row, column, "not-a-period-date");
    return date ?? undefined;
  });
  if (!first || !last) return undefined;
  const [from, to] = [first, last].map(({ day, time = 0 }) => day * DAY + time);
  if (last.time === undefined ? last.day < first.day : to < from)
    tellAbout(findings, row, "extraTo", "ends-before-start");
  else if (isTooFarAhead(shop, to))
    tellAbout(findings, row, "extraTo", "too-far-ahead", { years: YEARS_AHEAD });
  else {
    // Earlier overtime only says how overdue a job is, and a slip in the year must not fill centuries.
    const since = Math.max(from, shop.start - YEARS_AHEAD * YEAR);
    if (first.time !== undefined && last.time !== undefined) return () => [{ from: since, to }];
    if (first.time === undefined && last.time === undefined) {
      if (!findings.notes.some(({ code }) => code === "overtime-in-days"))
        tellAbout(findings, row, "extraFrom", "overtime-in-days");
      return (week) => span(Math.floor(since / DAY), last.day).flatMap((day) => usualShifts(week, day));
    }
    return withUsualEnd(
      row,
      first.time === undefined ? "extraFrom" : "extraTo",
      { from: since, to },
      findings,
    );
  }
  return undefined;
}

/** Overtime that has a time of day at only one end. The other, its date's midnight so far, moves to that of the usual shifts. */
function withUsualEnd(
  row: MachineRow,
  open: "extraFrom" | "extraTo",
  typed: Span,
  findings: Findings,
): (week: Week) => Span[] {
  const told = new Set<string>();
  return (week) => {
    const shifts = usualShifts(week, Math.floor((open === "extraFrom" ? typed.from : typed.to) / DAY));
    if (shifts.length === 0) return [];
    const { from, to } =
      open === "extraFrom" ? { ...typed, from: shifts[0].from } : { ...typed, to: shifts.at(-1)!.to };
    const code = from < to ? "overtime-usual-end" : "overtime-needs-time";
    if (!told.has(code)) tellAbout(findings, row, open, code);
    told.add(code);
    return from < to ? [{ from, to }] : [];
  };
}

/** On a day off, those of the week's usual day. */
function usualShifts(week: Week, day: number): Span[] {
  const hours = hoursOn(week, weekday(day));
  return onDate(hours.length > 0 ? hours : usualHours(week), day);
}

/** Shifts, or just the days of a machine that runs round the clock, as in "24/7" or "Mon-Fri". */
export function parseHours(text: string): Shift[] | null {
  const days = ROUND_THE_CLOCK.test(text) ? "Mon-Sun" : /^24 ?[/x] ?5$/i.test(text) ? "Mon-Fri" : text;
  return parseShifts(text) ?? (parseWorkingDays(days) && parseShifts(`${days} 00:00-24:00`));
}
