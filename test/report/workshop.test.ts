import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cellBlocks } from "../../src/excel/blocks";
import { resultSheet } from "../../src/report/result";
import { workListsSheet } from "../../src/report/work-lists";
import { clockTime, toSerial } from "../../src/shop/calendar";
import { check } from "../property";
import { mixedWorkshops, WORKSHOP_CONDITIONS, workshops } from "../workshops";
import { CALENDAR, DURATIONS, HUNDREDTHS, MINUTES } from "./plans";
import { beside, column, headerRow } from "./reading";
import { circleIn } from "./references";
import { calculate } from "./workbook";
import {
  checkedSteps,
  expectSteps,
  longerFirstStep,
  rowOf,
  stepsOn,
  workshop,
  workshopReport,
} from "./workshop-plans";

const GOALS = ["waiting", "makespan", "lateness", "late jobs"];
const DATES = { ...MINUTES, calendar: CALENDAR };
/** Nights from Monday to Thursday, a short Friday, a holiday on Wednesday, and overtime on Saturday. */
const UNEVEN = {
  ...CALENDAR,
  shifts: [
    { from: 22 * 3600, to: 29.25 * 3600 },
    { from: 9 * 3600, to: 12 * 3600, days: [false, false, false, false, true, false, false] },
  ],
  holidays: [Date.UTC(2027, 0, 6) / 86_400_000],
  overtime: [{ from: Date.UTC(2027, 0, 9, 8) / 1000, to: Date.UTC(2027, 0, 9, 11, 20) / 1000 }],
};
const ONE_CALENDAR = WORKSHOP_CONDITIONS.filter((condition) => !["downtime", "shifts"].includes(condition));
const upTo = (longest) => (shop) => shop.routes.flat(2).every(({ time }) => time <= longest);
const serial = (day, hour, minute = 0) => toSerial(Date.UTC(2027, 0, day, hour, minute) / 1000);

/** A saw, two lathes and drying without a limit. */
const NAMES = { jobs: ["Axle", "Hub", "Pin"], machines: ["Saw", "Lathe", "Dry"] };
const SHOP = workshop(
  [1, 2, Infinity],
  [
    [
      [0, 60],
      [1, 240],
      [2, 120],
    ],
    [
      [0, 30],
      [1, 300],
      [0, 30],
      [2, 120],
    ],
    [
      [1, 45],
      [2, 400],
    ],
  ],
  { due: [480, 480, null] },
);

describe("a workshop's formulas, as IronCalc calculates them", () => {
  it.each(GOALS)("give the checker's steps under any mix of conditions (%s)", (goal) => {
    const units = fc.constantFrom(MINUTES, HUNDREDTHS, DURATIONS);
    const property = fc.property(
      mixedWorkshops(goal, { maxSteps: 10 }).filter(upTo(30_000)),
      units,
      (shop, unit) => {
        const report = workshopReport(shop, unit);
        const checked = checkedSteps(report);
        const sheet = resultSheet(report);
        expect(circleIn(sheet)).toBeUndefined();
        const values = calculate(sheet).values();
        expectSteps(values, report.problem, checked.steps);
        const time =
          goal === "late jobs" ? 1 : (unit.ticksPerUnit ?? 1) * (unit.writtenAsDurations ? 86_400 : 1);
        const weight = shop.importance && goal !== "makespan" ? (unit.importanceScale ?? 1) : 1;
        expect(values[2][1] * time * weight).toBeCloseTo(checked.values[goal], 3);
        expect(beside(values, "Status")).toBe("Proven optimal");
      },
    );
    check(property, { seed: GOALS.indexOf(goal), numRuns: 25 });
  });

  it("follow a longer step, dates included, and stop claiming a proof", () => {
    const shops = workshops("lateness", ONE_CALENDAR, { maxSteps: 12 }).filter(upTo(99));
    const units = fc.constantFrom(
      MINUTES,
      DATES,
      { ...DATES, unit: "hours" },
      { ...DURATIONS, calendar: CALENDAR },
      { unit: "hours", ticksPerUnit: 10, calendar: UNEVEN },
    );
    const property = fc.property(shops, units, (shop, unit) => {
      const report = workshopReport(shop, unit);
      const { problem } = report;
      const sheet = calculate(resultSheet(report));
      const edit = longerFirstStep(sheet.values(), report);
      sheet.type(edit.row, edit.column, edit.input);
      const values = sheet.values();
      expectSteps(values, problem, edit.steps);
      expect(beside(values, "Status")).toMatch(/^Edited/);
      for (const step of problem.calendar ? edit.steps : []) {
        const row = rowOf(stepsOn(values).rows, problem, step);
        expect(row["Starts on"]).toBeCloseTo(toSerial(clockTime(problem, step.start, "start")), 7);
        expect(row["Ends on"]).toBeCloseTo(toSerial(clockTime(problem, step.end, "end")), 7);
      }
    });
    check(property, { seed: 5, numRuns: 30 });
  });

  it("hold back a step that starts later than its job and its machine demand", () => {
    const timetable = { machine: [0, 0], copy: [0, 0], start: [0, 25] };
    const report = workshopReport(workshop([1], [[[0, 10]], [[0, 5]]]), {}, timetable);
    const sheet = calculate(resultSheet(report));
    const { rows, headers } = stepsOn(sheet.values());
    expect(rows.map((row) => [row.Start, row["Not before"]])).toEqual([
      [0, null],
      [25, 25],
    ]);
    sheet.type(rows[1].row, headers.indexOf("Not before"), "");
    expect(beside(sheet.values(), "Makespan")).toBe(15);
    expect(beside(sheet.values(), "Status")).toMatch(/^Edited/);
  });

  it("give the same plan and status after the steps are sorted", () => {
    const report = workshopReport({ ...SHOP, release: [0, 5, 0], freeFrom: [10, 0, 0] }, NAMES);
    const sheet = resultSheet(report);
    const { row, rows, columns } = sheet.filter;
    // As Excel sorts: a relative reference moves with its formula.
    const moved = (cell, by) =>
      cell?.formula
        ? {
            formula: cell.formula.replace(
              /(?<![$A-Z])([A-Z]+)(\d+)/g,
              (_, letters, n) => letters + (Number(n) + by),
            ),
          }
        : cell;
    const before = sheet.cells.slice(row + 1, row + rows).map((cells) => [...cells]);
    before.forEach((cells, from) => {
      const to = before.length - 1 - from;
      for (let at = 0; at < columns; at++) sheet.cells[row + 1 + to][at] = moved(cells[at], to - from);
    });
    const values = calculate(sheet).values();
    expectSteps(values, report.problem, checkedSteps(report).steps);
    expect(beside(values, "Status")).toBe("Proven optimal");
  });
});

describe("a workshop's sheet with a start date", () => {
  const sheet = resultSheet(workshopReport(SHOP, { ...NAMES, ...DATES }));
  const live = calculate(sheet);
  const texts = live.texts();

  it("has no formula whose ranges lead back to it", () => {
    expect(circleIn(sheet)).toBeUndefined();
    expect(circleIn({ cells: [[{ formula: "INDEX($B$1:$B$2,2)" }, { formula: "A1+1" }]] })).toBe("A1");
  });

  it("leads with dates, and shows lateness as the customer sees it", () => {
    // Axle: saw 0-60, lathe 60-300, dry 300-420. Hub: saw 60-90, lathe 90-390, saw 390-420, dry 420-540.
    expect(texts.slice(headerRow(texts), headerRow(texts) + 3).map((row) => row.slice(0, 7))).toEqual([
      ["Job", "Starts on", "Finished on", "Due on", "Late", "Work", "In queues"],
      ["Axle", "Mon 4 Jan 08:00", "Mon 4 Jan 15:30", "Mon 4 Jan 16:30", "", "7.0 h", "0.0 h"],
      ["Hub", "Mon 4 Jan 09:00", "Tue 5 Jan 09:00", "Mon 4 Jan 16:30", "▲ 16 h 30 min", "8.0 h", "1.0 h"],
    ]);
    expect(beside(texts, "All finished on")).toBe("Tue 5 Jan 09:00");
    expect(beside(live.values(), "Makespan")).toBe(540);
    expect(beside(texts, "Makespan (h)")).toBe("9.0 h");
    expect(sheet.hiddenRows).toContain(texts.findIndex(([label]) => label === "Makespan"));
  });

  it("has each single machine's load, none where there is no limit, and the bottleneck", () => {
    const first = texts.findIndex((row) => row[0] === "Machine") + 1;
    expect(texts.slice(first, first + 4).map((row) => row.slice(0, 5))).toEqual([
      // The late hub waits only here, behind the axle.
      ["Saw", "2.0 h", "7.0 h", "22%", "◄ Bottleneck"],
      ["Lathe 1", "4.8 h", "4.3 h", "53%", ""],
      ["Lathe 2", "5.0 h", "4.0 h", "56%", ""],
      ["Dry", "10.7 h", "", "", "No limit"],
    ]);
  });

  it("charts each step in its machine's colour, on an axis of dates, and names each machine once", () => {
    const { data, colors, legend, axisFrom } = sheet.chart;
    const [names, , hub] = live
      .values()
      .slice(data.row)
      .map((row) => row.slice(data.column + 1, data.column + data.columns));
    let reached = 0;
    const bars = hub.flatMap((length, series) => {
      reached += length ?? 0;
      return colors[series] && length ? [[names[series], Math.round(reached * 1440)]] : [];
    });
    const minute = (...moment) => Math.round(serial(...moment) * 1440);
    expect(bars).toEqual([
      ["Saw", minute(4, 9, 30)],
      ["Lathe", minute(4, 15)],
      ["Saw", minute(4, 15, 30)],
      ["Dry", minute(5, 9)],
    ]);
    expect(names.filter((_, series) => legend[series])).toEqual(["Saw", "Lathe", "Dry", "Time to spare"]);
    expect(legend).toEqual(legend.toReversed());
    expect(toSerial(axisFrom)).toBe(serial(4, 0));
    expect(live.values()[data.row + 2][data.column]).toBe("▲ Hub, due 4 Jan");
  });

  it("filters the steps, prints all above them on one page, and names its format", () => {
    const { header, headers } = stepsOn(live.values());
    expect(sheet.filter).toEqual({
      row: header,
      column: 0,
      rows: 10,
      columns: headers.findIndex((cell) => !cell),
    });
    expect(sheet.print).toMatchObject({ orientation: "Portrait", breaks: [] });
    expect(sheet.print.areas[0].rows).toBeLessThan(header);
    expect(texts.at(-1)[0]).toBe("Made by Flowshop, sheet format 3");
  });
});

describe("a machine that is down", () => {
  // The second lathe stops from 10:00 to 12:00, half an hour into the hub.
  const timeOff = [[null], [null, { pauses: [{ from: 120, to: 240 }] }], [null]];
  const timetable = {
    machine: [0, 1, 2, 0, 1, 0, 2, 1, 2],
    copy: [0, 0, 0, 0, 1, 0, 0, 0, 0],
    start: [0, 60, 300, 60, 90, 510, 540, 0, 45],
  };
  const report = workshopReport({ ...SHOP, timeOff }, { ...NAMES, ...DATES }, timetable);

  it("gives fixed values, says when it is off, and notices an edit", () => {
    const sheet = calculate(resultSheet(report));
    const values = sheet.values();
    expectSteps(values, report.problem, checkedSteps(report).steps);
    expect(values.map((row) => row[0])).toContain(
      "Lathe 2 is off from 2027-01-04 10:00 to 2027-01-04 12:00.",
    );
    // 660 minutes, of which it works 300 and is off for 120.
    expect(values.find((row) => row[0] === "Lathe 2").slice(1, 5)).toEqual([5, 4, 2, 300 / 540]);
    const { rows, headers } = stepsOn(values);
    sheet.type(rows[0].row, headers.indexOf("Time"), 1);
    expect(beside(sheet.values(), "Status")).toMatch(/^Edited.*does not recalculate/);
  });

  it("is on its work list, which each single machine has, and drying has one for all", () => {
    const sheet = workListsSheet(report);
    const texts = calculate(sheet).texts();
    const { breaks } = sheet.print;
    expect([sheet.frozen.rows, ...breaks].map((row) => texts[row][0])).toEqual([
      "Saw: 2 jobs in 3 steps",
      "Lathe 1: 2 jobs",
      "Lathe 2: 1 job",
      "Dry: 3 jobs, any number at once",
    ]);
    expect(texts.slice(breaks[1] + 1, breaks[2]).map((row) => row.slice(0, 9))).toEqual([
      ["1", "Hub", "Mon 4 Jan 09:30", "Tue 5 Jan 08:30", "300", "Saw", "Saw", "Mon 4 Jan 16:30", "▲ Late"],
      // It is down until 12:00, and then the shop has its break.
      ["", "Machine off", "Mon 4 Jan 10:00", "Mon 4 Jan 12:30", "", "", "", "", ""],
    ]);
    expect(texts.slice(breaks[2] + 1, -1).map((row) => row[1])).toEqual(["Pin", "Axle", "Hub"]);
  });
});

it("another machine's overtime is not reported as time off", () => {
  // The first machine works on from 16:30 to 18:30, and the second is also down from 09:00 to 10:00.
  const evening = { from: Date.UTC(2027, 0, 4, 16, 30) / 1000, to: Date.UTC(2027, 0, 4, 18, 30) / 1000 };
  const timeOff = [
    [null],
    [
      {
        pauses: [
          { from: 60, to: 120 },
          { from: 480, to: 600 },
        ],
      },
    ],
  ];
  const shop = workshop([1, 1], [[[0, 700]], [[1, 500]]], { timeOff });
  const { cells } = resultSheet(
    workshopReport(shop, { ...MINUTES, calendar: { ...CALENDAR, overtime: [evening] } }),
  );
  expect(cells.map((row) => row[0]).filter((text) => / is off /.test(text))).toEqual([
    "M2 is off from 2027-01-04 09:00 to 2027-01-04 10:00.",
  ]);
  // 420 minutes of work on Monday, and 80 on Tuesday.
  expect(column(cells, 2, "Finished on")[1]).toEqual({ moment: Date.UTC(2027, 0, 5, 9, 20) / 1000 });
});

it("the format's line is the last, also under a long table of working periods", () => {
  const { cells } = resultSheet(workshopReport(workshop([2], [[[0, 50_000]]]), DATES));
  expect(cells.length).toBeGreaterThan(400);
  expect(cells.at(-1)).toEqual(["Made by Flowshop, sheet format 3"]);
});

it("25,000 steps on 500 machines stay within Excel's limits", () => {
  const routes = Array.from({ length: 1000 }, (_, job) =>
    Array.from({ length: 25 }, (_, step) => [
      (job * 37 + step * step * 11 + step * job) % 500,
      1 + ((job + 7 * step) % 60),
    ]),
  );
  const report = workshopReport(workshop(Array(500).fill(1), routes), DATES);
  const sheet = resultSheet(report);
  expect(sheet.filter.rows).toBe(25_001);
  expect(column(sheet.cells, 1000, "Finished")).toEqual(report.plan.jobs.map(({ finish }) => finish));
  expect(beside(sheet.cells, "From")).toContain(
    "1000 jobs, 25000 steps, 500 machines, in minutes. Too large",
  );
  const [, named, more] = beside(sheet.cells, "Planned on").match(/^(.*), (\d+) more, as listed below$/);
  expect(named.split(", ")).toEqual(report.problem.machines.slice(0, 500 - more));
  expect(sheet.chart.colors.length).toBeLessThanOrEqual(255);
  expect([...sheet.widths].every((width) => width >= 0)).toBe(true);
  // The chart's helper cells are wide, and must not make every row so.
  expect(cellBlocks(sheet).reduce((cells, { area }) => cells + area.rows * area.columns, 0)).toBeLessThan(
    600_000,
  );
  expect(workListsSheet(report).print.breaks).toHaveLength(499);
});
