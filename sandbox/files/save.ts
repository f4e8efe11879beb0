import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { BookCell } from "../../src/xlsx-writer/book";
import { writeXlsx } from "../../src/xlsx-writer/write";
import { keyColumn, keyRow, type Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { UID, UID_NAMESPACE } from "./package";
import { bookNames } from "./xlsx-names";
import { saveSettings } from "./xlsx-settings";
import { saveTables } from "./xlsx-tables";

/** What the command writes too, and then what only a workbook in Excel has. */
export async function saveXlsx(workbook: Workbook): Promise<Uint8Array> {
  const bytes = await writeXlsx({
    names: bookNames(workbook),
    datesFrom: workbook.datesFrom,
    active: workbook.sheets.indexOf(workbook.active),
    sheets: workbook.sheets.map((sheet) => ({ ...sheet, cells: cellsOf(workbook.calculated(sheet)) })),
  });
  const parts = unzipSync(bytes);
  workbook.sheets.forEach((sheet, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    const withId = `${UID_NAMESPACE} ${UID}="${sheet.id}" mc:Ignorable="xr `;
    parts[path] = strToU8(strFromU8(parts[path]).replace('mc:Ignorable="', withId));
    saveTables(parts, path, workbook, sheet);
  });
  saveSettings(parts, workbook);
  return zipSync(parts);
}

function cellsOf(sheet: Sheet): BookCell[] {
  const keys = new Set([...sheet.contents.keys(), ...sheet.calculated.keys(), ...sheet.styles.keys()]);
  return [...keys].map((key) => {
    const [row, column] = [keyRow(key), keyColumn(key)];
    const [value, formula] = [sheet.value(row, column), sheet.formula(row, column)];
    return { row, column, value, formula, spill: sheet.spills.get(key), style: sheet.style(row, column) };
  });
}
