// SheetJS reads the cells. It is handed one sheet at a time, unpacked here within the limit on size.
import { read, type CellObject, type ParsingOptions, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { parseArea } from "../grid/address";
import type { Cell, Grid } from "../grid/grid";
import { DAMAGED, unzip, type Parts } from "./unzip";
import { FileError, fileSheet, type FileSheet, type FirstRows, type Workbook } from "./workbook";
import { cutAfter, type PlainNumbers, takePlainNumbers, textsNeeded } from "./xlsx-shortcuts";

const ROW_START = /<(\w+:)?row[\s>]/g;
const WORKBOOK = "xl/workbook.xml";
const SHARED_TEXTS = /sharedStrings[^/]*\.xml$/i;
/** What describes the workbook, as opposed to its sheets, pictures and caches. */
const COMMON_PART = /^\[Content_Types\]\.xml$|\.rels$|^xl\/(?:theme\/|tables\/)?(?!calcChain)[^/]+\.xml$/;

export function readXlsx(bytes: Uint8Array): Workbook {
  const outline = unzip(bytes, (name) => COMMON_PART.test(name) && !SHARED_TEXTS.test(name));
  if (!outline[WORKBOOK]) throw new FileError(DAMAGED);
  const paths = relatedParts(outline, WORKBOOK);
  const listed = tags(outline[WORKBOOK], "sheet");
  const names = open(outline, { bookSheets: true }).SheetNames;
  const inView = Number(tags(outline[WORKBOOK], "workbookView")[0]?.activeTab ?? 0);

  // The texts can be as large as a sheet, and every reading needs them.
  let common: Parts | undefined;
  const commonParts = (): Parts =>
    (common ??= { ...outline, ...unzip(bytes, (name) => SHARED_TEXTS.test(name)) });

  const sheets = listed.map(({ id, state }, index): FileSheet | null => {
    const path = paths.get(id);
    if (!path || /chartsheets/.test(path)) return null;
    const hidden = state === "hidden" || state === "veryHidden";
    return fileSheet(
      names[index],
      (maxRows) =>
        readSheet({ ...commonParts(), ...unpackSheet(bytes, path, maxRows) }, path, index, maxRows),
      hidden,
    );
  });
  const worksheets = sheets.filter((sheet) => sheet !== null);
  if (worksheets.length === 0) throw new FileError(DAMAGED);
  return { sheets: worksheets, active: Math.max(0, worksheets.indexOf(sheets[inView]!)) };
}

/** A sheet's XML, or enough of it to hold more than `maxRows`. */
function unpackSheet(bytes: Uint8Array, path: string, maxRows?: number): Parts {
  let rowsSeen = 0;
  const enough = (piece: Uint8Array): boolean =>
    maxRows !== undefined && (rowsSeen += decoded(piece).match(ROW_START)?.length ?? 0) > maxRows;
  return unzip(bytes, (name) => name === path, enough);
}

function readSheet(parts: Parts, path: string, index: number, maxRows?: number): FirstRows {
  const totalsRows = [...relatedParts(parts, path).values()]
    .flatMap((part) => tags(parts[part], "table"))
    .flatMap(({ ref, totalsRowCount }) => (Number(totalsRowCount) > 0 && parseArea(ref)) || [])
    .map(({ row, rows }) => row + rows - 1);
  const xml = decoded(parts[path]);
  const start = maxRows === undefined ? undefined : cutAfter(xml, "row", maxRows, ["sheetData", "worksheet"]);
  const { rest, ...numbers } = takePlainNumbers(start ?? xml);
  parts[path] = strToU8(rest);
  const texts = Object.keys(parts).find((name) => SHARED_TEXTS.test(name));
  const firstTexts = texts && cutAfter(decoded(parts[texts]), "si", textsNeeded(rest), ["sst"]);
  if (firstTexts) parts[texts] = strToU8(firstTexts);
  // Links to drawings and comments would be followed to parts that were not unpacked.
  delete parts[relationsOf(path)];
  const book = open(parts, { sheets: index, cellNF: true, cellStyles: true });
  const name = book.SheetNames[index];
  const sheet: WorkSheet | undefined = book.Sheets[name];
  if (!sheet) throw new FileError(DAMAGED);

  const { cells, formats } = cellsOf(sheet, numbers, formatsByStyle(book));
  const hidden = (lines: { hidden?: boolean }[] = []): number[] =>
    lines.flatMap((line, at) => (line?.hidden ? [at] : []));
  const grid: Grid = {
    sheet: name,
    origin: { row: 0, column: 0 },
    cells,
    formats,
    hiddenRows: hidden(sheet["!rows"]).filter((row) => row < cells.length),
    hiddenColumns: hidden(sheet["!cols"]),
    // With several Tables, the row could be a job of another; its sums are then found by arithmetic.
    totalsRow: totalsRows.length === 1 && totalsRows[0] < cells.length ? totalsRows[0] : undefined,
    datesFrom: book.Workbook?.WBProps?.date1904 ? 1904 : 1900,
  };
  return { grid, whole: !start };
}

function decoded(part: Uint8Array | undefined): string {
  return new TextDecoder().decode(part);
}

function open(parts: Parts, options: ParsingOptions): WorkBook {
  try {
    return read(zipSync(parts, { level: 0 }), { dense: true, cellHTML: false, ...options });
  } catch (error) {
    throw new FileError(DAMAGED, { cause: error });
  }
}

/** The number format of each cell style. SheetJS's types leave out where it keeps them. */
function formatsByStyle(book: WorkBook): (string | undefined)[] {
  const { Styles, SSF } = book as {
    Styles?: { CellXf?: { numFmtId?: number }[] };
    SSF?: Record<number, string>;
  };
  return (Styles?.CellXf ?? []).map(({ numFmtId = 0 }) => SSF?.[numFmtId]);
}

/** Without holes, and without the cells and rows at the end that have only a format. */
function cellsOf(
  sheet: WorkSheet,
  { values, styles }: PlainNumbers,
  formatOfStyle: (string | undefined)[],
): Required<Pick<Grid, "cells" | "formats">> {
  const others: CellObject[][] = sheet["!data"] ?? [];
  const cells = Array.from({ length: Math.max(others.length, values.length) }, (_, row) => {
    const line: Cell[] = [];
    const width = Math.max(others[row]?.length ?? 0, values[row]?.length ?? 0);
    for (let column = 0; column < width; column++)
      line.push(values[row]?.[column] ?? valueOf(others[row]?.[column]));
    while (line.at(-1) === null) line.pop();
    return line;
  });
  while (cells.at(-1)?.length === 0) cells.pop();
  const formats = cells.map((line, row) =>
    line.map((_, column) => {
      const format = others[row]?.[column]?.z ?? (styles[row] && formatOfStyle[styles[row][column]]);
      return typeof format === "string" ? format : undefined;
    }),
  );
  return { cells, formats };
}

function valueOf(cell: CellObject | undefined): Cell {
  if (!cell) return null;
  if (cell.t === "e") return { error: cell.w ?? "#VALUE!" };
  // Programs that write formulas often leave the values to Excel. Read as empty, they would be skipped machines.
  if (cell.f && (cell.t === "z" || cell.v === undefined || Number.isNaN(cell.v))) {
    return { error: "(a formula that was never calculated: open the file in Excel and save it)" };
  }
  return cell.t === "z" ? null : ((cell.v as Cell | undefined) ?? null);
}

function relationsOf(path: string): string {
  return path.replace(/[^/]+$/, "_rels/$&.rels");
}

/** The paths of the parts that a part refers to, by id. */
function relatedParts(parts: Parts, path: string): Map<string, string> {
  const links = tags(parts[relationsOf(path)], "Relationship").filter((link) => !link.TargetMode);
  return new Map(links.map(({ Id, Target }) => [Id, new URL(Target, `file:///${path}`).pathname.slice(1)]));
}

/** The attributes, without prefixes, of each tag of a name: for the few facts that SheetJS does not give. */
function tags(part: Uint8Array | undefined, name: string): Record<string, string>[] {
  const tag = new RegExp(`<(?:\\w+:)?${name}((?:\\s+[\\w:]+\\s*=\\s*(?:"[^"]*"|'[^']*'))+)`, "g");
  return [...decoded(part).matchAll(tag)].map(([, attributes]) =>
    Object.fromEntries([...attributes.matchAll(/(\w+)\s*=\s*(["'])(.*?)\2/g)].map((a) => [a[1], a[3]])),
  );
}
