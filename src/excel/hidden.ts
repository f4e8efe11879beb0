// Which rows and columns are hidden. Office.js marks getRowProperties and getColumnProperties as writes, which can
// empty Undo, so this goes by what only reads.
import type { Area } from "../grid/grid";
import { rangeOf } from "./ranges";

/** A range that is partly hidden is looked at in so many parts. */
const PARTS = 32;
/** An address with a long sheet name takes some 100 bytes of a reply, which may have 5 MB. */
const ROWS_PER_REPLY = 20_000;

const indexes = (length: number, from = 0): number[] => Array.from({ length }, (_, index) => from + index);

/** Both count from the area's corner. */
export async function hiddenIn(
  sheet: Excel.Worksheet,
  area: Area,
): Promise<{ hiddenRows: number[]; hiddenColumns: number[] }> {
  const columns = await hiddenColumns(sheet, area);
  const visible = indexes(area.columns, area.column).find((column) => !columns.has(column));
  const rows = visible === undefined ? [] : await hiddenRows(sheet, { ...area, column: visible, columns: 1 });
  return {
    hiddenRows: rows.map((row) => row - area.row),
    hiddenColumns: indexes(area.columns).filter((column) => columns.has(area.column + column)),
  };
}

async function hiddenColumns(sheet: Excel.Worksheet, area: Area): Promise<Set<number>> {
  const hidden = new Set<number>();
  const open = [area];
  for (const whole of open) {
    const width = Math.ceil(whole.columns / PARTS);
    const parts = indexes(Math.ceil(whole.columns / width)).map((index) => ({
      ...whole,
      column: whole.column + index * width,
      columns: Math.min(width, whole.columns - index * width),
    }));
    const ranges = parts.map((part) => rangeOf(sheet, part).load("columnHidden"));
    await sheet.context.sync();
    parts.forEach((part, index) => {
      // Null where only some are.
      const { columnHidden } = ranges[index];
      if (columnHidden) for (const column of indexes(part.columns, part.column)) hidden.add(column);
      else if (columnHidden === null && part.columns > 1) open.push(part);
    });
  }
  return hidden;
}

/** A filter may hide every other row of thousands, so they are not asked for one by one. */
async function hiddenRows(sheet: Excel.Worksheet, column: Area): Promise<number[]> {
  const hidden: number[][] = [];
  for (let done = 0; done < column.rows; done += ROWS_PER_REPLY) {
    const part = { ...column, row: column.row + done, rows: Math.min(ROWS_PER_REPLY, column.rows - done) };
    const range = rangeOf(sheet, part).load("rowHidden");
    await sheet.context.sync();
    if (range.rowHidden === false) continue;
    const visible = range.rowHidden ? new Set() : await visibleRows(range);
    hidden.push(indexes(part.rows, part.row).filter((row) => !visible.has(row)));
  }
  return hidden.flat();
}

async function visibleRows(range: Excel.Range): Promise<Set<number>> {
  const view = range.getVisibleView().load("cellAddresses");
  await range.context.sync();
  return new Set(view.cellAddresses.map(([address]) => Number(/\d+$/.exec(address)![0]) - 1));
}
