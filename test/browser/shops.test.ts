// Shops in a real pane. test/taskpane/pane-model.test.ts tries far more sequences, without one.
import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "./harness";
import {
  button,
  click,
  eventsTaken,
  onSheet,
  orderInPane,
  savedShop,
  SHEET,
  shows,
  solve,
  turnedTo,
} from "./pane-helpers";

const openExcel = useExcel({ locale: "en-GB", timeZone: "UTC" });
const tab = (excel, name) => excel.pane.getByRole("tab", { name, exact: true }).click();

test("the pane follows two shops with their own plans and pins, and one can be renamed and forgotten", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await excel.addSheet("Hall B");
  await excel.setCells("'Hall B'!A1", [
    ["Job", "Saw", "Mill"],
    [1, 9, 9],
    [2, 1, 1],
  ]);
  await excel.openPane();
  await solve(excel);
  await click(excel, /^Pin this job/);
  await excel.select("'Hall B'!B2");
  await shows(excel, "2 jobs × 2 machines");
  expect(await excel.pane.getByRole("tab").count()).toBe(0);
  await solve(excel);
  await shows(excel, /^Shop: Hall B$/);

  await excel.insertRows("Sheet1!1:20");
  await excel.saveAndReopen();
  await excel.openPane();
  await shows(excel, /^Shop: Hall B$/);
  await excel.select(`'${SHEET}'!A1`);
  await shows(excel, /^Shop: Sheet1$/);
  await tab(excel, "Plan");
  await button(excel, "Unpin this job").waitFor();
  expect(await orderInPane(excel)).toEqual(["2", "4", "5", "3", "1"]);

  await click(excel, "Rename or forget");
  await excel.pane.getByLabel("Name of the shop").fill("Joinery");
  await excel.page.keyboard.press("Enter");
  await expect.poll(() => savedShop(excel)).toMatchObject({ name: "Joinery", pins: { pinned: ["2"] } });
  await click(excel, "Forget this shop…");
  await click(excel, "Forget it");
  await shows(excel, "“Joinery” is forgotten");
  expect(JSON.parse((await excel.settings()).flowshop).shops.map(({ name }) => name)).toEqual(["Hall B"]);
  expect(await excel.names()).toMatchObject([{ formula: "='Hall B'!$A$1:$C$3", visible: false }]);
  expect(excel.problems).toEqual([]);
});

test("a part that was dragged out keeps its columns, and takes in a row that is added", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE, pane: true });
  await excel.select("A1:C6");
  await shows(excel, "5 jobs × 2 machines");
  await solve(excel);
  await excel.setCells("Sheet1!A7", [[6, 1, 1, 1]]);
  await shows(excel, "6 jobs × 2 machines");
});

test("a new shop is offered the last one's hours, and takes nothing else", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  const options = { goal: "makespan", unit: "minutes", shifts: "06:00-14:00" };
  const tables = [{ sheetId: "", sheet: "Hall A", address: "A1:D6" }];
  await excel.setSetting(
    "flowshop",
    JSON.stringify({ format: 3, shops: [{ id: "a", name: "Hall A", tables, options }] }),
  );
  await excel.openPane();
  await click(excel, "Use the working hours of “Hall A”");
  await expect.poll(async () => (await savedShop(excel)).options).toEqual({ shifts: "06:00-14:00" });
  // If the offer went, Solve would slip from under the click that ends the typing of the same hours.
  await expect.poll(() => button(excel, "Use the working hours of “Hall A”").isDisabled()).toBe(true);
});

const orders = (...statuses) => [
  ["Order", "Part", "Qty", "Due", "Status"],
  ...statuses.map((status, row) => [`WO-${501 + row}`, row % 2 ? "Hub" : "Axle", 10, "2027-01-08", status]),
];
const ROUTINGS = [
  ["Part", "Step", "Work centre", "Setup (min)", "Run (min per piece)"],
  ["Axle", 10, "Saw", 5, 1],
  ["Axle", 20, "Lathe", 20, 4],
  ["Hub", 10, "Lathe", 15, 2],
  ["Hub", 20, "Mill", 30, 3],
];

test("orders and their routings are one shop, and the next day's export is planned in two clicks", async () => {
  const day = (date) => new Date(`2027-01-${date}T07:30Z`);
  const excel = await openExcel({
    cells: orders("Open", "Open", "Open"),
    beforeLoad: (page) => page.clock.setFixedTime(day("04")),
  });
  await excel.addSheet("Routings");
  await excel.setCells("Routings!A1", ROUTINGS);
  await excel.openPane();
  await excel.pane.getByLabel("Start date").fill("2027-01-04");
  await click(excel, "Continue");
  await shows(excel, "The plan starts");
  await click(excel, "How the table is read");
  await excel.pane.getByLabel("What Part is").first().waitFor();
  await click(excel, /^Accept/);
  await solve(excel);
  await excel.select("Routings!C3");
  await eventsTaken(excel);
  await shows(excel, /^Shop: Sheet1$/);

  await excel.page.clock.setFixedTime(day("05"));
  await excel.setCells("Sheet1!A1", orders("Done", "Open", "On hold", "Open"));
  await excel.clickRibbon("Solve selection");
  await click(excel, "Start now, with the table's progress");
  await turnedTo(excel, `${SHEET} 2`);
  // WO-502 was planned to be over, and the export says that it is not.
  expect((await orderInPane(excel)).sort()).toEqual(["WO-502", "WO-504"]);
  await shows(excel, /1 finished, 1 on hold/);
  expect(await onSheet(excel, "Late jobs", `${SHEET} 2`)).toBe(0);
  expect(JSON.parse((await excel.settings()).flowshop).shops).toHaveLength(1);
});

test("with a status of whole orders, one click says that their steps went as planned", async () => {
  const excel = await openExcel({
    cells: orders("Open"),
    beforeLoad: (page) => page.clock.setFixedTime(new Date("2027-01-04T07:30Z")),
  });
  await excel.addSheet("Routings");
  await excel.setCells("Routings!A1", ROUTINGS);
  await excel.setSetting("flowshop", JSON.stringify({ format: 2, shop: { start: "2027-01-04 08:00" } }));
  await excel.select("Sheet1!A1");
  await excel.openPane();
  await solve(excel);
  await excel.pane.getByRole("tab", { name: "Replan" }).click();
  await excel.pane.getByLabel("The new plan starts").fill("2027-01-04T08:30");
  await shows(excel, /planned again.*WO-501/);
  await click(excel, "The steps went as planned");
  // The saw took 15 minutes, and the lathe has done 15 of its 60.
  await shows(excel, /^0 jobs finished, 1 running/);
  expect(await excel.pane.getByLabel("Where WO-501 is").locator("option:checked").textContent()).toMatch(
    /^Running on Lathe, 45\smin left/,
  );
});
