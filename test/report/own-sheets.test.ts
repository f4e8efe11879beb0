import { expect, it } from "vitest";
import { resultSheet } from "../../src/report/result";
import { box } from "../../src/report/sheet";
import { workListsSheet } from "../../src/report/work-lists";
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { readTable } from "../../src/table/read";
import { CALENDAR, MINUTES } from "./plans";
import { calculate } from "./workbook";
import { workshop, workshopReport } from "./workshop-plans";

const SHOP = workshop(
  [1, 2],
  [
    [
      [0, 60],
      [1, 400],
      [0, 30],
    ],
    [
      [1, 90],
      [0, 20],
    ],
  ],
  { due: [400, 400] },
);

function faultOf(sheet, selected?) {
  const cells = calculate(sheet).values();
  return readTable({ cells, origin: { row: 0, column: 0 }, selected }, DEFAULT_OPTIONS).faults?.[0].message;
}

it.each([MINUTES, { ...MINUTES, calendar: CALENDAR }])(
  "a workshop's sheets are not read as tables (%#)",
  (unit) => {
    const report = workshopReport(SHOP, unit);
    const sheet = resultSheet(report);
    const inSteps = box(sheet.filter.row + 1, 0);
    for (const selected of [undefined, [sheet.filter], [inSteps]])
      expect(faultOf(sheet, selected)).toMatch(/This is a result/);
    expect(faultOf(workListsSheet(report))).toMatch(/This is a result/);
  },
);
