import { cellArea } from "../workbook/area";
import { DAYS_1900_TO_1904 } from "../workbook/cell";
import { ExcelError, found } from "../workbook/errors";
import type { Workbook } from "../workbook/workbook";
import { SHEET_EVENTS } from "./events";
import { namesApi } from "./names";
import { ApiObject, collection } from "./object";
import { rangeOn, tablesApi, worksheetApi } from "./worksheet";

/** `events` gathers the names of the events that the add-in listens for. */
export function workbookApi(workbook: Workbook, events: Set<string>, region = "en-US"): ApiObject {
  const selected = (): ApiObject[] =>
    workbook.active.selection.map((area) => rangeOn(workbook, workbook.active, area));
  return new ApiObject("Workbook", {
    application: new ApiObject("Application", {
      cultureInfo: new ApiObject("CultureInfo", { name: region }),
    }),
    worksheets: worksheetsApi(workbook, events),
    tables: tablesApi(workbook, workbook.sheets),
    names: namesApi(workbook, rangeOn),
    settings: settingsApi(workbook),
    protection: new ApiObject("WorkbookProtection", {
      get protected() {
        return workbook.structureProtected;
      },
    }),
    functions: new ApiObject("Functions", {
      date(year: number, month: number, day: number) {
        const serial = (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / 86_400_000;
        return new ApiObject("FunctionResult", {
          value: serial - (workbook.datesFrom === 1904 ? DAYS_1900_TO_1904 : 0),
          error: null,
        });
      },
    }),
    getActiveCell() {
      const { row, column } = workbook.active.selection.at(-1)!;
      return rangeOn(workbook, workbook.active, cellArea(row, column));
    },
    getSelectedRange() {
      const [first, ...others] = selected();
      if (others.length > 0)
        throw new ExcelError("InvalidSelection", "The current selection is invalid for this operation.");
      return first;
    },
    getSelectedRanges() {
      const areas = selected();
      return new ApiObject("RangeAreas", {
        address: areas.map((range) => range.members.address).join(", "),
        areaCount: areas.length,
        areas: collection("RangeCollection", () => areas),
        worksheet: worksheetApi(workbook, workbook.active),
      });
    },
  });
}

function worksheetsApi(workbook: Workbook, events: Set<string>): ApiObject {
  const sheetOrNull = (key: string): ApiObject | null => {
    const sheet = workbook.findSheet(key);
    return sheet ? worksheetApi(workbook, sheet) : null;
  };
  const sheets = collection(
    "WorksheetCollection",
    () => workbook.sheets.map((sheet) => worksheetApi(workbook, sheet)),
    {
      add: (name?: string) => worksheetApi(workbook, workbook.addSheet(name)),
      getActiveWorksheet: () => worksheetApi(workbook, workbook.active),
      getItem: (key: string) => found(sheetOrNull(key)),
      getItemOrNullObject: sheetOrNull,
    },
  );
  for (const event of Object.keys(SHEET_EVENTS)) {
    sheets.members[`_Register${event}Event`] = () => void events.add(event);
    sheets.members[`_Unregister${event}Event`] = () => void events.delete(event);
  }
  return sheets;
}

function settingsApi({ settings }: Workbook): ApiObject {
  const settingOrNull = (key: string): ApiObject | null =>
    settings.has(key)
      ? new ApiObject("Setting", { key, value: settings.get(key), delete: () => void settings.delete(key) })
      : null;
  return new ApiObject("SettingCollection", {
    add(key: string, value: unknown) {
      settings.set(key, value);
      return settingOrNull(key);
    },
    getItem: (key: string) => found(settingOrNull(key)),
    getItemOrNullObject: settingOrNull,
  });
}
