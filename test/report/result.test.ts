import { describe, expect, it } from "vitest";
import { reportStatus } from "../../src/report/report";
import { resultSheet } from "../../src/report/result";
import { isStamp } from "../../src/grid/stamp";
import { workListsSheet } from "../../src/report/work-lists";
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { statusText } from "../../src/shop/status";
import { readTable } from "../../src/table/read";
import { PAPER, plain } from "../solver/shops";
import { CALENDAR, DURATIONS, largePlan, MINUTES, planFor, planWith } from "./plans";
import { beside, column, columnOf, headerRow } from "./reading";
import { calculate, formatAt } from "./workbook";
import { workshop, workshopReport } from "./workshop-plans";

const NAMES = { jobs: ["1", "2", "3", "4", "5"], machines: ["A", "B", "C"] };
const valuesOf = (plan) => calculate(resultSheet(plan)).values();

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
    expect(cells[0]).toEqual([null, " ", "A", " ", "B", " ", "C", " "]);
    expect(cells[2]).toEqual(["4", 57, 154, 2, 162, 38, 170, null]);
    expect(cells).toHaveLength(6);
    expect(colors.map(Boolean)).toEqual([false, true, false, true, false, true, false]);
    expect(sheet.chart.legend).toEqual(colors.map(Boolean));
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

  it("gives no figure for a bound that says nothing", () => {
    expect(beside(valuesOf(listed(2413)), "Status")).toBe("Best found: at most 100% above the optimum");
    expect(beside(valuesOf(listed(128)), "Status")).toBe("Best found: a better order is not ruled out");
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

describe("beside the status", () => {
  const below = (values, count) =>
    values.slice(values.findIndex((row) => row[0] === "Status") + 1).slice(0, count);

  it("is nothing about overtaking where there is only one machine", () => {
    expect(below(valuesOf(planFor(plain([[1], [2]]))), 1)[0][0]).toBe("From");
  });

  it("is what a workshop's proof leaves out, if anything", () => {
    const shop = workshop([1], [[[0, 1]], [[0, 2]]]);
    expect(below(valuesOf(workshopReport(shop)), 1)[0][0]).toBe("From");
    expect(below(valuesOf(workshopReport({ ...shop, position: [null, 0] })), 1)[0][1]).toMatch(
      /Position.*the others/,
    );
  });

  it("is every warning in full, before the other notes", () => {
    const warnings = [
      "Due dates were not applied. ".repeat(6).trim(),
      "Row 3 is a hundred times the others.",
    ];
    const values = valuesOf({
      ...planFor(plain([[1], [2]])),
      notes: ["Cells were skipped.", ...warnings],
      warnings,
    });
    const lines = below(values, 3);
    expect(lines.map((row) => row[0])).toEqual(["Warning", null, "Warning"]);
    expect(lines.map((row) => row[1]).join(" ")).toBe(warnings.join(" "));
    expect(beside(values, "Please note")).toBe("Cells were skipped.");
  });
});

describe("a result", () => {
  it("counts late jobs, whatever the unit, and follows an edit", () => {
    // One job is late in any order. As listed it is the two short ones, which count 1.5 and 0.5.
    const shop = {
      ...plain([[3000], [600], [600]], "late jobs"),
      due: [3000, 1200, 1200],
      importance: [10, 15, 5],
    };
    const sheet = calculate(resultSheet(planFor(shop, { ...DURATIONS, importanceScale: 10 })));
    const figures = () =>
      ["Late jobs × importance", "Late jobs", "Saving"].map((label) => beside(sheet.texts(), label));
    expect(figures()).toEqual(["1", "1", "1"]);
    expect(beside(sheet.values(), "Status")).toBe("Proven optimal");
    sheet.type(headerRow(sheet.values()) + 1, columnOf(sheet.values(), "M1", "Your times"), 1);
    expect(figures()).toEqual(["3", "3", "–"]);
  });

  it("shows a forbidden changeover as a word, and calls no plan with one optimal", () => {
    const changeovers = {
      families: ["Black", "White"],
      family: [0, 1],
      times: [
        [
          [0, 0],
          [0, 0],
        ],
      ],
      forbidden: [
        [
          [false, true],
          [true, false],
        ],
      ],
    };
    const values = valuesOf(planFor({ ...plain([[1], [2]]), changeovers }));
    expect(beside(values, "Status")).toBe('Has a forbidden changeover: from "Black" to "White" on M1');
    expect(beside(values, "Total waiting time")).toBe(1 + 3);
    expect(values.find((row) => row[0] === "Black").slice(2, 4)).toEqual([0, "never"]);
  });

  it("has a copy of the times that is read only where a range names it", () => {
    const cells = valuesOf(planFor(PAPER, NAMES));
    const copy = { row: headerRow(cells), column: columnOf(cells, "A", "Your times"), rows: 6, columns: 3 };
    const readAs = (more) => readTable({ cells, origin: { row: 0, column: 0 }, ...more }, DEFAULT_OPTIONS);
    expect(readAs({ around: copy }).faults[0].message).toMatch(/This is a result/);
    expect(
      readAs({ selected: [copy] })
        .problem.times.map(String)
        .sort(),
    ).toEqual(PAPER.times.map(String).sort());
  });

  it("keeps a name that was a number one, so that a lookup finds it, and 007 as text", () => {
    const cells = [
      ["Job", 10, "020"],
      [5, 1, 1],
      ["007", 2, 2],
      [100_000_012_345, 3, 3],
    ];
    const { problem } = readTable({ cells, origin: { row: 0, column: 0 } }, DEFAULT_OPTIONS);
    const report = planFor(problem);
    const sheet = calculate(resultSheet(report));
    const first = headerRow(sheet.values()) + 1;
    expect(column(sheet.values(), 3, "Job")).toEqual([5, "007", 100_000_012_345]);
    expect(column(sheet.texts(), 3, "Job")).toEqual(["5", "007", "100000012345"]);
    expect(column(sheet.values(), 3, "End", 10)).toEqual([1, 3, 6]);
    expect(column(sheet.values(), 3, "End", "020")).toEqual([2, 5, 9]);
    sheet.type(0, 5, `=VLOOKUP(5,A${first + 1}:C${first + 3},3,FALSE)`);
    expect(sheet.values()[0][5]).toBe(2);
    const lists = workListsSheet(report);
    expect(
      lists.cells
        .slice(lists.frozen.rows + 1)
        .slice(0, 3)
        .map((row) => row[1]),
    ).toEqual([5, "007", 100_000_012_345]);
  });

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

  it("shows real dates and clock times, which follow an edit", () => {
    const shop = { ...plain([[240, 300]]), due: [480] };
    const live = calculate(resultSheet(planFor(shop, { ...MINUTES, calendar: CALENDAR })));
    const texts = live.texts();
    const job = texts[headerRow(texts) + 1];
    const clock = columnOf(texts, "Ends on") - 1;
    expect(job.slice(2, 4)).toEqual(["Tue 5 Jan 09:00", "Mon 4 Jan 16:30"]);
    expect(job.slice(clock, clock + 4)).toEqual([
      "Mon 4 Jan 08:00",
      "Mon 4 Jan 12:00",
      "Mon 4 Jan 12:30",
      "Tue 5 Jan 09:00",
    ]);
    expect(beside(texts, "All finished on")).toBe("Tue 5 Jan 09:00");
    live.type(headerRow(texts) + 1, columnOf(texts, "M1", "Your times"), 10);
    // 310 minutes, and half an hour for lunch.
    expect(beside(live.texts(), "All finished on")).toBe("Mon 4 Jan 13:40");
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
