// SheetJS takes seconds over a large sheet, so it is handed less: only the first rows where those will do, and
// none of the plain numbers that make up most of a table.
import { columnIndex } from "../grid/address";

/** The XML up to so many of its `item`s, closed with the tags in `parents`. Undefined if it has no more. */
export function cutAfter(xml: string, item: string, count: number, parents: string[]): string | undefined {
  const start = new RegExp(`<(\\w+:)?${item}[\\s/>]`, "g");
  let next = start.exec(xml);
  for (let seen = 0; next && seen < count; seen++) next = start.exec(xml);
  if (!next) return undefined;
  const [, prefix = ""] = next;
  return xml.slice(0, next.index) + parents.map((parent) => `</${prefix}${parent}>`).join("");
}

/** No cell of the sheet refers to a shared text past this many. */
export function textsNeeded(sheet: string): number {
  let needed = 0;
  for (const [, value] of sheet.matchAll(/<(?:\w+:)?v(?:\s[^>]*)?>([^<]*)/g)) {
    needed = Math.max(needed, parseInt(value) + 1 || 0);
  }
  return needed;
}

/** By row and column, with holes. */
export interface PlainNumbers {
  values: number[][];
  /** Indexes into the workbook's cell styles. */
  styles: number[][];
}

/** Exactly as Excel and LibreOffice write a constant. A cell in any other form is left to SheetJS. */
const PLAIN_NUMBER = /<c r="([A-Z]{1,3})([1-9]\d*)"(?: s="(\d+)")?(?: t="n")?><v>(-?\d[\d.eE+-]*)<\/v><\/c>/g;
/** Such a cell has its place from the one before it, which must then stay. */
const WITHOUT_ADDRESS = /<c(?! r=)[\s/>]/;

export function takePlainNumbers(sheet: string): PlainNumbers & { rest: string } {
  const values: number[][] = [];
  const styles: number[][] = [];
  if (WITHOUT_ADDRESS.test(sheet)) return { values, styles, rest: sheet };
  let [rest, end] = ["", 0];
  const stylesSeen = new Set<string>();
  const pattern = new RegExp(PLAIN_NUMBER);
  for (let cell; (cell = pattern.exec(sheet)); end = pattern.lastIndex) {
    if (cell.index > end) rest += sheet.slice(end, cell.index);
    const row = Number(cell[2]) - 1;
    const column = columnIndex(cell[1]);
    (values[row] ??= [])[column] = parseFloat(cell[4]);
    if (!cell[3]) continue;
    (styles[row] ??= [])[column] = Number(cell[3]);
    // SheetJS learns some built-in formats, such as East Asian dates, only from a cell that has them.
    if (!stylesSeen.has(cell[3])) rest += cell[0];
    stylesSeen.add(cell[3]);
  }
  return { values, styles, rest: rest + sheet.slice(end) };
}
