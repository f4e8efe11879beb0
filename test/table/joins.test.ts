// Several tables: orders with their routings, lookups, and lists about machines.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parseOptions } from "../../src/shop/options-text";
import { withColumn, withFilter, withKind, withRole, withTable } from "../../src/table/mapping/edits";
import { parseMapping } from "../../src/table/mapping/file";
import { gridOf, problemOf, read, routesOf } from "./tables";

/** The first sheet is the one that is read. */
function book(tables, more = {}) {
  const [own, ...sheets] = Object.entries(tables).map(([sheet, table]) => gridOf(table, { sheet }));
  return [own, { sheets, ...more }];
}
const readBook = (tables, options = {}, more = {}) =>
  (([own, rest]) => read(own, options, rest))(book(tables, more));
const routesIn = (tables, options = {}, more = {}) =>
  (([own, rest]) => routesOf(own, options, rest))(book(tables, more));

const Orders = "Order no,Part no,Qty // W1,Bush,10 // W2,Arm,4 // W3,Bush,2";
const Routings =
  "Item,Op,Work centre,Set-up (min),Run (min/pc) // Arm,10,Saw,5,2 // Arm,20,Mill,20,6 // Bush,10,Lathe,15,3 // Cog,10,Mill,9,9";
// 15 + 10 × 3; 5 + 4 × 2 and 20 + 4 × 6; 15 + 2 × 3.
const JOINED = "W1: Lathe 45 | W2: Saw 13, Mill 44 | W3: Lathe 21";
const START = parseOptions([["start", "2027-01-04 06:00"]]);

describe("orders and routings", () => {
  it("are joined unasked, whichever sheet is read, or on one sheet", () => {
    expect(routesIn({ Orders, Routings })).toBe(JOINED);
    expect(routesIn({ Routings, Orders })).toBe(JOINED);
    expect(routesIn({ Staff: "Name,Phone // Ann,ask // Bo,none", Routings, Orders })).toBe(JOINED);
    expect(routesOf(`${Orders} //  //  // ${Routings}`)).toBe(JOINED);
    expect(readBook({ Orders, Routings }).layout).toMatchObject({
      certainty: "sure",
      tables: [{}, { matched: { found: 3, of: 3 } }],
    });
  });

  it("are joined by the manual's mapping", () => {
    const page = readFileSync(new URL("../../docs/mapping.md", import.meta.url), "utf8");
    const [orders, routings] = page.match(/(^\|.*\n)+/gm).map((table) =>
      table
        .trim()
        .replace(/\n.*/, "")
        .replace(/^\||\|$/gm, ""),
    );
    const mapping = parseMapping(page.match(/```json([^`]*)/)[1]);
    expect(routesIn({ orders, routings }, {}, { mapping })).toBe("W1: Lathe 45 | W2: Saw 13, Mill 44");
  });

  it("name an order whose part has no routing", () => {
    const { warnings, problem } = readBook({ Orders: `${Orders} // W4,Lid,1`, Routings });
    expect(problem.jobs).toEqual(["W1", "W2", "W3"]);
    expect(warnings).toEqual([expect.stringMatching(/not planned.*"W4" \(Lid\)/)]);
  });

  it("name a bad cell with its sheet, once", () => {
    expect(readBook({ Orders, Routings: Routings.replace("15,3", "15,3x") }).faults).toMatchObject([
      { sheet: "Routings", address: "E4" },
    ]);
  });

  it("keep orders of one name apart, by their part or by a count", () => {
    expect(readBook({ Orders: Orders.replace("W2", "W1"), Routings }).problem.jobs).toEqual([
      "W1 / Bush",
      "W1 / Arm",
      "W3 / Bush",
    ]);
    expect(readBook({ Orders: Orders.replace("W3", "W1"), Routings }).problem.jobs).toEqual([
      "W1",
      "W2",
      "W1 (2)",
    ]);
  });

  it("go on past an empty row, also where the orders hold no number", () => {
    expect(
      readBook({ Orders: "Order,Part // W1,Arm // W2,Bush //  // W3,Arm", Routings }).problem.jobs,
    ).toEqual(["W1", "W2", "W3"]);
  });

  it("are guessed to be per piece where no header says so", () => {
    const tables = { Orders, Routings: Routings.replace("min/pc", "min") };
    expect(routesIn(tables)).toBe(JOINED);
    expect(readBook(tables).guess).toMatch(/multiplied by "Qty"/);
  });

  it("are not made of a plain table and its stock", () => {
    const reading = readBook({
      Times: "Product,Saw,Mill // Pump,12,30 // Axle,5,16 // Hub,1,2",
      Stock: "Product,Qty // Pump,40 // Axle,80",
    });
    expect([reading.problem.times, reading.guess]).toEqual([
      [
        [12, 30],
        [5, 16],
        [1, 2],
      ],
      expect.stringMatching(/Not used: Stock!A1:B3/),
    ]);
  });

  it("take the machines from a column of operations, and the quantity that is no batch size", () => {
    const tables = {
      Demand: "product,units,batch_size // A,10,4 // B,5,2",
      Times: "product,oper,hours per piece // A,pack,1 // B,weld,2",
    };
    expect(routesIn(tables)).toBe("A: pack 10 | B: weld 10");
  });

  it("match 0042 with 42", () => {
    const tables = {
      Orders: "Order,Part,Qty // W1,0042,2 // W2,0007,1",
      Times: "Part,Machine,Time (min/pc) // 42,Saw,3 // 7,Mill,5",
    };
    expect(routesIn(tables)).toBe("W1: Saw 6 | W2: Mill 5");
  });

  it("leave out a hidden order, but not a hidden step", () => {
    const own = gridOf(Orders, { sheet: "Orders", hiddenRows: [1] });
    expect(routesOf(own, {}, { sheets: [gridOf(Routings, { sheet: "Routings", hiddenRows: [2] })] })).toBe(
      "W2: Saw 13, Mill 44 | W3: Lathe 21",
    );
  });

  it("divide by the rate of a part on its order's line", () => {
    const tables = {
      Orders: "Order,Part,Line,Qty // W1,Cap,L1,600 // W2,Cap,L2,600 // W3,Lid,L1,100".replace(
        "Line",
        "Machine",
      ),
      Rates: "Part,Machine,Rate (pcs/h) // Cap,L1,200 // Cap,L2,300 // Lid,L1,50",
    };
    expect(routesIn(tables)).toBe("W1: L1 3 | W2: L2 2 | W3: L1 2");
  });

  it("take a part's rows as choices where the mapping says so", () => {
    const tables = {
      Orders: "Order,Part,Qty // W1,Cap,600 // W2,Lid,100",
      Rates: "Part,Machine,Rate (pcs/h) // Cap,L1,200 // Cap,L2,300 // Lid,L1,50",
    };
    expect(readBook(tables).layout.certainty).toBe("guessed");
    const mapping = withTable(readBook(tables).layout.mapping, "Rates", { choices: true });
    expect(routesIn(tables, {}, { mapping })).toBe("W1: L1 3 or L2 2 | W2: L1 2");
  });

  it("take times for so many pieces", () => {
    const Times = "Part,Machine,Time (min/100 pcs) // Bush,Saw,50 // Arm,Mill,200";
    expect(routesIn({ Orders, Times })).toBe("W1: Saw 5 | W2: Mill 8 | W3: Saw 1");
  });

  it("take a row of standard times once the planner says what the tables are", () => {
    const tables = {
      Load: "Job,Grade,Mesh // S1,G2,4 // S2,G1,3 // S3,G2,5",
      Norms: "Grade,Zorp,Quux // G1,20,8 // G2,35,6",
    };
    const proposed = readBook(tables);
    expect(proposed.guess).toMatch(/Not used: Norms!A1:C3/);
    const mapping = withKind(withKind(proposed.layout.mapping, "Norms", "jobs"), "Load", "orders");
    expect(routesIn(tables, {}, { mapping })).toBe(
      "S1: Zorp 35, Quux 6 | S2: Zorp 20, Quux 8 | S3: Zorp 35, Quux 6",
    );
  });

  it("ask for the whole of a sheet that was given in part", () => {
    const cut = gridOf(Routings.split(" // ").slice(0, 2).join(" // "), { sheet: "Routings", cut: true });
    const own = gridOf(Orders, { sheet: "Orders" });
    expect(read(own, {}, { sheets: [cut] }).wants).toEqual(["Routings"]);
    expect(
      read(own, {}, { sheets: [cut], mapping: readBook({ Orders, Routings }).layout.mapping }).wants,
    ).toEqual(["Routings"]);
  });

  it("count only the rows that are planned against the limits", () => {
    const parts = Array.from({ length: 7000 }, (_, i) => `P${i}`);
    const tables = {
      Routings: [
        ["Part", "Op", "Machine", "Time (min)"],
        ...parts.flatMap((part) => [10, 20, 30, 40].map((op) => [part, op, `M${op}`, 5])),
      ],
      Orders: [
        ["Order", "Part", "Status"],
        ...parts.map((part, i) => [`W${i}`, part, i < 3 ? "Released" : "Closed"]),
      ],
    };
    expect(readBook(tables).problem.jobs).toEqual(["W0", "W1", "W2"]);
  });
});

describe("the export's own word on progress", () => {
  const Listed =
    "Order no,Part no,Qty,Status // W1,Bush,10,Closed // W2,Arm,4,Released // W3,Bush,2,On hold // W4,Lid,1,Closed";

  it("leaves out an order on hold as on hold, and a closed one as finished", () => {
    expect(readBook({ Orders: Listed, Routings })).toMatchObject({
      problem: { jobs: ["W2"], finished: ["W1", "W4"], onHold: ["W3"], hasProgress: "orders" },
      warnings: [],
      notes: expect.arrayContaining(['Left out (on hold): "W3".']),
    });
  });

  it("does not take an order in progress to be on its machine", () => {
    const { problem, warnings } = readBook({
      Orders: "Order no,Part no,Qty,Status // W1,Bush,10,In progress // W3,Bush,2,In progress",
      Routings,
    });
    expect([problem.running, warnings]).toEqual([
      undefined,
      [expect.stringMatching(/does not say which step/)],
    ]);
  });

  it("reads an order's status beside a step's", () => {
    const table = `Order,Status,Op,Machine,Time,Op status // A,In progress,10,Saw,4,Done // A,In progress,20,Mill,6,Open
      B,On hold,10,Saw,3,Open // C,Closed,10,Mill,2,Open // D,Released,10,Saw,5,Open`;
    expect(routesOf(table)).toBe("A: Mill 6 | D: Saw 5");
    expect(read(table)).toMatchObject({ warnings: [], problem: { finished: ["C"], onHold: ["B"] } });
  });

  it("shortens a step by the pieces that are done, and drops the set-up of one that is running", () => {
    const table = `Order,Op,Machine,Qty,Qty done,Set-up (min),Run (min/pc),Status // A,10,Saw,10,10,5,2,
      A,20,Mill,10,4,20,3,Running // A,30,Drill,10,0,5,1, // B,10,Saw,8,2,5,2,`;
    // 6 × 3; 5 + 10 × 1; 5 + 6 × 2.
    expect(routesOf(table)).toBe("A: Mill 18, Drill 15 | B: Saw 17");
  });

  it("plans the rest of an order that is partly made", () => {
    expect(
      routesIn({ Orders: "Order no,Part no,Qty,Qty done // W1,Bush,10,4 // W2,Arm,4,4", Routings }),
    ).toBe("W1: Lathe 33");
  });

  it("chooses rows by a column's values", () => {
    const tables = {
      Orders: "Order no,Part no,Qty,Plant // W1,Bush,10,North // W2,Arm,4,South // W3,Bush,2,North",
      Routings,
    };
    const mapping = withFilter(
      readBook(tables).layout.mapping,
      { table: "Orders", column: "Plant" },
      { is: ["north"] },
    );
    expect(readBook(tables, {}, { mapping })).toMatchObject({
      problem: { jobs: ["W1", "W3"] },
      notes: expect.arrayContaining(['Left out (as asked): 1 row with "South" under "Plant".']),
    });
  });
});

describe("dates in another table", () => {
  const Jobs = "Job,Saw,Mill // Pump,12,30 // Axle,5,16 // Hub,19,7";
  const Dates = "Order,Client,Due date // Axle,Acme,40 // Pump,Bolt,90 // Hub,Acme,70";

  it("are applied, from the same sheet or from another", () => {
    expect(readBook({ Jobs, Dates }).problem.due).toEqual([90, 40, 70]);
    expect(problemOf(`${Jobs} //  // ${Dates}`).due).toEqual([90, 40, 70]);
    expect(readBook({ Jobs, Dates: "Order,Due date // Lid,40 // Cap,90" }).problem.due).toBeUndefined();
  });

  it("name the jobs that only one of the two has", () => {
    const { warnings, problem } = readBook({ Jobs, Dates: Dates.replace("Hub", "Lid") });
    expect(problem.due).toEqual([90, 40, null]);
    expect(warnings).toEqual([
      expect.stringMatching(/no row for "Hub"/),
      expect.stringMatching(/also lists "Lid"/),
    ]);
  });

  it("are found by an option under any header", () => {
    expect(readBook({ Jobs, Dates: Dates.replace("Due date", "Zorp") }, { due: "Zorp" }).problem.due).toEqual(
      [90, 40, 70],
    );
  });
});

describe("work centres", () => {
  const Steps =
    "Job,Step,Machine,Set-up (h),Run (h) // A,1,Lathe,1,4 // A,2,Saw,0,2 // B,1,Lathe,1,2 // B,2,Mill,0,3";

  it("give counts and hours, whatever further columns they have", () => {
    const Centres =
      "Work centre,Description,Number of machines,Shifts,Cost per hour,Setup time // Lathe,Turning,2,24/7,80,5 // Saw,Cutting,1,Mon-Fri,40,5 // Mill,Milling,1,06:00-14:00,90,5 // Oven,Idle,1,24/7,10,5";
    const reading = readBook({ Steps, Centres }, START);
    expect(reading.problem).toMatchObject({ machines: ["Lathe", "Saw", "Mill"], counts: [2, 1, 1] });
    expect(reading.notes).toContain('"Lathe" works every day round the clock.');
    expect(reading.guess).toMatch(/Not used: "Cost per hour", "Setup time"/);
  });

  it.each(["50%", "50", "0.5"])(
    "stretch the run, and not the set-up, at an efficiency of %s",
    (efficiency) => {
      expect(
        routesIn({ Steps, Centres: `Machine,Efficiency // Lathe,${efficiency} // Saw, // Mill,100%` }),
      ).toBe("A: Lathe 9, Saw 2 | B: Lathe 5, Mill 3");
    },
  );

  it("give a step that names a group the choice of its machines", () => {
    const Centres = "Machine,Group,Efficiency // Old,Lathe,50% // New,Lathe,100% // Saw,, // Mill,,";
    expect(routesIn({ Steps, Centres })).toBe("A: Old 9 or New 5, Saw 2 | B: Old 5 or New 3, Mill 3");
  });

  it.each([
    ["A,1,Lathe,", "A: Lathe 1 5 or Lathe 2 5, Saw 2 | B: Lathe 2 3, Mill 3"],
    ["A,1,Lathe 1,", "A: Lathe 1 5, Saw 2 | B: Lathe 2 3, Mill 3"],
  ])("take Lathe 2 for the second lathe", (first, routes) => {
    const tables = {
      Steps: Steps.replace("B,1,Lathe", "B,1,Lathe 2").replace("A,1,Lathe,", first),
      Centres: "Machine,Count,Shifts // Lathe,2,06:00-14:00 // Saw,1, // Mill,1,",
    };
    expect(routesIn(tables, START)).toBe(routes);
    expect(readBook(tables, START).notes).toContainEqual(
      expect.stringMatching(/"Lathe 1" and "Lathe 2" work Mon-Fri 06:00-14:00/),
    );
    expect(
      readBook({ ...tables, Steps: tables.Steps.replace("Lathe 2", "Lathe 3") }, START).faults,
    ).toMatchObject([{ address: "C4" }]);
  });

  it("name a machine that their list lacks", () => {
    expect(readBook({ Steps, Centres: "Machine,Count // Lathe,2 // Saw,1 // Oven,1" }).warnings).toEqual([
      expect.stringMatching(/lacks "Mill"/),
    ]);
  });

  const alike = (Hours, lists) => {
    const [a, b] = [readBook({ Steps, Hours }, START), read(`${Steps} //  // ${lists}`, START)].map(
      ({ problem: { calendar, timeOff } }) => ({ calendar, timeOff }),
    );
    expect(a.timeOff).toEqual(b.timeOff);
    expect(a.calendar.overtime).toEqual(b.calendar.overtime);
    expect(b.timeOff).toBeDefined();
  };

  it("give hours under Available from and Available until", () => {
    const days = ["04", "05", "06", "07", "08"].map((day) => `Saw,2027-01-${day} 08:00,2027-01-${day} 16:00`);
    alike(
      `Machine,Available from,Available until // ${days.join(" // ")}`,
      "Machine,Shifts // Saw,Mon-Fri 08:00-16:00",
    );
  });

  it("make the reading a guess where they are not understood", () => {
    const Stops = "machine_id,start_minute,end_minute,reason // Saw,60,120,repair // Mill,30,45,check";
    expect(readBook({ Steps, Stops }).guess).toMatch(/Not used: Stops!A1:D3/);
  });

  it.each([
    ["Machine,Count,Working days // Lathe,2,odd weeks // Saw,1, // Mill,1,", /Centres!C2 holds "odd weeks"/],
    ["Machine,Down from,Down to // Saw,2027-01-05,2027-01-06", /no start/],
  ])("that nobody asked for do not refuse the plan, and say why they are not applied", (Centres, words) => {
    const { mapping } = readBook({ Steps, Centres }).layout;
    expect(readBook({ Steps, Centres }, {}, { mapping }).kind).not.toBe("read");
    expect(readBook({ Steps, Centres })).toMatchObject({
      layout: { certainty: "guessed" },
      warnings: [expect.stringMatching(words)],
    });
  });

  it("give shifts in minutes of the day", () => {
    alike(
      "Machine,shift_start_minute,shift_end_minute // Lathe,360,1320 // Saw,480,960",
      "Machine,Shifts // Lathe,06:00-22:00 // Saw,08:00-16:00",
    );
  });

  it("warn of a status that the plan does not keep", () => {
    const Centres = "Machine,Count,Status // Lathe,2,up // Saw,1,down // Mill,1,up";
    expect(readBook({ Steps, Centres }).warnings).toEqual([
      expect.stringMatching(/"Status" in Centres!C1 states a condition/),
    ]);
  });

  it("give hours by shift", () => {
    alike(
      "Machine,Shift,From,To // Lathe,Early,06:00,14:00 // Lathe,Late,14:00,22:00 // Saw,Day,08:00,16:00",
      "Machine,Shifts // Lathe,06:00-22:00 // Saw,08:00-16:00",
    );
  });

  it("give hours by date, whose last week goes on", () => {
    const days = ["04", "05", "07", "08", "09", "11", "12", "13", "14", "15", "18"].map(
      (day) => `Saw,2027-01-${day},08:00,16:00`,
    );
    alike(
      `Machine,Date,Opens,Closes // ${days.join(" // ")}`,
      `Machine,Shifts // Saw,Mon-Fri 08:00-16:00 //  // Machine,Down from,Down to // Saw,2027-01-06 08:00,2027-01-06 16:00
       // Machine,Extra from,Extra to // Saw,2027-01-09 08:00,2027-01-09 16:00`.replace(/\n +/, " //  "),
    );
  });
});

it("names a job by several columns, and takes a rate under any header", () => {
  const table = "Part,Cavity,Press,Zorp,Quux // Cap,T1,P1,600,200 // Cap,T2,P1,100,50 // Lid,T3,P2,90,30";
  let mapping = withKind(read(table).layout.mapping, "Table", "steps");
  mapping = read(table, {}, { mapping }).layout.mapping;
  const at = (column) => ({ table: "Table", column });
  for (const [column, role] of [
    ["Part", "names"],
    ["Press", "machineColumn"],
    ["Zorp", "quantity"],
    ["Quux", "machine"],
  ])
    mapping = withRole(mapping, at(column), role);
  mapping = withColumn(withRole(mapping, at("Cavity"), "names", true), at("Quux"), {
    time: "rate",
    unit: "hours",
  });
  expect(routesOf(table, {}, { mapping })).toBe("Cap / T1: P1 3 | Cap / T2: P1 2 | Lid / T3: P2 3");
});

it("names changeovers on another sheet, and takes them once the planner says so", () => {
  const tables = {
    Jobs: "Job,Family,Saw,Mill // A,Red,3,4 // B,Blue,1,2",
    Setups: "from_family,to_family,setup_time // Red,Blue,4 // Blue,Red,9",
  };
  const { guess, layout } = readBook(tables);
  expect(guess).toMatch(/Not used: Setups!A1:C3/);
  const { problem, layout: used } = readBook(
    tables,
    {},
    { mapping: withKind(layout.mapping, "Setups", "changeovers") },
  );
  expect(problem.changeovers.times[0]).toEqual([
    [0, 4],
    [9, 0],
  ]);
  expect(used.mapping.tables.map(({ kind }) => kind)).toEqual(["jobs", "changeovers"]);
});

it("warns of a table of holidays in a plan with dates, until holidays are set", () => {
  const tables = { Orders, Routings, Closed: "Public holiday,Date // Epiphany,2027-01-06" };
  const warning = [expect.stringMatching(/^The holidays in Closed!A1:B2 were not applied/)];
  const { warnings, layout } = readBook(tables, START);
  expect(warnings).toEqual(warning);
  expect(readBook(tables, START, { mapping: layout.mapping }).warnings).toEqual(warning);
  expect(readBook(tables).warnings).toEqual([]);
  expect(readBook(tables, { ...START, ...parseOptions([["holidays", "2027-01-06"]]) }).warnings).toEqual([]);
});
