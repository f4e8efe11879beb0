import { type Area, COLUMNS, ROWS } from "./area";

/** Whole rows or columns that are inserted before `at`, or with a negative count deleted from there on. */
export interface Shift {
  axis: "row" | "column";
  at: number;
  count: number;
}

const SIZES = { row: "rows", column: "columns" } as const;
const LIMITS = { row: ROWS, column: COLUMNS };

export function shiftOf(kind: "insert" | "delete", axis: Shift["axis"], area: Area): Shift {
  return { axis, at: area[axis], count: area[SIZES[axis]] * (kind === "insert" ? 1 : -1) };
}

/** Where a row or a column is afterwards. Null if it is gone. */
export function shiftedIndex(index: number, { axis, at, count }: Shift): number | null {
  if (index < at) return index;
  return index + count < at || index + count >= LIMITS[axis] ? null : index + count;
}

/** An area grows by what is inserted inside it, but not at its edges. Null if all of it is gone. */
export function shiftedArea(area: Area, shift: Shift): Area | null {
  const { axis, at, count } = shift;
  const size = area[SIZES[axis]];
  if (size === LIMITS[axis]) return area;
  const first = shiftedIndex(area[axis], shift) ?? (count < 0 ? at : LIMITS[axis]);
  const last = shiftedIndex(area[axis] + size - 1, shift) ?? (count < 0 ? at : LIMITS[axis]) - 1;
  return last < first ? null : { ...area, [axis]: first, [SIZES[axis]]: last - first + 1 };
}
