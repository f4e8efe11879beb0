import { describe, expect, it } from "vitest";
import { reportStatus } from "../../src/report/report";
import { resultSheet } from "../../src/report/result";
import { isStamp } from "../../src/report/stamp";
import { statusText } from "../../src/shop/status";
import { PAPER, plain } from "../solver/shops";
import { CALENDAR, DURATIONS, largePlan, MINUTES, planFor, planWith } from "./plans";
import { beside, column, columnOf, headerRow } from "./reading";
import { calculate, formatAt } from "./workbook";

const NAMES = { jobs: ["1", "2", "3", "4", "5"], machines: ["A", "B", "C"] };
const valuesOf = (plan) => calculate(resultSheet(plan)).values();
const moment = (day, hour, minute = 0) => ({ moment: Date.UTC(2027, 0, day, hour, minute) / 1000 });

describe("the result for the paper's table", () => {
  const sheet = resultSheet(planFor(PAPER, NAMES));
  const values = calculate(sheet).values();

  it("has the order, the figures, the status and the source on top", () => {
    expect(values.slice(1, 8).map((row) => row.slice(0, 2))).toEqual([
      ["Order", "2 → 4 → 5 → 3 → 1"],
      ["Total waiting time", 3950],
      ["Saving", 876],
      ["Makespan", 1155],
      ["Status", "Proven optimal"],
      [null, "Only plans in which every machine keeps one order are compared."],
      ["From", "Jobs!A1:D6: 5 jobs on 3 machines."],
    ]);
    expect(beside(values, "Saving", 2)).toBe("18.2% less than the order as listed, which gives 4826.");
    expect(beside(values, "Total waiting time", 2)).toMatch(/adds up how long each job takes/);
  });

  it("has the paper's completion times", () => {
    expect(column(values, 5, "End", "A")).toEqual([57, 211, 353, 551, 674]);
    expect(column(values, 5, "End", "B")).toEqual([213, 375, 554, 755, 1055]);
    expect(column(values, 5, "End", "C")).toEqual([413, 583, 794, 1005, 1155]);
  });

  it("names the bottleneck", () => {
    expect(values.flat()).toContainEqual(expect.stringMatching(/^The bottleneck is B:/));
    expect(values.filter((row) => row.includes("◄ Bottleneck")).map((row) => row.slice(0, 3))).toEqual([
      ["B", 998, 157],
    ]);
  });

  it("charts a bar a job, with the waits left clear", () => {
    const { data, colors } = sheet.chart;
    const cells = values
      .slice(data.row, data.row + data.rows)
      .map((row) => row.slice(data.column, data.column + data.columns));
    expect(cells[0]).toEqual([null, " ", "A", " ", "B", " ", "C"]);
    expect(cells[2]).toEqual(["4", 57, 154, 2, 162, 38, 170]);
    expect(cells).toHaveLength(6);
    expect(colors.map(Boolean)).toEqual([false, true, false, true, false, true]);
    expect(new Set(colors).size).toBe(4);
  });

  it("freezes its headers, fits on one page and ends with its format", () => {
    expect(sheet.frozen.rows).toBe(headerRow(values) + 1);
    expect(sheet.print).toMatchObject({ orientation: "Portrait", breaks: [] });
    expect(isStamp(values.at(-1)[0])).toBe(true);
  });
});

describe("the status", () => {
  const listed = (lowerBound) =>
    planWith(PAPER, { order: [0, 1, 2, 3, 4], value: 4826, lowerBound, status: "best-found" });

  it("gives the distance from the bound where there is no proof", () => {
    expect(beside(valuesOf(listed(3950)), "Status")).toBe("Best found: at most 22.2% above the optimum");
  });

  it("judges the order that is written, not the solution's own word", () => {
    const mislabelled = planWith(PAPER, {
      order: [0, 1, 2, 3, 4],
      value: 3950,
      lowerBound: 3950,
      status: "optimal",
    });
    expect(statusText(reportStatus(mislabelled))).toBe("Best found: at most 22.2% above the optimum");
  });

  it.each([
    [listed(3950), "Adjusted by hand: at most 22.2% above the optimum"],
    [listed(0), "Adjusted by hand: a better order is not ruled out"],
    [listed(5000), "Adjusted by hand: a better order is not ruled out"],
    [planFor(PAPER), "Adjusted by hand: no other order is better"],
  ])("never says Proven optimal of an adjusted plan (%#)", (plan, status) => {
    expect(beside(valuesOf({ ...plan, adjusted: true }), "Status")).toBe(status);
  });
});

describe("a result", () => {
  it("shows an order that is worse than the listed one as a cost, and says why", () => {
    const values = valuesOf(planFor({ ...plain([[1], [9]]), position: [null, 0] }));
    expect(beside(values, "Extra cost")).toBe(8);
    expect(beside(values, "Extra cost", 2)).toContain("gives 11 but ignores the fixed places");
    expect(column(values, 2, "Place")).toEqual(["1st, fixed", "2nd"]);
  });

  it("keeps the source's number format", () => {
    const sheet = resultSheet(planFor(PAPER, { numberFormat: '#,##0.0 "min"' }));
    expect(formatAt(sheet, 2, 1)).toBe('#,##0.0 "min"');
    expect(formatAt(sheet, headerRow(sheet.cells) + 1, columnOf(sheet.cells, "End", "M2"))).toBe(
      '#,##0.0 "min"',
    );
  });

  it.each([
    ["h:mm", 20 * 3600, "[h]:mm", "40:00"],
    ["hh:mm AM/PM", 20 * 3600, "[h]:mm", "40:00"],
    [undefined, 20 * 3600 + 1, "[h]:mm:ss", "40:00:02"],
    ["mm:ss", 50 * 60, "[mm]:ss", "100:00"],
  ])("shows durations in the format %s without wrapping", (numberFormat, time, format, shown) => {
    const sheet = resultSheet(planFor(plain([[time, time]]), { ...DURATIONS, numberFormat }));
    expect(formatAt(sheet, 2, 1)).toBe(format);
    expect(calculate(sheet).texts()[2][1]).toBe(shown);
  });

  it("shows real dates and clock times, and says when they are out of date", () => {
    const shop = { ...plain([[240, 300]]), due: [480] };
    const sheet = resultSheet(planFor(shop, { ...MINUTES, calendar: CALENDAR }));
    const [job] = sheet.cells.slice(headerRow(sheet.cells) + 1);
    const clock = columnOf(sheet.cells, "Finished on");
    expect(job.slice(clock, clock + 6)).toEqual([
      moment(5, 9),
      moment(4, 16, 30),
      moment(4, 8),
      moment(4, 12),
      moment(4, 12, 30),
      moment(5, 9),
    ]);
    const live = calculate(sheet);
    expect(beside(live.texts(), "All finished on")).toBe("Tue 5 Jan 09:00");
    expect(beside(live.values(), "All finished on", 2)).toMatch(/^Solved in working time/);
    live.type(headerRow(sheet.cells) + 1, columnOf(sheet.cells, "M1", "Your times"), 10);
    expect(beside(live.values(), "All finished on", 2)).toMatch(/Out of date/);
  });

  it("has every note in full, and a word of them on top", () => {
    const notes = Array.from(
      { length: 6 },
      (_, index) => `Row ${index + 2} is hidden, so its job was left out.`,
    );
    const values = valuesOf({ ...planFor(PAPER), notes });
    const row = values.findIndex((cells) => cells[0] === "Notes");
    expect(values.slice(row + 1, row + 7).map((cells) => cells[0])).toEqual(notes);
    expect(beside(values, "Please note")).toMatch(
      new RegExp(`^Row 2 is hidden.*all 6 notes from row ${row + 1}\\)$`),
    );
  });

  it("prints a wide schedule in bands that cover it, each start beside its end", () => {
    const { cells, print } = resultSheet(largePlan(60, 20));
    const header = cells[headerRow(cells)];
    const printed = print.areas.map(({ column, columns }) => header.slice(column, column + columns));
    expect(printed.length).toBeGreaterThan(1);
    expect(printed.flat().filter(Boolean)).toHaveLength(4 + 3 * 20);
    expect(printed.map((band) => band[0])).not.toContain("End");
    expect(print).toMatchObject({ titleColumns: 1, titleRows: { row: headerRow(cells) - 1, rows: 2 } });
  });

  it("puts no name into a formula", () => {
    const names = { jobs: ['"&secret&"', "=1+1"], machines: ['secret"', "@x"] };
    const sheet = resultSheet({
      ...planFor(
        plain([
          [1, 2],
          [3, 1],
        ]),
        names,
      ),
      source: 'secret"!A1',
      notes: ['secret"'],
    });
    expect(sheet.cells.flat().filter((cell) => cell?.formula?.includes("secret"))).toEqual([]);
  });

  it("stays within Excel's limits at 100 machines, each with its own changeovers", () => {
    const times = Array.from({ length: 100 }, (_, machine) => [
      [0, machine],
      [1, 0],
    ]);
    const sheet = resultSheet(
      largePlan(2, 100, { changeovers: { families: ["a", "b"], family: [0, 1], times } }),
    );
    const formulas = sheet.cells.flat().flatMap((cell) => cell?.formula ?? []);
    expect(Math.max(...formulas.map((formula) => formula.length))).toBeLessThan(8192);
    expect(
      formulas.flatMap((formula) => formula.match(/"[^"]*"/g) ?? []).every((text) => text.length <= 257),
    ).toBe(true);
    expect(sheet.chart.colors.length).toBeLessThanOrEqual(255);
  });
});
