import type { JSX } from "preact";
import { cellAddress } from "../../src/grid/address";
import { type Area, cellArea, contains } from "../workbook/area";
import { type Border, displayed, isError, type Style } from "../workbook/cell";
import type { Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import type { Lines } from "./layout";

interface Props {
  workbook: Workbook;
  sheet: Sheet;
  row: number;
  column: number;
  columns: Lines;
  box: (area: Area) => Record<string, string | number>;
}

/** How many empty neighbours a long text may run over. */
export const OVERFLOW = 30;
const ALIGN: Record<string, string> = {
  Left: "start",
  Top: "start",
  Center: "center",
  CenterAcrossSelection: "center",
  Right: "end",
  Bottom: "end",
};
const FONT = "Calibri, Carlito, sans-serif";
const ruler = document.createElement("canvas").getContext("2d")!;

/** A cell's ground and, over all grounds, its text. */
export function Cell({ workbook, sheet, row, column, columns, box }: Props): JSX.Element | null {
  const merge = sheet.merges.find((area) => contains(area, row, column));
  if (merge && (merge.row !== row || merge.column !== column)) return null;
  const area = merge ?? cellArea(row, column);
  const style = sheet.style(row, column);
  const value = sheet.value(row, column);
  const font = `${style.italic ? "italic " : ""}${style.bold ? "bold " : ""}${style.size}pt ${FONT}`;
  const natural =
    typeof value === "number" ? "end" : typeof value === "boolean" || isError(value) ? "center" : "start";
  const align = ALIGN[style.horizontalAlignment] ?? natural;

  let text = displayed(value, style.numberFormat, workbook.datesFrom);
  ruler.font = font;
  // Excel rounds a General number to fit, and hides any other that is too wide.
  if (
    typeof value === "number" &&
    style.numberFormat !== "General" &&
    ruler.measureText(text).width > columns.size(column, area.columns)
  )
    text = "####";
  const runsOn =
    typeof value === "string" &&
    !merge &&
    (style.horizontalAlignment === "CenterAcrossSelection" || (align === "start" && !style.wrapText));

  return (
    <>
      <div class="ground" style={{ ...box(area), ...ground(style) }} />
      {text !== "" && (
        <div
          class="text"
          data-cell={cellAddress(row, column)}
          style={{
            ...box(runsOn ? { ...area, columns: reach(sheet, row, column) } : area),
            font,
            color: style.color,
            justifyContent: `safe ${align}`,
            textAlign: align,
            alignItems: ALIGN[style.verticalAlignment],
            whiteSpace: style.wrapText ? "pre-wrap" : "pre",
            [align === "end" ? "paddingRight" : "paddingLeft"]: `${2 + 9 * style.indentLevel}px`,
          }}
        >
          {text}
        </div>
      )}
    </>
  );
}

/** How many columns a text has to itself. */
function reach(sheet: Sheet, row: number, column: number): number {
  const across = (at: number): boolean =>
    sheet.style(row, at).horizontalAlignment === "CenterAcrossSelection";
  let count = 1;
  while (
    count < OVERFLOW &&
    sheet.value(row, column + count) === null &&
    (!across(column) || across(column + count))
  )
    count++;
  return count;
}

function ground({ fill, top, bottom, left, right }: Style): Record<string, string | undefined> {
  const line = (border?: Border): string | undefined =>
    border ? `${/Medium|Thick/.test(border.weight) ? 2 : 1}px solid ${border.color}` : fill && "none";
  return {
    background: fill,
    borderTop: line(top),
    borderBottom: line(bottom),
    borderLeft: line(left),
    borderRight: line(right),
  };
}
