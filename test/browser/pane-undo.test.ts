// Excel may empty Undo at any request that Office.js gives the write flag.
import { expect, test } from "vitest";
import { beside } from "../report/reading";
import { PAPER_TABLE, unaskedWrites, useExcel } from "./harness";
import { click, eventsTaken, SHEET, shows, solve, turnedTo } from "./pane-helpers";

const openExcel = useExcel({ excelApi: "1.20" });

const flagged = async (excel) => (await excel.requests()).filter((request) => request.flagged);
const dueOn = (...dates) => [
  ["Job", "Saw (h)", "Mill (h)", "Due"],
  ...["Pump", "Axle", "Hub"].map((job, index) => [job, 20, 20, dates[index]]),
];
const SETTINGS = JSON.stringify({ format: 2, shop: { start: "2027-01-04 00:00" } });

test("the stand-in tells of a request with the write flag that nobody asked for", async () => {
  const excel = await openExcel({ allowUnaskedWrites: true });
  await excel.pane.evaluate(`Excel.run(async (context) => {
    context.workbook.getActiveCell().getRowProperties({ rowHidden: true });
  })`);
  expect(unaskedWrites(await excel.requests())).toEqual([expect.stringContaining("getRowProperties")]);
});

test("opening the pane, editing, filtering and looking through its settings write nothing", async () => {
  const excel = await openExcel({ cells: dueOn("2027-01-05", "2027-01-06", "2027-01-07"), datesFrom: 1904 });
  await excel.setSetting("flowshop", SETTINGS);
  await excel.openPane();
  await shows(excel, "3 jobs");
  await excel.hideRows("3:3");
  await excel.hideColumns("C:C");
  await excel.setCells("B2", [[4]]);
  await shows(excel, "2 jobs × 1 machine");
  await click(excel, /^How the table is read/);
  await excel.pane
    .getByLabel(/^How .* counts$/)
    .first()
    .selectOption({ label: "Set-up" });
  for (const name of ["Undo", "Cancel", /^Working hours/, /^More settings/]) await click(excel, name);
  for (let field = 0; field < 40; field++) await excel.page.keyboard.press("Shift+Tab");
  await eventsTaken(excel);
  expect(await flagged(excel)).toEqual([]);
});

test("nor does following once there is a plan, or showing the last plan of a reopened workbook", async () => {
  const excel = await openExcel({ cells: dueOn("2027-01-05", "2027-01-06", "2027-01-07") });
  await excel.setSetting("flowshop", SETTINGS);
  await excel.openPane();
  await solve(excel);
  const written = (await flagged(excel)).length;
  await excel.onlyFollows();
  await excel.select("Sheet1!B2");
  await excel.setCells("A5", [["Gate", 1, 1, "2027-01-08"]]);
  await shows(excel, "4 jobs");

  await excel.saveAndReopen();
  await excel.openPane();
  await excel.pane.getByRole("tab", { name: "Replan", exact: true }).click();
  await shows(excel, "The new plan starts");
  await eventsTaken(excel);
  expect(await flagged(excel)).toHaveLength(written);
});

test("a solve asks for the date system where no cell shows it", async () => {
  // 44,929 is 4 January 2027 here. The second date is too far off for the reader to guess that.
  const excel = await openExcel({ cells: dueOn(44_929, 44_929 + 400, 44_929 + 30), datesFrom: 1904 });
  await excel.setSetting("flowshop", SETTINGS);
  await excel.clickRibbon("Solve selection");
  await turnedTo(excel, SHEET);
  // No job is finished on the first day, and all are by the fourth.
  expect(beside(await excel.values(), "Late jobs")).toBe(1);
});

test("cell functions ask for the date system once, and not at each edit", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await excel.enter("G1", '=FLOWSHOP.TOTAL(A1:D6, , "makespan", {"start","2027-01-04";"unit","minutes"})');
  // The last job takes 211 on the last machine, and ends at 1372.
  await excel.setCells("D6", [[212]]);
  await excel.calculated();
  expect(await excel.values("G1")).toEqual([[1373]]);
  expect(await flagged(excel)).toHaveLength(1);
});
