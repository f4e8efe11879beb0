import { expect, it } from "vitest";
import {
  withColumn,
  withKind,
  withRole,
  withRowAsJob,
  withRowKept,
  withRowLeftOut,
  withSetUp,
  withStatusWord,
  withTable,
  withValueCounted,
} from "../../src/table/mapping/edits";
import { parseMapping, printMapping } from "../../src/table/mapping/file";
import { idOf } from "../../src/table/mapping/format";
import { read, routesOf } from "./tables";

const TABLE = "Job,Saw,Foo,Mill,Mill // Pump,3,2,4,6 // Axle,5,1,9,2";

/** The proposed mapping, its table's name, and its columns by their places. */
function proposed(table) {
  const { mapping } = read(table).layout;
  const [{ name, columns }] = mapping.tables;
  return { mapping, name, at: columns.map((column) => ({ table: name, column: idOf(column) })) };
}

/** By way of a file, so that no edit leaves what could not be saved. */
const routes = (table, mapping) => routesOf(table, {}, { mapping: parseMapping(printMapping(mapping)) });

it("gives a column each role in turn, and takes the last one away", () => {
  const { mapping: first, at } = proposed(TABLE);
  let mapping = first;
  for (const role of ["due", "release", "ignore", "importance", "position", "machine"]) {
    mapping = withRole(mapping, at[2], role);
    expect(read(TABLE, {}, { mapping }).layout.columns[2].role).toBe(role);
  }
  expect(routes(TABLE, mapping)).toBe(routes(TABLE, first));
});

it("multiplies the times by a column that is made the quantity", () => {
  const { mapping, at } = proposed(TABLE);
  const { problem } = read(TABLE, {}, { mapping: withRole(mapping, at[2], "quantity") });
  expect(problem.times[0]).toEqual([2 * 3, 2 * 4, 2 * 6]);
});

it("takes a column's unit from its header when it is made a machine again", () => {
  const table = "Job,Saw (min),Oven (h) // Pump,30,2 // Axle,45,1";
  const { mapping, at } = proposed(table);
  const again = withRole(withRole(mapping, at[2], "ignore"), at[2], "machine");
  expect(routes(table, again)).toBe("Pump: Saw (min) 30, Oven (h) 120 | Axle: Saw (min) 45, Oven (h) 60");
});

it("tells apart columns with the same header", () => {
  const { mapping, at } = proposed(TABLE);
  expect(read(TABLE, {}, { mapping: withRole(mapping, at[4], "ignore") }).problem.times[0]).toEqual([
    3, 2, 4,
  ]);
});

it("forgets the columns' roles when rows and columns swap", () => {
  const table = "Job,Saw,Mill // Pump,3,4 // Axle,5,9";
  const { mapping, name, at } = proposed(table);
  const turned = withKind(withRole(mapping, at[1], "ignore"), name, "jobs", true);
  expect(routes(table, turned)).toBe("Saw: Pump 3, Axle 5 | Mill: Pump 4, Axle 9");
});

it("adds a set-up to its machine, and never to another set-up", () => {
  const table = "Job,Foo,Bar,Saw // Pump,1,2,4 // Axle,3,5,9";
  const { mapping, at } = proposed(table);
  const once = withSetUp(mapping, at[1], "Bar");
  expect(routes(table, once)).toBe("Pump: Bar 3, Saw 4 | Axle: Bar 8, Saw 9");
  expect(routes(table, withSetUp(once, at[2], "Saw"))).toBe("Pump: Saw 7 | Axle: Saw 17");
});

it("makes a column a choice for another machine", () => {
  const { mapping, at } = proposed(TABLE);
  expect(routes(TABLE, withColumn(mapping, at[2], { choiceOf: "Saw" }))).toMatch(/^Pump: Saw 3 or Foo 2, /);
});

it("leaves out the rows with a value, plans a value that is new, and counts them again", () => {
  const table = "Job,Hall,Saw // Pump,East,3 // Axle,West,5 // Gear,east,2";
  const { mapping, name, at } = proposed(table);
  const west = withValueCounted(mapping, at[1], "East", false);
  expect(routes(`${table} // Hub,North,1`, west)).toBe("Axle: Saw 5 | Hub: Saw 1");
  expect(withValueCounted(west, at[1], "east", true)).toEqual(mapping);

  const listed = withTable(mapping, name, { where: [{ column: "Hall", is: ["West"] }] });
  const east = withValueCounted(withValueCounted(listed, at[1], "East", true), at[1], "West", false);
  expect(routes(`${table} // Hub,North,1`, east)).toBe("Pump: Saw 3 | Gear: Saw 2");
});

it("puts back a row that was left out, and leaves it out again", () => {
  const table = "Job,Saw,Mill // Pump,3,4 // Axle,5,9 // Total,8,13";
  const { mapping, name } = proposed(table);
  const kept = withRowKept(mapping, name, 0);
  expect(routes(table, kept)).toMatch(/Total: Saw 8, Mill 13$/);
  expect(routes(table, withRowLeftOut(kept, name, 0))).toMatch(/Axle: Saw 5, Mill 9$/);
});

it("plans a row that was taken for the number of machines", () => {
  const table = "Job,Saw,Mill // Machines,1,2 // Pump,3,4";
  const { mapping, name } = proposed(table);
  expect(routes(table, withRowAsJob(mapping, name, "countsRow"))).toBe(
    "Machines: Saw 1, Mill 2 | Pump: Saw 3, Mill 4",
  );
});

it("gives a status word one meaning, the last", () => {
  const table = "Job,Saw,Status // Pump,3,Parked // Axle,5,Open // Gear,2,Done";
  const done = withStatusWord(proposed(table).mapping, "Parked", "done");
  expect(routes(table, done)).toBe("Axle: Saw 5");
  expect(routes(table, withStatusWord(done, "parked", "open"))).toBe("Pump: Saw 3 | Axle: Saw 5");
});
