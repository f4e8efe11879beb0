// What the lines of numbers after "jobs machines" mean in the formats of the published benchmarks.

export interface Size {
  jobs: number;
  machines: number;
}

/** A job's steps, each with its choices. Machines have the file's own numbers, from 0 or from 1. */
export type Route = [machine: number, time: number][][];

export interface Layout {
  /** Ends the sentence "The file was read in …". */
  name: string;
  /** How many lines follow the size. */
  lines(size: Size): number;
  /** What is wrong with a line, as the end of a sentence that names it. */
  fault(row: number[], size: Size, index: number): string | undefined;
  routes(rows: number[][], size: Size): Route[];
}

const inTurn = (times: number[]): Route => times.map((time, machine) => [[machine, time]]);

const BY_MACHINE: Layout = {
  name: "Taillard's format: its size, then a line for each machine",
  lines: ({ machines }) => machines,
  fault: (row, { jobs }) => countFault(row, jobs, "jobs"),
  routes: (rows) => rows[0].map((_, job) => inTurn(rows.map((row) => row[job]))),
};

const BY_JOB: Layout = {
  name: "Taillard's format: its size, then a line for each job",
  lines: ({ jobs }) => jobs,
  fault: (row, { machines }) => countFault(row, machines, "machines"),
  routes: (rows) => rows.map(inTurn),
};

/** Some collections end each job with "-1 -1". */
const withoutEndMark = (row: number[]): number[] =>
  row.at(-1) === -1 && row.at(-2) === -1 ? row.slice(0, -2) : row;

const PAIRS: Layout = {
  name: "the OR-Library's format: its size, then a line for each job, with a machine and a time for each step",
  lines: ({ jobs }) => jobs,
  fault: (row, size) =>
    row.length % 2 === 1
      ? `has ${row.length} numbers, but each step needs two: a machine and a time`
      : machineFault(
          pairsOf(withoutEndMark(row)).map(([machine]) => machine),
          size,
        ),
  routes: (rows) => rows.map((row) => pairsOf(withoutEndMark(row)).map((pair) => [pair])),
};

const CHOICES: Layout = {
  name: "Brandimarte's format: its size, then a line for each job, with the machines and times that each step can choose from",
  lines: ({ jobs }) => jobs,
  fault(row, size) {
    const route = choicesOf(row);
    if (!route)
      return `does not hold the ${row[0]} steps that it announces, each as a count and so many pairs of machine and time`;
    return machineFault(
      route.flat().map(([machine]) => machine),
      size,
    );
  },
  routes: (rows) => rows.map((row) => choicesOf(row)!),
};

/** Taillard's job shops have the times first, and other collections the machines. */
function twoMatrices(machinesFirst: boolean): Layout {
  return {
    name: `Taillard's format for job shops: its size, then ${machinesFirst ? "each job's machines, then each job's times" : "each job's times, then each job's machines"}`,
    lines: ({ jobs }) => 2 * jobs,
    fault(row, size, index) {
      const fault = countFault(row, size.machines, "machines");
      if (fault || index < size.jobs !== machinesFirst) return fault;
      return new Set(row).size < row.length ? "names a machine twice" : machineFault(row, size);
    },
    routes(rows, { jobs }) {
      const [machines, times] = machinesFirst ? [0, jobs] : [jobs, 0];
      return rows
        .slice(times, times + jobs)
        .map((row, job) => row.map((time, step) => [[rows[machines + job][step], time]]));
    },
  };
}

/** Of several that fit, the first is taken. */
export const LAYOUTS = [BY_MACHINE, BY_JOB, CHOICES, PAIRS, twoMatrices(false), twoMatrices(true)];

/** Counts that come out exactly on every line are no accident, unless the lines are too short to show it. */
export function likeliest(fitting: Layout[], rows: number[][], { machines }: Size): Layout | undefined {
  const visitsEachOnce = (row: number[]): boolean =>
    row.length === 2 * machines && new Set(pairsOf(row).map(([machine]) => machine)).size === machines;
  if (fitting.includes(PAIRS) && rows.every(visitsEachOnce)) return PAIRS;
  return fitting.includes(CHOICES) && rows.some(([steps]) => steps > 1) ? CHOICES : fitting[0];
}

function countFault(row: number[], count: number, what: string): string | undefined {
  return row.length === count ? undefined : `has ${row.length} numbers for ${count} ${what}`;
}

function machineFault(numbers: number[], { machines }: Size): string | undefined {
  const unknown = numbers.find((number) => !Number.isInteger(number) || number < 0 || number > machines);
  return unknown === undefined ? undefined : `names machine ${unknown}, but there are ${machines} machines`;
}

function pairsOf(numbers: number[]): [number, number][] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

/** The number of steps; then for each the number of its choices, and so many pairs. */
function choicesOf(row: number[]): Route | undefined {
  const route: Route = [];
  let at = 1;
  for (; Number.isInteger(row[at]) && row[at] > 0; at += 1 + 2 * row[at]) {
    route.push(pairsOf(row.slice(at + 1, at + 1 + 2 * row[at])));
  }
  return at === row.length && route.length === row[0] ? route : undefined;
}
