// The shape of an ERP export: a row a step.
import { sortedBy } from "../../../shop/numbers";
import { isGiven, type Value } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import { plainMachine } from "../../words/spelling";
import { type Column, type Series, withRoleOf, withUnits } from "../columns";
import type { Joined } from "../join";
import { isFreeFrom } from "../rows/step-rows";
import { type DraftJob, type DraftMachine, machineNamed, type Task, type Work } from "./draft";
import { pairsApart, timesByChoice } from "./listed-choices";
import { machinesIn } from "./naming";
import { stepOrder } from "./step-order";

export function draftByStep(joined: Joined, findings: Findings): Work {
  const columns = joined.columns.flatMap((column) =>
    column.mapped.holds === "pairs" ? apart(column) : column,
  );
  const [[machine], [step]] = [withRoleOf(columns, "machineColumn"), withRoleOf(columns, "stepColumn")];
  const timed = withRoleOf(columns, "machine").map((column) => withUnits(column, columns));
  const times = machine ? sortedBy(timed, ({ time }) => Number(time !== "set-up")) : timed;
  // Each step's id has its number too.
  const numbers = step ?? columns.find(({ mapped }) => mapped.holds === "ids");
  tell(findings, "a-row-a-step", {
    job: withRoleOf(columns, "names").map(({ title }) => title),
    machine: machine?.title,
    step: numbers?.title,
    times: times.map(({ title }) => title),
    choices: !numbers && joined.table.mapped.choices,
  });

  const { machines, series, tasksIn } = machine
    ? namedMachines(joined, machine, times, findings)
    : machineColumns(times);
  const ordered = stepOrder(
    { step: numbers, machine, choices: joined.table.mapped.choices },
    times,
    findings,
  );
  const jobs = joined.jobs.map((job): DraftJob => {
    const steps = ordered(job.rows, job.name);
    const route = steps.flatMap((rows, place) => rows.flatMap((row) => tasksIn(row, place)));
    return { ...job, rows: steps.flat(), route };
  });
  return { jobs, machines: times.length > 0 ? machines : [], times: series };
}

/** A column of "M1: 5; M2: 7" is two, of times and of machines. */
function apart(column: Column): Column[] {
  const cells = column.values.map(pairsApart);
  return [
    { ...column, values: cells.map(({ times }) => times) },
    { ...column, role: "machineColumn", values: cells.map(({ machines }) => machines) },
  ];
}

interface Machines {
  machines: DraftMachine[];
  /** All that holds times. */
  series: Series[];
  tasksIn(row: number, step: number): Task[];
}

function namedMachines(
  { columns, listed, table }: Joined,
  named: Column,
  times: Column[],
  findings: Findings,
): Machines {
  for (const cell of named.values)
    if (!isGiven(cell) || cell.kind === "error") tell(findings, "no-name", { kind: "machine" }, [cell]);
  const { machines, byCell } = machinesIn(named.values, findings);
  const byName = new Map(machines.map((machine) => [plainMachine(machine.name), machine]));
  for (const machine of machines) machine.unit = times[0]?.unit;

  const setCount = (machine: DraftMachine, count: Value): void => {
    if (!isGiven(count)) return;
    if (machine.count && machine.count.text !== count.text)
      tell(findings, "counts-differ", { machine: machine.name }, [count, machine.count]);
    else machine.count = count;
  };
  for (const { values } of withRoleOf(columns, "counts"))
    byCell.forEach((own, row) => own.length === 1 && setCount(machines[own[0]], values[row]));
  // Rows about a machine have their figure in the place of the time.
  const time = times.findLast((column) => column.table === table);
  for (const row of time && named.table === table ? (listed.aboutMachines ?? []) : []) {
    const machine = byName.get(plainMachine(row.values[named.index].text));
    if (machine && isFreeFrom(row)) machine.freeFrom ??= row.values[time!.index];
    else if (machine) setCount(machine, row.values[time!.index]);
  }
  const byChoice = timesByChoice(times, byCell);
  return {
    machines,
    series: byChoice.flat(),
    tasksIn: (row, step) =>
      byCell[row].map((machine, i) => ({ step, machine, parts: byChoice[i] ?? byChoice[0], row })),
  };
}

/** Each machine has a column, and each time in a row is a choice. */
function machineColumns(times: Column[]): Machines {
  const parts = times.map((column) => [column]);
  return {
    series: times,
    machines: times.map(({ header, cell, unit }) => ({ ...machineNamed(header, cell), unit })),
    tasksIn: (row, step) => parts.map((own, machine) => ({ step, machine, parts: own, row })),
  };
}
