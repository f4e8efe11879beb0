import { describe, expect, it } from "vitest";
import { asArgument, badCells, outline, problemOf, questionOf } from "./tables";

const PLAIN = "Saw, Mill | Pump 12 30 | Axle 5 16";

describe("one row an operation", () => {
  it.each([
    [
      "with steps",
      "Job,Step,Machine,Time // Pump,10,Saw,12 // Pump,20,Mill,30 // Axle,10,Saw,5 // Axle,20,Mill,16",
    ],
    [
      "in any order",
      "Zeit,Arbeitsplatz,Auftrag,Vorgang // 30,Mill,Pump,20 // 16,Mill,Axle,20 // 12,Saw,Pump,10 // 5,Saw,Axle,10",
    ],
    [
      "in an unknown language",
      "Työ,Vaihe,Kone,Kesto // Pump,2,Mill,30 // Pump,1,Saw,12 // Axle,1,Saw,5 // Axle,2,Mill,16",
    ],
    ["with no header", "Pump,Saw,12 // Pump,Mill,30 // Axle,Saw,5 // Axle,Mill,16"],
    [
      "with each job named once, and a total",
      "Job,Machine,Time // Pump,Saw,12 // ,Mill,30 // Axle,Saw,5 // ,Mill,16 // Total,,63",
    ],
    [
      "with each job's name above",
      "Job,Machine,Time // Pump,, // ,Saw,12 // ,Mill,30 // Axle,, // ,Saw,5 // ,Mill,16",
    ],
    [
      "with set-up and run",
      "Order,Work centre,Setup,Run // Pump,Saw,2,10 // Pump,Mill,5,25 // Axle,Saw,,5 // Axle,Mill,6,10",
    ],
    [
      "with a column of units",
      "Job,Machine,Time,Unit // Pump,Saw,12,MIN // Pump,Mill,0.5,H // Axle,Saw,5,MIN // Axle,Mill,16,MIN",
    ],
    [
      "with two steps on one machine",
      "Job,Op,Machine,Time // Pump,1,Saw,12 // Pump,2,Mill,10 // Pump,3,Mill,20 // Axle,1,saw,5 // Axle,2,Mill,16",
    ],
  ])("%s", (_, table) => {
    for (const form of [table, asArgument(table)]) {
      const problem = problemOf(form);
      expect(outline(problem)).toBe(PLAIN);
      expect(problem.layout.shape).toBe("steps");
    }
  });

  it("joins partial routes into one", () => {
    const table = "Job,Machine,Time // A,Mill,1 // A,Paint,2 // B,Saw,3 // B,Mill,4";
    expect(outline(problemOf(table))).toBe("Saw, Mill, Paint | A 0 1 2 | B 3 4 0");
  });

  it("keeps the items of one order apart", () => {
    const table = "Order,Item,Machine,Time // 7,Hub,Saw,3 // 7,Hub,Mill,4 // 7,Cap,Saw,2 // 7,Cap,Mill,1";
    expect(outline(problemOf(table))).toBe("Saw, Mill | 7 / Hub 3 4 | 7 / Cap 2 1");
  });

  it("takes each job's conditions, and multiplies only the run by its quantity", () => {
    const table = "Job,Qty,Due,Machine,Setup,Run // A,3,90,Saw,2,10 // A,3,90,Mill,5,1 // B,2,40,Saw,1,4";
    expect(problemOf(table, { quantity: "Qty" })).toMatchObject({
      times: [
        [32, 8],
        [9, 0],
      ],
      due: [90, 40],
    });
  });

  it("asks which of two times is meant", () => {
    const table = "Job,Machine,Labor hours,Machine hours // A,Saw,1,2 // A,Mill,3,4 // B,Saw,5,6";
    expect(problemOf(table, questionOf(table).answers[1].options).times).toEqual([
      [2, 4],
      [6, 0],
    ]);
  });

  it("asks which column names the jobs if nothing tells", () => {
    const table = "Kone,Työ,Kesto // Saha,A,1 // Saha,B,5 // Saha,C,3 // Pora,A,7 // Pora,B,6 // Pora,C,4";
    expect(outline(problemOf(table, questionOf(table).answers[1].options))).toBe(
      "Saha, Pora | A 1 7 | B 5 6 | C 3 4",
    );
  });

  it("notes a machine's name that may be misspelt", () => {
    const table = "Job,Machine,Time // A,Saw,1 // A,Mill,2 // B,Saww,3 // B,Mill,1 // C,Saw,2";
    expect(problemOf(table).notes).toMatch(/"Saww" is used only once.*"Saw"/);
  });

  it("is not seen in products that come in sizes", () => {
    const table = "Product,Size,Foo,Bar // Shirt,S,3,4 // Shirt,M,5,6 // Coat,S,2,9 // Coat,M,7,1";
    expect(problemOf(table).machines).toEqual(["Foo", "Bar"]);
  });

  it.each([
    ["a step with two times", "Job,Step,Machine,Time // A,10,Saw,1 // A,10,Saw,2 // A,20,Mill,3", ["C3"]],
    ["a missing machine", "Job,Machine,Time // A,Saw,1 // A,,2 // B,Saw,3 // B,Mill,3", ["B3"]],
    ["mistyped times", "Job,Machine,Time // A,Saw,1O // A,Mill,x // B,Saw,3", ["C2", "C3"]],
  ])("names the cell of %s", (_, table, cells) => {
    expect(badCells(table)).toEqual(cells);
  });
});
