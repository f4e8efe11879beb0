// What a solve takes over from the last plan: its order, the progress that was ticked, and the frozen hours.

import type { Pins } from "../../excel/shops";
import { toldDone } from "../../replan/as-planned";
import { carriedProgress, warningsOf, withStartOf } from "../../replan/carried-progress";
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
 * again. An earlier start goes back to before those ticks.
 */
export function goesOnFrom(
  { replanned, problem: { calendar: before } }: Report,
  { calendar }: Problem,
): boolean {
  return Boolean(replanned && before && calendar && calendar.start >= before.start);
}

/** @param given Without it, nothing more is taken as done than for the last plan. Null sets those ticks aside too. */
export function taskOf(table: Problem, kept: Report | undefined, given?: News | null): Task {
  const plain = { problem: table, notes: [], warnings: [] };
  if (!kept) return plain;
  const stands = given === undefined && goesOnFrom(kept, table);
  const start = kept.problem.calendar?.start;
  const carried = carriedProgress(kept, stands ? withStartOf(kept, table) : table);
  const { last, nameOf } = carried;
  const from = (problem: Problem): Pick<Task, "previous" | "solver" | "pins"> => ({
    previous: last,
    solver: (solve) => (_, request) => solveFrom(solve, problem, last, request),
    pins: ({ order, pinned }) => ({ order: order.map(nameOf), pinned: pinned.map(nameOf) }),
  });
  const isLater = stands && table.calendar!.start > start!;
  const news = stands
    ? { progress: carried.progress, freezeHours: isLater ? 0 : kept.replanned!.freezeHours }
    : given;
  if (!news) return { ...plain, ...from(table) };

  const left = replanned(table, { last, ...news });
  if ("fault" in left) throw new Error(left.fault);
  const warnings = warningsOf(carried, table, news.progress);
  if (isLater && table.hasProgress !== "steps")
    warnings.push(
      `The jobs' progress is as it was ticked for ${formatMoment(start!)}. Use Replan to bring it up to date.`,
    );
  return {
    problem: left.problem,
    notes: [...warnings, ...left.notes],
    warnings,
    replanned: {
      table: checksumOf(table),
      freezeHours: news.freezeHours,
      told: toldDone(table),
      known: carried.known,
    },
    ...from(left.problem),
  };
}
