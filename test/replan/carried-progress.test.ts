import { describe, expect, it } from "vitest";
import { carriedProgress, warningsOf } from "../../src/replan/carried-progress";
import { changesSince } from "../../src/replan/changes";
import { readStoredPlan, storePlan } from "../../src/replan/stored-plan";
import { reportOf } from "../../src/report/report";
import { taskOf } from "../../src/taskpane/state/replanning";
import { problemIn } from "./plans";

/** The shop works round the clock, and the plan starts at that hour of Monday. */
const at = (hour, text) =>
  problemIn(text.replaceAll(" // ", "\n"), {
    unit: "hours",
    start: `2027-01-04 ${String(hour).padStart(2, "0")}:00`,
  });

/** In the order as listed, and as the workbook gives it back. */
function kept({ problem, replanned }) {
  const solution = { order: [...problem.jobs.keys()], value: 0, lowerBound: 0 };
  const report = reportOf({ problem, replanned, solution, notes: [], source: "" });
  return readStoredPlan(storePlan({ madeAt: 1, report })).report;
}
const first = (text) => kept({ problem: at(0, text) });
const replan = (last, table) =>
  taskOf(table, last, { progress: carriedProgress(last, table).progress, freezeHours: 0 });
const outcome = ({ problem, warnings }) => [problem.jobs, problem.times, warnings];

describe("namesakes", () => {
  const monday = first("Job,Saw // Door,2 // Door,3 // Door,4");

  it("keep their own progress when the finished one's row is deleted", () => {
    const second = kept(replan(monday, at(2, "Job,Saw // Door,2 // Door,3 // Door,4")));
    // An hour later, the door of 3 hours has 2 left.
    for (const last of [monday, second]) {
      const task = replan(last, at(3, "Job,Saw // Door,3 // Door,4"));
      expect(outcome(task)).toEqual([["Door", "Door (2)"], [[2], [4]], []]);
      expect(changesSince(task.previous, kept(task))).toMatchObject({ added: [], moved: [] });
    }
  });

  it("and when they are sorted", () => {
    const { problem } = replan(monday, at(2, "Job,Saw // Door,4 // Door,3 // Door,2"));
    expect(problem.times).toEqual([[4], [3]]);
  });

  it("are named where their steps have changed and they are sorted too", () => {
    const last = first("Job,Saw,Pack // Door,1,1 // Door,5,1");
    const second = kept(replan(last, at(2, "Job,Saw,Pack // Door,1,1 // Door,5,1")));
    expect(replan(second, at(2, "Job,Saw // Door,5 // Door,1")).warnings).toEqual([
      expect.stringMatching(/"Door", "Door \(2\)"/),
    ]);
  });

  it("that are alike take none once one is gone, and are named", () => {
    const twins = first("Job,Saw // Door,2 // Door,2 // Door,2");
    expect(outcome(replan(twins, at(2, "Job,Saw // Door,2 // Door,2")))).toEqual([
      ["Door", "Door (2)"],
      [[2], [2]],
      [expect.stringMatching(/^Planned from the start.*"Door", "Door \(2\)"/)],
    ]);
    expect(replan(twins, at(2, "Job,Saw // Door,2 // Door,2 // Door,2")).warnings).toEqual([
      expect.stringMatching(/Please check: "Door"\./),
    ]);
  });
});

it("jobs with no names do not take the progress of those that stood in their places", () => {
  const last = first("Saw,Sand // 1,1 // 5,2 // 6,3");
  // The first job is finished at 2, and the second has been sawn for an hour.
  expect(replan(last, at(2, "Saw,Sand // 5,2 // 6,3")).problem.times).toEqual([
    [4, 2],
    [6, 3],
  ]);
});

describe("a finished job", () => {
  const table = (shelves) => `Job,Saw,Sand,Due // ${shelves}Gate,9,9,2027-01-08`;
  const SHELVES = "Shelves,1,1,2027-01-05 // ";
  const monday = first(table(SHELVES));
  const second = kept(replan(monday, at(2, table(SHELVES))));

  it.each(["Shelves,1,4,2027-01-05 // ", "Shelves,1,1,2027-01-12 // "])(
    "does not finish a repeat order: %s",
    (row) => {
      const { problem, warnings } = replan(second, at(3, table(row)));
      expect([problem.jobs, problem.times[0][0]]).toEqual([["Shelves", "Gate"], 1]);
      expect(warnings).toEqual([expect.stringMatching(/^Planned from the start.*"Shelves"/)]);
    },
  );

  it("stays finished after replans during which its row was hidden", () => {
    for (const last of [monday, second]) {
      const hidden = kept(replan(kept(replan(last, at(3, table("")))), at(4, table(""))));
      const { problem, warnings } = replan(hidden, at(5, table(SHELVES)));
      expect([problem.finished, warnings]).toEqual([
        ["Shelves"],
        [expect.stringMatching(/^Back in.*"Shelves"/)],
      ]);
    }
  });
});

it("a step that is added to a job under way is not taken as done", () => {
  const last = first("Job,Saw,Drill,Sand // Gate,1,,5 // Door,9,1,1");
  const table = at(2, "Job,Saw,Drill,Sand // Gate,1,2,5 // Door,9,1,1");
  const carried = carriedProgress(last, table);
  expect(carried.progress[0]).toEqual({ done: 1 });
  expect(warningsOf(carried, table)).toEqual([expect.stringMatching(/steps have changed.*"Gate"/)]);
  // Once the planner has said where it is, there is nothing to warn of.
  expect(warningsOf(carried, table, carried.progress.with(0, { done: 2 }))).toEqual([]);
});

describe("a table with progress", () => {
  const table = (gate, door) => `Job,Saw,Status // Gate,1,${gate} // Door,2,${door} // Desk,3,Open`;
  const monday = first(table("Open", "Open"));

  it("keeps what it calls open, though that was planned to be over", () => {
    expect(outcome(replan(monday, at(9, table("Done", "Open"))))).toEqual([["Door", "Desk"], [[2], [3]], []]);
  });

  it("has an order on hold as on hold, and not as finished or gone", () => {
    const now = kept(replan(monday, at(9, table("Done", "On hold"))));
    expect(changesSince(monday, now)).toMatchObject({ finished: ["Gate"], onHold: ["Door"], removed: [] });
  });

  it("names the jobs whose ticks lapse when it gets that column", () => {
    const plain = "Job,Saw // Gate,1 // Door,2 // Desk,3";
    const ticked = kept(replan(first(plain), at(1, plain)));
    expect(taskOf(at(1, table("Open", "Open")), ticked).warnings).toEqual([
      expect.stringMatching(/ticks.*"Gate"\./),
    ]);
  });
});

describe("a status of whole orders", () => {
  const table = (hour) => ({ ...at(hour, "Job,Saw,Mill // Door,2,3 // Gate,4,5"), hasProgress: "orders" });
  const monday = kept({ problem: table(0) });

  it("assumes nothing, and says which orders are planned again", () => {
    expect(outcome(replan(monday, table(3)))).toEqual([
      ["Door", "Gate"],
      [
        [2, 3],
        [4, 5],
      ],
      [expect.stringMatching(/planned again.*: "Door"\.$/)],
    ]);
  });

  it("offers the steps as planned, with no order finished, and keeps that for the next plan", () => {
    // At 6 the door was to be finished, and the gate just sawn.
    const { asPlanned } = carriedProgress(monday, table(6));
    expect(asPlanned).toEqual([{ done: 1 }, { done: 1 }]);
    const second = taskOf(table(6), monday, { progress: asPlanned, freezeHours: 0 });
    expect(outcome(second)).toEqual([
      ["Door", "Gate"],
      [
        [0, 3],
        [0, 5],
      ],
      [],
    ]);
    expect(replan(kept(second), table(7)).problem.times).toEqual([
      [0, 3],
      [0, 5],
    ]);
  });
});

it("knows to the minute what is left of a step in a table of whole hours, however often it is replanned", () => {
  const text = "Job,Saw,Mill // Gate,2,1 // Door,3,2";
  let last = kept({ problem: at(0, text) });
  for (const minutes of [50, 100, 110]) {
    const table = at(0, text);
    table.calendar = { ...table.calendar, start: table.calendar.start + 60 * minutes };
    const task = replan(last, table);
    const { times, ticksPerUnit } = task.problem;
    expect(times.map((row) => row.map((time) => (60 * time) / ticksPerUnit))).toEqual([
      [120 - minutes, 60],
      [180, 120],
    ]);
    last = kept(task);
  }
});
