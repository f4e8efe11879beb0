// What the release stored in a workbook opens whole.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openFile } from "../../sandbox/files/open";
import { optionsFor } from "../../src/excel/choices";
import { parseSettings, printSettings } from "../../src/excel/settings-format";
import "../sandbox/ironcalc";
import { beside, fixture, savedSheets, storedSettings } from "./fixtures";

const HOUR = 3600;
const day = (date) => Date.parse(date) / 1000 / (24 * HOUR);

describe("settings", () => {
  test("keep the meaning of every option", () => {
    const stored = storedSettings("every-option");
    const { options, ...table } = JSON.parse(stored).tables[0];
    expect(optionsFor(parseSettings(stored), table)).toMatchObject({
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

  test.each(["durations", "conditions", "every-option"])("lose nothing when saved again: %s", (name) => {
    const { shop, tables } = JSON.parse(storedSettings(name));
    expect(JSON.parse(printSettings(parseSettings(storedSettings(name))))).toMatchObject({ shop, tables });
  });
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
