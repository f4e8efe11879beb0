// The stand-in must refuse what Excel refuses. These tests reach it as an add-in does, through Office.js.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { DIST } from "../dist";
import { PAPER_TABLE, useExcel } from "./harness";

const openExcel = useExcel();

/** The error code of each batch, or "ok". `sheet` is the active sheet. */
async function outcomes(excel, batches) {
  const attempts = Object.entries(batches).map(
    ([name, batch]) => `${JSON.stringify(name)}: await Excel.run(async (context) => {
      await (${batch})(context.workbook.worksheets.getActiveWorksheet(), context.workbook, context);
      await context.sync();
    }).then(() => "ok", (error) => error.code)`,
  );
  await excel.onlyFollows(false);
  return excel.pane.evaluate(`(async () => ({ ${attempts} }))()`);
}

async function expectAll(excel, code, batches) {
  expect(await outcomes(excel, batches)).toEqual(
    Object.fromEntries(Object.keys(batches).map((name) => [name, code])),
  );
}

test("what Excel refuses is refused, under Excel's code", async () => {
  const excel = await openExcel({ allowGaps: true });
  await expectAll(excel, "InvalidArgument", {
    "too few rows": (sheet) => (sheet.getRange("A1:B2").values = [[1, 2]]),
    "ragged rows": (sheet) => (sheet.getRange("A1:B2").values = [[1, 2], [3]]),
    "a flat array": (sheet) => (sheet.getRange("A1:B1").values = [1, 2]),
    "a large array of the wrong shape": (sheet) =>
      (sheet.getRange("A1:A2000").values = Array(2001).fill([1])),
    "formats of the wrong shape": (sheet) => (sheet.getRange("A1:A3").numberFormat = [["0"], ["0"]]),
    "a text too long for a cell": (sheet) => (sheet.getRange("A1").values = [["x".repeat(32768)]]),
    "a broken formula": (sheet) => (sheet.getRange("A1").formulas = [["=SUM(1"]]),
    "a bad address": (sheet) => sheet.getRange("A0"),
    "a range of no rows": (sheet) => sheet.getRangeByIndexes(0, 0, 0, 1),
    "a range off the sheet": (sheet) => sheet.getRangeByIndexes(0, 16384, 1, 1),
    "a bad colour": (sheet) => (sheet.getRange("A1").format.fill.color = "#12"),
    "a null colour": (sheet) => (sheet.getRange("A1").format.font.color = null),
    "a row too high": (sheet) => (sheet.getRange("A1").format.rowHeight = 410),
    "a print scale of 5": (sheet) => (sheet.pageLayout.zoom = { scale: 5 }),
    "title rows that are not whole": (sheet) => sheet.pageLayout.setPrintTitleRows("A1:B1"),
    "256 series": (sheet) => sheet.charts.add("BarStacked", sheet.getRangeByIndexes(0, 0, 2, 257), "Columns"),
    "a name of 32 characters": (_, workbook) => workbook.worksheets.add("x".repeat(32)),
    "a name with a slash": (_, workbook) => workbook.worksheets.add("a/b"),
    "the name History": (_, workbook) => workbook.worksheets.add("history"),
  });
  await expectAll(excel, "ApiNotFound", {
    "a member that the stand-in lacks": (sheet) => sheet.getRange("A1").removeDuplicates([0], false),
    "a property that it lacks": (sheet) => sheet.load("colour"),
    "an event of ExcelApi 1.11": (_, workbook) => workbook.worksheets.onRowHiddenChanged.add(async () => {}),
  });
  expect(
    await outcomes(excel, {
      taken: (_, workbook) => workbook.worksheets.add("SHEET1"),
      missing: (_, workbook) => workbook.worksheets.getItem("Other").activate(),
      unloaded: (sheet) => sheet.name,
      request: (sheet) => (sheet.getRange("A1:A200").values = Array(200).fill(["x".repeat(26000)])),
      reply: (sheet) => sheet.getRange("A1:Z70000").load("values"),
      deleted: async (_, workbook, context) => {
        const range = workbook.worksheets.add("Brief").getRange("A1");
        await context.sync();
        range.worksheet.delete();
        range.load("values");
      },
    }),
  ).toEqual({
    taken: "ItemAlreadyExists",
    missing: "ItemNotFound",
    unloaded: "PropertyNotLoaded",
    request: "RequestPayloadSizeLimitExceeded",
    reply: "ResponsePayloadSizeLimitExceeded",
    deleted: "ItemNotFound",
  });
  expect([await excel.sheetNames(), await excel.values()]).toEqual([["Sheet1"], []]);
});

test("written strings turn into formulas, numbers and dates, and an apostrophe keeps them text", async () => {
  const excel = await openExcel({ cells: [["kept", "cleared"]] });
  const written = [
    null,
    "",
    "=1+1",
    "+1+2",
    "007",
    "1:30",
    "2000-01-01",
    "50%",
    "true",
    "#N/A",
    "'007",
    "'=1+1",
    "-",
  ];
  const read = await excel.run(async (context, row) => {
    const range = context.workbook.worksheets.getActiveWorksheet().getRangeByIndexes(0, 0, 1, row.length);
    range.values = [row];
    range.load(["values", "valueTypes"]);
    await context.sync();
    return range.values[0].map((value, column) => [value, range.valueTypes[0][column]]);
  }, written);
  expect(read).toEqual([
    ["kept", "String"],
    ["", "Empty"],
    ...[2, 3, 7, 0.0625, 36526, 0.5].map((number) => [number, "Double"]),
    [true, "Boolean"],
    ["#N/A", "Error"],
    ...["007", "=1+1", "-"].map((text) => [text, "String"]),
  ]);
});

test("whole columns read as null, several areas are no range, and hidden rows keep their values", async () => {
  const excel = await openExcel({ cells: [...PAPER_TABLE, [], [null, "note"]], datesFrom: 1904 });
  await excel.hideRows("3:3");
  await excel.select("B:C");
  const read = await excel.run(async (context) => {
    const columns = context.workbook.getSelectedRange().load(["address", "values"]);
    const used = columns.getUsedRangeOrNullObject(true).load("address");
    const region = columns.getSurroundingRegion().load(["address", "values"]);
    const none = columns.worksheet.getRange("F:F").getUsedRangeOrNullObject(true);
    const rows = region.getRowProperties({ rowHidden: true });
    const date = context.workbook.functions.date(2000, 1, 1).load("value");
    await context.sync();
    const hidden = rows.value.findIndex((row) => row.rowHidden);
    return [
      columns.address,
      columns.values,
      used.address,
      region.address,
      none.isNullObject,
      region.values[hidden],
      date.value,
    ];
  });
  expect(read).toEqual(["Sheet1!B:C", null, "Sheet1!B1:C8", "Sheet1!A1:D6", true, PAPER_TABLE[2], 35064]);
  await excel.select("A1:A6,C1:C6");
  await expectAll(excel, "InvalidSelection", { one: (_, workbook) => workbook.getSelectedRange() });
});

test("edit mode, protection and a failing request stop a batch, and what came before a refusal stays", async () => {
  const excel = await openExcel();
  const add = (_, workbook) => workbook.worksheets.add();
  await excel.editCell(true);
  await expectAll(excel, "InvalidOperationInCellEditMode", { add });
  await excel.pane.evaluate(
    () =>
      void Excel.run(
        { delayForCellEdit: true },
        async (context) => void context.workbook.worksheets.add("Held"),
      ),
  );
  expect(await excel.sheetNames()).toEqual(["Sheet1"]);
  await excel.editCell(false);
  await expect.poll(excel.sheetNames).toEqual(["Sheet1", "Held"]);

  await excel.failRequest(2, { writes: true });
  expect(await outcomes(excel, { first: add, second: add, third: add })).toEqual({
    first: "ok",
    second: "GeneralException",
    third: "ok",
  });

  await excel.protectStructure();
  await expectAll(excel, "AccessDenied", {
    both: (sheet, workbook) => [(sheet.getRange("A1").values = [[1]]), workbook.worksheets.add()],
  });
  expect(await excel.values("A1")).toEqual([[1]]);
});

test("the add-in hears of selections, edits, hidden rows and its pane, and knows the theme and the locale", async () => {
  const excel = await openExcel({ excelApi: "1.11", theme: "dark", locale: "de-DE" });
  const context = await excel.run(async (context) => {
    const heard = (window.heard = new Set());
    const { worksheets } = context.workbook;
    context.workbook.onSelectionChanged.add(async () => heard.add("selection"));
    for (const event of [
      worksheets.onChanged,
      worksheets.onRowHiddenChanged,
      worksheets.onSelectionChanged,
    ]) {
      event.add(async ({ type, address }) => heard.add(`${type} ${address}`));
    }
    await Office.addin.onVisibilityModeChanged(({ visibilityMode }) => heard.add(visibilityMode));
    await context.sync();
    await Office.addin.showAsTaskpane();
    return [Office.context.officeTheme.bodyBackgroundColor, Office.context.displayLanguage];
  });
  expect(context).toEqual(["#262626", "de-DE"]);
  await excel.select("B2:C3");
  await excel.setCells("D4", [[1, 2]]);
  await excel.hideRows("5:6");
  await expect
    .poll(() => excel.pane.evaluate(() => [...window.heard].sort()))
    .toEqual([
      "Taskpane",
      "WorksheetChanged D4:E4",
      "WorksheetRowHiddenChanged 5:6",
      "WorksheetSelectionChanged B2:C3",
      "selection",
    ]);
});

/** A copy of the build with a mistake in one file. */
function miswired(file, right, wrong) {
  const folder = mkdtempSync(path.join(tmpdir(), "flowshop-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(path.join(DIST, "addin"), folder, { recursive: true });
  writeFileSync(path.join(folder, file), readFileSync(path.join(folder, file), "utf8").replace(right, wrong));
  return { folder, path: "/" };
}

test("a mistake in the manifest or in functions.json shows", async () => {
  const action = await openExcel({ site: miswired("manifest.xml", ">solveSelection<", ">solve<") });
  await expect(action.clickRibbon("Solve selection")).rejects.toThrow('no action "solve"');

  const id = await openExcel({
    cells: PAPER_TABLE,
    site: miswired("functions.json", '"id": "TOTAL"', '"id": "SUM"'),
  });
  expect(await id.enter("F1", "=FLOWSHOP.TOTAL(A1:D6)")).toEqual([["#VALUE!"]]);

  const runtime = miswired(
    "manifest.xml",
    'FunctionFile resid="Page.Url"',
    'FunctionFile resid="Functions.Url"',
  );
  await expect(openExcel({ site: runtime })).rejects.toThrow("outside the shared runtime");
});
