import {
  type Area,
  bounding,
  cellArea,
  COLUMNS,
  columnsOf,
  intersection,
  isUnbounded,
  mapCells,
  onSheet,
  ROWS,
  rowsOf,
  toAddress,
} from "../workbook/area";
import { isError, plainValue, type Value } from "../workbook/cell";
import { ExcelError, found, invalidArgument } from "../workbook/errors";
import type { Sheet } from "../workbook/sheet";
import type { Input, Workbook } from "../workbook/workbook";
import { formatApi } from "./format";
import { ApiObject, boolean, collection, common, numberFormat, whole } from "./object";
import { areaArgument, places } from "./places";

/** Past this, Excel gives null for a range's cells. */
const MOST_CELLS_READ = 5_000_000;

export function rangeApi(
  workbook: Workbook,
  sheet: Sheet,
  area: Area,
  worksheet: () => ApiObject,
): ApiObject {
  const range = (other: Area): ApiObject => rangeApi(workbook, sheet, onSheet(other), worksheet);
  const rangeOrNull = (other: Area | null): ApiObject | null => other && range(other);
  const used = (valuesOnly = false): Area | null => workbook.calculated(sheet).usedArea(valuesOnly, area);
  const readable = !isUnbounded(area) && area.rows * area.columns <= MOST_CELLS_READ;
  const read = <T>(convert: (value: Value, row: number, column: number) => T): T[][] | null =>
    readable
      ? workbook
          .values(sheet, area)
          .map((line, i) => line.map((value, j) => convert(value, area.row + i, area.column + j)))
      : null;
  const write = (given: unknown): void => workbook.write(sheet, area, shaped(area, given) as Input[][]);

  const object = new ApiObject(
    "Range",
    {
      get address() {
        return sheet.address(area);
      },
      rowIndex: area.row,
      columnIndex: area.column,
      rowCount: area.rows,
      columnCount: area.columns,
      get worksheet() {
        return worksheet();
      },
      get format() {
        return formatApi(sheet, area);
      },
      get values() {
        return read(plainValue);
      },
      set values(given) {
        write(given);
      },
      get formulas() {
        return read((value, row, column) => sheet.formula(row, column) ?? plainValue(value));
      },
      set formulas(given) {
        write(given);
      },
      get valueTypes() {
        return read(valueType);
      },
      get text() {
        return readable ? workbook.texts(sheet, area) : null;
      },
      get numberFormat() {
        return readable ? mapCells(area, (row, column) => sheet.style(row, column).numberFormat) : null;
      },
      set numberFormat(given) {
        setNumberFormats(sheet, area, shaped(area, given));
      },
      get rowHidden() {
        return common(rowsOf(area).map((row) => sheet.hiddenRows.has(row)));
      },
      set rowHidden(hidden) {
        workbook.hideRows(sheet, area, boolean(hidden));
      },
      get columnHidden() {
        return common(columnsOf(area).map((column) => sheet.hiddenColumns.has(column)));
      },
      set columnHidden(hidden) {
        for (const column of columnsOf(area)) sheet.hiddenColumns[boolean(hidden) ? "add" : "delete"](column);
      },
      getRowProperties: (wanted: object) =>
        rowsOf(area).map((row) => askedOf({ rowHidden: sheet.hiddenRows.has(row) }, wanted)),
      getColumnProperties: (wanted: object) =>
        columnsOf(area).map((column) => askedOf({ columnHidden: sheet.hiddenColumns.has(column) }, wanted)),
      getVisibleView() {
        const columns = columnsOf(area).filter((column) => !sheet.hiddenColumns.has(column));
        const rows = rowsOf(area).filter((row) => !sheet.hiddenRows.has(row));
        return new ApiObject("RangeView", {
          cellAddresses: rows.map((row) => columns.map((column) => toAddress(cellArea(row, column)))),
        });
      },
      // The stand-in has none.
      conditionalFormats: collection("ConditionalFormatCollection", () => [], { getCount: () => 0 }),
      getCellProperties: (wanted: object) => {
        return mapCells(area, (row, column) => {
          const { fill = "#FFFFFF", color, bold, italic, size, ...style } = sheet.style(row, column);
          const font = {
            color,
            bold,
            italic,
            size,
            name: "Calibri",
            strikethrough: false,
            underline: "None",
          };
          return askedOf({ format: { ...style, fill: { color: fill }, font } }, wanted);
        });
      },
      getCell: (row: number, column: number) => range(cellArea(area.row + row, area.column + column)),
      getRow: (row: number) => range({ ...area, row: area.row + whole(0, area.rows - 1)(row), rows: 1 }),
      getEntireRow: () => range({ ...area, column: 0, columns: COLUMNS }),
      getEntireColumn: () => range({ ...area, row: 0, rows: ROWS }),
      getBoundingRect: (other: unknown) => range(bounding(area, areaArgument(sheet, other))),
      getIntersectionOrNullObject: (other: unknown) =>
        rangeOrNull(intersection(area, areaArgument(sheet, other))),
      getSurroundingRegion: () => range(workbook.calculated(sheet).region(cellArea(area.row, area.column))),
      getUsedRange: (valuesOnly?: boolean) => range(found(used(valuesOnly))),
      getUsedRangeOrNullObject: (valuesOnly?: boolean) => rangeOrNull(used(valuesOnly)),
      select: () => workbook.select(sheet, [area]),
      _ValidateArraySize: (rows: number, columns: number) => {
        if (rows !== area.rows || columns !== area.columns) throw wrongShape();
      },
    },
    () => found(workbook.findSheet(sheet.id)),
  );
  places.set(object, [sheet, area]);
  return object;
}

function valueType(value: Value): string {
  if (value === null) return "Empty";
  if (isError(value)) return "Error";
  return typeof value === "number" ? "Double" : typeof value === "string" ? "String" : "Boolean";
}

function wrongShape(): ExcelError {
  return new ExcelError(
    "InvalidArgument",
    "The number of rows or columns in the input array doesn't match the size or dimensions of the range.",
  );
}

/** A value for each cell of the area. A single value stands for all of them. */
function shaped(area: Area, given: unknown): unknown[][] {
  if (isUnbounded(area))
    throw new ExcelError("InvalidOperation", "Whole rows and columns cannot be written to.");
  const rows = Array.isArray(given) ? given : [[given ?? null]];
  if (!rows.every((line) => Array.isArray(line))) throw wrongShape();
  if (rows.some((line) => line.some((value) => typeof value === "object" && value !== null))) {
    throw invalidArgument("a cell takes text, a number, true, false or null");
  }
  if (rows.length === 1 && rows[0].length === 1) return mapCells(area, () => rows[0][0]);
  if (rows.length !== area.rows || rows.some((line) => line.length !== area.columns)) throw wrongShape();
  return rows;
}

function setNumberFormats(sheet: Sheet, area: Area, formats: unknown[][]): void {
  mapCells(area, (row, column) => {
    const given = formats[row - area.row][column - area.column];
    if (given !== null) sheet.setNumberFormat(row, column, numberFormat(given || "General"));
  });
}

/** Only the properties that `wanted` names, at any depth. */
function askedOf(known: object, wanted: object): object {
  const entries = Object.entries(wanted).map(([name, inside]) => {
    const value = known[name as keyof typeof known];
    if (value === undefined)
      throw new ExcelError("ApiNotFound", `The stand-in Excel does not give ${name} here.`);
    return [name, typeof inside === "object" ? askedOf(value, inside) : value];
  });
  return Object.fromEntries(entries);
}
