// On the desktop A:D arrives as four million cells (OfficeDev/office-js#4613), which must not be copied one by one.
import type { Arguments } from "./call";

/** Each range without the empty rows and columns at its end, and no goal for an empty cell. */
export function trimmed(given: Arguments): Arguments {
  const entries = Object.entries(given).map(([name, value]) => [
    name,
    Array.isArray(value) ? trimmedRange(value) : value,
  ]);
  // Excel turns a goal into text, and with it the 0 that stands for an empty cell.
  return { ...Object.fromEntries(entries), ...(given.goal === "0" && { goal: null }) };
}

/** One empty row and column stay: a 0 in them may be a job's name, or the place of an option's value. */
function trimmedRange(rows: unknown[][]): unknown[][] {
  const kept = rows.slice(0, rows.findLastIndex((row) => row.some(isFilled)) + 2);
  const width = kept.reduce((most, row) => Math.max(most, row.findLastIndex(isFilled) + 2), 0);
  return kept.map((row) => row.slice(0, width));
}

function isFilled(cell: unknown): boolean {
  return cell !== 0 && cell !== null && cell !== "";
}
