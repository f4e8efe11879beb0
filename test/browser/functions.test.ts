import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "./harness";
import { taillardTable } from "./pane-helpers";

const openExcel = useExcel();

/** Taillard's ta051: far from a proof. */
const LARGE = taillardTable(50, 20, 1539989115);

test.each(["0", "null"])(
  "empty cells, arriving as %s, are a corner, a skip and spare rows",
  async (blank) => {
    const excel = await openExcel({
      blank,
      cells: [
        ["", "Saw", "Mill"],
        ["'=1+1", 4, 2],
        ["'007", 1, ""],
      ],
    });
    expect((await excel.enter("F1", "=FLOWSHOP.OPTIMAL(A1:C9,,D1:E2)")).slice(0, 4)).toEqual([
      ["Job", "Saw", "Mill"],
      ["007", 1, ""],
      ["=1+1", 5, 7],
      ["Total waiting time", 8, ""],
    ]);
  },
);

test("bad input is #VALUE! with the real cell, until it is mended", async () => {
  const excel = await openExcel();
  await excel.setCells("C3", PAPER_TABLE);
  await excel.setCells("E5", [["15b"], ["=1/0"]]);
  for (const name of ["OPTIMAL", "ORDER", "SCHEDULE", "TOTAL"]) {
    expect(await excel.enter("J1", `=FLOWSHOP.${name}(C3:F8)`)).toEqual([["#VALUE!"]]);
    expect(await excel.errorMessage("J1")).toMatch(/E5.*15b.*E6.*#DIV\/0!/);
  }
  await excel.setCells("E5", [[156], [201]]);
  await excel.calculated();
  expect(await excel.spill("J1")).toEqual([[4826]]);

  await excel.setCells("A11", [["skips", "never"]]);
  await excel.enter("J1", "=FLOWSHOP.SCHEDULE(C3:F8,,A11:B11)");
  expect(await excel.errorMessage("J1")).toMatch(/^B11: .*pass or wait/);
});

test("whole columns are a table, and a goal may come from a cell, empty or in any letter case", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  expect(await excel.enter("G1", "=FLOWSHOP.TOTAL(A:D,,F1)")).toEqual([[4826]]);
  await excel.setCells("F1", [["MakeSpan"]]);
  expect(await excel.enter("G1", "=FLOWSHOP.TOTAL(A1:D6,,F1)")).toEqual([[1372]]);
});

test.each([1900, 1904])("due dates and clock times in a workbook that counts from %i", async (datesFrom) => {
  const excel = await openExcel({ datesFrom });
  // Friday 8 July 2011.
  const friday = datesFrom === 1900 ? 40732 : 39270;
  await excel.setCells("A1", [
    ["Job", "Saw", "Mill", "Due"],
    ["Gear", 4, 2, friday + 3],
    ["Pump", 1, 5, friday],
  ]);
  await excel.setCells("A6", [
    ["start", friday + 0.5],
    ["unit", "hours"],
    ["shifts", "08:00-16:00"],
  ]);
  const [, first, second, value] = await excel.enter("F1", '=FLOWSHOP.OPTIMAL(A1:D3,"lateness",A6:B8)');
  expect([first[0], second[0], value]).toEqual(["Pump", "Gear", ["Total lateness", 2, ""]]);
  expect(second[2]).toBeCloseTo(friday + 3.5, 8);
});

test("an answer without a proof is the same after a restart with other cores", async () => {
  const spills = [];
  for (const cores of [1, 8]) {
    const beforeLoad = (page) =>
      page.addInitScript(
        (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
        cores,
      );
    const excel = await openExcel({ cells: LARGE, beforeLoad });
    spills.push(await excel.enter("X1", '=FLOWSHOP.OPTIMAL(A1:U51,,{"effort",0.2})'));
  }
  expect(spills[0].at(-1)[0]).toMatch(/^Best found: at most/);
  expect(spills[1]).toEqual(spills[0]);
});

test("formulas with the same input share a worker, which stops when the last of them is deleted", async () => {
  const excel = await openExcel({ cells: LARGE });
  const endless = '=FLOWSHOP.ORDER(A1:U51,,{"effort",3600})';
  await excel.setCells("X1", [[endless, endless, endless]]);
  await expect.poll(excel.functionCalls).toMatchObject({ pending: 3 });
  await expect.poll(() => excel.page.workers().length).toBe(1);

  await excel.setCells("X1", [["", ""]]);
  await expect.poll(excel.functionCalls).toMatchObject({ pending: 1 });
  expect(excel.page.workers()).toHaveLength(1);
  await excel.setCells("Z1", [[""]]);
  await expect.poll(() => excel.page.workers().length).toBe(0);
});

test("fifty different solves queue for a small pool", async () => {
  const excel = await openExcel();
  let most = 0;
  excel.page.on("worker", () => (most = Math.max(most, excel.page.workers().length)));
  const scales = Array.from({ length: 50 }, (_, i) => i + 1);
  const rows = scales.flatMap((scale, i) => {
    const table = `A${6 * i + 1}:D${6 * i + 6}`;
    const [header, ...jobs] = PAPER_TABLE;
    return [
      [...header, `=FLOWSHOP.TOTAL(${table},FLOWSHOP.ORDER(${table}))`],
      ...jobs.map(([job, ...times]) => [job, ...times.map((time) => time * scale), ""]),
    ];
  });
  await excel.setCells("A1", rows);
  await excel.calculated();
  expect((await excel.values("E1:E300")).flat().filter(Boolean)).toEqual(scales.map((scale) => 3950 * scale));
  expect(most).toBeGreaterThan(0);
  expect(most).toBeLessThanOrEqual(4);
});
