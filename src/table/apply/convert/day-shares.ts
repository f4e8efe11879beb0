// A function is given no formats, so a cell that shows 1:00 under "Saw (h)" reaches it as 0.041666….
import { formatDuration } from "../../../shop/calendar-text";
import { DAY } from "../../../shop/calendar-week";
import type { Unit } from "../../../shop/problem";
import { typical } from "../../cells/patterns";
import type { Value } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import type { Scale } from "./amounts";

/** Lengths of time that stand together, as in a column, with the unit that their label states. */
export interface Lengths {
  values: Value[];
  unit?: Unit;
}

/** The parts of a day that a cell formatted as a time holds a whole number of. */
const PARTS = { seconds: DAY, minutes: 1440, fiveMinutes: 288 };
/** The parts of a unit that a plain number is usually a whole number of: as typed, as =20/60 and as =45/3600. */
const PLAIN_PARTS = { decimals: 1000, sixtieths: 60, secondsInHours: 3600 };
/** The usual time of a column of h:mm is under so many days. */
const MOST_DAYS = 5;
const NOISE = 1e-6;

/**
 * The numbers are never read otherwise than their labels say, as that would be a guess too. Where all are alike and no
 * clock runs, the results are in the cells' own terms, and right either way.
 */
export function checkForDayShares(groups: Lengths[], scale: Scale, findings: Findings): void {
  const judged = groups.flatMap(({ values, unit = scale.plain }) => {
    const cells = values.filter((value) => value.kind === "number" && !value.unit && value.amount > 0);
    return cells.length > 0 ? [{ cells, unit, likeness: likenessOf(cells, unit) }] : [];
  });
  const doubted = judged.filter(({ unit, likeness }) => unit && unit !== "days" && likeness);
  const worst = doubted.find(({ likeness }) => likeness === "likely") ?? doubted[0];
  if (!worst) return;

  const matters =
    scale.calendar !== undefined ||
    scale.unit !== worst.unit ||
    judged.some(({ cells, unit, likeness }) => unit !== worst.unit || !(likeness || areUnderADay(cells)));
  const cell = worst.cells.find((value) => !isPlain(value)) ?? worst.cells[0];
  const share = { shown: formatDuration(cell.amount * DAY), unit: worst.unit! };
  if (matters && worst.likeness === "likely") tell(findings, "like-shares-of-a-day", share, [cell]);
  else tell(findings, "perhaps-shares-of-a-day", { ...share, matters }, [cell]);
}

/** "possible" is for numbers that are as usual in their unit: 0.25 is a quarter of an hour, and also 6:00. */
function likenessOf(cells: Value[], unit: Unit | null | undefined): "likely" | "possible" | undefined {
  const allIn = (parts: number): boolean => cells.every((cell) => isWholeIn(parts, cell));
  if (!allIn(PARTS.seconds) || typical(cells.map(({ amount }) => amount)) >= MOST_DAYS) return undefined;
  if (cells.every(isPlain))
    return unit === "hours" && allIn(PARTS.fiveMinutes) && areUnderADay(cells) ? "possible" : undefined;
  const areSeconds = cells.every((cell) => isPlain(cell) || isWholeIn(PLAIN_PARTS.secondsInHours, cell));
  if (unit !== "hours" || !areSeconds || allIn(PARTS.fiveMinutes)) return "likely";
  return allIn(PARTS.minutes) ? "possible" : undefined;
}

function areUnderADay(cells: Value[]): boolean {
  return cells.every(({ amount }) => amount < 1);
}

function isPlain(cell: Value): boolean {
  return isWholeIn(PLAIN_PARTS.decimals, cell) || isWholeIn(PLAIN_PARTS.sixtieths, cell);
}

function isWholeIn(parts: number, { amount }: Value): boolean {
  return Math.abs(amount * parts - Math.round(amount * parts)) < NOISE;
}
