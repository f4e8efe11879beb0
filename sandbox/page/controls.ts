import { openFile } from "../files/open";
import type { Failure } from "../host/requests";
import { type Area, cellArea, columnsOf, mapCells, splitAddress, toAddress, toArea } from "../workbook/area";
import { type DateSystem, plainValue } from "../workbook/cell";
import { found } from "../workbook/errors";
import { cellKey, type Sheet } from "../workbook/sheet";
import { type Input, Workbook } from "../workbook/workbook";
import type { Bench } from "./bench";

/** Selects "A1:D6", "Jobs!A:D" or "A1:B3,D1:D3". */
export function selectAddress(workbook: Workbook, address: string): void {
  const [name, areas] = splitAddress(address);
  workbook.select(
    name === undefined ? workbook.active : found(workbook.findSheet(name)),
    areas.split(",").map(toArea),
  );
}

/**
 * What a test can do in the planner's place, and see. Arguments and results are plain data. An address is "B2:D5"
 * on the active sheet or "Jobs!B2:D5"; where cells are read, a sheet's name means all of it, from A1.
 */
export function controls(bench: Bench): Record<string, (...values: never[]) => unknown> {
  const sheetNamed = (name?: string): Sheet =>
    name === undefined ? bench.workbook.active : found(bench.workbook.findSheet(name));
  const locate = (address: string): [Sheet, Area] => bench.workbook.locate(address);
  const toRead = (address = bench.workbook.active.name): [Sheet, Area] => {
    const sheet = bench.workbook.findSheet(address);
    if (!sheet) return locate(address);
    const used = bench.workbook.calculated(sheet).usedArea(true);
    return [
      sheet,
      {
        row: 0,
        column: 0,
        rows: used ? used.row + used.rows : 0,
        columns: used ? used.column + used.columns : 0,
      },
    ];
  };
  const values = (sheet: Sheet, area: Area): unknown[][] =>
    bench.workbook.values(sheet, area).map((line) => line.map(plainValue));
  const pending = (): number => {
    bench.workbook.calculation.update();
    return bench.workbook.calculation.pending;
  };
  const calculated = async (): Promise<void> => {
    while (pending() > 0) await new Promise((resolve) => setTimeout(resolve, 20));
  };
  const spill = (address: string): unknown[][] => {
    const [sheet, area] = locate(address);
    return values(sheet, bench.workbook.calculated(sheet).spills.get(cellKey(area.row, area.column)) ?? area);
  };
  const restart = (workbook: Workbook): Promise<void> => {
    bench.open(workbook);
    return bench.addin.start();
  };

  return {
    newWorkbook: (datesFrom: DateSystem) => bench.open(new Workbook("Sheet1", datesFrom)),
    openBytes: async (base64: string, name: string) =>
      restart(
        await openFile(
          Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)),
          name,
        ),
      ),
    async saveBytes() {
      const bytes = await (await import("../files/xlsx")).saveXlsx(bench.workbook);
      return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    },

    setCells: (address: string, rows: Input[][]) => bench.workbook.write(...locate(address), rows),
    setFormat(address: string, numberFormat: string) {
      const [sheet, area] = locate(address);
      sheet.restyle(area, (style) => ({ ...style, numberFormat }));
    },
    select: (address: string) => selectAddress(bench.workbook, address),
    addSheet: (name: string) => void bench.workbook.addSheet(name),
    renameSheet: (name: string, to: string) => bench.workbook.renameSheet(sheetNamed(name), to),
    deleteSheet: (name: string) => bench.workbook.deleteSheet(sheetNamed(name)),
    activate: (name: string) => bench.workbook.activate(sheetNamed(name)),
    hideRows: (address: string, hidden = true) => bench.workbook.hideRows(...locate(address), hidden),
    // The API tells a filtered row from a hidden one in no way that the stand-in has.
    filterRows: (address: string) => bench.workbook.hideRows(...locate(address), true),
    hideColumns(address: string) {
      const [sheet, area] = locate(address);
      for (const column of columnsOf(area)) sheet.hiddenColumns.add(column);
    },
    merge(address: string) {
      const [sheet, area] = locate(address);
      mapCells(
        area,
        (row, column) => (row > area.row || column > area.column) && sheet.put(row, column, { value: null }),
      );
      sheet.merges.push(area);
    },
    addTable(address: string, { totals = false }: { totals?: boolean } = {}) {
      const [sheet, area] = locate(address);
      sheet.tables.push({
        id: crypto.randomUUID(),
        name: `Table${sheet.tables.length + 1}`,
        area,
        showTotals: totals,
      });
    },

    sheetNames: () => bench.workbook.sheets.map((sheet) => sheet.name),
    activeSheet: () => bench.workbook.active.name,
    selection: () => bench.workbook.active.selection.map(toAddress).join(","),
    values: (address?: string) => values(...toRead(address)),
    texts: (address?: string) => bench.workbook.texts(...toRead(address)),
    formulas(address?: string) {
      const [sheet, area] = toRead(address);
      return mapCells(
        area,
        (row, column) => sheet.formula(row, column) ?? plainValue(sheet.value(row, column)),
      );
    },
    style(address: string) {
      const [sheet, { row, column }] = locate(address);
      return sheet.style(row, column);
    },
    sheet(name?: string) {
      const sheet = sheetNamed(name);
      const { frozen, charts, pageLayout, showGridlines } = sheet;
      const widths = columnsOf({ ...cellArea(0, 0), columns: toRead(sheet.name)[1].columns }).map((column) =>
        sheet.columnWidth(column),
      );
      return { widths, frozen, charts, pageLayout, showGridlines };
    },
    settings: () => Object.fromEntries(bench.workbook.settings),
    setSetting: (key: string, value: unknown) => void bench.workbook.settings.set(key, value),

    async enter(address: string, formula: string) {
      bench.workbook.write(...locate(address), [[formula]]);
      await calculated();
      return spill(address);
    },
    spill,
    calculated,
    recalculate() {
      bench.workbook.calculation.restart();
      return calculated();
    },
    errorMessage(address: string) {
      const [sheet, { row, column }] = locate(address);
      return bench.workbook.calculation.message(bench.workbook.calculated(sheet), row, column);
    },
    functionCalls: () => ({ pending: pending(), ...bench.addin.functions.counts }),

    startAddin: () => bench.addin.start(),
    reloadAddin: () => restart(bench.workbook),
    clickRibbon: (label: string) => bench.addin.click(bench.button(label)),
    showPane: (visible: boolean) => bench.addin.showPane(visible),
    paneVisible: () => bench.addin.paneVisible,

    editCell: (editing = true) => bench.requests.setEditing(editing),
    protectStructure: (on = true) => void (bench.workbook.structureProtected = on),
    failRequest: (nth: number, failure: Failure = {}) => bench.requests.fail(nth, failure),
    requests: () => bench.requests.log,
  };
}
