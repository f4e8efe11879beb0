// Refuses times that are too long to be added exactly or to be given dates, and finds the cell to blame.
import { END_OF_SERIALS, fromSerial, secondsPerUnit } from "../../../shop/calendar";
import { workingTime } from "../../../shop/calendar-clock";
import { horizon, longestExactHorizon } from "../../../shop/horizon";
import type { Shop } from "../../../shop/problem";
import { isTime, type Value } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import type { Scale } from "./amounts";
import type { MachineRow } from "./machines/lists";
import type { Ticked } from "./ticks";

/** The cells whose numbers went into the shop. */
export interface Suspects {
  columns: Value[][];
  rows: MachineRow[];
}

/** A due date of 31 December 9999 can last into the next morning, by a night shift. */
const DAYS_OF_GRACE = 2;

export function refuseInexact(shop: Shop, suspects: Suspects, findings: Findings): void {
  const { cells, ...largest } = largestOf(suspects);
  tell(findings, "time-too-large", { ...largest, most: longestExactHorizon(shop) }, cells);
}

/** Whether every time of every plan has a date that a sheet can hold. If not, `findings` says so. */
export function fitsTheCalendar(
  { shop, ticksPerUnit }: Ticked,
  { calendar, unit }: Scale,
  suspects: Suspects,
  findings: Findings,
): boolean {
  if (!calendar || !unit) return true;
  const ticksAt = (serial: number): number =>
    (workingTime(calendar, fromSerial(serial)) / secondsPerUnit(unit, calendar)) * ticksPerUnit;
  const [firstDue, lastDue] = [ticksAt(0), ticksAt(END_OF_SERIALS + DAYS_OF_GRACE)];
  const duesFit = (shop.due ?? []).every((due) => due === null || (due >= firstDue && due <= lastDue));
  if (duesFit && horizon(shop) < ticksAt(END_OF_SERIALS)) return true;
  const { cells, ...largest } = largestOf(suspects);
  tell(findings, "past-the-last-date", largest, cells);
  return false;
}

function largestOf({ columns, rows }: Suspects): { text: string; cells: Value[]; setting?: string } {
  const size = (value: Value): number =>
    isTime(value)
      ? Math.abs(value.amount)
      : value.kind === "date" && /999\d/.test(value.text)
        ? END_OF_SERIALS
        : 0;
  const cell = [...columns.flat(), ...rows.flatMap(({ cells }) => Object.values(cells))].reduce((a, b) =>
    size(b) > size(a) ? b : a,
  );
  const inPane = rows.find(({ list, cells }) => !list && Object.values(cells).includes(cell));
  return { text: cell.text, ...(inPane ? { cells: [], setting: inPane.name.text } : { cells: [cell] }) };
}
