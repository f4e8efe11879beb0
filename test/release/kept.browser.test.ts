// Workbooks as the release left them, with their settings, kept plans and log of sheets. These tests go by what a
// planner sees, so they hold for any later way of storing.
import { expect, test } from "vitest";
import { useExcel } from "../browser/harness";
import { click, eventsTaken, SHEET, shows, turnedTo } from "../browser/pane-helpers";
import { beside, fixture, savedSheets } from "./fixtures";

// The released build reads with calls that have the write flag.
const openExcel = useExcel({ allowUnaskedWrites: true, locale: "en-GB", timeZone: "UTC", cold: true });

/** The clock stands where it did when the workbook's last plan was made. */
async function opened(name, now = "2027-01-04T07:30") {
  const excel = await openExcel({ beforeLoad: (page) => page.clock.setFixedTime(new Date(`${now}Z`)) });
  await excel.openFile(fixture(`${name}.xlsx`));
  return excel;
}

async function solveAt(excel, address, sheet) {
  await excel.select(address);
  await excel.clickRibbon("Solve selection");
  await turnedTo(excel, sheet);
  return excel.values();
}

const FIGURES = ["Order", "Total waiting time", "Makespan", "All finished on", "Status"];
const figuresOf = (rows, labels = FIGURES) =>
  labels.map((label) => beside(rows, label) ?? expect.fail(label));
const since = (rows) => rows.find(([label]) => label === "Made on")[2];

async function tidyUp(excel, button) {
  await excel.pane.getByRole("tab", { name: "Plan", exact: true }).click();
  await click(excel, "Tidy up…");
  await click(excel, button);
  await shows(excel, /Removed \d older/);
  return excel.sheetNames();
}

test("the paper's table is still one click, and its older sheet can be tidied up", async () => {
  const excel = await opened("paper-kept");
  await excel.select("Sheet1!B2");
  await excel.openPane();
  await click(excel, "Solve");
  await turnedTo(excel, `${SHEET} 3`);
  expect(figuresOf(await excel.values(), ["Order", "Total waiting time"])).toEqual([
    "2 → 4 → 5 → 3 → 1",
    3950,
  ]);
  expect(await tidyUp(excel, /^Remove 2 sheets/)).toEqual(["Sheet1", `${SHEET} 3`]);
});

test("two tables keep their own choices and their own last plans, also when saved again", async () => {
  const saved = savedSheets("two-tables");
  const excel = await opened("two-tables");
  // Xy is the importance in Hall A, where the axle counts ten times.
  const hallA = await solveAt(excel, "'Hall A'!B2", `${SHEET} 3`);
  expect(figuresOf(hallA)).toEqual(figuresOf(saved[SHEET]));
  expect(beside(hallA, "Total waiting time × importance")).toBe(10 * 7 + 8 + 14);

  await excel.saveAndReopen();
  // It is the quantity in Hall B. One hinge takes 20 and 1 hours, and comes last.
  await excel.setCells("'Hall B'!B7", [["Hinge", 20, 1, 1]]);
  const hallB = await solveAt(excel, "'Hall B'!C4", `${SHEET} 4`);
  expect(figuresOf(hallB, ["Order", "Total waiting time"])).toEqual([
    "Gate → Rail → Post → Hinge",
    7 + 10 + 20 + 36,
  ]);
  expect(since(hallB)).toMatch(/1 job new/);

  await excel.setCells("'Hall A'!A5", [
    ["Bush", 20, 1, 1],
    ["Shaft", 30, 1, 1],
  ]);
  expect(since(await solveAt(excel, "'Hall A'!B2", `${SHEET} 5`))).toMatch(/2 jobs new/);
});

test("a table's kept plan is what its next is compared with, and only its own sheet is then older", async () => {
  const excel = await opened("two-tables");
  await excel.setCells("'Hall A'!A5", [["Bush", 20, 1, 1]]);
  expect(since(await solveAt(excel, "'Hall A'!B2", `${SHEET} 3`))).toMatch(/1 job new/);
  await excel.openPane();
  expect(await tidyUp(excel, "Remove 1 sheet")).toEqual(["Hall A", "Hall B", `${SHEET} 2`, `${SHEET} 3`]);
});

const TUESDAY = "2027-01-05T11:00";

test("a replanned workshop shows its last plan, gives the same work lists, and lists Monday's sheets", async () => {
  const excel = await opened("replanned", TUESDAY);
  await excel.openPane();
  await shows(excel, /Your last plan, made Tue,? 5 Jan, 11:00/);
  await eventsTaken(excel);
  expect(await tidyUp(excel, "Remove 2 sheets")).toEqual(["Sheet1", `${SHEET} 2`, "Work lists 2"]);

  await click(excel, "Work lists");
  await turnedTo(excel, "Work lists 3");
  const steps = (rows) => {
    const header = rows.find(([first]) => first === "No.");
    const times = (row) => ["Start", "End"].map((name) => row[header.indexOf(name)].toFixed(6));
    return rows.filter(([number]) => typeof number === "number").map((row) => [row[1], ...times(row)]);
  };
  const before = steps(savedSheets("replanned")["Work lists 2"]);
  expect(before).toHaveLength(13);
  expect(steps(await excel.values())).toEqual(before);
});

test("its next solve goes on from the ticks and the frozen hours, with every machine's settings", async () => {
  const excel = await opened("replanned", TUESDAY);
  const labels = [...FIGURES, "Total lateness", "Late jobs"];
  const rows = await solveAt(excel, "Sheet1!C2", `${SHEET} 3`);
  expect(figuresOf(rows, labels)).toEqual(figuresOf(savedSheets("replanned")[`${SHEET} 2`], labels));
  expect(beside(rows, "Order")).not.toMatch(/Pump|Hub/);
});

test.each([`${SHEET} 2`, "Work lists 2"])("its sheet %s is known as a result", async (sheet) => {
  const excel = await opened("replanned", TUESDAY);
  await excel.select(`'${sheet}'!B20`);
  await excel.clickRibbon("Solve selection");
  await shows(excel, "is a result");
  expect(await excel.sheetNames()).toEqual(Object.keys(savedSheets("replanned")));
});
