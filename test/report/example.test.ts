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
