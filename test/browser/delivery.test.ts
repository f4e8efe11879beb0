import { expect, test } from "vitest";
import { useExcel } from "./harness";
import { click, orderInPane, SHEET, shows, solve } from "./pane-helpers";

const openExcel = useExcel({ locale: "en-GB" });

// One machine and 8 hours a day, from Monday 4 January. The door needs all of Monday, and the others have until
// Friday. The gate can follow the door on Tuesday morning, or go before it and make it late.
const ORDERS = [
  ["Order", "Bench (h)", "Due"],
  ["Front door", 8, "2027-01-04"],
  ["Staircase", 3, "2027-01-08"],
  ["Shelves", 2, "2027-01-08"],
  ["Garden gate", 4, null],
];

test("the phone: the earliest date that harms no other job, and what an earlier one costs", async () => {
  const excel = await openExcel({ cells: ORDERS });
  const shop = { start: "2027-01-04 08:00", shifts: "08:00-16:00", goal: "lateness" };
  await excel.setSetting("flowshop", JSON.stringify({ format: 1, shop, tables: [] }));
  const pane = await excel.openPane();
  await solve(excel);
  const table = await excel.values("Sheet1!A1:C5");

  await click(excel, "When can you deliver?");
  await shows(excel, /In this plan Wed,? 6 Jan, 0?9:00/);
  await click(excel, "Find the earliest date");
  await shows(excel, /You can promise Tue,? 5 Jan, 12:00/);
  await shows(excel, "21 h sooner than in this plan. No other job becomes late, or later.");
  await shows(excel, "Proven: any earlier date harms another job.");
  await shows(excel, "1 job would become late.");
  // The door is then finished on Tuesday at noon, 20 hours after work ends on Monday.
  expect(await pane.locator(".offer").allTextContents()).toEqual([
    expect.stringMatching(/^Mon,? 4 Jan, 12:00.*Front door late by 20\sh$/),
  ]);

  await pane.getByLabel("The customer asks for").fill("2027-01-01");
  await click(excel, "Try it");
  await shows(excel, /That is too soon.*4 Jan, 12:00/);
  expect(await excel.activeSheet()).toBe(SHEET);

  await pane.getByRole("button", { name: "Use this plan" }).first().click();
  await shows(excel, `${SHEET} 2`);
  await shows(excel, /To keep Tue,? 5 Jan, 12:00 in later plans, type 2027-01-05 12:00 into/);
  await shows(excel, "Plan for your quote");
  expect(await orderInPane(excel)).toEqual(["Front door", "Garden gate", "Shelves", "Staircase"]);
  expect((await excel.texts()).flat().join()).not.toContain("Proven optimal");
  expect(await excel.values("Sheet1!A1:C5")).toEqual(table);
  await shows(excel, /Ready 21\sh sooner/);
  await click(excel, "Reset");
  await shows(excel, /Ready 21\sh later/);
  expect(excel.problems).toEqual([]);
});
