// The keys by which the rows of two tables belong together.
import type { Cell } from "../../grid/grid";
import type { Sheet } from "../cells/sheet";
import type { Value } from "../cells/values";
import type { Strip } from "../cells/view";
import { plainName } from "../words/spelling";
import { type FoundTable, placeOfColumn } from "./find/found-table";

/** One of a table's columns, and the column of another table that it must agree with. */
export interface Key {
  place: number;
  other: FoundTable;
  otherPlace: number;
}

/** Undefined while it refers to a table that is not joined yet. */
export function keysTo(table: FoundTable, joined: FoundTable[]): Key[] | undefined {
  const keys = table.mapped.columns.flatMap(({ matches }, i) => {
    const other = joined.find(({ mapped }) => mapped.name === matches?.table);
    return matches
      ? [other && { place: table.places[i], other, otherPlace: placeOfColumn(other, matches.column) }]
      : [];
  });
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** One export has 0042 as a text, and another as the number 42. */
export function keyText({ text }: Value): string {
  return plainName(text).replace(/^0+(?=\d+$)/, "");
}

/** The keys in one column. Each different cell is read just once, since a table of routings is long. */
export function keysUnder(table: Pick<FoundTable, "sheet" | "view">, index: number, rows: Strip[]): string[] {
  const known = new Map<Cell | undefined, string>();
  const { sheet, view } = table;
  return rawCellsUnder(table, index, rows).map((cell, i) => {
    if (!known.has(cell))
      known.set(cell, keyText(sheet.value(...crossing(sheet, view.columns[index], rows[i]))));
    return known.get(cell)!;
  });
}

export function rawCellsUnder(
  { sheet, view }: Pick<FoundTable, "sheet" | "view">,
  index: number,
  rows: Strip[],
): (Cell | undefined)[] {
  return rows.map((strip) => {
    const [row, column] = crossing(sheet, view.columns[index], strip);
    return sheet.grid.cells[row]?.[column];
  });
}

/** The row and the column of the grid at which two strips meet. */
export function crossing({ grid: { origin } }: Sheet, a: Strip, b: Strip): [number, number] {
  const [row, column] = a.axis === "row" ? [a, b] : [b, a];
  return [row.place - origin.row, column.place - origin.column];
}
