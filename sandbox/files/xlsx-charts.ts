// Opens charts of the one kind that the stand-in has: stacked bars over the cells of their own sheet.
import { parseArea } from "../../src/grid/address";
import type { Axis, Chart, Series } from "../../src/xlsx-writer/chart";
import { type Area, splitAddress } from "../workbook/area";
import { newId } from "../workbook/sheet";
import { all, type Element, first, linked, type Parts, RELATIONSHIPS, rootOf } from "./package";

const LEGEND_SIDES: Record<string, string> = { t: "Top", l: "Left", r: "Right", b: "Bottom" };

export function openCharts(parts: Parts, path: string, sheet: string): Chart[] {
  return [...linked(parts, path, "drawing").values()].flatMap((drawing) => {
    const charts = linked(parts, drawing, "chart");
    return all(rootOf(parts, drawing), "twoCellAnchor").flatMap((anchor) => {
      const part = charts.get(first(anchor, "chart")?.getAttributeNS(RELATIONSHIPS, "id") ?? "");
      return (part && chartOf(rootOf(parts, part), anchor, sheet)) || [];
    });
  });
}

function chartOf(chart: Element, anchor: Element, sheet: string): Chart | null {
  const cells = (within: Element | undefined, tag: string): Area | undefined => {
    const [name, address] = splitAddress(first(within, tag, "f")?.textContent ?? "");
    return (name === sheet && parseArea(address)) || undefined;
  };
  const unlisted = all(chart, "legendEntry").map((entry) => numberOf(entry, "idx"));
  const series = all(chart, "ser").map((each, index) => ({
    name: cells(each, "tx"),
    values: cells(each, "val"),
    fill: first(each, "spPr") && (colorOf(first(each, "spPr")) ?? null),
    inLegend: !unlisted.includes(index),
  }));
  const isStackedBars = valueOf(chart, "barDir") === "bar" && valueOf(chart, "grouping") === "stacked";
  if (!isStackedBars || !series.every(({ name, values }) => name && values)) return null;

  const corner = (tag: string): number[] =>
    ["row", "col"].map((side) => Number(first(anchor, tag, side)!.textContent));
  const [[row, column], [bottom, right]] = [corner("from"), corner("to")];
  const [title, legend] = [first(chart, "title"), first(chart, "legend")];
  return {
    id: newId(),
    name: first(anchor, "cNvPr")!.getAttribute("name")!,
    position: { row, column, rows: bottom - row, columns: right - column },
    categories: cells(chart, "cat"),
    series: series as Series[],
    gapWidth: numberOf(chart, "gapWidth") ?? 150,
    title: {
      text: first(title, "t")?.textContent ?? "",
      visible: !!title,
      fontSize: sizeOf(first(title, "rPr")) ?? 14,
    },
    legend: { position: LEGEND_SIDES[valueOf(legend, "legendPos") ?? ""] ?? "Bottom", visible: !!legend },
    categoryAxis: axisOf(first(chart, "catAx")),
    valueAxis: axisOf(first(chart, "valAx")),
  };
}

function axisOf(axis: Element | undefined): Axis {
  return {
    reversePlotOrder: valueOf(axis, "orientation") === "maxMin",
    fontSize: sizeOf(first(axis, "defRPr")) ?? 9,
    minimum: numberOf(axis, "min"),
    maximum: numberOf(axis, "max"),
    majorUnit: numberOf(axis, "majorUnit"),
    tickLabelSpacing: numberOf(axis, "tickLblSkip"),
    numberFormat: first(axis, "numFmt")?.getAttribute("formatCode") ?? undefined,
    gridlineColor: colorOf(first(axis, "majorGridlines")),
  };
}

function valueOf(within: Element | undefined, tag: string): string | undefined {
  return first(within, tag)?.getAttribute("val") ?? undefined;
}

function numberOf(within: Element | undefined, tag: string): number | undefined {
  const value = valueOf(within, tag);
  return value === undefined ? undefined : Number(value);
}

function colorOf(within: Element | undefined): string | undefined {
  const digits = valueOf(within, "srgbClr");
  return digits && `#${digits}`;
}

/** In points. A file has hundredths. */
function sizeOf(font: Element | undefined): number | undefined {
  return Number(font?.getAttribute("sz")) / 100 || undefined;
}
