// What all the sheets share in their looks.
import { COLORS } from "./palette";
import type { Style } from "./sheet";

export const TITLE: Style = {
  bold: true,
  size: 16,
  color: COLORS.brand,
  rowHeight: 26,
  verticalAlign: "Center",
};
export const HEADING: Style = { bold: true, size: 12, color: COLORS.brand, rowHeight: 20 };
export const HEADER: Style = { bold: true, color: COLORS.onBrand, fill: COLORS.brand };
export const RULED: Style = { linesBetween: COLORS.line, lineBelow: COLORS.line };
export const QUIET: Style = { color: COLORS.quiet };
export const WARNING: Style = { color: COLORS.warning, bold: true };
export const INPUT: Style = { color: COLORS.input, fill: COLORS.inputFill };

/** A column of names grows to this width; longer names wrap. */
export const WIDEST_NAME = 240;

export const LATE = "▲ Late";

export function ordinal(number: number): string {
  const teen = Math.floor(number / 10) % 10 === 1;
  return `${number}${(!teen && ["th", "st", "nd", "rd"][number % 10]) || "th"}`;
}

export function shortened(text: string, length: number): string {
  const characters = [...text];
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join("")}…`;
}
