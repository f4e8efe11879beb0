import { describe, expect, it } from "vitest";
import { asArgument, badCells, faultsOf, gridOf, outline, problemOf, questionOf, routesOf } from "./tables";

const NAMED = "Arm: Saw 15, Mill 7, Drill 9 | Box: Mill 4, Drill 8, Saw 6 | Cog: Drill 5, Saw 12, Mill 11";
const numbered = (name) =>
  NAMED.replace(/Saw|Mill|Drill/g, (machine) => name(["Saw", "Mill", "Drill"].indexOf(machine) + 1));
const TIMES = "Job,Op1,Op2,Op3 // Arm,15,7,9 // Box,4,8,6 // Cog,5,12,11";
const NUMBERS = "Job,Op1,Op2,Op3 // Arm,1,2,3 // Box,2,3,1 // Cog,3,1,2";
const NAMES = "Job,Op1,Op2,Op3 // Arm,Saw,Mill,Drill // Box,Mill,Drill,Saw // Cog,Drill,Saw,Mill";
const BY_MACHINE = "Job,Saw,Mill,Drill // Arm,15,7,9 // Box,6,4,8 // Cog,12,11,5";

function beside(left, right, gap = ",,") {
  const rows = right.split(" // ");
  return left
    .split(" // ")
    .map((row, i) => row + gap + rows[i])
    .join(" // ");
}

describe("a row that is a job's route", () => {
  it.each([
    [
      "as text beside the machines",
      beside(BY_MACHINE, "Way // Saw-Mill-Drill // mill > drill > saw // Drill→Saw→Mill", ","),
      NAMED,
    ],
    [
      "as text beside its times",
      beside(TIMES, "Way // Saw-Mill-Drill // Mill-Drill-Saw // Drill-Saw-Mill", ","),
      NAMED,
    ],
    [
      "in pairs of cells",
      "Job,Machine,Time,Machine,Time,Machine,Time // Arm,Saw,15,Mill,7,Drill,9 // Box,Mill,4,Drill,8,Saw,6 // Cog,Drill,5,Saw,12,Mill,11",
      NAMED,
    ],
    [
      "in pairs whose headers count backwards",
      "Job,Time 3,Machine 3,Time 2,Machine 2,Time 1,Machine 1 // Arm,9,Drill,7,Mill,15,Saw // Box,6,Saw,8,Drill,4,Mill // Cog,11,Mill,12,Saw,5,Drill",
      NAMED,
    ],
    [
      "in pairs of numbers, time first",
      "Työ,a,b,c,d,e,f // Arm,15,1,7,2,9,3 // Box,4,2,8,3,6,1 // Cog,5,3,12,1,11,2",
      numbered(String),
    ],
    [
      "in bare pairs under the table's size",
      "3,3 // 1,15,2,7,3,9 // 2,4,3,8,1,6 // 3,5,1,12,2,11",
      numbered((n) => `Machine ${n}`)
        .replace("Arm", "Job 1")
        .replace("Box", "Job 2")
        .replace("Cog", "Job 3"),
    ],
    [
      "with a machine and a time in each cell",
      "Job,1st,2nd,3rd // Arm,Saw (15),Mill (7),Drill (9) // Box,Mill: 4,Drill: 8,Saw: 6 // Cog|Drill, 5|Saw, 12|Mill, 11",
      NAMED,
    ],
    [
      "with a step and a time in each cell",
      "Job,Saw,Mill,Drill // Arm|1, 15|2, 7|3, 9 // Box|3, 6|1, 4|2, 8 // Cog|2, 12|3, 11|1, 5",
      NAMED,
    ],
    [
      "with a step and a time in each of just two cells",
      "Job,Saw,Mill // Arm|1, 5|2, 6 // Box|2, 7|1, 9 // Cog|1, 4|2, 3",
      "Arm: Saw 5, Mill 6 | Box: Mill 9, Saw 7 | Cog: Saw 4, Mill 3",
    ],
    [
      "with steps that count in tens in those two",
      "Job,Saw,Mill // Arm|10, 5|20, 6 // Box|20, 7|10, 9 // Cog|10, 4|20, 3",
      "Arm: Saw 5, Mill 6 | Box: Mill 9, Saw 7 | Cog: Saw 4, Mill 3",
    ],
    [
      "as two lists of just two numbers",
      "Job,Way,Times // Arm|1, 2|15, 7 // Box|2, 1|4, 8 // Cog|1, 2|5, 12",
      "Arm: 1 15, 2 7 | Box: 2 4, 1 8 | Cog: 1 5, 2 12",
    ],
    [
      "all in one cell",
      "Job,Way // Arm,Saw[15] -> Mill[7] -> Drill[9] // Box|Mill (4), Drill (8), Saw (6) // Cog,Drill:5; Saw:12; Mill:11",
      NAMED,
    ],
    [
      "as two lists",
      "Job,Way,Times // Arm,Saw-Mill-Drill,15-7-9 // Box,Mill-Drill-Saw,4-8-6 // Cog,Drill-Saw-Mill,5-12-11",
      NAMED,
    ],
    [
      "as two lists of numbers",
      "Job,Times,Way // Arm|15,7,9|1,2,3 // Box|4,8,6|2,3,1 // Cog|5,12,11|3,1,2",
      numbered(String),
    ],
    ["in two tables side by side", beside(NUMBERS, TIMES), numbered(String)],
    ["in two tables, the times first", beside(TIMES, NAMES), NAMED],
    ["in two tables, one under the other", `${NUMBERS} //  // ${TIMES}`, numbered(String)],
    ["in a second table, where the times stand by machine", `${BY_MACHINE} //  // ${NAMES}`, NAMED],
    [
      "under two merged headers",
      "Job,Machine sequence,,,Minutes,, // ,1,2,3,1,2,3 // Arm,1,2,3,15,7,9 // Box,2,3,1,4,8,6 // Cog,3,1,2,5,12,11",
      numbered(String),
    ],
  ])("%s", (_, table, routes) => {
    for (const form of [table, asArgument(table)]) expect(routesOf(form)).toBe(routes);
  });

  it("on two sheets, whichever is read", () => {
    for (const [own, other] of [
      [TIMES, NUMBERS],
      [NUMBERS, TIMES],
    ]) {
      const sheets = [gridOf("Notes // none", { sheet: "Notes" }), gridOf(other, { sheet: "Other" })];
      expect(routesOf(own, {}, { sheets })).toBe(numbered(String));
    }
  });

  it("matches two tables by their jobs' names, and names a cell that does not fit", () => {
    const [header, ...rows] = NUMBERS.split(" // ");
    expect(routesOf(beside(TIMES, [header, ...rows.reverse()].join(" // ")))).toBe(numbered(String));
    expect(badCells(beside(TIMES, NUMBERS.replace("Box", "Bax")))).toEqual(["F3"]);
    expect(badCells(beside(NUMBERS.replace("2,3,1", "2,,1"), TIMES))).toEqual(["C3"]);
  });

  it("is refused if the sheet that the option names has other jobs", () => {
    const reading = () =>
      routesOf(
        TIMES,
        { routeTable: "Other" },
        { routeTable: [gridOf(NUMBERS.replace("Box", "Lid").replace("Cog", "Cap"), { sheet: "Other" })] },
      );
    expect(reading).toThrow(/has no table of machines that fits the times/);
  });

  it("makes a line where all jobs go one way", () => {
    expect(outline(problemOf("Job,Route,Mill,Saw // Arm,Saw-Mill,7,15 // Box,Saw-Mill,4,6"))).toBe(
      "Saw, Mill | Arm 15 7 | Box 6 4",
    );
  });

  it("names the cell of a route that does not fit the times", () => {
    const routes = "Route // Saw-Mill // Mill-Drill-Saw // Drill-Saw-Mill";
    expect(faultsOf(beside(BY_MACHINE, routes, ","))[0].message).toMatch(
      /^E2 does not name "Drill", though D2/,
    );
    expect(badCells(beside(BY_MACHINE, routes.replace("Saw-Mill", "Saw-Mil-Drill"), ","))).toEqual(["E2"]);
  });

  it("is asked about where the headers do not say what a pair is", () => {
    const table = "Job,Foo,Bar // Arm|2, 15|1, 7 // Box|1, 4|2, 8";
    expect(questionOf(table).answers.map(({ options }) => routesOf(table, options))).toEqual([
      "Arm: 2 15, 1 7 | Box: 1 4, 2 8",
      "Arm: Bar 7, Foo 15 | Box: Foo 4, Bar 8",
    ]);
  });

  it("is not seen in a list of tools beside the machines", () => {
    const table = "Job,Saw,Mill,Tools // Arm|4|5|T1 (2), T2 (1) // Box|3|2|T2 (1), T1 (1)";
    expect(outline(problemOf(table))).toBe("Saw, Mill | Arm 4 5 | Box 3 2");
  });
});

describe("a list of steps", () => {
  const CHOICES = "A: M1 5 or M2 7, M3 4 | B: M2 6 or M3 8, M1 2";
  const SHARED = "A: M1 5 or M2 5, M3 4 | B: M2 6 or M3 6, M1 2";
  const PLAIN = "A: M1 5, M3 4 | B: M3 6, M1 2";

  it.each([
    [
      "with the job inside the step's id",
      "Op,Machine,Time // A-10,M1,5 // A-10,M2,7 // A-20,M3,4 // B-10,M2,6 // B-10,M3,8 // B-20,M1,2",
      CHOICES,
    ],
    [
      "with tasks for steps",
      "Job,Task,Machine,Time // A,1,M1,5 // A,1,M2,7 // A,2,M3,4 // B,1,M2,6 // B,1,M3,8 // B,2,M1,2",
      CHOICES,
    ],
    [
      "with choices, in an unknown language",
      "Työ,Vaihe,Kone,Kesto // A,1,M1,5 // A,1,M2,7 // A,2,M3,4 // B,1,M2,6 // B,1,M3,8 // B,2,M1,2",
      CHOICES,
    ],
    [
      "with a column for each machine",
      "Job,Step,M1,M2,M3 // A,1,5,7, // A,2,,,4 // B,1,-,6,8 // B,2,2,,",
      CHOICES,
    ],
    [
      "with pairs of columns for its choices",
      "Job,Op,Machine 1,Time 1,Machine 2,Time 2 // A,1,M1,5,M2,7 // A,2,M3,4,, // B,1,M2,6,M3,8 // B,2,M1,2,,",
      CHOICES,
    ],
    [
      "with several machines in a cell",
      "Job,Step,Machines,Time // A|1|M1, M2|5 // A,2,M3,4 // B,1,M2/M3,6 // B,2,M1,2",
      SHARED,
    ],
    [
      "with as many times beside them",
      "Job,Step,Machine,Time // A,1,M1; M2,5; 7 // A,2,M3,4 // B,1,M2/M3,6/8 // B,2,M1,2",
      CHOICES,
    ],
    [
      "with machines and times in one cell",
      "Job,Step,Where // A,1,M1:5; M2:7 // A,2,M3:4 // B,1,M2:6; M3:8 // B,2,M1:2",
      CHOICES,
    ],
    [
      "with the job last, and a name for each step",
      "name,station,minutes,parent_id // Cut A,M1,5,A // Trim A,M3,4,A // Cut B,M3,6,B // Trim B,M1,2,B",
      PLAIN,
    ],
    [
      "with steps such as Op 10",
      "Job,Operation,Machine,Time // A,Op 20,M3,4 // A,Op 10,M1,5 // B,Op 10,M3,6 // B,Op 20,M1,2",
      PLAIN,
    ],
    [
      "with a sequence beside the operations' own numbers",
      "Job,Op,Sequence,Machine,Time // A,7,1,M1,5 // A,3,2,M3,4 // B,3,1,M3,6 // B,7,2,M1,2",
      PLAIN,
    ],
    [
      "with a step's name beside its machine, and two times",
      "part_id,operation_name,work_centre_id,setup_time,run_time // A,Cut,M1,1,4 // A,Bore,M3,1,3 // B,Bore,M3,2,4 // B,Cut,M1,1,1",
      PLAIN,
    ],
    [
      "under headers that run their words together",
      "taskid,skuid,duration // M1,A,5 // M3,A,4 // M3,B,6 // M1,B,2",
      PLAIN,
    ],
    [
      "with its choices headed as eligible, in Chinese",
      "工件,工序,可选机器,加工时间 // A|1|M1,M2|5,7 // A,2,M3,4 // B|1|M2,M3|6,8 // B,2,M1,2",
      CHOICES,
    ],
    [
      "with planned beside remaining times",
      "Job,Machine,Remaining time,Planned time // A,M1,0,5 // A,M3,4,4 // B,M3,1,6 // B,M1,2,2",
      PLAIN,
    ],
    [
      "of bare numbers from 0",
      "0,0,1,14 // 0,1,0,6 // 0,2,2,21 // 1,0,2,9 // 1,1,1,17 // 1,2,0,4",
      "0: 1 14, 0 6, 2 21 | 1: 2 9, 1 17, 0 4",
    ],
  ])("%s", (_, table, routes) => {
    expect(routesOf(table)).toBe(routes);
  });

  it("whose ids count from 0 is the same in a function, which sees no zeros", () => {
    const table = "Job,Step,Machine,Time // 0,0,1,14 // 0,1,0,6 // 1,0,0,9 // 1,1,1,17 // 2,0,1,4";
    expect(routesOf(asArgument(table))).toBe("0: 1 14, 0 6 | 1: 0 9, 1 17 | 2: 1 4");
  });

  it("takes no finish for a time, and no set-up times for machines", () => {
    expect(faultsOf("Job,Machine,Start,Finish // A,M1,0,5 // A,M2,5,9 // B,M2,0,4")[0].message).toMatch(
      /No column .* holds times/,
    );
    const table =
      "Työ,Vaihe,Kone,Asetus,Kesto // A,1,Juki,3,12 // A,2,Pfaff,4,8 // B,1,Pfaff,4,5 // B,2,Juki,2,9 // C,1,Juki,2,4 // C,2,Pfaff,3,4";
    expect(questionOf(table).text).toMatch(/time could be in "Asetus" or "Kesto"/);
  });

  it("takes a machine's number and its name for one machine, whatever times stand beside them", () => {
    const table =
      "Order,Op,Work centre,Work centre name,Labor time,Machine time // 1,10,W1,Saw,3,4 // 1,20,W2,Mill,5,6 // 2,10,W2,Mill,1,2";
    expect(questionOf(table).text).toMatch(/time could be in "Labor time" or "Machine time"/);
  });

  it("keeps a machine whose name has a slash", () => {
    expect(problemOf("Job,Machine,Time // A,Cut/Bend,5 // A,Paint,4 // B,Cut/Bend,6").machines).toEqual([
      "Cut/Bend",
      "Paint",
    ]);
  });

  it("takes names that differ in case, spaces, width or Unicode form as one, and says so", () => {
    const table = "Job,Machine,Time // Tür 1,M1,5 // TU\u0308R  1,Ｍ３,4 // Bar,m 3,6 // bar,M1,2";
    expect(routesOf(table)).toBe("Tür 1: M1 5, Ｍ３ 4 | Bar: Ｍ３ 6, M1 2");
    expect(problemOf(table).notes).toMatch(/one job: .*"bar" as "Bar"[^]*one machine: "m 3" as "Ｍ３"/);
  });

  it("takes each column's role from the options", () => {
    const table = "a,b,c,d,e // 9,2,x,4,k // 7,1,y,5,k // 8,1,x,6,l";
    expect(routesOf(table, { names: "e", stepColumn: "b", machineColumn: "c", machines: ["d"] })).toBe(
      "k: y 5, x 4 | l: x 6",
    );
  });
});

describe("choices among columns", () => {
  const TABLE = "Job,Lathe,Old lathe,Mill,New mill // Arm,10,14,7,5 // Box,,9,4,3";

  it.each([
    [
      ["Lathe or Old lathe", "Mill|New mill"],
      "Arm: Lathe 10 or Old lathe 14, Mill 7 or New mill 5 | Box: Old lathe 9, Mill 4 or New mill 3",
    ],
    [
      ["Mill", "New mill"],
      "Arm: Lathe 10, Old lathe 14, Mill 7 or New mill 5 | Box: Old lathe 9, Mill 4 or New mill 3",
    ],
  ])("%j", (choices, routes) => {
    expect(routesOf(TABLE, { choices })).toBe(routes);
  });

  it("are asked about for twins with equal times, but not in a plain series", () => {
    const table = "Job,Oven A,Oven B,Pack // Arm,40,40,3 // Box,55,55,9";
    expect(questionOf(table).answers.map(({ options }) => routesOf(table, options))).toEqual([
      "Arm: Oven A 40 or Oven B 40, Pack 3 | Box: Oven A 55 or Oven B 55, Pack 9",
      "Arm: Oven A 40, Oven B 40, Pack 3 | Box: Oven A 55, Oven B 55, Pack 9",
    ]);
    expect(problemOf(table.replace("Oven A,Oven B,Pack", "M1,M2,M3")).notes).toBe("");
  });
});
