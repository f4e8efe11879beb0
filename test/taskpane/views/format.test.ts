import { expect, test } from "vitest";
import { describeProblem, formatFor } from "../../../src/taskpane/views/format";
import { problemWith, workshopWith } from "../problems";

const plainSpaces = (text) => text.replace(/\s/g, " ");

test("numbers follow the locale and keep the table's decimals", () => {
  const problem = problemWith([[1]], { ticksPerUnit: 1000, unit: "hours" });
  expect(plainSpaces(formatFor(problem, "en-US").span(1_234_567))).toBe("1,234.567 h");
  expect(plainSpaces(formatFor(problem, "de-DE").span(1_234_567))).toBe("1.234,567 h");
});

test("durations do not wrap at 24 hours, and show seconds only if the table has them", () => {
  const durations = (time) =>
    formatFor(problemWith([[time]], { unit: "seconds", writtenAsDurations: true }), "en-US");
  expect(durations(60).span(25 * 3600 + 300)).toBe("25:05");
  expect(durations(90).span(25 * 3600 + 300)).toBe("25:05:00");
  expect(
    durations(60)
      .axis(0, 3 * 3600, 4)
      .map(({ label }) => label),
  ).toEqual(["0:00", "1:00", "2:00", "3:00"]);
});

test("with a calendar, work ends on Friday evening and starts on Monday morning", () => {
  const calendar = {
    start: Date.UTC(2027, 0, 8, 8) / 1000,
    workingDays: [true, true, true, true, true, false, false],
    shifts: [{ from: 8 * 3600, to: 16 * 3600 }],
    holidays: [],
  };
  const format = formatFor(problemWith([[8]], { unit: "hours", calendar }), "en-GB");
  expect([format.end(8), format.start(8)]).toEqual(
    ["8 Jan, 16:00", "11 Jan, 08:00"].map((text) => expect.stringMatching(text.replace("08", "0?8"))),
  );
});

test("the summary counts jobs and machines and names the unit", () => {
  expect(describeProblem(problemWith([[1, 2]], { unit: "minutes" }))).toBe("1 job × 2 machines, in minutes");
});

test("a workshop is described by its steps, machines and routes", () => {
  const routes = [
    [0, 1, 1, 1],
    [0, 2, 1, 2],
    [1, 1, 0, 1, 2, 9],
  ];
  expect(describeProblem(workshopWith(routes, [1, 3, 1], { unit: "hours" }), "en-US")).toBe(
    "3 jobs, 7 steps, 3 work centres with 5 machines, 2 routes, in hours",
  );
  expect(describeProblem(workshopWith(routes, [1, 1, Infinity]), "en-US")).toBe(
    "3 jobs, 7 steps, 3 machines, 2 routes",
  );
});

test("a date on the axis stands where its day begins, also after a short Friday", () => {
  const days = (...worked) => [0, 1, 2, 3, 4, 5, 6].map((day) => worked.includes(day));
  const calendar = {
    start: Date.UTC(2027, 0, 7, 8) / 1000,
    workingDays: days(0, 1, 2, 3, 4),
    shifts: [
      { from: 8 * 3600, to: 16 * 3600, days: days(0, 1, 2, 3) },
      { from: 8 * 3600, to: 13 * 3600, days: days(4) },
    ],
    holidays: [],
  };
  const axis = formatFor(problemWith([[8]], { unit: "hours", calendar }), "en-GB").axis(0, 28, 5);
  expect(axis.map(({ time, label }) => `${time}: ${label}`)).toEqual([
    "0: 7 Jan",
    "8: 8 Jan",
    "13: 11 Jan",
    "21: 12 Jan",
  ]);
});
