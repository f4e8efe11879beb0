// The tables of a workbook that have one row of headers, as exports do. Only such tables are joined unasked.
import { type FoundTable, headersOf } from "../../apply/find/found-table";
import { crossing } from "../../apply/keys";
import { findAllBlocks } from "../../cells/blocks";
import { type ChangeoverTable, readChangeoverTables } from "../../cells/changeover-tables";
import { count } from "../../cells/patterns";
import type { Box, Sheet } from "../../cells/sheet";
import { isFilled, isWord, type Value } from "../../cells/values";
import { viewOf } from "../../cells/view";
import { WIDEST } from "../../limits";
import { defined, type Role } from "../../mapping/format";
import { labelColumns } from "../header/column-labels";
import type { Header } from "../header/find-header";
import { isFunctionResult, ownSheetFault } from "../locate/own-sheets";
import { idsOf, placeOf } from "../to-mapping";

export interface FlatTable extends Pick<FoundTable, "sheet" | "box" | "view"> {
  header: Header;
}

/** A header is among so many first rows, and names this share of the columns. */
const TOP_ROWS = 10;
const NAMED = 0.6;

/** More tables than this on a sheet are scraps. */
const MOST_TABLES = 12;

export function flatTablesOn(sheet: Sheet): FlatTable[] {
  if (ownSheetFault(sheet.grid)) return [];
  return findAllBlocks(sheet)
    .slice(0, MOST_TABLES)
    .filter((box) => !isFunctionResult(sheet, box))
    .flatMap((box) => flatTable(sheet, box) ?? []);
}

export function flatTable(sheet: Sheet, box: Box): FlatTable | undefined {
  if (box.right - box.left > WIDEST) return undefined;
  const view = viewOf(sheet, box);
  const top = view.rows.slice(0, Math.min(TOP_ROWS, view.rows.length - 1)).findIndex(({ values }) => {
    const words = count(values, isWord);
    return words >= NAMED * values.length && words === count(values, isFilled);
  });
  if (top < 0) return undefined;
  const rows = [view.rows[top]];
  const header = {
    labels: labelColumns(rows, view.columns.length),
    rows,
    body: view.rows.slice(top + 1),
    captions: view.captions,
  };
  return { sheet, box, view, header };
}

/** One column's cells under the header. It reads no other column. */
export function cellsUnder({ sheet, view, header }: FlatTable, index: number, most: number): Value[] {
  return header.body.slice(0, most).map((row) => sheet.value(...crossing(sheet, view.columns[index], row)));
}

/** With its columns, none of which is used. */
export function unusedTable(
  { sheet, box, view, header }: FlatTable,
  roleOf: (index: number) => Role = () => "ignore",
): FoundTable {
  const headers = headersOf(sheet, header.rows, view.columns.length);
  const ids = idsOf(headers, view.columns);
  const columns = headers.map((text, i) =>
    defined({ header: text, id: ids[i] === text ? undefined : ids[i], role: roleOf(i) }),
  );
  return {
    mapped: { ...placeOf(sheet, box), kind: "unused", columns },
    sheet,
    box,
    view,
    above: [],
    header: header.rows,
    body: header.body,
    places: [...columns.keys()],
  };
}

/** Whether it is one of the tables of changeovers that are used. */
export function isAmong(changeovers: ChangeoverTable[], { sheet, box }: FlatTable): boolean {
  return readChangeoverTables(sheet, box).some(({ address }) =>
    changeovers.some((used) => used.address === address),
  );
}
