import { describe, expect, it } from "vitest";
import { readOrder } from "../../src/table/own-order";
import { gridOf } from "./tables";

const order = (cells, jobs, more = {}) => readOrder(gridOf([cells], more), { jobs });

describe("a planner's own order", () => {
  it.each([
    ["names in any case, past empty cells", [" axle", null, "", "PUMP"], ["Pump", "Axle"], [1, 0]],
    ["numbers for numbered jobs", [2, 1], ["Job 1", "Job 2"], [1, 0]],
    ["numbers that have lost their zeros", [12, 7], ["007", "012"], [1, 0]],
    ["names that differ in case alone", ["a", "A"], ["A", "a"], [1, 0]],
    ["one name twice, for two jobs", ["Pump", "Hub", "Pump"], ["Pump", "Pump (2)", "Hub"], [0, 2, 1]],
    ["the second of two jobs first", ["Pump (2)", "Pump"], ["Pump", "Pump (2)"], [1, 0]],
  ])("takes %s", (_, cells, jobs, expected) => {
    expect(order(cells, jobs)).toEqual({ kind: "read", order: expected });
  });

  it("takes a function's zeros for empty cells", () => {
    expect(order(["B", 0, "A", 0], ["A", "B"], { zeroMayBeEmpty: true }).order).toEqual([1, 0]);
  });

  it("names unknown and repeated jobs by their cells", () => {
    expect(order(["A", "X", "A"], ["A", "B"]).faults).toEqual([
      { address: "B1", message: expect.stringMatching(/"X", which is not a job/) },
      { address: "C1", message: expect.stringMatching(/"A" again, after A1/) },
    ]);
  });

  it("names the jobs that it leaves out", () => {
    expect(order(["B"], ["A", "B", "C"]).faults[0].message).toMatch(/leaves out A, C/);
  });
});
