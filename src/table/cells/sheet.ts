import { type Area, type Grid, widthOf } from "../../grid/grid";
import { type PairColumns, pairsAt } from "./pairs";
import { readCell, tidy } from "./read-cell";
import type { Value } from "./values";

/** A grid whose cells are read when first asked for, so that a huge one can be refused unread. */
export interface Sheet {
  grid: Grid;
  /** Only for a sheet that is not the one that is read. */
  name?: string;
  paired?: PairColumns;
  bounds: Box;
  filled(row: number, column: number): boolean;
  value(row: number, column: number): Value;
}

/** A rectangle of a grid's cells, edges included. */
export interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function openSheet(grid: Grid, name?: string, paired?: PairColumns): Sheet {
  const { cells, formats, origin, zeroMayBeEmpty } = grid;
  const read: Value[][] = [];
  const width = widthOf(grid);

  function filled(row: number, column: number): boolean {
    const cell = cells[row]?.[column];
    if (typeof cell === "string") return /^[!-~]/.test(cell) || tidy(cell) !== "";
    return cell !== null && cell !== undefined && !(cell === 0 && zeroMayBeEmpty);
  }

  function value(row: number, column: number): Value {
    const known = read[row]?.[column];
    if (known) return known;
    const cell = filled(row, column) ? cells[row][column] : null;
    const pairs = paired && pairsAt(grid, paired, row, column);
    const content = readCell(pairs?.[0].time ?? cell, formats?.[row]?.[column], grid.datesFrom);
    const { kind, text, amount, unit, withComma, decimal, format, done } = content;
    const storedAsText = !grid.untyped && typeof cell === "string";
    const plain = { kind, text, amount, row: origin.row + row, column: origin.column + column, storedAsText };
    // Most cells need no more, and a large table's cost is mostly that of its memory.
    const made: Value =
      (unit ?? withComma ?? decimal ?? format ?? done ?? name ?? pairs) === undefined
        ? plain
        : {
            kind,
            text,
            amount,
            row: plain.row,
            column: plain.column,
            storedAsText,
            unit,
            withComma,
            decimal,
            format,
            done,
            sheet: name,
            pairs,
          };
    if (row >= 0 && column >= 0) (read[row] ??= new Array(cells[row]?.length ?? 0))[column] = made;
    return made;
  }

  return {
    grid,
    name,
    paired,
    bounds: { top: 0, left: 0, bottom: cells.length - 1, right: width - 1 },
    filled,
    value,
  };
}

export function overlap(a: Box, b: Box): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

export function boxOf({ row, column, rows, columns }: Area): Box {
  return { top: row, left: column, bottom: row + rows - 1, right: column + columns - 1 };
}

export function hull(boxes: Box[]): Box {
  return boxes.reduce((a, b) => ({
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  }));
}
