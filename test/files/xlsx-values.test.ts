import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readWorkbook } from "../../src/files/read";
import { xlsx } from "./workbooks";

const sheetOf = (bytes) => readWorkbook(bytes, "a.xlsx").sheets[0];
const book = (row, options?) => xlsx([{ name: "A", rows: [row] }], options);
const rowOf = (bytes) => sheetOf(bytes).grid().cells[0];

test("a part that fails its checksum is refused, whether it is packed or not", () => {
  const stored = Buffer.from(zipSync(unzipSync(book(["Gear", 123])), { level: 0 }));
  stored.write("<v>923", stored.indexOf("<v>123"));
  expect(() => rowOf(stored)).toThrow("its part xl/worksheets/s0.xml fails its checksum");

  const packed = Buffer.from(xlsx([{ name: "A", rows: Array.from({ length: 5000 }, (_, row) => [row]) }]));
  // In the directory, a part's checksum stands 30 bytes before its name.
  packed[packed.lastIndexOf("xl/worksheets/s0.xml") - 30] ^= 1;
  expect(() => sheetOf(packed).firstRows(2)).toThrow("fails its checksum");
});

test("a formula's 0 is trusted unless the workbook asks to be calculated", () => {
  const row = [{ xml: "><f>2*3</f><v>0</v>" }, { xml: "><f>2*3</f><v>6</v>" }, 0];
  expect(rowOf(book(row))).toEqual([0, 6, 0]);
  const asking = book(row, { fullCalcOnLoad: true });
  expect(rowOf(asking)).toEqual([{ error: expect.stringContaining("never calculated") }, 6, 0]);
});

test.each([
  ["PT27H0M0.000S", 27 / 24],
  ["P1DT12H", 1.5],
  ["PT90M", 1.5 / 24],
  ["-PT6H", -0.25],
  ["05:59:59.9999999999968", 0.25],
  ["T06:00:00", 0.25],
  ["1899-12-30T06:00:00", 0.25],
  ["1899-12-31T06:00:00Z", 0.25],
  ["1900-01-01T06:00:00", 1.25],
  // 1 January 2023 is day 44,927.
  ["2023-01-03", 44_929],
  ["2023-01-03T11:59:59.99999979", 44_929.5],
  ["soon", { error: "#VALUE!" }],
])("%s in a strict workbook is %j", (text, value) => {
  const cells = [{ xml: `s="2" t="d"><v>${text}</v>` }, { xml: `t="d" s="2"><f>A1</f><v>${text}</v>` }];
  expect(rowOf(book(cells.slice(0, 1)))).toEqual([value]);
  if (typeof value === "number") expect(rowOf(book(cells))).toEqual([value, value]);
});

test("counting from 1904 moves a strict date, and no duration", () => {
  const row = ["2023-01-03T12:00:00", "PT6H"].map((text) => ({ xml: `t="d"><v>${text}</v>` }));
  expect(rowOf(book(row, { date1904: true }))).toEqual([44_929.5 - 1462, 0.25]);
});

test("each cell gets its own shared text, past empty ones and those of other sheets", () => {
  const texts =
    "<sst><si><t>Saw</t></si><si/><si><t>Other</t></si><si><r><t>Mi</t></r><r><t>ll</t></r></si></sst>";
  const row = (indexes) =>
    rowOf(
      book(
        indexes.map((index) => ({ xml: `t="s"><v>${index}</v>` })),
        { replace: { "xl/sharedStrings.xml": strToU8(texts) } },
      ),
    );
  expect(row([3, 1, 0, 3])).toEqual(["Mill", "", "Saw", "Mill"]);
  expect(() => row([4])).toThrow("its texts are missing");
});
