import { expect, test } from "vitest";
import { readRecords } from "../../bench/records";
import { taillard } from "../../bench/tables";
import { isAllowed, valuesOf } from "../checker";

test("the generator gives Taillard's first table", () => {
  const { times } = taillard(1)[0].shop;
  expect(times.slice(0, 5).map((job) => job[0])).toEqual([54, 83, 15, 71, 77]);
  expect(times.flat().reduce((a, b) => a + b)).toBe(5153);
});

test.each(Object.entries(readRecords()))(
  "the order kept for %s is below the published value",
  (key, record) => {
    const [name, goal] = key.split(" ");
    const [{ shop, reference }] = taillard(Number(name.slice(2)), undefined, goal);
    const order = record.order.split(" ").map((job) => Number(job) - 1);
    expect(isAllowed(shop, order)).toBe(true);
    expect(valuesOf(shop, order)[goal]).toBe(record.value);
    expect(record.value).toBeLessThan(reference);
  },
);
