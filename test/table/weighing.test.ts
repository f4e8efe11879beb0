import { describe, expect, it } from "vitest";
import { parseShifts } from "../../src/shop/calendar-text";
import { faultsOf, outline, problemOf, questionOf, read, routesOf } from "./tables";

const TABLE = "Job,Saw,Mill // Pump,12,30 // Axle,5,16 // Hub,19,7";

function withColumn(...cells) {
  return TABLE.split(" // ")
    .map((row, i) => `${row},${cells[i]}`)
    .join(" // ");
}

describe("whole readings", () => {
  it("are listed with their signs, and each column with its reason", () => {
    const { weighed, columns } = read(
      "Order,Station,Minutes,Client // A,Saw,5,X // A,Mill,4,X // B,Saw,6,Y",
    ).layout;
    expect(weighed.map(({ reading }) => reading)).toEqual([
      'Each row is a step of the job in "Order"',
      "Each row is a job",
    ]);
    expect(weighed[1].signs.filter(({ weight }) => weight < 0).map(({ sign }) => sign)).toContain(
      "the jobs' names repeat",
    );
    expect(columns.map(({ role, reason }) => `${role}: ${reason}`)).toEqual([
      "names: its header says so",
      "machineColumn: its header says so",
      "machine: it holds times",
      "ignore: text",
    ]);
  });

  it("come with a preview each where two are likely", () => {
    const table = "Tilaus,Kone 1,Aika 1,Kone 2,Aika 2 // A,Juki,5,Pfaff,7 // B,Pfaff,3,Juki,9";
    const { option, answers } = questionOf(table);
    expect(option).toBe("layout");
    expect(answers.map(({ preview }) => preview.routes[1].steps.flat())).toEqual([
      [
        { machine: "Aika 1", time: "3" },
        { machine: "Aika 2", time: "9" },
      ],
      [
        { machine: "Pfaff", time: "3" },
        { machine: "Juki", time: "9" },
      ],
    ]);
    expect(routesOf(table, answers[1].options)).toBe("A: Juki 5, Pfaff 7 | B: Pfaff 3, Juki 9");
  });

  it.each([
    [
      "routes with no times",
      "Työ,a,b,c,d // A,2,1,4,3 // B,1,3,2,4 // C,4,2,3,1 // D,3,4,1,2",
      /routes, with no times/,
    ],
    [
      "places in routes under a few machines each",
      "Part,a,b,c,d,e // A,2,,1,3, // B,,1,3,,2 // C,1,2,,4,3 // D,3,,,1,2 // E,,3,2,1,",
      /routes, with no times/,
    ],
    ["one job's starts and ends", "Job,Machine,Start,End // A,M1,0,5 // A,M2,5,9", /headed as times/],
    [
      "steps with no job",
      "Operation,Machine,Minutes // Cut,Haas,5 // Bore,Okuma,9 // Face,Haas,2",
      /names machines is left out/,
    ],
    [
      "readings of a stopwatch",
      "Station,Time 1,Time 2,Time 3 // Sewing,18,19,17 // Pressing,31,33,30",
      /several readings/,
    ],
  ])("are asked about where even the only one is unlikely: %s", (_, table, cause) => {
    const { message, answers } = questionOf(table);
    expect(message).toMatch(cause);
    expect(read(table, answers[0].options).kind).toBe("read");
  });

  it("are refused for the real cause where no column holds times", () => {
    expect(faultsOf("Client,Ordered qty,Open qty // Acme,1200,800 // Bolt,350,350")[0].message).toMatch(
      /No column .* holds times.*"Ordered qty" \(a quantity\)/,
    );
  });

  it("say of a customer that it comes along, and not that it is left out", () => {
    const { notes } = read(withColumn("Customer", "Acme", "Bolt", "Acme"));
    expect(notes).toEqual([expect.stringMatching(/^Kept with the jobs.*"Customer"/)]);
  });

  it("hide no bad cell behind a question", () => {
    const reading = read("Job,Saw,Delivery,Mill // A,12,8,3O // B,5,21,16 // C,19,9,7");
    expect(reading).toMatchObject({ kind: "question", faults: [{ address: "D2" }] });
  });
});

describe("a column beyond empty ones", () => {
  const far = (header) => withColumn(...[header, 40, 20, 30].map((cell) => `,,,,${cell}`));

  it("is read if it holds due dates", () => {
    expect(problemOf(far("Deadline")).due).toEqual([40, 20, 30]);
  });

  it.each(["Takaraja", "H"])("is within reach of an option that names it as %s", (due) => {
    expect(problemOf(far("Takaraja")).due).toBeUndefined();
    expect(problemOf(far("Takaraja"), { due }).due).toEqual([40, 20, 30]);
  });
});

describe("a quantity is applied unasked", () => {
  it.each([
    [
      "to times per piece",
      "Job,Qty,Saw (min/pc),Dry (min) // A,30,2,60 // B,5,1,45",
      [
        [60, 60],
        [5, 45],
      ],
      "minutes",
    ],
    [
      "to pieces per hour",
      "Job,Qty,Saw (pcs/h),Mill (pieces per hour) // A,300,150,600 // B,50,100,25",
      [
        [2, 0.5],
        [0.5, 2],
      ],
      "hours",
    ],
    [
      "under a title that says so",
      "Minutes per piece // Job,Qty,Saw,Mill // A,3,2,6 // B,5,1,4",
      [
        [6, 18],
        [5, 20],
      ],
      "minutes",
    ],
    [
      "to the run alone",
      "Job,Qty,Machine,Setup (min),Run (min/pc) // A,10,Saw,5,2 // A,10,Mill,8,3 // B,4,Saw,5,2",
      [
        [25, 38],
        [13, 0],
      ],
      "minutes",
    ],
  ])("%s", (_, table, times, unit) => {
    expect(problemOf(table)).toMatchObject({ times, unit });
    expect(read(table).warnings).toEqual([]);
  });
});

describe("what could make the plan wrong is a warning, before the notes", () => {
  const SORTED = "Job,M1,M10,M2 // Pump,12,30,4 // Axle,5,16,9";
  const HOURS = { start: 1_799_049_600, unit: "minutes", shifts: parseShifts("7:30-12, 12:30-4") };

  it.each([
    ["due dates with no start", withColumn("Due", "2027-01-04", "2027-01-05", ""), {}, /"Due".*not applied/],
    [
      "dates under an unknown word",
      withColumn("Takaraja", "2027-01-04", "2027-01-05", ""),
      {},
      /"Takaraja" holds dates/,
    ],
    ["a quantity", withColumn("Qty", 2, 10, 3), {}, /"Qty" was not applied/],
    [
      "a doubtful machine",
      "Job,Mix,Proof,Pack // Rye,12,240,8 // Bun,5,180,20 // Roll,9,200,4",
      {},
      /"Proof"/,
    ],
    ["a far larger column of bare numbers", "4,7,380 // 6,2,510 // 3,9,140", {}, /Column C.*far larger/],
    [
      "jobs on several rows each",
      "Työ,Foo,Bar // A,14,3 // A,9,22 // A,31,7 // B,8,15 // B,26,11 // B,4,19",
      {},
      /names repeat/,
    ],
    [
      "jobs that only a pattern tells from machines",
      "Foo,Bar,Baz // 5,A,Juki // 7,A,Pfaff // 3,B,Juki // 9,B,Pfaff // 4,C,Juki // 8,C,Pfaff",
      {},
      /Only the pattern/,
    ],
    [
      "machines whose names stand last",
      "Pin,Hub,Axle,Machine // 5,30,12,Saw // 18,22,40,Lathe",
      {},
      /headed as a machine/,
    ],
    [
      "an empty column of machines",
      "Order,Step,Work centre,Minutes // A,10,,12 // A,20,,8 // B,10,,5 // B,20,,15",
      {},
      /step's number was read as a machine/,
    ],
    ["columns sorted as text", SORTED, {}, /sorted as text/],
    ["an afternoon shift that runs into the night", TABLE, HOURS, /20 hours.*12:30-16:00/],
    [
      "a step's name on two machines",
      "Job,Operation,Machine,Time // A,Cut,Saw,4 // A,Cut,Laser,3 // B,Cut,Saw,5",
      {},
      /"Cut" on two machines/,
    ],
  ])("%s, and each of its mends ends it", (_, table, options, warning) => {
    const { warnings, notes, mends } = read(table, options);
    expect(warnings).toEqual([expect.stringMatching(warning)]);
    expect(notes[0]).toBe(warnings[0]);
    expect(mends[0].answers.length).toBeGreaterThan(0);
    for (const answer of mends[0].answers)
      expect(read(table, { ...options, ...answer.options }).warnings ?? []).toEqual([]);
  });

  it("one time a hundred times the others, with its cell", () => {
    expect(read(TABLE.replace("16", "1600")).mends).toMatchObject([
      { cell: { address: "C3" }, text: expect.stringMatching(/1600/) },
    ]);
  });

  it("a step that names its machine and has no time, with its cell", () => {
    const table = "Job,Machine,Time // A,Saw,4 // A,Mill, // B,Saw,5 // B,Mill,-";
    expect(read(table).warnings).toEqual([expect.stringMatching(/no time was left out of the plan: C3\./)]);
  });

  it("the same along a route", () => {
    const table = "Job,Machine 1,Time 1,Machine 2,Time 2 // A,Saw,,Mill,4 // B,Mill,5,Saw,6 // C,Saw,3,,";
    expect(read(table).warnings).toEqual([expect.stringMatching(/no time was left out of the plan: C2\./)]);
  });

  it("one column of numbers among many that are left out", () => {
    expect(read("A6,A,Gas,6,Check,no").warnings).toEqual([expect.stringMatching(/only column of numbers/)]);
  });

  it("but not a skipped machine, a night shift or a slow job", () => {
    expect(read(`${TABLE} // Lid,,90`, { ...HOURS, shifts: parseShifts("22:00-06:00") }).warnings).toEqual(
      [],
    );
  });

  it("machines can be taken by their numbers", () => {
    expect(outline(problemOf(SORTED, { machineOrder: "by number" }))).toBe(
      "M1, M2, M10 | Pump 12 4 30 | Axle 5 9 16",
    );
  });
});

it("takes no sheet that ends with Flowshop's stamp for a table", () => {
  expect(faultsOf(`${TABLE} //  // Made by Flowshop, sheet format 2|`)).toMatchObject([{ noTimes: true }]);
});

it.each([
  [
    "a title on a list with no header",
    "Plan for week 9 // Hub,Saw,12,X1 // Hub,Mill,8,X1 // Cap,Saw,5,X2 // Cap,Mill,9,X2 // Lid,Saw,7,X2 // Lid,Mill,3,X2",
    "Hub: Saw 12, Mill 8 | Cap: Saw 5, Mill 9 | Lid: Saw 7, Mill 3",
  ],
  [
    "a list by machine, whose steps are headed No.",
    "Product,No.,Operation,Time,Koko // Hub,10,11,30,S // Cap,10,11,25,M // Hub,20,12,14,S // Cap,20,12,22,M // Lid,10,12,9,S // Hub,30,13,31,S // Cap,30,13,12,M // Lid,20,13,18,S",
    "Hub: 11 30, 12 14, 13 31 | Cap: 11 25, 12 22, 13 12 | Lid: 12 9, 13 18",
  ],
  [
    "a list with no header, and a kind of work beside each job",
    "Hub,Saw,21,10,Cutting // Hub,Mill,26,10,Cutting // Hub,Drill,7,10,Cutting // Cap,Saw,24,20,Cutting // Cap,Mill,17,20,Cutting // Cap,Drill,9,20,Cutting // Lid,Saw,18,30,Welding // Lid,Mill,25,30,Welding // Lid,Drill,4,30,Welding",
    "Hub: Saw 21, Mill 26, Drill 7 | Cap: Saw 24, Mill 17, Drill 9 | Lid: Saw 18, Mill 25, Drill 4",
  ],
  [
    "numbered jobs, of which two share a model",
    "Job,Model,Saw,Koko // 0,X1,5,S // 1,X2,6,M // 2,X3,1,S // 3,X1,8,M",
    expect.stringMatching(/^[^:]+: Saw 5 \| [^:]+: Saw 6 \| [^:]+: Saw 1 \| [^:]+: Saw 8$/),
  ],
  [
    "a title down the side of machines in rows",
    "No.,,Hub,Cap // Times,Op 10,20,5 // ,Op 20,10,60",
    "Hub: Op 10 20, Op 20 10 | Cap: Op 10 5, Op 20 60",
  ],
  [
    "times that could count the steps, beside the column that does",
    "Kesto,Työ,Vaihe,Kone // 10,Hub,10,Saw // 10,Hub,20,Mill // 10,Cap,10,Saw // 10,Cap,20,Mill // 10,Lid,10,Saw // 20,Lid,20,Mill",
    "Hub: Saw 10, Mill 10 | Cap: Saw 10, Mill 10 | Lid: Saw 10, Mill 20",
  ],
  [
    "a work centre in an abbreviated header",
    "Ordem,Centro trabalho,Tempo // 4711,31,12 // 4711,47,8 // 4712,47,5",
    "4711: 31 12, 47 8 | 4712: 47 5",
  ],
  [
    "a form's column numbers under numbered machines",
    "Job,1,2,3 // 1,2,3,4 // Hub,5,8,4 // Cap,7,3,9",
    "Hub: 1 5, 2 8, 3 4 | Cap: 1 7, 2 3, 3 9",
  ],
  [
    "the same over order numbers",
    "Job,11,12,13 // 1,2,3,4 // 4711,5,8,4 // 4712,7,3,9",
    "4711: 11 5, 12 8, 13 4 | 4712: 11 7, 12 3, 13 9",
  ],
  [
    "a first job that only counts up",
    "Job,1,2,3 // 1,2,3,4 // 2,7,3,9",
    "1: 1 2, 2 3, 3 4 | 2: 1 7, 2 3, 3 9",
  ],
  [
    "codes that only look like lists of machines and times",
    "Sorsz.,,Model,Saw (min),Mill (min),Lathe (min) // 1,26/1,X1-3,16,4,2 // 2,26/2,X2-3,6,13,5 // 3,26/3,X1-2,7,17,9",
    expect.stringMatching(/^[^:]+: Saw \(min\) 16, Mill \(min\) 4, Lathe \(min\) 2 \|/),
  ],
])("%s", (_, table, routes) => {
  expect(routesOf(table)).toEqual(routes);
});

it.each([
  ["last", 2],
  ["First", 0],
])("a Position whose only entry is %s is applied", (word, place) => {
  const table = `Job,Saw,Mill,Position // Hub,12,30, // Cap,20,14,${word} // Lid,8,19,`;
  expect(problemOf(table).position).toEqual([null, place, null]);
});
