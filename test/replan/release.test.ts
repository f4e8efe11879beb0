import { expect, test } from "vitest";
import { replanned } from "../../src/replan/replanned";
import { read } from "../table/tables";

test("a replan says so where it drops the release of a job that has begun", () => {
  const { problem } = read("Job,Saw,Mill,Release // A,3,4,50 // B,5,6,20");
  expect(replanned(problem, { progress: [{ done: 1 }, { done: 0 }] })).toMatchObject({
    problem: { release: [0, 20] },
    notes: ['Begun, so their release was not applied: "A".'],
  });
});
