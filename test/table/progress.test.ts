import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resultJson } from "../../src/library/result-json";
import * as line from "../checker";
import { check } from "../property";
import { ordersOf, solved, stepsIn } from "../replan/plans";
import * as workshop from "../workshop-checker";
import { asArgument, badCells, faultsOf, gridOf, outline, problemOf, read } from "./tables";

function problemIn(table, options) {
  const reading = read(table, options);
  expect(reading.question ?? reading.faults).toBeUndefined();
  return reading.problem;
}
const planFor = async (table, options) => stepsIn(await solved(problemIn(table, options)));
const turned = ({ cells }) => gridOf(cells[0].map((_, column) => cells.map((row) => row[column])));

describe("progress with a row a job", () => {
  it("warns where a running job brings overtaking, and with it a late Position to the front", () => {
    const table = (place) =>
      `Job,Saw,Sand,Position,At\nDoor,2,2,,Sand\nStair,3,,,\nShelf,1,1,,\nGate,9,9,${place},`;
    expect(read(table(4)).warnings).toEqual([expect.stringContaining('That moved "Gate" forward.')]);
    expect(read(table(1)).warnings).toEqual([]);
  });

  const TABLE = `Job,Saw,Lathe,Mill,Status,At,Left
    Shaft,3,3,3,done,,
    Pump,1,2,6,,Mill,4
    Axle,done,done,3,,,
    Gear,done,done,done,,,
    Hub,2,,1,open,,`;
  const PLAN = ["Axle 3 Mill 5-8", "Hub 1 Saw 0-2", "Hub 2 Mill 4-5", "Pump 3 Mill 0-4"];

  it.each([
    ["as typed", gridOf(TABLE)],
    ["as a function gets it", asArgument(TABLE)],
    ["with jobs in columns", turned(gridOf(TABLE))],
    [
      "in other words",
      gridOf(TABLE.replace("done,,", "Shipped,,").replace("At,Left", "Now at,Time remaining")),
    ],
  ])("is read %s", async (_, grid) => {
    expect(await planFor(grid)).toEqual(PLAN);
    const { notes, warnings, problem } = read(grid);
    expect(notes).toContain('Left out (finished): "Shaft" and "Gear".');
    expect(warnings).toEqual([]);
    expect(problem.times).toBeDefined();
  });

  it("numbers steps by the whole route in the JSON", async () => {
    const { steps, order } = resultJson(await solved(problemIn(TABLE)));
    expect(order).toEqual(["Pump", "Hub", "Axle"]);
    expect(steps.map(({ step }) => step)).toEqual([3, 1, 2, 3]);
  });

  it("keeps a machine at which every job is done", async () => {
    expect(await planFor("Job,Saw,Mill // Pump,done,6 // Hub,done,1")).toEqual([
      "Hub 2 Mill 0-1",
      "Pump 2 Mill 1-7",
    ]);
  });

  it("reads Left for all pieces and in any unit", async () => {
    const table = (left) =>
      `Job,Qty,Saw (min/pc),Mill (min/pc),At,Left // Pump,10,1,6,Mill,${left} // Hub,2,2,1,,`;
    for (const left of ["30", "0.5 h", "30 min"])
      expect((await planFor(table(left))).at(-1)).toMatch(/^Pump 2 .* 0-30$/);
    expect((await planFor(table(""))).at(-1)).toMatch(/ 0-60$/);
    expect(problemIn(table("0")).finished).toEqual(["Pump"]);
    expect(read(table("90")).warnings).toEqual([expect.stringMatching(/F2 has "90" left, which is more/)]);
    expect(badCells(table("soon"))).toEqual(["F2"]);
  });

  it("puts a job on the machine that is named, and another on the one that is free", () => {
    const table = (at) => `Job,Saw,Lathe,At // Machines,1,2, // Pump,1,6,Lathe // Hub,2,4,${at} // Axle,3,3,`;
    expect(problemIn(table("Lathe 1")).held).toEqual([
      { job: 1, machine: 1, copy: 0 },
      { job: 0, machine: 1, copy: 1 },
    ]);
    expect(badCells(table("Lathe 3"))).toEqual(["D4"]);
    expect(badCells(table("Oven"))).toEqual(["D4"]);
  });

  it("refuses what cannot be", () => {
    expect(faultsOf("Job,Saw,Mill,At // Pump,1,6,Mill // Hub,2,1,Mill // Axle,3,3,")[0].message).toMatch(
      /"Pump" and "Hub" cannot be running on "Mill" at once \(D3 and D2\)/,
    );
    expect(faultsOf("Job,Saw,Mill,Status // Pump,1,6,done // Hub,2,1,done")[0].message).toMatch(
      /Every job is finished/,
    );
  });

  it("warns where it has to guess", async () => {
    const gap = "Job,Saw,Lathe,Mill // Pump,1,done,6 // Hub,2,2,1";
    expect(read(gap).warnings).toEqual([expect.stringMatching(/C2 is done, but the earlier step/)]);
    expect(problemIn(gap).stepNumbers[0]).toEqual([1, 3]);
    const vague = "Job,Saw,Mill,Status // Pump,1,6,In progress // Hub,2,1,";
    expect(read(vague).warnings).toEqual([expect.stringMatching(/D2 does not say which step/)]);
    expect(outline(problemOf(vague))).toBe("Saw, Mill | Pump 1 6 | Hub 2 1");
  });

  it("closes up the Positions of finished jobs, and lets a running job ignore its Release", () => {
    const table =
      "Job,Saw,Mill,Release,Position,Status,At // A,1,1,,1,done, // B,1,6,9,,,Saw // C,2,1,,,, // D,3,3,,4,,";
    expect(problemOf(table)).toMatchObject({
      jobs: ["B", "C", "D"],
      position: [0, null, 2],
      release: [0, 0, 0],
    });
  });

  it("follows a route that is written as pairs", async () => {
    const table = `Job,Machine 1,Time 1,Machine 2,Time 2,At,Left
      Gate,Saw,12,Mill,8,Mill,2
      Rail,Mill,5,Saw,15,,`;
    expect(await planFor(table.replace("Mill,5", "Mill,done"))).toEqual([
      "Gate 2 Mill 0-2",
      "Rail 2 Saw 0-15",
    ]);
    expect(await planFor(table)).toEqual(["Gate 2 Mill 0-2", "Rail 1 Mill 2-7", "Rail 2 Saw 7-22"]);
  });

  it("gives a line the best of the orders in which the running steps go on at once", async () => {
    const job = fc.record({
      times: fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 3, maxLength: 3 }),
      done: fc.nat(3),
      runs: fc.boolean(),
    });
    const machines = ["Saw", "Lathe", "Mill"];
    await check(
      fc.asyncProperty(fc.noBias(fc.array(job, { minLength: 2, maxLength: 4 })), async (drawn) => {
        const jobs = drawn.map(({ times, done, runs }, i) => ({
          times: times.map((time, machine) => (machine < done ? 0 : time)),
          at:
            runs && done < 3 && drawn.findIndex((other) => other.runs && other.done === done) === i
              ? done
              : -1,
        }));
        const rows = jobs.map(({ times, at }, i) => [
          `Part ${i}`,
          ...times.map((time) => time || "done"),
          machines[at] ?? "",
        ]);
        const open = jobs.filter(({ times }) => times.some(Boolean));
        fc.pre(open.length > 0);
        const report = await solved(problemIn([["Job", ...machines, "At"], ...rows]));
        const shop = { goal: "waiting", skips: "pass", times: open.map(({ times }) => times) };
        const goesOn = (order) =>
          open.every(
            ({ at, times }, job) =>
              at < 0 || line.simulate(shop, order).ends[order.indexOf(job)][at] === times[at],
          );
        const routes = shop.times.map((row) =>
          row.flatMap((time, machine) => (time ? [[{ machine, time }]] : [])),
        );
        const held = open.flatMap(({ at }, job) => (at < 0 ? [] : [{ job, machine: at, copy: 0 }]));
        const best = report.problem.routes
          ? workshop.optimum({ goal: "waiting", routes, counts: [1, 1, 1], held }).value
          : Math.min(
              ...[...ordersOf([...open.keys()])]
                .filter(goesOn)
                .map((order) => line.valuesOf(shop, order).waiting),
            );
        expect(report.solution).toMatchObject({ value: best, status: "optimal" });
        if (held.length === 0) expect(report.problem.routes).toBeUndefined();
      }),
      { seed: 1530, numRuns: 80 },
    );
  });
});

describe("progress with a row a step", () => {
  const TABLE = `Job,Step,Machine,Time,Status,Left
    Axle,10,Saw,4,,
    Axle,20,Lathe,9,running,5
    Axle,20,Old lathe,2,,
    Axle,30,Mill,3,,
    Hub,10,Mill,7,,
    Hub,20,Saw,,done,
    Hub,30,Lathe,1,,
    Rail,10,Mill,2,,
    Rail,20,Saw,2,done,`;

  it.each([gridOf(TABLE), asArgument(TABLE)])(
    "leaves out what is done, and goes on with what is running",
    async (grid) => {
      expect(await planFor(grid)).toEqual(["Axle 2 Lathe 0-5", "Axle 3 Mill 5-8", "Hub 3 Lathe 5-6"]);
      expect(read(grid)).toMatchObject({
        warnings: [],
        problem: { finished: ["Rail"], counts: [1, 1, 1, 1] },
      });
    },
  );

  it("takes the open part of two steps that a line adds up", async () => {
    const table = `Job,Step,Machine,Time,Status
      Axle,10,Saw,4,done
      Axle,20,Saw,3,
      Axle,30,Mill,2,
      Hub,10,Saw,9,
      Hub,20,Mill,1,`;
    expect(outline(problemOf(table))).toBe("Saw, Mill | Axle 3 2 | Hub 9 1");
  });

  it("does not take a job's status for that of each step", () => {
    const table = `Job,Step,Machine,Time,Order status
      Axle,10,Saw,4,In progress
      Axle,20,Mill,2,In progress
      Hub,10,Saw,9,Released
      Hub,20,Mill,1,Released`;
    expect(outline(problemOf(table))).toBe("Saw, Mill | Axle 4 2 | Hub 9 1");
    expect(read(table).warnings).toHaveLength(1);
  });

  it("plans with the remaining times where there are no others", async () => {
    const table = `Job,Step,Machine,Remaining time,Status
      Axle,10,Saw,4,running
      Axle,20,Mill,2,
      Hub,10,Saw,1,
      Hub,20,Mill,1,`;
    expect((await planFor(table))[0]).toBe("Axle 1 Saw 0-4");
  });
});

describe("a status that is not known", () => {
  const OPEN = "Job,Saw,Mill,Status // Pump,1,6,Cancelled // Hub,2,1, // Axle,4,3,Open";
  const TABLE = `${OPEN} // Gear,5,5,done`;

  it("gets a plan and a warning where no work has begun, and is asked about once an option names the column", () => {
    const { warnings } = read(OPEN);
    expect(outline(problemOf(OPEN))).toBe("Saw, Mill | Pump 1 6 | Hub 2 1 | Axle 4 3");
    expect(warnings).toEqual([
      expect.stringMatching(/^D2 has "Cancelled" under "Status".*planned as not begun/),
    ]);
    expect(read(OPEN, { status: "Status" }).question.message).toMatch(/^D2 has "Cancelled"/);
  });

  it("is asked about, and each answer settles it", () => {
    const { question } = read(TABLE);
    expect(question.message).toMatch(/^D2 has "Cancelled" under "Status".*"done words"/);
    expect(question.answers.map(({ options }) => problemOf(TABLE, options).jobs.join())).toEqual([
      "Pump,Hub,Axle",
      "Pump,Hub,Axle",
      "Hub,Axle",
      "Hub,Axle",
      "Pump,Hub,Axle,Gear",
    ]);
  });
});

describe("tables that only look like progress", () => {
  it.each([
    ["Job,Left,Right // Pump,1,6 // Hub,2,1", "Left, Right | Pump 1 6 | Hub 2 1"],
    ["Job,Left,Right,Status // Pump,1,6,open // Hub,2,1,", "Left, Right | Pump 1 6 | Hub 2 1"],
    ["Job,Saw,Mill,State // Pump,1,6,Ohio // Hub,2,1,Iowa", "Saw, Mill | Pump 1 6 | Hub 2 1"],
    ["Job,Saw,Mill,Approved // Pump,1,6,done // Hub,2,1,", "Saw, Mill | Pump 1 6 | Hub 2 1"],
    ["Job,Saw,Mill,Notes // Pump,1,6,done // Hub,2,1,call first", "Saw, Mill | Pump 1 6 | Hub 2 1"],
    ["Job,Saw,Mill,Done // Pump,1,6, // Hub,2,1,", "Saw, Mill | Pump 1 6 | Hub 2 1"],
    ["Job,Saw,Mill // Done,1,6 // Hub,2,1", "Saw, Mill | Done 1 6 | Hub 2 1"],
    [
      "Job,Step,At,Time // Pump,1,Saw,1 // Pump,2,Mill,6 // Hub,1,Saw,2 // Hub,2,Mill,1",
      "Saw, Mill | Pump 1 6 | Hub 2 1",
    ],
  ])("%s", (table, expected) => expect(outline(problemOf(table))).toBe(expected));
});

describe("priorities in words", () => {
  const table = (header, last = "High") =>
    `Job,Saw,Mill,${header} // Pump,1,6,low // Axle,4,3,RUSH // Hub,2,1, // Gear,5,5,${last}`;

  it("are ranked under Importance, and under Priority once the planner agrees", () => {
    expect(problemOf(table("Importance")).importance).toEqual([1, 8, 2, 4]);
    expect(problemOf(asArgument(table("Importance"))).importance).toEqual([1, 8, 2, 4]);
    const { problem, mends } = read(table("Priority"));
    expect(problem.importance).toBeUndefined();
    expect(
      problemOf(table("Priority"), { ...mends[0].answers[0].options, mostImportant: "lowest" }),
    ).toMatchObject({
      importance: [1, 8, 2, 4],
      notes: expect.stringContaining('"RUSH" 8, "High" 4, an empty cell 2 and "low" 1'),
    });
  });

  it("name a cell that cannot be ranked", () => {
    expect(badCells(table("Priority", "gold"), { importance: "Priority" })).toEqual(["D5"]);
  });
});
