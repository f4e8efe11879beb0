import { COLORS } from "../report/palette";
import type { GanttChart } from "../report/sheet";
import { rangeOf } from "./ranges";

export function addChart(sheet: Excel.Worksheet, gantt: GanttChart): void {
  const chart = sheet.charts.add("BarStacked", rangeOf(sheet, gantt.data), "Columns");
  const { row, column, rows, columns } = gantt.place;
  chart.name = "Gantt chart";
  chart.setPosition(
    rangeOf(sheet, { row, column, rows: 1, columns: 1 }),
    rangeOf(sheet, { row: row + rows - 1, column: column + columns - 1, rows: 1, columns: 1 }),
  );
  chart.title.text = gantt.title;
  chart.title.format.font.size = 11;
  chart.legend.visible = true;
  chart.legend.position = "Bottom";

  const { categoryAxis, valueAxis } = chart.axes;
  categoryAxis.reversePlotOrder = true;
  categoryAxis.tickLabelSpacing = gantt.labelEvery;
  categoryAxis.format.font.size = 9;
  valueAxis.minimum = 0;
  if (gantt.axisStep) valueAxis.majorUnit = gantt.axisStep;
  valueAxis.numberFormat = gantt.axisFormat;
  valueAxis.majorGridlines.format.line.color = COLORS.line;

  gantt.colors.forEach((color, index) => {
    const series = chart.series.getItemAt(index);
    if (index === 0) series.gapWidth = 40;
    if (color) series.format.fill.setSolidColor(color);
    else series.format.fill.clear();
  });
}
