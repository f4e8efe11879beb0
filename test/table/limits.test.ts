import { describe, expect, it } from "vitest";
import { faultsOf, problemOf } from "./tables";

const HOUR = 3600;
const SHOP = {
  start: Date.UTC(2027, 0, 4, 8) / 1000,
  shifts: [{ from: 8 * HOUR, to: 16 * HOUR }],
  unit: "minutes",
};
const refusal = (address, words) => [{ address, message: expect.stringMatching(words) }];

describe("a count past the limit", () => {
  it.each(["1000000000", "9".repeat(400)])("is named in a row, a header and a list", (count) => {
    for (const options of [{}, SHOP]) {
      expect(faultsOf(`Job,Saw,Mill // Machines,2,${count} // A,1,2 // B,3,4`, options)[0].address).toBe(
        "C2",
      );
      expect(faultsOf(`Job,Saw,Mill (${count} machines) // A,1,2 // B,3,4`, options)).toEqual(
        refusal("C1", /500 machines/),
      );
      expect(
        faultsOf(`Job,Saw,Mill // A,1,2 // B,3,4 //  // Machine,Count // Saw,${count}`, options),
      ).toEqual(refusal("B6", /500 machines/));
    }
  });
});

describe("a time past the limit", () => {
  it.each([
    ["Job,Saw,Mill // A,1,2 // B,3,1000000000", "C3"],
    ["Job,Saw,Mill,Due // A,1,2,5 // B,3,4,1799078400000", "D3"],
    ["Job,Saw,Mill,Release // A,1,2,2027-01-04 // B,3,4000,9999-12-31", "D3"],
    ["Job,Family,Saw // A,Red,1 // B,Blue,2 //  // From,To,Time // Red,Blue,1000000000", "C6"],
  ])("of dates is named: %s", (table, cell) => {
    expect(faultsOf(table, SHOP)).toEqual(refusal(cell, /1900 to 9999/));
  });

  it("of exact sums is called too large, however it is written", () => {
    for (const time of ["1e15", "1e400", "9".repeat(70), 5e15])
      expect(
        faultsOf([
          ["Job", "Saw", "Mill"],
          ["A", 1, 2],
          ["B", 3, time],
          ["C", 4, 5],
        ]),
      ).toEqual(refusal("C3", /too large.*at most/));
  });

  it("is put down to the pane where it was set there", () => {
    const machineSettings = [{ machine: "Saw", downtime: [{ from: "1", to: "9000000000000000" }] }];
    expect(faultsOf("Job,Saw,Mill // A,1,2 // B,3,4", {}, { machineSettings })).toEqual([
      { message: expect.stringMatching(/the pane has for "Saw" is too large/) },
    ]);
  });
});

it("gives the limit of machines for a table with 20,000 of them", () => {
  const row = (first, cell) => [first, ...Array.from({ length: 20_000 }, (_, i) => cell(i))];
  const [fault] = faultsOf([row("Job", (i) => `M${i + 1}`), row("A", () => 1), row("B", () => 2)]);
  expect(fault.message).toMatch(
    /goes on to ACOG1. The limit is 100 machines on a line and 500 in a workshop/,
  );
});

it("reads a cell as long as Excel's, and refuses a longer one", () => {
  const table = (repeats) => [
    ["Job", "Saw (".repeat(repeats), "Mill"],
    ["A", 1, 2],
    ["B", 3, 4],
  ];
  expect(problemOf(table(6500)).jobs).toEqual(["A", "B"]);
  expect(faultsOf(table(200_000))).toEqual(refusal("B1", /32,767 characters/));
});

it("refuses more families than a list of changeovers can stand for", () => {
  const jobs = Array.from({ length: 1001 }, (_, i) => `J${i},F${i},${1 + (i % 7)},${2 + (i % 5)}`);
  const table = `Job,Family,Saw,Mill // ${jobs.join(" // ")} //  // From,To,Time // Any,Any,5 // F1,F2,3`;
  expect(faultsOf(table)).toEqual(refusal("B1002", /1,000 families/));
});

it("gives like machines one and the same time off", () => {
  const lists =
    "Machine,Count,Shifts // Saw,400,06:00-14:00 //  // Machine,Down from,Down to // Saw,2036-01-07,2036-01-08";
  expect(new Set(problemOf(`Job,Saw,Mill // A,1,2 // B,3,4 //  // ${lists}`, SHOP).timeOff[0]).size).toBe(1);
});
