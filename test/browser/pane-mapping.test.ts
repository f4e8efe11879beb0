import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { JOINERY } from "../report/shops";
import { PAPER_TABLE, useExcel } from "./harness";
import {
  button,
  click,
  eventsTaken,
  expectUsable,
  onSheet,
  SHEET,
  shows,
  solve,
  turnedTo,
  unfold,
} from "./pane-helpers";

const openExcel = useExcel({ pane: true });

/** No header says what it holds. A job takes its pieces divided by its rate, in hours: 3, 4 and 1. */
const RATES = [
  ["Lot", "Post", "Zahl", "Takt"],
  ["L-1", "Press", 600, 200],
  ["L-2", "Press", 120, 30],
  ["L-3", "Lathe", 400, 400],
];

const choose = (excel, list, label) => excel.pane.getByLabel(list, { exact: true }).selectOption({ label });
const jobsShown = (excel) =>
  excel.pane
    .getByRole("group", { name: "The first jobs" })
    .getByRole("listitem")
    .allTextContents()
    .then((jobs) => jobs.map((job) => job.replace(/\s/g, " ")));
const expectJobs = (excel, jobs) => expect.poll(() => jobsShown(excel)).toEqual(jobs);

async function readAsRates(excel) {
  await choose(excel, "What the table Sheet1 is", "Times: a row for each step");
  for (const [column, role] of Object.entries({
    Lot: "Job's name",
    Post: "Machine's name",
    Takt: "Time",
    Zahl: "Quantity",
  }))
    await choose(excel, `What ${column} is`, role);
  await choose(excel, "How Takt counts", "A rate");
  await expectJobs(excel, [
    "L-1, 600 pieces: Press 3 h",
    "L-2, 120 pieces: Press 4 h",
    "L-3, 400 pieces: Lathe 1 h",
  ]);
}

test("a guess stops a solve from the ribbon once, and is planned as the planner has put it right", async () => {
  const excel = await openExcel({ cells: RATES, pane: false });
  await excel.clickRibbon("Solve selection");
  await shows(excel, "This reading is a guess");
  expect([await excel.paneVisible(), await excel.sheetNames()]).toEqual([true, ["Sheet1"]]);
  await readAsRates(excel);
  await click(excel, "Accept and solve");
  await turnedTo(excel, SHEET);
  expect(await onSheet(excel, "Total waiting time")).toBe(3 + (3 + 4) + 1);

  await excel.reloadAddin();
  await excel.setCells("Sheet1!A5", [["L-4", "Lathe", 50, 25]]);
  await excel.select("Sheet1!A1");
  await excel.clickRibbon("Solve selection");
  await turnedTo(excel, `${SHEET} 2`);
  expect(await onSheet(excel, "Total waiting time", `${SHEET} 2`)).toBe(3 + (3 + 4) + 1 + (1 + 2));
  expect(excel.problems).toEqual([]);
});

test("a question about a guess is answered on the screen, and nothing is saved before it is accepted", async () => {
  const cells = [
    ["Tilaus", "Kone 1", "Aika 1", "Kone 2", "Aika 2"],
    ["A", "Juki", 5, "Pfaff", 7],
    ["B", "Pfaff", 3, "Juki", 9],
  ];
  const excel = await openExcel({ cells, pane: false });
  await excel.clickRibbon("Solve selection");
  await excel.pane.locator(".dock .sketch:has-text('Pfaff') + button").click();
  await expectJobs(excel, ["A: Juki 5 → Pfaff 7", "B: Pfaff 3 → Juki 9"]);
  expect(await excel.settings()).toEqual({});
  await click(excel, "Accept and solve");
  await turnedTo(excel, SHEET);
  // A takes 5 + 7. B is at the Juki from 5 to 14.
  expect(await onSheet(excel, "Total waiting time")).toBe(12 + 14);
});

test("a sure table is one click, names its machines, and is not solved past changes that are not accepted", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await solve(excel);
  await shows(excel, "Machines: A, B, C");
  await click(excel, "Not right?");
  await choose(excel, "What C is", "Not used");
  await excel.select("Sheet1!A1");
  await excel.clickRibbon("Solve selection");
  await button(excel, "Accept and solve").waitFor();
  expect(await excel.sheetNames()).toEqual(["Sheet1", SHEET]);
  await click(excel, "Accept and solve");
  await shows(excel, /^Machines: A, B$/);
});

test("a table that has become a guess stops a replan, which then goes on", async () => {
  const excel = await openExcel({ cells: JOINERY.slice(0, 5) });
  await click(excel, "Continue");
  await shows(excel, "The plan starts");
  await solve(excel);
  await excel.setCells("Sheet1!I1", [["Operator"], ["Ana"], ["Ben"], ["Ana"], ["Ben"]]);
  await eventsTaken(excel);
  await excel.pane.getByRole("tab", { name: "Replan" }).click();
  await click(excel, "Replan");
  await shows(excel, "This reading is a guess");
  expect(await excel.sheetNames()).toEqual(["Sheet1", SHEET]);
  await click(excel, "Accept and solve");
  await turnedTo(excel, `${SHEET} 2`);
  expect(await onSheet(excel, "Warning", `${SHEET} 2`)).toContain("Operator");
});

test("the keys pass over a role without taking it from another column, and Undo and Cancel go back", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE.slice(0, 3) });
  await click(excel, /^How the table is read/);
  const list = excel.pane.getByLabel("What C is");
  await list.press("Home");
  await expect.poll(async () => (await jobsShown(excel))[0]).toMatch(/^Job 100: /);
  await list.press("End");
  await expectJobs(excel, ["Job 1: A 123 → B 300", "Job 2: A 57 → B 156"]);
  await click(excel, "Undo");
  await shows(excel, "2 jobs × 3 machines");
  await click(excel, "Swap rows and columns");
  await shows(excel, "3 jobs × 2 machines");
  await click(excel, "Cancel");
  await shows(excel, "2 jobs × 3 machines");
  expect(await excel.settings()).toEqual({});
});

async function openOrders(options = {}) {
  const cells = [
    ["Order no", "Drawing", "Part no", "Qty", "Hall", "Status", "Priority"],
    ["WO-1", "HUB", "AXLE", 10, "East", "Open", 1],
    ["WO-2", "CAM", "HUB", 20, "West", "Parked", 2],
    ["WO-3", "CAM", "AXLE", 5, "East", "Open", 3],
  ];
  const excel = await openExcel({ cells, pane: false, ...options });
  await excel.addSheet("Routings");
  await excel.setCells("Routings!A1", [
    ["Part no", "Op no", "Work centre", "Set-up (min)", "Run (min per piece)"],
    ["AXLE", 10, "Saw", 5, 2],
    ["AXLE", 20, "Lathe", 15, 12],
    ["HUB", 10, "Lathe", 10, 3],
  ]);
  await excel.select("Sheet1!A1");
  await excel.openPane();
  await click(excel, /^How the table is read/);
  return excel;
}

test("a join counts its matches, and orders are chosen by their values and their status", async () => {
  const excel = await openOrders();
  await shows(excel, "3 of 3 rows in Sheet1 found a match.");
  await choose(excel, "What Part no matches", "Drawing in Sheet1");
  await shows(excel, "1 of 3 rows in Sheet1 found a match.");
  await click(excel, "Undo");

  await choose(excel, "What “Parked” means", "On hold");
  await shows(excel, /^2 jobs/);
  await choose(excel, "What “Parked” means", "Not begun");
  await choose(excel, "Choose rows of Sheet1 by", "Choose by Hall");
  await excel.pane.getByLabel("East (2 rows)").uncheck();
  await expectJobs(excel, ["WO-2, 20 pieces: Lathe 70 min"]);
  await choose(excel, "How Run (min per piece) counts", "Per so many pieces");
  await excel.pane.getByLabel("For how many pieces?").fill("10");
  await excel.page.keyboard.press("Enter");
  // 10 + 3 × 20 / 10
  await expectJobs(excel, ["WO-2, 20 pieces: Lathe 16 min"]);
});

test("a row that was left out is put back, and a column becomes a machine's set-up", async () => {
  const cells = [
    ["Job", "Foo", "Saw"],
    ["Gate", 1, 30],
    ["Door", 2, 40],
    ["Total", 3, 70],
  ];
  const excel = await openExcel({ cells });
  await click(excel, /^How the table is read/);
  await click(excel, "Put back Total");
  await choose(excel, "How Foo counts", "Set-up");
  await expectJobs(excel, ["Gate: Saw 31", "Door: Saw 42", "Total: Saw 73"]);
});

test("orders that hold no times are joined to their routings by hand", async () => {
  const excel = await openExcel({
    cells: [
      ["Auftrag", "Zeichnung"],
      ["A1", "Z-x"],
      ["A2", "Z-y"],
    ],
    pane: false,
  });
  await excel.addSheet("Plan");
  await excel.setCells("Plan!A1", [
    ["Alt", "Neu", "Wo", "Dauer"],
    ["q", "Z-q", "Säge", 5],
    ["q", "Z-q", "Bank", 7],
    ["r", "Z-r", "Bank", 2],
    ["y", "Z-y", "Bank", 3],
  ]);
  await excel.select("Sheet1!A1");
  await excel.openPane();
  await click(excel, /^These cells are my table/);
  await choose(excel, "What the table Sheet1 is", "Orders, whose times are elsewhere");
  await click(excel, /^Plan Not used/);
  await choose(excel, "What the table Plan is", "Times: a row for each step");
  await choose(excel, "Key 1 of Plan", "Neu");
  await choose(excel, "What Wo is", "Machine's name");
  await expectJobs(excel, ["A2: Bank 3"]);
  await shows(excel, "1 of 2 rows in Sheet1 found a match.");
  await button(excel, /^Warning: .*A1/).waitFor();
  await click(excel, "Accept");
  await solve(excel);
  expect(await onSheet(excel, "Total waiting time")).toBe(3);
});

test("a start that is typed and not taken holds back the acceptance", async () => {
  const excel = await openExcel({
    cells: [
      ["Order", "Bench", "Due"],
      ["Door", 8, "2027-01-04"],
      ["Gate", 4, "2027-01-05"],
    ],
  });
  await click(excel, "Solve");
  const start = excel.pane.locator(".mapping").getByLabel("Start date");
  await start.fill("2027-01-04");
  await click(excel, "Accept and solve");
  await shows(excel, "Your answer has not been taken yet.");
  expect([await start.inputValue(), await excel.sheetNames()]).toEqual(["2027-01-04", ["Sheet1"]]);
});

test("a mapping's file and its text carry it to another workbook, and other text is refused", async () => {
  const excel = await openExcel({ cells: RATES });
  await click(excel, /^How the table is read/);
  await readAsRates(excel);
  await click(excel, /^Mapping file/);
  const [download] = await Promise.all([excel.page.waitForEvent("download"), click(excel, "Save a file")]);
  const file = await download.path();
  expect(readFileSync(file, "utf8")).toBe(await excel.pane.getByLabel("The mapping as text").inputValue());
  await click(excel, "Copy the text");
  await shows(excel, "Copied.");

  const other = await openExcel({ cells: [RATES[0], ["M-1", "Saw", 90, 45]] });
  await click(other, /^How the table is read/);
  await click(other, /^Mapping file/);
  const paste = async (text) => {
    await other.pane.getByLabel("The mapping as text").fill(text);
    await click(other, "Use pasted text");
  };
  await paste("Lot,Post");
  await shows(other, "This is not a mapping.");
  await paste(readFileSync(file, "utf8"));
  await expectJobs(other, ["M-1, 90 pieces: Saw 2 h"]);
  await click(other, "Undo");
  await expect.poll(() => jobsShown(other)).not.toEqual(["M-1, 90 pieces: Saw 2 h"]);
  const [picker] = await Promise.all([other.page.waitForEvent("filechooser"), click(other, "Open a file")]);
  await picker.setFiles(file);
  await expectJobs(other, ["M-1, 90 pieces: Saw 2 h"]);
  expect([excel.problems, other.problems]).toEqual([[], []]);
});

test.each(["light", "dark"])(
  "the screen is accessible at 320 px in the %s theme, and hides no focus",
  async (theme) => {
    const excel = await openOrders({ theme, paneWidth: 320 });
    await choose(excel, "What “Parked” means", "Not begun");
    await choose(excel, "What Priority is", "Importance");
    await choose(excel, "Choose rows of Sheet1 by", "Choose by Hall");
    await shows(excel, ", importance ");
    await unfold(excel);
    await button(excel, "Save a file").waitFor();
    await expectUsable(excel);

    await excel.pane.getByLabel("What the table Sheet1 is").focus();
    for (let tabs = 0; tabs < 25; tabs++) {
      await excel.page.keyboard.press("Tab");
      const covered = await excel.pane.evaluate(
        () =>
          document.activeElement.getBoundingClientRect().bottom -
          document.querySelector(".dock").getBoundingClientRect().top,
      );
      expect(covered).toBeLessThanOrEqual(0);
    }
  },
);
