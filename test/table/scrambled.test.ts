import fc from "fast-check";
import { expect, it } from "vitest";
import { addsExactly } from "../../src/shop/horizon";
import { check } from "../property";
import { gridOf, read } from "./tables";

const LABELS =
  "Job Machine Step Time Saw Mill A B Due Release Position Importance Family Total Setup From To Red Blue Unit min Qty".split(
    " ",
  );
const ODD = [
  "Free from",
  "Machines",
  "any",
  "Saw-Mill",
  "Saw, 3",
  "2O",
  "1,234",
  "1:30",
  "2 h",
  "-",
  "2027-01-05",
  "05/01/2027",
  "5%",
  -3,
  0.25,
  1e18,
  true,
  { error: "#N/A" },
];

const cell = fc.oneof(
  { weight: 8, arbitrary: fc.nat(6) },
  { weight: 3, arbitrary: fc.constant(null) },
  { weight: 2, arbitrary: fc.constantFrom(...LABELS) },
  { weight: 1, arbitrary: fc.constantFrom(...ODD) },
);
const label = fc.option(fc.constantFrom(...LABELS), { freq: 8 });
const row = fc
  .tuple(fc.array(label, { maxLength: 2 }), fc.array(cell, { maxLength: 4 }))
  .map((parts) => parts.flat());
const cells = fc
  .tuple(fc.array(fc.array(label, { maxLength: 6 }), { maxLength: 2 }), fc.array(row, { maxLength: 6 }))
  .map((parts) => parts.flat());
const area = fc.record({
  row: fc.nat(4),
  column: fc.nat(4),
  rows: fc.integer({ min: 1, max: 6 }),
  columns: fc.integer({ min: 1, max: 6 }),
});
const optional = (shape) => fc.record(shape, { requiredKeys: [] });
const how = optional({
  selected: fc.array(area, { minLength: 1, maxLength: 2 }),
  around: area,
  hiddenRows: fc.subarray([1, 2]),
  hiddenColumns: fc.subarray([2]),
  zeroMayBeEmpty: fc.boolean(),
});
const options = optional({
  jobsIn: fc.constantFrom("auto", "rows", "columns"),
  goal: fc.constantFrom("waiting", "lateness"),
  unit: fc.constant("hours"),
  start: fc.constant(1_799_020_800),
});

it("makes of any cells a sound problem, a question, faults or no table", () => {
  check(
    fc.property(cells, how, options, (rows, more, chosen) => {
      const { kind, problem, question, faults, message } = read(gridOf(rows, more), chosen);
      if (kind !== "read")
        return void expect((question ?? faults?.[0] ?? { message }).message).not.toMatch(/undefined|NaN|^$/);
      const { jobs, machines, routes, due = [], release = [], freeFrom = [] } = problem;
      const times = problem.times ?? routes.map((route) => route.flat().map(({ time }) => time));
      if (routes)
        expect(routes.flat(2).every(({ machine, time }) => machine in machines && time > 0)).toBe(true);
      else expect(times.map((job) => job.length)).toEqual(jobs.map(() => machines.length));
      expect(times.every((job) => job.some(Boolean) && job.every((time) => time >= 0))).toBe(true);
      expect(
        [...times.flat(), ...release, ...freeFrom, ...due.filter((time) => time !== null)].every(
          Number.isSafeInteger,
        ),
      ).toBe(true);
      expect(new Set(jobs).size).toBe(jobs.length);
      expect(addsExactly(problem)).toBe(true);
    }),
    { seed: 1, numRuns: 1500 },
  );
}, 60_000);
