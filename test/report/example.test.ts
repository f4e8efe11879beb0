import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/report/example";
import { entry } from "../../src/report/sheet";
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { readTable } from "../../src/table/read";

test.each(EXAMPLES)("one cell of $name stands for its table, without the advice beside it", (example) => {
  const cells = example.cells.map((row) =>
    Array.from(row, (cell) => (typeof cell === "object" ? entry(cell, 1900) : (cell ?? ""))),
  );
  const grid = { cells, origin: { row: 0, column: 0 }, around: { row: 1, column: 1 } };
  expect(readTable(grid, DEFAULT_OPTIONS)).toMatchObject({
    kind: "read",
    layout: { address: example.table },
  });
});

test("the machine shop has two lathes, a choice and no limit on coating", () => {
  const { cells } = EXAMPLES.find(({ name }) => name === "Machine shop");
  const grid = {
    cells: cells.map((row) => Array.from(row, (cell) => cell ?? "")),
    origin: { row: 0, column: 0 },
  };
  const { problem, warnings } = readTable({ ...grid, around: { row: 1, column: 1 } }, DEFAULT_OPTIONS);
  expect(
    Object.fromEntries(problem.machines.map((name, machine) => [name, problem.counts[machine]])),
  ).toEqual({
    Saw: 1,
    Lathe: 2,
    Mill: 1,
    Coating: Infinity,
    Drill: 1,
  });
  expect([problem.routes[1].map((choices) => choices.length), warnings]).toEqual([[1, 2], []]);
});
