import fc from "fast-check";
import { expect, test } from "vitest";
import { onlyBestOrder } from "../../src/solver/line/few-jobs";
import { isAllowed, optimum, valuesOf } from "../checker";
import { check } from "../property";
import { ALL_GOALS, CONDITIONS, PAPER, plain, shops } from "./shops";

test("the paper's table is proven without a search", () => {
  expect(onlyBestOrder(PAPER)).toMatchObject({
    order: [1, 3, 4, 2, 0],
    value: 3950,
    lowerBound: 3950,
    status: "optimal",
  });
});

test("two orders that tie, and a sixth job, are left to the searches", () => {
  expect(onlyBestOrder(plain([PAPER.times[0], PAPER.times[0]]))).toBeUndefined();
  expect(onlyBestOrder(plain([...PAPER.times, [90, 120, 75]]))).toBeUndefined();
});

test("whatever it answers, under any goal or condition, is the checker's optimum", () => {
  let answered = 0;
  const lines = ALL_GOALS.flatMap((goal) =>
    [[], ...CONDITIONS.map((condition) => [condition])].map((some) => shops(goal, some, { maxJobs: 5 })),
  );
  const property = fc.property(fc.oneof(shops("waiting", [], { maxJobs: 5 }), fc.oneof(...lines)), (shop) => {
    const solution = onlyBestOrder(shop);
    if (!solution) return;
    answered++;
    expect(isAllowed(shop, solution.order)).toBe(true);
    const { value } = optimum(shop);
    expect([solution.value, valuesOf(shop, solution.order)[shop.goal]]).toEqual([value, value]);
  });
  check(property, { seed: 1973, numRuns: 400 });
  expect(answered).toBeGreaterThan(50);
});
