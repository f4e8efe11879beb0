import { expect, test } from "vitest";
import { toAddress, toArea } from "../../sandbox/workbook/area";
import { shiftOf } from "../../sandbox/workbook/shift";
import { Workbook } from "../../sandbox/workbook/workbook";
import "./ironcalc";

function shift(workbook, kind, address) {
  const [sheet, area] = workbook.locate(address);
  workbook.shift(sheet, shiftOf(kind, /\d$/.test(address) ? "row" : "column", area));
}
const write = (workbook, address, rows) => workbook.write(...workbook.locate(address), rows);

test.each([
  ["insert", "1:2", "$B$5:$D$8"],
  ["insert", "3:3", "$B$4:$D$7"],
  ["insert", "4:5", "$B$3:$D$8"],
  ["insert", "6:6", "$B$3:$D$7"],
  ["insert", "7:7", "$B$3:$D$6"],
  ["delete", "1:1", "$B$2:$D$5"],
  ["delete", "2:3", "$B$2:$D$4"],
  ["delete", "4:5", "$B$3:$D$4"],
  ["delete", "6:9", "$B$3:$D$5"],
  ["delete", "7:7", "$B$3:$D$6"],
  ["delete", "3:6", "#REF!"],
  ["insert", "B:B", "$C$3:$E$6"],
  ["insert", "C:D", "$B$3:$F$6"],
  ["delete", "A:B", "$A$3:$B$6"],
  ["delete", "A:E", "#REF!"],
  ["delete", "Other!3:6", "$B$3:$D$6"],
])("%s %s turns a name and a Table for B3:D6 into %s", (kind, address, cells) => {
  const workbook = new Workbook("Jo's");
  workbook.addSheet("Other");
  workbook.addTable(workbook.active, toArea("B3:D6"));
  const name = workbook.names.add("Jobs", "='Jo''s'!$B$3:$D$6");
  shift(workbook, kind, address);
  expect(name.formula).toBe(`='Jo''s'!${cells}`);
  const tables = workbook.active.tables.map(({ area }) => toAddress(area));
  expect(tables).toEqual(cells === "#REF!" ? [] : [cells.replaceAll("$", "")]);
});

test("cells move with their formats, and formulas follow them", () => {
  const workbook = new Workbook("Jobs");
  const [jobs, other] = [workbook.active, workbook.addSheet("Other")];
  write(workbook, "A1", [[1], ["2%"], [4], ['=SUM(A1:A3)&" A3 "&LOG10($A$1)']]);
  write(workbook, "Other!A1", [["=Jobs!A3+SUM(Jobs!A:A)", "=A1", "=Jobs!A2"]]);
  jobs.hiddenRows.add(2);
  const others = () => workbook.values(other, toArea("A1:C1"))[0];
  expect(others()).toEqual([9.02, 9.02, 0.02]);

  shift(workbook, "insert", "2:3");
  expect(workbook.texts(jobs, toArea("A1:A6")).flat()).toEqual(["1", "", "", "2%", "4", "5.02 A3 0"]);
  expect([...jobs.hiddenRows]).toEqual([4]);
  shift(workbook, "delete", "4:4");
  expect(others()).toEqual([9, 9, { error: "#REF!" }]);
  workbook.renameSheet(jobs, "Week 2");
  expect(other.formula(0, 0)).toBe("='Week 2'!A4+SUM('Week 2'!A:A)");
  expect(others()[0]).toBe(9);
  workbook.deleteSheet(jobs);
  expect(others()[0]).toEqual({ error: "#REF!" });
});

test.each([
  ["A4", [["Hub", 1]], false, "A1:B4"],
  ["B3", [[1], [2], [3]], false, "A1:B5"],
  ["C1", [["Mill"]], false, "A1:C3"],
  ["A5", [["Hub"]], false, "A1:B3"],
  ["A4", [[""]], false, "A1:B3"],
  ["A4", [["Hub"]], true, "A1:B3"],
])("typing at %s %j, with totals %s, makes a Table in A1:B3 %s", (address, rows, totals, grown) => {
  const workbook = new Workbook();
  workbook.addTable(workbook.active, toArea("A1:B3"), totals);
  write(workbook, address, rows);
  expect(toAddress(workbook.active.tables[0].area)).toBe(grown);
});
