import fc from "fast-check";
import { expect, it } from "vitest";
import { check } from "../property";
import { gridOf, problemOf, routesOf } from "./tables";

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

const HEADERS = ["Job Step Machine Time", "Auftrag Vorgang Arbeitsplatz Zeit", "Työ Vaihe Kone Kesto"];

/** By job and step, the choices as [machine, time]. Every job has two steps or more, on machines in any order. */
const shop = fc.array(
  fc
    .shuffledSubarray([0, 1, 2, 3, 4], { minLength: 2 })
    .chain((machines) =>
      fc.tuple(
        ...machines.map((machine) =>
          fc
            .tuple(fc.integer({ min: 6, max: 99 }), fc.option(fc.integer({ min: 6, max: 99 }), { freq: 2 }))
            .map(([first, second]) => [[machine, first], ...(second ? [[(machine + 1) % 5, second]] : [])]),
        ),
      ),
    ),
  { minLength: 4, maxLength: JOBS.length },
);

const workshopDress = fc.record({
  machines: fc.constantFrom(...MACHINES),
  headers: fc.constantFrom(...HEADERS),
  shape: fc.constantFrom("steps", "steps by machine", "pairs", "cells", "route", "two tables"),
  places: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  firstStep: fc.constantFrom(0, 1, 10),
  due: fc.boolean(),
  title: fc.boolean(),
  margin: fc.nat(2),
});

function workshopTable(routes, machines, how) {
  const due = (cell) => (how.due ? [cell] : []);
  const places = [...Array(Math.max(...routes.map(({ length }) => length))).keys()];
  const rows = (header, cells) => [
    ["Job", ...due("Due"), ...header],
    ...routes.map((route, job) => [JOBS[job], ...due(200 + job), ...cells(route, job)]),
  ];
  const along = (route, cell) => places.map((k) => (route[k] ? cell(route[k]) : null));
  const names = (route) => along(route, ([[machine]]) => machines[machine]);
  const times = (route) => along(route, ([[, time]]) => time);
  const ops = places.map((k) => `Op ${k + 1}`);
  const stepNumber = (k) => how.firstStep + k * (how.firstStep || 1);
  switch (how.shape) {
    case "steps": {
      const placed = (cells) => how.places.map((at) => cells[at]);
      const steps = routes.flatMap((route, job) =>
        route.flatMap((choices, k) =>
          choices.map(([machine, time]) => [
            ...placed([JOBS[job], stepNumber(k), machines[machine], time]),
            ...due(k ? null : 200 + job),
          ]),
        ),
      );
      return [[...placed(how.headers.split(" ")), ...due("Due")], ...steps];
    }
    case "steps by machine":
      return [
        ["Job", "Step", ...machines],
        ...routes.flatMap((route, job) =>
          route.map((choices, k) => [
            JOBS[job],
            stepNumber(k),
            ...machines.map((_, m) => choices.find(([own]) => own === m)?.[1] ?? null),
          ]),
        ),
      ];
    case "pairs":
      return rows(
        places.flatMap((k) => [`Machine ${k + 1}`, `Time ${k + 1}`]),
        (route) => places.flatMap((k) => [names(route)[k], times(route)[k]]),
      );
    case "cells":
      return rows(ops, (route) =>
        along(route, (choices) =>
          choices.map(([machine, time]) => `${machines[machine]} (${time})`).join(" / "),
        ),
      );
    case "route":
      return rows(["Route", ...machines], (route) => [
        names(route).filter(Boolean).join(" → "),
        ...machines.map((name) => times(route)[names(route).indexOf(name)] ?? null),
      ]);
    default:
      return rows([...ops, null, "Job", ...ops], (route, job) => [
        ...times(route),
        null,
        JOBS[job],
        ...names(route),
      ]);
  }
}

it("gets the same workshop back however its table is dressed", () => {
  check(
    fc.property(shop, workshopDress, (all, how) => {
      const machines = how.machines.split(" ");
      const withChoices = ["steps", "steps by machine", "cells"].includes(how.shape);
      const routes = all.map((route) =>
        route.map((choices) => (withChoices ? [...choices].sort(([a], [b]) => a - b) : choices.slice(0, 1))),
      );
      const table = workshopTable(routes, machines, how);
      if (how.title) table.unshift(["Plan for week 9"], []);
      const step = (choices) => choices.map(([machine, time]) => `${machines[machine]} ${time}`).join(" or ");
      expect(routesOf(table.map((row) => [...Array(how.margin).fill(null), ...row]))).toBe(
        routes.map((route, job) => `${JOBS[job]}: ${route.map(step).join(", ")}`).join(" | "),
      );
    }),
    { seed: 1, numRuns: 200, endOnFailure: true },
  );
}, 60_000);
