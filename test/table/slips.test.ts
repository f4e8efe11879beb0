import { describe, expect, it } from "vitest";
import { asArgument, faultsOf, gridOf, problemOf, questionOf, read } from "./tables";

const START = { start: Date.UTC(2027, 0, 4, 8) / 1000 };

/** The paper's table, with another cell in C3. */
function withSlip(cell, format) {
  const cells = [
    ["Job", "M1", "M2", "M3"],
    ["A", 5, 6, 20],
    ["B", 6, cell, 6],
    ["C", 30, 4, 5],
    ["D", 2, 5, 3],
    ["E", 3, 10, 4],
  ];
  return gridOf(cells, { formats: [[], [], [undefined, undefined, format]] });
}

describe("a slip in one cell", () => {
  it.each([
    [46_514, "d-mmm", /formatted as a date.*General/],
    [57, "d-mmm", /formatted as a date.*General/],
    [0.57, "0%", /"57%".*formatted as a percentage.*General/],
    [57, "$0.00", /formatted as money.*General/],
  ])("is told with the format that it left behind: %s as %s", (cell, format, words) => {
    expect(faultsOf(withSlip(cell, format))).toEqual([
      { address: "C3", message: expect.stringMatching(words) },
    ]);
  });

  it("says nothing of formats where there is none", () => {
    expect(faultsOf(withSlip("2O"))[0].message).not.toMatch(/format/);
  });

  it.each([
    ["57s", undefined, /^C3 holds "57s", but the other 14 times/],
    [307 / 1440, "h:mm", /^C3 holds "5:07", but the other 14 times.*General/],
  ])("is what the question about units names: %s", (cell, format, words) => {
    expect(questionOf(withSlip(cell, format))).toMatchObject({
      cell: { address: "C3" },
      option: "unit",
      text: expect.stringMatching(words),
    });
  });
});

describe("h:mm as a function gets it", () => {
  const argument = (headers, ...rows) =>
    gridOf([["Job", ...headers], ...rows.map((row, i) => [`Job ${i + 1}`, ...row])], {
      zeroMayBeEmpty: true,
    });
  const HOURS = ["Saw (h)", "Mill (h)"];
  const SHARES = [
    [1 / 24, 1.5 / 24],
    [2.25 / 24, 4 / 24],
  ];

  it.each([
    ["under hours, with a start", argument(HOURS, ...SHARES), START],
    ["with the option unit", argument(["Saw", "Mill"], ...SHARES), { ...START, unit: "hours" }],
    ["beside plain hours", argument(HOURS, [1 / 24, 2], [2.25 / 24, 3]), {}],
    ["beside minutes", argument(["Saw (h)", "Mill (min)"], [1 / 24, 20], [2.25 / 24, 30]), {}],
  ])("is refused %s", (_, grid, options) => {
    expect(faultsOf(grid, options)).toEqual([
      { address: "B2", message: expect.stringMatching(/if B2 shows 1:00.*"days"/) },
    ]);
  });

  it("is read when the refusal's advice is followed", () => {
    const { times } = problemOf(argument(["Saw", "Mill (min)"], [1 / 24, 20], [2.25 / 24, 30]), {
      ...START,
      unit: "days",
    });
    expect(times).toEqual([
      [3600, 1200],
      [8100, 1800],
    ]);
  });

  it("keeps its numbers, with a warning, where the results are in the cells' own terms", () => {
    const grid = argument(HOURS, ...SHARES);
    expect(read(grid).warnings).toEqual([expect.stringContaining("[h]:mm")]);
    expect(problemOf(grid).times).toEqual(SHARES);
  });

  it("gets a warning where it looks like quarters of an hour, and leaves other hours alone", () => {
    expect(read(argument(HOURS, [0.25, 0.5], [0.5, 0.25]), START).warnings).toEqual([
      expect.stringMatching(/shows 6:00.*too short/),
    ]);
    expect(read(argument(HOURS, [0.2, 1.5], [20 / 60, 0.25]), START).warnings).toEqual([]);
    expect(read(argument(HOURS, [37 / 3600, 2], [52 / 3600, 1]), START).warnings).toEqual([]);
    expect(read(asArgument("Job,Saw (min),Mill (min) // A,0.5,0.25 // B,0.75,0.5"), START).warnings).toEqual(
      [],
    );
  });
});

describe("a release that is still to come", () => {
  const steps = (status) =>
    `Order,Step,Machine,Minutes,Status,Release // A,10,Saw,3,done,50 // A,20,Mill,4,${status},50 // B,10,Saw,5,open, // B,20,Mill,6,open,`;

  it("holds for what is left of a job", () => {
    expect(problemOf(steps("open"))).toMatchObject({
      release: [50, 0],
      notes: expect.stringContaining('left of "A" waits'),
    });
  });

  it("is said not to hold for a running job", () => {
    expect(read(steps("running")).warnings).toEqual([expect.stringMatching(/"A" is running.*not applied/)]);
  });
});
