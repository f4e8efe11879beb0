import { type Area, columnsEnd, columnsOf, isUnbounded, mapCells, rowsEnd, rowsOf } from "../workbook/area";
import type { Border, Side, Style } from "../workbook/cell";
import type { Sheet } from "../workbook/sheet";
import { ApiObject, boolean, type Check, color, common, fontSize, number, oneOf, whole } from "./object";

const horizontal = oneOf("General", "Left", "Center", "Right", "CenterAcrossSelection");
const edge = oneOf("EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight", "InsideHorizontal", "InsideVertical");
const BORDER: Border = { style: "Continuous", color: "#000000", weight: "Thin" };
const borderChecks: Record<keyof Border, Check> = {
  style: oneOf("None", "Continuous", "Dash", "Dot", "Double"),
  weight: oneOf("Hairline", "Thin", "Medium", "Thick"),
  color,
};

export function formatApi(sheet: Sheet, area: Area): ApiObject {
  const styles = (): Style[] =>
    isUnbounded(area)
      ? [sheet.style(area.row, area.column)]
      : mapCells(area, (row, column) => sheet.style(row, column)).flat();

  function styled(object: ApiObject, checks: Partial<Record<keyof Style, Check>>): ApiObject {
    for (const [key, check] of Object.entries(checks)) {
      object.property(
        key,
        () => common(styles().map((style) => style[key as keyof Style])),
        (given) => {
          const value = check(given);
          sheet.restyle(area, (style) => ({ ...style, [key]: value }));
        },
      );
    }
    return object;
  }

  const format = new ApiObject("RangeFormat", {
    font: styled(new ApiObject("RangeFont", {}), { bold: boolean, italic: boolean, color, size: fontSize }),
    fill: new ApiObject("RangeFill", {
      get color() {
        return common(styles().map((style) => style.fill ?? "#FFFFFF"));
      },
      set color(given) {
        const fill = color(given);
        sheet.restyle(area, (style) => ({ ...style, fill }));
      },
    }),
    borders: new ApiObject("RangeBorderCollection", {
      getItem: (index: unknown) => borderApi(sheet, area, edge(index)),
    }),
    get columnWidth() {
      return common(columnsOf(area).map((column) => sheet.columnWidth(column)));
    },
    set columnWidth(points) {
      // 255 characters, the widest that a column can be.
      for (const column of columnsOf(area)) sheet.columnWidths.set(column, number(0, 1342)(points));
    },
    get rowHeight() {
      return common(rowsOf(area).map((row) => sheet.rowHeight(row)));
    },
    set rowHeight(points) {
      for (const row of rowsOf(area)) sheet.rowHeights.set(row, number(0, 409)(points));
    },
  });
  return styled(format, {
    horizontalAlignment: horizontal,
    verticalAlignment: oneOf("Top", "Center", "Bottom"),
    wrapText: boolean,
    indentLevel: whole(0, 250),
  });
}

function borderApi(sheet: Sheet, area: Area, index: string): ApiObject {
  const lines: Record<string, [Side, Area]> = {
    EdgeTop: ["top", { ...area, rows: 1 }],
    EdgeBottom: ["bottom", { ...area, row: rowsEnd(area) - 1, rows: 1 }],
    EdgeLeft: ["left", { ...area, columns: 1 }],
    EdgeRight: ["right", { ...area, column: columnsEnd(area) - 1, columns: 1 }],
    InsideHorizontal: ["bottom", { ...area, rows: area.rows - 1 }],
    InsideVertical: ["right", { ...area, columns: area.columns - 1 }],
  };
  const [side, cells] = lines[index];
  const border = new ApiObject("RangeBorder", {});
  for (const [key, check] of Object.entries(borderChecks)) {
    border.property(
      key,
      () => (sheet.style(cells.row, cells.column)[side] ?? { ...BORDER, style: "None" })[key as keyof Border],
      (given) => {
        const value = check(given);
        sheet.restyle(cells, (style) => ({
          ...style,
          [side]: value === "None" ? undefined : { ...(style[side] ?? BORDER), [key]: value },
        }));
      },
    );
  }
  return border;
}
