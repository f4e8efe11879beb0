import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "./harness";
import { click, onSheet, SHEET, shows, turnedTo } from "./pane-helpers";

const openExcel = useExcel();

test("a ribbon solve that leaves due dates out opens the pane, where the mend solves again", async () => {
  const header = ["Job", "A (min)", "B (min)", "C (min)", "Due"];
  const excel = await openExcel({
    cells: [header, ...PAPER_TABLE.slice(1).map((row) => [...row, "2027-01-05"])],
  });
  await excel.clickRibbon("Solve selection");
  await turnedTo(excel, SHEET);
  expect([await excel.paneVisible(), await onSheet(excel, "Total waiting time")]).toEqual([true, 3950]);
  const warning = excel.pane.locator(".message.warning");
  expect(await warning.textContent()).toContain("Due");
  await warning.getByLabel("Start date").fill("2027-01-04");
  await click(excel, "Continue");
  await shows(excel, `${SHEET} 2`);
  await shows(excel, "Late jobs");
  expect(await warning.count()).toBe(0);
});

test("due dates and releases ask for the start once", async () => {
  const cells = [
    ["Job", "Saw (h)", "Release", "Due"],
    ["Gate", 3, "2027-01-04", "2027-01-05"],
    ["Door", 2, "2027-01-05", "2027-01-06"],
  ];
  const excel = await openExcel({ cells, pane: true });
  await shows(excel, "Start date");
  const warnings = excel.pane.locator(".message.warning");
  expect([await warnings.count(), await warnings.getByLabel("Start date").count()]).toEqual([2, 1]);
  await click(excel, "Continue");
  await expect.poll(() => warnings.count()).toBe(0);
});

test("a column can be made a choice for the machine before it", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE, pane: true });
  await click(excel, "How the table is read");
  await excel.pane.getByLabel("What C is").selectOption({ label: "Or the machine before" });
  await shows(excel, "5 jobs, 10 steps, 3 machines, 1 route");
  await click(excel, "Accept");
  await shows(excel, /^A\s\(123\) → B\s\(300\) or C\s\(100\)$/);
});

test("times whose machines stand on another sheet are not taken for a line", async () => {
  const matrix = (rows) => [
    ["Job", "Step 1", "Step 2", "Step 3"],
    ...rows.map((row, job) => [`Order ${job + 1}`, ...row]),
  ];
  const excel = await openExcel({
    cells: matrix([
      [25, 40, 15],
      [30, 10, 55],
      [20, 45, 35],
    ]),
  });
  await excel.addSheet("Machines");
  await excel.setCells(
    "Machines!A1",
    matrix([
      ["Saw", "Mill", "Drill"],
      ["Mill", "Saw", "Drill"],
      ["Drill", "Saw", "Mill"],
    ]),
  );
  await excel.openPane();
  await shows(excel, "3 jobs, 9 steps, 3 machines, 3 routes");
});

test("two likely readings are each shown above their answer", async () => {
  const cells = [
    ["Tilaus", "Kone 1", "Aika 1", "Kone 2", "Aika 2"],
    ["A", "Juki", 5, "Pfaff", 7],
    ["B", "Pfaff", 3, "Juki", 9],
  ];
  const excel = await openExcel({ cells, pane: true });
  await shows(excel, /^Aika 1\s\(3\) → Aika 2\s\(9\)$/);
  await excel.pane.locator(".sketch:has-text('Pfaff') + button").click();
  await shows(excel, "2 jobs, 4 steps, 2 machines, 2 routes");
});
