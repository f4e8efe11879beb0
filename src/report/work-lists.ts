import { clockTime, type Edge } from "../shop/calendar";
import { sum } from "../shop/numbers";
import { singleMachines, type TimedStep } from "../shop/plan";
import { counted } from "../shop/wording";
import { HEADER, HEADING, QUIET, RULED, shortened, TITLE, WIDEST_NAME } from "./look";
import { clockFormat, timeScale } from "./numbers";
import { lines, pageFor, textWidth, widest } from "./page";
import { COLORS } from "./palette";
import type { Report } from "./report";
import { box, emptySheet, paint, put, type Content, type Sheet, type Style } from "./sheet";
import { stamp } from "./stamp";

interface Task extends TimedStep {
  /** Its place on the machine, from 1. */
  number: number;
}

interface ListColumn {
  header: string;
  cell(task: Task): Content;
  width: number;
  style: Style;
}

/** The least width of a list: that of its lines of text. */
const LIST_WIDTH = 470;

/** What each machine does, in order, to hand to the shop floor: one machine a page. */
export function workListsSheet(report: Report): Sheet {
  const { problem, plan } = report;
  const columns = listColumns(report, plan.values.makespan);
  const sheet = emptySheet("Work lists");
  sheet.widths = columns.map(({ header, width }) => Math.max(width, textWidth(header)));
  sheet.widths[columns.length - 1] += Math.max(0, LIST_WIDTH - sum(sheet.widths));

  const { unit } = timeScale(problem);
  const times = problem.calendar
    ? `Work pauses outside working hours.${unit && ` Times are ${unit}.`}`
    : `Times count from the start of the plan${unit && `, ${unit}`}.`;
  const about = lines(
    `From ${report.source}${report.adjusted ? ", adjusted by hand" : ""}. ${times} These lists do not recalculate.`,
    sum(sheet.widths),
  );
  put(sheet, 0, 0, ["Work lists"]);
  about.forEach((line, index) => put(sheet, 1 + index, 0, [line]));
  const header = 1 + about.length;
  put(
    sheet,
    header,
    0,
    columns.map((column) => column.header),
  );

  const headings = singleMachines(problem, plan).map(({ name, steps }) => {
    const row = sheet.cells.length;
    const tasks = steps.map((step, index): Task => ({ ...step, number: index + 1 }));
    put(sheet, row, 0, [`${shortened(name, 60)}: ${counted(tasks.length, "job")}`]);
    tasks.forEach((task) =>
      put(
        sheet,
        row + task.number,
        0,
        columns.map((column) => column.cell(task)),
      ),
    );
    return row;
  });
  const body = sheet.cells.length - header - 1;

  paint(sheet, box(0, 0), TITLE);
  paint(sheet, box(1, 0, about.length), QUIET);
  paint(sheet, box(header, 0, 1, columns.length), { ...HEADER, rowHeight: 18, verticalAlign: "Center" });
  paint(sheet, box(header + 1, 0, body, columns.length), { ...RULED, verticalAlign: "Center" });
  columns.forEach(({ style }, column) => {
    paint(sheet, box(header, column), { align: style.align });
    paint(sheet, box(header + 1, column, body), style);
  });
  for (const row of headings) {
    paint(sheet, box(row, 0, 1, columns.length), {
      ...HEADING,
      size: 14,
      rowHeight: 26,
      fill: COLORS.brandLight,
    });
  }

  const end = stamp(sheet, sheet.cells.length);
  const { orientation, scale } = pageFor(sum(sheet.widths));
  sheet.frozen = { rows: header + 1, columns: 0 };
  sheet.print = {
    areas: [box(0, 0, end, columns.length)],
    orientation,
    scale,
    titleRows: { row: 0, rows: header + 1 },
    breaks: headings.slice(1),
  };
  return sheet;
}

/** Above this, a list can run over its page, and each line names its machine. */
const JOBS_PER_PAGE = 35;

function listColumns({ problem }: Report, makespan: number): ListColumn[] {
  const { changeovers, calendar } = problem;
  const scale = timeScale(problem);
  const clock = calendar && clockFormat(problem, clockTime(problem, makespan, "end"));
  const names = (header: string, all: string[], index: (task: Task) => number, bold = false): ListColumn => ({
    header,
    cell: (task) => all[index(task)],
    width: Math.min(Math.max(widest(all) + 6, 60), WIDEST_NAME),
    style: { align: "Left", bold, wrap: widest(all) + 6 > WIDEST_NAME },
  });
  const time = (header: string, cell: ListColumn["cell"]): ListColumn => ({
    header,
    cell,
    width: Math.max(56, scale.width(makespan)),
    style: { align: "Right", numberFormat: scale.format },
  });
  const when = (header: string, edge: Edge): ListColumn =>
    clock
      ? {
          header,
          cell: (task) => ({ moment: clockTime(problem, task[edge], edge) }),
          width: clock.width,
          style: { align: "Right", numberFormat: clock.format },
        }
      : time(header, (task) => scale.value(task[edge]));

  return [
    { header: "No.", cell: (task) => task.number, width: 36, style: { align: "Left" } },
    names("Job", problem.jobs, (task) => task.job, true),
    ...(problem.jobs.length > JOBS_PER_PAGE
      ? [names("Machine", problem.machines, (task) => task.machine)]
      : []),
    ...(changeovers
      ? [
          names("Family", changeovers.families, (task) => changeovers.family[task.job]),
          time("Changeover first", (task) => scale.value(task.changeover) || undefined),
        ]
      : []),
    when("Start", "start"),
    when("End", "end"),
    time("Takes", (task) => scale.value(task.time)),
    { header: "Done", cell: () => "☐", width: 50, style: { align: "Center" } },
    { header: "Remarks", cell: () => undefined, width: 60, style: { align: "Left" } },
  ];
}
