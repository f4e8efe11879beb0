import { expect, test } from "vitest";
import { beside } from "../report/reading";
import { PAPER_TABLE, useExcel } from "./harness";
import { click, SHEET, shows, solve } from "./pane-helpers";

const openExcel = useExcel({ cells: PAPER_TABLE, pane: true });

async function writeAgain(excel, name) {
  await click(excel, "Write this plan again");
  await shows(excel, `“${name}”`);
}

async function colouredTabs(excel) {
  const names = await excel.sheetNames();
  const sheets = await Promise.all(names.map((name) => excel.sheet(name)));
  return names.filter((_, index) => sheets[index].tabColor !== "");
}

test("older sheets go only when asked, and only those that the planner has made no use of", async () => {
  const excel = await openExcel({ excelApi: "1.10" });
  await solve(excel);
  expect(beside(await excel.texts(), "From")).toMatch(/5 jobs on 3 machines\. Plan made \w+ \d+, \d{4}/);
  expect((await excel.texts()).at(-1)[0]).toBe("Made by Flowshop, sheet format 1");
  await click(excel, /^More sheets/);
  for (const number of [2, 3, 4, 5, 6, 7]) await writeAgain(excel, `${SHEET} ${number}`);
  expect(await colouredTabs(excel)).toEqual([`${SHEET} 7`]);

  await excel.setCells(`'${SHEET} 2'!K2`, [["Ring the customer"]]);
  await excel.run(async (context, name) => {
    context.workbook.worksheets.getItem(name).getRange("A12").format.fill.color = "#FFFF00";
    await context.sync();
  }, `${SHEET} 3`);
  await excel.renameSheet(`${SHEET} 4`, "Week 1");
  await excel.setCells("Sheet1!H20", [[`='${SHEET} 5'!B3`]]);
  await click(excel, "Tidy up…");
  await shows(excel, "Nobody has edited these");
  expect(await excel.pane.getByText(" stays: ").allTextContents()).toEqual([
    `“${SHEET} 2” stays: it was edited.`,
    `“${SHEET} 3” stays: it was edited.`,
    "“Week 1” stays: it was renamed.",
    `“${SHEET} 5” stays: a formula or a name refers to it.`,
  ]);
  const all = await excel.sheetNames();
  expect(all).toHaveLength(8);

  // An edit between the question and the answer counts too.
  await excel.setCells(`'${SHEET} 6'!K2`, [["Keep"]]);
  await click(excel, "Remove 2 sheets");
  await shows(excel, "Removed 1 older sheet.");
  expect(await excel.sheetNames()).toEqual(all.filter((name) => name !== SHEET));
  await writeAgain(excel, `${SHEET} 8`);
  expect(excel.problems).toEqual([]);
});

test("a change of format alone keeps a sheet, and one that was logged without its formats can still go", async () => {
  const excel = await openExcel();
  await solve(excel);
  await click(excel, /^More sheets/);
  for (const number of [2, 3, 4, 5, 6, 7]) await writeAgain(excel, `${SHEET} ${number}`);
  await excel.run(async (context, name) => {
    const cell = (number) => context.workbook.worksheets.getItem(`${name} ${number}`).getRange("B12");
    cell(2).numberFormat = [["0.000"]];
    cell(3).format.font.size = 20;
    cell(4).format.horizontalAlignment = "Center";
    cell(5).rowHidden = true;
    cell(6).columnHidden = true;
    await context.sync();
  }, SHEET);
  const log = JSON.parse((await excel.settings())["flowshop sheets"]);
  delete log.sheets[0].formats;
  await excel.setSetting("flowshop sheets", JSON.stringify(log));
  await click(excel, "Tidy up…");
  await shows(excel, "Remove 1 sheet");
  expect(await excel.pane.getByText(" stays: ").allTextContents()).toEqual(
    [2, 3, 4, 5, 6].map((number) => `“${SHEET} ${number}” stays: it was edited.`),
  );
});

test("a table is followed when rows are put above it, and a name of one sheet keeps a plan", async () => {
  const excel = await openExcel();
  await solve(excel);
  await click(excel, /^More sheets/);
  await writeAgain(excel, `${SHEET} 2`);
  await excel.addName("Promised", `='${SHEET} 2'!$B$3`, "Sheet1");
  await excel.activate("Sheet1");
  await excel.insertRows("Sheet1!1:3");
  await excel.select("Sheet1!B5");
  await excel.clickRibbon("Solve selection");
  await shows(excel, `“${SHEET} 3”`);
  await click(excel, "Tidy up…");
  await shows(excel, "Remove 1 sheet");
  expect(await excel.pane.getByText(" stays: ").allTextContents()).toEqual([
    `“${SHEET} 2” stays: a formula or a name refers to it.`,
  ]);

  // A copy is a table of its own, so its plan replaces none.
  await excel.setCells("Sheet1!H4", PAPER_TABLE);
  await excel.activate("Sheet1");
  await excel.select("Sheet1!I5");
  await excel.clickRibbon("Solve selection");
  await shows(excel, `“${SHEET} 4”`);
  const { sheets } = JSON.parse((await excel.settings())["flowshop sheets"]);
  expect(sheets.map(({ table }) => table.slice(-2))).toEqual(["A1", "A1", "A1", "H4"]);
});

test("a sheet and all that is kept with it are one step for Undo", async () => {
  const excel = await openExcel({ excelApi: "1.20" });
  await solve(excel);
  expect(Object.keys(await excel.settings())).toEqual(["flowshop", "flowshop sheets"]);
  expect(new Set((await excel.requests()).flatMap(({ undoStep }) => undoStep ?? [])).size).toBe(1);
});

test("a plan that cannot be kept still gets its sheet", async () => {
  const excel = await openExcel();
  await excel.refuse("SettingCollection.add");
  await solve(excel);
  await shows(excel, "Excel would not keep its plan with the workbook");
  expect(await excel.activeSheet()).toBe(SHEET);
});
