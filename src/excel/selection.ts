import { isStamp } from "../grid/stamp";
import { sum } from "../shop/numbers";
import { MAX_JOBS, MAX_MACHINES } from "../shop/problem";
import { areaAddress } from "../grid/address";
import type { Area, Grid } from "../grid/grid";
import { boundingArea, cellCount, overlap, widened } from "./areas";
import { loadGrid, MAX_CELLS } from "./grid";
import { areaOf, PLACE, rangeOf, usedArea, withSheet } from "./ranges";
import { accepts, errorCode, run } from "./run";

export type Selection =
  | SelectedCells
  /** `result`: on a sheet that Flowshop wrote, whose starts and ends must not be taken for times. */
  | { kind: "empty" | "too-large" | "result"; message: string; sheetId?: string };

export interface SelectedCells {
  kind: "cells";
  grid: Grid;
  sheetId: string;
  /** As selected: "Jobs!A1:D6". */
  address: string;
  /** As selected, counted from the corner of the sheet. */
  areas: Area[];
  /** Counted likewise: the block of cells that the selection lies in. */
  block: Area;
  /** And the filled parts of a selection that leaves out some of that block. */
  part?: Area[];
  /** The workbook has other sheets. */
  hasOthers: boolean;
}

/** Why the table that begins with these rows is too large, if they show it. */
export type FirstLook = (start: Grid, sheetId: string) => Promise<string | undefined>;

export const EMPTY = { kind: "empty", message: "Select your table of times, or one cell in it." } as const;
const RESULT = {
  kind: "result",
  message: "This sheet is a result. To solve again, select your own table of times.",
} as const;

/** So few cells are loaded at once, with no search for the table's edges. */
const SMALL_SHEET = 20_000;
/** Cells that are further than this from a table have nothing to do with it. */
const REACH = { rows: 100, columns: 10 };
/** Room for the labels of a selection of bare numbers. */
const LABELS = 3;
/** Enough to show that a table has too many jobs, with room for its labels. */
const FIRST_ROWS = MAX_JOBS + 200;

/**
 * The selected cells with their surroundings, where labels and changeover tables may be.
 * @param earlier Reads these cells again, whatever is selected now.
 * @param look Sees the start of a very long table before the rest is loaded.
 */
export function readSelection(earlier?: Place, look?: FirstLook): Promise<Selection> {
  return run("read the selection", async (context) => {
    if (earlier) {
      const sheet = context.workbook.worksheets.getItemOrNullObject(earlier.sheetId).load(["id", "name"]);
      await context.sync();
      if (sheet.isNullObject) return EMPTY;
      if (!earlier.around) return readAreas(sheet, earlier.areas, look);
      const [first] = await filledParts(sheet, earlier.areas);
      return first ? readAreas(sheet, [{ ...first, rows: 1, columns: 1 }], look) : EMPTY;
    }
    const selected = await selectedAreas(context);
    return selected ? readAreas(selected.sheet, selected.areas, look) : EMPTY;
  });
}

/** Where the selection is, without what it holds. */
export interface Place {
  sheetId: string;
  areas: Area[];
  /** It stands for the whole table that begins in these cells, however far that has grown. */
  around?: true;
}

/** Null while a chart or a shape is selected. */
export function selectedPlace(): Promise<Place | null> {
  return run("read the selection", async (context) => {
    const selected = await selectedAreas(context);
    return selected && { sheetId: selected.sheet.id, areas: selected.areas };
  });
}

async function selectedAreas(
  context: Excel.RequestContext,
): Promise<{ sheet: Excel.Worksheet; areas: Area[] } | null> {
  const ranges = context.workbook.getSelectedRanges();
  const sheet = ranges.worksheet.load(["id", "name"]);
  const { areas } = ranges;
  areas.load(PLACE);
  try {
    await context.sync();
  } catch (error) {
    if (errorCode(error) === "InvalidSelection") return null;
    throw error;
  }
  return { sheet, areas: areas.items.map(areaOf) };
}

export function selectCell(sheetName: string, address: string): Promise<void> {
  return run(`select ${address}`, async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    sheet.activate();
    sheet.getRange(address).select();
    await context.sync();
  });
}

async function readAreas(sheet: Excel.Worksheet, areas: Area[], look?: FirstLook): Promise<Selection> {
  const sheets = sheet.context.workbook.worksheets.load("items/id");
  const used = await usedArea(sheet);
  if (!used) return EMPTY;
  if (await isResult(sheet, used)) return { ...RESULT, sheetId: sheet.id };
  const filled = await filledParts(sheet, areas);
  const tables = await excelTables(sheet);
  // A merged cell is selected as an area, with a value in its corner alone.
  const single =
    areas.length === 1 && cellCount(filled[0] ?? areas[0]) === 1 ? (filled[0] ?? areas[0]) : null;
  if (!single && filled.length === 0) return EMPTY;

  const table = tables.find(({ area }) => (single ? [single] : filled).some((part) => overlap(part, area)));
  const selected = single ? table && [table.area] : filled;
  const core = selected ? boundingArea(selected) : await region(sheet, single ?? areas[0], used);
  if (cellCount(core) > MAX_CELLS) return tooLarge(core);
  if (!overlap(widened(core, 1, 1), used)) return EMPTY;

  const whole = await surroundings(sheet, core, used, selected ? cellCount(core) + SMALL_SHEET : MAX_CELLS);
  const area = whole ?? boundingArea([core, overlap(widened(core, LABELS, LABELS), used) ?? core]);
  // Labels would multiply the cells of a long, narrow selection, but not beyond all measure.
  if (cellCount(area) > 2 * MAX_CELLS) return tooLarge(core);

  // A list of steps can be this long. A selection in parts, or without its labels, is judged only as a whole.
  if (
    look &&
    core.rows > 2 * FIRST_ROWS &&
    areas.length === 1 &&
    core.row === area.row &&
    core.columns === area.columns
  ) {
    const message = await look(await loadGrid(sheet, { ...area, rows: FIRST_ROWS }), sheet.id);
    if (message) return { kind: "too-large", message };
  }

  const grid = await loadGrid(sheet, area);
  const inGrid = (part: Area): Area => ({
    ...part,
    row: part.row - area.row,
    column: part.column - area.column,
  });
  if (selected) grid.selected = selected.map(inGrid);
  else if (single) grid.around = { row: inGrid(single).row, column: inGrid(single).column };
  if (table?.hasTotals) {
    const totalsRow = inGrid(table.area).row + table.area.rows - 1;
    if (totalsRow < area.rows) grid.totalsRow = totalsRow;
  }
  if (!whole && !selected) {
    grid.notes = [
      `The sheet is too large to search, so only ${areaAddress(area)} was read. If the table goes on, select all of it.`,
    ];
  }
  const address = withSheet(sheet.name, (selected ?? areas).map(areaAddress).join(","));
  const block =
    single || !selected
      ? core
      : (table?.area ??
        boundingArea([core, await region(sheet, { ...filled[0], rows: 1, columns: 1 }, used)]));
  const isPart = !single && sum(filled.map(cellCount)) < cellCount(block);
  return {
    kind: "cells",
    grid,
    sheetId: sheet.id,
    address,
    areas,
    block,
    part: isPart ? filled : undefined,
    hasOthers: sheets.items.length > 1,
  };
}

/** Narrows whole columns and rows, which cannot be read, to their values. */
async function filledParts(sheet: Excel.Worksheet, areas: Area[]): Promise<Area[]> {
  const parts = areas.map((area) => rangeOf(sheet, area).getUsedRangeOrNullObject(true).load(PLACE));
  await sheet.context.sync();
  return parts.filter((part) => !part.isNullObject).map(areaOf);
}

async function excelTables(sheet: Excel.Worksheet): Promise<{ area: Area; hasTotals: boolean }[]> {
  const tables = sheet.tables.load("items/showTotals");
  await sheet.context.sync();
  const ranges = tables.items.map((table) => table.getRange().load(PLACE));
  if (ranges.length > 0) await sheet.context.sync();
  return ranges.map((range, index) => ({ area: areaOf(range), hasTotals: tables.items[index].showTotals }));
}

/** The stamp ends the first column, unless the planner has added some lines of their own. */
export function stampRange(sheet: Excel.Worksheet, used: Area): Excel.Range {
  const rows = Math.min(used.rows, REACH.rows);
  return rangeOf(sheet, { row: used.row + used.rows - rows, column: used.column, rows, columns: 1 }).load(
    "values",
  );
}

async function isResult(sheet: Excel.Worksheet, used: Area): Promise<boolean> {
  const end = stampRange(sheet, used);
  await sheet.context.sync();
  return end.values.flat().some(isStamp);
}

/** The block around a cell, as far as the first empty row and column. */
async function region(sheet: Excel.Worksheet, cell: Area, used: Area): Promise<Area> {
  const range = rangeOf(sheet, cell).getSurroundingRegion();
  if (await accepts(sheet.context, "Range.getSurroundingRegion", () => range.load(PLACE)))
    return boundingArea([cell, areaOf(range)]);
  // A protected sheet may refuse it.
  return (await surroundings(sheet, cell, used, MAX_CELLS)) ?? used;
}

/** `core` and all that is linked to it across small gaps. Null if that is more than `limit` cells. */
async function surroundings(
  sheet: Excel.Worksheet,
  core: Area,
  used: Area,
  limit: number,
): Promise<Area | null> {
  const all = boundingArea([core, used]);
  if (cellCount(all) <= SMALL_SHEET) return all;
  let area = core;
  // The reach doubles, so that a long table with empty rows in it takes few requests.
  for (let reach = 1; ; reach *= 2) {
    const near = overlap(widened(area, reach * REACH.rows, reach * REACH.columns), all) ?? area;
    const grown = boundingArea([area, (await usedArea(rangeOf(sheet, near))) ?? area]);
    if (cellCount(grown) > limit) return null;
    if (cellCount(grown) === cellCount(area)) return area;
    area = grown;
  }
}

function tooLarge(area: Area): Selection {
  const count = (number: number): string => number.toLocaleString("en-US");
  return {
    kind: "too-large",
    message:
      `${areaAddress(area)} has ${count(cellCount(area))} cells, too many to read. ` +
      `Select a table of at most ${count(MAX_JOBS)} jobs and ${MAX_MACHINES} machines.`,
  };
}
