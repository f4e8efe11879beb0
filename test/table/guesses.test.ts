// What is called sure, and the names and headers that must not mislead.
import { expect, it } from "vitest";
import { outline, problemOf, read, routesOf } from "./tables";

const JOBS = "Job,Saw,Mill // Pump,12,30 // Axle,5,16 // Hub,19,7";
const withColumn = (header, ...cells) =>
  JOBS.split(" // ")
    .map((row, i) => `${row},${[header, ...cells][i]}`)
    .join(" // ");

it.each([
  ["the paper's table", "Job,A,B,C // 1,123,300,100 // 2,57,156,200 // 3,198,201,211"],
  ["bare numbers", "12,30 // 5,16 // 19,7"],
  ["machines in words that no list has", "Job,Zorp,Quux // Pump,12,30 // Axle,5,16"],
  ["a customer", withColumn("Customer", "Acme", "Bolt", "Acme")],
  ["due times", withColumn("Due", 50, 40, 90)],
  ["a list of steps", "Order,Step,Work centre,Minutes // A,10,Saw,5 // A,20,Mill,3 // B,10,Mill,4"],
])("is sure of %s", (_, table) => {
  expect(read(table)).toMatchObject({ layout: { certainty: "sure" }, warnings: [] });
  expect(read(table).guess).toBeUndefined();
});

it.each([
  ["a column of numbers", withColumn("Price", 200, 300, 450), /"Saw", "Mill"\. Not used: "Price"\.$/],
  ["a row of numbers", `${JOBS} // Total,36,53`, /Not used: "Total" \(row 5\)/],
  ["all but one column under an unknown header", "yyyymm,product // 202003,A // 202004,B", /a guess/],
  ["text under an unknown header", withColumn("Zorp", "up", "down", "up"), /a guess/],
  [
    "a second number for the job",
    "Sales order,Order,Work centre,Hours // 910044,5501,Saw,4 // 910044,5502,Mill,2",
    /the job in .* Not used: "/,
  ],
])("guesses where it leaves out %s, and says so", (_, table, words) => {
  expect(read(table)).toMatchObject({
    layout: { certainty: "guessed" },
    guess: expect.stringMatching(words),
  });
});

it("names the machines that it added to those of the option", () => {
  const reading = read("Job,Saw,Wait,Drill,Gebinde // A,4,2,5,3 // B,6,1,2,4", {
    machines: ["Saw", "Drill"],
  });
  expect(reading.guess).toMatch(/on the machines "Saw", "Drill", "Gebinde"\. Not used: "Wait"/);
});

it.each(["Media unit", "Price", "Costello"])("plans a last job named %s", (name) => {
  expect(problemOf(`${JOBS} // ${name},9,22`).jobs).toEqual(["Pump", "Axle", "Hub", name]);
});

it("still leaves out a mean and a rate, and names them", () => {
  for (const row of ["Media,12,17.7", "Cost,20,25", "Price,2000,3000"]) {
    const reading = read(`${JOBS} // ${row}`, { decimal: "point" });
    expect([reading.problem?.jobs.length ?? 3, reading.layout.certainty]).toEqual([3, "guessed"]);
  }
});

it("plans a first job named Station", () => {
  expect(problemOf(JOBS.replace("Pump", "Station")).jobs).toEqual(["Station", "Axle", "Hub"]);
});

it.each(["Cut to length", "Media blast", "Fine boring", "Data entry"])("plans a machine named %s", (name) => {
  expect(problemOf(withColumn(name, 9, 14, 11)).machines).toEqual(["Saw", "Mill", name]);
  expect(problemOf(JOBS.replace("Saw", name)).machines).toEqual([name, "Mill"]);
});

it.each([
  ["Acme", "Bolt", "Crane"],
  ["Acme", "Bolt", "Acme"],
])("names the jobs by a first column headed Customer", (...names) => {
  const table = `Customer,Saw,Mill // ${names[0]},12,30 // ${names[1]},5,16 // ${names[2]},19,7`;
  expect(problemOf(table).jobs.slice(0, 2)).toEqual(["Acme", "Bolt"]);
  const beside = `Customer,Article,Saw,Mill // ${names[0]},,12,30 // ${names[1]},,5,16 // ${names[2]},,19,7`;
  expect(problemOf(beside).jobs.slice(0, 2)).toEqual(["Acme", "Bolt"]);
});

it.each([
  ["Max wait (h)", [2, 1, 3], "a least or most wait"],
  ["Cooling wait (h)", [2, 1, 3], "a least or most wait"],
  ["Oven temp", [220, 180, 220], "which jobs share a load"],
  ["Operator", ["Ann", "Bo", "Ann"], "who does the work"],
  ["Predecessor", ["", "Pump", ""], "work that must wait"],
  ["Parent order", ["", "", "Pump"], "work that must wait"],
  ["Tool", ["Jig A", "", "Jig A"], "a tool"],
])("warns that %s is not kept, also under a saved mapping", (header, cells, words) => {
  const table = withColumn(header, ...cells);
  const { mapping } = read(table).layout;
  for (const reading of [read(table), read(table, {}, { mapping })]) {
    expect(reading.problem.machines).toEqual(["Saw", "Mill"]);
    expect(reading.warnings).toEqual([
      expect.stringMatching(new RegExp(`in D1 states ${words}.*does not keep it`)),
    ]);
  }
  expect(read(table, { ignore: [header] }).warnings).toEqual([]);
});

it("follows a column of routes under headers such as Saw time", () => {
  const table = "Job,Route,Saw time,Mill time // A,Mill-Saw,4,2 // B,Saw-Mill,3,5";
  expect(routesOf(table)).toBe("A: Mill time 2, Saw time 4 | B: Saw time 3, Mill time 5");
});

it("makes no machine of a word on a route", () => {
  const reading = read(
    "Job,Route,M1 time,M2 time // A,M2-M1,4,2 // B,M1-M2,3,5 // C,M1 only,6, // D,M2-M1,1,1",
  );
  expect(reading.faults).toMatchObject([{ address: "B4" }]);
});

it("reads 6,000 rows of bare numbers as steps once that is said", () => {
  const rows = Array.from({ length: 6000 }, (_, i) => [
    7001 + (i >> 2),
    (i % 4) + 1,
    11 + ((i * 7 + (i >> 2)) % 4),
    1 + (i % 23),
  ]);
  const { layout } = read([["a", "b", "c", "d"], ...rows]);
  expect(layout.mapping.tables).toHaveLength(1);
  const columns = ["names", "stepColumn", "machineColumn", "machine"].map((role, i) => ({
    header: "abcd"[i],
    role,
  }));
  const mapping = { format: 1, tables: [{ name: "Steps", kind: "steps", columns }] };
  expect(read([["a", "b", "c", "d"], ...rows], {}, { mapping }).problem.jobs).toHaveLength(1500);
});

it("uses all the times that an option names, and asks no more", () => {
  const table =
    "Job,Step,Machine,Setup time,Run time,Total time with setup // A,1,Saw,5,30,35 // A,2,Mill,0,30,30 // B,1,Saw,10,40,50";
  expect(outline(problemOf(table, { machines: ["Total time with setup"] }))).toBe(
    "Saw, Mill | A 35 30 | B 50 0",
  );
});

it("says nothing of a function's result under its table", () => {
  const spill =
    "Job,Saw,Mill // Axle,5,21 // Hub,24,31 // Pump,36,66 // Total waiting time,118, // Proven optimal,,";
  expect(read(`${JOBS} //  // ${spill}`)).toMatchObject({ warnings: [], layout: { certainty: "sure" } });
});

it("takes nothing from another shop's sheet", () => {
  const other =
    "Job,Saw,Mill,Due // Pump,1,2,9 // Axle,3,4,9 // Hub,5,6,9 //  // Machine,Count // Saw,2 // Mill,3";
  const reading = read(
    JOBS,
    {},
    {
      sheets: [
        {
          cells: other.split(" // ").map((row) => row.split(",")),
          origin: { row: 0, column: 0 },
          sheet: "Hall B",
        },
      ],
    },
  );
  expect(reading).toMatchObject({ warnings: [], layout: { certainty: "sure" } });
  expect([reading.problem.due, reading.problem.counts]).toEqual([undefined, undefined]);
});
