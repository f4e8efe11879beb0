import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { taillardTimes } from "../../bench/taillard";
import { planOf, stepsByMachine } from "../../src/shop/plan";
import { firstOrder } from "../../src/solver/line/heuristics/first-order";
import { lineStrategy } from "../../src/solver/line/strategy";
import { takeTurns } from "../../src/solver/runtime/turns";
import { showWorking } from "../../src/solver/line/paper/working";
import { isAllowed, optimum, simulate, tieGoalOf, valuesOf } from "../checker";
import { check } from "../property";
import { combinations, CONDITIONS, ALL_GOALS, plain, shops } from "./shops";

function search(shop, changes) {
  const assignment = {
    shop,
    best: firstOrder(shop),
    index: 0,
    workers: 1,
    bytes: 80 * 2 ** 20,
    vectors: true,
  };
  const running = takeTurns(lineStrategy, { ...assignment, limit: { work: 1e9 }, ...changes });
  while (running.step());
  return { ...running.best, work: running.work() };
}

describe("the whole search agrees with full enumeration", () => {
  test.each(ALL_GOALS)("for %s with every combination of conditions", (goal) => {
    combinations().forEach((conditions, seed) => {
      const property = fc.property(shops(goal, conditions), (shop) => {
        const { value, tieBreak } = optimum(shop);
        const best = search(shop);
        expect(isAllowed(shop, best.order)).toBe(true);
        expect(valuesOf(shop, best.order)).toMatchObject({ [goal]: value, [tieGoalOf(goal)]: tieBreak });
        expect(best).toMatchObject({ value, lowerBound: value });
      });
      check(property, { seed: 500 + seed, numRuns: 2 });
    });
  });

  test("and so do the paper's two rules alone, where ties abound", () => {
    const job = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 2, maxLength: 2 });
    const property = fc.property(fc.array(job, { minLength: 1, maxLength: 5 }), (times) => {
      expect(showWorking(plain(times)).at(-1).kept[0].totalWaiting).toBe(optimum(plain(times)).value);
    });
    check(property, { seed: 17, numRuns: 300 });
  });
});

test("a schedule is the checker's under every combination of conditions", () => {
  combinations().forEach((conditions, seed) => {
    const property = fc.property(shops("lateness", conditions), (shop) => {
      const order = shop.times.map((_, job) => job).reverse();
      const plan = planOf(shop, { order });
      expect(
        plan.jobs.map((job) =>
          stepsByMachine(job, shop.times[0].length, "end").map((stay) => stay && stay.end),
        ),
      ).toEqual(simulate(shop, order).ends);
      expect(plan.values).toEqual(valuesOf(shop, order));
    });
    check(property, { seed, numRuns: 5 });
  });
});

describe("the scalar path gives the same answers as the vector kernels", () => {
  const expectSame = (shop, work) => {
    expect(search(shop, { limit: { work }, vectors: false })).toEqual(search(shop, { limit: { work } }));
  };

  test.each(ALL_GOALS)("for %s, step for step", (goal) => {
    const sizes = { minJobs: 7, maxJobs: 45, maxMachines: 7 };
    const any = fc.subarray(CONDITIONS).chain((conditions) => shops(goal, conditions, sizes));
    check(
      fc.property(fc.oneof(shops(goal, [], sizes), any), (shop) => expectSame(shop, 8e6)),
      { seed: 8, numRuns: 16, endOnFailure: true },
    );
  });

  test("with times in seconds and a long queue before a bottleneck", () => {
    const times = taillardTimes(7, 70, 5).map((row) => row.map((time, x) => time * (x === 3 ? 900 : 61)));
    expectSame(plain(times), 3e7);
  });

  test.each(["waiting", "makespan"])("in a proof for %s", (goal) => {
    expectSame(plain(taillardTimes(11, 13, 9), goal), 1e9);
  });
});

describe("on large tables", () => {
  test("a moment's work comes within 1% of the best known value of ta081", () => {
    const shop = plain(taillardTimes(450926852, 100, 20));
    const best = search(shop, { limit: { work: 2e8 } });
    expect(valuesOf(shop, best.order).waiting).toBe(best.value);
    expect(best.value).toBeLessThan(365333 * 1.01);
    expect(best.lowerBound).toBeLessThan(365333);
  });

  test("a proof that is short of memory and time claims nothing, and the search goes on", () => {
    const shop = plain(taillardTimes(479340445, 20, 20));
    const best = search(shop, { bytes: 6 * 2 ** 20, limit: { work: 3e8 } });
    expect(best.work).toBeGreaterThanOrEqual(3e8);
    expect(best.value).toBe(33623);
    expect(best.lowerBound).toBeLessThan(33623);
  });

  test("the only order that fixed positions leave is optimal", () => {
    const position = Array.from({ length: 40 }, (_, job) => (job === 0 ? null : 39 - job));
    const shop = { ...plain(taillardTimes(5, 40, 4)), position };
    const { waiting } = valuesOf(shop, [...position.keys()].reverse());
    expect(search(shop)).toMatchObject({ value: waiting, lowerBound: waiting });
  });

  test("fixed positions are kept", () => {
    const shop = {
      ...plain(taillardTimes(5, 40, 4)),
      position: Array.from({ length: 40 }, (_, job) => (job % 7 ? null : 39 - job)),
    };
    const best = search(shop, { limit: { work: 3e7 } });
    expect(isAllowed(shop, best.order)).toBe(true);
    expect(best.value).toBeLessThan(firstOrder(shop).value);
  });
});
