// A result's completion times look just like a table of times, and are easily selected by mistake.
import { GOALS } from "../../shop/figures";
import type { Draft } from "../columns/fields";
import type { Findings } from "../findings";
import type { Grid } from "../../grid/grid";
import type { Fault } from "../outcome";
import { isTime, isWord } from "../cells/values";
import type { View } from "../cells/view";

const SIGNS = [...Object.values(GOALS).map(({ figure }) => figure), "Proven optimal", "Best found"];

const RESULT = {
  message:
    "This is a result: it holds the times at which jobs are finished. Select the table of how long each job takes on each machine.",
};

/** A result sheet has its schedule within this many rows of the top, and these headers on it. */
const TOP_ROWS = 40;
const SCHEDULE = "In queues";
const COPIED_TIMES = "Your times";

/** Of a result sheet, only the copy of the times can be solved again. */
export function resultSheetFault({ cells, selected }: Grid): Fault | undefined {
  const header = cells
    .slice(0, TOP_ROWS)
    .findIndex((row) => row.includes(SCHEDULE) && row.includes("Finished"));
  if (header < 0) return undefined;
  const copy = cells[header - 1]?.indexOf(COPIED_TIMES) ?? -1;
  return copy >= 0 && selected?.every(({ column }) => column >= copy) ? undefined : RESULT;
}

/** A fault for a function's result. Times that merely rise as a result's do get a note. */
export function checkForResult(view: View, { jobs, machines }: Draft, findings: Findings): Fault | undefined {
  const columns = machines.map(({ parts }) => parts[0].values);
  const rises = (amounts: number[]): boolean =>
    amounts.every((amount, i) => i === 0 || amount > amounts[i - 1]);
  const amounts = (values: View["rows"][0]["values"]): number[] =>
    values.filter((value) => isTime(value) && value.amount > 0).map(({ amount }) => amount);
  const rising =
    columns.every((values) => rises(amounts(values))) &&
    jobs.every((_, job) => rises(amounts(columns.map((values) => values[job]))));
  if (!rising || jobs.length * machines.length < 2) return undefined;

  const texts = [
    ...view.captions,
    ...view.rows.slice(-3).flatMap(({ values }) => values.filter(isWord).map(({ text }) => text)),
  ];
  if (texts.some((text) => SIGNS.some((sign) => text.startsWith(sign)))) {
    return RESULT;
  }
  if (jobs.length > 2 && machines.length > 1 && jobs.length * machines.length > 9) {
    findings.notes.push(
      "The numbers rise along every row and column, as completion times do. They were read as how long each step takes.",
    );
  }
  return undefined;
}
