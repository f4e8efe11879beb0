// Why jobs are late: for the latest, where their time goes.
import { lateByTheClock } from "../../shop/due-dates";
import { sortedBy, sum } from "../../shop/numbers";
import type { PlannedJob } from "../../shop/plan";
import { accountsOf } from "../../shop/why-late";
import { sharesOf } from "../late-words";
import { HEADING, QUIET, shortened } from "../look";
import { jobCell, jobFormat } from "../names";
import { spansOf } from "../numbers";
import { lines } from "../page";
import { COLORS } from "../palette";
import type { Report } from "../report";
import { box, paint, put } from "../sheet";
import type { Draft } from "./draft";
import type { LateJob } from "./layout";
import { editsCell } from "./references";

/** The pane explains any job. More than these would crowd the printed plan. */
const MOST_EXPLAINED = 5;
const MOST_SHARES = 4;

export function lateJobsOf({ problem, plan }: Report, width: number): LateJob[] {
  const howLate = (job: PlannedJob): number =>
    problem.calendar ? lateByTheClock(problem, job) : job.lateness;
  const late = plan.jobs.filter(({ lateness }) => lateness > 0);
  if (late.length === 0) return [];
  const accountOf = accountsOf(problem, plan);
  const { text } = spansOf(problem, plan.values.makespan);
  const names = {
    job: (job: number): string => shortened(problem.jobs[job], 18),
    machine: (machine: number): string => shortened(problem.machines[machine], 24),
  };
  return sortedBy(late, (job) => -howLate(job))
    .slice(0, MOST_EXPLAINED)
    .map((job) => {
      const shares = sharesOf(accountOf(job), names);
      const small = shares.length > MOST_SHARES ? shares.splice(MOST_SHARES - 1) : [];
      if (small.length > 0)
        shares.push({ time: sum(small.map(({ time }) => time)), what: `in ${small.length} smaller shares` });
      return {
        job: job.job,
        lines: shares.flatMap(({ time, what }) => lines(`${text(time)} ${what}`, width)),
      };
    });
}

/** The rows of the section, with the empty one before it. */
export function lateRows(late: LateJob[]): number {
  return late.length > 0 ? 3 + late.flatMap(({ lines }) => lines).length : 0;
}

export function addLateJobs(draft: Draft): void {
  const { sheet, rows, columns, problem, plan, lateJobs } = draft;
  if (lateJobs.length === 0) return;
  const all = plan.jobs.filter(({ lateness }) => lateness > 0).length;
  const which = all > lateJobs.length ? `The ${lateJobs.length} latest of ${all}. ` : "";
  const about = `${which}${problem.calendar ? "Working time" : "Time"} from the start of the plan to each job's finish.`;
  put(sheet, rows.late + 1, 0, ["Why jobs are late"]);
  put(sheet, rows.late + 2, 0, [
    { formula: `IF(${editsCell(draft)}=0,"${about}","▲ Out of date: this is from before the edit.")` },
  ]);
  paint(sheet, box(rows.late + 1, 0), HEADING);
  paint(sheet, box(rows.late + 2, 0), QUIET);
  let row = rows.late + 3;
  for (const { job, lines } of lateJobs) {
    put(sheet, row, 0, [jobCell(problem, job)]);
    paint(sheet, box(row, 0), { bold: true, align: "Left", numberFormat: jobFormat(problem) });
    paint(sheet, box(row, 0, lines.length, columns.printed), { lineBelow: COLORS.line });
    for (const line of lines) put(sheet, row++, 1, [line]);
  }
}
