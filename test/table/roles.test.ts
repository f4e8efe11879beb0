import { expect, it } from "vitest";
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { withLayout, optionsWithRole } from "../../src/table/corrections";
import { read } from "./tables";

const TABLE = "Job,Saw,Foo,Mill,Mill // Pump,3,2,4,6 // Axle,5,1,9,2";

it("gives a column each role in turn, and takes the last one away", () => {
  let options = DEFAULT_OPTIONS;
  for (const role of ["due", "release", "ignore", "importance", "quantity", "position", "names", "machine"]) {
    options = optionsWithRole(options, read(TABLE, options).layout.columns[2], role);
    expect(read(TABLE, options).layout.columns[2].role).toBe(role);
  }
  expect(options).toEqual({ ...DEFAULT_OPTIONS, machines: ["Foo"] });
});

it("tells apart columns with the same header", () => {
  const options = optionsWithRole(DEFAULT_OPTIONS, read(TABLE).layout.columns[4], "ignore");
  expect(read(TABLE, options).problem.times[0]).toEqual([3, 2, 4]);
});

it("forgets the columns' roles when rows and columns swap", () => {
  const options = { ...DEFAULT_OPTIONS, goal: "makespan", due: "Foo", ignore: ["Saw"] };
  expect(withLayout(options, { jobsIn: "columns" })).toEqual({
    ...DEFAULT_OPTIONS,
    goal: "makespan",
    jobsIn: "columns",
  });
});

it("makes a column a choice for the machine before it, and a machine again", () => {
  const [, saw, foo] = read(TABLE).layout.columns;
  const options = optionsWithRole(DEFAULT_OPTIONS, foo, "choice", saw);
  expect(read(TABLE, options).layout.columns[2].role).toBe("choice");
  expect(read(TABLE, options).problem.routes[0][0].map(({ time }) => time)).toEqual([3, 2]);
  expect(read(TABLE, optionsWithRole(options, foo, "machine")).problem.times[0]).toEqual([3, 2, 4, 6]);
});
