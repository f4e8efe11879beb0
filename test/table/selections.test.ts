import { describe, expect, it } from "vitest";
import { parseArea } from "../../src/grid/address";
import { asArgument, gridOf, outline, problemOf, read } from "./tables";

const SHEET = `Plan

  No,Job,Saw,Lathe,Mill,Yhteensä,,Machine,Rate
  1,Pump,12,30,8,50,,Saw,60
  2,Axle,5,16,21,42,,Lathe,80
  3,Hub,19,7,3,29
  ,Summa,36,53,32,121`;
const ALL = "Saw, Lathe, Mill | Pump 12 30 8 | Axle 5 16 21 | Hub 19 7 3";

describe("a selection", () => {
  it.each([
    ["A3:F7", ALL],
    ["C4:E6", ALL],
    ["A1:I7", ALL],
    ["C5:D6", "Saw, Lathe | Axle 5 16 | Hub 19 7"],
    ["B3:B6,D3:E6", "Lathe, Mill | Pump 30 8 | Axle 16 21 | Hub 7 3"],
    ["B4:E4,B6:E6", "Saw, Lathe, Mill | Pump 12 30 8 | Hub 19 7 3"],
  ])("of %s", (areas, expected) => {
    expect(outline(problemOf(gridOf(SHEET, { selected: areas.split(",").map(parseArea) })))).toBe(expected);
  });

  it("of numbers takes labels from both sides when the jobs are in columns", () => {
    const grid = gridOf("Machine,Pump,Axle,Hub // Saw,4,5,1 // Mill,2,7,3", {
      selected: [parseArea("C2:D3")],
    });
    expect(outline(problemOf(grid))).toBe("Saw, Mill | Axle 5 7 | Hub 1 3");
  });

  it.each(["D5", "B3", "A1"])("of the one cell %s is the table there", (cell) => {
    const problem = problemOf(gridOf(SHEET, { around: parseArea(cell) }));
    expect(outline(problem)).toBe(ALL);
    expect(problem.layout.address).toBe("A3:F7");
  });

  it("of one cell far from any table is no table", () => {
    expect(read(gridOf(SHEET, { around: parseArea("C20") })).kind).toBe("no-table");
  });

  it("of whole columns, as a function gets them, ends with the table", () => {
    const table = "Job,Saw,Mill // Pump,12, // Axle,5,16" + " // ,,".repeat(20_000);
    expect(outline(problemOf(asArgument(table)))).toBe("Saw, Mill | Pump 12 0 | Axle 5 16");
  });

  it("leaves out hidden jobs and machines, says so, and still finds the totals", () => {
    const problem = problemOf(gridOf(SHEET, { hiddenRows: [4], hiddenColumns: [3] }));
    expect(outline(problem)).toBe("Saw, Mill | Pump 12 8 | Hub 19 3");
    expect(problem.notes).toMatch(/hidden or filtered\): "Axle"[^]*hidden\): "Lathe"/);
  });

  it("leaves out an Excel Table's totals row, whatever it holds", () => {
    expect(problemOf(gridOf("Job,Saw // Pump,12 // Axle,5 // Antal,2", { totalsRow: 3 })).jobs).toEqual([
      "Pump",
      "Axle",
    ]);
  });

  it("passes on what was guessed in getting the cells", () => {
    expect(problemOf(gridOf("Job,Saw // Pump,12", { notes: ["Read as Windows-1250."] })).notes).toBe(
      "Read as Windows-1250.",
    );
  });
});
