import { beforeAll, describe, expect, it } from "vitest";
import { saveXlsx } from "../../sandbox/files/save";
import { Workbook } from "../../sandbox/workbook/workbook";
import { readWorkbook } from "../../src/files/read";
import { resultSheet } from "../../src/report/result";
import { box } from "../../src/report/sheet";
import { clockTime, toSerial } from "../../src/shop/calendar";
import { recalculated } from "../libreoffice";
import { sample } from "../property";
import { solveInline } from "../solver/inline";
import { ALL_GOALS, CONDITIONS, GOALS, shops } from "../solver/shops";
import { WORKSHOP_CONDITIONS, workshops } from "../workshops";
import { CALENDAR, DURATIONS, HUNDREDTHS, MINUTES, planWith } from "./plans";
import { beside, editsOf, expectToAgree, ticksPerCell } from "./reading";
import { fill } from "./workbook";
import { checkedSteps, expectSteps, longerFirstStep, rowOf, stepsOn, workshopReport } from "./workshop-plans";

const without = (condition) => CONDITIONS.filter((other) => other !== condition);
const MIXES = [[], ...CONDITIONS.map((condition) => [condition]), without("wait"), without("pass")];
const UNITS = [MINUTES, HUNDREDTHS, DURATIONS, { ...MINUTES, calendar: CALENDAR }];

const CASES = GOALS.flatMap((goal) => MIXES.map((conditions) => ({ goal, conditions }))).map(
  (each, index) => {
    const arbitrary = shops(each.goal, each.conditions, { minJobs: 5, maxJobs: 6, maxMachines: 4 });
    const everyday = arbitrary.filter(
      ({ times }) => times[0].length > 1 && times.flat().every((time) => time <= 30_000),
    );
    const shop = sample(everyday, index);
    return { ...each, index, shop, name: each.conditions.join(", ") || "no condition" };
  },
);

const LIVE = WORKSHOP_CONDITIONS.filter((condition) => !["downtime", "shifts"].includes(condition));
const WORKSHOP_CASES = [...LIVE.map((condition) => [condition]), ...UNITS.map(() => LIVE)].map(
  (conditions, index) => {
    const goal = ALL_GOALS[Math.floor(index / 2) % ALL_GOALS.length];
    const arbitrary = workshops(goal, conditions, { minSteps: 20, maxSteps: 40 });
    const shop = sample(
      arbitrary.filter(({ routes }) => routes.flat(2).every(({ time }) => time <= 99)),
      index,
    );
    const report = workshopReport(shop, UNITS[index % UNITS.length]);
    return { goal, index, report, name: conditions.join(", ") };
  },
);

describe("a saved result, recalculated by LibreOffice", () => {
  const solved = [];
  const edits = [];
  let sheets;
  const valuesOf = (name) => sheets.find((sheet) => sheet.name === name).grid().cells;

  beforeAll(async () => {
    const workbook = new Workbook();
    for (const { shop, index } of CASES) {
      const plan = planWith(
        shop,
        await solveInline(shop, { limit: { effort: 1 } }),
        UNITS[index % UNITS.length],
      );
      const sheet = resultSheet(plan);
      // Each goal tries another of the last edits, which are those of the conditions.
      const edit = editsOf(sheet.cells, plan.problem, plan.solution.order).at(-1 - GOALS.indexOf(shop.goal));
      fill(workbook, workbook.addSheet(`${index}`), sheet);
      const copy = workbook.addSheet(`${index} edited`);
      fill(workbook, copy, sheet);
      workbook.write(copy, box(edit.row, edit.column), [[edit.input]]);
      solved.push({ ...plan, changed: edit.changed });
    }
    for (const { report, index } of WORKSHOP_CASES) {
      const sheet = resultSheet(report);
      const edit = (edits[index] = longerFirstStep(sheet.cells, report));
      fill(workbook, workbook.addSheet(`workshop ${index}`), sheet);
      const copy = workbook.addSheet(`workshop ${index} edited`);
      fill(workbook, copy, sheet);
      workbook.write(copy, box(edit.row, edit.column), [[edit.input]]);
    }
    ({ sheets } = readWorkbook(recalculated(await saveXlsx(workbook)), "plans.xlsx"));
  }, 300_000);

  it.each(CASES)("agrees with the solver on $goal with $name, also after an edit", ({ index, goal }) => {
    const { problem, solution, changed } = solved[index];
    const values = valuesOf(`${index}`);
    const scale = goal !== "makespan" && problem.importance ? (problem.importanceScale ?? 1) : 1;
    expect(values[2][1] * ticksPerCell(problem) * scale).toBeCloseTo(solution.value, 3);
    expect(beside(values, "Status")).toBe("Proven optimal");
    expectToAgree(values, problem, solution.order);

    const edited = valuesOf(`${index} edited`);
    expectToAgree(edited, changed, solution.order);
    expect(beside(edited, "Status")).toMatch(/^Edited/);
  });

  it.each(WORKSHOP_CASES)(
    "has the steps of a workshop on $goal with $name, also after an edit",
    ({ index, report }) => {
      const { problem } = report;
      const values = valuesOf(`workshop ${index}`);
      expectSteps(values, problem, checkedSteps(report).steps);
      expect(beside(values, "Status")).toBe("Proven optimal");

      const edited = valuesOf(`workshop ${index} edited`);
      expectSteps(edited, problem, edits[index].steps);
      expect(beside(edited, "Status")).toMatch(/^Edited/);
      for (const step of problem.calendar ? edits[index].steps : []) {
        const row = rowOf(stepsOn(edited).rows, problem, step);
        expect(row["Ends on"]).toBeCloseTo(toSerial(clockTime(problem, step.end, "end")), 7);
      }
    },
  );
});
