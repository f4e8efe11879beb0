// Where a row that is a job's route has its machines, and where their times.
import { largest, sortedBy } from "../../../shop/numbers";
import { count, isPermutation, span } from "../../cells/patterns";
import { partOf } from "../../cells/read-cell";
import { isGiven, isTime, type Pair, type Value } from "../../cells/values";
import type { RouteLayout } from "../../mapping/format";
import { numberIn } from "../../words/spelling";
import type { Column } from "../columns";
import { machineFinder, splitRoute } from "./route-text";

/** One place along the routes. All lists are by row. */
export interface Slot<Times = Column> {
  machines: Value[];
  times: Times;
  /** Its place in each route, where that is not its place among the slots. */
  steps?: number[];
}

type Cells = Pick<Column, "header" | "cell" | "values">;

/** Undefined where the columns do not pair up so. */
export function slotsOf(form: RouteLayout["form"], naming: Column[], times: Column[]): Slot[] | undefined {
  if (form === "cells") return times.flatMap((column, place) => slotsIn(column, place, times.length === 1));
  if (form === "steps in cells")
    return times.map((column) => ({
      machines: column.values.map((cell) => partOf(column.cell ?? cell, column.header)),
      times: column,
      steps: column.values.map(({ pairs }) => numberIn(pairs?.[0].lead ?? "")),
    }));
  if (form === "text") return naming.length === 1 ? alongText(naming[0], times) : undefined;
  if (naming.length !== times.length) return undefined;
  if (form === "along") return alongMachines(naming, times);
  return inHeaderOrder(naming).map((i) => ({ machines: naming[i].values, times: times[i] }));
}

/** "Machine 2" comes after "Machine 1", wherever it stands. */
function inHeaderOrder(columns: Cells[]): number[] {
  const numbers = columns.map(({ header }) => numberIn(header));
  return sortedBy([...columns.keys()], (i) => (isPermutation(numbers) ? numbers[i] : i));
}

/** The other columns give each machine's place in the route, under its name, or else list the machines. */
export function alongMachines<Times extends Cells>(
  naming: Cells[],
  times: Times[],
): Slot<Times>[] | undefined {
  const find = machineFinder(times);
  const givesPlaces = naming.every(({ header }, i) => find(header) === times[i]);
  const fromZero = naming.some(({ values }) => values[0]?.amount === 0);
  const machineIn = (cell: Value): Times | undefined =>
    (fromZero && times[cell.amount]) || (find(cell.text) ?? times[cell.amount - 1]);
  const steps = new Map(times.map((column) => [column, column.values.map(() => NaN)]));
  for (const [place, { values }] of naming.entries()) {
    for (const [row, cell] of values.entries()) {
      if (!isGiven(cell)) continue;
      const machine = givesPlaces ? isTime(cell) && times[place] : machineIn(cell);
      if (!machine) return undefined;
      steps.get(machine)![row] = givesPlaces ? cell.amount : place;
    }
  }
  return times.map((column) => ({
    machines: column.values.map((cell) => partOf(column.cell ?? cell, column.header)),
    times: column,
    steps: steps.get(column),
  }));
}

/** A slot for each cell's first pair, one for its second, and so on. Alone, a cell lists a route; beside others, choices. */
function slotsIn(column: Column, place: number, alone: boolean): Slot[] {
  const { values } = column;
  const most = largest(values.map(({ pairs }) => pairs?.length ?? 1));
  const isNext = ({ follows }: Pair): boolean => (follows ? follows === "then" : alone);
  return span(0, most - 1).map((i) => ({
    machines: values.map((cell) => partOf(cell, cell.pairs?.[i]?.lead ?? "")),
    times: {
      ...column,
      values: values.map((cell) => (i === 0 ? cell : partOf(cell, cell.pairs?.[i]?.time ?? ""))),
    },
    steps: values.map(({ pairs = [] }) => place + count(pairs.slice(1, i + 1), isNext) / most),
  }));
}

/** A job's first time is for the first machine on its route, and so on. Undefined if it names more than it has times. */
function alongText(route: Column, times: Column[]): Slot[] | undefined {
  const routes = route.values.map(({ text }) => splitRoute(text));
  const timesBefore = (end: number, row: number): number =>
    count(times.slice(0, end), ({ values }) => isGiven(values[row]));
  if (routes.some(({ length }, row) => length > Math.max(1, timesBefore(times.length, row))))
    return undefined;
  return times.map((own, i) => ({
    machines: route.values.map((cell, row) => partOf(cell, routes[row][timesBefore(i, row)] ?? "")),
    times: own,
  }));
}
