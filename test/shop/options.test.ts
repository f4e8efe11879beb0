import fc from "fast-check";
import { expect, test } from "vitest";
import { optionName } from "../../src/shop/options";
import { OPTION_KEYS, OPTIONS, parseOptions, printOption } from "../../src/shop/options-text";
import { check } from "../property";

const day = (text) => Date.parse(text) / 864e5;
const parse = (object, dates?) => parseOptions(Object.entries(object), dates);

test("case, spaces and hyphens are free, and a blank value is not given", () => {
  expect(
    parse({ " Jobs-In": "COLUMNS", "goal:": "Total lateness", effort: "0,5", unit: "min", skips: null }),
  ).toEqual({ jobsIn: "columns", goal: "lateness", effort: 0.5, unit: "minutes" });
});

test.each(OPTION_KEYS)("the example of %s is printed as it was typed", (key) => {
  const { example } = OPTIONS[key];
  expect(printOption(key, parse({ [optionName(key)]: example }))).toBe(example);
});

test("any headers survive being printed in a list and read back", () => {
  const header = fc
    .string({ unit: fc.constantFrom(...'ab ,;"'), minLength: 1 })
    .filter((s) => s.trim() === s);
  check(
    fc.property(fc.array(header, { minLength: 1 }), (ignore) => {
      expect(parse({ ignore: printOption("ignore", { ignore }) })).toEqual({ ignore });
    }),
    { seed: 1 },
  );
});

test("lists go on over several rows, as dates in cells or as text", () => {
  const options = parseOptions([
    ["holidays", 46388],
    ["", "Mar 26, 2027, 2027-12-24 to 2027-12-26"],
    ["shifts", "22:00-02:00"],
    ["shifts", "02:30-06:00"],
  ]);
  expect(options.holidays).toEqual(
    ["2027-01-01", "2027-03-26", "2027-12-24", "2027-12-25", "2027-12-26"].map(day),
  );
  expect(printOption("shifts", options)).toBe("22:00-02:00, 02:30-06:00");
});

test("a date in a cell follows the workbook's date system, wherever that is stated", () => {
  const start = day("2011-07-05") * 86400 + 6 * 3600;
  expect(parse({ start: 39267.25, "dates from": 1904 }).start).toBe(start);
  expect(parse({ start: 39267.25 }, { datesFrom: 1904 }).start).toBe(start);
  expect(parse({ start: 40729.25 }).start).toBe(start);
});

test("one date that proves the order settles the others", () => {
  expect(parse({ start: "01/02/2027", holidays: "26/03/2027" }).start).toBe(day("2027-02-01") * 86400);
});

test.each([
  [[["gaol", "waiting"]], /"gaol" is not an option/, 0],
  [[["goal", "fast"]], /must be waiting, makespan, lateness or late jobs, not "fast"/, 0],
  [[["seconds", "0"]], /above 0/, 0],
  [[["seconds", "1,000"]], /not "1,000"/, 0],
  [[["start", 0.25]], /must be a date/, 0],
  [[["holidays", "2027-01-05 to 2027-01-01"]], /must be dates/, 0],
  [[[], ["start", "01/02/2027"]], /two ways.*"date order"/, 1],
  [
    [
      ["due", "A"],
      ["Due", "B"],
    ],
    /given twice/,
    1,
  ],
  [
    [
      ["due", "A"],
      ["", "B"],
    ],
    /no option's name/,
    1,
  ],
  [
    [
      ["shifts", "8-13"],
      ["shifts", "12-17"],
    ],
    /do not overlap/,
    1,
  ],
])("%j is refused, with the entry at fault", (entries, message, entry) => {
  expect(() => parseOptions(entries)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), entry }),
  );
});
