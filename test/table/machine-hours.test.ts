import { expect, test } from "vitest";
import { formatMoment } from "../../src/shop/calendar-text";
import { parseOptions } from "../../src/shop/options-text";
import { read as readWith } from "./tables";

const JOBS = "Job,Saw,Lathe // Pump,1,6 // Axle,4,3 // Hub,2,1";
/** 4 January 2027 is a Monday, and the 8th a Friday. */
const WEEK = { start: "2027-01-04 08:00", shifts: "08:00-16:00", unit: "hours" };
const NAMED = "Mon-Thu 07:00-16:00; Fri 07:00-12:00";

function read({ list = "", machineSettings = undefined, ...typed }) {
  const options = parseOptions(Object.entries({ ...WEEK, ...typed }));
  return readWith(list ? `${JOBS} //  // ${list}` : JOBS, options, { machineSettings });
}

const SOURCES = {
  "a list": (from, to) => ({ list: `Machine,Extra from,Extra to // Lathe,${from},${to}` }),
  "the pane": (from, to) => ({ machineSettings: [{ machine: "Lathe", overtime: [{ from, to }] }] }),
};

for (const [source, overtime] of Object.entries(SOURCES)) {
  test.each([
    ["2027-01-09", "2027-01-09 12:00", "2027-01-09 08:00", "2027-01-09 12:00", "begins"],
    ["2027-01-08 12:00", "2027-01-09", "2027-01-08 12:00", "2027-01-09 16:00", "ends"],
    ["2027-01-09 10:00", "2027-01-09", "2027-01-09 10:00", "2027-01-09 16:00", "ends"],
  ])(`overtime in ${source} from %s to %s takes the missing time from the shifts`, (from, to, ...meant) => {
    const { problem, warnings } = read(overtime(from, to));
    const [period] = problem.calendar.overtime;
    expect([formatMoment(period.from), formatMoment(period.to)]).toEqual(meant.slice(0, 2));
    expect(warnings).toEqual([expect.stringContaining(`${meant[2]} when the usual shifts do`)]);
  });

  test.each([
    ["2027-01-08 17:00", "2027-01-08"],
    ["2027-01-08", "2027-01-08 07:00"],
  ])(`overtime in ${source} from %s to %s, which that would leave empty, asks for the time`, (from, to) => {
    expect(read(overtime(from, to)).faults.map(({ message }) => message)).toEqual([
      expect.stringContaining("Give its time of day too"),
    ]);
  });
}

test("a fault in what the pane has set names the pane's field", () => {
  const faultOf = (setting) =>
    read({ machineSettings: [{ machine: "Lathe", ...setting }] }).faults[0].message;
  expect(faultOf({ overtime: [{ from: "2027-01-08 17:00", to: "2027-01-08" }] })).toMatch(
    /^Under Machines in the pane, the end of an overtime for "Lathe"/,
  );
  expect(faultOf({ shifts: "mornings" })).toContain('"Its shifts" for "Lathe"');
});

test.each([
  ["The shop", { "working days": "Mon-Sat" }],
  ['"Lathe"', { list: "Machine,Working days // Lathe,Mon-Sat" }],
  ['"Lathe"', { machineSettings: [{ machine: "Lathe", workingDays: "Mon-Sat" }] }],
])("%s is said to do no work on a working day that no shift names", (who, saturday) => {
  expect(read({ ...saturday, shifts: NAMED }).warnings).toEqual([
    expect.stringContaining(`${who} does no work on Sat:`),
  ]);
  expect(read(saturday).warnings).toEqual([]);
});

test("shifts that name their days need no working days", () => {
  expect(read({ shifts: NAMED }).warnings).toEqual([]);
  expect(read({ list: "Machine,Shifts // Lathe,Mon-Wed 08:00-12:00" }).warnings).toEqual([]);
});
