import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tighten } from "../../../src/solver/workshop/bounds/tighten";
import { branchAndBound } from "../../../src/solver/workshop/exact/tree-search/branch-and-bound";
import { modelOf } from "../../../src/solver/workshop/model";
import { firstPlan } from "../../../src/solver/workshop/opening";
import { check } from "../../property";
import { optimum, valuesOf } from "../../workshop-checker";
import { mixedWorkshops, WORKSHOP_CONDITIONS, workshops } from "../../workshops";
import { finish } from "../tasks";
import { search } from "./search";

const GOALS = ["waiting", "makespan", "lateness", "late jobs"];
const MIXES = WORKSHOP_CONDITIONS.reduce((all, name) => all.flatMap((mix) => [mix, [...mix, name]]), [[]]);

/** From the first plan, which is a poor one, so that the tree itself must hold the best. */
function expectProof(shop, bytes = 2 ** 17) {
  const { value, tieBreak } = optimum(shop);
  const [model, best] = [modelOf(shop), firstPlan(shop)];
  finish(branchAndBound({ best, bytes }, model));
  expect(best).toMatchObject({ value, lowerBound: value });
  finish(branchAndBound({ best, bytes }, model, true));
  expect(best).toMatchObject({ value, tieBreak });
  expect(valuesOf(shop, best.timetable)[shop.goal]).toBe(value);
}

describe.each(GOALS)("against full enumeration, for %s", (goal) => {
  test("branch and bound finds the best plan under every mix of conditions", () => {
    MIXES.forEach((mix, seed) => {
      check(fc.property(workshops(goal, mix, { maxSteps: 5 }), expectProof), { seed, numRuns: 1 });
    });
  });

  test("and in larger shops", () => {
    check(fc.property(mixedWorkshops(goal, { maxSteps: 7 }), expectProof), { seed: 1, numRuns: 60 });
  });

  test("no bound is above the optimum", () => {
    const property = fc.property(mixedWorkshops(goal, { maxSteps: 6 }), (shop) => {
      const best = firstPlan(shop);
      finish(tighten(modelOf(shop), best));
      expect(best.lowerBound).toBeLessThanOrEqual(optimum(shop).value);
    });
    check(property, { seed: 2, numRuns: 200 });
  });

  test("the whole search ends with a feasible plan that is the best", () => {
    const property = fc.property(mixedWorkshops(goal, { maxSteps: 6 }), (shop) => {
      const { value, tieBreak } = optimum(shop);
      const best = search(shop);
      expect(valuesOf(shop, best.timetable)[goal]).toBe(value);
      expect(best).toMatchObject({ value, lowerBound: value, tieBreak });
    });
    check(property, { seed: 3, numRuns: 60 });
  });

  test("in shops too large for that, every plan is feasible and has the value that is stated", () => {
    const property = fc.property(
      mixedWorkshops(goal, { minSteps: 30, maxSteps: 90, maxMachines: 6 }),
      (shop) => {
        const best = search(shop, 1e7);
        expect(valuesOf(shop, best.timetable)[goal]).toBe(best.value);
        expect(best.value).toBeLessThanOrEqual(firstPlan(shop).value);
        expect(best.lowerBound).toBeLessThanOrEqual(best.value);
      },
    );
    check(property, { seed: 4, numRuns: 25, endOnFailure: true });
  });
});
