import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { keptPlansOf, withPlansThatFit } from "../../src/excel/kept-plans";
import { parseSaved, printSaved } from "../../src/excel/settings-format";
import { olderOf } from "../../src/excel/sheet-log";
import { storePlan } from "../../src/replan/stored-plan";
import { reportOf } from "../../src/report/report";
import { problemWith } from "../taskpane/problems";

function shopWithPlan(id, jobs = 2, madeAt = 1000) {
  const problem = problemWith(Array.from({ length: jobs }, () => Array(10).fill(100)));
  const solution = {
    order: [...problem.jobs.keys()],
    value: 1,
    lowerBound: 0,
    status: "best-found",
    seconds: 1,
  };
  const report = reportOf({ problem, solution, notes: [], source: "Jobs!A1", madeAt });
  return { id, plan: storePlan({ madeAt, report }), report };
}

const idsOf = (saved) => keptPlansOf(saved).map(({ shop }) => shop);

it("gives each shop's last plan, the newest first", () => {
  const shops = [shopWithPlan("a"), { id: "b" }, shopWithPlan("c", 3, 2000)];
  expect(idsOf({ shops })).toEqual(["c", "a"]);
  expect(keptPlansOf({ shops })[0].report).toEqual(shops[2].report);
});

it("gives up the oldest plans to stay within 250,000 characters, and keeps their shops", () => {
  // A job's ten times take 42 characters, so two such plans fit and three do not.
  const saved = withPlansThatFit({ shops: ["a", "b", "c"].map((id) => shopWithPlan(id, 2000)) });
  expect([idsOf(saved), saved.shops.length]).toEqual([["a", "b"], 3]);
});

it.each([
  ["a changed time", (text) => text.replace("[100,", "[101,")],
  ["a later format", (text) => text.replace('"format":1', '"format":2')],
  ["a cut text", (text) => text.slice(0, -5)],
])("leaves out a plan with %s", (_, damage) => {
  expect(idsOf({ shops: [{ id: "a", plan: damage(shopWithPlan("a").plan) }] })).toEqual([]);
});

it("a sheet is older once its table has a later plan, or a later sheet of its kind", () => {
  const log = [
    ["plan", "joinery", 1],
    ["lists", "joinery", 1],
    ["plan", "print", 2],
    ["plan", "joinery", 3],
    ["lists", "joinery", 3],
    ["lists", "joinery", 3],
  ].map(([kind, table, madeAt], id) => ({ id, kind, table, madeAt }));
  expect(olderOf(log).map(({ id }) => id)).toEqual([0, 1, 4]);
});

it("format 1 opens whole: a joinery's replan, as the pane stored it", () => {
  const saved = parseSaved(
    printSaved(parseSaved(undefined, readFileSync("test/excel/wednesday.plans.json", "utf8"))),
  );
  const [{ report }] = keptPlansOf(saved);
  expect([saved.shops[0].name, report.madeAt]).toEqual(["Sheet1", Date.UTC(2027, 0, 6, 14) / 1000]);
  // 14 orders and a rush order, of which five were finished.
  expect([report.plan.jobs.length, report.problem.finished.length]).toEqual([10, 5]);
  expect(report.plan.values.lateness).toBe(report.solution.value);
  expect([report.replanned.freezeHours, report.since.summary]).toEqual([
    2,
    expect.stringMatching(/1 new.*5 finished/),
  ]);
});
