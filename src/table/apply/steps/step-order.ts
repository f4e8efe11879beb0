// The order of a job's rows, and which of them are one step: as its choices, or by mistake.
import { message } from "../../../messages/catalog";
import { sortedBy } from "../../../shop/numbers";
import { most } from "../../cells/patterns";
import { addressOf, isTime, isWord } from "../../cells/values";
import { about, answer, type Findings, offer, record, tell } from "../../findings";
import { numberIn, plainMachine } from "../../words/spelling";
import type { Column, Series } from "../columns";

/** Turns a job's rows into its steps, each with the rows of its choices. */
export function stepOrder(
  { step, machine, choices }: { step?: Column; machine?: Column; choices?: boolean },
  times: Series[],
  findings: Findings,
): (rows: number[], job: string) => number[][] {
  const { repeatedRows } = findings.options;
  const numbers = step ? stepNumbers(step, findings) : choices ? machine?.values.map(() => 0) : undefined;
  const machines = machine?.values.map(({ text }) => plainMachine(text));
  const sameTimes = (a: number, b: number): boolean =>
    times.every(({ values }) => values[a].text === values[b].text);
  const counted = message("rows-counted-once", {}, []);
  // Where step numbers stand in for machines, a number that comes again is the same step.
  const stepsAreMachines = machine?.mapped.holds === "steps";
  let asked = false;
  let doubted = false;

  /** A row that is the same step on the same machine as an earlier one. True if it is done again. */
  function isDoneAgain(row: number, earlier: number, job: string): boolean {
    const cells = [machine!.values[row], machine!.values[earlier]];
    if (repeatedRows === "add") return true;
    if (!sameTimes(row, earlier)) tell(findings, "two-times-for-a-step", {}, cells);
    else if (repeatedRows === "once") {
      // The note holds the list, which grows with the later jobs.
      if (counted.cells.push({ address: addressOf(cells[0]) }) === 1) record(findings, counted);
    } else if (!asked) {
      asked = true;
      offer(findings, about("repeated-rows", { job }, cells.reverse()), "repeatedRows", [
        answer("count-once", {}, { repeatedRows: "once" }),
        answer("add-up", {}, { repeatedRows: "add" }),
      ]);
    }
    return false;
  }

  return (listed, job) => {
    const rows = numbers ? sortedBy(listed, (row) => numbers[row]) : listed;
    const steps: number[][] = [];
    let same: number[] = [];
    for (const row of rows) {
      const before = same.at(-1);
      // With no step numbers, only a row that is like the one before it can be a repeat.
      const goesOn =
        before !== undefined &&
        (numbers
          ? numbers[row] === numbers[before]
          : machines![row] === machines![before] && (stepsAreMachines || sameTimes(row, before)));
      if (!goesOn) same = [];
      const earlier = machines && same.find((other) => machines[other] === machines[row]);
      if (same.length === 0 || (earlier !== undefined && isDoneAgain(row, earlier, job))) steps.push([row]);
      else if (earlier === undefined) {
        steps.at(-1)!.push(row);
        if (!step) {
          same.push(row);
          continue;
        }
        // 20A may be another way to do step 20, or a step that was put in after it.
        const cells = [step.values[same[0]], step.values[row]];
        const [first, second] = cells.map(({ text }) => text.replace(/^0+/, ""));
        if (first !== second && !doubted) tell(findings, "same-step-number", { first, second }, cells);
        doubted ||= first !== second;
      }
      same.push(row);
    }
    return steps;
  };
}

/** By row. Steps that have names and no numbers count in the order in which they are listed. */
function stepNumbers(step: Series, findings: Findings): number[] {
  const { values } = step;
  const numbers = values.map((value) =>
    isTime(value) ? value.amount : isWord(value) ? numberIn(value.text) : NaN,
  );
  if (step.chosen && most(numbers, Number.isNaN)) {
    let place = 0;
    return values.map(({ text }, row) => (text === values[row - 1]?.text ? place : ++place));
  }
  values.forEach((cell, row) => Number.isNaN(numbers[row]) && tell(findings, "not-a-step", {}, [cell]));
  return numbers;
}
