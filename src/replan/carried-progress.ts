// The progress that a table takes over from the last plan, and what the planner must be told of that.
import type { KnownJob } from "../report/report";
import { stepNumber } from "../shop/plan";
import type { Problem } from "../shop/problem";
import { hasBegun, progressOf, routeOf, type JobProgress } from "../shop/progress";
import { progressAsPlanned, ticksPassed } from "./as-planned";
import type { Planned } from "./earlier";
import { knownJobs, mayBe, recognise, stepCount, stepsInCommon, type Recognition } from "./known-jobs";
import { listed } from "./replanned";

export interface Carried<Last> extends Pick<Recognition<Last>, "last" | "nameOf"> {
  /** By job of the table. */
  progress: JobProgress[];
  doubts: Map<number, Doubt>;
  /** Where the table says only which orders are open: how far they are if the shop has kept to the plan. */
  asPlanned?: JobProgress[];
  /** What the next plan is to know: the table's jobs, and begun ones that it lacks, whose rows may only be hidden. */
  known: KnownJob[];
}

const DOUBTS = {
  other:
    "Planned from the start, since the steps or the due date are not those of the last plan's job of that name",
  changed: "The steps have changed since the last plan, so only those before the change can be taken as done",
  unsure: "Planned from the start, since nothing tells which of the last plan's jobs this is",
  twin: "Progress was carried over by the steps alone, with no name of its own to go by. Please check",
  back: "Back in the table, and taken to be as far as before",
  again:
    "Steps that were to be done by now are planned again, since the table does not say how far these orders are",
  told: "The table now says how far the jobs are, so the earlier ticks no longer hold for",
};
type Doubt = keyof typeof DOUBTS;

/** The latest of the jobs that have left the table are remembered. */
const MOST_AWAY = 500;

export function carriedProgress<Last extends Planned>(given: Last, table: Problem): Carried<Last> {
  if (table.hasProgress !== "orders") return carriedOver(given, table);
  // Nothing is taken as done because it was planned, but what the planner ticked for the last plan stands.
  const carried = carriedOver(given, withStartOf(given, table));
  const [own, asPlanned] = [progressOf(table), leftOpen(table, carriedOver(given, table).progress)];
  const progress = carried.progress.map((ticked, job) => {
    if (ticked.done === routeOf(table, job).length) return (carried.doubts.set(job, "told"), own[job]);
    if (!carried.doubts.has(job) && asPlanned[job].done > ticked.done) carried.doubts.set(job, "again");
    return ticked;
  });
  return { ...carried, progress, asPlanned };
}

/** The table as if no time had passed since the last plan. */
export function withStartOf(last: Planned, table: Problem): Problem {
  const start = last.problem.calendar?.start;
  return table.calendar && start !== undefined ? { ...table, calendar: { ...table.calendar, start } } : table;
}

/** An order that the table calls open has at least its last step to do. */
function leftOpen(table: Problem, progress: JobProgress[]): JobProgress[] {
  return progress.map((own, job) => (own.done === routeOf(table, job).length ? { done: own.done - 1 } : own));
}

function carriedOver<Last extends Planned>(given: Last, table: Problem): Carried<Last> {
  const { last, before, now, matches, doubtful, nameOf } = recognise(given, table);
  const own = progressOf(table);
  const doubts = new Map<number, Doubt>();
  const known = knownJobs(table);
  if (table.hasProgress === "steps") {
    for (const job of lapsedTicks(last, table)) doubts.set(job, "told");
    return { last, nameOf, progress: own, doubts, known };
  }

  const progressIn = progressThen(given, table);
  const matched = new Set(matches);
  const left = new Set(before.filter((was) => !matched.has(was) && progressIn(was).begun));
  const strays = [...left];
  const progress = progressAsPlanned(last, table).map((planned, job): JobProgress => {
    const [was, is] = [matches[job], now[job]];
    const doubted = (doubt: Doubt, progress: JobProgress): JobProgress => (doubts.set(job, doubt), progress);
    if (!was) {
      const rivals = strays.filter((other) => mayBe(is, other));
      // One with other steps may only be hidden, and is remembered.
      for (const rival of rivals) if (rival.steps === is.steps) left.delete(rival);
      return rivals.length > 0 ? doubted("unsure", own[job]) : own[job];
    }
    const { done, begun } = progressIn(was);
    const carried = was.away ? { done: Math.min(done, stepCount(is)) } : planned;
    if (
      !begun ||
      (JSON.stringify(carried) === JSON.stringify(own[job]) &&
        (was.steps === is.steps || hasBegun(table, job)))
    )
      return carried;

    const isFinished = done === stepCount(was);
    const wasClosed = isFinished && (was.away || given.problem.finished?.includes(was.job));
    if (wasClosed && was.due && is.due && was.due !== is.due) return doubted("other", own[job]);
    // The rows of done steps may have been deleted.
    const isRest = was.steps.endsWith(is.steps) && !was.away && (!isFinished || hasBegun(table, job));
    if (was.steps !== is.steps && !isRest) {
      const same = stepsInCommon(was, is);
      if (same === 0 || (isFinished && same < Math.min(done, stepCount(is))))
        return doubted("other", own[job]);
      return doubted("changed", carried.done < same ? carried : { done: same });
    }
    return was.away ? doubted("back", carried) : doubtful.has(job) ? doubted("twin", carried) : carried;
  });

  const away = [...left].map((was): KnownJob => ({ ...was, away: { done: progressIn(was).done } }));
  const remembered = away.filter(({ steps, away }) => steps !== "" && away!.done > 0).slice(0, MOST_AWAY);
  return { last, nameOf, progress, doubts, known: [...known, ...remembered] };
}

/** One for each kind of doubt. A job whose progress the planner has corrected needs none. */
export function warningsOf(carried: Carried<unknown>, table: Problem, progress = carried.progress): string[] {
  const standing = [...carried.doubts].filter(
    ([job]) => JSON.stringify(progress[job]) === JSON.stringify(carried.progress[job]),
  );
  return Object.entries(DOUBTS).flatMap(([kind, words]) => {
    const names = standing.filter(([, doubt]) => doubt === kind).map(([job]) => table.jobs[job]);
    return names.length > 0 ? [`${words}: ${listed(names, Infinity)}.`] : [];
  });
}

/** How far a job of the last plan is at the table's start, whether or not the table still has it. */
function progressThen(last: Planned, table: Problem): (was: KnownJob) => { done: number; begun: boolean } {
  const { problem, plan } = last;
  const now = ticksPassed(problem, table);
  const planned = new Map(plan.jobs.map((job) => [problem.jobs[job.job], job]));
  return (was) => {
    if (was.away) return { done: was.away.done, begun: true };
    const { job, steps } = planned.get(was.job) ?? {};
    if (!steps) return { done: stepCount(was), begun: true };
    const open = steps.filter(({ end }) => end > now);
    return { done: stepCount(was) - open.length, begun: hasBegun(problem, job!) || steps[0].start < now };
  };
}

/** The jobs that ticks had further on than the table has them, now that it has a column for that. */
function lapsedTicks({ problem, replanned }: Planned, table: Problem): number[] {
  if (!replanned || problem.hasProgress === "steps") return [];
  const reached = (of: Problem, job: number): number =>
    2 * stepNumber(of, { job, step: 0 }) + Number(of.running?.includes(job) ?? false);
  const before = new Map(problem.jobs.map((name, job) => [name, reached(problem, job)]));
  for (const name of problem.finished ?? []) before.set(name, Infinity);
  return [...table.jobs.keys()].filter((job) => (before.get(table.jobs[job]) ?? 0) > reached(table, job));
}
