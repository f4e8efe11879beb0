import { expect, test } from "vitest";
import { ArgumentError, readCall } from "../../src/functions/call";
import { optimalSpill, scheduleSpill, stepsSpill, total } from "../../src/functions/spills";

const table = [
  ["Job", "Saw", "Mill"],
  ["Gear", 4, 2],
  ["Pump", 1, 5],
  ["Axle", 3, 0],
];

test.each([0, null, ""])("an empty cell that arrives as %j is no corner, time or option", (empty) => {
  const cells = [[empty, "Saw", "Mill"], table[1], table[2], ["Axle", 3, empty], [empty, empty, empty]];
  const options = [
    [empty, empty],
    ["effort", empty],
  ];
  expect(scheduleSpill(readCall({ table: cells, order: null, goal: empty, options }))).toEqual([
    ["Job", "Saw", "Mill"],
    ["Gear", 4, 6],
    ["Pump", 5, 11],
    ["Axle", 8, ""],
    ["Total waiting time", 25, ""],
  ]);
});

test("the goal argument wins over the options, which may have a heading", () => {
  const options = [
    ["Option", "Value"],
    ["Goal", "waiting"],
    ["Effort", 3],
  ];
  const call = readCall({ table, order: [["Pump", "Gear", "Axle"]], goal: "Makespan", options });
  expect([total(call), call.effort]).toEqual([8, 3]);
});

test("typed durations come back as fractions of a day, past 24 hours too", () => {
  const durations = [table[0], ["Gear", "12:00", "18:00"], ["Pump", "6:00", "6:00"]];
  expect(scheduleSpill(readCall({ table: durations })).slice(1)).toEqual([
    ["Gear", 0.5, 1.25],
    ["Pump", 0.75, 1.5],
    ["Total waiting time", 2.75, ""],
  ]);
});

test("with a start, completion times are dates in the workbook's system", () => {
  // Friday 8 July 2011, 12:00.
  for (const [datesFrom, friday] of [
    [1900, 40732],
    [1904, 39270],
  ]) {
    const options = [
      ["start", friday + 0.5],
      ["unit", "hours"],
      ["shifts", "8-16"],
    ];
    const [, gear] = scheduleSpill(readCall({ table, options }, [], datesFrom));
    expect(gear[1]).toBeCloseTo(friday + 16 / 24, 8);
    expect(gear[2]).toBeCloseTo(friday + 3 + 10 / 24, 8);
  }
});

test("the status row holds an honest status and the guesses", () => {
  const call = readCall({ table: table.map((row, i) => [...row, ["Price", 20, 30, 45][i]]) });
  const solution = { order: [1, 2, 0], value: 20, lowerBound: 16, status: "best-found" };
  expect(optimalSpill(call, solution).at(-1)).toEqual([
    "Best found: at most 25% above the optimum",
    expect.stringContaining("Price"),
    "",
  ]);
});

test("a workshop's status row says when its proof leaves jobs out", () => {
  const cells = table.map((row, i) => [...row, ["Position", null, 1, null][i]]);
  const call = readCall({ table: cells, options: [["overtaking", "yes"]] });
  // Pump ends at 6, Axle at 4 and Gear at 10.
  const solution = { order: [1, 2, 0], value: 20, lowerBound: 20, status: "optimal" };
  expect(optimalSpill(call, solution).at(-1).slice(0, 2)).toEqual([
    "Proven optimal",
    expect.stringMatching(/Only plans for the others are compared\.$/),
  ]);
});

test("late jobs are a count, also where times are durations", () => {
  const cells = [
    ["Job", "Saw", "Due"],
    ["Gear", "2:00", "1:00"],
    ["Pump", "1:00", "2:30"],
  ];
  expect(total(readCall({ table: cells, goal: "late jobs" }))).toBe(2);
});

test("Excel's data types count as their plain values", () => {
  const entity = { type: "Entity", text: "Gear", basicType: "Error", basicValue: "#VALUE!" };
  const number = { type: "FormattedNumber", basicType: "Double", basicValue: 4, numberFormat: "0.0" };
  const error = { type: "Error", basicType: "Error", basicValue: "#REF!" };
  expect(scheduleSpill(readCall({ table: table.with(1, [entity, number, 2]) }))[1]).toEqual(["Gear", 4, 6]);
  expect(() => readCall({ table: table.with(1, ["Gear", error, 2]) })).toThrow(/B2.*#REF!/);
});

test("a job's name stays a number or a text, as the table has it", () => {
  const cells = [table[0], [4711, 4, 2], ["4690", 1, 5], ["007", 3, 1]];
  expect(
    scheduleSpill(readCall({ table: cells }))
      .slice(1, 4)
      .map(([name]) => name),
  ).toEqual([4711, "4690", "007"]);
});

test("warnings stand first and in full beside the status", () => {
  const more = [
    ["Price", "Due"],
    [20, "2027-01-05"],
    [30, "2027-01-06"],
    [45, "2027-01-07"],
  ];
  const call = readCall({ table: table.map((row, i) => [...row, ...more[i]]) });
  const [, notes] = optimalSpill(call, { order: [1, 2, 0], value: 20, lowerBound: 16, brokeOff: true }).at(
    -1,
  );
  expect(call.warnings).toEqual([
    expect.stringMatching(/due/i),
    expect.stringMatching(/a guess.*Not used: "Price"/),
  ]);
  expect(notes.slice(0, call.warnings[0].length)).toBe(call.warnings[0]);
  expect(notes).toMatch(/Price.*broke off/);
});

test("in a workshop an order is a priority, and a machine's column has a job's last end there", () => {
  const steps = [
    ["Job", "Machine", "Time"],
    ["Gear", 10, 4],
    ["Gear", 20, 2],
    ["Gear", 10, 1],
    ["Pump", 20, 3],
    ["Pump", 10, 2],
  ];
  const call = readCall({ table: steps, order: [["Gear", "Pump"]], goal: "makespan" });
  // Pump comes second, but fits on 20 before Gear gets there, and on 10 while Gear is away.
  expect(scheduleSpill(call)).toEqual([
    ["Job", "10", "20"],
    ["Gear", 7, 6],
    ["Pump", 6, 3],
    ["Makespan", 7, ""],
  ]);
  expect(stepsSpill(call, { order: call.order }).slice(3)).toEqual([
    ["Gear", 3, 10, 1, 6, 7, 0],
    ["Pump", 1, 20, 1, 0, 3, 0],
    ["Pump", 2, 10, 1, 4, 6, 0],
  ]);
});

const typo = table.with(2, ["Pump", "1o", 5]);
test.each([
  [{ table: typo }, ["'My jobs!'!$C$5:$E$8"], /D7/],
  [{ table: typo }, [""], /B3.*A1 is the first value of the table/],
  [{ table: table.with(1, ["Gear", 4, { code: "#N/A" }]) }, ["S!A1:C4"], /C2.*#N\/A/],
  [{ table, goal: "fast" }, ["S!A1:C4", "S!H2"], /^H2: .*waiting, makespan, lateness or late jobs/],
  [
    {
      table,
      options: [
        ["effort", 1],
        ["skips", "no"],
      ],
    },
    ["S!A1:C4", "S!G1:H2"],
    /^H2: .*pass or wait/,
  ],
  [{ table, options: [["efort", 1]] }, ["S!A1:C4", "S!G1:H1"], /^G1: "efort"/],
  [{ table, options: [["effort"]] }, [], /two columns/],
  [{ table, options: [["seconds", 5]] }, [], /Use "effort"/],
  [{ table, options: [["changeovers", "Setups"]] }, [], /only its arguments/],
  [{ table, options: [["machine lists", "Machines"]] }, [], /Leave out "machine lists"/],
  [{ table, order: [["Gear"], ["Pomp"]] }, ["S!A1:C4", "S!F1:F2"], /F2.*Pomp/],
])("bad argument %# gets a sentence with the real cell", (given, addresses, sentence) => {
  expect(() => readCall(given, addresses)).toThrow(ArgumentError);
  expect(() => readCall(given, addresses)).toThrow(sentence);
});

test("an order passes over a finished job, and cannot hold up a running one", () => {
  const progress = [
    ["Job", "Saw", "Mill", "At", "Left"],
    ["Gear", "done", "done", 0, 0],
    ["Axle", 3, 1, 0, 0],
    ["Pump", 1, 5, "Mill", 4],
  ];
  const call = readCall({ table: progress, order: [["Gear", "Axle", "Pump"]] });
  expect(stepsSpill(call, { order: call.order }).slice(1)).toEqual([
    ["Pump", 2, "Mill", 1, 0, 4, 0],
    ["Axle", 1, "Saw", 1, 0, 3, 0],
    ["Axle", 2, "Mill", 1, 4, 5, 0],
  ]);
});
