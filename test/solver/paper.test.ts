import { describe, expect, test } from "vitest";
import { taillardTimes } from "../../bench/taillard";
import { planOf } from "../../src/shop/plan";
import { schedule } from "../../src/shop/schedule";
import {
  holds,
  jobDominance,
  sequenceDominance,
  situationAfter,
} from "../../src/solver/line/paper/dominance";
import { solveInline } from "./inline";
import { showWorking } from "../../src/solver/line/paper/working";
import { PAPER, plain } from "./shops";

// The paper numbers its jobs from 1.
const jobs = (digits) => [...String(digits)].map((digit) => Number(digit) - 1);
const dominates = (shop, placed, a, b) =>
  holds(jobDominance(shop, situationAfter(shop, jobs(placed)), a - 1, b - 1));
const solve = (shop) => solveInline(shop, { limit: { effort: 5 } });

describe("the paper's example", () => {
  test("is best in the order 2 4 5 3 1, with a total of 3950", async () => {
    expect(await solve(PAPER)).toMatchObject({
      order: jobs(24531),
      value: 3950,
      lowerBound: 3950,
      status: "optimal",
    });
  });

  test("has these completion times", () => {
    const plan = planOf(PAPER, { order: jobs(24531) });
    expect(plan.jobs.map(({ steps }) => steps.map(({ end }) => end))).toEqual([
      [57, 213, 413],
      [211, 375, 583],
      [353, 554, 794],
      [551, 755, 1005],
      [674, 1055, 1155],
    ]);
    expect(plan.values).toMatchObject({ waiting: 3950, makespan: 1155 });
    expect(schedule(PAPER, jobs(12345)).totalWaiting).toBe(4826);
  });

  test("lets job 2 dominate all others for the first place", () => {
    expect([1, 3, 4, 5].map((other) => dominates(PAPER, "", 2, other))).toEqual([true, true, true, true]);
    expect(jobDominance(PAPER, situationAfter(PAPER, []), 1, 0)[0]).toMatchObject({
      left: 413 + 613,
      right: 2 * 523 + 170,
    });
  });

  test("after job 2, lets 4 dominate 1 but neither 3 nor 5", () => {
    expect([1, 3, 5].map((other) => dominates(PAPER, 2, 4, other))).toEqual([true, false, false]);
  });

  test.each([
    [243, 234],
    [245, 254],
    [253, 235],
  ])("lets the beginning %i dominate %i", (a, b) => {
    expect(holds(sequenceDominance(PAPER, jobs(a), jobs(b)))).toBe(true);
    expect(holds(sequenceDominance(PAPER, jobs(b), jobs(a)))).toBe(false);
  });

  test("is worked through with 2 first, then 3, 4 or 5", () => {
    const kept = showWorking(PAPER).map((step) => step.kept.map(({ order }) => order));
    expect(kept[0]).toEqual([jobs(2)]);
    expect(kept[1].sort()).toEqual([jobs(23), jobs(24), jobs(25)]);
    expect(kept[4][0]).toEqual(jobs(24531));
  });
});

// prettier-ignore
describe.each([
  { times: [[5, 2, 2], [1, 9, 5], [6, 8, 2], [6, 2, 2]], best: 2134, value: 78, placed: 2, wrongly: [4, 1] },
  { times: [[57, 55, 38], [72, 30, 9], [5, 90, 75], [43, 18, 9], [90, 95, 71]], best: 34125, value: 1225, placed: 3, wrongly: [2, 4] },
])("a table on which the printed rule loses the best order, $best", ({ times, best, value, placed, wrongly }) => {
  test("keeps it under the repaired rule", () => {
    expect(dominates(plain(times), placed, ...wrongly)).toBe(false);
    expect(showWorking(plain(times)).at(-1).kept[0]).toEqual({ order: jobs(best), totalWaiting: value });
  });

  test("is solved", async () => {
    expect(await solve(plain(times))).toMatchObject({ order: jobs(best), value, status: "optimal" });
  });
});

describe("Taillard's first table", () => {
  const times = taillardTimes(873654221, 20, 5);

  test.each([
    [10, 4753],
    [12, 6516],
    [20, 14033],
  ])("cut to %i jobs has a least total waiting time of %i", async (count, value) => {
    expect(await solve(plain(times.slice(0, count)))).toMatchObject({ value, status: "optimal" });
  });

  test("has a least makespan of 1278", async () => {
    expect(await solve(plain(times, "makespan"))).toMatchObject({ value: 1278, status: "optimal" });
  });
});
