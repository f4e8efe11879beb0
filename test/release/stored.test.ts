// What the release stored in a workbook opens whole.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openFile } from "../../sandbox/files/open";
import { optionsFor } from "../../src/excel/shops";
import { parseSaved, printSaved } from "../../src/excel/settings-format";
import "../sandbox/ironcalc";
import { beside, fixture, savedSheets, storedSettings } from "./fixtures";

const HOUR = 3600;
const day = (date) => Date.parse(date) / 1000 / (24 * HOUR);

describe("settings", () => {
  test("keep the meaning of every option", () => {
    const stored = storedSettings("every-option");

    expect(optionsFor(parseSaved(stored).shops[0])).toMatchObject({
      goal: "makespan",
      seconds: 30,
      effort: 2,
      jobsIn: "rows",
      skips: "wait",
      decimal: "comma",
      names: "Order",
      machines: ["Saw", "Mill"],
      jobs: ["Total Ltd"],
      ignore: ["Price, net", "H"],
      importance: "Priority",
      mostImportant: "lowest",
      quantity: "Qty",
      due: "Deliver by",
      release: "Material in",
      position: "Place",
      family: "Colour",
      changeovers: "Setups!A1:D4",
      unit: "minutes",
      start: (day("2027-01-04") * 24 + 22) * HOUR,
      workingDays: [true, true, true, true, false, true, false],
      shifts: [
        { from: 22 * HOUR, to: 26 * HOUR },
        { from: 26.5 * HOUR, to: 30 * HOUR },
      ],
      holidays: ["2027-03-26", "2027-12-24", "2027-12-25", "2027-12-26"].map(day),
      datesFrom: 1904,
      dateOrder: "day first",
    });
  });

  test("of format 2 keep the meaning of the options for workshops, and what was set for machines", () => {
    const stored = storedSettings("every-option-2");
    const { machines } = JSON.parse(stored);
    const [settings] = parseSaved(stored).shops;
    expect(optionsFor(settings)).toMatchObject({
      goal: "late jobs",
      seconds: 600,
      overtaking: "yes",
      quote: "Rush 7",
      layout: "steps",
      machineColumn: "Work centre",
      stepColumn: "Op",
      repeatedRows: "add",
      routeColumn: "Way",
      routeTable: "Routes!A1:D9",
      cellPairs: "step",
      choices: ["Lathe or Old lathe"],
      counts: "How many",
      machineOrder: "by number",
      status: "State",
      at: "Where",
      left: "To go",
      doneWords: ["billed", "scrapped"],
      runningWords: ["on it"],
      openWords: ["confirmed"],
      machineLists: "Machines, Downtime!A1:C9",
      shifts: [
        { from: 7 * HOUR, to: 16 * HOUR },
        { from: 7 * HOUR, to: 12 * HOUR },
      ],
    });
    expect(settings.machines).toEqual(machines);
  });

  test.each(["durations", "conditions", "every-option", "every-option-2"])(
    "lose nothing when saved again: %s",
    (name) => {
      const { shop, machines, tables } = JSON.parse(storedSettings(name));
      const { defaults, shops } = JSON.parse(printSaved(parseSaved(storedSettings(name))));
      expect(defaults).toEqual({ options: shop, machines });
      expect(shops).toMatchObject(
        tables.map(({ options, headers, ...table }) => ({
          tables: [table],
          headers,
          options: { ...shop, ...options },
          ...(machines && { machines }),
        })),
      );
    },
  );
});

describe("saved sheets", () => {
  const open = (name) => openFile(readFileSync(fixture(`${name}.xlsx`)), `${name}.xlsx`);
  const valuesOf = (workbook, name) =>
    workbook.values(workbook.findSheet(name), { row: 0, column: 0, rows: 200, columns: 80 });
  const filled = (rows) =>
    rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        cell === null || cell === "" ? [] : [[row, column, cell.toFixed?.(9) ?? cell]],
      ),
    );

  test.each([
    ["paper", ["Flowshop plan", "Work lists", "Working"], "Total waiting time", 3950],
    // The catalogue takes 27:15, and the flyer is bound for 0:30 after it.
    ["durations", ["Flowshop plan", "Work lists"], "Makespan", 27.75 / 24],
    ["conditions", ["Flowshop plan", "Work lists"], "Total waiting time", 6 + 13 + 14.5 + 16.5],
  ])("in %s.xlsx recalculate to the same figures", async (name, sheets, label, figure) => {
    const [workbook, saved] = [await open(name), savedSheets(name)];
    expect(Object.keys(saved)).toEqual(["Sheet1", ...sheets]);
    for (const sheet of sheets) expect(filled(valuesOf(workbook, sheet))).toEqual(filled(saved[sheet]));
    expect(beside(valuesOf(workbook, "Flowshop plan"), label)).toBeCloseTo(figure, 9);
  });

  test.each([
    ["two-tables", { "Flowshop plan": 3, "Flowshop plan 2": 3 }],
    ["replanned", { "Flowshop plan": 3, "Work lists": 2, "Flowshop plan 2": 3, "Work lists 2": 2 }],
  ])("of formats 2 and 3 in %s.xlsx recalculate to the same figures", async (name, formats) => {
    const [workbook, saved] = [await open(name), savedSheets(name)];
    for (const [sheet, format] of Object.entries(formats)) {
      expect(saved[sheet].map(([label]) => label)).toContain(`Made by Flowshop, sheet format ${format}`);
      expect(filled(valuesOf(workbook, sheet))).toEqual(filled(saved[sheet]));
    }
  });

  test("follow an edit", async () => {
    const workbook = await open("paper");
    const rows = savedSheets("paper")["Flowshop plan"];
    // The last job takes 100 on the last machine, and no other job waits for it.
    const row = rows.findIndex((cells) => cells[1] === "5th");
    const times = rows.find((cells) => cells.includes("Your times")).indexOf("Your times");
    workbook.write(workbook.findSheet("Flowshop plan"), { row, column: times + 2, rows: 1, columns: 1 }, [
      [110],
    ]);
    const edited = valuesOf(workbook, "Flowshop plan");
    expect([beside(edited, "Total waiting time"), beside(edited, "Makespan")]).toEqual([3960, 1165]);
    expect(beside(edited, "Status")).toMatch(/^Edited since it was solved/);
  });
});
