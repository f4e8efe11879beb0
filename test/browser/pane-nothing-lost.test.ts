import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "./harness";
import {
  button,
  click,
  onSheet,
  orderInPane,
  setTimeLimit,
  SHEET,
  shows,
  solve,
  startLongSolve,
  taillardTable,
} from "./pane-helpers";

const openExcel = useExcel({ pane: true, cells: PAPER_TABLE });
const LARGE = taillardTable(40, 8);

async function expectSheets(excel, cells, ...added) {
  expect(await excel.sheetNames()).toEqual(["Sheet1", ...added]);
  expect(await excel.formulas("Sheet1")).toEqual(cells);
}

/** The kept order reaches a sheet, and no worker is needed for that. */
async function expectWrittenAgain(excel, cells) {
  await shows(excel, "The order is kept");
  await expectSheets(excel, cells);
  const order = await orderInPane(excel);
  // Once the plan is written, the pane may try overtaking.
  await excel.pane.evaluate(() => {
    Worker.prototype.postMessage = () => {
      const state = document.querySelector(".card")?.textContent ?? "";
      if (!state.includes("Written to the sheet")) reportError(new Error("Solved again"));
    };
  });
  await click(excel, "Write to a sheet");
  await shows(excel, "Written to the sheet");
  await expectSheets(excel, cells, SHEET);
  expect(await orderInPane(excel)).toEqual(order);
  expect(excel.problems).toEqual([]);
}

test("a cell in edit mode is named, before a solve and after one", async () => {
  const excel = await openExcel({ cells: LARGE });
  await button(excel, "Solve").waitFor();
  await excel.editCell(true);
  await click(excel, "Solve");
  await shows(excel, "A cell is being edited");
  await excel.editCell(false);

  await startLongSolve(excel);
  await excel.editCell(true);
  await click(excel, "Stop");
  await shows(excel, "A cell is being edited");
  await excel.editCell(false);
  await expectWrittenAgain(excel, LARGE);
});

test("a protected workbook opens the pane, with the order in it", async () => {
  const excel = await openExcel({ pane: false });
  await excel.protectStructure();
  await excel.clickRibbon("Solve selection");
  expect(await excel.paneVisible()).toBe(true);
  await shows(excel, "This workbook is protected");
  await excel.protectStructure(false);
  await expectWrittenAgain(excel, PAPER_TABLE);
  expect(await onSheet(excel, "Total waiting time")).toBe(3950);
});

test("a failure halfway through writing leaves no sheet behind", async () => {
  const excel = await openExcel();
  await button(excel, "Solve").waitFor();
  await excel.failRequest(2, { writes: true });
  await click(excel, "Solve");
  await expectWrittenAgain(excel, PAPER_TABLE);
});

test("a sheet whose name is taken is left alone", async () => {
  const excel = await openExcel();
  await excel.addSheet("FLOWSHOP PLAN");
  await excel.setCells("'FLOWSHOP PLAN'!A1", [["mine"]]);
  await excel.select("Sheet1!A1");
  await solve(excel);
  await expectSheets(excel, PAPER_TABLE, "FLOWSHOP PLAN", `${SHEET} 2`);
  expect(await excel.values("FLOWSHOP PLAN")).toEqual([["mine"]]);
});

test("a double click on Solve solves once, and does not hit Stop", async () => {
  const excel = await openExcel({ cells: LARGE });
  await setTimeLimit(excel, "10 minutes");
  await button(excel, "Solve").dblclick();
  await shows(excel, /At most .*% above/);
  await button(excel, "Stop").dispatchEvent("click", { detail: 2 });
  await excel.clickRibbon("Solve selection");
  await click(excel, "Stop");
  await shows(excel, "Written to the sheet");
  await expectSheets(excel, LARGE, SHEET);
});

test("a second click on the ribbon, held back until the first is done, adds no sheet", async () => {
  const excel = await openExcel({ pane: false });
  await excel.clickRibbon("Solve selection");
  await excel.clickRibbon("Solve selection");
  await shows(excel, "This sheet is a result");
  await expectSheets(excel, PAPER_TABLE, SHEET);
});

test("a selection that moves during a solve changes nothing", async () => {
  const excel = await openExcel({ cells: LARGE });
  await startLongSolve(excel);
  await excel.select("A1:C3");
  await click(excel, "Stop");
  await shows(excel, "Written to the sheet");
  expect(await onSheet(excel, "From")).toContain("Sheet1!A1:I41");
  expect(await excel.pane.getByText("changed during the solve").count()).toBe(0);
  await expectSheets(excel, LARGE, SHEET);
});

test("a table that changes during a solve is reported, in the pane and on the sheet", async () => {
  const excel = await openExcel({ cells: LARGE });
  await startLongSolve(excel);
  await excel.setCells("B2", [[777]]);
  await click(excel, "Stop");
  await shows(excel, "Written to the sheet");
  await shows(excel, "changed during the solve");
  expect((await excel.values(SHEET)).flat().join(" ")).toContain("changed during the solve");
  await expectSheets(excel, LARGE.with(1, LARGE[1].with(1, 777)), SHEET);
});

test("when every worker crashes, the first order is still written, with no claim of a proof", async () => {
  const crash = (route) =>
    route.fulfill({ contentType: "text/javascript", body: "throw new Error('crash')" });
  const excel = await openExcel({
    cells: LARGE,
    beforeLoad: (page) => page.context().route(/\/solver\.[^/]*js$/, crash),
  });
  await solve(excel);
  await shows(excel, "The search broke off early");
  expect(await onSheet(excel, "Status")).toMatch(/^Best found/);
  await expectSheets(excel, LARGE, SHEET);
});

test("the writing of a long sheet shows its progress on the way", async () => {
  const excel = await openExcel({ cells: taillardTable(1000, 20) });
  await startLongSolve(excel);
  await excel.pane.evaluate(() => {
    window.shares = new Set();
    const note = () => window.shares.add(document.querySelector('[aria-label^="Writing"]')?.ariaValueNow);
    new MutationObserver(note).observe(document.body, { subtree: true, attributes: true });
  });
  await click(excel, "Stop");
  await excel.pane.getByText("Written to the sheet").waitFor({ timeout: 90_000 });
  const shares = await excel.pane.evaluate(() => [...window.shares].filter(Boolean).map(Number));
  expect(shares.filter((share) => share > 0 && share < 100).length).toBeGreaterThan(1);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(100);
});
