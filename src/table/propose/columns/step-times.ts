// Which columns hold a step's time.
import { message } from "../../../messages/catalog";
import { count, distinct } from "../../cells/patterns";
import { isFilled, isTime } from "../../cells/values";
import { isShown } from "../../cells/view";
import { answer, type Findings, offer } from "../../findings";
import { isActual, isSetup, says } from "../../words/labels";
import { REMAINING } from "../../words/marks";
import type { Field } from "./fields";
import { isFinish, meaningOfHeader, rateTest } from "./header-and-cells";

/** When the time is asked for, so many less likely columns are offered too. */
const FURTHER_ANSWERS = 4;

/** Set-up times first. `sameJob` says for each row whether the one before it has the same job. */
export function chooseTimes(open: Field[], all: Field[], sameJob: boolean[], findings: Findings): Field[] {
  const isRate = rateTest(all);
  const numbers = open.filter(
    (field) =>
      field.role === "machine" ||
      (!field.role &&
        isShown(field.strip) &&
        (couldBeTimes(field, all) || (says(field.label, "time") && !field.label.rate) || isRate(field))),
  );
  const byJob = ({ values }: Field): boolean =>
    values.every(({ text }, i) => !sameJob[i] || text === values[i - 1].text);
  // Each test keeps the columns that pass it, unless none does.
  const tests: ((field: Field) => boolean)[] = [
    (field) => !isSetup(field) || (field.chosen && !says(field.label, "setup")),
    (field) => field.chosen,
    (field) => field.values.some(isTime),
    (field) => field.label.meaning !== "total",
    (field) => field.label.meaning === "time" || field.label.unit !== undefined,
    isPlanned,
    (field) => !byJob(field),
  ];
  const runs = tests.reduce((some, test) => (some.some(test) ? some.filter(test) : some), numbers);
  const setups =
    runs.some(isSetup) || runs[0]?.label.meaning === "total"
      ? []
      : numbers.filter((field) => isSetup(field) && isPlanned(field));
  if (runs.length > 1 && !runs[0].chosen) {
    const choose = (some: Field[]): { machines: string[] } => ({
      machines: [...findings.options.machines, ...some.map(({ key }) => key)],
    });
    offer(findings, message("which-time", { titles: runs.map(({ title }) => title) }), "machines", [
      ...runs.map((field) => answer("this-column", { title: field.title }, choose([field]))),
      answer("their-sum", {}, choose(runs)),
      ...numbers
        .filter((field) => !runs.includes(field) && !setups.includes(field) && distinct(field.values) > 1)
        .slice(0, FURTHER_ANSWERS)
        .map((field) => answer("this-column", { title: field.title }, choose([field]))),
      answer("each-is", { kind: "machine" }, { layout: "jobs" }),
    ]);
  }
  return [...setups, ...runs];
}

export function couldBeTimes(field: Field, fields: Field[]): boolean {
  const { values } = field;
  if (field.chosen) return field.role === "machine";
  if (field.role === "condition" || field.role === "quantityDone") return false;
  const meaning = meaningOfHeader(field.label);
  return (
    (!meaning || meaning === "total") &&
    !field.label.otherUnit &&
    !isFinish(field, fields) &&
    count(values, isTime) * 2 >= count(values, isFilled) &&
    values.some(isTime)
  );
}

export function isPlanned(field: Field): boolean {
  return !isActual(field) && !field.label.words.some((word) => REMAINING.test(word));
}
