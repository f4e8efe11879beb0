import { describe, expect, test } from "vitest";
import { statusWords } from "../../../src/shop/status";
import { compare, formatFor } from "../../../src/taskpane/views/format";
import {
  afterSearch,
  canImprove,
  currentReport,
  currentStatus,
  rearranged,
  resultOf,
  sheetOf,
  withoutChanges,
} from "../../../src/taskpane/state/result";
import { moveJob, togglePin } from "../../../src/taskpane/state/what-if";
import { PAPER } from "../../solver/shops";
import { problemWith, workshopWith } from "../problems";

const problem = problemWith(PAPER.times);
const format = formatFor(problem, "en-US");
const BEST = [1, 3, 4, 2, 0];
const LISTED = [0, 1, 2, 3, 4];

function solution(order, value, lowerBound) {
  return { order, value, lowerBound, status: value === lowerBound ? "optimal" : "best-found", seconds: 1 };
}
const statusOf = (result, { percent }) => statusWords(currentStatus(result), percent);
const solved = (found) => resultOf({ problem, solution: found, notes: [], source: "Jobs!A1:D6" });
const proven = solved(solution(BEST, 3950, 3950));

test("a changed order loses the proof and gets its own value", () => {
  const changed = rearranged(proven, { order: LISTED, pinned: new Set() });
  expect(statusOf(proven, format)).toMatchObject({ verdict: "Proven optimal", proven: true });
  expect(statusOf(changed, format)).toEqual({
    verdict: "Your own order",
    meaning: "As you have arranged it",
  });
  expect(currentReport(changed)).toMatchObject({
    adjusted: true,
    solution: { value: 4826, lowerBound: 3950, status: "best-found" },
  });
});

test("a proof with pins is not a proof for the table", () => {
  const pinned = rearranged(proven, { order: LISTED, pinned: new Set(LISTED) });
  const result = afterSearch(pinned, solution(LISTED, 4826, 4826));
  expect(statusOf(result, format)).toEqual({
    verdict: "Best possible with your pins",
    meaning: "Proven only for these pins",
  });
  expect(currentReport(result).solution).toMatchObject({ lowerBound: 3950, status: "best-found" });
  expect(canImprove(result)).toBe(false);
  expect(statusOf(rearranged(result, { order: LISTED, pinned: new Set([0]) }), format).verdict).toBe(
    "Your own order",
  );
});

test("nor is it one when the pins leave the best order found as it was", () => {
  const pinned = rearranged(solved(solution(LISTED, 4826, 3900)), { order: LISTED, pinned: new Set(LISTED) });
  const result = afterSearch(pinned, solution(LISTED, 4826, 4826));
  expect(statusOf(result, format)).toEqual({
    verdict: "Best found:",
    meaning: "at most 23.8% above the optimum",
  });
  expect(currentReport(result).solution.lowerBound).toBe(3900);
});

test("a better order that is found with pins outlasts a Reset, without their proof", () => {
  const pinned = rearranged(solved(solution(LISTED, 4826, 3900)), { order: BEST, pinned: new Set([1]) });
  const result = withoutChanges(afterSearch(pinned, solution(BEST, 3950, 3950)));
  expect(currentReport(result).solution).toMatchObject({
    order: BEST,
    value: 3950,
    lowerBound: 3900,
    status: "best-found",
  });
});

test("a further search without pins replaces the best order, which is then on no sheet", () => {
  const first = { ...solved(solution(LISTED, 4826, 3900)), written: { sheet: "Best order", order: LISTED } };
  const result = afterSearch(first, solution(BEST, 3950, 3950));
  expect([sheetOf(first), sheetOf(result)]).toEqual(["Best order", undefined]);
  expect(currentReport(result).solution).toMatchObject({ order: BEST, status: "optimal", seconds: 2 });
});

test("a comparison gives the amount, and the share where there is one", () => {
  expect(compare(3950, 4826, "listed", format)).toBe("876 (18.2%) less than listed");
  expect(compare(7, 0, "the best", format)).toBe("7 more than the best");
  expect(compare(7, 7, "the best", format)).toBe("The same as the best");
});

describe("in a workshop", () => {
  // By priority in the order 0, 1 they end at 6 and 7. The solver lets job 1 pass on the second machine: 8 and 3.
  const shop = workshopWith(
    [
      [0, 1, 1, 5],
      [0, 1, 1, 1],
    ],
    [1, 1],
    { release: [0, 1] },
  );
  const timetable = () => ({
    machine: Int32Array.of(0, 1, 0, 1),
    copy: new Int32Array(4),
    start: Float64Array.of(0, 3, 1, 2),
  });
  const found = () => ({ ...solution([0, 1], 11, 11), timetable: timetable() });
  const best = {
    ...resultOf({ problem: shop, solution: found(), notes: [], source: "" }),
    written: { sheet: "Plan", ...found() },
  };
  const change = (result, step, ...values) => rearranged(result, step(shop, result.arrangement, ...values));

  test("the solver's order taken as a priority is another plan, without its proof or its sheet", () => {
    const pinned = change(best, togglePin, 0);
    expect(pinned.arrangement.order).toEqual([0, 1]);
    expect(currentReport(pinned)).toMatchObject({
      adjusted: true,
      solution: { value: 6 + 7, status: "best-found" },
    });
    expect([sheetOf(best), sheetOf(pinned), canImprove(pinned)]).toEqual(["Plan", undefined, true]);
  });

  test("a job that is dragged away and back gives the solver's timetable back", () => {
    const back = change(change(best, moveJob, 0, 1), moveJob, 0, 0);
    expect([currentReport(back).plan.values.waiting, sheetOf(back)]).toEqual([8 + 3, "Plan"]);
  });

  test("a search that finds the same timetable again leaves it on its sheet", () => {
    expect(sheetOf(afterSearch(best, found()))).toBe("Plan");
  });
});
