// A list of when machines open and close: by date, by weekday or by shift. It is put as the other lists say it, as a
// week of shifts with the overtime and downtime by which single dates differ from it.
import { secondsPerUnit } from "../../../../shop/calendar";
import {
  formatMoment,
  formatShifts,
  parseClock,
  parseWorkingDays,
  type TypedDate,
} from "../../../../shop/calendar-text";
import { DAY, onDate, weekday, WEEKDAYS } from "../../../../shop/calendar-week";
import { largest, smallest } from "../../../../shop/numbers";
import type { Shift } from "../../../../shop/problem";
import { type Span, united, without } from "../../../../shop/spans";
import { groupBy, span } from "../../../cells/patterns";
import { partOf } from "../../../cells/read-cell";
import { isGiven, isWord, type Value } from "../../../cells/values";
import { type Findings, tell } from "../../../findings";
import type { ListRole } from "../../../mapping/format";
import { readLabel } from "../../../words/labels";
import { ALL_MACHINES, type Period } from "../../../words/machine-lists";
import { type DateContext, readDate } from "../dates";
import { listedAs, type MachineList, type MachineRow } from "./lists";

interface Opening {
  /** Its date, or else its weekdays. With neither, it holds for every working day. */
  date?: number;
  days?: boolean[];
  /** From midnight. Empty on a day off. */
  hours: Span[];
}

/** `all` are the machines that a row with no name is for. */
export function rowsOfOpenings(
  list: MachineList,
  all: string[],
  dates: DateContext,
  findings: Findings,
): MachineRow[] {
  const { opens, closes, day } = list.columns;
  if (!opens || !closes) {
    tell(findings, "half-the-hours", {}, [(opens ?? closes)!.header]);
    return [];
  }
  const byMachine = new Map<string, { name: Value; openings: Opening[] }>();
  const [froms, tos] = [opens, closes].map(asTimesOfDay);
  froms.forEach((from, row) => {
    const opening = readOpening(day?.values[row], from, tos[row], dates, findings);
    const named = listedAs(list, row);
    const names = named && !ALL_MACHINES.test(named.text) ? [named] : all.map((name) => partOf(from, name));
    for (const name of opening ? names : []) {
      if (!byMachine.has(name.text)) byMachine.set(name.text, { name, openings: [] });
      byMachine.get(name.text)!.openings.push(opening!);
    }
  });
  const listed = [...byMachine.values()].flatMap(({ openings }) =>
    openings.flatMap(({ date }) => date ?? []),
  );
  const period = { first: smallest(listed), last: largest(listed) };
  if (listed.length > 0)
    tell(findings, "last-week-repeats", {
      address: list.address,
      last: formatMoment(period.last * DAY).split(" ")[0],
    });

  return [...byMachine.values()].flatMap(({ name, openings }) => {
    const row = (cells: Partial<Record<ListRole, string>>): MachineRow => ({
      list,
      name,
      cells: Object.fromEntries(Object.entries(cells).map(([role, text]) => [role, partOf(name, text)])),
    });
    const { week, extra, down } = weekAndDifferences(openings, period);
    const periods = (spans: Span[], kind: Period): MachineRow[] =>
      spans.map(({ from, to }) =>
        row({ [`${kind}From`]: formatMoment(from), [`${kind}To`]: formatMoment(to) }),
      );
    if (week.length === 0) tell(findings, "never-opens", { name: name.text }, [name]);
    return week.length === 0
      ? []
      : [row({ shifts: formatShifts(week) }), ...periods(extra, "extra"), ...periods(down, "down")];
  });
}

/** Under a header that says minutes, 480 is 08:00. */
function asTimesOfDay({ header, values }: { header: Value; values: Value[] }): Value[] {
  if (readLabel(header.text).unit !== "minutes") return values;
  return values.map((cell) =>
    cell.kind === "number"
      ? { ...cell, kind: "duration", amount: cell.amount * secondsPerUnit("minutes") }
      : cell,
  );
}

/** Rows for weekdays make the week, and rows for dates replace it. With dates alone, the week is the last one listed. */
function weekAndDifferences(
  openings: Opening[],
  { first, last }: { first: number; last: number },
): { week: Shift[]; extra: Span[]; down: Span[] } {
  const [dated, weekly] = [true, false].map((has) =>
    openings.filter(({ date }) => (date !== undefined) === has),
  );
  const hoursOf = (some: Opening[]): Span[] => united(some.flatMap(({ hours }) => hours));
  if (dated.length === 0 && weekly.every(({ days }) => !days))
    return { week: hoursOf(weekly), extra: [], down: [] };

  const byDate = new Map(
    groupBy(dated.map(({ date }) => date)).map((same) => [
      dated[same[0]].date!,
      hoursOf(same.map((i) => dated[i])),
    ]),
  );
  const latest = largest([...byDate.keys()].filter((date) => byDate.get(date)!.length > 0));
  const usual = WEEKDAYS.map((day) =>
    weekly.length > 0
      ? hoursOf(weekly.filter(({ days = USUAL_DAYS }) => days[day]))
      : (byDate.get(WEEKDAYS.map((back) => latest - back).find((date) => weekday(date) === day)!) ?? []),
  );
  const week = groupBy(usual.map((hours) => JSON.stringify(hours))).flatMap((same) =>
    usual[same[0]].map((hours) => ({ ...hours, days: WEEKDAYS.map((day) => same.includes(day)) })),
  );
  const days = weekly.length > 0 ? [...byDate.keys()] : span(Math.max(first, last - LONGEST_LIST), last);
  const [listed, expected] = [
    (date: number) => byDate.get(date) ?? [],
    (date: number) => usual[weekday(date)],
  ].map((hoursOn) => united(days.flatMap((date) => onDate(hoursOn(date), date))));
  return { week, extra: without(listed, expected), down: without(expected, listed) };
}

const USUAL_DAYS = parseWorkingDays("Mon-Fri")!;

/** In days. A slip in a year must not fill centuries. */
const LONGEST_LIST = 3660;

/** Undefined after a fault. */
function readOpening(
  day: Value | undefined,
  from: Value,
  to: Value,
  dates: DateContext,
  findings: Findings,
): Opening | undefined {
  const days = day && isWord(day) ? parseWorkingDays(day.text) : null;
  const date = day && isGiven(day) && !days ? readDate(day, dates, findings) : undefined;
  if (date === null) tell(findings, "not-a-day", { text: day!.text }, [day!]);
  if (day && isGiven(day) && !days && !date) return undefined;
  if (!isGiven(from) && !isGiven(to))
    return day && isGiven(day) ? { date: date?.day, days: days ?? undefined, hours: [] } : undefined;

  const [start, end] = [from, to].map((cell): Partial<TypedDate> | undefined => {
    const time =
      cell.kind === "duration"
        ? cell.amount
        : cell.kind === "number" && cell.amount < 1
          ? cell.amount * DAY
          : parseClock(cell.text);
    const moment = time === null ? readDate(cell, dates, findings) : { time: Math.round(time) };
    if (moment === null) tell(findings, "not-a-clock-time", { text: cell.text }, [cell]);
    return moment ?? undefined;
  });
  if (!start || !end) return undefined;
  const [opens, closes] = [start.time ?? 0, end.time ?? 0];
  return {
    date: date?.day ?? start.day,
    days: days ?? undefined,
    hours: [{ from: opens, to: closes > opens ? closes : closes + DAY }],
  };
}
