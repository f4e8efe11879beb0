// What reports and routing exports hold beside their steps.
import { describe, expect, it } from "vitest";
import { read, routesOf } from "./tables";

const TWO_JOBS = "A: Saw 30, Mill 15 | B: Saw 45, Mill 20";
const ROWS = ["A,10,Saw,30", "A,20,Mill,15", "B,10,Saw,45", "B,20,Mill,20"];
/** The two jobs, with one more column. */
const listWith = (header, ...cells) =>
  [`Order,Step,Machine,Time,${header}`, ...ROWS.map((row, i) => `${row},${cells[i]}`)].join("\n");

describe("read with no warning", () => {
  it.each([
    ["ditto marks", 'Order,Machine,Minutes // A,Saw,30 // ",Mill,15 // B,Saw,45 // ",Mill,20', TWO_JOBS],
    [
      "subtotals that name their job",
      "Order,Machine,Minutes // A,Saw,30 // A,Mill,15 // A,Total,45 // B,Saw,45 // B,Mill,20 // B,Total,65",
      TWO_JOBS,
    ],
    [
      "German Excel's subtotals",
      "Auftrag,Arbeitsplatz,Minuten // A,Saw,30 // A,Mill,15 // A Ergebnis,,45 // B,Saw,45 // B,Mill,20 // B Ergebnis,,65",
      TWO_JOBS,
    ],
    [
      "a row for each job, with its quantity",
      "Order,Qty,Step,Machine,Min/pc // A,15,,, // ,,10,Saw,2 // ,,20,Mill,1 // B,5,,, // ,,10,Saw,9 // ,,20,Mill,4",
      TWO_JOBS,
    ],
    [
      "a row for a job, with a text where the steps have theirs",
      "Order,Description,Machine,Minutes // A,cut,Saw,30 // ,mill,Mill,15 // B,Pump,, // ,cut,Saw,45 // ,mill,Mill,20",
      TWO_JOBS,
    ],
    [
      "steps under Operation sequence",
      "Order,Operation sequence,Machine,Minutes // A,2,Mill,15 // A,1,Saw,30 // B,1,Saw,45 // B,2,Mill,20",
      TWO_JOBS,
    ],
    [
      "times per 100 pieces, and a set-up once",
      "Order,Qty,Machine,Setup (min),Run (min/100 pcs) // A,200,Saw,10,10 // A,200,Mill,5,5 // B,50,Saw,40,10 // B,50,Mill,5,30",
      TWO_JOBS,
    ],
    [
      "a title that says per 1000",
      "Minutes per 1000 pieces // Job,Qty,Saw,Mill // A,3000,10,5 // B,5000,9,4",
      TWO_JOBS,
    ],
    [
      "a base quantity",
      "Order,Quantity,Machine,Base quantity,Unit time // A,200,Saw,100,15 // A,200,Mill,1000,75 // B,50,Saw,10,9 // B,50,Mill,1,0.4",
      TWO_JOBS,
    ],
    [
      "a unit for the set-up and another for the run",
      "Order,Machine,Setup,Run,Setup unit,Run unit // A,Saw,15,0.25,min,h // A,Mill,9,0.1,min,h // B,Saw,15,0.5,min,h // B,Mill,5,0.25,min,HUR",
      TWO_JOBS,
    ],
    [
      "make-ready as set-up",
      "Order,Machine,Make ready,Run time // A,Saw,10,20 // A,Mill,5,10 // B,Saw,5,40 // B,Mill,8,12",
      TWO_JOBS,
    ],
    ["codes", listWith("Plant", 1000, 1000, 2000, 2000), TWO_JOBS],
    ["sizes", "Job,Saw,Mill,Size // A,30,15,s // B,45,20,m", TWO_JOBS],
    [
      "a 999 among its like",
      "Job,Saw,Mill // A,450,999 // B,300,820",
      "A: Saw 450, Mill 999 | B: Saw 300, Mill 820",
    ],
    ["few decimals", "Job,Saw,Mill // A,0.15,0.3 // B,0.45,1", "A: Saw 0.15, Mill 0.3 | B: Saw 0.45, Mill 1"],
  ])("%s", (_, table, routes) => {
    expect(routesOf(table)).toBe(routes);
    expect(read(table).warnings).toEqual([]);
  });

  it("a title with a number of parts divides nothing", () => {
    const table = "Orders 12/2026 parts // Job,Qty,Saw,Mill // A,15,2,1 // B,5,9,4";
    expect(routesOf(table, { quantity: "Qty" })).toBe(TWO_JOBS);
  });
});

it.each([
  ["Deleted", ["", "X", "", ""], /done or cancelled/],
  ["Active", ["Y", "N", "Y", "Y"], /done or cancelled/],
  ["% complete", ["100%", "50%", "0%", "0%"], /done or cancelled/],
  ["Order status", ["Released", "Released", "Cancelled", "Cancelled"], /"Cancelled".*planned as not begun/],
  ["System status", ["CNF REL", "REL", "REL", "REL"], /done or cancelled/],
  ["Time unit", ["M", "H", "M", "H"], /unit of each time/],
  ["UoM", ["min", "shift", "min", "min"], /unit of each time/],
  ["Basis", ["sec/pc", "min/pc", "sec/pc", "min/pc"], /unit of each time/],
  ["Teardown", [6, 12, 7, 12], /times or a quantity/],
])("%s is left out with a warning, until it is ignored", (header, cells, words) => {
  const table = listWith(header, ...cells);
  expect(read(table).warnings).toEqual([expect.stringMatching(words)]);
  expect(read(table, { ignore: [header] }).warnings).toEqual([]);
});

it.each([
  [
    "a report's second page",
    "Job,Saw,Mill // A,3,4 // B,5,6 // ,, // Page 2,, // Job,Saw,Mill // C,7,1 // D,4,4",
    /^A5:C8 was left out, but may be more of the table/,
  ],
  ["9999 in several cells", "Job,Saw,Mill // A,12,9999 // B,6,20 // C,3,9999", /^C2 holds 9999.*placeholder/],
  [
    "an outsize time per piece",
    "Job,Qty,Saw (min/pc),Mill (min/pc) // A,20,2,3 // B,5,1.5,2500 // C,4,3,4",
    /^D3 holds 2500/,
  ],
  [
    "a header that says h.mm",
    "Job,Saw (h.mm),Mill (h.mm) // A,1.20,2 // B,3,1",
    /"1.20" in B2 was read as a decimal/,
  ],
  [
    "decimals like minutes",
    "Job,Saw,Mill // A,1.30,0.45 // B,2.15,1.45",
    /"1.30" in B2 was read as a decimal/,
  ],
])("%s gets a warning", (_, table, words) => {
  expect(read(table).warnings).toEqual([expect.stringMatching(words)]);
});

describe("a printed routing", () => {
  const HEADER = "Job,Step,Machine,Time";
  const ROUTES = "A: Saw 3, Mill 4 | B: Mill 2, Saw 6";

  it.each([
    [
      "subtotals that name their job",
      "A,10,Saw,3 // A,20,Mill,4 // A,,Total for A,7 // B,10,Mill,2 // B,20,Saw,6",
    ],
    [
      "a page's number within a job",
      "A,10,Saw,3 // Page 2 of 3,,, // ,20,Mill,4 // B,10,Mill,2 // ,20,Saw,6",
    ],
  ])("may have %s", (_, rows) => expect(routesOf(`${HEADER} // ${rows}`)).toBe(ROUTES));

  it.each([
    ["20", "20A", 1],
    ["1.1", "1.10", 1],
    ["20", "020", 0],
  ])("has steps %s and %s read as one, with so many warnings: %i", (first, second, warnings) => {
    const table = `${HEADER} // A,${first},Saw,3 // A,${second},Mill,4 // B,10,Mill,2 // B,20,Saw,6`;
    expect(routesOf(table)).toBe("A: Saw 3 or Mill 4 | B: Mill 2, Saw 6");
    expect(read(table).warnings).toEqual(Array(warnings).fill(expect.stringContaining("read as one step")));
  });

  it("gets a warning where only the first number tells two steps apart", () => {
    const rows = "A,10-1,Saw,3 // A,10-2,Mill,4 // A,20-1,Drill,4 // B,10-1,Mill,2 // B,20-1,Saw,6";
    expect(read(`${HEADER} // ${rows}`).warnings).toEqual([
      expect.stringMatching(/^"10-1" in B2 and "20-1"/),
    ]);
  });

  it("with times per piece gets a warning for a lot, whose mend multiplies them", () => {
    const table = (unit) =>
      `Order,Lot,Saw (${unit}),Mill (${unit}) // Gate,200,3,6 // Door,50,2,4 // Rail,120,1,5`;
    const [mend] = read(table("min/pc")).mends;
    expect(routesOf(table("min/pc"), mend.answers[0].options)).toMatch(/^Gate: Saw \S+ 600, Mill \S+ 1200 /);
    expect(read(table("min")).warnings).toEqual([]);
  });
});
