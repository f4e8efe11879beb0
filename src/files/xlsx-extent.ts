// Keeps a sheet within the limits before it is read: what holds only a format is dropped, and the rest is counted.
import { columnIndex, SHEET_COLUMNS } from "../grid/address";
import { checkCells, checkColumns, checkRows } from "./extent";
import { element, isTrue, tags } from "./xlsx-parts";

/** Exactly as Excel and LibreOffice write it. */
const EMPTY_CELLS = /(?:<c r="[A-Z]+\d+"(?: s="\d+")?\/>){1,16384}/g;
const EMPTY_ROW = /<row r="\d+"[^>]*(?:\/>|><\/row>)/g;
/** Such a row has its place from the one before it, which must then stay. */
const ROW_WITHOUT_NUMBER = /<row(?! r=)[\s/>]/;
const ROW_OR_CELL = /<(?:\w+:)?(row|c)(?=[\s/>])(?:[^>]*?\sr\s*=\s*["']\$?([a-z]*)\$?(\d*))?([^>]*)>/gi;

export function withoutEmptyEnds(sheet: string): string {
  return sheet.replace(EMPTY_CELLS, (run, at: number) =>
    sheet.startsWith("</row>", at + run.length) ? "" : run,
  );
}

export function withoutEmptyRows(sheet: string): string {
  return ROW_WITHOUT_NUMBER.test(sheet) ? sheet : sheet.replace(EMPTY_ROW, "");
}

/** Walks the rows and cells, which is all it takes to refuse too many. Returns the hidden rows. */
export function surveyRows(sheet: string, name: string): number[] {
  const holder = `The sheet "${name}"`;
  const hidden: number[] = [];
  let [rows, row, column, width, cells] = [0, 0, 0, 0, 0];
  for (const [tag, kind, letters, number] of sheet.matchAll(ROW_OR_CELL)) {
    if (kind === "row") {
      row = number ? Number(number) : row + 1;
      checkRows(holder, Math.max(row, ++rows));
      column = width = 0;
      if (tag.includes("hidden") && /\shidden\s*=\s*["'](1|true)/.test(tag)) hidden.push(row - 1);
      continue;
    }
    column = letters ? columnIndex(letters) + 1 : column + 1;
    checkRows(holder, Number(number ?? 0));
    checkColumns(holder, row - 1, column);
    checkCells(holder, (cells += Math.max(1, column - width)));
    width = Math.max(width, column);
  }
  return hidden;
}

export function hiddenColumnsOf(sheet: string): number[] {
  const isHidden = new Uint8Array(SHEET_COLUMNS);
  for (const { min, max = min, hidden } of tags(element(sheet, "cols"), "col"))
    if (isTrue(hidden)) isHidden.fill(1, Math.max(0, Number(min) - 1), Number(max));
  return [...isHidden.keys()].filter((column) => isHidden[column]);
}
