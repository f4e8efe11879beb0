import { readWorkbook } from "../../src/files/read";
import type { Grid } from "../../src/grid/grid";
import type { Sheet } from "../workbook/sheet";
import { Workbook } from "../workbook/workbook";

/** Opens csv, tsv, txt or xlsx with the command's own reader, so that both see the same cells. */
export async function openFile(bytes: Uint8Array, fileName: string): Promise<Workbook> {
  const file = readWorkbook(bytes, fileName);
  const grids = file.sheets.map((sheet) => sheet.grid());
  const isXlsx = grids[0].formats !== undefined;
  const names = file.sheets.map(({ name }) =>
    name.replace(/[:\\/?*[\]]|^'|'$|^history$|^$/gi, "_").slice(-31),
  );
  const workbook = new Workbook(names[0], grids[0].datesFrom);
  grids.forEach((grid, index) =>
    fill(index === 0 ? workbook.active : workbook.addSheet(names[index]), grid, isXlsx),
  );
  workbook.activate(workbook.sheets[file.active]);
  if (isXlsx) await (await import("./xlsx-extras")).addExtras(workbook, bytes);
  return workbook;
}

function fill(sheet: Sheet, grid: Grid, typed: boolean): void {
  grid.cells.forEach((line, row) =>
    line.forEach((cell, column) => {
      sheet.put(row, column, { value: typeof cell === "string" && !typed ? fromText(cell) : cell });
      sheet.setNumberFormat(row, column, grid.formats?.[row]?.[column] ?? "General");
    }),
  );
  for (const row of grid.hiddenRows ?? []) sheet.hiddenRows.add(row);
  for (const column of grid.hiddenColumns ?? []) sheet.hiddenColumns.add(column);
}

/** Only what is the same number in every country becomes one. 007, 1.234 and 1,5 stay text, for the add-in to settle. */
function fromText(text: string): string | number | null {
  if (text === "") return null;
  return /^(0|[1-9]\d{0,14})(\.\d{1,2})?$/.test(text) && String(Number(text)) === text ? Number(text) : text;
}
