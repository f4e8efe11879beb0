import {
  type Area,
  cellArea,
  COLUMNS,
  columnsEnd,
  onSheet,
  ROWS,
  rowsEnd,
  WHOLE_SHEET,
} from "../workbook/area";
import { found } from "../workbook/errors";
import type { Sheet, Table } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { chartsApi } from "./chart";
import { namesApi } from "./names";
import { ApiObject, boolean, collection, color, whole } from "./object";
import { pageBreaksApi, pageLayoutApi } from "./page-layout";
import { areaArgument } from "./places";
import { rangeApi } from "./range";

export function rangeOn(workbook: Workbook, sheet: Sheet, area: Area): ApiObject {
  return rangeApi(workbook, sheet, area, () => worksheetApi(workbook, sheet));
}

export function worksheetApi(workbook: Workbook, sheet: Sheet): ApiObject {
  const range = (area: Area): ApiObject => rangeOn(workbook, sheet, onSheet(area));
  const used = (valuesOnly = false): Area | null => workbook.calculated(sheet).usedArea(valuesOnly);
  const freeze = (frozen: Sheet["frozen"]): void => {
    sheet.frozen = frozen;
    // Excel then takes the sheet for the active one, although it shows another (office-js #3148).
    if (sheet !== workbook.active) workbook.announce({ kind: "activated", sheet });
  };

  return new ApiObject(
    "Worksheet",
    {
      id: sheet.id,
      visibility: "Visible",
      get name() {
        return sheet.name;
      },
      set name(name) {
        workbook.renameSheet(sheet, name);
      },
      get position() {
        return workbook.sheets.indexOf(sheet);
      },
      tables: tablesApi(workbook, [sheet]),
      names: namesApi(workbook, rangeOn, sheet),
      charts: chartsApi(workbook, sheet),
      // The stand-in has none of these.
      shapes: collection("ShapeCollection", () => [], { getCount: () => 0 }),
      comments: collection("CommentCollection", () => [], { getCount: () => 0 }),
      notes: collection("NoteCollection", () => [], { getCount: () => 0 }),
      pageLayout: pageLayoutApi(sheet),
      horizontalPageBreaks: pageBreaksApi(sheet),
      autoFilter: new ApiObject("AutoFilter", {
        apply: (given: unknown) => void (sheet.filter = areaArgument(sheet, given)),
      }),
      freezePanes: new ApiObject("WorksheetFreezePanes", {
        freezeRows: (count: unknown = 1) => freeze({ rows: whole(1, ROWS - 1)(count), columns: 0 }),
        freezeAt(given: unknown) {
          const area = areaArgument(sheet, given);
          // Whole columns freeze no rows, and whole rows no columns.
          freeze({ rows: rowsEnd(area) % ROWS, columns: columnsEnd(area) % COLUMNS });
        },
      }),
      activate: () => workbook.activate(sheet),
      delete: () => workbook.deleteSheet(sheet),
      // Formulas are calculated whenever they are read.
      calculate: (markAllDirty: unknown) => void boolean(markAllDirty),
      getRange: (address?: string) =>
        range(address === undefined ? WHOLE_SHEET : areaArgument(sheet, address)),
      getRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
        range({ row, column, rows, columns }),
      getCell: (row: number, column: number) => range(cellArea(row, column)),
      getUsedRange: (valuesOnly?: boolean) => range(used(valuesOnly) ?? cellArea(0, 0)),
      getUsedRangeOrNullObject(valuesOnly?: boolean) {
        const area = used(valuesOnly);
        return area && range(area);
      },
    },
    () => found(workbook.findSheet(sheet.id)),
  )
    .stores("showGridlines", boolean, sheet)
    .stores("tabColor", (given) => (given === "" ? "" : color(given)), sheet);
}

/** Office.js asks the workbook for a table, also one that it found through its sheet. */
export function tablesApi(workbook: Workbook, sheets: Sheet[]): ApiObject {
  const all = (): [Sheet, Table][] =>
    sheets.flatMap((sheet) => sheet.tables.map((table): [Sheet, Table] => [sheet, table]));
  const tableApi = ([sheet, table]: [Sheet, Table]): ApiObject =>
    new ApiObject("Table", {
      id: table.id,
      name: table.name,
      showTotals: table.showTotals,
      get worksheet() {
        return worksheetApi(workbook, sheet);
      },
      getRange: () => rangeOn(workbook, sheet, table.area),
    });
  const tableOrNull = (key: string): ApiObject | null => {
    const entry = all().find(([, { id, name }]) => key === id || key.toLowerCase() === name.toLowerCase());
    return entry ? tableApi(entry) : null;
  };
  return collection("TableCollection", () => all().map(tableApi), {
    getCount: () => all().length,
    getItem: (key: string) => found(tableOrNull(key)),
    getItemOrNullObject: tableOrNull,
  });
}
