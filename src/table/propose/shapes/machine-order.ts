// Whether a job takes the machines of its row one after another, as they are listed.
import { message } from "../../../messages/catalog";
import { foldText } from "../../../shop/fold-text";
import { byTheirNumbers } from "../../apply/steps/by-job";
import { choiceEntry } from "../../cells/keys";
import { amountsOf, count } from "../../cells/patterns";
import { isTime } from "../../cells/values";
import { answer, type Findings, offer } from "../../findings";
import { seriesOf } from "../../words/labels";
import type { Field } from "../columns/fields";

/** Equal times are asked about if chance gives them once in so many tables at most. Otherwise they get a warning. */
const NO_CHANCE = 20;

/** "Cutter 1" and "Cutter 2" with the same times are more often one step with a choice than two steps. */
export function askAboutTwins(machines: Field[], findings: Findings): void {
  const stemOf = ({ header }: Field): string => seriesOf(header) ?? foldText(header);
  const sameTimes = (a: Field, b: Field): boolean =>
    count(a.values, isTime) > 1 && a.values.every(({ text }, row) => text === b.values[row].text);
  const runs: Field[][] = [];
  for (const field of machines) {
    const last = runs.at(-1)?.at(-1);
    if (last && field.header && stemOf(last) === stemOf(field) && sameTimes(last, field))
      runs.at(-1)!.push(field);
    else runs.push([field]);
  }
  // In M1, M2, M3 the number is the stage, and equal times are chance.
  const oneSeries = new Set(machines.map(stemOf)).size === 1;
  const { options } = findings;
  for (const twins of runs) {
    if (
      twins.length < 2 ||
      twins.some(({ chosen }) => chosen) ||
      (oneSeries && !twins[0].label.trade) ||
      /^\P{L}*$|^.$/u.test(twins[0].header)
    )
      continue;
    const keys = twins.map(({ key }) => key);
    const byChance = differentTimes(machines) ** count(twins[0].values, isTime) < NO_CHANCE;
    offer(
      findings,
      message(byChance ? "could-be-twins" : "twins", { titles: twins.map(({ title }) => title) }),
      "choices",
      [
        answer("any-one-of-them", {}, { choices: [...options.choices, choiceEntry(keys)] }),
        answer("each-in-turn", {}, { machines: [...options.machines, ...keys] }),
      ],
    );
  }
}

/** How many values a time could have, going by the table's range and its finest step. */
function differentTimes(machines: Field[]): number {
  const times = [...new Set(machines.flatMap(({ values }) => amountsOf(values)))].sort((a, b) => a - b);
  const finest = times.reduce(
    (least, time, i) => Math.min(least, time - (times[i - 1] ?? -Infinity)),
    Infinity,
  );
  return (times.at(-1)! - times[0]) / finest + 1;
}

/** The machines in the order of the route. A program that sorts its columns puts M10 before M2. */
export function inRouteOrder(machines: Field[], findings: Findings): Field[] {
  const { machineOrder } = findings.options;
  const numbered = byTheirNumbers(machines);
  if (machineOrder !== "auto") return machineOrder === "by number" ? numbered : machines;
  const headers = machines.map(({ header }) => header);
  const misplaced = machines.findIndex(
    (field, i) => i > 0 && numbered.indexOf(field) < numbered.indexOf(machines[i - 1]),
  );
  const asText = headers.every(
    (header, i) => i === 0 || (headers[i - 1] < header && seriesOf(header) === seriesOf(headers[0])),
  );
  if (misplaced > 0 && asText && headers.length > 2 && seriesOf(headers[0])) {
    offer(
      findings,
      message("sorted-as-text", { names: headers.slice(misplaced - 1, misplaced + 1) }),
      "machineOrder",
      [
        answer("by-number", {}, { machineOrder: "by number" }),
        answer("as-listed", {}, { machineOrder: "as listed" }),
      ],
    );
  }
  return machines;
}
