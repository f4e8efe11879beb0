import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/report/example";
import { entry } from "../../src/report/sheet";
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { readTable } from "../../src/table/read";

function gridOf({ name, cells }) {
  const typed = cells.map((row) =>
    Array.from(row, (cell) => (typeof cell === "object" ? entry(cell, 1900) : (cell ?? ""))),
  );
  return { sheet: name, cells: Array.from(typed, (row) => row ?? []), origin: { row: 0, column: 0 } };
}

/** With one of its cells selected. */
const pickedIn = (example) => ({ ...gridOf(example), around: { row: 1, column: 1 } });

test.each(EXAMPLES)("one cell of $name stands for its table, without the advice beside it", (example) => {
  expect(readTable(pickedIn(example), DEFAULT_OPTIONS)).toMatchObject({
    kind: "read",
    layout: { address: example.table },
  });
});

test.each(EXAMPLES)("$name is sure, and the other examples in its workbook change nothing", (example) => {
  const sheets = EXAMPLES.filter((other) => other !== example).map(gridOf);
  const options = { ...DEFAULT_OPTIONS, start: Date.UTC(2027, 0, 4, 13) / 1000, unit: "minutes" };
  const given = example.name === "Working hours" ? options : DEFAULT_OPTIONS;
  const { problem } = readTable(pickedIn(example), given);
  const reading = readTable(pickedIn(example), given, { sheets });
  expect([reading.layout.certainty, reading.warnings, reading.problem]).toEqual(["sure", [], problem]);
});

test("the quantities multiply the times unasked", () => {
  const { problem } = readTable(
    pickedIn(EXAMPLES.find(({ name }) => name === "Quantities")),
    DEFAULT_OPTIONS,
  );
  expect(problem.times[0]).toEqual([2 * 40, 2 * 25, 2 * 60]);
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
