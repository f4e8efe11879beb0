import { describe, expect, it } from "vitest";
import { workListsSheet } from "../../src/report/work-lists";
import { PAPER, plain } from "../solver/shops";
import { CALENDAR, MINUTES, planFor } from "./plans";
import { calculate } from "./workbook";

describe("the work lists", () => {
  it("give each machine's jobs in order, with the paper's ends, a machine a page", () => {
    const { cells, print } = workListsSheet(planFor(PAPER));
    expect(print.breaks.map((row) => cells[row][0])).toEqual(["M2: 5 jobs", "M3: 5 jobs"]);
    expect(cells.slice(print.breaks[0] + 1, print.breaks[1]).map((row) => row.slice(0, 5))).toEqual([
      [1, "Job 2", 57, 213, 156],
      [2, "Job 4", 213, 375, 162],
      [3, "Job 5", 375, 554, 179],
      [4, "Job 3", 554, 755, 201],
      [5, "Job 1", 755, 1055, 300],
    ]);
  });

  it("leave out a job that skips the machine, and show changeovers and clock times", () => {
    const changeovers = {
      families: ["Red", "Blue"],
      family: [0, 0, 1],
      times: Array(2).fill([
        [0, 30],
        [90, 0],
      ]),
    };
    const shop = {
      ...plain([
        [60, 0],
        [0, 10],
        [200, 20],
      ]),
      position: [0, 1, 2],
      changeovers,
    };
    const sheet = workListsSheet(planFor(shop, { ...MINUTES, calendar: CALENDAR }));
    const texts = calculate(sheet).texts();
    expect(texts.slice(sheet.frozen.rows, sheet.print.breaks[0]).map((row) => row.slice(0, 7))).toEqual([
      ["M1: 2 jobs", "", "", "", "", "", ""],
      ["1", "Job 1", "Red", "", "Mon 4 Jan 08:00", "Mon 4 Jan 09:00", "60"],
      ["2", "Job 3", "Blue", "30", "Mon 4 Jan 09:30", "Mon 4 Jan 13:20", "200"],
    ]);
  });
});
