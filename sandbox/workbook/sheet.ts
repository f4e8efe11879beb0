import {
  type Area,
  bounding,
  cellArea,
  COLUMNS,
  columnsEnd,
  contains,
  intersection,
  isUnbounded,
  mapCells,
  quoteSheet,
  ROWS,
  rowsEnd,
  toAddress,
  WHOLE_SHEET,
} from "./area";
import { COLUMN_WIDTH, newPageLayout } from "../../src/xlsx-writer/book";
import { type Content, PLAIN, type Style, type Value } from "./cell";
import { type Shift, shiftedArea, shiftedIndex } from "./shift";
import type { Chart } from "../../src/xlsx-writer/chart";

/** In points, as the API counts them. */
const ROW_HEIGHT = 15;

export interface Table {
  id: string;
  name: string;
  /** With its header and totals rows. */
  area: Area;
  showTotals: boolean;
}

export const newId = (): string => `{${crypto.randomUUID().toUpperCase()}}`;

export const cellKey = (row: number, column: number): number => row * COLUMNS + column;
export const keyRow = (key: number): number => Math.floor(key / COLUMNS);
export const keyColumn = (key: number): number => key % COLUMNS;

/** Each style under other number formats, so that a large table has a few styles and not one a cell. */
const reformatted = new WeakMap<Style, Map<string, Style>>();

export class Sheet {
  /** It is saved with the workbook. */
  id = newId();
  /** These maps and sets go by cellKey. */
  readonly contents = new Map<number, Content>();
  readonly styles = new Map<number, Style>();
  readonly formulaCells = new Set<number>();
  /** Those that call a function with a dot in its name, as all of an add-in's have. */
  readonly callingCells = new Set<number>();
  /** The cells written since the calculation last looked. */
  readonly written = new Set<number>();
  /** The values of formulas and of what they spill, and the area that each spill fills. */
  readonly calculated = new Map<number, Value>();
  readonly spills = new Map<number, Area>();

  readonly columnWidths = new Map<number, number>();
  readonly rowHeights = new Map<number, number>();
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns = new Set<number>();
  readonly tables: Table[] = [];
  readonly merges: Area[] = [];
  readonly charts: Chart[] = [];
  readonly pageLayout = newPageLayout();
  /** The cells that have filter buttons. The stand-in saves them, but does not filter. */
  filter?: Area;
  frozen = { rows: 0, columns: 0 };
  showGridlines = true;
  tabColor = "";
  selection: Area[] = [cellArea(0, 0)];

  /** Changes to the style of whole rows and columns, for the cells that have no style of their own. */
  private readonly wideStyles: { area: Area; change: (style: Style) => Style }[] = [];

  constructor(public name: string) {}

  address(area: Area): string {
    return `${quoteSheet(this.name)}!${toAddress(area)}`;
  }

  /** As last calculated: Workbook.values calculates first. */
  value(row: number, column: number): Value {
    const key = cellKey(row, column);
    return this.contents.get(key)?.value ?? this.calculated.get(key) ?? null;
  }

  formula(row: number, column: number): string | undefined {
    return this.contents.get(cellKey(row, column))?.formula;
  }

  put(row: number, column: number, { value, formula }: Content): void {
    const key = cellKey(row, column);
    if (value === null && !formula) this.contents.delete(key);
    else this.contents.set(key, { value, formula });
    if (formula) this.formulaCells.add(key);
    else this.formulaCells.delete(key);
    if (formula && /[a-z]\.[a-z][\w.]*\(/i.test(formula)) this.callingCells.add(key);
    else this.callingCells.delete(key);
    this.calculated.delete(key);
    this.written.add(key);
  }

  clear(area: Area): void {
    for (const key of keysWithin(this.contents, area)) this.put(keyRow(key), keyColumn(key), { value: null });
  }

  /** Moves all that the sheet holds. Its formulas' references are the workbook's to change. */
  shift(shift: Shift): void {
    const isRow = shift.axis === "row";
    const index = (before: number): number | null => shiftedIndex(before, shift);
    const keyAt = (key: number, to: number): number =>
      isRow ? cellKey(to, keyColumn(key)) : cellKey(keyRow(key), to);
    const along = isRow ? keyRow : keyColumn;
    const movedKey = (key: number): number | null => {
      const to = index(along(key));
      return to === null ? null : keyAt(key, to);
    };

    const contents = new Map(this.contents);
    this.clear(WHOLE_SHEET);
    this.calculated.clear();
    this.spills.clear();
    moveKeys(contents, movedKey);
    for (const [key, content] of contents) this.put(keyRow(key), keyColumn(key), content);
    moveKeys(this.styles, movedKey);
    // New cells look like those above them, or to their left.
    for (const [key, style] of [...this.styles].filter(([key]) => along(key) === shift.at - 1))
      for (let i = 0; i < shift.count; i++) this.styles.set(keyAt(key, shift.at + i), style);

    moveKeys(isRow ? this.rowHeights : this.columnWidths, index);
    const hidden = isRow ? this.hiddenRows : this.hiddenColumns;
    const stillHidden = [...hidden].flatMap((before) => index(before) ?? []);
    hidden.clear();
    for (const each of stillHidden) hidden.add(each);

    const moved = (area: Area): Area[] => [shiftedArea(area, shift) ?? []].flat();
    const moveAll = <T extends { area: Area }>(items: T[]): void =>
      replaceAll(items, (item) => moved(item.area).map((area) => Object.assign(item, { area })));
    moveAll(this.tables);
    moveAll(this.wideStyles);
    replaceAll(this.merges, moved);
    replaceAll(this.pageLayout.printAreas, moved);
    this.filter &&= moved(this.filter)[0];
  }

  /** A Table takes in what is written right under it, unless it has a totals row, or right beside it. */
  growTables(written: Area): void {
    const isFilled = (strip: Area): boolean => {
      const part = intersection(strip, written);
      return (
        part !== null && mapCells(part, cellKey).some((keys) => keys.some((key) => this.contents.has(key)))
      );
    };
    for (const table of this.tables) {
      const area = { ...table.area };
      while (!table.showTotals && isFilled({ ...area, row: rowsEnd(area), rows: 1 })) area.rows++;
      while (isFilled({ ...area, column: columnsEnd(area), columns: 1 })) area.columns++;
      if (this.tables.every((other) => other === table || !intersection(other.area, area))) table.area = area;
    }
  }

  style(row: number, column: number): Style {
    return (
      this.styles.get(cellKey(row, column)) ??
      this.wideStyles.reduce(
        (style, wide) => (contains(wide.area, row, column) ? wide.change(style) : style),
        PLAIN,
      )
    );
  }

  restyle(area: Area, change: (style: Style) => Style): void {
    const keys = isUnbounded(area) ? keysWithin(this.styles, area) : mapCells(area, cellKey).flat();
    // Cells that looked alike go on sharing one style.
    const changed = new Map<Style, Style>();
    for (const key of keys) {
      const before = this.style(keyRow(key), keyColumn(key));
      if (!changed.has(before)) changed.set(before, change(before));
      this.styles.set(key, changed.get(before)!);
    }
    if (isUnbounded(area)) this.wideStyles.push({ area, change });
  }

  setNumberFormat(row: number, column: number, numberFormat: string): void {
    const before = this.style(row, column);
    if (before.numberFormat === numberFormat) return;
    const known = reformatted.get(before) ?? new Map<string, Style>();
    if (!known.has(numberFormat))
      reformatted.set(before, known.set(numberFormat, { ...before, numberFormat }));
    this.styles.set(cellKey(row, column), known.get(numberFormat)!);
  }

  columnWidth(column: number): number {
    return this.hiddenColumns.has(column) ? 0 : (this.columnWidths.get(column) ?? COLUMN_WIDTH);
  }

  rowHeight(row: number): number {
    return this.hiddenRows.has(row) ? 0 : (this.rowHeights.get(row) ?? ROW_HEIGHT);
  }

  /** The smallest area around the cells of `within` that hold something or, unless `valuesOnly`, are formatted. */
  usedArea(valuesOnly: boolean, within = WHOLE_SHEET): Area | null {
    let [top, left, bottom, right] = [ROWS, COLUMNS, -1, -1];
    for (const cells of [this.contents, this.calculated, ...(valuesOnly ? [] : [this.styles])]) {
      for (const key of keysWithin(cells, within)) {
        top = Math.min(top, keyRow(key));
        left = Math.min(left, keyColumn(key));
        bottom = Math.max(bottom, keyRow(key));
        right = Math.max(right, keyColumn(key));
      }
    }
    return bottom < 0 ? null : bounding(cellArea(top, left), cellArea(bottom, right));
  }

  /** The area grown until only empty cells touch it, corners included. */
  region(start: Area): Area {
    let [top, left, bottom, right] = [start.row, start.column, rowsEnd(start) - 1, columnsEnd(start) - 1];
    const anyFilled = (
      firstRow: number,
      lastRow: number,
      firstColumn: number,
      lastColumn: number,
    ): boolean => {
      for (let row = Math.max(firstRow, 0); row <= Math.min(lastRow, ROWS - 1); row++) {
        for (let column = Math.max(firstColumn, 0); column <= Math.min(lastColumn, COLUMNS - 1); column++) {
          if (this.value(row, column) !== null) return true;
        }
      }
      return false;
    };
    for (;;) {
      if (anyFilled(bottom + 1, bottom + 1, left - 1, right + 1)) bottom++;
      else if (anyFilled(top - 1, top - 1, left - 1, right + 1)) top--;
      else if (anyFilled(top - 1, bottom + 1, right + 1, right + 1)) right++;
      else if (anyFilled(top - 1, bottom + 1, left - 1, left - 1)) left--;
      else return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
    }
  }
}

/** An entry whose key becomes null is dropped. */
function moveKeys<T>(map: Map<number, T>, moved: (key: number) => number | null): void {
  const entries = [...map];
  map.clear();
  for (const [key, value] of entries) {
    const to = moved(key);
    if (to !== null) map.set(to, value);
  }
}

function replaceAll<T>(items: T[], replacements: (item: T) => T[]): void {
  items.splice(0, items.length, ...items.flatMap(replacements));
}

function keysWithin(cells: Map<number, unknown>, area: Area): number[] {
  return [...cells.keys()].filter((key) => contains(area, keyRow(key), keyColumn(key)));
}
