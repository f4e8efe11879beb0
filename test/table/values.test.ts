import { describe, expect, it } from "vitest";
import { reportOf } from "../../src/report/report";
import { resultSheet } from "../../src/report/result";
import { addsExactly } from "../../src/shop/horizon";
import { badCells, faultsOf, gridOf, problemOf, questionOf, read } from "./tables";

/** A table of one job, whose times are the given cells. */
function job(cells, formats?) {
  const rows = [
    ["Job", ...cells.map((_, i) => `M${i + 1}`)],
    ["Pump", ...cells],
  ];
  return gridOf(rows, formats && { formats: [[], [undefined, ...formats]] });
}

describe("typed times", () => {
  it.each([
    [[" 12 ", "\u00a07\u200b", "+3", "４"], [12, 7, 3, 4], null],
    [["1,5", "0,125", "2"], [1.5, 0.125, 2], null],
    [["1 234,5", "1.234,5", "1'234"], [1234.5, 1234.5, 1234], null],
    [["1,234", "2.5"], [1234, 2.5], null],
    [["1,234", "2,5"], [1.234, 2.5], null],
    [["1.234", "2,5"], [1234, 2.5], null],
    [["1.125", "2.375", "3"], [1.125, 2.375, 3], null],
    [["1,234", "850", "920"], [1234, 850, 920], null],
    [["5", "", "-", "–", "n/a", "0"], [5, 0, 0, 0, 0, 0], null],
    [["90 min", "1.5 h", "1h 30m", "1h30", "1 Std. 30 Min.", "90'"], [90, 90, 90, 90, 90, 90], "minutes"],
    [["2 godz.", "1,5 heures"], [2, 1.5], "hours"],
    [["1h3m", "0d2h"], [63, 120], "minutes"],
    [["1:30", "0:00:45", "36:00", "10 min"], [5400, 45, 129_600, 600], "seconds"],
    [["12 min", "30", "8 min"], [12, 30, 8], "minutes"],
  ])("%j", (cells, times, unit) => {
    expect(problemOf(job(cells))).toMatchObject({ times: [times], unit });
  });

  it.each([
    [["1,234", "8"], { decimal: "comma" }, [1.234, 8]],
    [["1.200", "45"], { decimal: "comma" }, [1200, 45]],
    [["2 h", "12", "30"], { unit: "minutes" }, [120, 12, 30]],
    [["1:30", "45"], { unit: "minutes" }, [5400, 2700]],
  ])("%j is asked about", (cells, answer, times) => {
    expect(questionOf(job(cells)).answers.map(({ options }) => options)).toContainEqual(answer);
    expect(problemOf(job(cells), answer).times).toEqual([times]);
  });
});

describe("units", () => {
  it.each([
    ["in headers", "Job,Saw (min),Mill [h] // Pump,12,0.1", [12, 6]],
    ["in a row of their own", "Job,Saw,Mill // ,min,h // Pump,12,0.1", [12, 6]],
    ["in a column of their own", "Job,Saw,Unit,Mill,Unit // Pump,12,min,0.1,h", [12, 6]],
    ["in a merged header", "Job,Zeit in Minuten, // ,Saw,Mill // Pump,12,6", [12, 6]],
    ["in a footnote", "Job,Saw,Mill // Pump,12,6 //  // All times in minutes", [12, 6]],
  ])("%s", (_, table, times) => {
    expect(problemOf(table)).toMatchObject({ times: [times], unit: "minutes" });
  });

  it("make 1:30 minutes and seconds under mm:ss", () => {
    expect(problemOf("Job,Saw (mm:ss) // Pump,1:30").times).toEqual([[90]]);
  });
});

describe("number formats", () => {
  it("make day fractions seconds, in a format that does not wrap", () => {
    const lasted = 46_391.5 - (46_391.5 - 25 / 1440);
    expect(problemOf(job([1.5 / 24, 1.25, lasted], ["h:mm", "[h]:mm", "h:mm"]))).toMatchObject({
      ticks: [[5400, 108_000, 1500]],
      unit: "seconds",
      writtenAsDurations: true,
      numberFormat: "[h]:mm",
    });
  });

  it("can state the unit", () => {
    expect(problemOf(job([12, 0.5], ['0 "min"', '0.0\\ "h"']))).toMatchObject({
      times: [[12, 30]],
      numberFormat: '0 "min"',
    });
  });

  it.each(["dd/mm/yyyy", "[$-409]d-mmm;@", "0%", "#,##0.00 [$€-407]", '0 "kg"'])(
    "such as %s mark no machine",
    (format) => {
      expect(problemOf(job([12, 30], ["0.0", format])).machines).toEqual(["M1"]);
    },
  );
});

describe("ticks", () => {
  it.each([
    [[12, 30], 1, [12, 30]],
    [[0.5, 1.25], 4, [2, 5]],
    [[0.1 + 0.2, 0.3], 10, [3, 3]],
    [[20 / 60, 0.5], 6, [2, 3]],
    [[0.333333333333333, 1], 3, [1, 3]],
    [[25 / 1440, 1 / 86_400], 86_400, [1500, 1]],
    [[0.1234567, 1], 1e7, [1_234_567, 1e7]],
    [[0.3 - 0.1 - 0.2, 2], 1, [0, 2]],
  ])("for %j are the fewest that are exact", (cells, ticksPerUnit, ticks) => {
    const problem = problemOf(job(cells));
    expect(problem).toMatchObject({ ticksPerUnit, ticks: [ticks] });
    expect(problem.notes).not.toMatch(/rounded/);
  });

  it("are rounded, with a note, where no scale is exact", () => {
    const { problem, notes } = read(job([Math.PI, Math.SQRT2, Math.E, 1e-9]));
    expect(problem.times).toEqual([[3_141_593, 1_414_214, 2_718_282, 1]]);
    expect(notes.join()).toMatch(/rounded to 6 decimals/);
    expect(addsExactly(problem)).toBe(true);
  });

  it("refuse a time that cannot be added exactly", () => {
    expect(faultsOf(job([3, 1e17]))).toMatchObject([
      { address: "C2", message: expect.stringMatching(/too large/) },
    ]);
  });
});

describe("bad cells", () => {
  it("are all listed, each with its cause and its address on the sheet", () => {
    const cells = [
      ["Job", "Saw", "Mill"],
      ["Pump", "2O", -4],
      ["Axle", { error: "#REF!" }, "16; 12"],
      ["Hub", 3, "#N/A"],
      ["Lid", 7, 8],
    ];
    expect(faultsOf(gridOf(cells, { origin: { row: 9, column: 26 } })).map(({ message }) => message)).toEqual(
      [
        expect.stringMatching(/^AB11 is not a time.*"2O"/),
        expect.stringMatching(/^AC11 is negative/),
        expect.stringMatching(/^AB12 holds an error, #REF!/),
        expect.stringMatching(/^AC12 holds two times/),
        expect.stringMatching(/^AC13 holds an error/),
      ],
    );
  });

  it.each([
    ["in most of a short column", "Job,Foo,Bar // Pump,12,3O // Axle,5,l5 // Hub,19,7", ["C2", "C3"]],
    ["in all of a column", "Job,Foo,Bar // Pump,12,3O // Axle,5,1..5", ["C2", "C3"]],
    [
      "as words, under a machine's name",
      "Job,Saw,Mill // Pump,12,ten // Axle,5,six // Hub,19,7",
      ["C2", "C3"],
    ],
    ["in a first row with no header", "Pump,abc,30 // Axle,5,16 // Hub,19,7", ["B1"]],
    ["in the corner of bare numbers", "x,30 // 5,16 // 19,7", ["A1"]],
    ["in all of the first job", ",Saw,Mill // Pump,open,soon // Axle,5,16", ["B2", "C2"]],
    ["in a job after a gap", "Job,Saw,Mill // Pump,12,30 //  // Axle,tbd,tbd // Hub,19,7", ["B4", "C4"]],
    ["beside numbered jobs", "Job,Foo,Bar,Baz // 1,7,ten,3 // 2,9,six,4 // 3,2,5,5", ["C2", "C3"]],
    [
      "as dates in most of a column",
      "Job,Foo,Bar,Baz // A,1,2027-05-01,3 // B,2,2027-05-02,4 // C,5,3,5",
      ["C2", "C3"],
    ],
    ["as a date", "Job,Saw,Mill // Pump,12,30 // Axle,2027-01-05,16 // Hub,19,7", ["B3"]],
  ])("never turn a machine into text: %s", (_, table, cells) => {
    expect(badCells(table)).toEqual(cells);
  });
});

describe("what is not a table of times", () => {
  it.each([[[]], [[[]]], ["Hello,World // a,b"], ["From/To,Red,Blue // Red,0,5 // Blue,7,0"]])(
    "%j",
    (table) => {
      expect(read(table).kind).toBe("no-table");
    },
  );

  it("is refused if it is a result sheet", () => {
    const { problem } = read("Job,Saw,Mill // Pump,3,4 // Axle,5,2");
    const solution = { order: [0, 1], value: 17, lowerBound: 17, status: "optimal", seconds: 0 };
    const { cells } = resultSheet(reportOf({ problem, solution, notes: [], source: "Jobs!A1:C3" }));
    const calculated = Array.from(cells, (row = []) => Array.from(row, (cell) => (cell?.formula ? 7 : cell)));
    expect(faultsOf(calculated)[0].message).toMatch(/This is a result/);
  });

  it("is refused if it is a function's result", () => {
    const table = "Job,A,B // 2,57,213 // 4,211,375 // Total waiting time,588, // Proven optimal,,";
    expect(faultsOf(table)[0].message).toMatch(/This is a result/);
  });
});

describe("the limits", () => {
  const table = (jobs, machines) => [
    ["Job", ...Array.from({ length: machines }, (_, machine) => `M${machine + 1}`)],
    ...Array.from({ length: jobs }, (_, i) => [
      `J${i + 1}`,
      ...Array.from({ length: machines }, (_, k) => 1 + ((i * 7 + k * k) % 97)),
    ]),
  ];

  it.each([
    [5000, 2],
    [2, 100],
  ])("let %i x %i through", (jobs, machines) => {
    const { times } = problemOf(table(jobs, machines));
    expect([times.length, times[0].length]).toEqual([jobs, machines]);
  });

  it.each([
    [5001, 2, /5,000 jobs/],
    [60_000, 2, /5,000 jobs/],
    [2, 101, /100 machines/],
  ])("refuse %i x %i", (jobs, machines, message) => {
    expect(faultsOf(table(jobs, machines))).toEqual([
      { tooLarge: true, message: expect.stringMatching(message) },
    ]);
  });

  it("do not count filtered jobs", () => {
    const hiddenRows = Array.from({ length: 5997 }, (_, row) => row + 4);
    expect(problemOf(gridOf(table(6000, 2), { hiddenRows })).jobs).toEqual(["J1", "J2", "J3"]);
  });
});

it("a unit on a few cells casts no doubt on a machine without one, and hides no typo", () => {
  const table = "Job,Saw,Sand,Lacquer // A,30 min,1h,45 // B,50,4O,90 // C,10,25,15 // D,200,120,100";
  expect(faultsOf(table)).toMatchObject([{ address: "C3" }]);
});

it("keeps a name a number where its cell was one", () => {
  const cells = [
    ["Job", 4010, "4020"],
    [7, 3, 4],
    ["007", 5, 6],
    ["12", 1, 9],
  ];
  expect(problemOf(cells)).toMatchObject({ jobCells: [7, "007", "12"], machineCells: [4010, "4020"] });
  expect(problemOf(gridOf(cells, { untyped: true })).jobCells).toEqual([7, "007", 12]);
  expect(problemOf("Job,Saw // Pump,3").jobCells).toBeUndefined();
});
