import { describe, expect, it } from "vitest";
import { progressAsPlanned } from "../../../src/replan/as-planned";
import { readStoredPlan, storePlan } from "../../../src/replan/stored-plan";
import { reportOf } from "../../../src/report/report";
import { parseOptions } from "../../../src/shop/options-text";
import { asListed } from "../../../src/shop/schedule";
import { outagesAt, withOutages } from "../../../src/taskpane/state/outages";
import { taskOf } from "../../../src/taskpane/state/replanning";
import { resultOf } from "../../../src/taskpane/state/result";
import { isPlanOf } from "../../../src/taskpane/state/table";
import { sinceOf } from "../../../src/taskpane/state/what-changed";
import { read } from "../../table/tables";

const TABLE = "Job,Saw (h),Due // Gate,4,2027-01-04 // Door,4,2027-01-04 // Desk,8,2027-01-08";
const tableAt = (start, table = TABLE) =>
  read(
    table,
    parseOptions([
      ["start", start],
      ["shifts", "08:00-16:00"],
    ]),
  ).problem;
const planned = (task, order = asListed(task.problem)) =>
  reportOf({
    notes: [],
    source: "Jobs!A1:C4",
    madeAt: 1,
    ...task,
    solution: { order, value: 0, lowerBound: 0 },
  });

const monday = planned({ problem: tableAt("2027-01-04 08:00") });
const NOON = tableAt("2027-01-04 12:00");
const atNoon = planned(
  taskOf(NOON, monday, { progress: [{ done: 1 }, { done: 0 }, { done: 0 }], freezeHours: 1 }),
);

it("a plain solve takes nothing as done that was not ticked", () => {
  expect(taskOf(NOON, monday).problem).toBe(NOON);
});

it("a plain solve goes on from the last ticks, and warns once they are old", () => {
  expect(taskOf(NOON, atNoon)).toMatchObject({
    problem: { jobs: ["Door", "Desk"], frozen: true },
    warnings: [],
  });
  const later = taskOf(tableAt("2027-01-07 08:00"), atNoon);
  expect([later.problem.jobs, later.problem.frozen]).toEqual([["Door", "Desk"], undefined]);
  expect(later.warnings).toEqual([expect.stringContaining("ticked for 2027-01-04 12:00")]);
});

it("an earlier start, or the planner, sets the ticks aside", () => {
  expect(taskOf(tableAt("2027-01-04 08:00"), atNoon).problem.jobs).toHaveLength(3);
  expect(taskOf(NOON, atNoon, null).problem.jobs).toHaveLength(3);
});

describe("work that the table sets back from done to open", () => {
  const shop = (gate, start) =>
    tableAt(start, `Job,Saw (h),Sand (h) // Gate,${gate} // Door,1,1 // Desk,8,8`);
  const first = (gate) => planned({ problem: shop(gate, "2027-01-04 08:00") });
  /** The door is ticked as finished, and no cell says so. */
  function second(gate) {
    const table = shop(gate, "2027-01-04 08:00");
    const progress = table.jobs.map((job) => ({ done: job === "Door" ? 2 : 0 }));
    const report = planned(taskOf(table, first(gate), { progress, freezeHours: 0 }));
    return readStoredPlan(storePlan({ madeAt: 1, report })).report;
  }

  it.each(["done,done", "done,2"])("is planned again, and ticks stand: %s", (gate) => {
    const reopened = shop("2,2", "2027-01-04 08:00");
    expect(progressAsPlanned(first(gate), reopened)).toEqual([{ done: 0 }, { done: 0 }, { done: 0 }]);
    expect(progressAsPlanned(second(gate), reopened)).toEqual([{ done: 0 }, { done: 2 }, { done: 0 }]);
    expect(taskOf(reopened, second(gate)).problem).toMatchObject({
      jobs: ["Gate", "Desk"],
      finished: ["Door"],
    });
  });

  it("is not seen where a done step was only deleted", () => {
    // The gate was to be sanded from 08:00 to 10:00.
    expect(progressAsPlanned(first("done,2"), shop(",2", "2027-01-04 10:00"))[0]).toEqual({ done: 1 });
  });
});

it("does not freeze a step onto a machine that is down, nor the job's next one", () => {
  const jobs = "Job,Saw (h),Sand (h) // Gate,1,1";
  const last = planned({ problem: tableAt("2027-01-04 08:00", jobs) });
  const heldWith = (to) => {
    const table = tableAt(
      "2027-01-04 08:00",
      `${jobs} //  // Machine,Down from,Down to // Saw,2027-01-04 08:00,${to}`,
    );
    return taskOf(table, last, { progress: [{ done: 0 }], freezeHours: 2 }).problem.held?.length;
  };
  expect([heldWith("2027-01-04 09:00"), heldWith("2027-01-04 10:00")]).toEqual([2, undefined]);
});

it("a replan knows its table, and notices a changed time even of a finished job", () => {
  expect(isPlanOf(atNoon, tableAt("2027-01-04 12:00"))).toBe(true);
  expect(isPlanOf(atNoon, tableAt("2027-01-04 12:00", TABLE.replace("Gate,4", "Gate,5")))).toBe(false);
});

it("says what changed, with the newly late first", () => {
  // With the desk first, it is ready on Monday at 16:00, a day sooner, and the two others a day later.
  const now = planned({ problem: monday.problem }, [2, 0, 1]);
  const { summary, jobs } = sinceOf({ ...resultOf(now), previous: monday }, now, "en-GB");
  expect(summary).toBe("2 jobs newly late, 3 moved.");
  expect(jobs.map(({ job, text }) => `${job}: ${text}`.replace(/\s/g, " "))).toEqual([
    "Gate: ▲ Newly late. Ready 24 h later.",
    "Door: ▲ Newly late. Ready 24 h later.",
    "Desk: Ready 24 h sooner. Has a new place in the queue.",
  ]);
});

it("does not compare with a first try whose warning has been mended, unless time has moved on", () => {
  const previous = { ...monday, warnings: ['"Quantity" was not applied.'] };
  const since = (now) => sinceOf({ ...resultOf(now), previous }, now, "en-GB")?.summary;
  expect(since(monday)).toBeUndefined();
  expect(since(previous)).toBe("Nothing has changed.");
  expect(since(planned({ problem: NOON }))).toMatch(/moved/);
});

it("an outage replaces the downtime that is going on, and leaves the rest", () => {
  const next = { from: "2027-02-01", to: "2027-02-01" };
  const machines = [{ machine: "Sander", downtime: [{ from: "2027-01-05", to: "2027-01-07" }, next] }];
  const [settings, start] = [{ shop: {}, tables: [], machines }, Date.UTC(2027, 0, 6, 10) / 1000];
  expect(outagesAt(settings, start)).toEqual([{ machine: "Sander", until: "2027-01-08 00:00" }]);
  expect(withOutages(settings, start, []).machines).toEqual([{ machine: "Sander", downtime: [next] }]);
  expect(
    withOutages(settings, start, [{ machine: "Sander", until: "2027-01-07 12:00" }]).machines[0].downtime,
  ).toEqual([next, { from: "2027-01-05", to: "2027-01-07 12:00" }]);
});
