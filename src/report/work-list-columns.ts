import { clockTime, type Edge } from "../shop/calendar";
import { dueMoment, isWholeDay } from "../shop/due-dates";
import { largest, sum } from "../shop/numbers";
import type { PlannedJob, SingleMachine, TimedStep } from "../shop/plan";
import { isWorkshop } from "../shop/problem";
import type { Span } from "../shop/spans";
import { dateLook } from "./date-formats";
import { detailColumn } from "./details";
import { LATE, WARNING, WIDEST_NAME } from "./look";
import { jobCell, jobFormat, singleMachineCell } from "./names";
import { spansInHours, timeScale, type SpanScale } from "./numbers";
import { pageFor, textWidth, widest } from "./page";
import type { Report } from "./report";
import type { Content, Style } from "./sheet";

export interface Task extends TimedStep {
  /** Its place on the machine, from 1. */
  number: number;
}

export interface ListColumn {
  header: string;
  cell(task: Task): Content;
  /** What it holds in a line for time off. */
  pause?(pause: Span): Content;
  /** For single cells that need another format. */
  formatOf?(task: Task): string | undefined;
  width: number;
  /** It holds names or other words, which can run over several lines. */
  wraps?: boolean;
  style: Style;
}

/** Above this, a list can run over its page, and each line names its machine. */
const LINES_PER_PAGE = 35;
const WIDEST_MACHINE = 110;

/** Nobody reads thousands of seconds, so a plan in dates gives long steps in hours. */
export function stepsInHours({ problem, plan }: Report): SpanScale | undefined {
  if (!problem.calendar || problem.unit !== "seconds" || problem.writtenAsDurations) return undefined;
  return spansInHours(problem, largest(plan.steps.map(({ time }) => time)));
}

/** The widths to which columns of words are narrowed, in turn, until a list fits across a page. */
const WORD_WIDTHS = [Infinity, 180, 140, 110, 90];
/** About so many lines make a row whose words were narrowed. */
const WRAPPED_LINES = 4;
/** Where each line names its machine. */
type MachinePlace = "after job" | "after details" | "nowhere";
/** The number, the job and the machine. */
const NAMING_COLUMNS = 3;

/** One page wide, if wrapping can make them so. Otherwise each page across must repeat the first `titleColumns`. */
export function listColumns(
  report: Report,
  machines: SingleMachine[],
): { columns: ListColumn[]; titleColumns?: number } {
  const narrowed = (columns: ListColumn[], limit: number): ListColumn[] =>
    columns.map((column) => {
      const wraps = column.wraps && column.width > limit;
      const width = Math.max(wraps ? limit : column.width, textWidth(column.header));
      return { ...column, width, style: wraps ? { ...column.style, wrap: true } : column.style };
    });
  const runsOver = (lines: number): MachinePlace =>
    machines.some(({ steps }) => steps.length * lines > LINES_PER_PAGE) ? "after details" : "nowhere";
  const columns = WORD_WIDTHS.map((limit) =>
    narrowed(allColumns(report, machines, runsOver(limit === Infinity ? 1 : WRAPPED_LINES)), limit),
  ).find((tried) => pageFor(sum(tried.map(({ width }) => width))).onePageWide);
  if (columns) return { columns };
  return {
    columns: narrowed(allColumns(report, machines, "after job"), WORD_WIDTHS[1]),
    titleColumns: NAMING_COLUMNS,
  };
}

function allColumns(report: Report, machines: SingleMachine[], machinePlace: MachinePlace): ListColumn[] {
  const { problem, plan } = report;
  const { changeovers, calendar, due } = problem;
  const { makespan } = plan.values;
  const scale = timeScale(problem);
  const clock = calendar && dateLook(report);
  const takes = stepsInHours(report) ?? scale;
  const jobs: PlannedJob[] = [];
  for (const job of plan.jobs) jobs[job.job] = job;

  const time = (header: string, cell: ListColumn["cell"], numberFormat = scale.format): ListColumn => ({
    header,
    cell,
    width: Math.max(56, scale.width(makespan)),
    style: { align: "Right", numberFormat },
  });
  const at = (ticks: number, edge: Edge): Content =>
    clock ? { moment: clockTime(problem, ticks, edge) } : scale.value(ticks);
  const when = (header: string, cell: ListColumn["cell"], format?: string): ListColumn =>
    clock
      ? { header, cell, width: clock.width, style: { align: "Right", numberFormat: clock.format } }
      : time(header, cell, format);
  const machineOf = (header: string, offset: number): ListColumn => {
    const column = names(
      header,
      machines.map(({ name }) => name),
      WIDEST_MACHINE,
      ({ job, step }) => {
        const other = jobs[job].steps[step + offset];
        return other && singleMachineCell(problem, other);
      },
    );
    return offset === 0
      ? column
      : { ...column, width: column.width + 9, style: { ...column.style, indent: 1 } };
  };
  const job = names("Job", problem.jobs, WIDEST_NAME, (task) => jobCell(problem, task.job));

  const columns: (ListColumn | false | undefined)[] = [
    { header: "No.", cell: (task) => task.number, width: 36, style: { align: "Left" } },
    {
      ...job,
      pause: () => "Machine off",
      width: Math.max(job.width, isWorkshop(problem) ? 70 : 0),
      style: { ...job.style, bold: true, numberFormat: jobFormat(problem) },
    },
    machinePlace === "after job" && machineOf("Machine", 0),
    ...(problem.details ?? []).map((detail): ListColumn => {
      const { cells, width, style } = detailColumn(detail);
      return {
        header: detail.header,
        cell: (task) => cells[task.job],
        width,
        wraps: style.align === "Left",
        style,
      };
    }),
    machinePlace === "after details" && machineOf("Machine", 0),
    changeovers &&
      names(
        "Family",
        changeovers.families,
        WIDEST_NAME,
        (task) => changeovers.families[changeovers.family[task.job]],
      ),
    changeovers && time("Changeover first", (task) => scale.value(task.changeover) || undefined),
    { ...when("Start", ({ start }) => at(start, "start")), pause: ({ from }) => at(from, "start") },
    { ...when("End", ({ end }) => at(end, "end")), pause: ({ to }) => at(to, "start") },
    time("Takes", (task) => takes.value(task.time), takes.format),
    isWorkshop(problem) && machineOf("Comes from", -1),
    isWorkshop(problem) && machineOf("Goes to", 1),
    due && {
      formatOf: ({ job }) => (clock && isWholeDay(dueMoment(problem, job)) ? clock.dayFormat : undefined),
      ...when(
        "Job is due",
        ({ job }) => {
          if (due[job] === null) return undefined;
          return calendar ? { moment: dueMoment(problem, job)! } : scale.value(due[job]);
        },
        // Excel shows a negative duration as ####.
        problem.writtenAsDurations ? `${scale.format};"past"` : undefined,
      ),
    },
    due && {
      header: "",
      cell: (task) => (jobs[task.job].lateness > 0 ? LATE : undefined),
      width: textWidth(LATE) + 4,
      style: { ...WARNING, align: "Center" },
    },
    { header: "Done", cell: () => "☐", width: 50, style: { align: "Center" } },
    {
      header: "Remarks",
      cell: ({ job, step }) => (step === 0 && problem.running?.includes(job) ? "Running" : undefined),
      width: 60,
      style: { align: "Left" },
    },
  ];
  return columns.flatMap((column) => column || []);
}

/** A column for any of these names. One that is wider than `limit` wraps. */
function names(header: string, all: string[], limit: number, cell: ListColumn["cell"]): ListColumn {
  const width = widest(all) + 6;
  return {
    header,
    cell,
    width: Math.min(Math.max(width, 60), limit),
    wraps: true,
    style: { align: "Left", wrap: width > limit },
  };
}
