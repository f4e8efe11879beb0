// Sizes of text and paper, in points, for Excel's default font.
import { sum } from "../shop/numbers";
import type { PrintSetup, Sheet } from "./sheet";

export const MARGIN = 36;
export const ROW_HEIGHT = 15;

/** What both A4 and Letter paper hold between the margins, less a tenth: columns print wider than they show. */
const PAPER = { short: 475, long: 650 };
/** In percent. Smaller print is hard to read on a shop floor. */
const SMALLEST_SCALE = 55;
/** On its side, a long sheet would take half as many pages again. */
const SMALLEST_LONG_SCALE = 50;

/** How much wider bold text is. */
export const BOLD = 1.07;
const DIGIT = 5.7;
const PADDING = 10;

/** The width of a column that shows the text whole. */
export function textWidth(text: string): number {
  let digits = 0;
  for (const character of text) {
    if (/[ .,:;!'|iljtfr()-]/.test(character)) digits += 0.6;
    else if (/[A-Zmw@%]/.test(character)) digits += 1.3;
    else digits += character < "\u2000" ? 1 : 2;
  }
  return Math.ceil(digits * DIGIT + PADDING);
}

export function widest(texts: string[]): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text)), 0);
}

/** Breaks a text between words into lines that fit the width. */
export function lines(text: string, width: number): string[] {
  const result: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${result.at(-1)} ${word}`;
    if (result.length > 0 && textWidth(longer) <= width) result[result.length - 1] = longer;
    else result.push(word);
  }
  return result;
}

/** Excel allows a row 409 points. */
const MOST_LINES = 27;

/** The height of a row that shows the text whole, where it wraps in a column of this width. */
export function wrappedHeight(text: string, width: number): number {
  const count = sum(lines(text, width).map((line) => Math.ceil(textWidth(line) / width)));
  return ROW_HEIGHT * Math.min(count, MOST_LINES);
}

export interface Page extends Pick<PrintSetup, "orientation" | "scale" | "onePageWide"> {
  /** How much of the sheet a page holds. */
  width: number;
  height: number;
}

/** One page wide where that stays legible, and upright where that does. A `long` sheet stays upright at a smaller scale. */
export function pageFor(width: number, { long = false } = {}): Page {
  const upright = width <= PAPER.short / (long ? SMALLEST_LONG_SCALE / 100 : 0.66);
  const [across, down] = upright ? [PAPER.short, PAPER.long] : [PAPER.long, PAPER.short];
  const fitting = Math.min(100, Math.floor((100 * across) / width));
  const onePageWide = fitting >= (long ? SMALLEST_LONG_SCALE : SMALLEST_SCALE);
  const scale = onePageWide ? fitting : 65;
  // If the columns print no wider than they show, a page that they fill has larger print and fewer rows.
  const largest = onePageWide ? Math.min(100, 1.1 * scale) : scale;
  return {
    orientation: upright ? "Portrait" : "Landscape",
    scale,
    onePageWide,
    width: (100 * across) / scale,
    height: (110 * down) / largest,
  };
}

/** The height of the rows from `first` up to `end`, where no text wraps. */
export function heightOf(sheet: Sheet, first: number, end: number): number {
  const heights = Array<number>(end).fill(ROW_HEIGHT);
  for (const { area, style } of sheet.styles) {
    if (style.rowHeight) heights.fill(style.rowHeight, area.row, area.row + area.rows);
  }
  for (const row of sheet.hiddenRows ?? []) if (row < end) heights[row] = 0;
  return sum(heights.slice(first));
}
