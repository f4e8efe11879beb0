import { type Area, cellArea, mapCells, splitAddress, toArea } from "./area";
import { Calculation } from "./calculation";
import { type DateSystem, displayed, interpret, type Value } from "./cell";
import { ExcelError, found, invalidArgument } from "./errors";
import { Sheet } from "./sheet";

/** What an add-in can hear of. "looks" is all else that the page must draw anew. */
export type Change =
  | { kind: "cells" | "rows hidden" | "rows shown"; sheet: Sheet; area: Area }
  | { kind: "selection" | "activated" | "added" | "deleted"; sheet: Sheet }
  | { kind: "looks" };

/** Null keeps a cell as it is. */
export type Input = string | number | boolean | null;

export class Workbook {
  readonly sheets: Sheet[];
  active: Sheet;
  /** What add-ins have saved with the workbook. */
  readonly settings = new Map<string, unknown>();
  structureProtected = false;
  readonly calculation: Calculation;
  readonly listeners = new Set<(change: Change) => void>();

  constructor(
    firstSheet = "Sheet1",
    readonly datesFrom: DateSystem = 1900,
  ) {
    this.active = new Sheet(firstSheet);
    this.sheets = [this.active];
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
    sheet.name = name;
  }

  deleteSheet(sheet: Sheet): void {
    this.checkUnprotected();
    if (this.sheets.length === 1)
      throw new ExcelError("InvalidOperation", "A workbook must keep one visible sheet.");
    const position = this.sheets.indexOf(sheet);
    this.sheets.splice(position, 1);
    this.announce({ kind: "deleted", sheet });
    if (sheet === this.active) this.activate(this.sheets[Math.min(position, this.sheets.length - 1)]);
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
    this.announce({ kind: "cells", sheet, area: { row, column, rows: inputs.length, columns } });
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
    if ((this.findSheet(name) ?? renamed) !== renamed) {
      throw new ExcelError(
        "ItemAlreadyExists",
        "A resource with the same name or identifier already exists.",
      );
    }
  }

  private checkUnprotected(): void {
    if (this.structureProtected)
      throw new ExcelError("AccessDenied", "You cannot perform the requested operation.");
  }
}
