// Which shop a selection means, and how its tables are read after they have changed.
import { expect, test, vi } from "vitest";
import { selectAddress } from "../../sandbox/page/controls";
import { shiftOf } from "../../sandbox/workbook/shift";
import { Workbook } from "../../sandbox/workbook/workbook";
import { forgetSheetsInUse, hearOfEdits } from "../../src/excel/sheet-cache";
import { momentNow } from "../../src/shop/now";
import { changeOptions, readWithMapping, saveMapping } from "../../src/taskpane/actions/choosing";
import { refresh } from "../../src/taskpane/actions/following";
import { asksAboutStart } from "../../src/taskpane/actions/past-start";
import { hasUnsavedSettings } from "../../src/taskpane/actions/settings";
import { createStore } from "../../src/taskpane/state/store";
import { openInExcel } from "./excel-in-node";

vi.mock("../../src/workers/browser", () => ({}));

/** The first sheet is Jobs. */
function open(sheets) {
  const workbook = new Workbook("Jobs");
  openInExcel(workbook);
  hearOfEdits();
  const write = (address, rows) => workbook.write(...workbook.locate(address), rows);
  for (const [name, rows] of Object.entries(sheets)) {
    if (name !== "Jobs") workbook.addSheet(name);
    write(`${name}!A1`, rows);
  }
  const pane = {
    workbook,
    write,
    store: createStore(),
    async click(address) {
      selectAddress(workbook, address);
      await refresh(pane.store);
      return pane.store.state.table;
    },
    async restart() {
      await vi.waitFor(() => expect(hasUnsavedSettings()).toBe(false), { timeout: 30_000 });
      pane.store = createStore();
    },
    accept: () => saveMapping(pane.store, pane.store.state.table.reading.layout.mapping),
  };
  return pane;
}

const JOBS = [
  ["Job", "Saw", "Mill"],
  ["Gate", 4, 5],
  ["Door", 3, 7],
  ["Desk", 6, 2],
];

test("swapped rows and columns outlast a new job", async () => {
  const pane = open({
    Jobs: [
      ["", 1, 2, 3, 4, 5],
      ["A", 123, 57, 198, 154, 142],
      ["B", 300, 156, 201, 162, 179],
      ["C", 100, 200, 211, 170, 211],
    ],
  });
  await pane.click("B2");
  await changeOptions(pane.store, { jobsIn: "columns" });
  await pane.restart();
  pane.write("G1", [[6], [90], [120], [75]]);
  expect((await pane.click("B2")).reading.problem).toMatchObject({
    jobs: [..."123456"],
    machines: [..."ABC"],
  });
});

test("a row that was left out by its number does not take the next one in its place with it", async () => {
  const pane = open({ Jobs: [...JOBS, ["Spare", 1, 1]] });
  await pane.click("B2");
  await changeOptions(pane.store, { ignore: ["5"] });
  await pane.restart();
  pane.write("A5", [
    ["Rush", 8, 8],
    ["Spare", 1, 1],
  ]);
  expect((await pane.click("B2")).reading.problem.jobs).toEqual(["Gate", "Door", "Desk", "Rush"]);
});

test("a sure table with settings is read afresh, and takes in a new machine", async () => {
  const pane = open({ Jobs: JOBS });
  await pane.click("B2");
  await changeOptions(pane.store, { goal: "makespan", unit: "hours" });
  await pane.restart();
  pane.write("D1", [["Drill"], [1], [2], [3]]);
  const { problem, layout } = (await pane.click("B2")).reading;
  expect([problem.goal, problem.machines, layout.certainty]).toEqual([
    "makespan",
    ["Saw", "Mill", "Drill"],
    "sure",
  ]);
});

test("a table that is typed where a shop's has shrunk from is another shop", async () => {
  const pane = open({ Jobs: [...JOBS, ...[..."abcdef"].map((job) => [`Rail ${job}`, 1, 2])] });
  await pane.click("B2");
  await changeOptions(pane.store, { goal: "makespan" });
  pane.workbook.clear(...pane.workbook.locate("A5:C10"));
  pane.write("A8", JOBS);
  const goals = [await pane.click("B9"), await pane.click("B2")].map(({ reading }) => reading.problem.goal);
  expect(goals).toEqual(["waiting", "makespan"]);
});

test("a shop whose columns are gone does not read another's that has them", async () => {
  const pane = open({ Jobs: JOBS, Other: JOBS });
  await pane.click("Jobs!B2");
  await pane.accept();
  pane.write("Jobs!A1", [["Order", "Print", "Fold"]]);
  expect((await pane.click("Jobs!B2")).reading.kind).not.toBe("read");
});

test("a table with choices from a release is not asked about, unless another has replaced it", async () => {
  const pane = open({ Jobs: JOBS.map((row, index) => [...row, index ? 9 : "Gebinde"]) });
  const table = {
    sheetId: "",
    sheet: "Jobs",
    address: "A1:D4",
    headers: ["Job", "Saw", "Mill", "Gebinde"],
    options: { ignore: "C" },
  };
  pane.workbook.settings.set("flowshop", JSON.stringify({ format: 2, tables: [table] }));
  const { layout, problem } = (await pane.click("B2")).reading;
  expect([layout.certainty, problem.machines.includes("Mill")]).toEqual(["confirmed", false]);
  pane.write("A1", [["Order", "Print", "Fold", "Bind"]]);
  expect((await pane.click("B2")).reading.problem.machines).toEqual(["Print", "Fold", "Bind"]);
});

const ORDERS = [
  ["Order", "Part", "Qty"],
  ["WO-1", "P-1", 10],
  ["WO-2", "P-400", 20],
  ["WO-3", "P-2", 5],
];
/** 800 rows, more than are loaded of a sheet at first. */
const ROUTINGS = [
  ["Part", "Step", "Work centre", "Run (min per piece)"],
  ...Array.from({ length: 400 }, (_, part) => [
    [`P-${part + 1}`, 10, "Saw", 1],
    [`P-${part + 1}`, 20, "Lathe", 2],
  ]).flat(),
];
const minutes = ({ times, ticksPerUnit }) => times.map((row) => row.map((time) => time / ticksPerUnit));

test("long routings are loaded whole, mean their shop, and are followed through a new name and new rows", async () => {
  const pane = open({ Jobs: ORDERS, Routings: ROUTINGS });
  await pane.click("Jobs!A2");
  await pane.accept();
  const { id } = pane.store.state.table.shop;
  await pane.restart();
  const routings = pane.workbook.findSheet("Routings");
  pane.workbook.renameSheet(routings, "Steps");
  pane.workbook.shift(routings, shiftOf("insert", "row", { row: 0, rows: 3, column: 0, columns: 1 }));
  const { shop, reading } = await pane.click("Steps!B700");
  expect([shop.id, minutes(reading.problem)]).toEqual([
    id,
    [
      [10, 20],
      [20, 40],
      [5, 10],
    ],
  ]);

  // No event tells of this edit, as with a formula's new value. Before a plan, the sheet is loaded anew.
  pane.write("Steps!D5", [[3]]);
  expect(minutes((await pane.click("Jobs!A2")).reading.problem)[0]).toEqual([10, 20]);
  forgetSheetsInUse();
  expect(minutes((await pane.click("Jobs!A2")).reading.problem)[0]).toEqual([30, 20]);
});

test("reading with a draft changes and saves nothing", async () => {
  const pane = open({ Jobs: JOBS });
  const { mapping } = (await pane.click("B2")).reading.layout;
  const { state } = pane.store;
  const { problem } = await readWithMapping(pane.store, mapping, { ignore: ["Mill"] });
  expect([problem.machines, pane.store.state === state, pane.workbook.settings.size]).toEqual([
    ["Saw"],
    true,
    0,
  ]);
});

test("a question about a past start does not follow the planner to another shop", async () => {
  const pane = open({ Jobs: JOBS, Hall: JOBS });
  const options = { start: momentNow() - 7 * 86_400, unit: "hours" };
  for (const address of ["Hall!B2", "Jobs!B2"]) {
    await pane.click(address);
    await changeOptions(pane.store, options);
  }
  await pane.restart();
  const { shop, reading } = await pane.click("Jobs!B2");
  await asksAboutStart(pane.store, { problem: reading.problem, shop: shop.id, again() {} });
  await pane.click("Jobs!B3");
  expect(pane.store.state.notice.text).toMatch(/which is past/);
  await pane.click("Hall!B3");
  expect(pane.store.state.notice).toBeUndefined();
});

test("a list that one shop uses is not taken by the next without asking", async () => {
  const centres = [
    ["Machine", "Count"],
    ["Saw", 1],
    ["Mill", 2],
  ];
  const pane = open({ Jobs: JOBS, Centres: centres, Hall: [JOBS[0], ["Lid", 2, 9], ["Cap", 1, 4]] });
  const certaintyAt = async (address) => (await pane.click(address)).reading.layout.certainty;
  expect(await certaintyAt("Jobs!B2")).toBe("sure");
  await changeOptions(pane.store, { goal: "makespan" });
  expect(await certaintyAt("Hall!B2")).toBe("guessed");
});
