import fc from "fast-check";
import { expect, test } from "vitest";
import { taillardTimes } from "../../../bench/taillard";
import { withOvertaking } from "../../../src/shop/workshop";
import { check } from "../../property";
import { mixedWorkshops } from "../../workshops";
import { plain } from "../shops";
import { search } from "./search";

function expectSame(shop, work) {
  expect(search(shop, work, { vectors: false })).toEqual(search(shop, work));
}

test.each(["waiting", "makespan", "lateness", "late jobs"])(
  "the kernels give the same answers as JavaScript and as WebAssembly, for %s",
  (goal) => {
    const shops = mixedWorkshops(goal, { minSteps: 25, maxSteps: 70, maxMachines: 6 });
    check(
      fc.property(shops, (shop) => expectSame(shop, 5e6)),
      { seed: 5, numRuns: 8, endOnFailure: true },
    );
  },
);

test.each(["waiting", "makespan"])("and on a line with several machines a stage, for %s", (goal) => {
  const line = withOvertaking(plain(taillardTimes(3, 25, 4), goal));
  expectSame({ ...line, counts: [2, 3, 2, 2] }, 2e7);
});
