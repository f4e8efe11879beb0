import { expect, it } from "vitest";
import { firstJobs } from "../../../../src/taskpane/views/table/mapping/first-jobs";
import { read } from "../../../table/tables";

function inWords(table, options = {}) {
  const { problem, layout } = read(table, options);
  return firstJobs(problem, layout.mapping, "en-GB").map((job) =>
    Object.values(job).join(" | ").replace(/\s/g, " "),
  );
}

it("says each job's pieces and due date, and its times for all its pieces", () => {
  const table = "Order,Qty,Due,Saw (min),Lathe (min) // WO-1,50,2027-01-29,1.3,4.4 // WO-2,1,,,120";
  const [first, second] = inWords(table, { quantity: "Qty", start: Date.UTC(2027, 0, 4, 8) / 1000 });
  // 50 × 1.3 = 65, and 50 × 4.4 = 220.
  expect(first).toMatch(/^WO-1 \| 50 pieces, due Fri,? 29 Jan \| Saw 65 min → Lathe 3 h 40 min$/);
  expect(second).toBe("WO-2 | 1 piece | Lathe 2 h");
});

it("names a step's choices, and invents no unit", () => {
  const table = "Job,Step,Machine,Time // 7,1,Saw,300 // 7,2,Mill,4 // 7,2,Drill 2,6 // 8,1,Mill,2";
  expect(inWords(table)).toEqual(["Job 7 |  | Saw 300 → Mill 4 or Drill 2 (6)", "Job 8 |  | Mill 2"]);
});
