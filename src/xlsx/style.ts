import type ExcelJS from "exceljs";
import { type Border, SIDES, type Style } from "../../sandbox/workbook/cell";

/** A file counts widths in digits of the default font, which are 7 pixels wide; a pixel is 0.75 points. */
const POINTS_PER_CHARACTER = 5.25;
export const pointsFromCharacters = (characters: number): number => characters * POINTS_PER_CHARACTER;
export const charactersFromPoints = (points: number): number => points / POINTS_PER_CHARACTER;

const HORIZONTAL = {
  Left: "left",
  Center: "center",
  Right: "right",
  CenterAcrossSelection: "centerContinuous",
} as const;
const VERTICAL = { Top: "top", Center: "middle" } as const;
const LINES = {
  Dash: "dashed",
  Dot: "dotted",
  Double: "double",
  Hairline: "hair",
  Medium: "medium",
  Thick: "thick",
} as const;

const lookUp = <T>(table: Record<string, T>, key: string): T | undefined => table[key];
const keyOf = (table: object, value: unknown): string | undefined =>
  Object.entries(table).find((entry) => entry[1] === value)?.[0];
const toColor = (color: string): { argb: string } => ({ argb: `FF${color.slice(1)}` });
const fromColor = (color?: Partial<ExcelJS.Color>): string | undefined =>
  color?.argb && `#${color.argb.slice(2)}`;

export function toCellStyle(style: Style): Partial<ExcelJS.Style> {
  return {
    numFmt: style.numberFormat,
    font: {
      name: "Calibri",
      size: style.size,
      bold: style.bold,
      italic: style.italic,
      color: toColor(style.color),
    },
    fill: style.fill ? { type: "pattern", pattern: "solid", fgColor: toColor(style.fill) } : undefined,
    alignment: {
      horizontal: lookUp(HORIZONTAL, style.horizontalAlignment),
      vertical: lookUp(VERTICAL, style.verticalAlignment),
      wrapText: style.wrapText,
      indent: style.indentLevel,
    },
    border: Object.fromEntries(SIDES.flatMap((side) => (style[side] ? [[side, toBorder(style[side])]] : []))),
  };
}

function toBorder({ style, weight, color }: Border): ExcelJS.Border {
  return { style: lookUp(LINES, style) ?? lookUp(LINES, weight) ?? "thin", color: toColor(color) };
}

/** All but the number format. Theme colours are left out, and every line is thin. */
export function fromCellStyle({ font, fill, alignment, border }: Partial<ExcelJS.Style>): Partial<Style> {
  const line = (side: Partial<ExcelJS.Border> | undefined): Border | undefined =>
    side?.style && { style: "Continuous", weight: "Thin", color: fromColor(side.color) ?? "#000000" };
  const style = {
    bold: font?.bold,
    italic: font?.italic,
    size: font?.size,
    color: fromColor(font?.color),
    fill: fill?.type === "pattern" && fill.pattern === "solid" ? fromColor(fill.fgColor) : undefined,
    horizontalAlignment: keyOf(HORIZONTAL, alignment?.horizontal),
    verticalAlignment: keyOf(VERTICAL, alignment?.vertical),
    wrapText: alignment?.wrapText,
    indentLevel: alignment?.indent,
    ...Object.fromEntries(SIDES.map((side) => [side, line(border?.[side])])),
  };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}
