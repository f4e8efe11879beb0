import { HEADER, INPUT } from "../look";
import { textWidth } from "../page";
import { COLORS } from "../palette";
import { box, paint, put, type Content, type Style } from "../sheet";
import { widen, type Draft, type LineJob } from "./draft";

/** A column with a cell for each job. */
export interface JobColumn {
  /** Undefined where the plan has no such column. */
  column: number | undefined;
  header: string;
  cell(job: LineJob, row: number): Content;
  /** Default: a time's. */
  format?: string;
  width?: number;
  style?: Style;
  /** Copied from the planner's table, and meant to be changed. */
  input?: boolean;
}

/** A header that is wider than this wraps. */
export const WIDEST_HEADER = 84;

export function addColumn(draft: Draft, definition: JobColumn): void {
  const { sheet, rows, jobs } = draft;
  const { column, header, format = draft.scale.format, width = draft.timeWidth, style, input } = definition;
  if (column === undefined) return;
  put(sheet, rows.header, column, [header]);
  jobs.forEach((job, place) => {
    put(sheet, rows.firstJob + place, column, [definition.cell(job, rows.firstJob + place)]);
  });
  widen(draft, column, Math.max(width, Math.min(textWidth(header), WIDEST_HEADER)));
  const cells = box(rows.firstJob, column, jobs.length);
  paint(sheet, cells, { numberFormat: format, ...(input && draft.live && INPUT), ...style });
  if (style?.align) paint(sheet, box(rows.header, column), { align: style.align, indent: style.indent });
  if (input) draft.inputs.push(cells);
}

/** A name over several columns, with a line down their left. */
export function addGroup(draft: Draft, name: string, column: number, columns: number): void {
  const { sheet, rows, jobs } = draft;
  put(sheet, rows.groups, column, [name]);
  paint(sheet, box(rows.groups, column, 1, columns), { ...HEADER, align: "CenterAcrossSelection" });
  paint(sheet, box(rows.groups, column, jobs.length + 2), { lineLeft: COLORS.divider });
  const share = Math.ceil(Math.min(textWidth(name), 2 * WIDEST_HEADER) / columns);
  for (let offset = 0; offset < columns; offset++) widen(draft, column + offset, share);
}

/** A line of explanation above a block of columns. */
export function addBlockTitle({ sheet, rows }: Draft, column: number, title: Content): void {
  put(sheet, rows.blocks, column, [title]);
}
