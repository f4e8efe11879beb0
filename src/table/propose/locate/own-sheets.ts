// Flowshop's own sheets are never a table, though their starts and ends look just like times.
import type { Grid } from "../../../grid/grid";
import { isStamp } from "../../../grid/stamp";
import { message } from "../../../messages/catalog";
import type { Message } from "../../../messages/message";
import { GOALS } from "../../../shop/figures";
import { cellsAcross } from "../../apply/find/lists";
import { span } from "../../cells/patterns";
import type { Box, Sheet } from "../../cells/sheet";
import { isTime, isWord, type Value } from "../../cells/values";
import type { View } from "../../cells/view";
import { type Findings, tell } from "../../findings";

const SIGNS = [...Object.values(GOALS).map(({ figure }) => figure), "Proven optimal", "Best found"];

/** A result has its schedule, and work lists their first list, within this many rows of the top. */
const TOP_ROWS = 40;
const OWN_HEADERS = [
  ["In queues", "Finished"],
  ["No.", "Job", "Takes", "Done"],
];
const COPIED_TIMES = "Your times";
/** A function's result has its figures in so many last rows. */
const FOOT_ROWS = 3;
/** Fewer times rise along every row and column by chance. */
const SURE_RISE = 10;

/** Of a result sheet, only the copy of the times can be solved again. */
export function ownSheetFault({ cells, selected }: Grid): Message | undefined {
  const top = cells.slice(0, TOP_ROWS);
  // A part of a sheet lacks the stamp at its end, but has its headers.
  const headed = top.some((row) =>
    OWN_HEADERS.some((headers) => headers.every((header) => row.includes(header))),
  );
  if (!headed && !cells.some((row) => isStamp(row[0]))) return undefined;
  const copy = top.find((row) => row.includes(COPIED_TIMES))?.indexOf(COPIED_TIMES) ?? -1;
  return copy >= 0 && selected?.every(({ column }) => column >= copy) ? undefined : message("a-result", {});
}

/** A function's result is a fault. Times that merely rise as a result's do get a warning. `columns` are the machines. */
export function checkForResult(view: View, columns: Value[][], findings: Findings): void {
  const [machines, jobs] = [columns, columns[0] ?? []];
  const rises = (amounts: number[]): boolean =>
    amounts.every((amount, i) => i === 0 || amount > amounts[i - 1]);
  const amounts = (values: Value[]): number[] =>
    values.filter((value) => isTime(value) && value.amount > 0).map(({ amount }) => amount);
  const rising =
    columns.every((values) => rises(amounts(values))) &&
    jobs.every((_, job) => rises(amounts(columns.map((values) => values[job]))));
  if (!rising || jobs.length * machines.length < 2) return;

  const texts = [
    ...view.captions,
    ...view.rows.slice(-FOOT_ROWS).flatMap(({ values }) => values.filter(isWord).map(({ text }) => text)),
  ];
  if (texts.some((text) => SIGNS.some((sign) => text.startsWith(sign)))) tell(findings, "a-result", {});
  else if (jobs.length > 2 && machines.length > 1 && jobs.length * machines.length >= SURE_RISE)
    tell(findings, "like-a-result", {});
}

const STEPS_HEADER = ["Job", "Step", "Machine", "Copy", "Start", "End", "Changeover"].join();

/** What a cell function has spilled, which has the table's names and often its header. */
export function isFunctionResult(sheet: Sheet, box: Box): boolean {
  const firstCells = span(box.bottom - FOOT_ROWS + 1, box.bottom + 1).map(
    (row) => sheet.value(row, box.left).text,
  );
  const header = cellsAcross(sheet, box, box.top).map(({ text }) => text);
  return (
    header.join() === STEPS_HEADER || firstCells.some((text) => SIGNS.some((sign) => text.startsWith(sign)))
  );
}
