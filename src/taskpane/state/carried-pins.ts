// The planner's pins, taken from one plan of a table to its next. Jobs are known again by their names.
import { listed } from "../../replan/replanned";
import { isFixed, isWorkshop } from "../../shop/problem";
import type { Result } from "./result";
import { holdInPlace, moveJob, type Arrangement } from "./what-if";

/** The new plan's arrangement with the pins of the one before, and what the planner is told of them. */
export function carriedPins(before: Result, next: Result): { arrangement: Arrangement; note: string } {
  const { problem } = next.best;
  const names = before.best.problem.jobs;
  const now = new Map(problem.jobs.map((name, job) => [name, job]));
  const { order, pinned } = before.arrangement;
  const left = order.flatMap((job) => now.get(names[job]) ?? []);
  const pins = order.filter((job) => pinned.has(job)).map((job) => names[job]);
  const kept = pins.filter((name) => now.has(name) && !isFixed(problem, now.get(name)!));
  const jobs = kept.map((name) => now.get(name)!);

  let { arrangement } = next;
  // A workshop's pins are a priority from the top, so a job keeps its place only with all those above it.
  const placed = isWorkshop(problem) ? left.slice(0, left.indexOf(jobs.at(-1)!) + 1) : jobs;
  for (const job of placed) {
    const place = isWorkshop(problem) ? 0 : left.indexOf(job);
    arrangement = holdInPlace(problem, moveJob(problem, arrangement, job, place), job);
  }
  const dropped = pins.filter((name) => !kept.includes(name));
  const note = [
    kept.length > 0 && `Still pinned: ${listed(kept)}. Reset removes the pins.`,
    dropped.length > 0 && `No longer pinned, since finished, gone or fixed in place: ${listed(dropped)}.`,
  ];
  return { arrangement, note: note.filter(Boolean).join(" ") };
}
