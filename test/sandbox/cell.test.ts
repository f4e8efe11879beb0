import { expect, test } from "vitest";
import { displayed, interpret } from "../../sandbox/workbook/cell";

test.each([
  [1.5, "[h]:mm", 1900, "36:00"],
  [1.5, "[h]:mm", 1904, "36:00"],
  [36526, "yyyy-mm-dd", 1900, "2000-01-01"],
  [35064, "yyyy-mm-dd", 1904, "2000-01-01"],
  [-0.5, "[h]:mm", 1900, "########"],
  [-0.5, '[h]:mm;"past"', 1900, "past"],
])("%s as %s, counting from %s, shows %s", (value, format, datesFrom, text) => {
  expect(displayed(value, format, datesFrom)).toBe(text);
});

test("a typed date follows the workbook's date system, and a typed time does not", () => {
  expect(["2000-01-01", "6:00"].map((input) => interpret(input, "General", 1904).value)).toEqual([
    35064, 0.25,
  ]);
});

test("a cell formatted as text keeps what is typed", () => {
  expect(["007", "=1+1"].map((input) => interpret(input, "@", 1900))).toEqual([
    { value: "007" },
    { value: "=1+1" },
  ]);
});
