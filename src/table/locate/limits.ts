import type { Options } from "../../shop/options";
import { MAX_JOBS, MAX_MACHINES } from "../../shop/problem";
import { readLabel, says } from "../words/labels";
import { isByOperation } from "../columns/step-columns";
import { count } from "../cells/patterns";
import type { Fault } from "../outcome";
import { type Box, type Sheet, span } from "../cells/sheet";
import { type View, viewOf } from "../cells/view";

/** Room for headers, totals and columns that are no machines. */
const SPARE_LINES = 100;
const LONGEST = MAX_JOBS + SPARE_LINES;
/** A machine can have columns for its set-up, its run and its operator. */
const WIDEST = 3 * MAX_MACHINES + SPARE_LINES;
/** This many rows show whether each is an operation. */
const SAMPLE = 300;

export function tooLarge(jobs: number, machines: number): Fault | undefined {
  if (jobs > MAX_JOBS) {
    const message = `The table has more than ${MAX_JOBS / 1000},000 jobs, which is the limit. Select fewer jobs.`;
    return { message, tooLarge: true };
  }
  if (machines <= MAX_MACHINES) return undefined;
  const turned = jobs <= MAX_MACHINES ? ' If these are the jobs, set "jobs in" the other way.' : "";
  return {
    message: `The table has more than ${MAX_MACHINES} machines, which is the limit. Select fewer.${turned}`,
    tooLarge: true,
  };
}

/** Refuses a whole grid whose first rows are too long, before any cell is read. */
export function widthFault(sheet: Sheet): Fault | undefined {
  const { around, selected, hiddenColumns = [] } = sheet.grid;
  if (around || selected || sheet.bounds.right < LONGEST) return undefined;
  const columns = span(0, sheet.bounds.right);
  const isLong = (row: number): boolean =>
    count(columns, (column) => sheet.filled(row, column)) - hiddenColumns.length > LONGEST;
  return span(0, 9).some(isLong) ? tooLarge(LONGEST, 0) : undefined;
}

/** Refuses a table that is plainly too large, from its outline and its first rows alone. */
export function sizeFault(sheet: Sheet, box: Box, options: Options): Fault | undefined {
  const { hiddenRows, hiddenColumns = [] } = sheet.grid;
  const hidden = new Set(hiddenRows);
  const columns = span(box.left, box.right);
  const width = columns.length - hiddenColumns.length;
  const isUsed = (row: number): boolean =>
    !hidden.has(row) && columns.some((column) => sheet.filled(row, column));
  const height = count(span(box.top, box.bottom), isUsed);
  const [longer, shorter] = [Math.max(height, width), Math.min(height, width)];
  if (shorter > WIDEST) return tooLarge(Math.min(longer, LONGEST), shorter);
  if (longer <= LONGEST) return undefined;
  if (width > SPARE_LINES || height > MAX_JOBS * MAX_MACHINES + SPARE_LINES) return tooLarge(longer, shorter);

  // An export sorted by machine shows its second machine only after all the jobs.
  const named = span(box.top, box.top + 5).some((row) =>
    columns.some((column) => says(readLabel(sheet.value(row, column).text), "machine")),
  );
  const head = viewOf(sheet, { ...box, bottom: box.top + (named ? LONGEST : SAMPLE) });
  return isByOperation(head, options) ? undefined : tooLarge(longer, shorter);
}

/** For a view with its jobs in rows. */
export function columnsFault({ rows, columns }: View): Fault | undefined {
  return columns.length > WIDEST ? tooLarge(rows.length, columns.length) : undefined;
}
