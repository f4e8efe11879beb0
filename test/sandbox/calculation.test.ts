import { expect, test } from "vitest";
import { plainValue } from "../../sandbox/workbook/cell";
import { Workbook } from "../../sandbox/workbook/workbook";
import "./ironcalc";

/** A workbook whose one add-in function, MY.F, answers when the test says so. */
function open() {
  const workbook = new Workbook();
  const calls = [];
  workbook.calculation.functions = {
    has: (name) => name === "MY.F",
    invoke(invocation, answer) {
      const call = {
        ...invocation,
        answer: (cells, message) => answer({ cells, message }),
        cancelled: false,
      };
      calls.push(call);
      return () => (call.cancelled = true);
    },
  };
  return {
    workbook,
    calls,
    write: (address, rows) => workbook.write(...workbook.locate(address), rows),
    read: (address) => workbook.values(...workbook.locate(address)).map((row) => row.map(plainValue)),
  };
}

test("formulas follow their cells, and keep 15 digits", () => {
  const { write, read } = open();
  write("A1", [[1, 3, "=A1/B1", "=DATE(2000,1,1)+A1/4", '=IF(A1>1,"big","small")', "=A1>1", "=1/(A1-1)"]]);
  expect(read("C1:G1")).toEqual([[0.333333333333333, 36526.25, "small", false, "#DIV/0!"]]);
  write("A1", [[6]]);
  expect(read("C1:G1")).toEqual([[2, 36527.5, "big", true, 0.2]]);
});

test("a double minus makes numbers of TRUE and FALSE", () => {
  const { write, read } = open();
  write("A1", [
    [1, 1],
    [2, 5],
    [3, 6],
    ["=SUMPRODUCT(--(A1:A3<>B1:B3))", '="a,--b"'],
  ]);
  expect(read("A4:B4")).toEqual([[2, "a,--b"]]);
});

test("text that looks like a number or a formula stays text in a formula", () => {
  const { write, read } = open();
  write("A1", [["'007", "'=1+1", "=A1", "=B1", "=SUM(A1:B1)"]]);
  expect(read("C1:E1")).toEqual([["007", "=1+1", 0]]);
});

test("a formula sees another sheet, until that is deleted", () => {
  const { workbook, write, read } = open();
  write("A1", [["=1+1"]]);
  expect(read("A1")).toEqual([[2]]);
  const other = workbook.addSheet("My jobs");
  write("'My jobs'!A1", [[20]]);
  write("A2", [["='My jobs'!A1+A1"]]);
  expect(read("A2")).toEqual([[22]]);
  workbook.deleteSheet(other);
  expect(read("A1:A2")).toEqual([[2], ["#REF!"]]);
});

test("a sheet's first formula sees the cells that were there before it", () => {
  const { workbook, write, read } = open();
  workbook.addSheet("Data");
  write("Data!A1", [[7]]);
  write("A1", [["=1"]]);
  expect(read("A1")).toEqual([[1]]);
  write("Data!B1", [["=A1*2"]]);
  expect(read("Data!B1")).toEqual([[14]]);
});

test("a function's cell and those that use it are busy until it answers, and then it spills", () => {
  const { calls, write, read } = open();
  write("A1", [[1, null, "x"]]);
  write("A3", [['=my.f(A1:C1,,{"a,b",2},A1+1)', null, "=SUM(A3:A4)"]]);
  expect(read("A3:C3")).toEqual([["#BUSY!", "", "#BUSY!"]]);
  expect(calls).toMatchObject([
    {
      name: "MY.F",
      address: "Sheet1!A3",
      arguments: [
        { cells: [[1, null, "x"]], address: "Sheet1!A1:C1" },
        null,
        { cells: [["a,b", 2]] },
        { cells: [[2]] },
      ],
    },
  ]);
  calls[0].answer([
    [-5, 'say "007"'],
    [2.5, ""],
  ]);
  expect(read("A3:C4")).toEqual([
    [-5, 'say "007"', -2.5],
    [2.5, "", ""],
  ]);
  expect(calls).toHaveLength(1);
});

test("a spill that has no room is #SPILL!, and one whose formula is gone leaves nothing", () => {
  const { calls, write, read } = open();
  write("A1", [["=MY.F(1)"], ["in the way"]]);
  read("A1");
  calls[0].answer([[1], [2]]);
  expect(read("A1:A2")).toEqual([["#SPILL!"], ["in the way"]]);
  write("A2", [[""]]);
  expect(read("A1:A2")).toEqual([[1], [2]]);
  write("A1", [[""]]);
  expect(read("A1:A2")).toEqual([[""], [""]]);
});

test("a call is cancelled when its arguments change or its cell is cleared, and not by other edits", () => {
  const { calls, write, read } = open();
  write("A1", [[1, "=MY.F(A1)"]]);
  for (const [address, value] of [
    ["D9", 5],
    ["A1", 2],
    ["B1", ""],
  ]) {
    read("B1");
    write(address, [[value]]);
  }
  read("B1");
  expect(calls.map((call) => [call.arguments[0].cells, call.cancelled])).toEqual([
    [[[1]], true],
    [[[2]], true],
  ]);
});

test("a call waits for the calls in its arguments and in the cells that it reads", () => {
  const { calls, write, read } = open();
  write("A1", [['=MY.F("😀")', "=MY.F(A1#)", '="😀"&MY.F(MY.F(3))']]);
  read("A1");
  expect(calls.map((call) => call.arguments[0].cells)).toEqual([[["😀"]], [[3]]]);
  calls[0].answer([[10], [20]]);
  calls[1].answer([[30]]);
  read("A1");
  expect(calls.slice(2).map((call) => call.arguments[0].cells)).toEqual([[[10], [20]], [[30]]]);
  calls[3].answer([["done"]]);
  expect(read("C1")).toEqual([["😀done"]]);
});

test("an error keeps its message, and a full recalculation calls again", () => {
  const { workbook, calls, write, read } = open();
  write("A1", [["=MY.F(1)", "=OTHER.F(1)"]]);
  read("A1");
  calls[0].answer([[{ error: "#VALUE!" }]], "B2 is not a time.");
  expect(read("A1:B1")).toEqual([["#VALUE!", "#NAME?"]]);
  expect(workbook.calculation.message(workbook.active, 0, 0)).toBe("B2 is not a time.");
  workbook.calculation.restart();
  expect(read("A1")).toEqual([["#BUSY!"]]);
  expect(calls).toHaveLength(2);
});
