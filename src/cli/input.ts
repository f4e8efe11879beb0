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
import { rowsToSee } from "../table/limits";
import { holdsTimes, type Mapping } from "../table/mapping/format";
import { readTable } from "../table/read";
import type { Question, Reading } from "../table/outcome";
import { flagName, quoted } from "./arguments";
import { findSheet, namedGrids, openFiles, sheetNamed, sheetNames } from "./sheets";

export interface Source {
  files: string[];
  mapping?: Mapping;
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
  const book = await openFiles(source.files, source.encoding);
  const area = source.range === undefined ? undefined : parseArea(source.range);
  if (area === null) throw new InputError(`--range must be cells such as A1:D9, not "${source.range}".`);

  const { mapping } = source;
  const unread = new Set<string>();
  const readSheet = async (sheet: FileSheet, options: Options): Promise<SheetReading> => {
    const gridsOf = (key: "changeovers" | "machineLists" | "routeTable"): Promise<Grid[]> =>
      namedGrids(flagName(key), options[key], book, sheet, source.encoding);
    const named = {
      changeovers: await gridsOf("changeovers"),
      machineLists: await gridsOf("machineLists"),
      routeTable: await gridsOf("routeTable"),
    };
    const isMapped = (other: FileSheet): boolean =>
      Boolean(mapping?.tables.some((table) => table.sheet === other.name));
    const beside = book.sheets.filter((other) => other !== sheet && (!other.hidden || isMapped(other)));
    const read = (grid: Grid): Reading =>
      readBeside(beside, rowsToSee(grid), unread, (sheets) =>
        readTable(area ? { ...grid, selected: [clip(area, grid)] } : grid, options, {
          ...named,
          sheets,
          mapping,
        }),
      );
    // Only the rows that are planned count, and which those are the first rows alone do not show.
    if (mapping || beside.length > 0) {
      const grid = sheet.grid();
      return { sheet, grid, reading: read(grid) };
    }
    return { sheet, ...readAsFarAsNeeded(sheet, area, read) };
  };

  const visible = book.sheets.filter((sheet) => !sheet.hidden);
  const mapped = mapping?.tables.find(({ kind }) => kind === "orders") ?? mapping?.tables.find(holdsTimes);
  const usual = findSheet(book, mapped?.sheet ?? "") ?? book.sheets[book.active];
  const first = source.sheet === undefined ? usual : sheetNamed(book, source.sheet);
  // A workbook is often saved with its cover, its notes or its last plan in view.
  const fallbacks =
    source.sheet === undefined && !area && !mapping ? visible.filter((other) => other !== first) : [];
  const { sheet, grid, reading } = await likeliestSheet([first, ...fallbacks], options, readSheet);
  const layout = reading.kind === "no-table" ? undefined : reading.layout;
  const isUsed = (other: FileSheet): boolean =>
    other === sheet ||
    Boolean(layout?.mapping.tables.some((table) => table.kind !== "unused" && table.sheet === other.name));
  const others = source.sheet === undefined && !mapping ? visible.filter((other) => !isUsed(other)) : [];
  const choice = others.length
    ? [`The sheet "${sheet.name}" was read. --sheet picks another: ${sheetNames(others)}.`]
    : [];
  const home = layout?.sheet ?? grid.sheet;
  const place = `${source.files.map((file) => basename(file)).join(", ")}, ${home ? `${home}!` : ""}`;
  // An answer is about this sheet, and must not make a table of the one in view.
  const sheetFlag = sheet === first ? [] : [`--sheet ${quoted(sheet.name)}`];
  return { reading, place, remarks: [...choice, ...unread], ask: (question) => ask(question, sheetFlag) };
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

/** Gives the reader the first rows of the other sheets, and then the whole of those that it wants. */
function readBeside(
  others: FileSheet[],
  rows: number,
  unread: Set<string>,
  read: (sheets: Grid[]) => Reading,
): Reading {
  const sheets = new Map(
    others.flatMap((sheet) => topOf(sheet, rows, unread).map((grid) => [sheet, grid] as const)),
  );
  for (;;) {
    const reading = read([...sheets.values()]);
    const wanted = others.filter(({ name }) => reading.kind === "no-table" && reading.wants?.includes(name));
    if (wanted.length === 0) return reading;
    for (const sheet of wanted) sheets.set(sheet, { ...sheet.grid(), sheet: sheet.name });
  }
}

/** A sheet that was not asked for must not refuse the file. `unread` is told why it cannot be read. */
function topOf(sheet: FileSheet, rows: number, unread: Set<string>): Grid[] {
  try {
    const { grid, whole } = sheet.firstRows(rows);
    return [{ ...grid, sheet: sheet.name, cut: !whole }];
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    unread.add(`The sheet "${sheet.name}" was passed over. ${error.message}`);
    return [];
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
  // An answer that only a mapping can hold is in the message.
  return [
    message,
    ...answers
      .filter(({ options }) => Object.keys(options).length > 0)
      .map(({ label, options }) => `  ${label}: ${flags(options)}`),
  ];
}
