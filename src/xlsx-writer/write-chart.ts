// ExcelJS writes no charts, so their parts (ECMA-376, DrawingML) are added to its file here.
import { strToU8 } from "fflate";
import type { Area, Cell } from "../grid/grid";
import type { Book, BookSheet } from "./book";
import type { Axis, Chart } from "./chart";
import { escaped, insert, type Parts, reference } from "./parts";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const NAMESPACES = `xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:c="${SCHEMAS}/drawingml/2006/chart" xmlns:r="${RELATIONSHIPS}"`;
const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];
const NOT_IN_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

export function addCharts(parts: Parts, book: Book): void {
  const add = (path: string, xml: string, type?: string): void => {
    parts[path] = strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>${xml}`);
    const contentType = `application/vnd.openxmlformats-officedocument.${type}+xml`;
    if (type)
      insert(
        parts,
        "[Content_Types].xml",
        "</Types>",
        `<Override PartName="/${path}" ContentType="${contentType}"/>`,
      );
  };

  book.sheets.forEach((sheet, index) => {
    if (sheet.charts.length === 0) return;
    const number = index + 1;
    const charts = sheet.charts.map((_, i) => `charts/chart${number}-${i}.xml`);
    sheet.charts.forEach((chart, i) => add(`xl/${charts[i]}`, chartPart(sheet, chart), "drawingml.chart"));
    add(`xl/drawings/drawing${number}.xml`, drawingPart(sheet.charts), "drawing");
    add(`xl/drawings/_rels/drawing${number}.xml.rels`, links("chart", charts));
    add(`xl/worksheets/_rels/sheet${number}.xml.rels`, links("drawing", [`drawings/drawing${number}.xml`]));
    insert(parts, `xl/worksheets/sheet${number}.xml`, "</worksheet>", '<drawing r:id="rId0"/>');
  });
}

function links(type: string, targets: string[]): string {
  const each = targets.map(
    (target, i) => `<Relationship Id="rId${i}" Type="${RELATIONSHIPS}/${type}" Target="../${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

/** With the prefix that Excel uses, since some libraries know a drawing by that alone. */
function drawingPart(charts: Chart[]): string {
  const corner = (tag: string, row: number, column: number): string =>
    `<xdr:${tag}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${tag}>`;
  const anchors = charts.map(
    ({ name, position }, i) => `<xdr:twoCellAnchor>
      ${corner("from", position.row, position.column)}${corner("to", position.row + position.rows, position.column + position.columns)}
      <xdr:graphicFrame>
        <xdr:nvGraphicFramePr><xdr:cNvPr id="${i + 2}" name="${escaped(name)}"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>
        <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
        <a:graphic><a:graphicData uri="${SCHEMAS}/drawingml/2006/chart"><c:chart r:id="rId${i}"/></a:graphicData></a:graphic>
      </xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>`,
  );
  return `<xdr:wsDr xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" ${NAMESPACES}>${anchors.join("")}</xdr:wsDr>`;
}

function chartPart(sheet: BookSheet, chart: Chart): string {
  const valuesIn = valueFinder(sheet, chart);
  const cells = (kind: "str" | "num", area: Area): string =>
    `<c:${kind}Ref><c:f>${reference(sheet, area)}</c:f>${cache(kind, valuesIn(area))}</c:${kind}Ref>`;
  const series = chart.series.map(
    (
      { name, values, fill },
      i,
    ) => `<c:ser>${setting("idx", i)}${setting("order", i)}<c:tx>${cells("str", name)}</c:tx>
      ${fill === undefined ? "" : `<c:spPr>${paint(fill)}</c:spPr>`}${setting("invertIfNegative", 0)}
      ${chart.categories ? `<c:cat>${cells("str", chart.categories)}</c:cat>` : ""}<c:val>${cells("num", values)}</c:val></c:ser>`,
  );
  const { title, legend, categoryAxis, valueAxis } = chart;
  const unlisted = chart.series.map(({ inLegend }, i) =>
    inLegend ? "" : `<c:legendEntry>${setting("idx", i)}${setting("delete", 1)}</c:legendEntry>`,
  );
  const titleRun = `<a:r><a:rPr sz="${title.fontSize * 100}" b="0"/><a:t>${escaped(title.text)}</a:t></a:r>`;
  return `<c:chartSpace ${NAMESPACES}>${setting("roundedCorners", 0)}<c:chart>
    ${title.visible ? `<c:title><c:tx><c:rich><a:bodyPr/><a:p>${titleRun}</a:p></c:rich></c:tx>${setting("overlay", 0)}</c:title>` : ""}
    ${setting("autoTitleDeleted", Number(!title.visible))}
    <c:plotArea>
      <c:barChart>${setting("barDir", "bar")}${setting("grouping", "stacked")}${setting("varyColors", 0)}${series.join("")}
        ${setting("gapWidth", chart.gapWidth)}${setting("overlap", 100)}${setting("axId", CATEGORY_AXIS)}${setting("axId", VALUE_AXIS)}
      </c:barChart>
      <c:catAx>${axis(categoryAxis, CATEGORY_AXIS, "l")}${setting("crossAx", VALUE_AXIS)}${setting("tickLblSkip", categoryAxis.tickLabelSpacing)}</c:catAx>
      <c:valAx>${axis(valueAxis, VALUE_AXIS, "b")}${setting("crossAx", CATEGORY_AXIS)}${setting("crossBetween", "between")}${setting("majorUnit", valueAxis.majorUnit)}</c:valAx>
    </c:plotArea>
    ${legend.visible ? `<c:legend>${setting("legendPos", legend.position[0].toLowerCase())}${unlisted.join("")}${setting("overlay", 0)}</c:legend>` : ""}
    ${setting("plotVisOnly", 1)}</c:chart><c:spPr>${paint("#FFFFFF")}</c:spPr></c:chartSpace>`;
}

/** Gives the values of a cell or a part of a column that the chart names. */
function valueFinder(sheet: BookSheet, { series, categories }: Chart): (area: Area) => Cell[] {
  const areas = [
    ...series.flatMap(({ name, values }) => [name, values]),
    ...(categories ? [categories] : []),
  ];
  const columns = new Map(areas.map(({ column }) => [column, [] as Cell[]]));
  for (const { row, column, value } of sheet.cells) {
    const values = columns.get(column);
    if (values) values[row] = value;
  }
  return ({ row, column, rows }) =>
    Array.from({ length: rows }, (_, i) => columns.get(column)![row + i] ?? null);
}

/** What a viewer draws that does not calculate, such as Excel in Protected View. */
function cache(kind: "str" | "num", values: Cell[]): string {
  const points = values.map((value, i) =>
    typeof value === "number" || (kind === "str" && typeof value === "string")
      ? `<c:pt idx="${i}"><c:v>${escaped(String(value).replace(NOT_IN_XML, " "))}</c:v></c:pt>`
      : "",
  );
  return `<c:${kind}Cache>${setting("ptCount", values.length)}${points.join("")}</c:${kind}Cache>`;
}

function axis(
  { reversePlotOrder, minimum, maximum, gridlineColor, numberFormat, fontSize }: Axis,
  id: number,
  side: string,
): string {
  return `${setting("axId", id)}
    <c:scaling>${setting("orientation", reversePlotOrder ? "maxMin" : "minMax")}${setting("max", maximum)}${setting("min", minimum)}</c:scaling>
    ${setting("delete", 0)}${setting("axPos", side)}
    ${gridlineColor ? `<c:majorGridlines><c:spPr><a:ln>${paint(gridlineColor)}</a:ln></c:spPr></c:majorGridlines>` : ""}
    ${numberFormat ? `<c:numFmt formatCode="${escaped(numberFormat)}" sourceLinked="0"/>` : ""}
    ${setting("majorTickMark", "none")}${setting("minorTickMark", "none")}${setting("tickLblPos", "nextTo")}
    <c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="${fontSize * 100}"/></a:pPr></a:p></c:txPr>`;
}

function setting(name: string, value: string | number | undefined): string {
  return value === undefined ? "" : `<c:${name} val="${value}"/>`;
}

function paint(color: string | null): string {
  return color
    ? `<a:solidFill><a:srgbClr val="${color.slice(1).toUpperCase()}"/></a:solidFill>`
    : "<a:noFill/>";
}
