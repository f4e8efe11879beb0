import Papa from "papaparse";
import { bounding, cellArea, COLUMNS, columnsEnd, intersection, ROWS, rowsEnd } from "../workbook/area";
import type { Workbook } from "../workbook/workbook";

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Enter: [1, 0],
  Tab: [0, 1],
};

export function focusGrid(): void {
  document.getElementById("grid")!.focus();
}

/** Moves the selection by a key; with Shift, its far corner. False if the key does neither. */
export function move(workbook: Workbook, { key, shiftKey }: KeyboardEvent): boolean {
  if (!(key in STEPS)) return false;
  const [down, across] = STEPS[key];
  const area = workbook.active.selection.at(-1)!;
  const stretch = shiftKey && key.startsWith("Arrow");
  const [row, column] = stretch ? [rowsEnd(area) - 1, columnsEnd(area) - 1] : [area.row, area.column];
  const cell = cellArea(
    Math.min(Math.max(row + down, 0), ROWS - 1),
    Math.min(Math.max(column + across, 0), COLUMNS - 1),
  );
  workbook.select(workbook.active, [stretch ? bounding(cellArea(area.row, area.column), cell) : cell]);
  return true;
}

/** As an add-in's shortcuts are written: Ctrl+Shift+Alt+F. */
export function keysOf({ ctrlKey, shiftKey, altKey, code }: KeyboardEvent): string {
  return [ctrlKey && "Ctrl", shiftKey && "Shift", altKey && "Alt", code.replace(/^(Key|Digit)/, "")]
    .filter(Boolean)
    .join("+");
}

export function onGridKey(workbook: Workbook, event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey } = event;
  if (ctrlKey || metaKey) return;
  if (key === "Delete" || key === "Backspace") {
    for (const area of workbook.active.selection) workbook.clear(workbook.active, area);
  } else if (key.length === 1 || key === "F2") {
    // The key then lands in the formula bar, in place of what is selected there.
    const input = document.getElementById("formula") as HTMLInputElement;
    input.focus();
    if (key !== "F2") input.select();
  } else if (move(workbook, event)) event.preventDefault();
}

export function paste(workbook: Workbook, text: string): void {
  const rows = Papa.parse<string[]>(text.replace(/\r?\n$/, ""), { delimiter: "\t" }).data;
  if (rows.length === 0) return;
  const { row, column } = workbook.active.selection.at(-1)!;
  const area = {
    row,
    column,
    rows: rows.length,
    columns: rows.reduce((most, line) => Math.max(most, line.length), 1),
  };
  workbook.write(workbook.active, area, rows);
  workbook.select(workbook.active, [area]);
}

export function copy(workbook: Workbook): string {
  const sheet = workbook.calculated(workbook.active);
  const used = sheet.usedArea(true);
  const area = used && intersection(used, sheet.selection.at(-1)!);
  return area ? Papa.unparse(workbook.texts(sheet, area), { delimiter: "\t" }) : "";
}
