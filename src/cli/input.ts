// From the command's file and flags to a problem.
import { createReadStream, existsSync } from "node:fs";
import { basename } from "node:path";
import { readWorkbook } from "../files/read";
import { checkFileSize, FileError, type FileSheet, type Workbook } from "../files/workbook";
import type { Options } from "../shop/options";
import { printOption } from "../shop/options-text";
import { MAX_JOBS, type Problem } from "../shop/problem";
import { parseArea } from "../table/address";
import type { Area, Grid } from "../table/grid";
import { readTable } from "../table/read";
import type { Question, Reading } from "../table/reading";
import { fileRefusal, flagName, Refusal } from "./arguments";
import { quoted } from "./help";

export interface Source {
  file: string;
  sheet?: string;
  range?: string;
  encoding?: string;
}

export interface Input {
  problem: Problem;
  notes: string[];
  /** As in "plan.xlsx, Jobs!A1:D6". */
  source: string;
}

/** Enough rows to show that a table has too many jobs, without reading them all. */
const FIRST_ROWS = MAX_JOBS + 200;

export async function readInput(source: Source, options: Options): Promise<Input> {
  const book = await openFile(source.file, source.encoding);
  const area = source.range === undefined ? undefined : parseArea(source.range);
  if (area === null) throw new Refusal(`--range must be cells such as A1:D9, not "${source.range}".`);

  const readSheet = async (sheet: FileSheet): Promise<{ sheet: FileSheet; grid: Grid; reading: Reading }> => {
    const changeovers = await changeoverGrids(options.changeovers, book, sheet, source.encoding);
    const read = (grid: Grid): Reading =>
      readTable(area ? { ...grid, selected: [clip(area, grid)] } : grid, options, changeovers);
    const rows = (area?.row ?? 0) + FIRST_ROWS;
    const first = sheet.firstRows(rows);
    let grid = first.grid;
    let reading = read(grid);
    const tooLarge = reading.kind === "refused" && reading.faults.some((fault) => fault.tooLarge);
    if (!first.whole && !tooLarge) reading = read((grid = sheet.grid()));
    return { sheet, grid, reading };
  };

  const visible = book.sheets.filter((sheet) => !sheet.hidden);
  let found = await readSheet(
    source.sheet === undefined ? book.sheets[book.active] : sheetNamed(book, source.sheet),
  );
  if (source.sheet === undefined && !area) {
    // A workbook is often saved with its cover or its notes in view.
    for (const sheet of visible.filter((other) => other !== found.sheet)) {
      if (found.reading.kind === "no-table") found = await readSheet(sheet);
    }
  }

  const { sheet, grid, reading } = found;
  const others = source.sheet === undefined ? visible.filter((other) => other !== sheet) : [];
  const choice = others.length
    ? [`The sheet "${sheet.name}" was read. --sheet picks another: ${names(others)}.`]
    : [];
  if (reading.kind === "no-table") throw new Refusal(reading.message, ...choice);
  if (reading.kind === "question") throw new Refusal(...ask(reading.question), ...choice);
  if (reading.kind === "refused")
    throw new Refusal(...reading.faults.map(({ message }) => message), ...choice);
  const place = (grid.sheet ? `${grid.sheet}!` : "") + reading.layout.address;
  return {
    problem: reading.problem,
    notes: [...choice, ...reading.notes],
    source: `${basename(source.file)}, ${place}`,
  };
}

async function openFile(path: string, encoding?: string): Promise<Workbook> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof FileError ? error : fileRefusal(path, error);
  }
  return readWorkbook(Buffer.concat(chunks), path, encoding);
}

function findSheet(book: Workbook, name: string): FileSheet | undefined {
  const plain = name.replace(/^'(.*)'$/, (_, inner: string) => inner.replaceAll("''", "'"));
  return book.sheets.find((sheet) => sheet.name.trim().toLowerCase() === plain.trim().toLowerCase());
}

function sheetNamed(book: Workbook, name: string): FileSheet {
  const sheet = findSheet(book, name);
  if (!sheet) throw new Refusal(`There is no sheet "${name}". The file has: ${names(book.sheets)}.`);
  return sheet;
}

function names(sheets: FileSheet[]): string {
  return sheets.map((sheet) => sheet.name).join(", ");
}

function clip(area: Area, { cells }: Grid): Area {
  const width = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
  const rows = Math.min(area.rows, cells.length - area.row);
  const columns = Math.min(area.columns, width - area.column);
  return { ...area, rows: Math.max(0, rows), columns: Math.max(0, columns) };
}

/** Each place in the list is a sheet, a range on the table's sheet or on another, or a file. */
async function changeoverGrids(
  places: string | undefined,
  book: Workbook,
  tableSheet: FileSheet,
  encoding?: string,
): Promise<Grid[]> {
  const grids: Grid[] = [];
  for (const place of places?.split(/[,;]/).map((text) => text.trim()) ?? []) {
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
    } else throw new Refusal(`--changeovers: "${place}" is not a sheet, a range or a file.`);
  }
  return grids;
}

function crop(grid: Grid, { row, column, rows, columns }: Area): Grid {
  const cut = <Item>(lines: Item[][]): Item[][] =>
    lines.slice(row, row + rows).map((line) => line.slice(column, column + columns));
  const { sheet, datesFrom, cells, formats } = grid;
  return { sheet, datesFrom, origin: { row, column }, cells: cut(cells), formats: formats && cut(formats) };
}

/** The question, and each answer as the flags to add. */
function ask({ message, answers, option }: Question): string[] {
  const flags = (options: Partial<Options>): string =>
    (Object.keys(options) as (keyof Options)[])
      .filter((key) => printOption(key, options) !== "")
      .map((key) => `--${flagName(key)} ${quoted(printOption(key, options))}`)
      .join(" ");
  if (answers.length === 0) return [message, `  Give it with --${flagName(option)}.`];
  return [message, ...answers.map(({ label, options }) => `  ${label}: ${flags(options)}`)];
}
