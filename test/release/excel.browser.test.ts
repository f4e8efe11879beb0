// What a workbook of the release relies on: the functions, the labels on a result, and its own old sheets.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "../browser/harness";
import { shows, turnedTo } from "../browser/pane-helpers";
import { DIST } from "../dist";
import { beside, fixture, savedSheets, storedSettings } from "./fixtures";

// The released build reads with calls that have the write flag.
const openExcel = useExcel({ allowUnaskedWrites: true });

test.each([
  ["OPTIMAL", ["table[][]", "goal?", "options[][]?"]],
  ["ORDER", ["table[][]", "goal?", "options[][]?"]],
  ["STEPS", ["table[][]", "goal?", "options[][]?"]],
  ["SCHEDULE", ["table[][]", "order[][]?", "options[][]?"]],
  ["TOTAL", ["table[][]", "order[][]?", "goal?", "options[][]?"]],
])("%s keeps its id and its arguments, and any further one is optional", (id, released) => {
  const { functions } = JSON.parse(readFileSync(join(DIST, "addin/functions.json"), "utf8"));
  const { name, parameters } = functions.find((each) => each.id === id);
  const written = parameters.map(
    ({ name, dimensionality, optional }) =>
      name + (dimensionality === "matrix" ? "[][]" : "") + (optional ? "?" : ""),
  );
  expect([name, written.slice(0, released.length)]).toEqual([id, released]);
  expect(parameters.slice(released.length).filter(({ optional }) => !optional)).toEqual([]);
});

test("the functions spill what they did", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  const spill = (formula) => excel.enter("G1", `=FLOWSHOP.${formula}`);
  expect(await spill("OPTIMAL(A1:D6)")).toEqual([
    ["Job", "A", "B", "C"],
    [2, 57, 213, 413],
    [4, 211, 375, 583],
    [5, 353, 554, 794],
    [3, 551, 755, 1005],
    [1, 674, 1055, 1155],
    ["Total waiting time", 3950, "", ""],
    ["Proven optimal", "", "", ""],
  ]);
  expect(await spill('ORDER(A1:D6, "waiting", {"effort",5})')).toEqual([[2], [4], [5], [3], [1]]);
  expect(await spill('SCHEDULE(A1:D6, {5,4,3,2,1}, {"goal","makespan";"ignore","C"})')).toEqual([
    ["Job", "A", "B"],
    [5, 142, 321],
    [4, 296, 483],
    [3, 494, 695],
    [2, 551, 851],
    [1, 674, 1151],
    ["Makespan", 1151, ""],
  ]);
  expect(await spill("TOTAL(A1:D6)")).toEqual([[4826]]);
  expect(await spill('TOTAL(A1:D6, {5;4;3;2;1}, "makespan", {"goal","waiting";"ignore","C"})')).toEqual([
    [1151],
  ]);
  expect(await spill("TOTAL(A1:D6, {5,4})")).toEqual([["#VALUE!"]]);

  await excel.setCells("A10", [
    ["Job", "Saw (h)", "Mill (h)", "Due"],
    ["Pump", 6, 12, 10],
    ["Hub", 6, null, 6],
  ]);
  // 46,391 is 4 January 2027.
  expect((await spill('OPTIMAL(A10:D12, "lateness", {"start","2027-01-04"})')).slice(0, 4)).toEqual([
    ["Job", "Saw (h)", "Mill (h)"],
    ["Pump", 46_391.25, 46_391.75],
    ["Hub", 46_391.5, ""],
    ["Total lateness", 8 + 6, ""],
  ]);
});

test("the functions spill what they did for a workshop, and for the options that came with it", async () => {
  const cells = [
    ["Job", "Step", "Machine", "Time", "Due"],
    ["Axle", 10, "Saw", 10, 50],
    ["Axle", 20, "Lathe", 40, 50],
    ["Bush", 10, "Lathe", 30, 40],
    ["Bush", 20, "Saw", 5, 40],
  ];
  const excel = await openExcel({ cells });
  const spill = (formula) => excel.enter("G1", `=FLOWSHOP.${formula}`);
  expect(await spill('STEPS(A1:D5, "makespan")')).toEqual([
    ["Job", "Step", "Machine", "Copy", "Start", "End", "Changeover"],
    ["Axle", 1, "Saw", 1, 0, 10, 0],
    ["Axle", 2, "Lathe", 1, 30, 70, 0],
    ["Bush", 1, "Lathe", 1, 0, 30, 0],
    ["Bush", 2, "Saw", 1, 30, 35, 0],
  ]);
  expect(await spill('SCHEDULE(A1:D5, {"Axle","Bush"})')).toEqual([
    ["Job", "Saw", "Lathe"],
    ["Axle", 10, 50],
    ["Bush", 85, 80],
    ["Total waiting time", 135, ""],
  ]);
  expect(
    (await spill('OPTIMAL(A1:D5, "waiting", {"layout","steps"})')).map((row) => row.slice(0, 2)),
  ).toEqual([
    ["Job", "Saw"],
    ["Axle", 10],
    ["Bush", 35],
    ["Total waiting time", 70 + 35],
    ["Proven optimal", expect.any(String)],
  ]);
  expect(await spill('TOTAL(A1:E5, {"Axle","Bush"}, "late jobs")')).toEqual([[1]]);
});

const ALWAYS = ["Order", "Saving", "Total waiting time", "Makespan", "Status"];

test.each([
  ["paper", []],
  ["durations", []],
  ["conditions", ["Total lateness × importance", "Total lateness", "All finished on"]],
])("%s.xlsx with its settings gives the same figures beside the same labels", async (name, more) => {
  const saved = savedSheets(name);
  const excel = await openExcel();
  await excel.openFile(fixture(`${name}.xlsx`));
  if (name !== "paper") await excel.setSetting("flowshop", storedSettings(name));
  await excel.reloadAddin();
  await excel.select("Sheet1!B2");
  await excel.clickRibbon("Solve selection");
  await turnedTo(excel, "Flowshop plan 2");

  const [before, after] = [saved["Flowshop plan"], await excel.values()];
  const alike = (value) => (typeof value === "number" ? expect.closeTo(value, 9) : value);
  for (const label of [...ALWAYS, ...more]) {
    expect(beside(before, label), label).toBeDefined();
    expect(beside(after, label), label).toEqual(alike(beside(before, label)));
  }
  expect(beside(after, "From")).toContain(beside(before, "From").split(": ")[0]);
  if (name !== "paper") expect(beside(after, "Please note")).toMatch(/\w/);
  const labels = after.map(([label]) => label);
  expect(labels).toEqual(expect.arrayContaining(["Job", "Machines", "Machine", "Notes"]));
  expect(labels.at(-1)).toMatch(/^Made by Flowshop, sheet format \d+$/);
  expect(await excel.sheetNames()).toEqual(expect.arrayContaining(Object.keys(saved)));
});

test("fixed places that cost more than the order as listed are an Extra cost", async () => {
  const cells = [
    ["Job", "Saw", "Position"],
    ["Pump", 1, null],
    ["Axle", 4, 1],
  ];
  const excel = await openExcel({ cells });
  await excel.clickRibbon("Solve selection");
  await turnedTo(excel, "Flowshop plan");
  expect(beside(await excel.values(), "Extra cost")).toBe(4 + 5 - (1 + 5));
});

test.each(["Flowshop plan", "Work lists", "Working"])(
  "the saved sheet %s is known as a result",
  async (sheet) => {
    const excel = await openExcel();
    await excel.openFile(fixture("paper.xlsx"));
    await excel.select(`'${sheet}'!B12`);
    await excel.clickRibbon("Solve selection");
    await shows(excel, "is a result");
    expect(await excel.sheetNames()).toEqual(Object.keys(savedSheets("paper")));
  },
);
