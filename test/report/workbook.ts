import { Workbook } from "../../sandbox/workbook/workbook";
import { box, entry } from "../../src/report/sheet";
import "../sandbox/ironcalc";

/** Enters a sheet's cells and number formats, and returns what was entered. */
export function fill(workbook, target, sheet) {
  const inputs = sheet.cells.map((row) => Array.from(row, (content) => entry(content, 1900)));
  workbook.write(target, box(0, 0), inputs);
  for (const { area, style } of sheet.styles) {
    const { numberFormat } = style;
    if (numberFormat) target.restyle(area, (before) => ({ ...before, numberFormat }));
  }
  return inputs;
}

/** A sheet's cells in the sandbox's workbook, where IronCalc calculates them. */
export function calculate(sheet) {
  const workbook = new Workbook(sheet.name);
  const columns = Math.max(...sheet.cells.map((row) => row.length));
  const inputs = fill(workbook, workbook.active, sheet);
  return {
    values: () => workbook.values(workbook.active, box(0, 0, sheet.cells.length, columns)),
    texts: () => workbook.texts(workbook.active, box(0, 0, sheet.cells.length, columns)),
    type: (row, column, input) => workbook.write(workbook.active, box(row, column), [[input]]),
    undo: (row, column) => workbook.write(workbook.active, box(row, column), [[inputs[row][column] ?? ""]]),
  };
}

/** The number format that a cell ends up with. */
export function formatAt(sheet, row, column) {
  const covers = (area) =>
    row >= area.row &&
    row < area.row + area.rows &&
    column >= area.column &&
    column < area.column + area.columns;
  return sheet.styles.findLast(({ area, style }) => style.numberFormat && covers(area))?.style.numberFormat;
}
