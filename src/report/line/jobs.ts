// The schedule: a row a job, in the order of the plan.
import { clockTime, type Edge } from "../../shop/calendar";
import { HEADER, ordinal, QUIET, RULED, WARNING, WIDEST_NAME } from "../look";
import { clockFormat } from "../numbers";
import { lines, ROW_HEIGHT, textWidth, widest } from "../page";
import { box, paint, type Content } from "../sheet";
import { familyNames } from "./changeovers";
import { addBlockTitle, addColumn, addGroup, WIDEST_HEADER } from "../result-parts/columns";
import { calculated, type Draft } from "../result-parts/draft";
import * as formulas from "./formulas";
import { at, editsCell } from "../result-parts/references";

const LATE = "▲ Late";

export function addJobs(draft: Draft): void {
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
  addLateness(draft);
  addClockTimes(draft);
  addElapsedTimes(draft);
  addInputs(draft);
}

function addOutcome(draft: Draft): void {
  const { columns, rows, problem, scale } = draft;
  const names = widest(problem.jobs);
  addColumn(draft, {
    column: columns.job,
    header: "Job",
    cell: ({ job }) => problem.jobs[job],
    format: "General",
    width: Math.min(names, WIDEST_NAME),
    style: { bold: true, align: "Left", wrap: names > WIDEST_NAME },
  });
  addColumn(draft, {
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
  addColumn(draft, {
    column: columns.finish,
    header: "Finished",
    cell: (job, row) => calculated(draft, () => formulas.finishFormula(draft, row), scale.value(job.finish)),
    style: { bold: true },
  });
  addColumn(draft, {
    column: columns.queued,
    header: "In queues",
    cell: (job, row) => calculated(draft, () => formulas.queuedFormula(draft, row), scale.value(job.queued)),
  });
  const time = problem.calendar ? "Working time" : "Time";
  addBlockTitle(draft, 0, `${time} since the start of the plan${scale.unit && `, ${scale.unit}`}`);
}

function addLateness(draft: Draft): void {
  const { columns, problem, scale } = draft;
  const { due, lateness } = columns;
  if (due === undefined || lateness === undefined) return;
  const dueOf = (job: number): number | null => problem.due?.[job] ?? null;
  addColumn(draft, {
    column: due,
    header: "Due",
    cell: ({ job }) => optional(dueOf(job), scale.value),
    // Excel shows a negative duration as ####.
    format: problem.writtenAsDurations ? `${scale.format};"past"` : scale.format,
    input: true,
  });
  addColumn(draft, {
    column: lateness,
    header: "Late by",
    cell: (job, row) =>
      calculated(
        draft,
        () => formulas.latenessFormula(draft, row, due),
        optional(dueOf(job.job), () => scale.value(job.lateness)),
      ),
  });
  addColumn(draft, {
    column: columns.lateMark,
    header: "",
    cell: (job, row) =>
      calculated(draft, () => `IF(N(${at(row, lateness)})>0,"${LATE}","")`, job.lateness > 0 ? LATE : ""),
    format: "General",
    width: textWidth(LATE) + 4,
    style: { ...WARNING, align: "Center" },
  });
}

function addClockTimes(draft: Draft): void {
  const { columns, problem, plan } = draft;
  const { finishedOn, clock } = columns;
  if (finishedOn === undefined || clock === undefined) return;
  const moment = (ticks: number | null | undefined, edge: Edge): Content =>
    optional(ticks, (known) => ({ moment: clockTime(problem, known, edge) }));
  const look = clockFormat(problem, clockTime(problem, plan.values.makespan, "end"));

  addColumn(draft, {
    column: finishedOn,
    header: "Finished on",
    cell: (job) => moment(job.finish, "end"),
    ...look,
    style: { bold: true },
  });
  addColumn(draft, {
    column: columns.dueOn,
    header: "Due on",
    cell: ({ job }) => moment(problem.due?.[job], "end"),
    ...look,
  });
  addGroup(draft, "", finishedOn, clock - finishedOn);
  problem.machines.forEach((name, machine) => {
    (["start", "end"] as const).forEach((edge, offset) =>
      addColumn(draft, {
        column: clock + 2 * machine + offset,
        header: edge === "start" ? "Starts on" : "Ends on",
        cell: (job) => moment(job.operations[machine]?.[edge], edge),
        ...look,
      }),
    );
    addGroup(draft, name, clock + 2 * machine, 2);
  });
  addBlockTitle(draft, finishedOn, {
    formula: `IF(${editsCell(draft)}=0,"Dates and clock times do not recalculate","▲ Out of date: these are from before the edit")`,
  });
}

function addElapsedTimes(draft: Draft): void {
  const { columns, problem, scale } = draft;
  problem.machines.forEach((name, machine) => {
    (["start", "end"] as const).forEach((edge, offset) => {
      const formula = edge === "start" ? formulas.startFormula : formulas.endFormula;
      addColumn(draft, {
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
    addGroup(draft, name, columns.elapsed + 2 * machine, 2);
  });
  if (problem.calendar) addBlockTitle(draft, columns.elapsed, "In working time");

  const { changeover } = columns;
  if (changeover === undefined) return;
  problem.machines.forEach((name, machine) =>
    addColumn(draft, {
      column: changeover + machine,
      header: name,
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

function addInputs(draft: Draft): void {
  const { columns, problem, scale } = draft;
  const { release, importance, importanceScale = 1, changeovers } = problem;
  problem.machines.forEach((name, machine) =>
    addColumn(draft, {
      column: columns.times + machine,
      header: name,
      cell: ({ job }) => scale.value(problem.times[job][machine]) || undefined,
      input: true,
    }),
  );
  addColumn(draft, {
    column: columns.release,
    header: "Release",
    cell: ({ job }) => optional(release?.[job], scale.value),
    input: true,
  });
  addColumn(draft, {
    column: columns.importance,
    header: "Importance",
    cell: ({ job }) => optional(importance?.[job], (number) => number / importanceScale),
    format: "General",
    input: true,
  });
  const families = familyNames(problem);
  addColumn(draft, {
    column: columns.family,
    header: "Family",
    cell: ({ job }) => optional(changeovers?.family[job], (family) => families[family]),
    format: "General",
    width: Math.min(widest(families) + 8, WIDEST_NAME),
    style: { align: "Left", indent: 1 },
    input: true,
  });
  addGroup(draft, "Your times", columns.times, problem.machines.length);
  addBlockTitle(
    draft,
    columns.times,
    draft.live ? "Change a yellow cell to try it" : "A copy: nothing recalculates",
  );
}

function optional(value: number | null | undefined, content: (value: number) => Content): Content {
  return value === null || value === undefined ? undefined : content(value);
}
