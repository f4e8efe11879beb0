import { expect, test } from "vitest";
import { carriedPins } from "../../../src/taskpane/state/carried-pins";
import { pinsOf, resultOf } from "../../../src/taskpane/state/result";
import { holdMoved, moveJob } from "../../../src/taskpane/state/what-if";
import { problemIn } from "../../replan/plans";

/** Its jobs are these names, and its plan has them as listed. */
function planOf(names, options = {}) {
  const problem = problemIn(["Job,Saw,Sand", ...names.map((name) => `${name},1,2`)].join("\n"), options);
  return resultOf({
    problem,
    solution: { order: [...names.keys()], value: 0, lowerBound: 0 },
    notes: [],
    source: "",
  });
}
const shown = ({ best }, { order, pinned }) =>
  order.map((job) => best.problem.jobs[job] + (pinned.has(job) ? "*" : "")).join(" ");

const first = planOf(["Door", "Gate", "Desk", "Shelf"]);
const { problem } = first.best;
const arrangement = holdMoved(problem, moveJob(problem, moveJob(problem, first.arrangement, 3, 0), 0, 2));
const before = pinsOf({ ...first, arrangement });

test("every job that was moved is pinned where it was put", () => {
  expect(shown(first, arrangement)).toBe("Shelf* Gate Door* Desk");
});

test("pins go by name, close up behind a finished job, and one that is dropped is named", () => {
  const next = planOf(["Rush", "Desk", "Gate", "Door"]);
  const { arrangement, note } = carriedPins(before, next);
  expect(shown(next, arrangement)).toBe("Rush Door* Desk Gate");
  expect(note).toMatch(/Still pinned: "Door".*No longer pinned.*"Shelf"/);
});

test("once jobs may overtake, a pinned job stays behind those that were ahead of it", () => {
  const next = planOf(["Rush", "Door", "Gate", "Desk", "Shelf"], { overtaking: "yes" });
  expect(shown(next, carriedPins(before, next).arrangement)).toBe("Shelf* Gate* Door* Rush Desk");
});
