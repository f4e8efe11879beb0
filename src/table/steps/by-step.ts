// The layout of an ERP export: a row an operation.
import { fold } from "../../shop/fold";
import { MAX_MACHINES } from "../../shop/problem";
import { type Draft, type Field, ignoredRows, type Series, takeRows } from "../columns/fields";
import { askFor, blame, capital, type Findings, list, noteLeftOut, quote } from "../findings";
import { type Header, isFreeFrom, repeatsHeader } from "../header/find-header";
import { namesRow } from "../cells/keys";
import { readLabel, says } from "../words/labels";
import { tooLarge } from "../locate/limits";
import {
  filledDown,
  findOperationColumns,
  joined,
  type OperationColumns,
  withGroupNames,
} from "../columns/step-columns";
import { chooseTimes } from "../columns/step-times";
import { commonRoute, type Route } from "../convert/line-order";
import { titleOf } from "../rows/row-sorting";
import { addressOf, isFilled, isGiven, isTime, isWord, type Value } from "../cells/values";
import { isShown, type Strip } from "../cells/view";

/** Only for a table that `isByOperation`. */
export function readOperations(header: Header, fields: Field[], findings: Findings): Draft {
  const columns = findOperationColumns(fields, header.body)!;
  const { job, machine, step, part } = columns;
  const rows = operationRows(header, fields, columns, findings);
  takeRows(fields, rows);
  const names = part ? joined(filledDown(job.all), filledDown(part.all)) : filledDown(job.all);
  const jobCells = names.filter((_, i) => isShown(rows[i]));
  const byJob = groupBy(jobCells.map(({ text }) => text));
  const byMachine = groupBy(machine.values.map(({ text }) => fold(text)));
  const machineNames = byMachine.map(([first]) => machine.values[first].text);
  const draft: Draft = {
    jobs: byJob.map(([first]) => jobCells[first].text),
    jobCells: byJob.map(([first]) => jobCells[first]),
    machines: [],
    others: [],
    captions: header.captions,
  };

  job.role = "names";
  for (const field of [machine, step, part]) if (field) field.role = "ignore";
  if (columns.couldSwap) askWhichAreJobs([job, machine], findings);
  const times = chooseTimes(fields, { jobs: jobCells, machine }, findings);
  noteMisspelling(machineNames, byMachine, findings);
  const stepped = step ? `, in the order of ${step.title}` : ", in the order of the rows";
  findings.notes.push(
    `Each row was read as an operation: the job in ${job.title}${part ? ` and ${part.title}` : ""}, the machine in ${machine.title}${stepped}, and the time in ${
      list(
        times.map(({ title }) => title),
        "plus",
      ) || "no column"
    }.`,
  );
  const fault = tooLarge(byJob.length, byMachine.length);
  if (fault) findings.faults.push(fault);
  for (const cell of jobCells.slice(0, 1))
    if (!isFilled(cell)) blame(findings, cell, "names no job. Enter the job of this operation.");
  for (const cell of machine.values)
    if (!isGiven(cell) || cell.kind === "error")
      blame(findings, cell, "names no machine. Enter the machine of this operation.");
  if (fault || times.length === 0) return draft;

  const machineOf: number[] = [];
  byMachine.forEach((operations, index) => operations.forEach((operation) => (machineOf[operation] = index)));
  const empty: Value = {
    ...jobCells[0],
    kind: "empty",
    text: "",
    amount: NaN,
    unit: undefined,
    withComma: undefined,
    decimal: undefined,
    format: undefined,
  };
  const blank = (field: Field): Series => ({ ...field, values: byJob.map(() => empty) });
  const parts = byMachine.map(() => times.map(blank));
  const routes = byJob.map((operations, index): Route => {
    if (step) sortBySteps(operations, { step, machine }, findings);
    const visits: Route["visits"] = [];
    let stay = 0;
    operations.forEach((operation, i) => {
      const visit = { machine: machineOf[operation], cell: machine.values[operation] };
      const earlier = visits.find((other) => other.machine === visit.machine);
      const goesOn =
        earlier === visits.at(-1) &&
        step !== undefined &&
        step !== machine &&
        step.values[operation].text !== step.values[operations[i - 1]]?.text;
      if (earlier && !goesOn) {
        return blame(
          findings,
          visit.cell,
          `sends ${quote(draft.jobs[index])} to ${quote(visit.cell.text)} again, after ${addressOf(earlier.cell)}. A job can visit a machine only once: join the two rows, or give the second another name.`,
        );
      }
      stay = earlier ? stay + 1 : 0;
      if (!earlier) visits.push(visit);
      times.forEach(
        (field, k) =>
          ((parts[visit.machine][stay * times.length + k] ??= blank(field)).values[index] =
            field.values[operation]),
      );
    });
    return { job: draft.jobs[index], visits };
  });
  const added = machineNames.filter((_, index) => parts[index].length > times.length);
  if (added.length > 0)
    findings.notes.push(
      `Operations that follow each other on one machine were added up: ${list(added.map(quote))}.`,
    );

  const free = header.body.filter((row) => isFreeFrom(row) && isShown(row));
  draft.machines = commonRoute(routes, machineNames, findings).map((index) => ({
    name: machineNames[index],
    cell: machine.values[byMachine[index][0]],
    parts: parts[index],
    freeFrom: free.find(({ values }) => fold(values[machine.index].text) === fold(machineNames[index]))
      ?.values[times.at(-1)!.index],
  }));
  draft.others = fields
    .filter((field) => field.role !== "machine" && field !== machine && field !== step)
    .map((field) => perJob(field, byJob, findings));
  return draft;
}

function operationRows(
  header: Header,
  fields: Field[],
  { job, machine }: OperationColumns,
  findings: Findings,
): Strip[] {
  const ignored = ignoredRows(fields, findings);
  const isOperation = (row: Strip): boolean => {
    const { values } = row;
    if (row.totals || namesRow(ignored, row) || repeatsHeader(row, header)) return false;
    const named = isFilled(values[job.index]);
    if (isFilled(values[machine.index]))
      return named || !says(readLabel(values[machine.index].text), "total");
    // With a job and a time it is an operation that lacks its machine, which is a fault.
    const timed = values.some((value, column) => column !== job.index && isTime(value));
    return (
      named && timed && !values.some((value) => isWord(value) && readLabel(value.text).meaning === "total")
    );
  };
  const body = withGroupNames(header.body).filter((row) => !isFreeFrom(row));
  const rows = new Set(body.filter(isOperation));
  noteLeftOut(
    findings,
    body.filter((row) => row.selected && !rows.has(row)).map(titleOf),
    "not an operation",
  );
  noteLeftOut(
    findings,
    [...rows].filter(({ hidden, selected }) => hidden && selected).map(titleOf),
    "hidden or filtered",
  );
  return [...rows];
}

/** The indexes of equal texts, in the order in which each first comes. */
function groupBy(texts: string[]): number[][] {
  const groups = new Map<string, number[]>();
  texts.forEach((text, index) => groups.get(text)?.push(index) ?? groups.set(text, [index]));
  return [...groups.values()];
}

function sortBySteps(
  operations: number[],
  { step, machine }: { step: Field; machine: Field },
  findings: Findings,
): void {
  const bad = operations.map((operation) => step.values[operation]).filter((value) => !isTime(value));
  for (const value of bad) blame(findings, value, "is not the number of a step. Enter one, such as 10.");
  if (bad.length > 0) return;
  operations.sort((a, b) => step.values[a].amount - step.values[b].amount);
  operations.slice(1).forEach((operation, i) => {
    const [value, before] = [step.values[operation], step.values[operations[i]]];
    if (
      value.amount === before.amount &&
      machine.values[operation].text !== machine.values[operations[i]].text
    ) {
      blame(
        findings,
        value,
        `is the same step as ${addressOf(before)}, on another machine. Give each step one machine.`,
      );
    }
  });
}

/** What a column says about each job. A job is due when its last operation is, and released with its first. */
function perJob(field: Field, byJob: number[][], findings: Findings): Field {
  let differs = false;
  const values = byJob.map((operations) => {
    const given = operations.map((operation) => field.values[operation]).filter(isGiven);
    const other = given.find(({ text }) => text !== given[0].text);
    if (other && (field.role === "due" || field.role === "release")) differs = true;
    else if (
      other &&
      field.role !== "ignore" &&
      field.role !== "names" &&
      (field.role !== "family" || field.chosen)
    ) {
      blame(
        findings,
        other,
        `differs from ${addressOf(given[0])}, though both are for one job. Make them the same.`,
      );
    }
    return given.at(field.role === "due" ? -1 : 0) ?? field.values[operations[0]];
  });
  if (differs)
    findings.notes.push(
      `${capital(field.title)} differs within a job: that of its ${field.role === "due" ? "last" : "first"} operation was used.`,
    );
  return { ...field, values };
}

function askWhichAreJobs(fields: Field[], findings: Findings): void {
  const cause = "Each row is an operation, but no label tells the jobs from the machines.";
  const choices = fields.map(({ key, title, values }): [string, string] => [
    `${capital(title)} (${values[0].text}, …)`,
    key,
  ]);
  askFor(findings, { cause, question: "Which column names the jobs?", option: "names" }, choices);
}

/** A machine's name with a letter too many or too few would silently become a machine of its own. */
function noteMisspelling(names: string[], operations: number[][], findings: Findings): void {
  const shortened = (name: string): string[] => [
    name,
    ...[...name].flatMap((letter, i) => (/\d/.test(letter) ? [] : name.slice(0, i) + name.slice(i + 1))),
  ];
  names.forEach((name, machine) => {
    if (operations[machine].length > 1 || name.length < 3 || names.length > MAX_MACHINES) return;
    const near = new Set(shortened(fold(name)));
    const like = names.find(
      (other, k) => operations[k].length > 1 && shortened(fold(other)).some((short) => near.has(short)),
    );
    if (like)
      findings.notes.push(
        `${quote(name)} is used only once, and was read as another machine than ${quote(like)}.`,
      );
  });
}
