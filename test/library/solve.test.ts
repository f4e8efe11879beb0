import { expect, test } from "vitest";
import { InputError } from "../../src/library/input-error";
import { solveWith } from "../../src/library/solve";
import { solveInline } from "../solver/inline";

const solve = solveWith(solveInline);
const rows = [
  ["Job", "Saw", "Mill", "Cost, net"],
  ["Gear", 4, 2, 70],
  ["Pump", 1, 5, 90],
];
const ignore = ["Cost, net"];
const large = Array.from({ length: 60 }, (_, job) =>
  Array.from(
    { length: 12 },
    (_, machine) => 1 + ((job * job * 31 + machine * machine * 17 + job * machine * 7) % 97),
  ),
);

test("options are given as a program has them, and the rows stay as they are", async () => {
  const frozen = Object.freeze(rows.map((row) => Object.freeze([...row])));
  const options = { ignore, goal: "makespan", unit: "hours", start: "2027-01-08 12:00", jobsIn: undefined };
  // Friday has four hours left, and Monday is a holiday: the other four are worked on Tuesday.
  expect(
    await solve(frozen, { ...options, shifts: ["8-12", "12-16"], holidays: ["2027-01-11"] }),
  ).toMatchObject({
    order: ["Pump", "Gear"],
    value: 8,
    clock: { finished: "2027-01-12T12:00:00" },
  });
});

test("holes, null and undefined are empty cells", async () => {
  for (const empty of [["Axle", null, 3], ["Axle", undefined, 3], Object.assign(["Axle"], { 2: 3 })])
    expect((await solve([["Job", "Saw", "Mill"], empty, ["Gear", 4, 2]])).completion).toEqual([
      [null, 3],
      [4, 6],
    ]);
});

const painted = [
  ["Job", "Paint", "Family"],
  ["Gate", 1, "Red"],
  ["Door", 2, "White"],
];
const changeovers = (time) => [
  ["From / to", "Red", "White"],
  ["Red", 0, time],
  ["White", 1, 0],
];

test("an option can hold rows of its own", async () => {
  // Door ends at 2, and Gate after a changeover of 1 at 4.
  expect(await solve(painted, { changeovers: changeovers(30) })).toMatchObject({
    order: ["Door", "Gate"],
    value: 6,
  });
});

test.each([
  [rows.with(1, ["Gear", "4x", -2, 70]), { ignore }, /B2.*\n.*C2/, ["B2", "C2"]],
  [rows.with(2, ["Pump", NaN, new Date(0), {}]), {}, /finite number/, ["B3", "C3", "D3"]],
  [painted, { changeovers: changeovers("soon") }, /soon/, ["changeovers!C2"]],
  [painted, { changeovers: "Setups" }, /"changeovers" must be an array of rows/, []],
  [painted, { machineLists: [["Lathe", 2]] }, /No list about machines/, []],
  [[], {}, /no table/, []],
  ["Job,Saw", {}, /array of rows/, []],
  [[{ Job: "Gear" }], {}, /array of rows/, []],
  [rows, "makespan", /must be an object/, []],
  [rows, { gaol: "makespan" }, /Did you mean "goal"/, []],
  [rows, { start: new Date(0) }, /"start" must be a text/, []],
  [rows, { seconds: 0 }, /above 0/, []],
  [rows, { seconds: 1, effort: 1 }, /not both/, []],
  [rows, { threads: 0 }, /"threads"/, []],
  [rows, { signal: new AbortController() }, /AbortSignal/, []],
])("bad input %# is an InputError with its cells", async (table, options, message, cells) => {
  const error = await solve(table, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ name: "InputError", message: expect.stringMatching(message), cells });
});

test("progress is in the table's unit, and ends with the result's figures", async () => {
  const heard = [];
  const tenths = [
    ["Job", "Saw", "Mill"],
    ["Gear", 0.4, 0.2],
    ["Pump", 0.1, 0.5],
  ];
  await solve(tenths, { onProgress: (progress) => heard.push(progress) });
  // Pump ends at 0.6, and Gear at 0.8.
  expect(heard.at(-1)).toEqual({ status: "optimal", value: 1.4, lowerBound: 1.4 });
});

test("a signal stops the search with its best plan, before or while it runs", async () => {
  const stop = new AbortController();
  for (const controls of [
    { signal: AbortSignal.abort() },
    { signal: stop.signal, onProgress: () => setTimeout(() => stop.abort()) },
  ]) {
    const { order, status, notes } = await solve(large, { jobsIn: "rows", seconds: 3600, ...controls });
    expect([order.length, status, notes.at(-1)]).toEqual([60, "best-found", "The search was stopped early."]);
  }
});

test("an error in the progress callback ends the search, and reaches the caller", async () => {
  let calls = 0;
  const onProgress = () => {
    if (++calls === 2) throw new Error("Mine");
  };
  await expect(solve(large, { jobsIn: "rows", seconds: 3600, onProgress })).rejects.toThrow("Mine");
});

test("a job with a number for its name can be quoted, beside progress in the planner's own words", async () => {
  const orders = [
    ["Order", "Saw", "Mill", "Due", "Status"],
    [4711, 2, 3, 5, "Packed"],
    [4712, 3, 4, 20, null],
    [4713, 5, 5, null, null],
  ];
  // 4713 can go first and is finished at 10, since 4712 then ends at 14.
  expect(await solve(orders, { quote: 4713, doneWords: ["Packed"] })).toMatchObject({
    order: ["4713", "4712"],
    quote: { job: "4713", finish: 10 },
    quoteProven: true,
  });
});

test("further tables are joined, and a mapping is taken as a text or an object", async () => {
  const orders = [
    ["Order", "Part", "Qty"],
    ["W1", "Arm", 4],
    ["W2", "Arm", 1],
  ];
  const sheets = {
    Routings: [
      ["Part", "Machine", "Time (min/pc)"],
      ["Arm", "Saw", 2],
    ],
  };
  expect(await solve(orders, { sheets })).toMatchObject({ value: 2 + 10, reading: "sure" });

  const columns = [
    { header: "Job", role: "names" },
    { header: "Saw", role: "machine" },
  ];
  const mapping = { format: 1, tables: [{ name: "Jobs", kind: "jobs", columns }] };
  for (const given of [mapping, JSON.stringify(mapping)])
    expect(await solve(rows, { mapping: given })).toMatchObject({ value: 1 + 5, reading: "confirmed" });
  await expect(solve(rows, { mapping: { format: 1 } })).rejects.toThrow(InputError);
});
