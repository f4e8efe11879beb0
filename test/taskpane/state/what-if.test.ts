import fc from "fast-check";
import { expect, test } from "vitest";
import { moveJob, togglePin, withPins } from "../../../src/taskpane/state/what-if";
import { check } from "../../property";
import { PAPER } from "../../solver/shops";
import { problemWith } from "../problems";

const shop = problemWith(PAPER.times);
const listed = (...pinned) => ({ order: [0, 1, 2, 3, 4], pinned: new Set(pinned) });

test("the other jobs close up behind a moved job", () => {
  expect(moveJob(shop, listed(), 0, 3).order).toEqual([1, 2, 3, 0, 4]);
  expect(moveJob(shop, listed(), 4, 1).order).toEqual([0, 4, 1, 2, 3]);
});

test("a job steps over a pinned one, and stays if there is nothing beyond it", () => {
  expect(moveJob(shop, listed(1), 0, 1).order).toEqual([2, 1, 0, 3, 4]);
  expect(moveJob(shop, listed(0), 1, 0).order).toEqual([0, 1, 2, 3, 4]);
});

test("a job whose place the table fixes can be neither moved nor pinned", () => {
  const fixed = { ...shop, position: [0, null, null, null, null] };
  expect(moveJob(fixed, listed(), 0, 3)).toEqual(listed());
  expect(togglePin(fixed, listed(), 0)).toEqual(listed());
});

test("pins join the table's own positions, and leave the table as it was", () => {
  const fixed = { ...shop, position: [0, null, null, null, null] };
  const moved = moveJob(fixed, listed(4), 4, 1);
  expect(withPins(fixed, moved).position).toEqual([0, null, null, null, 1]);
  expect(fixed.position).toEqual([0, null, null, null, null]);
});

test("no move loses a job or shifts another that is pinned", () => {
  const place = fc.nat(4);
  check(
    fc.property(fc.subarray([0, 1, 2, 3, 4]), place, place, (pinned, job, to) => {
      const { order } = moveJob(shop, listed(...pinned), job, to);
      expect([...order].sort()).toEqual([0, 1, 2, 3, 4]);
      for (const other of pinned) if (other !== job) expect(order[other]).toBe(other);
      if (!pinned.includes(to)) expect(order[to]).toBe(job);
    }),
    { seed: 1 },
  );
});
