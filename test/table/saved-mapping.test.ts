// A saved mapping, and what it outlives.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { withRowKept } from "../../src/table/mapping/edits";
import { parseMapping, printMapping } from "../../src/table/mapping/file";
import { check } from "../property";
import { gridOf, outline, problemOf, read, routesOf } from "./tables";

const JOBS = "Job,Saw,Mill,Zorp // Pump,12,30,7 // Axle,5,16,9 // Hub,19,7,8";
const saved = (table, options = {}) => ({
  mapping: parseMapping(printMapping(read(table, options).layout.mapping)),
});
const WITHOUT_ZORP = saved(JOBS, { ignore: ["Zorp"] });

it("is confirmed, and needs no option again", () => {
  expect(read(JOBS, {}, WITHOUT_ZORP)).toMatchObject({
    problem: { machines: ["Saw", "Mill"] },
    layout: { certainty: "confirmed" },
    warnings: [],
  });
});

it("outlives new rows, a title, new columns and any order of rows and columns", () => {
  const header = ["Ref", "Nr", "Where", "Zorp", "Quux"];
  const first = [header, ["A", 1, "Saw", 4, 9], ["A", 2, "Mill", 3, 9], ["B", 1, "Mill", 5, 9]];
  const elsewhere = saved(first, {
    layout: "steps",
    names: "Ref",
    stepColumn: "Nr",
    machineColumn: "Where",
    machines: ["Zorp"],
  });
  const route = fc.uniqueArray(
    fc.tuple(fc.constantFrom("Saw", "Mill", "Drill"), fc.integer({ min: 1, max: 40 })),
    { minLength: 1, selector: ([machine]) => machine },
  );
  const shuffled = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
  check(
    fc.property(
      fc.array(route, { minLength: 1, maxLength: 6 }),
      shuffled,
      fc.boolean(),
      (routes, order, titled) => {
        const rows = routes.flatMap((steps, job) =>
          steps.map(([machine, time], step) => [`J${job}`, step + 1, machine, time, 9, "new"]).reverse(),
        );
        const cells = [[...header, "Note"], ...rows].map((row) => order.map((column) => row[column]));
        const expected = routes
          .map((steps, job) => `J${job}: ${steps.map((step) => step.join(" ")).join(", ")}`)
          .join(" | ");
        expect(routesOf(titled ? [["Export of Monday"], [], ...cells] : cells, {}, elsewhere)).toBe(expected);
      },
    ),
    { seed: 41, numRuns: 100 },
  );
});

it("keeps jobs along the top when one is added", () => {
  const turned = ",1,2,3,4,5 // A,123,57,198,154,142 // B,300,156,201,162,179 // C,100,200,211,170,211";
  const longer = turned
    .split(" // ")
    .map((row, i) => `${row},${[6, 10, 20, 30][i]}`)
    .join(" // ");
  expect(problemOf(longer, {}, saved(turned, { jobsIn: "columns" }))).toMatchObject({
    jobs: ["1", "2", "3", "4", "5", "6"],
    machines: ["A", "B", "C"],
  });
});

describe("a row that was left out", () => {
  const table = "Job,Saw,Mill // Pump,12,30 // Axle,5,16 // Hub,19,7 // Spare,4,4";
  const elsewhere = saved(table, { ignore: ["row 5"] });

  it("is known by what it holds, and not by its number", () => {
    expect(problemOf(table.replace("Spare", "Lid,3,3 // Spare"), {}, elsewhere).jobs).toEqual([
      "Pump",
      "Axle",
      "Hub",
      "Lid",
    ]);
  });

  it("can be put back", () => {
    expect(problemOf(table, {}, { mapping: withRowKept(elsewhere.mapping, "Table", 0) }).jobs).toContain(
      "Spare",
    );
  });
});

it("plans a new row that looks like a total, with a warning that can leave it out", () => {
  const table = `${JOBS} // Total,36,53,24`;
  const { problem, mends } = read(table, {}, WITHOUT_ZORP);
  expect([problem.jobs.at(-1), mends[0].text]).toEqual([
    "Total",
    expect.stringMatching(/looks like a total/),
  ]);
  const { layout } = read(table, mends[0].answers[1].options, WITHOUT_ZORP);
  expect(read(table, {}, { mapping: layout.mapping })).toMatchObject({
    problem: { jobs: ["Pump", "Axle", "Hub"] },
    warnings: [],
  });
});

it("does not use a new column, and says so", () => {
  const withNew = (header, cell) =>
    JOBS.split(" // ")
      .map((row, i) => `${row},${i ? cell : header}`)
      .join(" // ");
  expect(read(withNew("Note", "call"), {}, WITHOUT_ZORP).notes).toContain(
    'New since the mapping was saved, and not used: "Note".',
  );
  const { problem, mends } = read(withNew("Drill", 4), {}, WITHOUT_ZORP);
  expect([problem.machines, mends[0].text]).toEqual([
    ["Saw", "Mill"],
    expect.stringMatching(/^"Drill" is new/),
  ]);
  expect(problemOf(withNew("Drill", 4), mends[0].answers[0].options, WITHOUT_ZORP).machines).toEqual([
    "Saw",
    "Mill",
    "Drill",
  ]);
});

it("asks by name about a column that is gone", () => {
  const table = JOBS.replace("Mill", "Router");
  const { question } = read(table, {}, WITHOUT_ZORP);
  expect(question.text).toMatch(/^The column "Mill" is gone/);
  expect(question.answers.map(({ mapping }) => problemOf(table, {}, { mapping }).machines)).toEqual([
    ["Saw", "Router"],
    ["Saw"],
  ]);
  expect(problemOf(table, { ignore: ["Mill"] }, WITHOUT_ZORP).machines).toEqual(["Saw"]);
  expect(read("Job,Saw,Mill // Pump,12,30", {}, WITHOUT_ZORP).warnings).toEqual([]);
});

it("keeps the route when the machines' columns change places, and says so", () => {
  const table = "Job,Mill,Saw // Pump,30,12 // Axle,16,5";
  expect(outline(problemOf(table, {}, WITHOUT_ZORP))).toBe("Saw, Mill | Pump 12 30 | Axle 5 16");
  const [{ answers }] = read(table, {}, WITHOUT_ZORP).mends;
  expect(problemOf(table, answers[0].options, WITHOUT_ZORP).machines).toEqual(["Mill", "Saw"]);
});

it("takes a list, a row of counts and changeovers that are added beside the jobs", () => {
  expect(problemOf(`${JOBS} //  // Machine,Count // Mill,2`, {}, WITHOUT_ZORP).counts).toEqual([1, 2]);
  expect(problemOf(`${JOBS} // Machines,1,2,`, {}, WITHOUT_ZORP).counts).toEqual([1, 2]);
  const square = "Mill,Pump,Axle,Hub // Pump,0,1,2 // Axle,3,0,4 // Hub,5,6,0";
  expect(problemOf(`${JOBS} //  // ${square}`, {}, WITHOUT_ZORP).changeoverTimes[1]).toEqual([
    [0, 1, 2],
    [3, 0, 4],
    [5, 6, 0],
  ]);
});

it("takes the table that is clicked, of two with the same headers", () => {
  const both = gridOf(`${JOBS} //  //  // Job,Saw,Mill,Zorp // Lid,1,2,3 // Cap,4,5,6`, {
    around: { row: 7, column: 1 },
  });
  expect(problemOf(both, {}, WITHOUT_ZORP).jobs).toEqual(["Lid", "Cap"]);
});

it("refuses cells that it does not fit", () => {
  expect(read("Name,Age,Height // Ann,30,170", {}, WITHOUT_ZORP).faults[0].message).toMatch(
    /cannot be found: it had the headers "Job"/,
  );
});

it.each([
  ["{", /not a mapping/],
  ['{"format":2,"tables":[]}', /newer version/],
  ['{"format":1}', /tables is missing/],
  ['{"format":1,"tables":[{"name":"T","kind":"job"}]}', /tables\.0\.kind is "job"/],
  ['{"format":1,"tables":[{"name":"T","kind":"jobs","colums":[]}]}', /no such field as tables\.0\.colums/],
  [
    '{"format":1,"tables":[{"name":"T","kind":"jobs","columns":[],"where":[{"column":"Plant"}]}]}',
    /no column "Plant"/,
  ],
])("refuses the file %s", (text, words) => {
  expect(() => parseMapping(text)).toThrow(words);
});

it("goes on warning of a quantity and of priorities until the planner has said what they are", () => {
  const table = "Job,Qty,Saw,Mill,Priority // Pump,3,12,30,high // Axle,8,5,16,low";
  const { warnings, mends } = read(table, {}, saved(table));
  expect(warnings).toEqual([
    expect.stringMatching(/^"Qty" was not applied/),
    expect.stringMatching(/^"Priority" was not applied/),
  ]);
  const { layout, problem } = read(
    table,
    { ...mends[0].answers[0].options, ...mends[1].answers[1].options },
    saved(table),
  );
  expect(problem.times).toEqual([
    [36, 90],
    [40, 128],
  ]);
  expect(read(table, {}, { mapping: layout.mapping }).warnings).toEqual([]);
});

it("does not take a new list that may be another table's, and warns of it", () => {
  const halls = `${JOBS} //  //  // Job,Lathe,Mill // Lid,1,2 // Cap,4,5`;
  const { problem, warnings } = read(
    `${halls} //  // Machine,Count // Mill,2`,
    {},
    saved(halls, { ignore: ["Zorp"] }),
  );
  expect([problem.counts, warnings]).toEqual([undefined, [expect.stringMatching(/A11:B12 is new/)]]);
});

it("says which of the columns to be shown are not", () => {
  const table = "Job,Step,Machine,Time,Description // A,1,Saw,4,Cut // A,2,Mill,3,Face // B,1,Saw,2,Cut";
  expect(read(table, {}, saved(table)).notes).toContainEqual(
    expect.stringMatching(/^Not shown in the plan: "Description"/),
  );
});
