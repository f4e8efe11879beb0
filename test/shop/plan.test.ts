import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { planOf } from "../../src/shop/plan";
import { byPriority, fixedOrder } from "../../src/shop/priority";
import { check } from "../property";
import { faultsOf, optimum, placeByPriority, stepsOf, valuesOf } from "../workshop-checker";
import { mixedWorkshops, priorities } from "../workshops";

const withPriority = (sizes) =>
  mixedWorkshops("waiting", sizes).chain((shop) =>
    fc.tuple(fc.constant(shop), priorities(shop.routes.length)),
  );
const positionsFirst = (shop, priority) => [...new Set([...fixedOrder(shop), ...priority])];

/** Compares a plan with what the checker makes of the same timetable. */
function expectPlanOf(shop, plan, timetable) {
  const times = ({ job, step, machine, start, end }) => ({ job, step, machine, start, end });
  const steps = plan.steps.toSorted((a, b) => a.job - b.job || a.step - b.step);
  expect(steps.map(times)).toEqual(stepsOf(shop, timetable).map(times));
  expect(plan.values).toEqual(valuesOf(shop, timetable));

  for (const [machine, count] of shop.counts.entries())
    for (const copy of new Set(steps.map((step) => step.copy))) {
      const queue = steps
        .filter((it) => it.machine === machine && it.copy === copy)
        .sort((a, b) => a.start - b.start);
      queue.forEach(({ job, start, changeover }, place) => {
        const before = queue[place - 1];
        const { family, times } = shop.changeovers ?? {};
        expect(start).toBeGreaterThanOrEqual(before?.end ?? 0);
        expect(changeover).toBe(
          before && times && count < Infinity ? times[machine][family[before.job]][family[job]] : 0,
        );
      });
    }
}

describe("a workshop's plan", () => {
  test("follows the priority rule", () => {
    const property = fc.property(withPriority({ maxSteps: 16 }), ([shop, priority]) => {
      const order = positionsFirst(shop, priority);
      const expected = placeByPriority(shop, priority);
      expect(byPriority(shop, order)).toEqual(expected);
      expectPlanOf(shop, planOf(shop, { order: priority }), expected);
    });
    check(property, { seed: 1, numRuns: 1000 });
  });

  test("keeps a timetable that no priority gives", () => {
    const property = fc.property(withPriority({ maxSteps: 6 }), ([shop, order]) => {
      const { timetable, value } = optimum(shop);
      const plan = planOf(shop, { order, timetable });
      expectPlanOf(shop, plan, timetable);
      expect(plan.values.waiting).toBe(value);
      expect(plan.jobs.map(({ job }) => job)).toEqual(order);
      expect(value).toBeLessThanOrEqual(valuesOf(shop, placeByPriority(shop, order)).waiting);
    });
    check(property, { seed: 2, numRuns: 300 });
  });
});

describe("the checker", () => {
  const route = (...steps) => steps.map(([machine, time]) => [{ machine, time }]);
  const timetable = (machine, start, copy = machine.map(() => 0)) => ({ machine, copy, start });
  // Job 0 takes 3 on machine 0 and then 2 on machine 1. Job 1 takes 4 on machine 1 and then 1 on machine 0.
  const shop = { goal: "makespan", counts: [1, 1], routes: [route([0, 3], [1, 2]), route([1, 4], [0, 1])] };
  const good = timetable([0, 1, 1, 0], [0, 4, 0, 4]);
  const changeovers = { families: ["a"], family: [0, 0], times: [[[2]], [[0]]] };
  const off = (from, to, repeat) => ({ timeOff: [[{ pauses: [{ from, to }], repeat }], [null]] });

  test("gives each goal's value", () => {
    // The jobs finish at 6 and 5.
    expect(valuesOf({ ...shop, due: [4, 5], importance: [3, 1] }, good)).toEqual({
      waiting: 3 * 6 + 5,
      makespan: 6,
      lateness: 3 * 2,
      "late jobs": 3,
    });
    expect(optimum(shop)).toMatchObject({ value: 4 + 2, tieBreak: 6 + 5 });
  });

  test.each([
    ["none of its choices", {}, timetable([1, 1, 1, 0], [0, 4, 0, 4])],
    ["no such copy", {}, timetable([0, 1, 1, 0], [0, 4, 0, 4], [1, 0, 0, 0])],
    ["the step before", {}, timetable([0, 1, 1, 0], [0, 4, 0, 3])],
    ["overlaps", {}, timetable([0, 1, 1, 0], [0, 3, 0, 4])],
    ["its release", { release: [1, 0] }, good],
    ["the machine is free", { freeFrom: [0, 1] }, good],
    ["change over", { changeovers }, good],
    ["in time off", off(4, 5), good],
    ["in time off", off(1, 2, { from: 0, every: 3 }), good],
    ["its Position", { position: [0, null] }, good],
  ])("finds the fault: %s", (fault, conditions, tried) => {
    expect(faultsOf({ ...shop, ...conditions }, tried)).toEqual([expect.stringContaining(fault)]);
  });

  test("finds the optimum that trying every whole start finds", () => {
    const LATEST = 8;
    const tiny = mixedWorkshops("waiting", { maxSteps: 3, maxMachines: 2 }).filter(
      (it) =>
        it.routes.flat(2).length < 5 &&
        valuesOf(it, placeByPriority(it, [...it.routes.keys()])).makespan < LATEST,
    );
    const property = fc.property(tiny, (it) => {
      const ways = it.routes
        .flat()
        .map((choices) =>
          choices.flatMap(({ machine }) =>
            [0, 1, 2]
              .filter((copy) => copy < (it.counts[machine] === Infinity ? 1 : it.counts[machine]))
              .flatMap((copy) => Array.from({ length: LATEST }, (_, start) => [machine, copy, start])),
          ),
        );
      const all = ways.reduce(
        (heads, way) => heads.flatMap((head) => way.map((one) => [...head, one])),
        [[]],
      );
      const least = all
        .map((steps) => timetable(...[0, 2, 1].map((field) => steps.map((step) => step[field]))))
        .filter((tried) => faultsOf(it, tried).length === 0)
        .reduce((best, tried) => Math.min(best, valuesOf(it, tried).makespan), Infinity);
      expect(optimum({ ...it, goal: "makespan" }).value).toBe(least);
    });
    check(property, { seed: 3, numRuns: 30 });
  });
});
