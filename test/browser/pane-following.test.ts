import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "./harness";
import { shows, solve, taillardTable } from "./pane-helpers";

const openExcel = useExcel({ pane: true, cells: taillardTable(100, 20) });

test("a click within a large table does not read it again, but an edit or another selection does", async () => {
  const excel = await openExcel();
  await shows(excel, "100 jobs × 20 machines");
  const readings = async () =>
    (await excel.requests()).filter(({ replyBytes }) => replyBytes > 20_000).length;
  const before = await readings();
  for (const address of ["C5", "D50", "U101"]) {
    const { length } = await excel.requests();
    await excel.select(address);
    await expect.poll(async () => (await excel.requests()).length).toBeGreaterThan(length);
  }
  await excel.select("A1:C4");
  await shows(excel, "3 jobs × 2 machines");
  expect(await readings()).toBe(before + 1);

  await excel.select("B2");
  await shows(excel, "100 jobs × 20 machines");
  await excel.setCells("B2", [["x"]]);
  await excel.select("B3");
  await shows(excel, "One thing to correct");
});

test("after a solve, another table's bad cell is shown in place of the plan", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await excel.addSheet("Other");
  await excel.setCells("Other!A1", PAPER_TABLE.with(2, [2, 57, "15b", 200]));
  await excel.select("Sheet1!B2");
  await solve(excel);
  await excel.select("Other!B2");
  await shows(excel, "One thing to correct");
  expect(await excel.pane.getByText("Proven optimal").count()).toBe(0);
});
