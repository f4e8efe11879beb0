import { expect, test } from "vitest";
import { calendarFrom } from "../../../src/shop/calendar";
import { isPast } from "../../../src/taskpane/state/past-start";

const at = (time) => Date.parse(`2027-01-${time}Z`) / 1000;
const from = (start) => calendarFrom({ start: at(start), shifts: [{ from: 8 * 3600, to: 16 * 3600 }] });

test("a start is past after a quarter of an hour of work, and a weekend is none", () => {
  const nows = ["04T07:00", "04T08:15", "04T08:16", "06T10:00"];
  expect(nows.map((now) => isPast(from("04T08:00"), at(now)))).toEqual([false, false, true, true]);
  expect(isPast(from("08T16:00"), at("11T07:59"))).toBe(false);
});

test("the planner's choice holds for that start, and for an hour of work", () => {
  const chosen = { start: at("04T08:00"), at: at("06T10:00") };
  expect(isPast(from("04T08:00"), at("06T11:00"), chosen)).toBe(false);
  expect(isPast(from("04T08:00"), at("06T11:01"), chosen)).toBe(true);
  expect(isPast(from("05T08:00"), at("06T10:00"), chosen)).toBe(true);
});
