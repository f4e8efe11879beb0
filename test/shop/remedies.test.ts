import { expect, it } from "vitest";
import { parseOptions } from "../../src/shop/options-text";
import { planOf } from "../../src/shop/plan";
import { outcomeOf, remediesFor, savingOf, withNewMachineFree, withRemedy } from "../../src/shop/remedies";
import { ONE_SHIFT } from "../report/shops";
import { read } from "../table/tables";

// The gate waits for the saw until Monday at 15:30, and is finished on Tuesday at 09:00.
const TABLE = "Job,Saw (h),Due // Stairs,7,2027-01-08 // Gate,2,2027-01-04 18:00";

function planned(options, machineSettings = []) {
  const { problem } = read(TABLE, parseOptions(Object.entries(options)), { machineSettings });
  return [problem, planOf(problem, { order: [0, 1] })];
}

it("tries one more machine and an evening's overtime, and compares by the clock", () => {
  const before = planned(ONE_SHIFT);
  const remedies = remediesFor(...before);
  expect(remedies).toEqual([
    { machine: "Saw (h)", count: 2 },
    { machine: "Saw (h)", overtime: [{ from: "2027-01-04 16:30", to: "2027-01-04 18:30" }] },
  ]);
  const savings = remedies.map((remedy) => {
    const after = planned(ONE_SHIFT, [withRemedy({ machine: remedy.machine }, remedy)]);
    return savingOf(outcomeOf(...before), outcomeOf(...after));
  });
  // With two saws the gate is finished on Monday at 10:00 and the stairs at 15:30; with overtime, the gate at 17:30.
  expect(savings).toEqual([
    { lateJobs: 1, lateness: 15 * 3600, waiting: 23 * 3600, makespan: 17.5 * 3600 },
    { lateJobs: 1, lateness: 15 * 3600, waiting: 15.5 * 3600, makespan: 15.5 * 3600 },
  ]);
});

it("offers no overtime to a shop that works round the clock", () => {
  expect(remediesFor(...planned({ start: "2027-01-04 20:00" }))).toEqual([{ machine: "Saw (h)", count: 2 }]);
});

it.each([
  ["down by a setting", "", { downtime: [{ from: "2027-01-04", to: "2027-01-07" }] }],
  ["down by a list", " //  // Machine,Down from,Down to // Saw,2027-01-04,2027-01-07", {}],
  ["not yet free by a list", " //  // Machine,Free from // Saw,2027-01-08", {}],
  ["not yet free by a row", " // Free from,2027-01-08,", {}],
])("one more machine works, in that machine's hours, while the old one is %s", (_, more, set) => {
  const remedy = { machine: "Saw (h)", count: 2 };
  const options = parseOptions(Object.entries({ start: "2027-01-04 08:00", shifts: "08:00-16:00" }));
  const setting = withRemedy({ machine: remedy.machine, shifts: "08:00-12:00", ...set }, remedy);
  const table = `Job,Saw (h),Sand (h) // Stairs,3,1 // Gate,2,1${more}`;
  const problem = withNewMachineFree(read(table, options, { machineSettings: [setting] }).problem, remedy);
  // The new saw cuts the stairs on Monday until 11:00, and the gate until noon and on Tuesday until 09:00.
  const { makespan } = outcomeOf(problem, planOf(problem, { order: [0, 1] }));
  expect(makespan).toBe(26 * 3600);
});

it("overtime for all leaves out an outside plater, unless it is named", () => {
  const options = parseOptions(Object.entries({ start: "2027-01-08 08:00", shifts: "08:00-16:00" }));
  const saturday = [{ from: "2027-01-09 08:00", to: "2027-01-09 16:00" }];
  function hoursWith(overtime) {
    const machineSettings = [
      { machine: "", overtime: saturday },
      { machine: "Plating", count: "any", overtime },
    ];
    const { problem, notes } = read("Job,Saw (h),Plating (h) // Gate,10,2", options, { machineSettings });
    expect(notes.join()).toContain("Overtime for all leaves out");
    return outcomeOf(problem, planOf(problem, { order: [0] })).makespan / 3600;
  }
  // From Friday 08:00, the gate is sawn by Saturday 10:00. It is plated by Monday 10:00, or by Saturday noon.
  expect([hoursWith([]), hoursWith(saturday)]).toEqual([3 * 24 + 2, 24 + 4]);
});
