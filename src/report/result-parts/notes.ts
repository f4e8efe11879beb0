import { describeCalendar } from "../../shop/calendar-text";
import { HEADING } from "../look";
import { lines } from "../page";
import { otherNotes } from "../report";
import { box, paint, put } from "../sheet";
import type { Draft } from "./draft";

/** The notes from reading the table, and then those on this kind of sheet. Returns the row after them. */
export function addNotes({ sheet, rows, report, problem, live, textWidth }: Draft, own: string[]): number {
  const notes = [
    ...report.warnings,
    ...otherNotes(report),
    ...(problem.calendar ? [`Working time: ${describeCalendar(problem.calendar)}.`] : []),
    ...own,
    '"In queues" is the time that a job stands ready while no machine works on it.',
    live
      ? "Starts, ends and totals are ordinary formulas over the yellow cells. Your own table is not linked to this sheet."
      : "Starts, ends, totals and the chart are fixed values, and do not recalculate.",
  ].flatMap((note) => lines(note, textWidth + 100));
  put(sheet, rows.notes + 1, 0, ["Notes"]);
  paint(sheet, box(rows.notes + 1, 0), HEADING);
  notes.forEach((line, index) => put(sheet, rows.notes + 2 + index, 0, [line]));
  return rows.notes + 2 + notes.length;
}
