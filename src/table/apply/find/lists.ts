// Where a list about machines begins and ends. It need not hold a number, so it is known by its header.
import type { Grid } from "../../../grid/grid";
import { parseWorkingDays } from "../../../shop/calendar-text";
import { parseCount } from "../../../shop/machine-settings";
import { span } from "../../cells/patterns";
import { tidy } from "../../cells/read-cell";
import { type Box, overlap, type Sheet } from "../../cells/sheet";
import { isFilled, isGiven, isTime, isWord, type Value } from "../../cells/values";
import { viewOf } from "../../cells/view";
import { isListRole } from "../../mapping/format";
import { readLabel, says } from "../../words/labels";
import { listColumnNamed } from "../../words/machine-lists";
import { plainName } from "../../words/spelling";
import { parseHours } from "../convert/machines/hours";
import { type FoundTable, headersFound, headersOf, placesOf } from "./found-table";

/** The most rows in a run, empty or with just a title, that a list goes on after. */
const ROW_GAP = 6;

/** The cells that stand side by side with this one. */
export function headerAround(sheet: Sheet, row: number, column: number): Box {
  let [left, right] = [column, column];
  while (sheet.filled(row, left - 1)) left--;
  while (sheet.filled(row, right + 1)) right++;
  return { top: row, bottom: row, left, right };
}

export function cellsAcross(sheet: Sheet, { left, right }: Box, row: number): Value[] {
  return span(left, right).map((column) => sheet.value(row, column));
}

/** `isEntry` tells, by a column's place in the header, whether it holds what the list says about a machine. */
export function listUnder(
  sheet: Sheet,
  header: Box,
  mapped: FoundTable["mapped"],
  isEntry: (place: number) => boolean,
): FoundTable {
  const rows = rowsBelow(sheet, header, isEntry);
  const box = { ...header, bottom: rows.at(-1) ?? header.top };
  const view = viewOf(sheet, box, true);
  const top = view.rows.slice(0, 1);
  return {
    mapped,
    sheet,
    box: { ...box, top: titleAbove(sheet, header)?.row ?? header.top },
    view,
    above: [],
    header: top,
    body: rows.map((row) => view.rows[row - header.top]),
    places: placesOf(mapped.columns, headersOf(sheet, top, view.columns.length)),
  };
}

/** Each list on the sheet that has one of the mapping's headers. */
export function listsOn(sheet: Sheet, mapped: FoundTable["mapped"]): FoundTable[] {
  const wanted = new Set(
    mapped.columns.filter(({ role }) => isListRole(role)).map(({ header }) => plainName(header)),
  );
  const known = wanted.size > 0 ? wanted : new Set(mapped.columns.map(({ header }) => plainName(header)));
  const lists: FoundTable[] = [];
  sheet.grid.cells.forEach((cells, row) => {
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell !== "string" || cell === "" || !known.has(plainName(tidy(cell)))) continue;
      const header = headerAround(sheet, row, column);
      const places = placesOf(
        mapped.columns,
        cellsAcross(sheet, header, row).map(({ text }) => text),
      );
      const isEntry = (place: number): boolean => isListRole(mapped.columns[places.indexOf(place)]?.role);
      if (headersFound({ mapped, places }) * 2 >= places.length)
        lists.push(listUnder(sheet, header, mapped, isEntry));
      column = header.right;
    }
  });
  return lists;
}

/** A lone text on the header, or one empty row above it. */
export function titleAbove(sheet: Sheet, header: Box): { text: string; row: number } | undefined {
  const wider = { ...header, left: header.left - 1, right: header.right + 1 };
  const filled = (row: number): Value[] => cellsAcross(sheet, wider, row).filter(isFilled);
  const row = filled(header.top - 1).length > 0 ? header.top - 1 : header.top - 2;
  const isTitle =
    filled(row).length === 1 && isWord(sheet.value(row, header.left)) && filled(row - 1).length === 0;
  return isTitle ? { text: filled(row)[0].text, row } : undefined;
}

/** Hidden rows count too: a filter on the jobs beside a list hides its rows as well. */
function rowsBelow(sheet: Sheet, header: Box, isEntry: (place: number) => boolean): number[] {
  const rows: number[] = [];
  for (let row = header.top + 1, last = header.top; row <= last + 1 + ROW_GAP; row++) {
    const cells = cellsAcross(sheet, header, row);
    const listed = cells.filter((value, i) => isGiven(value) && isEntry(i));
    const isNext = row === last + 1;
    if (listed.length === 0 && (!isNext || !cells.some(isFilled))) continue;
    const sticksOut = sheet.filled(row, header.left - 1) || sheet.filled(row, header.right + 1);
    const isHeader =
      listed.some(({ text }) => listColumnNamed(text)) || says(readLabel(cells[0].text), "job");
    if (isHeader || (!isNext && (sticksOut || !listed.some(fitsAList)))) break;
    rows.push((last = row));
  }
  return rows;
}

function fitsAList(value: Value): boolean {
  const { kind, text } = value;
  return (
    isTime(value) ||
    kind === "date" ||
    [parseCount, parseHours, parseWorkingDays].some((parse) => parse(text))
  );
}

/** The sheet's cells without these lists, which would otherwise run into the tables beside them. */
export function withoutLists(grid: Grid, lists: { box: Box }[]): Grid {
  if (lists.length === 0) return grid;
  const { around, cells } = grid;
  const isListed = (row: number, column: number): boolean =>
    lists.some(({ box }) => overlap(box, { top: row, bottom: row, left: column, right: column }));
  return {
    ...grid,
    cells: cells.map((line, row) =>
      lists.some(({ box }) => row >= box.top && row <= box.bottom)
        ? line.map((cell, column) => (isListed(row, column) ? null : cell))
        : line,
    ),
    // A click in a list means the jobs beside it.
    around: around && isListed(around.row, around.column) ? undefined : around,
  };
}
