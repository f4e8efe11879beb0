import { describe, expect, it } from "vitest";
import { MAX_WORKSHOP_MACHINES, MAX_WORKSHOP_STEPS } from "../../src/shop/problem";
import { asArgument, badCells, faultsOf, problemOf, questionOf, read, routesOf } from "./tables";

const JOBS = "Pump,12,30,90 // Axle,15,26,70 // Hub,19,17,80";
const STEPS = "Job,Step,Machine,Time";

describe("counts of like machines", () => {
  it.each([
    ["in a first row", `Job,Saw,Mill,Dry // Machines,,2,any // ${JOBS}`],
    ["in a last row", `Job,Saw,Mill,Dry // ${JOBS} //  // No. of machines,1,2,Any`],
    ["in German", `Auftrag,Saw,Mill,Dry // Anzahl Maschinen,1,2,beliebig // ${JOBS}`],
    [
      "with the names last, and in full-width digits",
      "Saw,Mill,Dry,Job // 1,２,any,Machines // 12,30,90,Pump // 15,26,70,Axle",
    ],
    ["in the headers", `Job,Saw,Mill (2 machines),Dry (any) // ${JOBS}`],
    ["after a bare x", `Job,Saw,Mill x2,Dry (any) // ${JOBS}`],
    ["before the name", `Job,Saw,2x Mill,Dry (any) // ${JOBS}`],
    [
      "with the jobs in columns",
      "Machine,Machines,Pump,Axle,Hub // Saw,1,12,15,19 // Mill,2,30,26,17 // Dry,any,90,70,80",
    ],
    [
      "in a column of a list",
      "Job,Machine,Machines,Time // Pump,Saw,1,12 // Pump,Mill,2,30 // Pump,Dry,any,90 // Axle,Mill,,26",
    ],
    [
      "in the names of a list",
      "Job,Machine,Time // Pump,Saw,12 // Pump,Mill (x2),30 // Pump,Dry (any),90 // Axle,Mill,26",
    ],
  ])("%s", (_, table) => {
    for (const form of [table, asArgument(table)]) {
      expect(problemOf(form)).toMatchObject({ machines: ["Saw", "Mill", "Dry"], counts: [1, 2, Infinity] });
      expect(routesOf(form)).toMatch(/^Pump: Saw 12, Mill 30, Dry 90 \| Axle/);
    }
  });

  it("are no numbers of the machines, though they count up", () => {
    expect(problemOf(`Job,Saw,Mill,Dry // Machines,1,2,3 // ${JOBS}`).counts).toEqual([1, 2, 3]);
  });

  it("are not seen in a model's name", () => {
    expect(problemOf(`Job,Saw,Haas X2,Dry // ${JOBS}`).machines).toEqual(["Saw", "Haas X2", "Dry"]);
  });

  it("leave a line a line if each is 1", () => {
    expect(problemOf(`Job,Saw,Mill,Dry // Machines,1,1, // ${JOBS}`).times[0]).toEqual([12, 30, 90]);
  });

  it("get a warning under a word that is not known, and its mend applies them", () => {
    const table = `Job,Saw,Mill,Dry // ${JOBS} // Koneita,1,2,3`;
    const [{ text, answers }] = read(table).mends;
    expect(text).toMatch(/"Koneita".*could count the machines/);
    expect(problemOf(table, answers[0].options)).toMatchObject({
      jobs: ["Pump", "Axle", "Hub"],
      counts: [1, 2, 3],
    });
    expect(read(table, answers[1].options).warnings).toEqual([]);
  });

  it("name the cells that are no counts", () => {
    expect(badCells(`Job,Saw,Mill,Dry // Machines,two,1.5,0 // ${JOBS}`)).toEqual(["B2", "C2", "D2"]);
  });
});

describe("a row a step", () => {
  it.each([
    [
      "opposite routes",
      "Job,Machine,Time // A,Saw,1 // A,Mill,2 // B,Mill,3 // B,Saw,4",
      "A: Saw 1, Mill 2 | B: Mill 3, Saw 4",
    ],
    [
      "a job that comes back",
      "Job,Machine,Time // A,Saw,1 // A,Mill,2 // A,Saw,3",
      "A: Saw 1, Mill 2, Saw 3",
    ],
    [
      "routes that go round in a circle",
      "Job,Machine,Time // A,Saw,1 // A,Mill,2 // B,Mill,3 // B,Drill,4 // C,Drill,5 // C,Saw,6",
      "A: Saw 1, Mill 2 | B: Mill 3, Drill 4 | C: Drill 5, Saw 6",
    ],
    [
      "choices, in any order",
      `${STEPS} // A,20,Mill,4 // A,10,Saw,1 // B,10,Saw,3 // A,10,Laser,2`,
      "A: Saw 1 or Laser 2, Mill 4 | B: Saw 3",
    ],
    [
      "two steps in turn on one machine",
      `${STEPS} // A,1,Saw,1 // A,2,Saw,2 // A,3,Mill,5 // B,1,Mill,3 // B,2,Saw,4`,
      "A: Saw 1, Saw 2, Mill 5 | B: Mill 3, Saw 4",
    ],
    [
      "a step with no time",
      `${STEPS} // A,1,Saw,1 // A,1,Laser,- // A,2,Mill,0 // B,1,Saw,3 // B,1,Laser,2`,
      "A: Saw 1 | B: Saw 3 or Laser 2",
    ],
  ])("takes %s", (_, table, routes) => {
    for (const form of [table, asArgument(table)]) expect(routesOf(form)).toBe(routes);
  });

  it("takes a job's own columns from one of its rows or from all, with every condition", () => {
    const table = `${STEPS},Due,Release,Importance,Qty,Position,Family
      A,1,Saw,1.5,90,,2,3,,Red
      A,2,Mill,2,90,5,2,,,Red
      B,1,Mill,3,,,,1,1,
      B,2,Saw,4,40,,,1,,Blue
      Free from,,Mill,7

      ,Red,Blue
      Red,0,5
      Blue,8,0`;
    expect(routesOf(table, { quantity: "Qty" })).toBe("A: Saw 4.5, Mill 6 | B: Mill 3, Saw 4");
    const square = [
      [0, 5],
      [8, 0],
    ];
    expect(problemOf(table, { quantity: "Qty" })).toMatchObject({
      due: [90, 40],
      release: [5, 0],
      importance: [2, 1],
      position: [null, 0],
      freeFrom: [0, 7],
      changeovers: { family: [0, 1] },
      changeoverTimes: [square, square],
    });
  });

  it("names two cells that disagree about a job", () => {
    expect(faultsOf(`${STEPS},Importance // A,1,Saw,1,2 // A,2,Mill,2,3`)[0].message).toMatch(
      /^E3 differs from E2/,
    );
  });

  it("adds up no choices where no column names their machines", () => {
    expect(badCells("Job,Step,Time // A,10,4 // A,20,5 // A,20,7 // B,10,3")).toEqual(["B4"]);
  });

  it("asks about rows that repeat", () => {
    const table = `${STEPS} // A,1,Saw,4 // A,1,Saw,4 // A,2,Mill,2 // B,1,Saw,3`;
    expect(questionOf(table).answers.map(({ options }) => routesOf(table, options))).toEqual([
      "A: Saw 4, Mill 2 | B: Saw 3",
      "A: Saw 8, Mill 2 | B: Saw 3",
    ]);
  });
});

describe("a workshop's limits", () => {
  /** Each job goes round the machines from another one. */
  const shop = (steps, machines) => [
    STEPS.split(","),
    ...Array.from({ length: steps }, (_, i) => [
      `J${Math.floor(i / 10)}`,
      i % 10,
      `M${(i + Math.floor(i / 10)) % machines}`,
      1 + (i % 17),
    ]),
  ];

  it("let the largest through", () => {
    const { routes, counts } = problemOf(shop(MAX_WORKSHOP_STEPS, MAX_WORKSHOP_MACHINES));
    expect([routes.flat().length, counts.length]).toEqual([MAX_WORKSHOP_STEPS, MAX_WORKSHOP_MACHINES]);
  }, 60_000);

  it("refuse too many like machines, and name the largest count", () => {
    expect(faultsOf(`Job,Saw,Mill,Dry // Machines,300,200,any // ${JOBS}`)).toEqual([
      { address: "B2", message: expect.stringMatching(/500 machines/) },
    ]);
  });

  it("refuse a far longer list from its first rows", () => {
    const rows = shop(3 * MAX_WORKSHOP_STEPS, 7);
    // Read whole, it would have too many jobs and machines as well, which are said first.
    rows.slice(-2 * MAX_WORKSHOP_MACHINES).forEach((row, i) => (row[2] = `M${i}`));
    expect(faultsOf(rows)).toEqual([{ tooLarge: true, message: expect.stringMatching(/25,000 steps/) }]);
  }, 60_000);

  it.each([
    ["steps", () => shop(MAX_WORKSHOP_STEPS + 1, 7), /25,000 steps/],
    ["machines", () => shop(2000, MAX_WORKSHOP_MACHINES + 1), /500 machines/],
  ])(
    "refuse too many %s",
    (_, table, message) => {
      expect(faultsOf(table())).toEqual([{ tooLarge: true, message: expect.stringMatching(message) }]);
    },
    60_000,
  );
});
