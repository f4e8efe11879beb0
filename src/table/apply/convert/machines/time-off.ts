// When each machine cannot work: off its own shifts, down, or not yet free.
import { message } from "../../../../messages/catalog";
import { secondsPerUnit } from "../../../../shop/calendar";
import { momentAfter } from "../../../../shop/calendar-clock";
import {
  convertTimeOff,
  isTooFarAhead,
  timeOffShift,
  withDowntime,
  YEARS_AHEAD,
} from "../../../../shop/calendar-machines";
import { DAY } from "../../../../shop/calendar-week";
import type { TimeOff, Workshop } from "../../../../shop/problem";
import type { Span } from "../../../../shop/spans";
import { span } from "../../../cells/patterns";
import { type Findings, noFindings, offer } from "../../../findings";
import { readLabel } from "../../../words/labels";
import { type Clock, momentOf, type Point, readPoints, timeAt } from "../dates";
import { type Hours, isAbout } from "./hours";
import type { MachineRow } from "./lists";
import { tellAbout } from "./rows";

/** By machine, in the shop's unit. */
export interface Availability {
  freeFrom: number[];
  /** Absent if every machine works whenever the plan's clock runs. */
  timeOff?: Workshop["timeOff"];
}

const COLUMNS = ["freeFrom", "downFrom", "downTo"] as const;
type Points = Partial<Record<(typeof COLUMNS)[number], Point>>;

export function readAvailability(
  rows: MachineRow[],
  counts: number[],
  hours: Hours | undefined,
  clock: Clock,
  findings: Findings,
): Availability {
  const points = readRows(rows, clock, findings);
  const freeFrom = counts.map(() => 0);
  const downtime = counts.map((count, machine) =>
    span(0, count === Infinity ? 0 : count - 1).map((copy) => {
      if (rows.some((row) => row.machine === machine && row.newCopies?.includes(copy))) return [];
      const own = hours?.own[machine][copy];
      return [...points].flatMap(([row, { freeFrom: free, downFrom = 0, downTo }]): Span[] => {
        if (!isAbout(row, machine, copy)) return [];
        const down =
          downTo === undefined
            ? []
            : [{ from: timeAt(downFrom, "start", clock, own), to: timeAt(downTo, "end", clock, own) }];
        const busy = free === undefined ? 0 : timeAt(free, "start", clock, own);
        // The shop has one "Free from" for all like machines, so that of a single one is time off.
        if (row.copy !== undefined && count > 1) return [...down, { from: 0, to: busy }];
        freeFrom[machine] = Math.max(freeFrom[machine], busy);
        return down;
      });
    }),
  );
  if (findings.faults.length + findings.questions.length > 0) return { freeFrom };
  const timeOff = timeOffOf(downtime, hours, clock);
  return { freeFrom, ...(timeOff.flat().some(Boolean) && { timeOff }) };
}

function timeOffOf(downtime: Span[][][], hours: Hours | undefined, { scale }: Clock): (TimeOff | null)[][] {
  const calendars = [...new Set(hours?.own.flat())];
  if (!hours || calendars.length === 1)
    return downtime.map((copies) => copies.map((down) => withDowntime(null, down)));
  const seconds = secondsPerUnit(scale.unit!, hours.calendar);
  const offShift = timeOffShift(hours.calendar, calendars).map(
    (off) => off && convertTimeOff(off, (time) => time / seconds),
  );
  // Like machines share theirs, which can be years long.
  const known = new Map<string, TimeOff | null>();
  return downtime.map((copies, machine) =>
    copies.map((down, copy) => {
      const calendar = calendars.indexOf(hours.own[machine][copy]);
      const key = JSON.stringify([calendar, down]);
      if (!known.has(key)) known.set(key, withDowntime(offShift[calendar], down));
      return known.get(key)!;
    }),
  );
}

/** The rows that have downtime or a "Free from", and no fault in them. */
function readRows(rows: MachineRow[], clock: Clock, findings: Findings): Map<MachineRow, Points> {
  const points = new Map<MachineRow, Points>();
  for (const list of new Set(rows.map((row) => row.list))) {
    // A column is read whole, since its cells together show whether numbers are dates.
    const groups = list
      ? [rows.filter((row) => row.list === list)]
      : rows.filter((row) => !row.list).map((row) => [row]);
    for (const group of groups) {
      for (const column of COLUMNS) {
        const filled = group.filter(({ cells }) => cells[column]);
        readColumn(filled, column, clock, findings).forEach((point, i) => {
          if (point !== null) points.set(filled[i], { ...points.get(filled[i]), [column]: point });
        });
      }
    }
  }
  for (const row of rows) if (!isSound(row, points.get(row) ?? {}, clock, findings)) points.delete(row);
  return points;
}

function readColumn(
  rows: MachineRow[],
  column: keyof Points,
  clock: Clock,
  findings: Findings,
): (Point | null)[] {
  if (rows.length === 0) return [];
  const header = rows[0].list?.columns[column]?.header.text ?? "";
  const series = {
    title: `"${header}"`,
    key: "",
    header,
    unit: readLabel(header).unit,
    values: rows.map(({ cells }) => cells[column]!),
    chosen: true,
  };
  if (rows[0].list) return readPoints(series, clock, findings);

  // The pane's values have no cell for those messages to name.
  const trial = noFindings(findings.options);
  const [point] = readPoints(series, clock, trial);
  if (trial.questions[0]?.option === "start")
    offer(findings, message("setting-needs-start", { name: rows[0].name.text }), "start", []);
  else if (point === null && trial.faults.length + trial.questions.length > 0)
    tellAbout(findings, rows[0], column, "not-a-period-date");
  return [point];
}

function isSound(
  row: MachineRow,
  { freeFrom, downFrom, downTo }: Points,
  clock: Clock,
  findings: Findings,
): boolean {
  const { calendar, unit } = clock.scale;
  const before = findings.faults.length;
  if (row.cells.downFrom && !row.cells.downTo) tellAbout(findings, row, "downTo", "not-a-period-date");
  if (downFrom !== undefined && downTo !== undefined) {
    // Two dates are compared as they stand, since no working time may lie between them.
    const [from, to] =
      typeof downFrom === "number" || typeof downTo === "number"
        ? [timeAt(downFrom, "start", clock), timeAt(downTo, "end", clock)]
        : [downFrom.day + (downFrom.time ?? 0) / DAY, downTo.day + (downTo.time ?? DAY - 1) / DAY];
    if (to < from) tellAbout(findings, row, "downTo", "ends-before-start");
  }
  for (const [column, point] of [
    ["freeFrom", freeFrom],
    ["downTo", downTo],
  ] as const) {
    if (point === undefined || !calendar || !unit) continue;
    const moment =
      typeof point === "number"
        ? momentAfter(calendar, point * secondsPerUnit(unit, calendar), "end")
        : momentOf(point, "end", calendar);
    if (isTooFarAhead(calendar, moment))
      tellAbout(findings, row, column, "too-far-ahead", { years: YEARS_AHEAD });
  }
  return findings.faults.length === before;
}
