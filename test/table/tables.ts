// Writes test tables as text, and boils readings down to what a test compares.
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { isWorkshop } from "../../src/shop/problem";
import { withOvertaking } from "../../src/shop/workshop";
import { readTable } from "../../src/table/read";

/** Rows are parted by line ends or " // ", and cells by commas, or by bars in a row that has one. */
export function gridOf(table, more = {}) {
  const cells =
    typeof table === "string"
      ? table.split(/\n| \/\/ /).map((row) => row.trim().split(row.includes("|") ? "|" : ","))
      : table;
  return { cells, origin: { row: 0, column: 0 }, ...more };
}

/** As a function gets it: numbers as numbers, a full rectangle, and 0 for an empty cell. */
export function asArgument(table) {
  const { cells } = gridOf(table);
  const width = Math.max(...cells.map((row) => row.length));
  const value = (cell = "") => (cell === "" || /^(0|[1-9]\d*)(\.\d+)?$/.test(cell) ? Number(cell) : cell);
  return gridOf(
    cells.map((row) => Array.from({ length: width }, (_, column) => value(row[column]))),
    { zeroMayBeEmpty: true },
  );
}

/** `elsewhere` is what readTable takes, or just the grids with changeovers. */
export function read(table, options = {}, elsewhere = {}) {
  const grid = table.cells ? table : gridOf(table);
  return readTable(
    grid,
    { ...DEFAULT_OPTIONS, ...options },
    Array.isArray(elsewhere) ? { changeovers: elsewhere } : elsewhere,
  );
}

function expectKind(reading, kind) {
  if (reading.kind !== kind) throw new Error(`Expected "${kind}", but got ${JSON.stringify(reading)}`);
  return reading;
}

/** The problem, with its times back in the table's unit, and its notes as one text. */
export function problemOf(table, options = {}, elsewhere = {}) {
  const { problem, notes, layout } = expectKind(read(table, options, elsewhere), "read");
  const inUnits = (ticks) =>
    Array.isArray(ticks) ? ticks.map(inUnits) : ticks && ticks / problem.ticksPerUnit;
  const { times, due, release, freeFrom } = problem;
  return {
    ...problem,
    ticks: times,
    times: inUnits(times),
    due: inUnits(due),
    release: inUnits(release),
    freeFrom: inUnits(freeFrom),
    changeoverTimes: inUnits(problem.changeovers?.times),
    notes: notes.join("\n"),
    layout,
  };
}

/** As in "Saw, Mill | Pump 3 4 | Axle 5 6". */
export function outline({ machines, jobs, times }) {
  return [machines.join(", "), ...jobs.map((job, i) => [job, ...times[i]].join(" "))].join(" | ");
}

export function faultsOf(table, options = {}, elsewhere = {}) {
  return expectKind(read(table, options, elsewhere), "refused").faults;
}

export function badCells(table, options = {}) {
  return faultsOf(table, options).map(({ address }) => address);
}

export function questionOf(table, options = {}) {
  return expectKind(read(table, options), "question").question;
}

/** A line or a workshop, as in "Pump: Saw 3, Mill 4 or Laser 5 | Axle: Mill 6". */
export function routesOf(table, options = {}, elsewhere = {}) {
  const grid = table.cells ? table : gridOf(table);
  const { problem } = expectKind(readTable(grid, { ...DEFAULT_OPTIONS, ...options }, elsewhere), "read");
  const { jobs, machines, routes, ticksPerUnit } = isWorkshop(problem) ? problem : withOvertaking(problem);
  const step = (choices) =>
    choices.map(({ machine, time }) => `${machines[machine]} ${time / ticksPerUnit}`).join(" or ");
  return jobs.map((job, i) => `${job}: ${routes[i].map(step).join(", ")}`).join(" | ");
}
