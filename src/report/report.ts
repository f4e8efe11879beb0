import { sum } from "../shop/numbers";
import { planOf, type Plan } from "../shop/plan";
import { isWorkshop, type Problem, type Workshop } from "../shop/problem";
import type { Solution } from "../shop/solution";
import { statusOf, type Status } from "../shop/status";
import { counted } from "../shop/wording";

/** All that a sheet, the pane or the command shows of a solve. */
export interface Report<P extends Problem = Problem> {
  problem: P;
  /** For an order that the planner changed, `value` is that order's, and the bound is the unchanged shop's. */
  solution: Solution;
  /** The solution's timed steps. */
  plan: Plan;
  /** Every guess, and everything left out. */
  notes: string[];
  /** Those of the notes that could make the plan wrong. */
  warnings: string[];
  /** Where the table came from, as in "Jobs!A1:D6". */
  source: string;
  /** The planner moved or pinned jobs in the pane. */
  adjusted?: boolean;
  /** The region whose way of writing dates the sheets follow. Without it, the day leads and the clock has 24 hours. */
  locale?: string;
  /** When the plan was made, counted as a calendar's `start` is. */
  madeAt?: number;
  since?: Since;
  /** Says that the table has changed since, on the sheets that list no warnings. */
  outdated?: string;
  /** The problem is what ticks in the pane have left of the table's own, which has this checksum. */
  replanned?: { table: number; freezeHours: number; told?: ToldDone[]; known?: KnownJob[] };
}

/** Enough to know a job of the table again, after ticks have taken it or its steps out of the problem. */
export interface KnownJob {
  job: string;
  /** What it shares with other jobs, where only a number tells it from them. */
  key?: string;
  /** A short checksum of each step's machines and times. */
  steps: string;
  due?: number;
  /** A checksum of the cells that come along. */
  details?: string;
  /** It has left the table, with so many steps done. */
  away?: { done: number };
}

/** A job of which the table itself, and no tick, said that work is done. */
export interface ToldDone {
  job: string;
  /** How many of its first steps. Absent if it is finished. */
  done?: number;
  /** How many steps were left. */
  open: number;
}

/** What has changed since the last plan, in words. */
export interface Since {
  /** When that plan was made. */
  madeAt: number;
  summary: string;
  /** The first of `count`, with what matters most first. */
  jobs: { job: string; text: string; newlyLate?: boolean }[];
  count: number;
}

export type Solved = Omit<Report, "plan" | "warnings"> & { warnings?: string[] };

export function reportOf(solved: Solved): Report {
  return { warnings: [], ...solved, plan: planOf(solved.problem, solved.solution) };
}

/** The notes that are no warnings. */
export function otherNotes({ notes, warnings }: Pick<Report, "notes" | "warnings">): string[] {
  return notes.filter((note) => !warnings.includes(note));
}

/** As in "30 jobs, 184 steps, 14 machines". A machine without a limit counts as one. */
export function workshopSize({ counts }: Workshop, { jobs, steps }: Plan): string {
  const machines = sum(counts.map((count) => (count === Infinity ? 1 : count)));
  return `${counted(jobs.length, "job")}, ${counted(steps.length, "step")}, ${counted(machines, "machine")}`;
}

/** What can truly be said of the plan, judged by its own steps and the bound. */
export function reportStatus({ problem, plan, solution, adjusted }: Report): Status {
  const figures = { ...solution, value: plan.values[problem.goal] };
  return statusOf(problem, figures, adjusted ? "adjusted" : "solved");
}

/** A line with nothing but its times and the paper's kind of conditions keeps the simple sheet. */
export function isSimple(problem: Problem): boolean {
  return !isWorkshop(problem) && !problem.calendar && !problem.due && !problem.details;
}
