import fc from "fast-check";
import { expect, it } from "vitest";
import { check } from "../property";
import { gridOf, problemOf } from "./tables";

const JOBS = "Gearbox Pump Axle Valve Flange Hub Cover Shaft Lever".split(" ");
const MACHINES = ["Saw Lathe Mill Drill Paint", "Sägen Drehen Fräsen Bohren Lackieren", "M1 M2 M3 M4 M5"];

const time = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 1, max: 400 }).map((tenths) => tenths / 10) },
  { weight: 1, arbitrary: fc.constant(0) },
);
const times = fc
  .tuple(fc.integer({ min: 4, max: JOBS.length }), fc.integer({ min: 3, max: 5 }))
  .chain(([jobs, machines]) =>
    fc.array(fc.array(time, { minLength: machines, maxLength: machines }), {
      minLength: jobs,
      maxLength: jobs,
    }),
  )
  // With two times to a job, a column of totals cannot be mistaken.
  .filter(
    (rows) =>
      rows.every((row) => row.filter(Boolean).length > 1) &&
      rows[0].every((_, k) => rows.filter((row) => row[k]).length > 1),
  );

const dress = fc.record({
  machines: fc.constantFrom(...MACHINES),
  corner: fc.constantFrom("Job", "Auftrag", "Zlecenie", "Tilaus", ""),
  write: fc.constantFrom(
    ...[(t) => t, (t) => ` ${t}\u00a0`, (t) => String(t).replace(".", ","), (t) => `${t} min`],
  ),
  skip: fc.constantFrom(null, 0, "-"),
  shape: fc.constantFrom("rows", "columns", "operations"),
  serial: fc.boolean(),
  customer: fc.boolean(),
  quantity: fc.boolean(),
  due: fc.boolean(),
  totalColumn: fc.boolean(),
  totalRow: fc.boolean(),
  title: fc.boolean(),
  gap: fc.boolean(),
  margin: fc.nat(2),
  asArgument: fc.boolean(),
});

const sum = (numbers) => Math.round(numbers.reduce((a, b) => a + b) * 10) / 10;

function wide(rows, machines, how) {
  const cells = (row) => row.map((t) => (t ? how.write(t) : how.skip));
  const line = (serial, name, customer, quantity, middle, total, due) => [
    ...(how.serial ? [serial] : []),
    name,
    ...(how.customer ? [customer] : []),
    ...(how.quantity ? [quantity] : []),
    ...middle,
    ...(how.totalColumn ? [total] : []),
    ...(how.due ? [due] : []),
  ];
  const totals = machines.map((_, k) => sum(rows.map((row) => row[k])));
  const table = [
    line("Sorsz.", how.corner, "Customer", "Qty", machines, "Yhteensä", "Due"),
    ...rows.map((row, i) =>
      line(
        i + 1,
        JOBS[i],
        i % 3 ? "Acme" : "Bolt",
        1 + (i % 4),
        cells(row),
        how.write(sum(row)),
        50 + 30 * i,
      ),
    ),
    ...(how.totalRow
      ? [line(null, "Yhteensä", null, null, cells(totals), how.write(sum(totals)), null)]
      : []),
  ];
  return how.shape === "rows" ? table : table[0].map((_, column) => table.map((row) => row[column]));
}

function operations(rows, machines, how) {
  const steps = machines.flatMap((machine, k) =>
    rows.map((row, i) => [how.write(row[k]), machine, JOBS[i], 10 * (k + 1)]),
  );
  return [["Time", "Work centre", "Order", "Step"], ...steps];
}

it("gets the same problem back however a table is dressed", () => {
  check(
    fc.property(times, dress, (rows, how) => {
      const machines = how.machines.split(" ").slice(0, rows[0].length);
      const table = (how.shape === "operations" ? operations : wide)(rows, machines, how);
      if (how.gap) table.splice(3, 0, []);
      if (how.title) table.unshift(["Plan for week 9"], []);
      const cells = table.map((row) => [...Array(how.margin).fill(null), ...row]);
      const grid = how.asArgument
        ? gridOf(
            cells.map((row) => row.map((cell) => cell || 0)),
            { zeroMayBeEmpty: true },
          )
        : gridOf(cells);
      expect(problemOf(grid)).toMatchObject({ jobs: JOBS.slice(0, rows.length), machines, times: rows });
    }),
    { seed: 1, numRuns: 300, endOnFailure: true },
  );
}, 60_000);
