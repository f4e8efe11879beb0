// Ways in which Excel is known to differ from one computer to the next.
import { expect, test } from "vitest";
import { GOALS } from "../../src/shop/figures";
import { PAPER_TABLE, useExcel } from "./harness";
import {
  click,
  eventsTaken,
  onSheet,
  SHEET,
  shows,
  solve,
  solveWithoutSheet,
  taillardTable,
  turnedTo,
  savedShop,
} from "./pane-helpers";

const openExcel = useExcel({ pane: true, cells: PAPER_TABLE });
const WIDE = taillardTable(3, 12);

test.each([
  ["semicolons", ";", (count) => count > 1],
  ["no list at all", "|", (count) => count === 1],
])("a wide plan gets its print areas from an Excel that takes %s", async (_, separator, isExpected) => {
  const excel = await openExcel({ cells: WIDE });
  await excel.pane.evaluate((separator) => {
    const { setPrintArea } = Excel.PageLayout.prototype;
    Excel.PageLayout.prototype.setPrintArea = function (given) {
      const isList = typeof given === "string";
      setPrintArea.call(this, isList ? given.replaceAll(",", "?").replaceAll(separator, ",") : given);
    };
  }, separator);
  await solve(excel);
  expect((await excel.sheet(SHEET)).pageLayout.printAreas.length).toSatisfy(isExpected);
});

test("an Excel that refuses to freeze rows still gets its sheet", async () => {
  const excel = await openExcel();
  await excel.pane.evaluate(() => {
    const { freezeRows } = Excel.WorksheetFreezePanes.prototype;
    Excel.WorksheetFreezePanes.prototype.freezeRows = function () {
      freezeRows.call(this, -1);
    };
  });
  await solve(excel);
  expect(await onSheet(excel, "Total waiting time")).toBe(3950);
  expect((await excel.sheet(SHEET)).frozen.rows).toBe(0);
});

test("a short window is not filled with frozen rows, and keeps the jobs' names in view", async () => {
  const excel = await openExcel({ cells: WIDE, viewport: { width: 1280, height: 480 } });
  await solve(excel);
  expect((await excel.sheet(SHEET)).frozen).toEqual({ rows: 0, columns: 2 });
});

test("numbers follow Excel's region, whatever the editing language", async () => {
  const excel = await openExcel({ excelApi: "1.11", locale: "en-US", region: "de-DE" });
  await solveWithoutSheet(excel);
  await shows(excel, "3.950");
});

test("a region that the browser does not know leaves the language's numbers", async () => {
  const excel = await openExcel({ excelApi: "1.11", region: "de-DE_phoneb" });
  await solveWithoutSheet(excel);
  await shows(excel, "3,950");
  expect(excel.problems).toEqual([]);
});

test("the first click counts when the add-in's script arrives after Office.js has started", async () => {
  const arriveLate = (page) =>
    page.route(/\/taskpane\.[^/]*js$/, async (route) => {
      await route
        .request()
        .frame()
        .waitForFunction(() => window.Excel?.run, undefined, { polling: 50 });
      await route.continue();
    });
  const excel = await openExcel({ pane: false, cold: true, beforeLoad: arriveLate });
  await excel.clickRibbon("Solve selection");
  await turnedTo(excel, SHEET);
  expect(await onSheet(excel, "Total waiting time")).toBe(3950);
});

test("an add-in whose pane is closed makes no calls, whether or not it has been open", async () => {
  const excel = await openExcel({ pane: false, excelApi: "1.11" });
  async function callsWhileClickingAround() {
    await eventsTaken(excel);
    const before = (await excel.requests()).length;
    await excel.select("B2");
    await excel.setCells("F9", [[""]]);
    await eventsTaken(excel);
    return (await excel.requests()).length - before;
  }
  expect(await callsWhileClickingAround()).toBe(0);
  // Those with which Office.js itself starts have short answers, unlike a reading of the table.
  expect((await excel.requests()).filter(({ replyBytes }) => replyBytes > 500)).toEqual([]);
  await excel.openPane();
  await shows(excel, "5 jobs × 3 machines");
  await excel.closePane();
  await excel.setCells("A7", [[6, 1, 2, 3]]);
  expect(await callsWhileClickingAround()).toBe(0);
  await excel.openPane();
  await shows(excel, "6 jobs × 3 machines");
});

test("an error of Office.js's own raises no banner", async () => {
  const excel = await openExcel();
  await excel.failInLibrary();
  await expect.poll(() => excel.problems.length).toBe(2);
  expect(await excel.pane.getByRole("alert").count()).toBe(0);
});

test("a refused chart and print set-up leave the plan, and the pane says what is missing", async () => {
  const excel = await openExcel({ pane: false });
  await excel.refuse("ChartFill.clear");
  await excel.refuse("PageLayout.zoom");
  await excel.clickRibbon("Solve selection");
  await shows(excel, "is written, but Excel would not draw its chart or set it up for printing.");
  expect(await onSheet(excel, "Total waiting time")).toBe(3950);
  expect((await excel.sheet(SHEET)).charts).toEqual([]);
});

test("a choice is added to those that a co-author has saved meanwhile", async () => {
  const excel = await openExcel();
  await shows(excel, "5 jobs × 3 machines");
  const sheetId = await excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("id");
    await context.sync();
    return sheet.id;
  });
  const tables = [{ sheetId, sheet: "Sheet1", address: "A1:D6" }];
  const theirs = { id: `${sheetId}A1`, name: "Sheet1", tables, options: { goal: "makespan" } };
  await excel.setSetting("flowshop", JSON.stringify({ format: 3, shops: [theirs] }));
  await click(excel, "How the table is read");
  await excel.pane.getByLabel("What C is").selectOption({ label: "Not used" });
  await click(excel, "Accept");
  await shows(excel, GOALS.makespan.choice);
  const { options, mapping } = await savedShop(excel);
  expect([options, mapping.tables[0].columns.at(-1)]).toMatchObject([
    { goal: "makespan" },
    { header: "C", role: "ignore" },
  ]);
});
