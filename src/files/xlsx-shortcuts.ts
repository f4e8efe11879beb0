// SheetJS takes seconds over a large sheet, so it is handed less: only the first rows where those will do,
// only the texts that they use, and none of the plain numbers that make up most of a table.
import { columnIndex } from "../grid/address";
import { damaged } from "./unzip";
import { element, replaceValues } from "./xlsx-parts";

/** The XML up to so many of its `item`s, closed with the tags in `parents`. Undefined if it has no more. */
export function cutAfter(xml: string, item: string, count: number, parents: string[]): string | undefined {
  const start = new RegExp(`<(\\w+:)?${item}[\\s/>]`, "g");
  let next = start.exec(xml);
  for (let seen = 0; next && seen < count; seen++) next = start.exec(xml);
  if (!next) return undefined;
  const [, prefix = ""] = next;
  return xml.slice(0, next.index) + parents.map((parent) => `</${prefix}${parent}>`).join("");
}

/** Only the shared texts that the sheet uses, and the sheet with its cells numbered to match. */
export function withOwnTexts(sheet: string, texts: string): { sheet: string; texts: string } {
  const places = new Map<number, number>();
  const renumbered = replaceValues(sheet, "s", (text) => {
    const index = Number(text);
    if (!places.has(index)) places.set(index, places.size);
    return { type: "s", value: places.get(index)! };
  });
  const all = element(texts, "sst");
  const edge = /<(?:\w+:)?si[\s/>]|<\/(?:\w+:)?sst\s*>/g;
  const own: string[] = [];
  let start = edge.exec(all);
  for (let index = 0, found = 0; found < places.size; index++) {
    const end = start && edge.exec(all);
    if (!start || !end) throw damaged("its texts are missing");
    const place = places.get(index);
    if (place !== undefined) {
      // SheetJS passes over <si/>, which would move all after it.
      const item = all.slice(start.index, end.index);
      own[place] = /^<[^>]*>\s*(<\/[^>]*>\s*)?$/.test(item) ? "<si><t></t></si>" : item;
      found++;
    }
    start = end;
  }
  return { sheet: renumbered, texts: `<sst>${own.join("")}</sst>` };
}

/** By row and column, with holes. */
export interface PlainNumbers {
  values: number[][];
  /** Indexes into the workbook's cell styles. */
  styles: number[][];
}

/** Exactly as Excel and LibreOffice write a constant or an empty cell. A cell in any other form is left to SheetJS. */
const PLAIN_NUMBER =
  /<c r="([A-Z]{1,3})([1-9]\d*)"(?: s="(\d+)")?(?: t="n")?(?:><v>(-?\d[\d.eE+-]*)<\/v><\/c>|\/>)/g;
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
    if (cell[4]) (values[row] ??= [])[column] = parseFloat(cell[4]);
    if (!cell[3]) continue;
    (styles[row] ??= [])[column] = Number(cell[3]);
    // SheetJS learns some built-in formats, such as East Asian dates, only from a cell that has them.
    if (!cell[4] || stylesSeen.has(cell[3])) continue;
    rest += cell[0];
    stylesSeen.add(cell[3]);
  }
  return { values, styles, rest: rest + sheet.slice(end) };
}
