import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holdInPlace, moveJob, solvedAround, togglePin, withPins } from "../../../src/taskpane/state/what-if";
import { check } from "../../property";
import { PAPER } from "../../solver/shops";
import { problemWith, workshopWith } from "../problems";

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

describe("in a workshop", () => {
  const jobs = [0, 1, 2, 3, 4];
  const workshop = workshopWith(
    jobs.map(() => [0, 1]),
    [1],
    { position: [null, null, null, null, 1] },
  );
  const start = { order: jobs, pinned: new Set() };

  test("the list is the priority that is planned: Positions, then pins, then the others", () => {
    const pinned = togglePin(workshop, togglePin(workshop, start, 2), 1);
    expect(pinned.order).toEqual([4, 2, 1, 0, 3]);
    expect(withPins(workshop, pinned).position).toEqual([null, 2, 1, null, 0]);
    expect(moveJob(workshop, pinned, 1, 0).order).toEqual([4, 1, 2, 0, 3]);
    expect(moveJob(workshop, pinned, 3, 0).order).toEqual([4, 2, 1, 3, 0]);
    expect(moveJob(workshop, pinned, 1, 4)).toBe(pinned);
  });

  test("a job that is held where it was dropped stays behind those above it", () => {
    const held = holdInPlace(workshop, moveJob(workshop, start, 0, 2), 0);
    expect(held).toEqual({ order: [4, 1, 2, 0, 3], pinned: new Set([1, 2, 0]) });
  });

  test("the pins keep their ranks, whichever of their jobs a search starts first", () => {
    const pinned = { order: [4, 2, 1, 0, 3], pinned: new Set([1, 2]) };
    const after = solvedAround(workshop, pinned, { order: [3, 1, 4, 0, 2] });
    expect(after.order).toEqual([4, 2, 1, 3, 0]);
    expect(withPins(workshop, after)).toEqual(withPins(workshop, pinned));
  });
});
