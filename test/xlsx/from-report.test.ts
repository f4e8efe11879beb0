import { expect, test } from "vitest";
import { emptySheet } from "../../src/report/sheet";
import { bookOf } from "../../src/xlsx/from-report";
import "../sandbox/ironcalc";

test("a long chain of formulas that leads down the sheet gets its values", () => {
  // As in a workshop whose last job is the first on a machine. The links count down from 3000 to 1.
  const links = Array.from({ length: 2999 }, (_, i) => [{ formula: `MAX(0,$A$${i + 3})+1` }]);
  const [{ cells }] = bookOf([
    { ...emptySheet("A plan"), cells: [[{ formula: "SUM(A2:A3001)" }], ...links, [1]] },
  ]).sheets;
  expect(cells.slice(0, 2).map(({ value }) => value)).toEqual([(3000 * 3001) / 2, 3000]);
});
