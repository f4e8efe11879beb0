import { EXAMPLES } from "../../src/report/example";
import { entry, type Style as ReportStyle } from "../../src/report/sheet";
import { cellArea, toArea } from "../workbook/area";
import type { Style } from "../workbook/cell";
import { Workbook } from "../workbook/workbook";

/** The add-in's examples, a sheet each, with each table selected. */
export function exampleWorkbook(): Workbook {
  const workbook = new Workbook(EXAMPLES[0].name);
  EXAMPLES.forEach((example, index) => {
    const sheet = index === 0 ? workbook.active : workbook.addSheet(example.name);
    const inputs = Array.from(example.cells, (line) =>
      Array.from(line ?? [], (content) => entry(content, workbook.datesFrom)),
    );
    workbook.write(sheet, cellArea(0, 0), inputs);
    for (const { area, style } of example.styles) sheet.restyle(area, (before) => restyled(before, style));
    example.widths.forEach((width, column) => sheet.columnWidths.set(column, width));
    sheet.showGridlines = example.gridlines;
    sheet.selection = [toArea(example.table)];
  });
  return workbook;
}

function restyled(before: Style, style: ReportStyle): Style {
  const line = style.lineBelow ?? style.linesBetween;
  return {
    ...before,
    numberFormat: style.numberFormat ?? before.numberFormat,
    bold: style.bold ?? before.bold,
    size: style.size ?? before.size,
    color: style.color ?? before.color,
    fill: style.fill ?? before.fill,
    horizontalAlignment: style.align ?? before.horizontalAlignment,
    bottom: line ? { style: "Continuous", weight: "Thin", color: line } : before.bottom,
  };
}
