// The Office.js that runs in the sandbox is older than formula previews, so the functions are called directly here.
import { expect, test, vi } from "vitest";
import { order, totalOf } from "../../src/functions/functions";
import { trimmed } from "../../src/functions/trim";
import { solve } from "../../src/workers/browser";

vi.mock("../../src/workers/browser", () => ({ solve: vi.fn(async () => ({ order: [1, 0] })) }));

const table = [
  ["Job", "Saw", "Mill"],
  ["Gear", 4, 2],
  ["Pump", 1, 5],
];

test("a preview starts no solve, and shows an answer that is known", async () => {
  const preview = { isInValuePreview: true };
  const waiting = await order(table, null, null, preview);
  expect(waiting).toEqual([["(solved when the formula is entered)"]]);
  expect(await totalOf(table, waiting, null, null, preview)).toEqual(waiting);
  // Gear is finished at 6, and Pump at 11.
  expect(await totalOf(table, null, null, null, preview)).toEqual([[17]]);
  expect(solve).not.toHaveBeenCalled();

  const best = await order(table, null, null, {});
  expect(await order(table, null, null, preview)).toEqual(best);
  expect(solve).toHaveBeenCalledOnce();
});

test("of a million rows, only the used ones and one more are kept", () => {
  const column = (rows) => rows.concat(Array(2 ** 20 - rows.length).fill(rows[0].map(() => 0)));
  const wide = table.map((row) => [...row, 0, "", null]);
  expect(trimmed({ table: column(wide), order: column([[2], [1]]), goal: "0", options: null })).toEqual({
    table: [...table.map((row) => [...row, 0]), [0, 0, 0, 0]],
    // The last may be a job named 0.
    order: [[2], [1], [0]],
    goal: null,
    options: null,
  });
});
