import { describe, expect, it } from "vitest";
import { heightOf } from "../../src/report/page";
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

  const carrying = (count) => {
    const detail = (i) => ({ header: `Detail ${i}`, cells: Array(5).fill("Northumberland Engineering") });
    const jobs = [1, 2, 3, 4, 5].map((job) => `WO-${job} Conveyor side frame, left hand, galvanised`);
    const details = Array.from({ length: count }, (_, i) => detail(i));
    return workListsSheet(planFor(PAPER, { jobs, details }));
  };

  it("wrap long names and carried columns to stay one page wide", () => {
    const sheet = carrying(6);
    expect(sheet.print).toMatchObject({ onePageWide: true, titleColumns: undefined });
    // A name of 48 letters takes at least two lines of 15 points.
    const row = sheet.print.breaks[0] + 1;
    expect(heightOf(sheet, row, row + 1)).toBeGreaterThanOrEqual(30);
  });

  it("name the job and the machine on each page across, where one cannot hold them", () => {
    const { cells, print } = carrying(14);
    expect(print.onePageWide).toBe(false);
    expect(cells[print.breaks[0] + 1].slice(0, print.titleColumns)).toEqual([
      1,
      expect.stringMatching(/^WO-2/),
      "M2",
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
