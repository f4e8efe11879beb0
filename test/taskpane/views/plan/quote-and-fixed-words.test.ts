import { expect, test } from "vitest";
import { formatFor } from "../../../../src/taskpane/views/format";
import { deliveryWords } from "../../../../src/taskpane/views/plan/delivery-words";
import { whyFixed } from "../../../../src/taskpane/views/plan/fixed-words";
import { problemIn, reportFor } from "../../../replan/plans";

test.each([
  ["en-US", { start: "2027-01-08 08:00" }, "2027-01-08 11:30"],
  ["de-DE", { start: "2027-01-08 08:00" }, "2027-01-08 11:30"],
  ["de-DE", {}, "210 min"],
])("the due date that a quote says to type is read as the job's finish: %s %o", (locale, options, typed) => {
  const table = (due) => problemIn(`Job,Saw (h),Sand (h),Due\nGate,2,1.5,${due}`, options);
  const report = reportFor(table(""), { order: [0] });
  const { advice } = deliveryWords(report, 0, formatFor(report.problem, locale), locale);
  expect(advice).toContain(`type ${typed} into`);
  const { due, ticksPerUnit } = table(typed);
  expect(due[0] / ticksPerUnit).toBe(2 + 1.5);
});

test("begun and frozen jobs are not said to be fixed by the table", () => {
  const line = problemIn("Job,Saw,Sand\nDoor,1,2\nGate,1,2\nDesk,1,2\nShelf,1,2");
  const problem = { ...line, position: [0, 1, null, 3], running: [0], frozen: true };
  expect([0, 1, 3].map((job) => whyFixed(problem, job))).toEqual([
    "has begun",
    "frozen",
    "fixed by the table",
  ]);
});
