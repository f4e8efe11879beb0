import { type Area, cellArea, mapCells, splitAddress, toArea } from "./area";
import { Calculation } from "./calculation";
import { type DateSystem, displayed, interpret, type Value } from "./cell";
import { alreadyExists, ExcelError, found, invalidArgument } from "./errors";
import { Names } from "./names";
import { BROKEN, mapReferences, type Reference, shiftedReference } from "./references";
import { keyColumn, keyRow, newId, Sheet } from "./sheet";
import type { Shift } from "./shift";

/** What an add-in can hear of. "looks" is all else that the page must draw anew. */
export type Change =
  | { kind: "cells" | "rows hidden" | "rows shown"; sheet: Sheet; area: Area }
  | { kind: "selection" | "activated" | "added" | "deleted"; sheet: Sheet }
  | { kind: "shifted"; sheet: Sheet; shift: Shift }
  | { kind: "looks" };

/** Null keeps a cell as it is. */
export type Input = string | number | boolean | null;

export class Workbook {
  readonly sheets: Sheet[];
  active: Sheet;
  /** What add-ins have saved with the workbook. */
  readonly settings = new Map<string, unknown>();
  readonly names: Names;
  structureProtected = false;
  readonly calculation: Calculation;
  readonly listeners = new Set<(change: Change) => void>();

  constructor(
    firstSheet = "Sheet1",
    readonly datesFrom: DateSystem = 1900,
  ) {
    this.active = new Sheet(firstSheet);
    this.sheets = [this.active];
    this.names = new Names(this.sheets);
    this.calculation = new Calculation(this.sheets, () => this.announce({ kind: "looks" }));
  }

  announce(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }

  findSheet(nameOrId: string): Sheet | undefined {
    const wanted = nameOrId.toLowerCase();
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === wanted || sheet.id === nameOrId);
  }

  /** "B2:C3" is on the active sheet; "Jobs!B2:C3" is on Jobs. */
  locate(address: string): [Sheet, Area] {
    const [name, cells] = splitAddress(address);
    return [name === undefined ? this.active : found(this.findSheet(name)), toArea(cells)];
  }

  addSheet(name = this.freeName()): Sheet {
    this.checkName(name);
    const sheet = new Sheet(name);
    this.sheets.push(sheet);
    this.announce({ kind: "added", sheet });
    return sheet;
  }

  renameSheet(sheet: Sheet, name: string): void {
    this.checkName(name, sheet);
    this.changeReferences(sheet, (reference) =>
      reference.sheet ? { ...reference, sheet: name } : reference,
    );
    sheet.name = name;
  }

  deleteSheet(sheet: Sheet): void {
    this.checkUnprotected();
    if (this.sheets.length === 1)
      throw new ExcelError("InvalidOperation", "A workbook must keep one visible sheet.");
    const position = this.sheets.indexOf(sheet);
    this.sheets.splice(position, 1);
    for (const name of this.names.within(sheet)) this.names.delete(name);
    this.changeReferences(sheet, (reference) => ({ ...reference, sheet: null }));
    this.announce({ kind: "deleted", sheet });
    if (sheet === this.active) this.activate(this.sheets[Math.min(position, this.sheets.length - 1)]);
  }

  /** Inserts or deletes whole rows or columns. */
  shift(sheet: Sheet, shift: Shift): void {
    sheet.shift(shift);
    this.changeReferences(sheet, (reference) => shiftedReference(reference, shift));
    this.announce({ kind: "shifted", sheet, shift });
  }

  addTable(sheet: Sheet, area: Area, showTotals = false): void {
    const taken = this.sheets.flatMap(({ tables }) => tables.map(({ name }) => name));
    let number = 1;
    while (taken.includes(`Table${number}`)) number++;
    sheet.tables.push({ id: newId(), name: `Table${number}`, area, showTotals });
  }

  activate(sheet: Sheet): void {
    if (sheet === this.active) return;
    this.active = sheet;
    this.announce({ kind: "activated", sheet });
  }

  select(sheet: Sheet, areas: Area[]): void {
    this.activate(sheet);
    sheet.selection = areas;
    this.announce({ kind: "selection", sheet });
  }

  /** Writes from the area's first cell on, reading strings as Excel reads what is typed. */
  write(sheet: Sheet, { row, column }: Area, inputs: Input[][]): void {
    inputs.forEach((line, down) =>
      line.forEach((input, across) => {
        if (input === null) return;
        const cell = cellArea(row + down, column + across);
        const { numberFormat, ...content } = interpret(
          input,
          sheet.style(cell.row, cell.column).numberFormat,
          this.datesFrom,
        );
        sheet.put(cell.row, cell.column, content);
        if (numberFormat) sheet.setNumberFormat(cell.row, cell.column, numberFormat);
      }),
    );
    const columns = inputs.reduce((most, line) => Math.max(most, line.length), 1);
    const area = { row, column, rows: inputs.length, columns };
    sheet.growTables(area);
    this.announce({ kind: "cells", sheet, area });
  }

  clear(sheet: Sheet, area: Area): void {
    sheet.clear(area);
    this.announce({ kind: "cells", sheet, area });
  }

  hideRows(sheet: Sheet, area: Area, hidden: boolean): void {
    for (let row = area.row; row < area.row + area.rows; row++)
      sheet.hiddenRows[hidden ? "add" : "delete"](row);
    this.announce({ kind: hidden ? "rows hidden" : "rows shown", sheet, area });
  }

  /** The sheet, with its formulas' values up to date. */
  calculated(sheet: Sheet): Sheet {
    this.calculation.update(sheet.formulaCells.size === 0 && sheet.calculated.size === 0);
    return sheet;
  }

  values(sheet: Sheet, area: Area): Value[][] {
    this.calculated(sheet);
    return mapCells(area, (row, column) => sheet.value(row, column));
  }

  texts(sheet: Sheet, area: Area): string[][] {
    this.calculated(sheet);
    return mapCells(area, (row, column) =>
      displayed(sheet.value(row, column), sheet.style(row, column).numberFormat, this.datesFrom),
    );
  }

  /** Changes every reference to the target's cells, in names and in cells. */
  private changeReferences(target: Sheet, change: (reference: Reference) => Reference): void {
    const changed = (reference: Reference, own?: Sheet): Reference => {
      const name = reference.sheet === undefined ? own?.name : reference.sheet;
      return name?.toLowerCase() === target.name.toLowerCase() ? change(reference) : reference;
    };
    for (const name of this.names.all) name.formula = mapReferences(name.formula, changed);
    for (const sheet of this.sheets) {
      for (const key of [...sheet.formulaCells]) {
        const before = sheet.contents.get(key)!.formula!;
        const formula = mapReferences(before, (reference) => {
          const after = changed(reference, sheet);
          // IronCalc reads #REF! only by itself.
          return after.sheet === null || after.cells === BROKEN ? { cells: BROKEN } : after;
        });
        if (formula !== before) sheet.put(keyRow(key), keyColumn(key), { value: null, formula });
      }
    }
  }

  private freeName(): string {
    let number = this.sheets.length + 1;
    while (this.findSheet(`Sheet${number}`)) number++;
    return `Sheet${number}`;
  }

  private checkName(name: string, renamed?: Sheet): void {
    this.checkUnprotected();
    if (typeof name !== "string" || name.length > 31 || /^$|[:\\/?*[\]]|^'|'$|^history$/i.test(name)) {
      throw invalidArgument(`"${name}" cannot be a sheet's name`);
    }
    if ((this.findSheet(name) ?? renamed) !== renamed) throw alreadyExists();
  }

  private checkUnprotected(): void {
    if (this.structureProtected)
      throw new ExcelError("AccessDenied", "You cannot perform the requested operation.");
  }
}
