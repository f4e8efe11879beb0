import { heightOf, ROW_HEIGHT } from "../report/page";
import type { Sheet } from "../report/sheet";
import { rangeOf } from "./ranges";

/** Frozen rows that leave fewer than these to scroll hide more than they show. */
const ROWS_TO_SCROLL = 10;
const POINTS_PER_PIXEL = 0.75;
/** In pixels: the title bar, ribbon, formula bar, tabs and status bar. */
const EXCEL_FRAME = 300;
/** In pixels. A pane lower than this is closed, and its size says nothing. */
const LOWEST_PANE = 200;

/** Only for the active sheet: on another, Excel loses track of which one that is (office-js #3148). */
export function freeze(worksheet: Excel.Worksheet, sheet: Sheet): void {
  const { rows: wanted = 0, columns = 0 } = sheet.frozen ?? {};
  const rows = heightOf(sheet, 0, wanted) + ROWS_TO_SCROLL * ROW_HEIGHT <= heightOfGrid() ? wanted : 0;
  const { freezePanes } = worksheet;
  const corner = (height: number): Excel.Range =>
    rangeOf(worksheet, { row: 0, column: 0, rows: height, columns });
  if (rows > 0 && columns > 0) freezePanes.freezeAt(corner(rows));
  else if (rows > 0) freezePanes.freezeRows(rows);
  else if (columns > 0) freezePanes.freezeAt(corner(1).getEntireColumn());
}

/** In points. No API at the manifest's minimum tells it, but the pane is about as high. */
function heightOfGrid(): number {
  return POINTS_PER_PIXEL * (innerHeight >= LOWEST_PANE ? innerHeight : screen.availHeight - EXCEL_FRAME);
}
