// A table of a mapping, where it stands now.
import { parseArea } from "../../../grid/address";
import { sortedBy } from "../../../shop/numbers";
import { count, groupBy, span } from "../../cells/patterns";
import { readCell } from "../../cells/read-cell";
import { type Box, overlap, type Sheet } from "../../cells/sheet";
import type { Value } from "../../cells/values";
import { boxAddress, type Strip, turn, type View, viewOf } from "../../cells/view";
import { type ColumnMapping, idOf, type TableMapping } from "../../mapping/format";
import { plainName } from "../../words/spelling";

export interface FoundTable {
  mapped: TableMapping & { columns: ColumnMapping[] };
  sheet: Sheet;
  box: Box;
  /** Turned, if the mapping says so. */
  view: View;
  above: Strip[];
  header: Strip[];
  body: Strip[];
  /** By column of the mapping: its index in the view, or GONE. */
  places: number[];
  /** The ids of the columns that are new since the mapping was saved. */
  added?: string[];
}

export const GONE = -1;

/** With all that stands on it, a header begins within so many rows. */
const DEEPEST_HEADER = 14;

/** The table in a box, under the header that has most of the mapping's. */
export function tableIn(sheet: Sheet, box: Box, mapped: FoundTable["mapped"]): FoundTable {
  const upright = viewOf(sheet, box);
  const view = mapped.turned ? turn(upright) : upright;
  const { headerRows = 1 } = mapped;
  const tops = span(
    0,
    headerRows === 0 ? 0 : Math.max(0, Math.min(DEEPEST_HEADER, view.rows.length - headerRows)),
  );
  const tables = tops.map((top) => {
    const header = view.rows.slice(top, top + headerRows);
    const places = placesOf(mapped.columns, headersOf(sheet, header, view.columns.length));
    return { mapped, sheet, box, view, header, places, top };
  });
  const { top, ...best } = sortedBy(tables, (table) => -headersFound(table))[0];
  return { ...best, above: view.rows.slice(0, top), body: view.rows.slice(top + headerRows) };
}

export function headersFound({ mapped, places }: Pick<FoundTable, "mapped" | "places">): number {
  return count([...places.keys()], (i) => places[i] !== GONE && mapped.columns[i].header !== "");
}

/** By column: the texts of its header's cells. */
export function headersOf(sheet: Sheet, header: Strip[], width: number): string[] {
  const { cells, origin } = sheet.grid;
  // A header such as "Saw (1)" is no machine with its time.
  const whole = ({ pairs, text, row, column }: Value): string =>
    pairs ? readCell(cells[row - origin.row][column - origin.column]).text : text;
  return span(0, width - 1).map((column) =>
    header
      .map(({ values }) => whole(values[column]))
      .filter(Boolean)
      .join(" "),
  );
}

/** Equal headers are matched in their order. */
export function placesOf(columns: ColumnMapping[], headers: string[]): number[] {
  const open = new Map(groupBy(headers.map(plainName)).map((same) => [plainName(headers[same[0]]), same]));
  return columns.map(({ header }) => open.get(plainName(header))?.shift() ?? GONE);
}

/** The index in the view of the column with this id, or GONE. */
export function placeOfColumn({ mapped, places }: FoundTable, id: string): number {
  return places[mapped.columns.findIndex((column) => idOf(column) === id)] ?? GONE;
}

/** As in "A1:D6", or "Orders!A1:H61" on another sheet than the one that is read. */
export function addressOfTable({ sheet, box }: Pick<FoundTable, "sheet" | "box">): string {
  return (sheet.name ? `${sheet.name}!` : "") + boxAddress(sheet, box);
}

export function isSamePlace(
  a: Pick<FoundTable, "sheet" | "box">,
  b: Pick<FoundTable, "sheet" | "box">,
): boolean {
  const onSheet = ({ sheet: { grid }, box }: typeof a): Box => ({
    top: box.top + grid.origin.row,
    bottom: box.bottom + grid.origin.row,
    left: box.left + grid.origin.column,
    right: box.right + grid.origin.column,
  });
  return a.sheet.name === b.sheet.name && overlap(onSheet(a), onSheet(b));
}

/** How far its first cell is from where it was. */
export function distanceFrom(
  range: string | undefined,
  { sheet, box }: Pick<FoundTable, "sheet" | "box">,
): number {
  const { row, column } = parseArea(range ?? "") ?? { row: 0, column: 0 };
  const { origin } = sheet.grid;
  return Math.abs(origin.row + box.top - row) + Math.abs(origin.column + box.left - column);
}
