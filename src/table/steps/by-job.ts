// The usual shape: a row a job and a column a machine.
import { sortedBy } from "../../shop/numbers";
import { isGiven } from "../cells/values";
import { isShown, type Strip } from "../cells/view";
import { tellDoubts } from "../columns/doubts";
import { type Field, fieldsOf, takeRows, withRoleOf } from "../columns/fields";
import { isForeign } from "../columns/likeness";
import { jobNames } from "../columns/names";
import { castJobColumns } from "../columns/roles";
import { machineFinder, splitRoute } from "../columns/routes";
import { copyOf, type Findings, tell } from "../findings";
import { checkForResult } from "../locate/own-sheets";
import { mainRows } from "../rows/job-groups";
import { sortRows } from "../rows/job-rows";
import type { DraftJob, Headed, Interpretation, Task } from "./draft";
import { type MachineColumn, machinesOf } from "./machines";

export function readByJob(table: Headed): Interpretation {
  const { view, header } = table;
  const findings = copyOf(table.findings);
  const fields = fieldsOf(view, header.labels, findings);
  const { jobs: rows, freeFrom, counts } = sortRows(header, fields, findings);
  const { jobs: strips, setups } = mainRows(rows, findings);
  takeRows(fields, strips);
  castJobColumns(fields, table);
  tellDoubts(fields, findings);

  const shownSetups = setups?.filter((_, job) => isShown(strips[job]));
  const machines = machinesOf(fields, { freeFrom, counts, setups: shownSetups }, findings);
  const titles = machines.map(({ field }) => field.title);
  if (isForeign(fields)) tell(findings, "unknown-headers", { titles });
  checkForResult(
    view,
    machines.map(({ field }) => field.values),
    findings,
  );

  const [routes] = withRoleOf(fields, "routeColumn");
  if (routes) tell(findings, "routes-from", { title: routes.title });
  const follow = routes && routeFollower(routes, machines, findings);
  const listed = sortedBy([...machines.keys()], (machine) => machines[machine].step);
  const jobs = jobsOf(fields, strips, findings).map((job, row) => {
    const tasks = listed.map((machine) => ({
      step: machines[machine].step,
      machine,
      parts: machines[machine].parts,
      row,
    }));
    return { ...job, route: follow ? follow(tasks, row) : tasks };
  });
  const times = machines.flatMap(({ parts }) => parts);
  return { fields, findings, draft: { jobs, machines, times, captions: header.captions, wide: true } };
}

/** The jobs of a table that has a row for each. */
export function jobsOf(fields: Field[], strips: Strip[], findings: Findings): Omit<DraftJob, "route">[] {
  const [names] = withRoleOf(fields, "names");
  if (names?.reason === "holds-ids") tell(findings, "numbers-as-names", { title: names.title });
  // A hidden job keeps its number, so that the others keep theirs.
  const numbers = strips
    .filter(({ selected }) => selected)
    .flatMap((row, i) => (isShown(row) ? [i + 1] : []));
  const texts = numbers.map((_, row) => names?.values[row].text);
  return jobNames(texts, findings, numbers).map((name, row) => ({
    name,
    cell: names?.values[row],
    rows: [row],
  }));
}

/** Puts a job's tasks in the order of its route. One with no route takes the machines as listed. */
function routeFollower(
  routes: Field,
  machines: MachineColumn[],
  findings: Findings,
): (tasks: Task[], row: number) => Task[] {
  const find = machineFinder(machines.map(({ field }) => field));
  const stepOf = new Map(machines.map(({ field, step }) => [field, step]));
  return (tasks, row) => {
    const cell = routes.values[row];
    if (!isGiven(cell)) return tasks;
    const steps: number[] = [];
    for (const name of splitRoute(cell.text, find)) {
      const step = stepOf.get(find(name)!);
      if (step === undefined || steps.includes(step)) {
        tell(findings, step === undefined ? "unknown-on-route" : "twice-on-route", { name }, [cell]);
        return tasks;
      }
      steps.push(step);
    }
    for (const { step, machine, parts } of tasks) {
      const time = parts[0].values[row];
      if (!steps.includes(step) && isGiven(time) && time.amount !== 0)
        tell(findings, "not-on-the-route", { machine: machines[machine].name }, [cell, time]);
    }
    return steps.flatMap((step) => tasks.filter((task) => task.step === step));
  };
}
