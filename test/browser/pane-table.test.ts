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
  solveWithoutSheet,
} from "./pane-helpers";

const openExcel = useExcel({ pane: true });
const WITH_PRIORITY = PAPER_TABLE.map((row, index) => [...row, ["Priority", 1, 3, 3, 2, 3][index]]);

test("with no table, the pane offers an example, and solves it", async () => {
  const excel = await openExcel();
  await click(excel, "Insert an example");
  await shows(excel, "5 jobs × 3 machines");
  await solve(excel);
  await shows(excel, "Proven optimal");
  await shows(excel, "876 (18.2%) less than the order as listed");
  expect(await orderInPane(excel)).toEqual(["2", "4", "5", "3", "1"]);
  expect(await onSheet(excel, "Total waiting time")).toBe(3950);
  expect(await excel.activeSheet()).toBe(SHEET);
  expect(excel.problems).toEqual([]);
});

test("the preview follows the selection and the cells, and names stay text", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await excel.select("A1:C4");
  await shows(excel, "3 jobs × 2 machines");
  await excel.setCells("A2", [["<b>x</b>"], ["'=1+1"], ["'007"]]);
  await expect
    .poll(() => excel.pane.getByRole("rowheader").allTextContents())
    .toEqual(["<b>x</b>", "=1+1", "007"]);
  await solveWithoutSheet(excel);
  expect((await orderInPane(excel)).sort()).toEqual(["007", "<b>x</b>", "=1+1"]);
  expect(await excel.pane.locator("b").count()).toBe(0);
});

test("swapped rows and changed roles are kept with the workbook, until they are forgotten", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await click(excel, /^How the table is read/);
  await click(excel, "Swap rows and columns");
  await shows(excel, "3 jobs × 5 machines");
  await excel.pane.getByLabel("What 5 is").selectOption({ label: "Not used" });
  await shows(excel, "3 jobs × 4 machines");
  await click(excel, "Accept");
  await expect.poll(async () => (await excel.settings()).flowshop).toContain("ignore");

  await excel.reloadAddin();
  await excel.openPane();
  await shows(excel, "3 jobs × 4 machines");
  await click(excel, /^How the table is read/);
  await click(excel, "Forget my choices for this table");
  await shows(excel, "5 jobs × 3 machines");
});

test("a question opens the pane, and its answer finishes the solve", async () => {
  const cells = [
    ["Job", "Saw", "Mill"],
    ["Gate", "'1,234", "'2,500"],
    ["Rail", "'3,100", "'1,800"],
  ];
  const excel = await openExcel({ cells, pane: false });
  await excel.clickRibbon("Solve selection");
  expect(await excel.paneVisible()).toBe(true);
  await shows(excel, "One question first");
  expect(await excel.sheetNames()).toEqual(["Sheet1"]);
  await excel.pane.getByRole("group").getByRole("button").first().click();
  await shows(excel, "Written to the sheet");
});

test("all bad cells are listed, a click selects one, and the list follows the corrections", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE, pane: false });
  await excel.setCells("C3", [["15b"]]);
  await excel.setCells("B5", [[-4]]);
  await excel.select("A1:C6");
  await excel.clickRibbon("Solve selection");
  await shows(excel, "2 things to correct");
  await click(excel, /^B5/);
  await expect.poll(() => excel.selection()).toBe("B5");
  await excel.setCells("B5", [[154]]);
  await shows(excel, "One thing to correct");
  await excel.setCells("C3", [[156]]);
  await shows(excel, "5 jobs × 2 machines");
  expect(await excel.sheetNames()).toEqual(["Sheet1"]);
});

test("from the result sheet, the same table can be solved for another goal", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await solve(excel);
  await excel.pane.getByRole("tab", { name: "Table" }).click();
  await click(excel, /^Goal/);
  await excel.pane.getByLabel("Finish everything earliest").check();
  await click(excel, "Solve");
  await shows(excel, `${SHEET} 2`);
  await shows(excel, "Makespan");
});

test("a priority counts once the planner has said what it means", async () => {
  const excel = await openExcel({ cells: WITH_PRIORITY });
  await click(excel, /^How the table is read/);
  await excel.pane.getByLabel("What Priority is").selectOption({ label: "Importance" });
  await excel.pane.getByLabel("The lowest number").check();
  await click(excel, "Accept");
  await expect
    .poll(() => excel.pane.locator("tbody .condition").allTextContents())
    .toEqual(["3", "1", "1", "2", "1"]);
  await solveWithoutSheet(excel);
  await shows(excel, "Total waiting time × importance");
});

test("working hours give real dates in any time zone, and a mistyped shift holds the solve back", async () => {
  const cells = [
    ["Job", "Saw", "Mill"],
    ["Gate", 3, 6],
  ];
  const excel = await openExcel({ cells, locale: "en-GB", timeZone: "Pacific/Auckland" });
  const type = async (label, text) => {
    await excel.pane.getByLabel(label, { exact: true }).fill(text);
    await excel.page.keyboard.press("Enter");
  };
  await click(excel, /^Working hours/);
  await excel.pane.getByLabel("Unit of the times").selectOption({ label: "Hours" });
  await type("Start date", "2027-01-08");
  await type("Shifts", "mornings");
  await click(excel, "Solve");
  await shows(excel, "Not taken");
  expect(await excel.sheetNames()).toEqual(["Sheet1"]);

  await type("Shifts", "08:00-12:00, 13:00-17:00");
  await type("Holidays", "2027-01-11");
  await excel.pane.getByLabel("Tue").uncheck();
  await solveWithoutSheet(excel);
  // Eight hours on Friday; then the weekend, a holiday and a day off; the ninth on Wednesday.
  await shows(excel, /ready Wed,? 13 Jan.* 0?9:00/);
});

test("what is typed in a field before it has been drawn stays, with its fault", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await click(excel, /^Working hours/);
  await excel.pane.getByLabel("Unit of the times").selectOption({ label: "Hours" });
  // As on a busy computer, where the keys wait in line and are taken before the next frame.
  await excel.pane.evaluate(() => {
    window.typed = new Promise((resolve) => {
      const watcher = new MutationObserver(() => {
        const field = [...document.querySelectorAll("label")].find(
          (l) => l.textContent === "Shifts",
        )?.control;
        if (!field) return;
        watcher.disconnect();
        field.value = "mornings";
        for (const kind of ["input", "change"]) field.dispatchEvent(new Event(kind, { bubbles: true }));
        requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
      });
      watcher.observe(document.body, { childList: true, subtree: true });
    });
  });
  await excel.pane.getByLabel("Start date", { exact: true }).fill("2027-01-08");
  await excel.pane.evaluate(() => window.typed);
  expect(await excel.pane.getByLabel("Shifts", { exact: true }).inputValue()).toBe("mornings");
  await shows(excel, "Not taken");
});

test("settings are folded away, and a long search comes with a warning", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await button(excel, "Solve").waitFor();
  expect(await excel.pane.locator("input, select").count()).toBe(0);
  await setTimeLimit(excel, "1 minute");
  await shows(excel, "keeping the computer busy");
});
