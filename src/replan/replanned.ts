// The problem to solve in the middle of the week: what is left of the table, with the next hours as they were.
import { addsExactly } from "../shop/horizon";
import { pulledForward } from "../shop/priority";
import { isFixed, isWorkshop, type LineProblem, type Order, type Problem } from "../shop/problem";
import { hasBegun, overbooked, progressOf, withProgress, type JobProgress } from "../shop/progress";
import { scaled } from "../shop/scaled";
import { counted } from "../shop/wording";
import { partsOfTick, ticksIn, ticksPassed } from "./as-planned";
import { earlierOf, type Planned } from "./earlier";
import { canBegin, withFrozenSteps, type Freeze } from "./frozen-steps";

export interface Replanning {
  last?: Planned;
  /** By job of the table. Without it, only what the table says. */
  progress?: JobProgress[];
  /** Steps that the last plan starts within so many working hours keep their machines and their order. */
  freezeHours?: number;
}

export type Replanned = { problem: Problem; notes: string[] } | { fault: string };

const NO_FREEZE: Freeze = { until: 0, end: 0 };

export function replanned(
  given: Problem,
  { last, progress: told = progressOf(given), freezeHours = 0 }: Replanning,
): Replanned {
  const { table, progress } = inWholeTicks(given, told);
  const clash = overbooked(table, progress);
  if (clash) {
    const jobs = clash.jobs.map((job) => `"${table.jobs[job]}"`).join(" and ");
    return { fault: `${jobs} cannot be running on "${table.machines[clash.machine]}" at once.` };
  }
  const freezes = last?.problem.unit && freezeHours > 0;
  const freeze = freezes ? freezeOf(last.problem, table, freezeHours) : NO_FREEZE;
  const left = withProgress(table, progress, (line) => (last ? frontOfLine(line, last, freeze) : []));
  if (!left) return { fault: "Every job is finished, so there is nothing to plan." };

  const problem = freezes ? frozen(left, last, freeze) : left;
  const finished = (left.finished ?? []).slice(table.finished?.length);
  const overtakes = isWorkshop(left) && !isWorkshop(table);
  const pulled = overtakes ? pulledForward(left).map((job) => left.jobs[job]) : [];
  const early = left.jobs.filter(
    (name, job) => !left.release?.[job] && table.release?.[table.jobs.indexOf(name)],
  );
  const notes = [
    early.length > 0 && `Begun, so their release was not applied: ${listed(early)}.`,
    finished.length > 0 && `Left out (finished): ${listed(finished)}.`,
    left.running && `Running at the start: ${listed(left.running.map((job) => left.jobs[job]))}.`,
    overtakes && "The running jobs are not in one order, so jobs may overtake.",
    pulled.length > 0 && `Now before all jobs without a Position: ${listed(pulled)}.`,
    !isWorkshop(left) &&
      last &&
      frontOfLine(left, last, NO_FREEZE).length > 0 &&
      "Jobs that have begun keep their places in the line.",
    problem.frozen && `Frozen: the first ${counted(freezeHours, "working hour")}.`,
  ];
  return { problem, notes: notes.filter((note) => typeof note === "string") };
}

/** Half an hour can be left of a step in a table of whole hours. The ticks are then made finer. */
function inWholeTicks(table: Problem, progress: JobProgress[]): { table: Problem; progress: JobProgress[] } {
  if (progress.every(({ running }) => Number.isInteger(running?.left ?? 0))) return { table, progress };
  const parts = partsOfTick(table);
  const fine = { ...table, ...scaled(table, parts), ticksPerUnit: table.ticksPerUnit * parts };
  const isExact = addsExactly(fine);
  const whole = (left: number): number => (isExact ? Math.round(left * parts) : Math.ceil(left));
  return {
    table: isExact ? fine : table,
    progress: progress.map(({ running, ...own }) =>
      running ? { ...own, running: { ...running, left: running.left && whole(running.left) } } : own,
    ),
  };
}

function freezeOf(last: Problem, table: Problem, hours: number): Freeze {
  const until = ticksPassed(last, table) + ticksIn(last, hours * 3600);
  return { until, end: table.unit ? ticksIn(table, hours * 3600) : until };
}

const MOST_NAMES = 8;

/** As in `"Axle", "Hub" and 3 more`. */
export function listed(names: string[], most = MOST_NAMES): string {
  const shown = names.slice(0, most).map((name) => `"${name}"`);
  return shown.join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

/**
 * The last order as far as its last job that was to begin in the frozen hours. Behind that come the jobs that have moved
 * on since, with those in front of them that cannot be passed.
 */
function frontOfLine(line: LineProblem, last: Planned, freeze: Freeze): Order {
  const { order, steps } = earlierOf(last, line);
  const upToLast = (test: (job: number) => boolean): Order =>
    order.slice(0, order.map(test).lastIndexOf(true) + 1);
  const isFrozen = (job: number): boolean => (steps[job][0]?.start ?? Infinity) < freeze.until;
  const hasMovedOn = (job: number): boolean =>
    Boolean(steps[job][0]?.was.step || line.running?.includes(job));
  const staysAhead = (job: number): boolean => hasBegun(line, job) || isFixed(line, job);
  const kept = upToLast(isFrozen).filter((job) => canBegin(line, job, freeze));
  return [...new Set([...kept, ...upToLast(hasMovedOn).filter(staysAhead)])];
}

function frozen(problem: Problem, last: Planned, freeze: Freeze): Problem {
  if (isWorkshop(problem)) return withFrozenSteps(problem, last, freeze);
  return frontOfLine(problem, last, freeze).length > 0 ? { ...problem, frozen: true } : problem;
}
