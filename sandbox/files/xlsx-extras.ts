import { getTokens } from "@ironcalc/wasm";
import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { cellArea, toArea } from "../workbook/area";
import type { Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { POINTS_PER_CHARACTER } from "../../src/xlsx-writer/style";
import { all, linked, type Parts, RELATIONSHIPS, rootOf, UID, WORKBOOK } from "./package";
import { openCharts } from "./xlsx-charts";
import { openNames } from "./xlsx-names";
import { openSettings } from "./xlsx-settings";
import { fromCellStyle, fromColor } from "./xlsx-style";
import { openTables } from "./xlsx-tables";

/** Adds what the command has no use for: formulas, looks, Tables, charts, names and the add-in's settings. */
export async function addExtras(workbook: Workbook, bytes: Uint8Array): Promise<void> {
  const parts = unzipSync(bytes, { filter: ({ name }) => !name.startsWith("xl/media/") });
  const [book, paths] = [rootOf(parts, WORKBOOK), linked(parts, WORKBOOK, "worksheet")];
  for (const entry of all(book, "sheet")) {
    const sheet = workbook.findSheet(entry.getAttribute("name")!);
    const path = paths.get(entry.getAttributeNS(RELATIONSHIPS, "id")!);
    if (!sheet || !path) continue;
    sheet.id = new RegExp(`<worksheet [^>]*${UID}="(.*?)"`).exec(strFromU8(parts[path]))?.[1] ?? sheet.id;
    sheet.tables.push(...openTables(parts, path));
    sheet.charts.push(...openCharts(parts, path, sheet.name));
  }
  openNames(book, workbook);
  openSettings(parts, workbook);
  await addCells(workbook, parts);
}

async function addCells(workbook: Workbook, parts: Parts): Promise<void> {
  const book = new ExcelJS.Workbook();
  // ExcelJS trips over some defined names and drawings.
  const plain = Object.fromEntries(
    Object.entries(parts).filter(([path]) => !/^xl\/(drawings|charts)\//.test(path)),
  );
  plain[WORKBOOK] = strToU8(strFromU8(parts[WORKBOOK]).replace(/<definedNames>.*<\/definedNames>/s, ""));
  await book.xlsx.load(zipSync(plain, { level: 0 }).slice().buffer, {
    ignoreNodes: ["drawing", "picture", "tableParts"],
  });
  for (const source of book.worksheets) {
    const sheet = workbook.findSheet(source.name);
    if (!sheet) continue;
    source.eachRow({ includeEmpty: true }, (row) =>
      row.eachCell({ includeEmpty: true }, (cell) => addCell(sheet, cell)),
    );
    source.columns?.forEach(
      ({ width }, column) => width && sheet.columnWidths.set(column, width * POINTS_PER_CHARACTER),
    );
    sheet.merges.push(...source.model.merges.map(toArea));
    sheet.tabColor = fromColor(source.properties.tabColor) ?? "";
    const [view] = source.views ?? [];
    sheet.showGridlines = view?.showGridLines ?? true;
    if (view?.activeCell) sheet.selection = [toArea(view.activeCell)];
    if (view?.state === "frozen") sheet.frozen = { rows: view.ySplit ?? 0, columns: view.xSplit ?? 0 };
  }
}

function addCell(sheet: Sheet, cell: ExcelJS.Cell): void {
  const [row, column] = [cell.fullAddress.row - 1, cell.fullAddress.col - 1];
  sheet.restyle(cellArea(row, column), (style) => ({ ...style, ...fromCellStyle(cell.style) }));
  // The command's reader passes over empty cells.
  if (sheet.value(row, column) === null && cell.numFmt) sheet.setNumberFormat(row, column, cell.numFmt);
  if (!cell.formula || cell.master !== cell || usesNames(cell.formula)) return;
  const { shareType, ref } = cell.value as { shareType?: string; ref?: string };
  // The saved values of a spill would be in its way.
  if (shareType === "array" && ref) sheet.clear(toArea(ref));
  sheet.put(row, column, { value: null, formula: `=${cell.formula}` });
}

/** A formula over defined names, a Table's columns or other files is not calculated, and keeps its saved value. */
function usesNames(formula: string): boolean {
  const tokens = getTokens(formula).map(({ token }) => token);
  return (
    formula.includes("[") ||
    tokens.some(
      (token, i) => typeof token === "object" && "Ident" in token && tokens[i + 1] !== "LeftParenthesis",
    )
  );
}
