import { expect, test } from "vitest";
import { gridOf, settingsOf } from "../../src/library/arguments";

test("rows past the limits are refused before they are copied", () => {
  expect(() => gridOf(new Array(19_000_000))).toThrow(/19,000,000 rows. The limit is 1,048,576/);
  expect(() => gridOf([["Job"], new Array(1e9)])).toThrow(/3,000,000 cells by row 2/);
  expect(() => gridOf(Array(5000).fill(Array(5000).fill(1)), "changeovers")).toThrow(
    /"changeovers".*by row 601/,
  );
});

test("empty rows at the end are not kept", () => {
  expect(gridOf([["Job"], ...Array(1000).fill([])]).cells).toEqual([["Job"]]);
});

test("options that no cell could hold are refused", () => {
  for (const options of [{ holidays: new Array(1e9) }, { goal: "a".repeat(1e6) }])
    expect(() => settingsOf(options)).toThrow(/32,767 characters/);
});
