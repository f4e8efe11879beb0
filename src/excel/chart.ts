import { COLORS } from "../report/palette";
import { axisMinimum, type GanttChart } from "../report/sheet";
import type { DateSystem } from "../shop/calendar";
import { rangeOf } from "./ranges";

const NAME = "Gantt chart";

export function addChart(sheet: Excel.Worksheet, gantt: GanttChart, datesFrom: DateSystem): void {
  const chart = sheet.charts.add("BarStacked", rangeOf(sheet, gantt.data), "Columns");
  const { row, column, rows, columns } = gantt.place;
  chart.name = NAME;
  chart.setPosition(
    rangeOf(sheet, { row, column, rows: 1, columns: 1 }),
    rangeOf(sheet, { row: row + rows - 1, column: column + columns - 1, rows: 1, columns: 1 }),
  );
  chart.title.text = gantt.title;
  chart.title.format.font.size = 11;
  chart.legend.visible = true;
  chart.legend.position = "Bottom";

  const { categoryAxis, valueAxis } = chart.axes;
  // Left to guess, Excel may number the bars.
  categoryAxis.setCategoryNames(
    rangeOf(sheet, { ...gantt.data, row: gantt.data.row + 1, rows: gantt.data.rows - 1, columns: 1 }),
  );
  categoryAxis.reversePlotOrder = true;
  categoryAxis.tickLabelSpacing = gantt.labelEvery;
  categoryAxis.format.font.size = 9;
  valueAxis.minimum = axisMinimum(gantt, datesFrom);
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

/** Waiting is nothing to look up, and a machine that has several series is named once. */
export function trimLegend(sheet: Excel.Worksheet, { legend }: GanttChart): void {
  const entries = sheet.charts.getItem(NAME).legend.legendEntries;
  // From the end, in case an entry that is hidden gives its place to the next.
  for (let index = legend.length - 1; index >= 0; index--)
    if (!legend[index]) entries.getItemAt(index).visible = false;
}

export async function removeCharts(sheet: Excel.Worksheet): Promise<void> {
  const charts = sheet.charts.load("items/name");
  await sheet.context.sync();
  for (const chart of charts.items) chart.delete();
}
