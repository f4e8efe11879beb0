import { describe, expect, it } from "vitest";
import { problemOf } from "./tables";

const JOBS = "Job,Family,Saw // A,Black,1 // B,White,2 // C,Red,3 //  // ";
const listed = (rows) => problemOf(`${JOBS}From,To,Time // ${rows}`);

describe("Any in a list of changeovers", () => {
  it("stands for every other family", () => {
    const { changeoverTimes, notes } = listed("Black,Any,30");
    expect(changeoverTimes).toEqual([
      [
        [0, 30, 30],
        [0, 0, 0],
        [0, 0, 0],
      ],
    ]);
    expect(notes).toContain('do not name "White" and "Red"');
  });

  it("gives way to a pair, and of two rows with one family the longer holds", () => {
    const { changeoverTimes } = listed("Any,Any,5 // Black,Any,30 // *,White,40 // Red,White,1");
    expect(changeoverTimes).toEqual([
      [
        [0, 40, 30],
        [5, 0, 5],
        [5, 1, 0],
      ],
    ]);
  });

  it("is a family where a job has it", () => {
    const table =
      "Job,Family,Saw // A,Black,1 // B,Other,2 // C,Red,3 //  // From,To,Time // Black,Other,7 // Red,Black,2";
    expect(problemOf(table).changeoverTimes).toEqual([
      [
        [0, 7, 0],
        [0, 0, 0],
        [2, 0, 0],
      ],
    ]);
  });
});

describe("a forbidden changeover", () => {
  const BLACK_TO_WHITE = [
    [
      [false, true, false],
      [false, false, false],
      [false, false, false],
    ],
  ];

  it.each(["no", "Never", "x"])("is read from %s in a list and in a square", (word) => {
    const square = `${JOBS},Black,White,Red // Black,x,${word},1 // White,2,x,3 // Red,4,5,x`;
    for (const { changeovers, notes } of [listed(`Black,White,${word} // Any,Any,5`), problemOf(square)]) {
      expect(changeovers.forbidden).toEqual(BLACK_TO_WHITE);
      expect(changeovers.times[0][0][1]).toBe(0);
      expect(notes).toMatch(/Forbidden by .*from "Black" to "White"/);
    }
  });

  it("is read from a table that holds no number", () => {
    const table = `${JOBS},Black,White,Red // Black,,never, // White,,,- // Red,-,,`;
    expect(problemOf(table).changeovers.forbidden).toEqual(BLACK_TO_WHITE);
    expect(listed("Black,White,never // Red,Any,-").changeovers.forbidden).toEqual(BLACK_TO_WHITE);
  });
});
