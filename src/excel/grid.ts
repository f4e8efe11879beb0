import type { Area, Cell, Grid } from "../grid/grid";
import { dateSystemOf } from "./date-system";
import { rangeOf } from "./ranges";
import { errorCode } from "./run";

/** Room for 5,000 jobs on 100 machines with further columns. More is refused before any of it is loaded. */
export const MAX_CELLS = 750_000;

/** A number with its type and format takes some 50 bytes of a reply, which may have 5 MB. */
const CELLS_PER_REPLY = 30_000;

/**
 * Loads an area of a sheet whose name is loaded, in as many replies as it takes. It runs after every edit, so it must
 * use nothing that Office.js marks as a write: that can empty the planner's Undo.
 */
export async function loadGrid(sheet: Excel.Worksheet, area: Area): Promise<Grid> {
  const whole = rangeOf(sheet, area).load(["rowHidden", "columnHidden"]);
  await sheet.context.sync();
  const allVisible = whole.rowHidden === false && whole.columnHidden === false;
  const hidden = allVisible
    ? { hiddenRows: [], hiddenColumns: [] }
    : await (await import("./hidden")).hiddenIn(sheet, area);

  const rows: Row[] = [];
  let rowsPerReply = Math.ceil(CELLS_PER_REPLY / area.columns);
  while (rows.length < area.rows) {
    const count = Math.min(rowsPerReply, area.rows - rows.length);
    try {
      for (const row of await loadRows(sheet, { ...area, row: area.row + rows.length, rows: count }))
        rows.push(row);
    } catch (error) {
      // Long texts can fill a reply with few cells.
      if (errorCode(error) !== "ResponsePayloadSizeLimitExceeded" || count === 1) throw error;
      rowsPerReply = Math.ceil(count / 4);
    }
  }

  const grid = {
    cells: rows.map((row) => row.cells),
    formats: rows.map((row) => row.formats),
    origin: { row: area.row, column: area.column },
    sheet: sheet.name,
    ...hidden,
  };
  return { ...grid, datesFrom: await dateSystemOf(sheet, grid) };
}

interface Row {
  cells: Cell[];
  formats: (string | undefined)[];
}

async function loadRows(sheet: Excel.Worksheet, area: Area): Promise<Row[]> {
  const range = rangeOf(sheet, area).load(["values", "valueTypes", "numberFormat"]);
  await sheet.context.sync();
  const { values, valueTypes, numberFormat } = range;
  return values.map((cells, row) => ({
    cells: cells.map((value, column) =>
      valueTypes[row][column] === "Error" ? { error: String(value) } : value,
    ),
    formats: numberFormat[row].map((format) => (format === "General" ? undefined : format)),
  }));
}
