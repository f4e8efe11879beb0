import { describe, expect, test } from "vitest";
import { readWorkbook } from "../../src/files/read";
import { xlsx } from "./workbooks";

const sheetOf = (content) => readWorkbook(Buffer.from(content), "jobs").sheets[0];
const [ROWS, COLUMNS, CELLS] = [
  /than 1,048,576 rows/,
  /than 16,384 columns in row 3/,
  /than 5,000,000 cells/,
];
const TABLE = [
  ["Job", "Saw"],
  ["Gear", "4"],
];

describe("a text file", () => {
  const csv = "Job,Saw\nGear,4\n";

  test.each([
    ["\n", 19e6],
    ["\r\n", 2e6],
    [",,\n", 2e6],
  ])("ends at its last filled line, however many of %j follow", (line, count) => {
    expect(sheetOf(csv + line.repeat(count)).grid().cells).toEqual([...TABLE, [""]]);
  });

  test("keeps no thousands of empty cells at the end of each row", () => {
    const { cells } = sheetOf(csv + `Pump,5${",".repeat(16_382)}\n`.repeat(400)).grid();
    expect(cells.slice(2, -1)).toEqual(Array(400).fill(["Pump", "5", ""]));
  });

  test.each([
    ["empty lines above", () => "\n".repeat(19e6) + csv, ROWS],
    ["comments within", () => `${csv}${"#\r\n".repeat(1_048_574)}Pump,5`, ROWS],
    ["a long row", () => `${csv}${",".repeat(19e6)}5`, COLUMNS],
    ["a long row with spaces", () => `Job Saw\nGear 4\n${"1 ".repeat(20_000)}`, COLUMNS],
    ["a long row in a published format", () => `3 2\n1 2 3\n${"1 ".repeat(20_000)}`, COLUMNS],
    ["far-off cells", () => csv + `${",".repeat(16_000)}x\n`.repeat(313), CELLS],
  ])("is refused for %s", (_, text, cause) => expect(() => sheetOf(text()).grid()).toThrow(cause));

  test("may use a sheet's last row and column", () => {
    const { cells } = sheetOf(`${csv}${"\n".repeat(1_048_573)}${",".repeat(16_383)}x\n`).grid();
    expect(cells[1_048_575][16_383]).toBe("x");
  });
});

describe("a sheet", () => {
  const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i + 3)).join("");
  const number = (column, row) => `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`;
  const gridWith = (rows, before = "") => {
    const xml = `<worksheet>${before}<sheetData>${number("A", 1)}${number("B", 2)}${rows}</sheetData></worksheet>`;
    const replace = { "xl/worksheets/s0.xml": Buffer.from(xml) };
    return sheetOf(xlsx([{ name: "A", rows: [] }], { replace })).grid();
  };

  test.each([
    ["a row past the last", () => number("A", 1e9), ROWS],
    ["a cell past the last row", () => '<row r="3"><c r="A2000000000"><v>1</v></c></row>', ROWS],
    ["rows without numbers", () => "<row/>".repeat(1_048_575), ROWS],
    ["a column past the last", () => number("ZZZZZZ", 3), COLUMNS],
    ["cells without addresses", () => `<row>${"<c/>".repeat(16_385)}</row>`, COLUMNS],
    ["far-off cells", () => lines(306, (row) => number("XFD", row)), CELLS],
  ])("is refused for %s", (_, rows, cause) => expect(() => gridWith(rows())).toThrow(cause));

  test("is read whatever size it states, and however far its formats reach", () => {
    const grid = gridWith(
      lines(1000, (row) => `<row r="${row}" hidden="1"><c r="XFD${row}" s="1"/></row>`),
      '<dimension ref="A1:XFD1048576"/><cols><col min="16383" max="900000000" hidden="1"/></cols>',
    );
    expect(grid).toMatchObject({ cells: [[1], [null, 1]], hiddenRows: [], hiddenColumns: [16_382, 16_383] });
  });

  test("may use its last cell, and keeps an empty row hidden", () => {
    const { cells, hiddenRows } = gridWith(`<row r="3" hidden="1"/>${number("XFD", 1_048_576)}`);
    expect([cells[1_048_575][16_383], hiddenRows]).toEqual([1, [2]]);
  });
});
