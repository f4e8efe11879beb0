// A result's completion times look just like a table of times, and are easily selected by mistake.
import { GOALS } from "../shop/figures";
import type { Draft } from "./fields";
import type { Findings } from "./findings";
import type { Fault } from "./reading";
import { isTime, isWord } from "./values";
import type { View } from "./view";

const SIGNS = [...Object.values(GOALS).map(({ figure }) => figure), "Proven optimal", "Best found"];

/** A fault for one of our own results. Times that merely rise as a result's do get a note. */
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
    return {
      message:
        "This is a result: it holds the times at which jobs are finished. Select the table of how long each job takes on each machine.",
    };
  }
  if (jobs.length > 2 && machines.length > 1 && jobs.length * machines.length > 9) {
    findings.notes.push(
      "The numbers rise along every row and column, as completion times do. They were read as how long each step takes.",
    );
  }
  return undefined;
}
