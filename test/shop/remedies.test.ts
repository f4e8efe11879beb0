import { expect, it } from "vitest";
import { parseOptions } from "../../src/shop/options-text";
import { planOf } from "../../src/shop/plan";
import { outcomeOf, remediesFor, savingOf, withRemedy } from "../../src/shop/remedies";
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
