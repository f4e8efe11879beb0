import { expect, test } from "vitest";
import { checkedValue } from "../../bench/check";
import { withGaps } from "../../bench/summary";
import { allProven, gapOnSum, meanDistance, meanGap, neverWorse, peerNeverAhead } from "../../bench/targets";

test("the benchmark believes no solver", () => {
  const routes = [[[{ machine: 0, time: 3 }]], [[{ machine: 0, time: 4 }]]];
  const table = { shop: { goal: "makespan", counts: [1], routes }, reference: 7 };
  const plan = (...start) => ({ timetable: { machine: [0, 0], copy: [0, 0], start } });
  expect(checkedValue(table, plan(0, 5))).toBe(5 + 4);
  expect(() => checkedValue(table, plan(0, 2))).toThrow(/overlaps/);
  expect(() => checkedValue(table, { ...plan(0, 5), value: 7 })).toThrow(/claims 7/);
  expect(() => checkedValue(table, { ...plan(0, 5), lowerBound: 8 })).toThrow(/bound 8/);
  expect(() => checkedValue(table, { order: [0, 1], value: 7 })).toThrow(/no timetable/);
});

test("each target gives its figure and its verdict, without the peer's results", () => {
  const [a, b] = [
    { name: "a", group: "with", reference: 100 },
    { name: "b", group: "with", reference: 300 },
  ];
  const results = withGaps([
    { table: a, solver: "Flowshop", value: 104, lowerBound: 80 },
    { table: b, solver: "Flowshop", value: 300, lowerBound: 300 },
    { table: a, solver: "Outside solver (10 s)", value: 103 },
    { table: b, solver: "Outside solver (10 s)", value: 300 },
  ]);
  expect(meanGap(1)(results)).toBe("mean gap 2.00% over 2, target 1%: MISSED");
  expect(gapOnSum(3)(results)).toBe("gap on the sum 1.00% over 2, target 3%: met");
  expect(meanDistance(20)(results)).toMatch(/ 15.00% .*: met/);
  expect(peerNeverAhead(results)).toMatch(/1 of 2: MISSED on a$/);
  expect(allProven(results.slice(0, 2))).toMatch(/1 of 2: MISSED on a$/);
  const without = [a, b].map((table) => ({
    table: { ...table, group: "without" },
    solver: "Flowshop",
    value: 200,
  }));
  expect(neverWorse("with")([...results, ...without])).toMatch(/1 of 2: MISSED on b$/);
  expect(meanGap(1)([])).toBeUndefined();
});
