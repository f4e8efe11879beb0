import { openFile } from "../files/open";
import { failInLibrary } from "../host/library";
import type { Failure } from "../host/requests";
import { type Area, cellArea, columnsOf, mapCells, splitAddress, toAddress, toArea } from "../workbook/area";
import { type DateSystem, plainValue } from "../workbook/cell";
import { found } from "../workbook/errors";
import { nameFormula } from "../workbook/names";
import { cellKey, type Sheet } from "../workbook/sheet";
import { type Shift, shiftOf } from "../workbook/shift";
import { type Input, Workbook } from "../workbook/workbook";
import type { Desk } from "./desk";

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
export function controls(desk: Desk): Record<string, (...values: never[]) => unknown> {
  const sheetNamed = (name?: string): Sheet =>
    name === undefined ? desk.workbook.active : found(desk.workbook.findSheet(name));
  const locate = (address: string): [Sheet, Area] => desk.workbook.locate(address);
  const toRead = (address = desk.workbook.active.name): [Sheet, Area] => {
    const sheet = desk.workbook.findSheet(address);
    if (!sheet) return locate(address);
    const used = desk.workbook.calculated(sheet).usedArea(true);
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
    desk.workbook.values(sheet, area).map((line) => line.map(plainValue));
  const pending = (): number => {
    desk.workbook.calculation.update();
    return desk.workbook.calculation.pending;
  };
  const calculated = async (): Promise<void> => {
    while (pending() > 0) await new Promise((resolve) => setTimeout(resolve, 20));
  };
  const spill = (address: string): unknown[][] => {
    const [sheet, area] = locate(address);
    return values(sheet, desk.workbook.calculated(sheet).spills.get(cellKey(area.row, area.column)) ?? area);
  };
  const shifting = (kind: "insert" | "delete", axis: Shift["axis"]) => (address: string) => {
    const [sheet, area] = locate(address);
    desk.workbook.shift(sheet, shiftOf(kind, axis, area));
  };
  const saved = async (): Promise<Uint8Array> => (await import("../files/save")).saveXlsx(desk.workbook);
  const restart = (workbook: Workbook): Promise<void> => {
    desk.open(workbook);
    return desk.addin.start();
  };

  return {
    newWorkbook: (datesFrom: DateSystem) => desk.open(new Workbook("Sheet1", datesFrom)),
    openBytes: async (base64: string, name: string) =>
      restart(
        await openFile(
          Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)),
          name,
        ),
      ),
    saveBytes: async () => btoa(Array.from(await saved(), (byte) => String.fromCharCode(byte)).join("")),
    /** Only what the file holds is left. The pane is closed, and the add-in starts anew. */
    async saveAndReopen() {
      const workbook = await openFile(await saved(), "Book.xlsx");
      desk.addin.showPane(false);
      return restart(workbook);
    },

    setCells: (address: string, rows: Input[][]) => desk.workbook.write(...locate(address), rows),
    setFormat(address: string, numberFormat: string) {
      const [sheet, area] = locate(address);
      sheet.restyle(area, (style) => ({ ...style, numberFormat }));
    },
    select: (address: string) => selectAddress(desk.workbook, address),
    addSheet: (name: string) => void desk.workbook.addSheet(name),
    renameSheet: (name: string, to: string) => desk.workbook.renameSheet(sheetNamed(name), to),
    deleteSheet: (name: string) => desk.workbook.deleteSheet(sheetNamed(name)),
    activate: (name: string) => desk.workbook.activate(sheetNamed(name)),
    hideRows: (address: string, hidden = true) => desk.workbook.hideRows(...locate(address), hidden),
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
    addTable: (address: string, { totals = false }: { totals?: boolean } = {}) =>
      desk.workbook.addTable(...locate(address), totals),
    insertRows: shifting("insert", "row"),
    deleteRows: shifting("delete", "row"),
    insertColumns: shifting("insert", "column"),
    deleteColumns: shifting("delete", "column"),
    addName(name: string, formula: string, sheet?: string) {
      const { names, active } = desk.workbook;
      names.add(name, nameFormula(formula, active), sheet === undefined ? undefined : sheetNamed(sheet));
    },

    sheetNames: () => desk.workbook.sheets.map((sheet) => sheet.name),
    activeSheet: () => desk.workbook.active.name,
    selection: () => desk.workbook.active.selection.map(toAddress).join(","),
    values: (address?: string) => values(...toRead(address)),
    texts: (address?: string) => desk.workbook.texts(...toRead(address)),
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
      const { frozen, filter, charts, pageLayout, showGridlines, tabColor } = sheet;
      const widths = columnsOf({ ...cellArea(0, 0), columns: toRead(sheet.name)[1].columns }).map((column) =>
        sheet.columnWidth(column),
      );
      return { widths, frozen, filter, charts, pageLayout, showGridlines, tabColor };
    },
    names: () =>
      desk.workbook.names.all.map(({ name, formula, scope, visible }) => ({
        name,
        formula,
        sheet: scope?.name,
        visible,
      })),
    tables: () =>
      desk.workbook.sheets.flatMap((sheet) =>
        sheet.tables.map(({ name, area }) => ({ name, address: sheet.address(area) })),
      ),
    settings: () => Object.fromEntries(desk.workbook.settings),
    setSetting: (key: string, value: unknown) => void desk.workbook.settings.set(key, value),

    async enter(address: string, formula: string) {
      desk.workbook.write(...locate(address), [[formula]]);
      await calculated();
      return spill(address);
    },
    spill,
    calculated,
    recalculate() {
      desk.workbook.calculation.restart();
      return calculated();
    },
    errorMessage(address: string) {
      const [sheet, { row, column }] = locate(address);
      return desk.workbook.calculation.message(desk.workbook.calculated(sheet), row, column);
    },
    functionCalls: () => ({ pending: pending(), ...desk.addin.functions.counts }),

    startAddin: () => desk.addin.start(),
    reloadAddin: () => restart(desk.workbook),
    clickRibbon: (label: string) => desk.addin.click(desk.button(label)),
    showPane: (visible: boolean) => desk.addin.showPane(visible),
    paneVisible: () => desk.addin.paneVisible,
    eventsDelivered: () => desk.addin.delivered(),

    editCell: (editing = true) => desk.requests.setEditing(editing),
    protectStructure: (on = true) => void (desk.workbook.structureProtected = on),
    failRequest: (nth: number, failure: Failure = {}) => desk.requests.fail(nth, failure),
    refuse: (
      member: string,
      code = "GeneralException",
      { inGroup = code === "UndoNotSupported" }: { inGroup?: boolean } = {},
    ) => void desk.requests.refused.set(member, { code, inGroup }),
    onlyFollows: (follows = true) => void (desk.requests.asked = !follows),
    loseFocus: (lost = true) => void (desk.requests.hasFocus = !lost),
    failInLibrary: () => failInLibrary(desk.addin.window),
    requests: () => desk.requests.log,
  };
}
