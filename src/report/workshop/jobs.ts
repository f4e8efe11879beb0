// The overview: a row a job. With a start date, its dates lead, and the counters of working time stand aside.
import { clockTime, DAY } from "../../shop/calendar";
import { sum } from "../../shop/numbers";
import { HEADER, LATE, QUIET, RULED, WARNING } from "../look";
import { textWidth } from "../page";
import { addBlockTitle, addColumn } from "../result-parts/columns";
import { calculated, optional } from "../result-parts/draft";
import { addConditions, addJobNames, addLateness } from "../result-parts/jobs";
import { at, rounded } from "../result-parts/references";
import { box, paint } from "../sheet";
import { dateCell, dateLook } from "./dates";
import { ofStep, sumOverSteps } from "./formulas";
import type { WorkshopDraft } from "./layout";

/** For a number of days. */
const LATE_BY = '[>=1]"▲ "0.0" days";"▲ "h" h "m" min"';

const WORKING_TIME = '"Work" and "In queues" count working time.';
const CLOCKS = `"Late" goes by the clock. ${WORKING_TIME}`;

export function addJobs(draft: WorkshopDraft): void {
  const { sheet, rows, columns, problem, scale } = draft;
  for (const [first, end] of [[0, columns.leading], ...(columns.counters ? [columns.counters] : [])]) {
    paint(sheet, box(rows.header, first, 1, end - first), { ...HEADER, align: "Right" });
    paint(sheet, box(rows.firstJob, first, problem.jobs.length, end - first), RULED);
  }
  addJobNames(draft);
  addCounters(draft);
  addLateness(draft, problem.calendar ? undefined : columns.late, !problem.calendar);
  addSpans(draft);
  addConditions(draft, false);
  addColumn(draft, draft.jobs, {
    column: columns.position,
    header: "Position",
    cell: ({ job }) => optional(problem.position?.[job], (place) => place + 1),
    format: "General",
  });

  const below = `The chart is in row ${rows.chart + 2}, and the steps are from row ${draft.stepsHeader - 1}.`;
  const since = `since the start of the plan${scale.unit && `, ${scale.unit}`}`;
  paint(sheet, box(rows.blocks, 0, 1, columns.margin), { ...QUIET, size: 9, rowHeight: 22 });
  addBlockTitle(
    draft,
    0,
    columns.counters ? `${problem.due ? CLOCKS : WORKING_TIME} ${below}` : `Time ${since}. ${below}`,
  );
  if (!columns.counters) return;
  addBlockTitle(draft, columns.counters[0], `Working time ${since}. Not printed.`);
  addDates(draft);
}

function addCounters(draft: WorkshopDraft): void {
  const { columns, stepColumns, numbers, problem, scale, jobs } = draft;
  addColumn(draft, jobs, {
    column: columns.start,
    header: "Starts",
    cell: ({ job, steps }) =>
      calculated(draft, () => ofStep(draft, stepColumns.start, numbers[job][0]), scale.value(steps[0].start)),
  });
  addColumn(draft, jobs, {
    column: columns.finish,
    header: "Finished",
    cell: ({ job, finish }) =>
      calculated(draft, () => ofStep(draft, stepColumns.finish, numbers[job].at(-1)!), scale.value(finish)),
    style: { bold: !problem.calendar },
  });
}

function addSpans(draft: WorkshopDraft): void {
  const { rows, columns, stepColumns, spans, jobs } = draft;
  addColumn(draft, jobs, {
    column: columns.work,
    header: "Work",
    cell: ({ steps }, row) =>
      calculated(
        draft,
        () => spans.fromTime(sumOverSteps(draft, stepColumns.time, "place", row - rows.firstJob)),
        spans.value(sum(steps.map(({ time }) => time))),
      ),
    format: spans.format,
  });
  const inShop = (row: number): string =>
    columns.release === undefined
      ? at(row, columns.finish)
      : `(${at(row, columns.finish)}-${at(row, columns.release)})`;
  addColumn(draft, jobs, {
    column: columns.queued,
    header: "In queues",
    cell: ({ queued }, row) =>
      calculated(
        draft,
        () => rounded(draft, `${spans.fromTime(inShop(row))}-${at(row, columns.work)}`),
        spans.value(queued),
      ),
    format: spans.format,
  });
}

function addDates(draft: WorkshopDraft): void {
  const { columns, problem, jobs } = draft;
  const { finishedOn, dueOn, due, lateness } = columns;
  const look = dateLook(draft);
  addColumn(draft, jobs, {
    column: columns.startsOn,
    header: "Starts on",
    cell: ({ steps }, row) => dateCell(draft, at(row, columns.start), steps[0].start, "start"),
    ...look,
  });
  addColumn(draft, jobs, {
    column: finishedOn,
    header: "Finished on",
    cell: ({ finish }, row) => dateCell(draft, at(row, columns.finish), finish, "end"),
    ...look,
    style: { bold: true },
  });
  if (finishedOn === undefined || dueOn === undefined || due === undefined || lateness === undefined) return;

  // A due date does not follow its counter, which is therefore not offered for change, but is still watched.
  draft.inputs.push(box(draft.rows.firstJob, due, problem.jobs.length));
  const moment = (ticks: number): number => clockTime(problem, ticks, "end");
  addColumn(draft, jobs, {
    column: dueOn,
    header: "Due on",
    cell: ({ job }) => optional(problem.due![job], (ticks) => ({ moment: moment(ticks) })),
    ...look,
  });
  addColumn(draft, jobs, {
    column: columns.late,
    header: "Late",
    cell: (job, row) =>
      calculated(
        draft,
        () => `IF(N(${at(row, lateness)})>0,IFERROR(${at(row, finishedOn)}-${at(row, dueOn)},"${LATE}"),"")`,
        job.lateness > 0 ? (moment(job.finish) - moment(problem.due![job.job]!)) / DAY : undefined,
      ),
    format: LATE_BY,
    width: textWidth("▲ 23 h 59 min") + 4,
    style: { ...WARNING, align: "Right" },
  });
}
