// What a plan changes, job by job and in words.
import { changesSince, type Changes } from "../../replan/changes";
import type { Report, Since } from "../../report/report";
import { sortedBy } from "../../shop/numbers";
import { counted } from "../../shop/wording";
import { formatFor, type Format } from "../views/format";
import { issuedReport, type Result } from "./result";

/** They are stored with the plan. */
const MOST_JOBS = 100;

/** @param now The plan as it stands in `result`. */
export function sinceOf(result: Result, now: Report, locale: string): Since | undefined {
  const { previous } = result;
  const issued = issuedReport(result);
  if (issued || !previous) return issued?.since;
  // Against a plan that took no notice of dates, every job would seem to have moved or to be newly late.
  const isAlike = (["calendar", "due"] as const).every(
    (part) => !previous.problem[part] === !now.problem[part],
  );
  // So they would against a first try that had a warning, such as of quantities that were not applied.
  const isMended =
    previous.problem.calendar?.start === now.problem.calendar?.start &&
    !now.replanned &&
    previous.warnings.length > now.warnings.length;
  if (!isAlike || isMended) return undefined;
  const changes = changesSince(previous, now);
  const jobs = changedJobs(changes, now, formatFor(now.problem, locale));
  return {
    madeAt: previous.madeAt!,
    summary: summaryOf(changes),
    jobs: jobs.slice(0, MOST_JOBS),
    count: jobs.length,
  };
}

function summaryOf({ added, finished, onHold, removed, moved, newlyLate, rescued }: Changes): string {
  const kinds: [unknown[], string][] = [
    [newlyLate, "newly late"],
    [rescued, "no longer late"],
    [added, "new"],
    [moved, "moved"],
    [finished, "finished"],
    [onHold, "on hold"],
    [removed, "gone from the table"],
  ];
  const parts = kinds
    .filter(([jobs]) => jobs.length > 0)
    .map(([{ length }, what], index) => `${index === 0 ? counted(length, "job") : length} ${what}`);
  return parts.length > 0 ? `${parts.join(", ")}.` : "Nothing has changed.";
}

/** Those that someone must be told about come first, and then the largest moves. */
function changedJobs(changes: Changes, { problem, plan }: Report, format: Format): Since["jobs"] {
  const { added, onHold, removed, newlyLate, rescued } = changes;
  const moves = new Map(sortedBy(changes.moved, ({ by }) => -Math.abs(by)).map((move) => [move.job, move]));
  const finishes = new Map(plan.jobs.map(({ job, finish }) => [problem.jobs[job], finish]));
  const words = (job: string, ...lead: string[]): string => {
    const { by = 0, resequenced = false } = moves.get(job) ?? {};
    moves.delete(job);
    const ready = by === 0 ? [] : [`Ready ${format.elapsed(Math.abs(by))} ${by > 0 ? "later" : "sooner"}.`];
    return [...lead, ...ready, ...(resequenced ? ["Has a new place in the queue."] : [])].join(" ");
  };
  return [
    ...newlyLate.map((job) => ({ job, text: words(job, "▲ Newly late."), newlyLate: true })),
    ...rescued.map((job) => ({ job, text: words(job, "No longer late.") })),
    ...added.map((job) => ({
      job,
      text: `New. Ready ${problem.calendar ? "" : "after "}${format.end(finishes.get(job)!)}.`,
    })),
    ...onHold.map((job) => ({ job, text: "On hold." })),
    ...removed.map((job) => ({ job, text: "Gone from the table." })),
    ...[...moves.keys()].map((job) => ({ job, text: words(job) })),
  ];
}
