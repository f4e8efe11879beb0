import { toAddress, WHOLE_SHEET } from "../workbook/area";
import type { Change } from "../workbook/workbook";

/** The events of workbook.worksheets: the name under which Office.js registers each, and its message's type. */
export const SHEET_EVENTS = {
  DataChanged: 10,
  Activated: 11,
  Added: 13,
  SelectionChanged: 14,
  Deleted: 15,
  RowHiddenChanged: 22,
};

export type SheetEvent = keyof typeof SHEET_EVENTS;

export function sheetEvent(change: Change): [SheetEvent, object] | undefined {
  if (change.kind === "looks") return undefined;
  const about = { worksheetId: change.sheet.id, source: "Local" };
  switch (change.kind) {
    case "cells":
      return ["DataChanged", { ...about, address: toAddress(change.area), changeType: "RangeEdited" }];
    case "shifted": {
      const { axis, at, count } = change.shift;
      const address = toAddress({ ...WHOLE_SHEET, [axis]: at, [`${axis}s`]: Math.abs(count) });
      const changeType = (axis === "row" ? "Row" : "Column") + (count > 0 ? "Inserted" : "Deleted");
      return ["DataChanged", { ...about, address, changeType }];
    }
    case "rows hidden":
    case "rows shown": {
      const changeType = change.kind === "rows hidden" ? "Hidden" : "Unhidden";
      return ["RowHiddenChanged", { ...about, address: toAddress(change.area), changeType }];
    }
    case "selection":
      return ["SelectionChanged", { ...about, address: change.sheet.selection.map(toAddress).join(",") }];
    case "activated":
      return ["Activated", about];
    case "added":
      return ["Added", about];
    case "deleted":
      return ["Deleted", about];
  }
}
