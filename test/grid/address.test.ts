import { expect, it } from "vitest";
import { areaAddress, columnIndex, columnLetter, parseArea } from "../../src/grid/address";

it.each([
  [0, "A"],
  [25, "Z"],
  [26, "AA"],
  [701, "ZZ"],
  [702, "AAA"],
  [16_383, "XFD"],
])("column %i is %s", (index, letters) => {
  expect([columnLetter(index), columnIndex(letters)]).toEqual([letters, index]);
});

it.each([
  ["c4", "C4"],
  ["$D$6:$A$1", "A1:D6"],
  ["B:C", "B1:C1048576"],
  ["2:3", "A2:XFD3"],
])("%s is %s", (typed, address) => {
  expect(areaAddress(parseArea(typed))).toBe(address);
});

it.each(["", "A", "A0", "A1:B", "A1:B2:C3", "XFE1", "Jobs!A1"])("%j is no area", (typed) => {
  expect(parseArea(typed)).toBeNull();
});
