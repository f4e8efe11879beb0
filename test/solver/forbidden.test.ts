import fc from "fast-check";
import { expect, test } from "vitest";
import { readCall } from "../../src/functions/call";
import { total } from "../../src/functions/spills";
import { solveWith } from "../../src/library/solve";
import { statusOf, statusText } from "../../src/shop/status";
import { isAllowed, valuesOf } from "../checker";
import * as workshop from "../workshop-checker";
import { workshops } from "../workshops";
import { solveInline } from "./inline";
import { ALL_GOALS, shops } from "./shops";

const REQUEST = { limit: { effort: 1 } };
const marks = fc.array(fc.boolean(), { minLength: 11, maxLength: 11 });

function withForbidden(shop, bits) {
  const forbidden = shop.changeovers.times.map((square, m) =>
    square.map((row, a) => row.map((_, b) => a !== b && bits[(5 * m + 3 * a + b) % bits.length])),
  );
  return withTimeFor({ ...shop, changeovers: { ...shop.changeovers, forbidden } }, 0);
}

function withTimeFor(shop, time) {
  const { times, forbidden } = shop.changeovers;
  const changed = times.map((square, m) =>
    square.map((row, a) => row.map((own, b) => (forbidden[m][a][b] ? time : own))),
  );
  return { ...shop, changeovers: { ...shop.changeovers, times: changed } };
}

function orders(jobs) {
  return jobs.length === 0
    ? [[]]
    : jobs.flatMap((job) => orders(jobs.filter((other) => other !== job)).map((rest) => [job, ...rest]));
}

function avoids({ times, changeovers: { family, forbidden } }, order) {
  return forbidden.every((square, machine) =>
    order
      .filter((job) => times[job][machine] > 0)
      .every((job, i, all) => i === 0 || !square[family[all[i - 1]]][family[job]]),
  );
}

test.each(ALL_GOALS)("a line agrees with full enumeration for %s", async (goal) => {
  const lines = shops(goal, ["pass", "release", "importance", "position", "changeovers"], {
    minJobs: 3,
    maxJobs: 5,
    maxMachines: 2,
  });
  for (const [line, bits] of fc.sample(fc.tuple(lines, marks), { seed: 26, numRuns: 30 })) {
    const shop = withForbidden(line, bits);
    const values = orders([...shop.times.keys()])
      .filter((order) => isAllowed(shop, order) && avoids(shop, order))
      .map((order) => valuesOf(shop, order)[goal]);
    const found = await solveInline(shop, REQUEST);
    expect(found.value).toBe(valuesOf(shop, found.order)[goal]);
    expect([avoids(shop, found.order), !found.unavoidable]).toEqual([values.length > 0, values.length > 0]);
    expect(found.lowerBound).toBeLessThanOrEqual(Math.min(...values));
    if (found.status === "optimal") expect(found.value).toBe(Math.min(...values));
    if (goal === "makespan" && values.length > 0) expect(found.status).toBe("optimal");
    if (values.length === 0)
      expect(statusText(statusOf(shop, found))).toMatch(/^Has a forbidden.*No order avoids/);
  }
});

test.each(["makespan", "waiting"])("a workshop agrees with full enumeration for %s", async (goal) => {
  const FOR_EVER = 1e14;
  const some = workshops(goal, ["changeovers"], { minSteps: 4, maxSteps: 6, maxMachines: 2 });
  for (const [own, bits] of fc.sample(fc.tuple(some, marks), { seed: 26, numRuns: 20 })) {
    const shop = withForbidden(own, bits);
    const { value } = workshop.optimum(withTimeFor(shop, FOR_EVER));
    const found = await solveInline(shop, REQUEST);
    expect(workshop.faultsOf(value < FOR_EVER ? withTimeFor(shop, FOR_EVER) : shop, found.timetable)).toEqual(
      [],
    );
    expect(found).toMatchObject(
      value < FOR_EVER ? { value, status: "optimal" } : { status: "best-found", unavoidable: true },
    );
  }
});

const table = (...list) => [
  ["Job", "Family", "Saw", "Due"],
  ["A", "Black", 1, 1],
  ["B", "White", 2, 9],
  ["C", "Red", 4, 9],
  [],
  ["From", "To", "Time"],
  ...list,
  ["Red", "Black", 0],
];
const solve = solveWith(solveInline);

test("the shortest job first gives way to a forbidden changeover, in a quote too", async () => {
  // A, C, B end at 1, 5 and 7, and B, A, C at 2, 3 and 7.
  expect(await solve(table(["Black", "White", "never"]))).toMatchObject({
    order: ["B", "A", "C"],
    value: 12,
    status: "optimal",
  });
  expect((await solve(table(["Black", "White", "never"]), { quote: "B" })).order).toEqual(["A", "C", "B"]);
});

test("the library and the functions say where one is not avoided", async () => {
  const { status, warnings } = await solve(table(["Any", "Any", "never"]));
  expect([status, warnings[0]]).toEqual([
    "best-found",
    expect.stringMatching(/on Saw.*No order avoids them all/),
  ]);
  expect(() => total(readCall({ table: table(["Black", "White", "no"]) }))).toThrow(
    /forbidden changeover, from "Black" to "White" on Saw/,
  );
});
