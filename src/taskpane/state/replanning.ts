// What a solve takes over from the last plan: its order, the progress that was ticked, and the frozen hours.

import type { Pins } from "../../excel/shops";
import { progressAsPlanned, toldDone } from "../../replan/as-planned";
import { replanned } from "../../replan/replanned";
import { solveFrom } from "../../replan/solve-from";
import type { Report, Solved } from "../../report/report";
import { formatMoment } from "../../shop/calendar-text";
import type { Problem } from "../../shop/problem";
import type { JobProgress } from "../../shop/progress";
import type { Solve } from "../../shop/solution";
import { checksumOf } from "./table";

/** What the planner has said on the Replan tab. */
export interface News {
  /** By job of the table. */
  progress: JobProgress[];
  freezeHours: number;
}

/** The problem to solve, with what is to be said of it beyond the table's own notes. */
export interface Task extends Pick<Solved, "problem" | "notes" | "replanned"> {
  warnings: string[];
  previous?: Report;
  /** Gives the last plan's pins under today's names. */
  pins?: (pins: Pins) => Pins;
  solver?: (solve: Solve) => Solve;
}

/**
 * No cell holds what was ticked for the last plan, so a later solve must go on from it, or it would plan finished work
 * again. Nothing more is taken as done. An earlier start goes back to before those ticks.
 */
export function standingNews(last: Report, problem: Problem): News | undefined {
  const [before, now] = [last.problem.calendar, problem.calendar];
  if (!last.replanned || !before || !now || now.start < before.start) return undefined;
  return {
    progress: progressAsPlanned(last, { ...problem, calendar: { ...now, start: before.start } }),
    freezeHours: now.start === before.start ? last.replanned.freezeHours : 0,
  };
}

/** @param given Null sets the earlier ticks aside. */
export function taskOf(table: Problem, last: Report | undefined, given?: News | null): Task {
  const plain = { problem: table, notes: [], warnings: [] };
  if (!last) return plain;
  const from = (problem: Problem): Pick<Task, "previous" | "solver"> => ({
    previous: last,
    solver: (solve) => (_, request) => solveFrom(solve, problem, last, request),
  });
  const news = given === undefined ? standingNews(last, table) : given;
  if (!news) return { ...plain, ...from(table) };

  const left = replanned(table, { last, ...news });
  if ("fault" in left) throw new Error(left.fault);
  const { start } = last.problem.calendar!;
  const isOld = !given && table.calendar!.start > start;
  const warnings = isOld
    ? [
        `The jobs' progress is as it was ticked for ${formatMoment(start)}. Use Replan to bring it up to date.`,
      ]
    : [];
  return {
    problem: left.problem,
    notes: [...warnings, ...left.notes],
    warnings,
    replanned: { table: checksumOf(table), freezeHours: news.freezeHours, told: toldDone(table) },
    ...from(left.problem),
  };
}
