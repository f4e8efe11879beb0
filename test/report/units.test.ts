import { expect, test } from "vitest";
import { resultSheet } from "../../src/report/result";
import { plain } from "../solver/shops";
import { CALENDAR, DURATIONS, planFor } from "./plans";
import { calculate } from "./workbook";

const textsOf = (times, extra) =>
  calculate(resultSheet(planFor(plain(times), { calendar: CALENDAR, ...extra }))).texts();

test.each(["second", "minute", "hour", "day"])(
  "a job that is late by 1 %s is not late by several",
  (unit) => {
    // The one job ends at 3, and is due at 2.
    const texts = textsOf([[1, 2]], { unit: `${unit}s`, due: [2], goal: "lateness" }).flat();
    expect(texts).toEqual(expect.arrayContaining([`1 ${unit}`, `3 ${unit}s`]));
    expect(texts.join("|")).not.toMatch(new RegExp(`(^|[| ])1 ${unit}s`));
  },
);

test("a formula says 1 working hour", () => {
  // The one job ends after 5 hours, and is due after 4.
  const texts = textsOf([[7200, 10_800]], { ...DURATIONS, due: [14_400], goal: "lateness" }).join("|");
  expect(texts).toContain("1 working hour. ");
  expect(texts).toContain("5 working hours. ");
});
