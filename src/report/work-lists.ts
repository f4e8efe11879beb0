import { largest, sortedBy, sum } from "../shop/numbers";
import { countOf, wholeQueues, type SingleMachine } from "../shop/plan";
import type { Span } from "../shop/spans";
import { counted } from "../shop/wording";
import { madeText } from "./date-formats";
import { HEADER, HEADING, QUIET, RULED, shortened, TITLE } from "./look";
import { timeScale } from "./numbers";
import { BOLD, lines, pageFor, ROW_HEIGHT, wrappedHeight } from "./page";
import { COLORS } from "./palette";
import { isSimple, type Report } from "./report";
import { hasOwnHours } from "./result-parts/machines";
import { box, emptySheet, paint, put, type Content, type Sheet } from "./sheet";
import { stamp } from "./stamp";
import { pausesOf } from "./time-off";
import { listColumns, type ListColumn, stepsInHours, type Task } from "./work-list-columns";

/** The least width of a list: that of its lines of text. */
const LIST_WIDTH = 470;

/** What each single machine does, in order, to hand to the shop floor: one machine a page. */
export function workListsSheet(report: Report): Sheet {
  const { problem, plan } = report;
  const machines = wholeQueues(problem, plan);
  const { columns, titleColumns } = listColumns(report, machines);
  const sheet = emptySheet("Work lists");
  sheet.widths = columns.map(({ width }) => width);
  sheet.widths[columns.length - 1] += Math.max(0, LIST_WIDTH - sum(sheet.widths));

  const about = lines(aboutLists(report), sum(sheet.widths));
  put(sheet, 0, 0, ["Work lists"]);
  about.forEach((line, index) => put(sheet, 1 + index, 0, [line]));
  const header = 1 + about.length;
  put(
    sheet,
    header,
    0,
    columns.map((column) => column.header),
  );

  const pauseRows: number[] = [];
  const remarkRows: number[] = [];
  const ownFormats: Sheet["styles"] = [];
  const tall: Sheet["styles"] = [];
  const headings = machines.map((machine) => {
    const row = sheet.cells.length;
    put(sheet, row, 0, [heading(report, machine)]);
    const pauses = pausesOf(report, machine);
    for (const line of linesOf(machine, pauses)) {
      if (!("job" in line)) pauseRows.push(sheet.cells.length);
      const cells = columns.map((column) => ("job" in line ? column.cell(line) : column.pause?.(line)));
      columns.forEach((column, index) => {
        const numberFormat = "job" in line && column.formatOf?.(line);
        if (numberFormat) ownFormats.push({ area: box(sheet.cells.length, index), style: { numberFormat } });
      });
      const rowHeight = heightFor(cells, columns);
      if (rowHeight > ROW_HEIGHT) heighten(tall, sheet.cells.length, rowHeight);
      put(sheet, sheet.cells.length, 0, cells);
    }
    const more = pausesLeftOut(pauses);
    if (more) {
      remarkRows.push(sheet.cells.length);
      put(sheet, sheet.cells.length, 0, [more]);
    }
    return row;
  });
  const body = sheet.cells.length - header - 1;

  paint(sheet, box(0, 0), TITLE);
  paint(sheet, box(1, 0, about.length), QUIET);
  paint(sheet, box(header, 0, 1, columns.length), { ...HEADER, rowHeight: 18, verticalAlign: "Center" });
  paint(sheet, box(header + 1, 0, body, columns.length), { ...RULED, verticalAlign: "Center" });
  columns.forEach(({ style }, column) => {
    paint(sheet, box(header, column), { align: style.align, indent: style.indent });
    paint(sheet, box(header + 1, column, body), style);
  });
  for (const { area, style } of [...ownFormats, ...tall]) paint(sheet, area, style);
  for (const row of pauseRows)
    paint(sheet, box(row, 0, 1, columns.length), { bold: false, fill: COLORS.spare });
  for (const row of remarkRows) paint(sheet, box(row, 0), QUIET);
  for (const row of headings) {
    paint(sheet, box(row, 0, 1, columns.length), {
      ...HEADING,
      size: 14,
      rowHeight: 26,
      fill: COLORS.brandLight,
    });
  }

  const end = stamp(sheet, sheet.cells.length, isSimple(problem) ? 1 : 2);
  const { orientation, scale, onePageWide } = pageFor(sum(sheet.widths));
  sheet.frozen = { rows: header + 1, columns: 0 };
  sheet.print = {
    areas: [box(0, 0, end, columns.length)],
    orientation,
    scale,
    onePageWide,
    titleRows: { row: 0, rows: header + 1 },
    titleColumns,
    breaks: headings.slice(1),
  };
  return sheet;
}

/** Not every program makes a row taller for text that wraps. */
function heightFor(cells: Content[], columns: ListColumn[]): number {
  return largest(
    columns.map(({ width, style }, column) => {
      const cell = cells[column];
      return style.wrap && typeof cell === "string" ? wrappedHeight(cell, width / BOLD) : ROW_HEIGHT;
    }),
  );
}

/** Rows of one height that follow each other share a style, since each is a call to Excel. */
function heighten(tall: Sheet["styles"], row: number, rowHeight: number): void {
  const last = tall.at(-1);
  if (last?.style.rowHeight === rowHeight && last.area.row + last.area.rows === row) last.area.rows++;
  else tall.push({ area: box(row, 0), style: { rowHeight } });
}

function aboutLists(report: Report): string {
  const { problem, source, adjusted } = report;
  const inUnit = !stepsInHours(report) ? "Times" : problem.changeovers && "Changeovers";
  const { unit } = timeScale(problem);
  const times = problem.calendar
    ? `Work pauses outside working hours.${unit && inUnit ? ` ${inUnit} are ${unit}.` : ""}`
    : `Times count from the start of the plan${unit && `, ${unit}`}.`;
  const off = hasOwnHours(problem) ? " A step pauses while its machine is off." : "";
  const from = `From ${source}${adjusted ? ", adjusted by hand" : ""}.`;
  return [
    ...(report.outdated ? [report.outdated] : []),
    from,
    ...madeText(report),
    `${times}${off} These lists do not recalculate.`,
  ].join(" ");
}

function heading({ problem }: Report, { machine, name, steps }: SingleMachine): string {
  const jobs = new Set(steps.map(({ job }) => job)).size;
  const count = counted(jobs, "job") + (jobs < steps.length ? ` in ${counted(steps.length, "step")}` : "");
  return `${shortened(name, 60)}: ${count}${countOf(problem, machine) === Infinity ? ", any number at once" : ""}`;
}

/** More lines for time off than this would bury the steps. */
const MOST_PAUSES = 5;

/** Its steps, and between them its time off. Of many pauses the longest are shown, since downtime is among those. */
function linesOf(machine: SingleMachine, pauses: Span[]): (Task | Span)[] {
  const tasks = machine.steps.map((step, index): Task => ({ ...step, number: index + 1 }));
  const shown = sortedBy(pauses, ({ from, to }) => from - to).slice(0, MOST_PAUSES);
  return sortedBy([...tasks, ...shown], (line) => ("job" in line ? line.start : line.from));
}

function pausesLeftOut({ length }: Span[]): string | undefined {
  return length > MOST_PAUSES
    ? `The machine is off at other times too. These are its ${MOST_PAUSES} longest pauses.`
    : undefined;
}
