import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bottlenecksOf } from "../../src/shop/bottleneck";
import { planOf } from "../../src/shop/plan";
import { asListed } from "../../src/shop/schedule";
import { accountsOf } from "../../src/shop/why-late";
import { check } from "../property";
import { workshop } from "../report/workshop-plans";
import { CONDITIONS, plain, shops } from "../solver/shops";
import { mixedWorkshops } from "../workshops";

const listed = (shop) => planOf(shop, { order: asListed(shop) });
const total = (parts) => parts.reduce((sum, { time }) => sum + time, 0);
const lastAccount = (shop) => {
  const plan = listed(shop);
  return accountsOf(shop, plan)(plan.jobs.at(-1));
};

describe("a job's account", () => {
  it("tells its work, its release, time off, and whom it waits behind", () => {
    // M1: job 0 until 10, job 1 until 30, a changeover until 33, job 2 until 38. M2 is down from 40 to 47.
    const changeovers = {
      families: ["a", "b"],
      family: [0, 0, 1],
      times: Array(2).fill([
        [0, 3],
        [3, 0],
      ]),
    };
    const timeOff = [[null], [{ pauses: [{ from: 40, to: 47 }] }]];
    const routes = [
      [[0, 10]],
      [[0, 20]],
      [
        [0, 5],
        [1, 6],
      ],
    ];
    expect(lastAccount(workshop([1, 1], routes, { release: [0, 0, 4], changeovers, timeOff }))).toEqual({
      release: 4,
      work: 11,
      timeOff: 7,
      waits: [
        {
          machine: 0,
          time: 29,
          behind: [
            { job: 1, time: 20 },
            { job: 0, time: 6 },
          ],
          changeover: 3,
        },
      ],
      inLine: 0,
    });
  });

  it("counts the time that a line keeps a machine for the job ahead", () => {
    // The second job needs only M2, which waits until 10 for the first and has it until 12.
    expect(
      lastAccount(
        plain([
          [10, 2],
          [0, 1],
        ]),
      ).waits,
    ).toEqual([{ machine: 1, time: 12, behind: [{ job: 0, time: 12 }], changeover: 0 }]);
  });

  it("adds up to the finish, with no part below 0, in any shop", () => {
    const lines = fc.subarray(CONDITIONS).chain((conditions) => shops("lateness", conditions));
    const property = fc.property(fc.oneof(lines, mixedWorkshops("lateness", { maxSteps: 12 })), (shop) => {
      const plan = listed(shop);
      for (const job of plan.jobs) {
        const { release, work, timeOff, waits, inLine } = accountsOf(shop, plan)(job);
        expect(release + work + timeOff + total(waits) + inLine).toBe(job.finish);
        const rests = waits.flatMap(({ time, behind, changeover }) => [
          changeover,
          time - total(behind) - changeover,
        ]);
        expect(Math.min(timeOff, inLine, ...rests)).toBeGreaterThanOrEqual(0);
        if (!shop.timeOff && !shop.freeFrom) expect(timeOff).toBe(0);
      }
    });
    check(property, { seed: 15, numRuns: 300 });
  });
});

describe("the bottleneck", () => {
  const bottlenecks = (shop) => bottlenecksOf(shop, listed(shop));
  // M1 has 100 of work, for one job. The other two queue at M2, and the second of them is late.
  const routes = [[[0, 100]], [[1, 10]], [[1, 10]]];

  it("is where the late jobs wait, not the busiest machine", () => {
    expect(bottlenecks(workshop([1, 1], routes, { goal: "lateness", due: [100, 10, 10] }))).toEqual([1]);
  });

  it("is none where the job that matters never waits", () => {
    expect(bottlenecks(workshop([1, 1], routes, { goal: "makespan" }))).toEqual([]);
  });

  it("can be a machine that the late job never visits", () => {
    // The last job waits 52 at M2, which is kept for a job that queues 50 at M1. Without that queue it is on time.
    const line = {
      ...plain(
        [
          [50, 0],
          [1, 1],
          [0, 1],
        ],
        "lateness",
      ),
      due: [null, null, 3],
    };
    expect(bottlenecks(line)).toContain(0);
  });

  it("is never a step without a limit, which has no queue", () => {
    const timeOff = [[null], [{ pauses: [{ from: 0, to: 500 }] }]];
    const route = [
      [0, 10],
      [1, 1],
    ];
    // Both jobs wait for the plater's hours, and the second for M1 too.
    expect(bottlenecks(workshop([1, Infinity], [route, route], { timeOff }))).not.toContain(1);
  });

  it("is a machine that is down, however little it works", () => {
    const timeOff = [[null], [{ pauses: [{ from: 0, to: 500 }] }]];
    const shop = workshop(
      [1, 1],
      [
        [[0, 100]],
        [
          [0, 100],
          [1, 1],
        ],
      ],
      { goal: "makespan", timeOff },
    );
    expect(bottlenecks(shop)[0]).toBe(1);
  });
});
