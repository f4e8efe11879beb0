import { expect, test } from "vitest";
import { useExcel } from "../browser/harness";
import { click, SHEET, shows, solve, turnedTo } from "../browser/pane-helpers";
import { JOINERY } from "../report/shops";

const openExcel = useExcel({ cells: JOINERY.slice(0, 6), locale: "en-GB", pane: true });

test("a workbook that is saved, closed and opened again has its settings, its last plan and its older sheets", async () => {
  const excel = await openExcel();
  await excel.addTable("A1:H6");
  await excel.addName("Orders", "=Table1[#All]");
  await solve(excel);
  await excel.pane.getByLabel("Start date").fill("2027-01-04");
  await click(excel, "Continue");
  await turnedTo(excel, `${SHEET} 2`);
  const held = () =>
    Promise.all([excel.settings(), excel.names(), excel.tables(), excel.formulas(), excel.texts()]);
  const before = await held();

  await excel.saveAndReopen();
  expect(await excel.paneVisible()).toBe(false);
  expect(await held()).toEqual(before);
  await excel.openPane();
  await shows(excel, "Your last plan");
  await click(excel, "Tidy up…");
  await click(excel, "Remove 1 sheet");
  await expect.poll(excel.sheetNames).toEqual(["Sheet1", `${SHEET} 2`]);
  expect(excel.problems).toEqual([]);
});
