import type ExcelJS from "exceljs";
import { type Border, SIDES, type Style } from "../../src/xlsx-writer/book";
import { HORIZONTAL, VERTICAL } from "../../src/xlsx-writer/style";

const keyOf = (table: object, value: unknown): string | undefined =>
  Object.entries(table).find((entry) => entry[1] === value)?.[0];
export const fromColor = (color?: Partial<ExcelJS.Color>): string | undefined =>
  color?.argb && `#${color.argb.slice(2)}`;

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
