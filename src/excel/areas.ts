import type { Area } from "../grid/grid";

export function cellCount({ rows, columns }: Area): number {
  return rows * columns;
}

/** The smallest area that holds them all. */
export function boundingArea(areas: Area[]): Area {
  const row = Math.min(...areas.map((area) => area.row));
  const column = Math.min(...areas.map((area) => area.column));
  const rows = Math.max(...areas.map((area) => area.row + area.rows)) - row;
  const columns = Math.max(...areas.map((area) => area.column + area.columns)) - column;
  return { row, column, rows, columns };
}

/** The cells that are in both. Null if there are none. */
export function overlap(a: Area, b: Area): Area | null {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 ? { row, column, rows, columns } : null;
}

/** The area with a margin on every side. It can reach beyond the sheet. */
export function widened(area: Area, rows: number, columns: number): Area {
  return {
    row: area.row - rows,
    column: area.column - columns,
    rows: area.rows + 2 * rows,
    columns: area.columns + 2 * columns,
  };
}
