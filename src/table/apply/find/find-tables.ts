// Finds a saved mapping's tables again by their headers, whatever rows, columns and sheets have changed since.
import { parseArea } from "../../../grid/address";
import type { Area, Grid } from "../../../grid/grid";
import { sortedBy } from "../../../shop/numbers";
import { findAllBlocks, findBlocks } from "../../cells/blocks";
import { type ChangeoverTable, changeoverTablesAmong } from "../../cells/changeover-tables";
import { count, span } from "../../cells/patterns";
import { type Box, boxOf, hull, openSheet, overlap, type Sheet } from "../../cells/sheet";
import { decides, type Mapping, type TableMapping } from "../../mapping/format";
import { plainName } from "../../words/spelling";
import {
  distanceFrom,
  type FoundTable,
  GONE,
  headersFound,
  isSamePlace,
  placeOfColumn,
  tableIn,
} from "./found-table";
import { cellsAcross, headerAround, listsOn, withoutLists } from "./lists";

/** A mapping's tables in a workbook. */
export interface Found {
  /** In the mapping's order. One that is gone, or whose columns are still to be proposed, is not among them. */
  tables: FoundTable[];
  changeovers: ChangeoverTable[];
  /** The first is the one that is read. Their lists about machines are emptied. */
  sheets: Sheet[];
}

/** `sheets` begins with the one that is read. */
export function findTables(mapping: Mapping, whole: Sheet[]): Found {
  const listed = mapping.tables.filter((table): table is FoundTable["mapped"] => table.columns !== undefined);
  const found: FoundTable[] = [];
  const take = (mapped: TableMapping, candidates: FoundTable[], sheets: Sheet[]): void => {
    const open = candidates.filter(
      (table) => fits(table) && !found.some((other) => isSamePlace(table, other)),
    );
    const best = likeliest(mapped, open, sheets[0]);
    if (best) found.push(best);
  };
  for (const mapped of listed.filter(({ kind }) => kind === "machines"))
    take(
      mapped,
      whole.flatMap((sheet) => listsOn(sheet, mapped)),
      whole,
    );

  const sheets = whole.map((sheet) => {
    const lists = found.filter((list) => list.sheet === sheet);
    return lists.length > 0 ? openSheet(withoutLists(sheet.grid, lists), sheet.name) : sheet;
  });
  const blocks = new Map<Sheet, Box[]>();
  const blocksOn = (sheet: Sheet): Box[] =>
    blocks.get(sheet) ?? blocks.set(sheet, findAllBlocks(sheet)).get(sheet)!;
  const others = listed.filter(({ kind }) => kind !== "machines");
  for (const mapped of sortedBy(others, ({ kind }) => Number(kind === "unused"))) {
    const tablesOn = (sheet: Sheet): FoundTable[] =>
      withPiecesJoined(blocksOn(sheet), mapped, sheet).map((box) =>
        withFarColumns(tableIn(sheet, box, mapped)),
      );
    take(mapped, sheets.flatMap(tablesOn), sheets);
  }

  const tables = listed.flatMap((mapped) => found.filter((table) => table.mapped === mapped).map(withPairs));
  const changeovers = mapping.tables
    .filter(({ kind }) => kind === "changeovers")
    .flatMap((mapped) => {
      const sheet = sheetOf(mapped, sheets);
      const free = findBlocks(sheet, sheet.bounds).filter(
        (box) => !tables.some((table) => isSamePlace(table, { sheet, box })),
      );
      return changeoverTablesAmong(sheet, free);
    });
  return { tables, changeovers, sheets };
}

/** With no header to hold it together, a table with many skipped machines falls into pieces. */
function withPiecesJoined(
  blocks: Box[],
  { headerRows, range }: TableMapping,
  { grid: { origin } }: Sheet,
): Box[] {
  const area = headerRows === 0 && parseArea(range ?? "");
  const before = area && boxOf({ ...area, row: area.row - origin.row, column: area.column - origin.column });
  const pieces = blocks.filter((box) => before && overlap(box, before));
  return pieces.length > 1 ? [hull(pieces), ...blocks.filter((box) => !pieces.includes(box))] : blocks;
}

/** The sheet of that name, or else the one that is read. */
export function sheetOf(place: { sheet?: string }, sheets: Sheet[]): Sheet {
  return sheets.find(({ grid }) => grid.sheet === place.sheet) ?? sheets[0];
}

/** It has half of the headers. A table with none is known by its width, and one that is not used by all of them. */
function fits(table: FoundTable): boolean {
  const { mapped, places } = table;
  const headers = count(mapped.columns, ({ header }) => header !== "");
  if (headers === 0) return !places.includes(GONE);
  return headersFound(table) * (mapped.kind === "unused" ? 1 : 2) >= headers;
}

function likeliest(mapped: TableMapping, tables: FoundTable[], read: Sheet): FoundTable | undefined {
  const isPicked = ({ sheet, box }: FoundTable): boolean =>
    sheet === read &&
    mapped.kind !== "machines" &&
    pickedAreas(sheet.grid).some((area) => overlap(boxOf(area), box));
  const lacks = ({ places }: FoundTable): number =>
    count([...places.keys()], (i) => places[i] === GONE && decides(mapped.columns![i]));
  // The last test counts most. A table on its own sheet that lacks a column is asked about, and not swapped for a twin.
  const tests: ((table: FoundTable) => number)[] = [
    (table) => distanceFrom(mapped.range, table),
    (table) => Number(table.sheet !== read),
    (table) => -headersFound(table),
    lacks,
    ({ sheet }) => Number(sheet.grid.sheet !== mapped.sheet),
    (table) => Number(!(isPicked(table) && lacks(table) === 0)),
  ];
  return tests.reduce(sortedBy, tables)[0];
}

export function pickedAreas({ selected, around }: Grid): Area[] {
  return selected ?? (around ? [{ ...around, rows: 1, columns: 1 }] : []);
}

/** A table reaches to its columns however many empty ones come between. */
function withFarColumns(table: FoundTable): FoundTable {
  const { mapped, sheet, box, places, header } = table;
  const missing = mapped.columns.filter(({ header }, i) => places[i] === GONE && header !== "");
  if (missing.length === 0 || mapped.turned || header.length === 0 || headersFound(table) === 0) return table;
  const row = header.at(-1)!.place - sheet.grid.origin.row;
  const names = new Set(missing.map(({ header }) => plainName(header)));
  const beside = span(0, sheet.bounds.right).filter((column) => column < box.left || column > box.right);
  const textOf = (column: number): string => plainName(sheet.value(row, column).text);
  const own = new Set(header.at(-1)!.values.map(({ text }) => plainName(text)));
  // Beside one of the table's own headers, it is another table's.
  const isFree = (column: number): boolean =>
    !cellsAcross(sheet, headerAround(sheet, row, column), row).some(({ text }) => own.has(plainName(text)));
  const far = beside.filter((column) => names.has(textOf(column)) && isFree(column));
  if (far.length === 0) return table;
  return tableIn(
    sheet,
    { ...box, left: Math.min(box.left, ...far), right: Math.max(box.right, ...far) },
    mapped,
  );
}

/** Reads the table anew, with the cells of such columns taken apart. */
function withPairs(table: FoundTable): FoundTable {
  const { mapped, sheet, box, view, places } = table;
  const inGrid = (place: number): number => view.columns[place]?.place - sheet.grid.origin.column;
  const paired = mapped.columns.flatMap(({ holds, machinesIn }, i): [number, number | undefined][] =>
    holds === "pairs"
      ? [[inGrid(places[i]), machinesIn === undefined ? undefined : inGrid(placeOfColumn(table, machinesIn))]]
      : [],
  );
  if (paired.length === 0) return table;
  return tableIn(openSheet(sheet.grid, sheet.name, new Map(paired)), box, mapped);
}
