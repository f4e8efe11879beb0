import { expect, test } from "vitest";
import { describePeriod, periodOf } from "../../../src/taskpane/state/periods";
import { UNFINISHED } from "../../../src/taskpane/state/typed-moment";

/** Each end is its date and its time, with a bar between them. */
function taken(kind, ...ends) {
  const [from, to] = ends.map((end) => end.split("|")).map(([date, time = ""]) => ({ date, time }));
  return periodOf({ from, to }, kind, true);
}
const counted = (from, to) =>
  periodOf({ from: { date: "", time: from }, to: { date: "", time: to } }, "downtime", false);

test.each([
  ["2027-01-05", "", "Tue 5 Jan 2027"],
  ["2027-01-05|12:00", "|16:00", "Tue 5 Jan 2027 12:00 to 16:00"],
  ["2027-01-05|12:00", "2027-01-05", "Tue 5 Jan 2027 12:00 to the end of the day"],
  ["2027-01-05", "2028-01-07|12:00", "Tue 5 Jan 2027 to Fri 7 Jan 2028 12:00"],
])("downtime from %s to %s is taken, and reads %s", (from, to, text) => {
  expect(describePeriod(taken("downtime", from, to), "en-GB").replaceAll(",", "")).toBe(text);
});

test.each([
  ["downtime", "2027-01-05", "2027-01-04", /end after it begins/],
  ["downtime", "2027-01-05|12:00", "|12:00", /end after it begins/],
  ["downtime", "|12:00", "2027-01-05", /date on which it begins/],
  ["downtime", "2027-01-05", "0027-01-12", /marked field/],
  ["downtime", "2027-01-05", UNFINISHED, /marked field/],
  ["downtime", `2027-01-05|${UNFINISHED}`, "", /marked field/],
  ["overtime", "2027-01-09", "|12:00", /at which it begins/],
  ["overtime", "2027-01-08|12:00", "2027-01-09", /at which it ends/],
  ["overtime", "2027-01-08|17:00", "", /at which it ends/],
])("%s from %s to %s is not taken", (kind, from, to, fault) => {
  expect(taken(kind, from, to)).toMatch(fault);
});

test("without a start date, a period is two numbers in their order", () => {
  expect(describePeriod(counted("90", "120"))).toBe("90 to 120");
  for (const ends of [
    ["120", "90"],
    ["2,5", "1,5"],
  ])
    expect(counted(...ends)).toMatch(/end after it begins/);
  for (const ends of [
    ["", "90"],
    ["soon", "later"],
    ["2027-01-05", "2027-01-06"],
  ])
    expect(counted(...ends)).toMatch(/two numbers/);
});
