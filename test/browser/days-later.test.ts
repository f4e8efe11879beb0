import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "./harness";
import { button, click, onSheet, orderInPane, SHEET, shows, solve, turnedTo } from "./pane-helpers";

const openExcel = useExcel({ locale: "en-GB", timeZone: "UTC" });
const setClock = (page, time) => page.clock.setFixedTime(new Date(`2027-01-${time}Z`));
const tab = (excel, name) => excel.pane.getByRole("tab", { name, exact: true }).click();
const PAST = /The plan starts Mon,? 4 Jan, 0?8:00, which is past/;

/** The bench has 8 hours a day: the door on Monday, and the stairs until Wednesday at 16:00. */
async function onMonday() {
  const cells = [
    ["Order", "Bench (h)", "Due"],
    ["Front door", 8, "2027-01-04"],
    ["Staircase", 16, "2027-01-06"],
  ];
  const excel = await openExcel({ cells, beforeLoad: (page) => setClock(page, "04T07:30") });
  const shop = { start: "2027-01-04 08:00", shifts: "08:00-16:00", goal: "lateness" };
  await excel.setSetting("flowshop", JSON.stringify({ format: 2, shop }));
  await excel.openPane();
  await solve(excel);
  return excel;
}

test("on Wednesday the ribbon does not plan from Monday, and the quote is for Thursday", async () => {
  const excel = await onMonday();
  await setClock(excel.page, "06T10:00");
  await excel.closePane();
  await excel.reloadAddin();
  await excel.setCells("Sheet1!A4", [["Garden gate", 3]]);
  await excel.select("Sheet1!A4");
  await excel.clickRibbon("Solve selection");
  await shows(excel, PAST);
  expect(await excel.sheetNames()).toHaveLength(2);
  await click(excel, "Replan from now");
  await shows(excel, "1 job finished, 1 running, 1 waiting");

  await setClock(excel.page, "06T14:00");
  await click(excel, "Replan");
  await shows(excel, "Time has moved on");
  await click(excel, "Replan");
  await shows(excel, `${SHEET} 2`);
  await shows(excel, "has begun,");
  await click(excel, "When can you deliver?");
  await click(excel, "Find the earliest date");
  await shows(excel, /You can promise Thu,? 7 Jan, 11:00/);
});

test("quotes, remedies, pins and changed orders all ask before they use a past start", async () => {
  const excel = await onMonday();
  await setClock(excel.page, "06T10:00");
  await excel.closePane();
  await excel.reloadAddin();
  await excel.select("Sheet1!H20");
  await excel.openPane();
  await shows(excel, "Your last plan");
  await click(excel, "When can you deliver?");
  const asks = async (name) => {
    await click(excel, name);
    await shows(excel, PAST);
    await click(excel, "Replan from now");
    await tab(excel, "Plan");
  };
  await asks("Find the earliest date");
  await asks("What would help?");
  await click(excel, "Move later");
  await asks("Write to a sheet");
  await click(excel, "Pin and solve");
  await click(excel, "Keep that start");
  await shows(excel, "Best possible with your pins");
  expect(await excel.sheetNames()).toHaveLength(2);
  await click(excel, "What would help?");
  await shows(excel, "One more Bench");
});

test("Pin and solve holds the moved job, and the next Solve keeps the pin", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE, pane: true });
  await solve(excel);
  await excel.pane.getByRole("listbox").focus();
  for (const key of ["End", "Shift+Home", "End"]) await excel.page.keyboard.press(key);
  await click(excel, "Pin and solve");
  await shows(excel, "Best possible with your pins");
  expect((await orderInPane(excel))[0]).toBe("1");
  await tab(excel, "Table");
  await solve(excel);
  await shows(excel, 'Still pinned: "1"');
  expect((await orderInPane(excel))[0]).toBe("1");
  expect(await onSheet(excel, "Status", `${SHEET} 2`)).toMatch(/^Adjusted by hand/);
});

test("a plan that is written after its table has changed says so, and is not dated anew", async () => {
  const excel = await onMonday();
  await excel.setCells("Sheet1!B2", [[7]]);
  await button(excel, "Solve").waitFor();
  await setClock(excel.page, "04T07:50");
  await tab(excel, "Plan");
  await click(excel, "Move later");
  for (const [name, sheet] of [
    ["Write to a sheet", `${SHEET} 2`],
    ["Work lists", "Work lists"],
  ]) {
    await click(excel, name);
    await turnedTo(excel, sheet);
    const text = (await excel.texts(sheet)).flat().join(" ");
    expect(text).toContain("have changed since");
    expect(text).toMatch(/4 Jan 2027,? 0?7:30/);
  }
});

test("the pane stops speaking of a deleted sheet, and says when the table is gone", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE, pane: true });
  const remove = (sheet) =>
    excel.run((context, name) => (context.workbook.worksheets.getItem(name).delete(), context.sync()), sheet);
  await solve(excel);
  await tab(excel, "Table");
  await solve(excel);
  await shows(excel, "1 older sheet");
  await remove(`${SHEET} 2`);
  await excel.select("Sheet1!B2");
  await button(excel, "Write to a sheet").waitFor();
  await excel.pane.getByText("older sheet").waitFor({ state: "detached" });
  await remove("Sheet1");
  await excel.select(`'${SHEET}'!B2`);
  await shows(excel, "has been deleted");
});
