// A second table about the same jobs: their machines, where the first has their times, or the other way round.
import { sortedBy } from "../../../shop/numbers";
import { findBlocks } from "../../cells/blocks";
import { span } from "../../cells/patterns";
import type { Box, Sheet } from "../../cells/sheet";
import { isWord, type Value } from "../../cells/values";
import { type View, viewOf } from "../../cells/view";
import { plainName } from "../../words/spelling";

/** The header's row, if there is one, and a row for each job, with as many columns as the first table has. */
export interface RouteTable {
  box: Box;
  view: View;
  headed: boolean;
  /** By job: its place among the rows, where they have names. */
  order?: number[];
  /** A name that the first table does not have. */
  stranger?: Value;
}

/** A second table may have a wrong name in this share of its rows, which is then a fault. */
const STRANGERS = 1 / 3;

/** What a second table must go with. */
export interface FirstTable {
  /** By job. Without names, the tables are matched row by row. */
  names?: Value[];
  /** Its first column of machines or times, and where all of those are on the sheet. */
  first: Value[];
  places: number[];
  /** The rows of the sheet in which the second is known to stand. */
  below?: { top: number; bottom: number };
}

/** Those with a row for each job, and as many columns. */
export function routeTablesOn(sheet: Sheet, { names, first, places, below }: FirstTable): RouteTable[] {
  const { row, column } = sheet.grid.origin;
  const found = below
    ? routeTableAt(sheet, {
        top: below.top - row,
        bottom: below.bottom - row,
        left: Math.min(...places) - column,
        right: Math.max(...places) - column,
      })
    : names
      ? routeTablesByName(sheet, names, places.length)
      : routeTablesBySize(sheet, first, places.length);
  return found.filter(
    ({ view, headed }) =>
      view.columns.length === places.length && view.rows.length - Number(headed) === first.length,
  );
}

/** Found by the jobs' names, in any order. */
function routeTablesByName(sheet: Sheet, names: Value[], width: number): RouteTable[] {
  const own = names.map(({ text }) => plainName(text));
  const known = new Set(own);
  const { cells } = sheet.grid;
  const nameAt = (row: number, column: number): string => {
    const cell = cells[row]?.[column] ?? "";
    return typeof cell === "object" ? "" : plainName(String(cell).trim());
  };
  const found: RouteTable[] = [];
  for (let row = 0; row + own.length <= cells.length + 1; row++) {
    for (let column = 0; column + width < (cells[row]?.length ?? 0) || column === 0; column++) {
      if (!known.has(nameAt(row, column)) || known.has(nameAt(row - 1, column))) continue;
      // The stranger may be the first.
      for (const top of [row, row - 1]) {
        const listed = own.map((_, job) => nameAt(top + job, column));
        const strangers = [...listed.keys()].filter((i) => !known.has(listed[i]));
        const { row: at, column: beside, sheet: on } = sheet.value(top, column);
        const isOwn =
          on === names[0].sheet && beside === names[0].column && Math.abs(at - names[0].row) < own.length;
        if (
          isOwn ||
          strangers.length > STRANGERS * own.length ||
          listed.includes("") ||
          new Set(listed).size < own.length
        )
          continue;
        const places = new Map(listed.map((name, i) => [name, i]));
        const order = own.map((name, job) => places.get(name) ?? job);
        const stranger = strangers.length > 0 ? sheet.value(top + strangers[0], column) : undefined;
        const body = { top, left: column + 1, bottom: top + own.length - 1, right: column + width };
        found.push(...routeTableAt(sheet, body).map((second) => ({ ...second, order, stranger })));
      }
    }
  }
  return sortedBy(found, ({ stranger }) => Number(stranger !== undefined));
}

/** Where the jobs have no names. `own` is the first table's first column. */
function routeTablesBySize(sheet: Sheet, own: Value[], width: number): RouteTable[] {
  return findBlocks(sheet, sheet.bounds).flatMap((block) => {
    const body = { ...block, top: block.bottom - own.length + 1, left: block.right - width + 1 };
    const isOwn = span(block.left, block.right).some((column) => sheet.value(body.top, column) === own[0]);
    return body.top >= block.top && body.left >= 0 && !isOwn ? routeTableAt(sheet, body) : [];
  });
}

function routeTableAt(sheet: Sheet, body: Box): RouteTable[] {
  const { top, left } = body;

  const headed = span(left, body.right).some((column) => isWord(sheet.value(top - 1, column)));
  const box = { ...body, top: top - Number(headed) };
  return body.right > sheet.bounds.right ? [] : [{ box, view: viewOf(sheet, box, true), headed }];
}
