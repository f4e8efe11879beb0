import { parseArea } from "../../src/grid/address";
import { type Area, quoteSheet, splitAddress } from "./area";
import { alreadyExists, ExcelError, invalidArgument } from "./errors";
import { absolute, BROKEN, mapReferences } from "./references";
import type { Sheet } from "./sheet";

export interface DefinedName {
  id: string;
  name: string;
  /** With its equals sign. */
  formula: string;
  /** Without one, the whole workbook knows the name. */
  scope?: Sheet;
  visible: boolean;
  comment: string;
}

const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A workbook's defined names, of every scope. */
export class Names {
  all: DefinedName[] = [];

  constructor(private readonly sheets: Sheet[]) {}

  /** In the order of the alphabet, as Excel lists them. */
  within(scope?: Sheet): DefinedName[] {
    return this.all.filter((each) => each.scope === scope).sort((a, b) => a.name.localeCompare(b.name, "en"));
  }

  find(name: string, scope?: Sheet): DefinedName | undefined {
    return this.all.find((each) => each.scope === scope && same(each.name, name));
  }

  add(name: string, formula: string, scope?: Sheet): DefinedName {
    const isCell = parseArea(name) !== null || /^(r\d*)?(c\d*)?$/i.test(name);
    if (isCell || !/^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u.test(name))
      throw invalidArgument(`"${name}" cannot be a name`);
    if (this.find(name, scope) || (!scope && this.tablePlace(name))) throw alreadyExists();
    const added = { id: crypto.randomUUID(), name, formula, scope, visible: true, comment: "" };
    this.all.push(added);
    return added;
  }

  delete(name: DefinedName): void {
    this.all = this.all.filter((other) => other !== name);
  }

  /** Null unless it is one range or a Table. */
  placeOf({ formula }: DefinedName): [Sheet, Area] | null {
    const [name, cells] = splitAddress(formula.slice(1));
    if (name === undefined) return this.tablePlace(cells);
    const [sheet, area] = [this.sheets.find((each) => same(each.name, name)), parseArea(cells)];
    return sheet && area ? [sheet, area] : null;
  }

  /** Table1[#All] is a whole Table, and Table1 its rows of data. */
  private tablePlace(reference: string): [Sheet, Area] | null {
    for (const sheet of this.sheets) {
      for (const { name, area, showTotals } of sheet.tables) {
        if (same(reference, `${name}[#All]`)) return [sheet, area];
        if (same(reference, name))
          return [sheet, { ...area, row: area.row + 1, rows: area.rows - (showTotals ? 2 : 1) }];
      }
    }
    return null;
  }
}

export function formulaFor(sheet: Sheet, area: Area): string {
  return `=${quoteSheet(sheet.name)}!${absolute(area)}`;
}

/** What a name keeps of what it is given: a reference gets its sheet, and anything but a formula is a text. */
export function nameFormula(given: string, active: Sheet): string {
  if (!given.startsWith("=")) return `="${given.replaceAll('"', '""')}"`;
  return mapReferences(given, (reference) => {
    if (reference.cells === BROKEN) return reference;
    // In Excel, its cells would depend on the cell that is active.
    if (/(^|[^$a-z])[a-z]|(^|[^$\d])\d/i.test(reference.cells))
      throw new ExcelError("ApiNotFound", "The stand-in Excel does not have names with relative references.");
    return reference.sheet === undefined ? { ...reference, sheet: active.name } : reference;
  });
}
