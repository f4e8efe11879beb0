import { describe, expect, it } from "vitest";
import { CALENDAR, largePlan, MINUTES, planFor } from "../report/plans";
import { beside, column, columnOf, expectToAgree, headerRow } from "../report/reading";
import { checkedSteps, expectSteps, stepsOn, workshop, workshopReport } from "../report/workshop-plans";
import { cellAddress } from "../../src/grid/address";
import { valuesOf } from "../checker";
import { PAPER } from "../solver/shops";
import { PAPER_TABLE, useExcel } from "./harness";
import { accessTo, writeResult } from "./sheet-access";

const openExcel = useExcel({ cells: PAPER_TABLE });
const PLAN = planFor(PAPER);

async function open(options = {}) {
  const excel = await openExcel(options);
  return { excel, call: await accessTo(excel) };
}

/** Writes the result and its work lists, and gives their names or the error. */
const tryToWrite = ({ writeSheets, resultSheet, workListsSheet }, plan) =>
  writeSheets([resultSheet(plan), workListsSheet(plan)]).catch(({ reason, message }) => ({
    reason,
    message,
  }));

describe("writing a result", () => {
  it("adds an active sheet with formulas, a chart, frozen headers and print set-up", async () => {
    const { excel, call } = await open({ excelApi: "1.9" });
    expect(await call(writeResult, PLAN)).toEqual(["Flowshop plan"]);
    expect(await excel.activeSheet()).toBe("Flowshop plan");
    const values = await excel.values();
    expectToAgree(values, PLAN.problem, [1, 3, 4, 2, 0]);
    expect(beside(await excel.formulas(), "Total waiting time")).toMatch(/^=SUM\(/);
    const { charts, frozen, pageLayout } = await excel.sheet();
    expect(charts).toHaveLength(1);
    const cellsOf = ({ row, column, rows }) =>
      values.slice(row, row + rows).map((line) => String(line[column]));
    expect(cellsOf(charts[0].categories)).toEqual(column(values, 5, "Job").map(String));
    expect(charts[0].series.flatMap(({ name, inLegend }) => (inLegend ? cellsOf(name) : []))).toEqual(
      PLAN.problem.machines,
    );
    expect(frozen).toEqual({ rows: headerRow(values) + 1, columns: 0 });
    expect(pageLayout.printAreas[0].rows).toBe(values.length);

    await excel.setCells(cellAddress(headerRow(values) + 1, columnOf(values, "M3", "Your times")), [[210]]);
    // Four jobs end 10 later; the last one is still waiting for the machine before.
    expect(beside(await excel.values(), "Total waiting time")).toBe(3990);
    expect(beside(await excel.values(), "Status")).toMatch(/^Edited/);
    expect(await excel.formulas("Sheet1")).toEqual(PAPER_TABLE);
    expect(excel.problems).toEqual([]);
  });

  it("never takes a sheet that has the name, whatever its case, even for two writes at once", async () => {
    const { excel, call } = await open();
    await excel.renameSheet("Sheet1", "FLOWSHOP PLAN");
    const names = await call(
      ({ writeSheets, resultSheet }, plan) => Promise.all([1, 2].map(() => writeSheets([resultSheet(plan)]))),
      PLAN,
    );
    expect(names).toEqual([["Flowshop plan 2"], ["Flowshop plan 3"]]);
    expect(await excel.formulas("FLOWSHOP PLAN")).toEqual(PAPER_TABLE);
  });

  it("keeps names as text on every sheet", async () => {
    const { excel, call } = await open();
    const names = { jobs: ["=1+1", "007", "<b>x</b>", "'quoted", "1-2"], machines: ["+A1", "TRUE", "#N/A"] };
    const plan = planFor(PAPER, names);
    await call(
      (all, plan) =>
        all.writeSheets([all.resultSheet(plan), all.workListsSheet(plan), all.workingSheet(plan)]),
      plan,
    );
    const inOrder = ["007", "'quoted", "1-2", "<b>x</b>", "=1+1"];
    const values = await excel.values();
    expect(column(values, 5, "Job")).toEqual(inOrder);
    expect(beside(values, "Order")).toBe(inOrder.join(" → "));
    expect(values[headerRow(values)]).toEqual(expect.arrayContaining(names.machines));
    expect((await excel.values("Work lists")).map((row) => row[1])).toEqual(expect.arrayContaining(inOrder));
    expect((await excel.values("Working")).map((row) => row[0])).toEqual(expect.arrayContaining(inOrder));
  });

  it("writes the same dates in a workbook that counts from 1904", async () => {
    const { excel, call } = await open({ datesFrom: 1904 });
    await call(writeResult, planFor(PAPER, { ...MINUTES, calendar: CALENDAR }));
    // 1155 minutes are two days of 480, and 195 more.
    expect(beside(await excel.texts(), "All finished on")).toBe("Wed 6 Jan 11:15");
  });

  it("gives a workshop a filter over its steps and dates on its chart, also where dates count from 1904", async () => {
    const { excel, call } = await open({ excelApi: "1.9", datesFrom: 1904 });
    const shop = workshop(
      [1, 2],
      [
        [
          [0, 60],
          [1, 400],
          [0, 30],
        ],
        [[1, 90]],
      ],
    );
    const report = workshopReport(shop, { ...MINUTES, calendar: CALENDAR });
    await call(writeResult, report);
    const values = await excel.values();
    expectSteps(values, report.problem, checkedSteps(report).steps);
    // 490 minutes are a day of 480, and 10 more.
    expect(beside(await excel.texts(), "All finished on")).toBe("Tue 5 Jan 08:10");
    const { filter, charts } = await excel.sheet();
    expect(filter).toMatchObject({ row: stepsOn(values).header, column: 0, rows: 5 });
    expect(charts[0].valueAxis.minimum).toBe((Date.UTC(2027, 0, 4) - Date.UTC(1904, 0, 1)) / 86_400_000);
    expect(charts[0].series.filter(({ inLegend }) => inLegend)).toHaveLength(2);
    expect(excel.problems).toEqual([]);
  });

  it("writes 5,000 jobs on 20 machines in requests under 5 MB, with progress", async () => {
    const { excel, call } = await open();
    const plan = largePlan(5000, 20);
    const shares = await call(async ({ writeSheets, resultSheet }, plan) => {
      const shares = [];
      await writeSheets([resultSheet(plan)], (share) => shares.push(share));
      return shares;
    }, plan);
    expect(shares.length).toBeGreaterThan(5);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
    expect(Math.max(...(await excel.requests()).map((request) => request.bytes))).toBeLessThan(5_000_000);
    const values = await excel.values("A1:C5011");
    const { waiting, makespan } = valuesOf(plan.problem, plan.solution.order);
    expect(beside(values, "Total waiting time")).toBe(waiting);
    expect(beside(values, "Status")).toMatch(/^Best found/);
    expect(values.at(-1)).toEqual(["Job 5000", "5000th", makespan]);
  });
});

describe("Undo", () => {
  const undoSteps = async (excel) =>
    new Set((await excel.requests()).flatMap(({ undoStep }) => undoStep ?? [])).size;

  it("takes a whole sheet back in one step where Excel can group, and the sheet is written where it cannot", async () => {
    const { excel, call } = await open({ excelApi: "1.20" });
    await call(writeResult, PLAN);
    expect(await undoSteps(excel)).toBe(1);

    await excel.refuse("ChartCollection.add", "UndoNotSupported");
    expect(await call(writeResult, PLAN)).toEqual(["Flowshop plan 2"]);
    expect(await excel.sheetNames()).toEqual(["Sheet1", "Flowshop plan", "Flowshop plan 2"]);
    expect((await excel.sheet()).charts).toHaveLength(1);
    expect(await undoSteps(excel)).toBeGreaterThan(5);
  });

  it.each([
    ["WorksheetCollection.add", "GeneralException"],
    ["Range.formulas", "InvalidOperation"],
  ])("is given up when %s fails in a group with %s", async (member, code) => {
    const { excel, call } = await open({ excelApi: "1.20" });
    await excel.refuse(member, code, { inGroup: true });
    expect(await call(writeResult, PLAN)).toEqual(["Flowshop plan"]);
    expect(await excel.sheetNames()).toEqual(["Sheet1", "Flowshop plan"]);
    expect(beside(await excel.values(), "Total waiting time")).toBe(3950);
  });

  it("is given up for the next sheet when one had to stay without its chart", async () => {
    const { excel, call } = await open({ excelApi: "1.20" });
    await excel.refuse("ChartCollection.add", "GeneralException", { inGroup: true });
    for (const charts of [0, 1]) {
      await call(writeResult, PLAN);
      expect((await excel.sheet()).charts).toHaveLength(charts);
    }
  });
});

describe("nothing is lost", () => {
  it("when another workbook takes the focus halfway: the sheet stays, and what it lacks is told", async () => {
    const { excel, call } = await open();
    await excel.page.evaluate(async () => void (window.loseFocus = (await window.controls).loseFocus));
    const told = await call(async ({ writeSheets, resultSheet }, plan) => {
      let told;
      await writeSheets(
        [resultSheet(plan)],
        () => window.parent.loseFocus(),
        (text) => (told = text),
      );
      return told;
    }, PLAN);
    expect(told).toBe(
      "The sheet “Flowshop plan” is written, but Excel would not hide its gridlines, bring it to the front or freeze its headers.",
    );
    expect(beside(await excel.values("Flowshop plan"), "Total waiting time")).toBe(3950);
    expect((await excel.sheet("Flowshop plan")).charts).toHaveLength(1);
  });

  it("when a sheet cannot be activated: its panes are not frozen behind another sheet", async () => {
    const { excel, call } = await open();
    await excel.refuse("Worksheet.activate");
    expect(await call(writeResult, PLAN)).toEqual(["Flowshop plan"]);
    expect((await excel.sheet("Flowshop plan")).frozen).toEqual({ rows: 0, columns: 0 });
  });

  it("in a protected workbook or with a cell in edit mode", async () => {
    const { excel, call } = await open();
    await excel.protectStructure();
    expect(await call(tryToWrite, PLAN)).toEqual({
      reason: "protected",
      message: expect.stringContaining("Protect Workbook"),
    });
    await excel.protectStructure(false);
    await excel.editCell();
    expect(await call(tryToWrite, PLAN)).toEqual({
      reason: "editing",
      message: expect.stringContaining("Press Enter"),
    });
    await excel.editCell(false);
    expect(await excel.sheetNames()).toEqual(["Sheet1"]);
    expect(await call(tryToWrite, PLAN)).toEqual(["Flowshop plan", "Work lists"]);
  });

  it("when the planner starts typing halfway: the writing waits", async () => {
    const { excel, call } = await open();
    await excel.page.evaluate(async () => void (window.editCell = (await window.controls).editCell));
    const writing = call(
      ({ writeSheets, resultSheet }, plan) =>
        writeSheets([resultSheet(plan)], () => {
          if (!window.typing) window.parent.editCell((window.typing = true));
        }),
      PLAN,
    );
    await expect.poll(() => call(() => window.typing)).toBe(true);
    expect(await excel.values("Flowshop plan")).toEqual([]);
    await excel.editCell(false);
    expect(await writing).toEqual(["Flowshop plan"]);
    expect(beside(await excel.values(), "Total waiting time")).toBe(3950);
  });

  it.each([{}, { afterwards: true }, { times: 2 }])("whichever request fails (%o)", async (failure) => {
    const { excel, call } = await open();
    let failures = 0;
    for (let outcome; !Array.isArray(outcome);) {
      expect(await excel.sheetNames()).toEqual(["Sheet1"]);
      await excel.failRequest(++failures, { writes: true, ...failure });
      outcome = await call(tryToWrite, PLAN);
    }
    expect(failures).toBeGreaterThan(8);
    expect(await excel.formulas("Sheet1")).toEqual(PAPER_TABLE);
  });

  it("when the unfinished sheet cannot even be removed: the planner is told its name", async () => {
    const { excel, call } = await open();
    await excel.failRequest(3, { writes: true, times: 99 });
    expect((await call(tryToWrite, PLAN)).message).toMatch(/Delete what is left of "Flowshop plan"/);
  });
});
