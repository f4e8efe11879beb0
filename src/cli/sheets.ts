// The sheets and cells that the command line names.
import { createReadStream, existsSync } from "node:fs";
import { parse } from "node:path";
import { isZip, readTextFile } from "../files/text-file";
import {
  checkFileSize,
  FileError,
  type FileSheet,
  fileSheet,
  type FirstRows,
  type Workbook,
  MEGABYTE,
} from "../files/workbook";
import { parseArea, splitPlaces, unquoteSheet } from "../grid/address";
import type { Area, Grid } from "../grid/grid";
import { InputError } from "../library/input-error";
import { fileRefusal } from "./file-refusal";

/** Several files are the sheets of one workbook. A text file's sheet is then named after it. */
export async function openFiles(paths: string[], encoding?: string): Promise<Workbook> {
  if (paths.length === 1) return openFile(paths[0], encoding);
  const all: Workbook = { sheets: [], active: 0 };
  for (const path of paths) {
    const { sheets, active } = await openFile(path, encoding);
    if (all.sheets.length === 0) all.active = active;
    for (const sheet of sheets) {
      const own = sheets.length > 1 ? sheet.name : parse(path).name;
      const name = findSheet(all, own) ? `${own} (${path})` : own;
      const named = (rows = Infinity): FirstRows => {
        const read = rows === Infinity ? { grid: sheet.grid(), whole: true } : sheet.firstRows(rows);
        return { ...read, grid: { ...read.grid, sheet: name, asked: sheets.length === 1 } };
      };
      all.sheets.push(fileSheet(name, named, sheet.hidden));
    }
  }
  return all;
}

async function openFile(path: string, encoding?: string): Promise<Workbook> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-"
      ? process.stdin
      : createReadStream(path, { highWaterMark: MEGABYTE })) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof FileError ? error : fileRefusal(path, error);
  }
  const bytes = Buffer.concat(chunks);
  if (!isZip(bytes)) return readTextFile(bytes, path, encoding);
  // Loaded only now, since SheetJS is most of the command's code.
  const { readXlsx } = await import(/* webpackChunkName: "xlsx" */ "../files/xlsx");
  return readXlsx(bytes);
}

export function findSheet(book: Workbook, name: string): FileSheet | undefined {
  const plain = unquoteSheet(name);
  return book.sheets.find((sheet) => sheet.name.trim().toLowerCase() === plain.trim().toLowerCase());
}

export function sheetNamed(book: Workbook, name: string): FileSheet {
  const sheet = findSheet(book, name);
  if (!sheet) throw new InputError(`There is no sheet "${name}". The file has: ${sheetNames(book.sheets)}.`);
  return sheet;
}

export function sheetNames(sheets: FileSheet[]): string {
  return sheets.map((sheet) => sheet.name).join(", ");
}

/** Each place in a flag's list is a sheet, a range on the table's sheet or on another, or a file. */
export async function namedGrids(
  flag: string,
  places: string | undefined,
  book: Workbook,
  tableSheet: FileSheet,
  encoding?: string,
): Promise<Grid[]> {
  if (!places) return [];
  const grids: Grid[] = [];
  for (const place of findSheet(book, places) ? [places] : splitPlaces(places)) {
    const mark = place.lastIndexOf("!");
    const area = parseArea(place.slice(mark + 1));
    const sheet = findSheet(book, place);
    if (sheet) grids.push(sheet.grid());
    else if (area)
      grids.push(crop((mark < 0 ? tableSheet : sheetNamed(book, place.slice(0, mark))).grid(), area));
    else if (existsSync(place)) {
      const { sheets } = await openFile(place, encoding);
      grids.push(
        ...sheets.filter(({ hidden }) => !hidden).map((own) => ({ sheet: own.name, ...own.grid() })),
      );
    } else throw new InputError(`--${flag}: "${place}" is not a sheet, a range or a file.`);
  }
  return grids;
}

function crop(grid: Grid, { row, column, rows, columns }: Area): Grid {
  const cut = <Item>(lines: Item[][]): Item[][] =>
    lines.slice(row, row + rows).map((line) => line.slice(column, column + columns));
  const { sheet, datesFrom, cells, formats } = grid;
  return { sheet, datesFrom, origin: { row, column }, cells: cut(cells), formats: formats && cut(formats) };
}
