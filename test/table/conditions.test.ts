import { describe, expect, it } from "vitest";
import { asArgument, badCells, faultsOf, gridOf, problemOf, questionOf, read } from "./tables";

const HOUR = 3600;
/** Monday 4 January 2027, which is 46391 to Excel, and 44929 where it counts from 1904. */
const MONDAY = Date.UTC(2027, 0, 4) / 1000;
const SHOP = { start: MONDAY + 8 * HOUR, shifts: [{ from: 8 * HOUR, to: 16 * HOUR }], unit: "hours" };
const LATE = { goal: "lateness" };

function withColumn(header, first, second) {
  return `Job,Saw,Mill,${header} // Pump,3,4,${first} // Axle,5,6,${second}`;
}

describe("due and release times", () => {
  it("can be elapsed time, past or missing", () => {
    expect(problemOf(withColumn("Due", -2.5, ""), LATE).due).toEqual([-2.5, null]);
    expect(problemOf(withColumn("Release", -2, 7)).release).toEqual([0, 7]);
    expect(problemOf(withColumn("Due (h)", 2, "90 min"), { unit: "minutes" }).due).toEqual([120, 90]);
  });

  it.each([
    ["a day is due at the end of its work", "2027-01-04", "2027-01-11", [8, 48]],
    ["a time counts working hours", "2027-01-05 10:30", "2027-01-01 15:00", [10.5, -1]],
    ["one date shows how to read another", "05/01/2027", "13/01/2027", [16, 64]],
    ["a date can be all digits", 20_270_104, 20_270_111, [8, 48]],
    ["so can its time", 202_701_051_030, 20_270_104_150_000, [10.5, 7]],
    ["zeros among such dates are no date", 20_270_104, "00000000", [8, null]],
    ["a database's midnights are days", "2027-01-04 00:00:00", "2027-01-11T00:00:00.000Z", [8, 48]],
    ["one midnight among other times is midnight", "2027-01-05 00:00:00", "2027-01-05 10:00:00", [8, 10]],
    ["so is one that is typed", "2027-01-05 00:00", "2027-01-06 00:00", [8, 16]],
    ["a time of day is on the first day", "14:00", "3 pm", [6, 7]],
    ["a function's numbers are dates", 46_392, 46_392.5, [16, 12]],
  ])("%s", (_, first, second, due) => {
    expect(problemOf(asArgument(withColumn("Due", first, second)), { ...SHOP, ...LATE }).due).toEqual(due);
  });

  it.each([
    ["Original due date,Revised due date", "2027-01-04,2027-01-05", "due", [16, 16]],
    ["Delivery time,Due", "10,2027-01-05", "due", [16, 16]],
    ["Due time,Due date", "10:00,2027-01-05", "due", [16, 16]],
    ["Ready,Released", "2027-01-04,2027-01-05", "release", [8, 8]],
  ])("under %s get a warning, whose second answer takes the second column", (headers, cells, role, times) => {
    const table = withColumn(headers, cells, cells);
    const { mends } = read(table, SHOP);
    expect(mends.map(({ text }) => text)).toEqual([
      expect.stringContaining(`and not from "${headers.split(",")[1]}"`),
    ]);
    const [first, second] = mends[0].answers.map(({ options }) => ({ ...SHOP, ...options }));
    expect([read(table, first).warnings, read(table, second).warnings]).toEqual([[], []]);
    expect(problemOf(table, second)[role]).toEqual(times);
  });

  it("that stand twice get no warning, and days overdue are no machine", () => {
    const table = withColumn("Due,Deadline,Days overdue", "4,4,1", "9,9,2");
    expect([read(table).warnings, problemOf(table).machines]).toEqual([[], ["Saw", "Mill"]]);
  });

  it("in weeks are not taken for hours", () => {
    const table = withColumn("Due (weeks)", 1, 2);
    expect(faultsOf(table, { ...SHOP, ...LATE })[0].message).toContain("counts in weeks or months");
    expect(read(table, SHOP).warnings).toEqual([expect.stringContaining("was not applied")]);
    expect(problemOf(table, LATE).due).toEqual([1, 2]);
  });

  it("in digits need a start as other dates do, and one that is mistyped is a bad cell", () => {
    const table = withColumn("Due", 20_270_104, 20_270_111);
    expect(questionOf(table, LATE).option).toBe("start");
    expect(read(table).warnings).toEqual([expect.stringContaining("was not applied")]);
    expect(badCells(`${table} // Hub,1,1,20271311`, { ...SHOP, ...LATE })).toEqual(["D4"]);
    expect(problemOf(withColumn("Due (s)", 20_270_104, ""), { unit: "seconds" }).due[0]).toBe(20_270_104);
  });

  it.each([
    ["Due", "2027-01-04", "2026-01-05", /^D3 holds 2026-01-05, long before/],
    ["Due", "1900-01-01", "2027-01-05", /^D2 holds 1900-01-01, long before/],
    ["Release", "2027-01-04", "2999-12-31", /^D3 holds 2999-12-31, long after/],
    ["Due", 270_104, 270_105, /If 270104 in D2 is a date/],
    ["Due", "", 1_799_078, /If 1799078 in D3 is a date/],
    ["Release", "04012027", "05012027", /If 04012027 in D2 is a date/],
  ])("get a warning where they are far from the plan: %s %s, %s", (header, first, second, warning) => {
    const { warnings } = read(withColumn(header, first, second), { ...SHOP, ...(header === "Due" && LATE) });
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  it.each([
    ["Due", "2026-11-30", "9999-12-31"],
    ["Due", 12, 999_999],
    ["Due (h)", 20_000, 30_000],
    ["Release", "2020-01-01", "2027-06-01"],
  ])("get none for %s %s, %s", (header, first, second) => {
    const options = { ...SHOP, ...(header !== "Release" && LATE) };
    expect(read(withColumn(header, first, second), options).warnings).toEqual([]);
  });

  it.each([
    ["KW 1", "KW 2"],
    ["2027-W01", "2027-W02"],
    ["Mon", "Friday"],
  ])("in words such as %s are not applied, and their cells are named", (first, second) => {
    const table = withColumn("Due", first, second);
    expect(read(table).warnings).toEqual([expect.stringMatching(/was not applied\. D2 is neither/)]);
    expect(badCells(table, LATE)).toEqual(["D2", "D3"]);
    expect(read(withColumn("Delivery", "Dock 1", "Dock 2")).warnings).toEqual([]);
  });

  it("release a job at the start of its day", () => {
    expect(problemOf(withColumn("Release", "2027-01-05", ""), SHOP).release).toEqual([8, 0]);
  });

  it("mind a workbook that counts from 1904, and ask if that is not known", () => {
    const grid = gridOf(
      [
        ["Job", "Saw", "Due"],
        ["Pump", 3, 44_930],
      ],
      { formats: [[], ["@", "0", "d mmm"]] },
    );
    expect(problemOf({ ...grid, datesFrom: 1904 }, SHOP).due).toEqual([16]);
    expect(questionOf(grid, { ...SHOP, ...LATE }).option).toBe("datesFrom");
  });

  it.each([
    ["start", "2027-01-05", {}],
    ["start", 46_392, {}],
    ["unit", "2027-01-05", { start: MONDAY }],
    ["unit", "2 h", {}],
    ["dateOrder", "05/01/2027", SHOP],
  ])("ask for %s when %s needs it", (option, cell, options) => {
    expect(questionOf(withColumn("Due", cell, ""), { ...options, ...LATE }).option).toBe(option);
  });

  it("do not hold up a goal that has no use for them", () => {
    for (const cell of ["2027-01-05", "soon"]) {
      const { due, notes } = problemOf(withColumn("Due", cell, 20));
      expect(due).toBeUndefined();
      expect(notes).toMatch(/"Due" is not a machine, and was not applied/);
    }
    expect(badCells(withColumn("Due", "soon", 20), LATE)).toEqual(["D2"]);
  });

  it("are not dates just for being large", () => {
    expect(problemOf(withColumn("Due", 40_000, 50_000), LATE).due).toEqual([40_000, 50_000]);
  });

  it("are needed for lateness", () => {
    expect(faultsOf("Job,Saw // Pump,3", LATE)[0].message).toMatch(/needs due dates.*column headed Due/);
  });
});

it("reads a function's shares of a day as hours and minutes, not as working days", () => {
  const grid = gridOf([
    ["Job", "Saw", "Mill"],
    ["Pump", 1 / 24, 0.25],
  ]);
  expect(problemOf(grid, { ...SHOP, unit: "days" })).toMatchObject({
    times: [[HOUR, 6 * HOUR]],
    writtenAsDurations: true,
  });
});

it("says that working hours need a start", () => {
  expect(problemOf("Job,Saw // Pump,3", { shifts: SHOP.shifts }).notes).toMatch(/need the option "start"/);
});

describe("a Free from row", () => {
  it("is no job, in any of its places", () => {
    for (const table of [
      "Job,Saw,Mill // Free from,,9 // Pump,3,4",
      "Auftrag,Saw,Mill // Pump,3,4 //  // Frei ab,0,9",
      ",Pump,Free from // Saw,3, // Mill,4,9",
    ]) {
      expect(problemOf(table)).toMatchObject({ jobs: ["Pump"], freeFrom: [0, 9] });
    }
  });

  it("can hold dates and times of day", () => {
    expect(problemOf("Job,Saw,Mill // Pump,3,4 // Free from,9:30,2027-01-05", SHOP).freeFrom).toEqual([
      1.5, 8,
    ]);
  });
});

describe("importance and quantity", () => {
  it("applies Importance, exactly", () => {
    expect(problemOf(withColumn("Importance", 2.5, ""))).toMatchObject({
      importance: [5, 2],
      importanceScale: 2,
    });
  });

  it("applies Priority only once the planner says which way it runs", () => {
    const table = withColumn("Priority", 1, 3);
    expect(problemOf(table).importance).toBeUndefined();
    expect(problemOf(table, { importance: "priority" }).importance).toEqual([1, 3]);
    expect(problemOf(table, { importance: "priority", mostImportant: "lowest" }).importance).toEqual([3, 1]);
  });

  it("multiplies by Qty only once the planner says so", () => {
    const table = withColumn("Qty", "10 pcs", 0);
    expect(problemOf(table).times).toEqual([
      [3, 4],
      [5, 6],
    ]);
    expect(problemOf(table, { quantity: "Qty" })).toMatchObject({ jobs: ["Pump"], times: [[30, 40]] });
  });

  it("names cells that are not numbers", () => {
    expect(badCells(withColumn("Qty", "", "lots"), { quantity: "Qty" })).toEqual(["D2", "D3"]);
    expect(badCells(withColumn("Importance", -1, "high"))).toEqual(["D2", "D3"]);
  });
});

describe("positions", () => {
  it("count from 1", () => {
    expect(problemOf(withColumn("Position", "", 1)).position).toEqual([null, 0]);
  });

  it("name the cells that conflict or are out of range", () => {
    expect(badCells(withColumn("Position", 1, 1))).toEqual(["D2", "D3"]);
    expect(badCells(withColumn("Position", "", 3))).toEqual(["D3"]);
  });

  it("are not an order's line numbers", () => {
    expect(problemOf("Pos.,Job,Saw // 1,Pump,3 // 2,Axle,5").position).toBeUndefined();
  });
});

describe("changeovers", () => {
  const JOBS = withColumn("Family", "Red", "blue");
  const SQUARE = "Red,Blue // Red,0,5 // Blue,7,0";
  const [TIMES, OTHER, NONE] = [
    [
      [0, 5],
      [7, 0],
    ],
    [
      [0, 1],
      [2, 0],
    ],
    [
      [0, 0],
      [0, 0],
    ],
  ];

  it.each([
    ["below the jobs", `${JOBS} //  // ,${SQUARE}`, [TIMES, TIMES]],
    ["above the jobs", `From \\ To,${SQUARE} //  // ${JOBS}`, [TIMES, TIMES]],
    [
      "beside the jobs",
      "Job,Saw,Mill,Family,,,Red,Blue // Pump,3,4,Red,,Red,,5 // Axle,5,6,Blue,,Blue,7,",
      [TIMES, TIMES],
    ],
    ["for one machine", `${JOBS} //  // Mill,${SQUARE}`, [NONE, TIMES]],
    [
      "for one machine and for the rest",
      `${JOBS} //  // ,${SQUARE} //  // Changeovers on Saw // ,Red,Blue // Red,,1 // Blue,2,`,
      [OTHER, TIMES],
    ],
    ["stacked", `${JOBS} //  // Saw,${SQUARE} // Mill,Red,Blue // Red,,1 // Blue,2,`, [TIMES, OTHER]],
    [
      "with the machine beside them",
      `${JOBS} //  // Machine,From,Red,Blue // Saw,Red,,5 // ,Blue,7, // Mill,Red,,1 // ,Blue,2,`,
      [TIMES, OTHER],
    ],
    ["the other way round", `${JOBS} //  // To \\ From,Red,Blue // Red,,7 // Blue,5,`, [TIMES, TIMES]],
    ["as a list", `${JOBS} //  // From,To,Time // Red,Blue,5 // Blue,Red,7`, [TIMES, TIMES]],
    [
      "as a list by machine",
      `${JOBS} //  // Von,Nach,Saw,Mill // Red,Blue,5,1 // Blue,Red,7,2`,
      [TIMES, OTHER],
    ],
    ["by a column of any name", `${withColumn("Shade", "Red", "Blue")} //  // ,${SQUARE}`, [TIMES, TIMES]],
    [
      "between numbered families",
      `${withColumn("Family", 1, 2)} //  // ,1,2 // 1,0,5 // 2,7,0`,
      [TIMES, TIMES],
    ],
    [
      "between coded families",
      `${withColumn("Family", 100, 250)} //  // From/To,100,250 // 100,0,5 // 250,7,0`,
      [TIMES, TIMES],
    ],
    [
      "under a title that names no machine",
      `Job,A,Family,B // Pump,3,Red,4 // Axle,5,Blue,6 //  // Time for a change // ,${SQUARE}`,
      [TIMES, TIMES],
    ],
    ["between the jobs themselves", "Job,Saw // Red,3 // Blue,5 //  // ," + SQUARE, [TIMES]],
  ])("%s", (_, table, times) => {
    for (const form of [table, asArgument(table), gridOf(table, { around: { row: 1, column: 1 } })]) {
      const problem = problemOf(form);
      expect(problem.changeoverTimes).toEqual(times);
      expect(problem.changeovers.family).toEqual([0, 1]);
    }
  });

  it("are found outside the selection", () => {
    const grid = gridOf(`${JOBS} //  // ,${SQUARE}`, {
      selected: [{ row: 0, column: 0, rows: 3, columns: 4 }],
    });
    expect(problemOf(grid).changeoverTimes).toEqual([TIMES, TIMES]);
  });

  it("can be on a sheet named after their machine, in their own unit", () => {
    const sheet = gridOf("Minutes,Red,Blue // Red,,30 // Blue,60,", { sheet: "Mill" });
    expect(problemOf(JOBS, { unit: "hours" }, [sheet]).changeoverTimes).toEqual([
      NONE,
      [
        [0, 0.5],
        [1, 0],
      ],
    ]);
  });

  it("do not lend their unit to the jobs", () => {
    expect(questionOf(`${JOBS} //  // Changeovers in minutes // ,${SQUARE}`).option).toBe("unit");
  });

  it("name a bad cell with its sheet", () => {
    const sheet = gridOf(",Red,Blue // Red,,5 // Blue,l0,", { sheet: "Setups" });
    expect(faultsOf(JOBS, {}, [sheet])).toMatchObject([{ address: "B3", sheet: "Setups" }]);
  });

  it("name a family that they lack", () => {
    expect(badCells(`${withColumn("Family", "Red", "Bleu")} //  // ,${SQUARE}`)).toEqual(["D3"]);
  });

  it("refuse two tables for the same machines", () => {
    expect(faultsOf(`${JOBS} //  // ,${SQUARE} //  // ,${SQUARE}`)[0].message).toMatch(/A5:C7 and in A9:C11/);
  });

  it("are missed in a note, or in a fault if the planner asked for them", () => {
    expect(problemOf(JOBS).notes).toMatch(/no from\/to table.*"Family"/);
    expect(faultsOf(JOBS, { family: "Family" })[0].message).toMatch(/no from\/to table/);
  });
});
