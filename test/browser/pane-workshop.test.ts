import { expect, test } from "vitest";
import { useExcel } from "./harness";
import { MACHINE_SHOP, WEEK } from "./machine-shop";
import {
  button,
  click,
  onSheet,
  orderInPane,
  SHEET,
  shows,
  solve,
  turnedTo,
  savedShop,
} from "./pane-helpers";

const openExcel = useExcel({ pane: true });

test("a machine shop goes from its table to work lists, with a second lathe and the mill down on Tuesday", async () => {
  const excel = await openExcel({ cells: MACHINE_SHOP, pane: false, locale: "en-GB" });
  const shop = { ...WEEK, goal: "lateness", seconds: "1" };
  await excel.setSetting("flowshop", JSON.stringify({ format: 1, shop, tables: [] }));
  const pane = await excel.openPane();
  await shows(excel, "30 jobs, 150 steps, 8 machines, 6 routes, in minutes");
  await shows(excel, /^Band saw\s\(10\) → Lathe\s\(110\) → Mill\s\(60\)/);

  await click(excel, /^Machines/);
  await click(excel, "Lathe");
  await pane.getByLabel("How many").fill("two");
  await click(excel, "Solve");
  await shows(excel, "Not taken. Please type a whole number");
  await pane.getByLabel("How many").fill("2");
  await click(excel, /^Lathe/);
  await shows(excel, "8 work centres with 9 machines");
  await click(excel, "Mill");
  await click(excel, "Add downtime");
  await pane.getByLabel("From", { exact: true }).fill("2027-01-05");
  await click(excel, "Add");
  await shows(excel, /Downtime: Tue,? 5 Jan 2027/);
  await expect
    .poll(() => savedShop(excel))
    .toMatchObject({
      options: shop,
      machines: [
        { machine: "Lathe", count: "2" },
        { machine: "Mill", downtime: [{ from: "2027-01-05", to: "2027-01-05" }] },
      ],
    });

  await excel.reloadAddin();
  await shows(excel, "8 work centres with 9 machines");
  await solve(excel);
  const rows = await excel.pane.locator(".gantt .machines div").allTextContents();
  expect(rows).toEqual([
    "Band saw",
    "Lathe 1",
    "Lathe 2",
    "Mill",
    "Hardening",
    "Grinder",
    "Inspection",
    "Drill",
    "Deburring",
  ]);
  expect(await excel.pane.locator(".time-off").count()).toBe(1);

  await click(excel, "Work lists");
  await turnedTo(excel, /work lists/i);
  const lists = await excel.texts();
  const heading = (name) => lists.findIndex(([text]) => text.startsWith(`${name}:`));
  const stepsOf = (name, next) =>
    lists.slice(heading(name), heading(next)).filter(([, job]) => job.startsWith("SO-"));
  // The six routes have five steps on a lathe and five on the mill.
  expect(stepsOf("Lathe 1", "Lathe 2").length + stepsOf("Lathe 2", "Mill").length).toBe(25);
  const [start, end] = ["Start", "End"].map((name) =>
    lists.find((row) => row.includes("Start")).indexOf(name),
  );
  const mill = stepsOf("Mill", "Hardening").flatMap((row) => [row[start], row[end]]);
  expect(mill).toHaveLength(2 * 25);
  expect(mill.filter((moment) => !/^(Mon|Wed|Thu|Fri) /.test(moment) && !moment.includes("12 Jan"))).toEqual(
    [],
  );
  expect(await excel.values("Sheet1!A1:E151")).toEqual(MACHINE_SHOP.map((row) => row.slice(0, 5)));
  expect(excel.problems).toEqual([]);
});

// In one order for all machines the last job ends at 14. If Shelf passes Gate between B and C, both end at 12.
const OVERTAKING = [
  ["Job", "A", "B", "C", "D"],
  ["Gate", 1, 4, 4, 1],
  ["Shelf", 4, 1, 1, 4],
];

test("overtaking is offered after a line's plan, and once accepted is written and remembered", async () => {
  const excel = await openExcel({ cells: OVERTAKING, pane: false });
  await excel.setSetting("flowshop", '{"format":1,"shop":{"goal":"makespan"}}');
  // However busy this computer is, the ribbon finds the solve too short to open the pane.
  await excel.pane.evaluate(() => void (performance.now = () => 0));
  await excel.clickRibbon("Solve selection");
  expect([await excel.paneVisible(), await onSheet(excel, "Makespan")]).toEqual([false, 14]);
  await excel.pane.evaluate(() => delete performance.now);
  await excel.openPane();
  await shows(excel, "Makespan: 12. That is 2 (14.3%) less");
  // The offered plan knows of no pins.
  await click(excel, /^Pin this job/);
  await button(excel, "Yes, use it").waitFor({ state: "detached" });
  await click(excel, "Unpin this job");
  await click(excel, "Yes, use it");
  await shows(excel, `${SHEET} 2`);
  expect(await onSheet(excel, "Makespan", `${SHEET} 2`)).toBe(12);
  await expect
    .poll(async () => (await savedShop(excel)).options)
    .toEqual({ goal: "makespan", overtaking: "yes" });
  await expect
    .poll(() => excel.pane.getByText(/overtake each other between|have changed since/).count())
    .toBe(0);

  // By priority the job on top is never held up, which leaves 14.
  const [first] = await orderInPane(excel);
  await click(excel, /^Pin this job/);
  await shows(excel, "2 (16.7%) more than the best");
  await click(excel, "Solve the rest");
  await shows(excel, "Best possible with your pins");
  expect((await orderInPane(excel))[0]).toBe(first);
  await button(excel, "Write to a sheet").waitFor();
  await click(excel, "Reset");
  await shows(excel, "Proven optimal");
  await shows(excel, `Written to the sheet “${SHEET} 2”`);
});
