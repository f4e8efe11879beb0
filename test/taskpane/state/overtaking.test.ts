import { expect, test } from "vitest";
import { reportOf } from "../../../src/report/report";
import { offerOf, worthTrying } from "../../../src/taskpane/state/overtaking";
import { problemWith } from "../problems";

const TIMES = [
  [1, 5],
  [1, 1],
  [2, 2],
];
const solution = (value) => ({ order: [0, 1, 2], value, lowerBound: 0, status: "best-found", seconds: 1 });
const report = (more = {}, value = 200) =>
  reportOf({ problem: problemWith(TIMES, more), solution: solution(value), notes: [], source: "" });

test("overtaking is tried on a line, also one whose first places are fixed", () => {
  expect(worthTrying(report({ position: [0, 1, null] }))).toMatchObject({
    counts: [1, 1],
    position: [0, 1, null],
  });
});

test.each([
  ["on a conveyor", report({ skips: "wait" })],
  ["where it would pull a job from its fixed place", report({ position: [null, null, 2] })],
  ["where nothing is left to save", report({}, 0)],
  ["beyond a workshop's limits", { ...report(), plan: { steps: { length: 25_001 } } }],
])("it is not tried %s", (_, line) => {
  expect(worthTrying(line)).toBeUndefined();
});

test("it is offered from a saving of 1%", () => {
  const line = report();
  expect(offerOf(line, worthTrying(line), solution(199))).toBeNull();
  expect(offerOf(line, worthTrying(line), solution(198)).solution.value).toBe(198);
});
