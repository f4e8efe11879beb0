// The usual shape: a row a job and a column a machine.
import { message } from "../../../messages/catalog";
import { sortedBy } from "../../../shop/numbers";
import { groupBy } from "../../cells/patterns";
import { isGiven, type Value } from "../../cells/values";
import type { Strip } from "../../cells/view";
import { answer, type Findings, offer, tell } from "../../findings";
import { numberIn } from "../../words/spelling";
import { type Column, type Series, sibling, withRoleOf, withUnits } from "../columns";
import type { Joined } from "../join";
import { tellApart } from "../rows/job-names";
import { type DraftMachine, machineNamed, type Task, type Work } from "./draft";
import { machineFinder, splitRoute } from "./route-text";

export function draftByJob(joined: Joined, findings: Findings): Work {
  const machines = machinesOf(joined, findings);
  const [routes] = withRoleOf(joined.columns, "routeColumn");
  if (routes) tell(findings, "routes-from", { title: routes.title });
  const follow = routes && routeFollower(routes, machines, findings);
  const listed = sortedBy([...machines.keys()], (machine) => machines[machine].step);
  const jobs = joined.jobs.map((job) => {
    const [row] = job.rows;
    const tasks = listed.map((machine) => ({
      step: machines[machine].step,
      machine,
      parts: machines[machine].parts,
      row,
    }));
    return { ...job, route: follow ? follow(tasks, row) : tasks };
  });
  return { jobs, machines, times: machines.flatMap(({ parts }) => parts), wide: true };
}

interface MachineColumn extends DraftMachine {
  /** The column of its run times, and with it any of set-up times. */
  column: Column;
  parts: Series[];
  /** Its place in the route. Choices share theirs. */
  step: number;
}

function machinesOf({ columns, listed, rows }: Joined, findings: Findings): MachineColumn[] {
  const timed = withRoleOf(columns, "machine");
  const runs = new Map(timed.map((column) => [column, sibling(column, column.mapped.setupOf, timed)]));
  const mains = inRouteOrder(
    timed.filter((column) => !runs.get(column)),
    findings,
  );
  if (mains.length < timed.length) tell(findings, "setups-added", {});
  const firsts = mains.map((column) => sibling(column, column.mapped.choiceOf, mains) ?? column);
  for (const same of groupBy(firsts).filter(({ length }) => length > 1))
    tell(findings, "choices", { machines: same.map((i) => mains[i].header) });

  const named = mains.map(({ mapped, header, cell }, i) =>
    machineNamed(mapped.machine || header || `Machine ${i + 1}`, cell),
  );
  const names = tellApart(named.map(({ name }) => name));
  const setups = listed.setups && new Map(listed.rows.map((row, i) => [row, listed.setups![i]]));
  return mains.map((column, i) => {
    const parts = [column, ...timed.filter((setup) => runs.get(setup) === column)];
    const cellIn = (row?: Strip): Value | undefined =>
      row && parts.map(({ index }) => row.values[index]).find(isGiven);
    const times: Series[] = parts.map((part) => withUnits(part, columns));
    if (setups)
      times.push({
        ...column,
        time: "set-up",
        values: rows.map((row) => setups.get(row)!.values[column.index]),
      });
    return {
      ...named[i],
      name: names[i],
      count: cellIn(listed.counts) ?? named[i].count,
      freeFrom: cellIn(listed.freeFrom) ?? listed.freeFrom?.values[column.index],
      unit: column.unit,
      column,
      parts: times,
      step: firsts.indexOf(firsts[i]),
    };
  });
}

/** An export may come with its columns in another order, which must not change the route unasked. */
function inRouteOrder(machines: Column[], findings: Findings): Column[] {
  const { machineOrder } = findings.options;
  if (machineOrder === "by number") return byTheirNumbers(machines);
  const listed = sortedBy(machines, ({ index }) => index);
  if (machineOrder === "as listed") return listed;
  if (
    machines.every(({ table }) => table === machines[0].table) &&
    listed.some((column, i) => column !== machines[i])
  )
    offer(
      findings,
      message("machines-moved", { names: machines.map(({ header }) => header) }),
      "machineOrder",
      [answer("as-listed", {}, { machineOrder: "as listed" })],
    );
  return machines;
}

export function byTheirNumbers<Named extends { header: string }>(machines: Named[]): Named[] {
  return sortedBy(machines, ({ header }) => numberIn(header.replace(/\s*[([].*/, "")));
}

/** Puts a job's tasks in the order of its route. One with no route takes the machines as listed. */
function routeFollower(
  routes: Column,
  machines: MachineColumn[],
  findings: Findings,
): (tasks: Task[], row: number) => Task[] {
  const find = machineFinder(machines.map(({ column }) => column));
  const stepOf = new Map(machines.map(({ column, step }) => [column, step]));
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
