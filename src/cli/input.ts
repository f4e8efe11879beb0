// From the command's file and flags to the reading of its table.
import { basename } from "node:path";
import { FileError, type FileSheet } from "../files/workbook";
import { InputError } from "../library/input-error";
import { DEFAULT_OPTIONS, type Options } from "../shop/options";
import { printOption } from "../shop/options-text";
import { MAX_JOBS, MAX_MACHINES, MAX_WORKSHOP_STEPS } from "../shop/problem";
import { parseArea } from "../grid/address";
import { type Area, type Grid, widthOf } from "../grid/grid";
import type { Table } from "../library/solve-table";
import { readTable } from "../table/read";
import type { Question, Reading } from "../table/outcome";
import { flagName, quoted } from "./arguments";
import { namedGrids, openFile, sheetNamed, sheetNames } from "./sheets";

export interface Source {
  file: string;
  sheet?: string;
  range?: string;
  encoding?: string;
}

interface SheetReading {
  sheet: FileSheet;
  grid: Grid;
  reading: Reading;
}

/** How much a sheet promises to be the one that is meant, from least to most. */
const [NO_TABLE, NO_TIMES, UNFIT_FOR_OPTIONS, TABLE] = [0, 1, 2, 3];

/** So many rows can show that a table of at least so many columns is too large, with room for its labels. */
const LOOKS = [
  { rows: 10, columns: MAX_JOBS + 200 },
  { rows: MAX_MACHINES + 50, columns: MAX_MACHINES + 1 },
  { rows: MAX_JOBS + 200, columns: 0 },
  { rows: MAX_WORKSHOP_STEPS + 200, columns: 0 },
];

export async function readInput(source: Source, options: Options): Promise<Table> {
  const book = await openFile(source.file, source.encoding);
  const area = source.range === undefined ? undefined : parseArea(source.range);
  if (area === null) throw new InputError(`--range must be cells such as A1:D9, not "${source.range}".`);

  const readSheet = async (sheet: FileSheet, options: Options): Promise<SheetReading> => {
    const gridsOf = (key: "changeovers" | "machineLists" | "routeTable"): Promise<Grid[]> =>
      namedGrids(flagName(key), options[key], book, sheet, source.encoding);
    const changeovers = await gridsOf("changeovers");
    const machineLists = await gridsOf("machineLists");
    const named = await gridsOf("routeTable");
    const beside = book.sheets.filter((other) => other !== sheet && !other.hidden);
    const routes = (rows: number): Grid[] =>
      options.routeTable ? named : beside.flatMap((other) => topOf(other, rows));
    const read = (grid: Grid): Reading =>
      readTable(area ? { ...grid, selected: [clip(area, grid)] } : grid, options, {
        changeovers,
        machineLists,
        routes,
      });
    return { sheet, ...readAsFarAsNeeded(sheet, area, read) };
  };

  const visible = book.sheets.filter((sheet) => !sheet.hidden);
  const first = source.sheet === undefined ? book.sheets[book.active] : sheetNamed(book, source.sheet);
  // A workbook is often saved with its cover, its notes or its last plan in view.
  const fallbacks = source.sheet === undefined && !area ? visible.filter((other) => other !== first) : [];
  const { sheet, grid, reading } = await likeliestSheet([first, ...fallbacks], options, readSheet);
  const others = source.sheet === undefined ? visible.filter((other) => other !== sheet) : [];
  const choice = others.length
    ? [`The sheet "${sheet.name}" was read. --sheet picks another: ${sheetNames(others)}.`]
    : [];
  const place = `${basename(source.file)}, ${grid.sheet ? `${grid.sheet}!` : ""}`;
  // An answer is about this sheet, and must not make a table of the one in view.
  const sheetFlag = sheet === first ? [] : [`--sheet ${quoted(sheet.name)}`];
  return { reading, place, remarks: choice, ask: (question) => ask(question, sheetFlag) };
}

/** The first sheet with a table, or else the one that comes nearest. */
async function likeliestSheet(
  sheets: FileSheet[],
  options: Options,
  read: (sheet: FileSheet, options: Options) => Promise<SheetReading>,
): Promise<SheetReading> {
  const tried: { found: SheetReading; promise: number }[] = [];
  for (const sheet of sheets) {
    const found = await read(sheet, options);
    let promise = promiseOf(found.reading);
    // A sheet of notes is refused for lacking the column that an option names, which does not make it the table.
    if (sheets.length > 1 && found.reading.kind === "refused" && promise === TABLE) {
      const plain = await read(sheet, DEFAULT_OPTIONS);
      if (promiseOf(plain.reading) < TABLE) promise = UNFIT_FOR_OPTIONS;
    }
    if (promise === TABLE) return found;
    tried.push({ found, promise });
  }
  return tried.reduce((best, next) => (next.promise > best.promise ? next : best)).found;
}

/** A sheet that was not asked for must not refuse the file. */
function topOf(sheet: FileSheet, rows: number): Grid[] {
  try {
    return [sheet.firstRows(rows).grid];
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

function promiseOf(reading: Reading): number {
  if (reading.kind === "no-table") return NO_TABLE;
  return reading.kind === "refused" && reading.faults[0].noTimes ? NO_TIMES : TABLE;
}

/** Stops at the first look that shows a table past the limits, so that a huge file is refused unread. */
function readAsFarAsNeeded(
  sheet: FileSheet,
  area: Area | undefined,
  read: (grid: Grid) => Reading,
): { grid: Grid; reading: Reading } {
  let width = Infinity;
  for (const { rows, columns } of LOOKS) {
    if (width < columns) continue;
    const { grid, whole } = sheet.firstRows((area?.row ?? 0) + rows);
    width = area ? clip(area, grid).columns : widthOf(grid);
    if (!whole && width < columns) continue;
    const reading = read(grid);
    if (whole || (reading.kind === "refused" && reading.faults.some((fault) => fault.tooLarge)))
      return { grid, reading };
  }
  const grid = sheet.grid();
  return { grid, reading: read(grid) };
}

function clip(area: Area, grid: Grid): Area {
  const rows = Math.min(area.rows, grid.cells.length - area.row);
  const columns = Math.min(area.columns, widthOf(grid) - area.column);
  return { ...area, rows: Math.max(0, rows), columns: Math.max(0, columns) };
}

/** The question, and each answer as the flags to add. */
function ask({ message, answers, option }: Question, sheetFlag: string[]): string[] {
  const flags = (options: Partial<Options>): string =>
    (Object.keys(options) as (keyof Options)[])
      .filter((key) => printOption(key, options) !== "")
      .map((key) => `--${flagName(key)} ${quoted(printOption(key, options))}`)
      .concat(sheetFlag)
      .join(" ");
  if (answers.length === 0)
    return [message, `  Give it with ${[`--${flagName(option)}`, ...sheetFlag].join(", and add ")}.`];
  return [message, ...answers.map(({ label, options }) => `  ${label}: ${flags(options)}`)];
}
