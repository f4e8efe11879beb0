// The schedule: a row a job, in the order of the plan.
import { clockTime, type Edge } from "../../shop/calendar";
import { HEADER, ordinal, QUIET, RULED } from "../look";
import { machineCell } from "../names";
import { clockFormat } from "../numbers";
import { lines, ROW_HEIGHT, textWidth } from "../page";
import { COLORS } from "../palette";
import { addBlockTitle, addColumn, WIDEST_HEADER } from "../result-parts/columns";
import { calculated, optional, widen } from "../result-parts/draft";
import { addConditions, addJobNames, addLateness } from "../result-parts/jobs";
import { editsCell } from "../result-parts/references";
import { box, paint, put, type Content } from "../sheet";
import * as formulas from "./formulas";
import type { LineDraft } from "./layout";

export function addJobs(draft: LineDraft): void {
  const { sheet, rows, columns, problem } = draft;
  const headerLines = Math.max(...problem.machines.map((name) => lines(name, WIDEST_HEADER).length));
  paint(sheet, box(rows.blocks, 0, 1, columns.spare), { ...QUIET, size: 9, rowHeight: 22 });
  paint(sheet, box(rows.groups, 0, 2, columns.spare), HEADER);
  paint(sheet, box(rows.header, 0, 1, columns.spare), {
    align: "Right",
    wrap: true,
    rowHeight: Math.min(3, headerLines) * ROW_HEIGHT + 1,
  });
  paint(sheet, box(rows.firstJob, 0, problem.jobs.length, columns.spare), RULED);
  addOutcome(draft);
  addLateness(draft, columns.lateMark);
  addClockTimes(draft);
  addElapsedTimes(draft);
  addInputs(draft);
}

function addOutcome(draft: LineDraft): void {
  const { columns, rows, problem, scale } = draft;
  addJobNames(draft);
  addColumn(draft, draft.schedule, {
    column: columns.place,
    header: "Place",
    cell({ job }, row) {
      const place = row - rows.firstJob;
      return ordinal(place + 1) + (problem.position?.[job] === place ? ", fixed" : "");
    },
    format: "General",
    width: textWidth(ordinal(problem.jobs.length) + (problem.position ? ", fixed" : "")),
    style: { align: "Left" },
  });
  addColumn(draft, draft.schedule, {
    column: columns.finish,
    header: "Finished",
    cell: (job, row) => calculated(draft, () => formulas.finishFormula(draft, row), scale.value(job.finish)),
    style: { bold: true },
  });
  addColumn(draft, draft.schedule, {
    column: columns.queued,
    header: "In queues",
    cell: (job, row) => calculated(draft, () => formulas.queuedFormula(draft, row), scale.value(job.queued)),
  });
  const time = problem.calendar ? "Working time" : "Time";
  addBlockTitle(draft, 0, `${time} since the start of the plan${scale.unit && `, ${scale.unit}`}`);
}

function addClockTimes(draft: LineDraft): void {
  const { columns, problem, plan } = draft;
  const { finishedOn, clock } = columns;
  if (finishedOn === undefined || clock === undefined) return;
  const moment = (ticks: number | null | undefined, edge: Edge): Content =>
    optional(ticks, (known) => ({ moment: clockTime(problem, known, edge) }));
  const look = clockFormat(problem, clockTime(problem, plan.values.makespan, "end"));

  addColumn(draft, draft.schedule, {
    column: finishedOn,
    header: "Finished on",
    cell: (job) => moment(job.finish, "end"),
    ...look,
    style: { bold: true },
  });
  addColumn(draft, draft.schedule, {
    column: columns.dueOn,
    header: "Due on",
    cell: ({ job }) => moment(problem.due?.[job], "end"),
    ...look,
  });
  addGroup(draft, "", finishedOn, clock - finishedOn);
  problem.machines.forEach((_, machine) => {
    (["start", "end"] as const).forEach((edge, offset) =>
      addColumn(draft, draft.schedule, {
        column: clock + 2 * machine + offset,
        header: edge === "start" ? "Starts on" : "Ends on",
        cell: (job) => moment(job.operations[machine]?.[edge], edge),
        ...look,
      }),
    );
    addGroup(draft, machineCell(problem, machine), clock + 2 * machine, 2);
  });
  addBlockTitle(draft, finishedOn, {
    formula: `IF(${editsCell(draft)}=0,"Dates and clock times do not recalculate","▲ Out of date: these are from before the edit")`,
  });
}

function addElapsedTimes(draft: LineDraft): void {
  const { columns, problem, scale } = draft;
  problem.machines.forEach((_, machine) => {
    (["start", "end"] as const).forEach((edge, offset) => {
      const formula = edge === "start" ? formulas.startFormula : formulas.endFormula;
      addColumn(draft, draft.schedule, {
        column: columns.elapsed + 2 * machine + offset,
        header: edge === "start" ? "Start" : "End",
        cell: (job, row) =>
          calculated(
            draft,
            () => formula(draft, row, machine),
            optional(job.operations[machine]?.[edge], scale.value),
          ),
        style: edge === "start" ? QUIET : undefined,
      });
    });
    addGroup(draft, machineCell(problem, machine), columns.elapsed + 2 * machine, 2);
  });
  if (problem.calendar) addBlockTitle(draft, columns.elapsed, "In working time");

  const { changeover } = columns;
  if (changeover === undefined) return;
  problem.machines.forEach((_, machine) =>
    addColumn(draft, draft.schedule, {
      column: changeover + machine,
      header: machineCell(problem, machine),
      cell: (job, row) =>
        calculated(
          draft,
          () => formulas.changeoverFormula(draft, row, machine),
          scale.value(job.operations[machine]?.changeover ?? 0),
        ),
    }),
  );
  addGroup(draft, "Changeover first", changeover, problem.machines.length);
}

function addInputs(draft: LineDraft): void {
  const { columns, problem, scale } = draft;
  problem.machines.forEach((_, machine) =>
    addColumn(draft, draft.schedule, {
      column: columns.times + machine,
      header: machineCell(problem, machine),
      cell: ({ job }) => scale.value(problem.times[job][machine]) || undefined,
      input: true,
    }),
  );
  addConditions(draft, true);
  addGroup(draft, "Your times", columns.times, problem.machines.length);
  addBlockTitle(
    draft,
    columns.times,
    draft.live ? "Change a yellow cell to try it" : "A copy: nothing recalculates",
  );
}

/** A name over several columns, with a line down their left. */
function addGroup(draft: LineDraft, name: string | number, column: number, columns: number): void {
  const { sheet, rows, problem } = draft;
  put(sheet, rows.groups, column, [name]);
  paint(sheet, box(rows.groups, column, 1, columns), { ...HEADER, align: "CenterAcrossSelection" });
  paint(sheet, box(rows.groups, column, problem.jobs.length + 2), { lineLeft: COLORS.divider });
  const share = Math.ceil(Math.min(textWidth(String(name)), 2 * WIDEST_HEADER) / columns);
  for (let offset = 0; offset < columns; offset++) widen(draft, column + offset, share);
}
