import { expect, test } from "vitest";
import { planOf, singleMachines } from "../../../../src/shop/plan";
import { asListed } from "../../../../src/shop/schedule";
import {
  barAt,
  barLabel,
  boxesInView,
  neighbour as nextBar,
  pausesInView,
  sharedStem,
  splitNames,
} from "../../../../src/taskpane/views/plan/timeline";
import { problemWith, workshopWith } from "../../problems";

function rowsOf(times) {
  const shop = problemWith(times);
  return singleMachines(shop, planOf(shop, { order: asListed(shop) })).map(({ steps }) => steps);
}

function neighbour(rows, from, key) {
  const route = rows.flat().filter(({ job }) => job === from.job);
  const next = nextBar(
    rows[from.machine],
    route,
    route.find(({ machine }) => machine === from.machine),
    key,
  );
  return next && { machine: next.machine, job: next.job };
}

const rows = rowsOf([
  [10, 0, 10],
  [30, 10, 10],
]);

test("a point finds its bar, and none where the machine is idle", () => {
  expect([5, 10, 19, 20, 55, 60].map((time) => barAt(rows[2], time)?.job)).toEqual([
    undefined,
    0,
    0,
    undefined,
    1,
    undefined,
  ]);
});

test("bars are cut to the view", () => {
  const boxes = boxesInView(rows[0], { from: 5, to: 25, width: 200 });
  expect(boxes.map(({ left, right, bar }) => [left, right, bar.job])).toEqual([
    [0, 50, 0],
    [50, 200, 1],
  ]);
});

test("5,000 jobs give no more boxes than there are pixels, and a long pause stays visible", () => {
  const times = Array.from({ length: 5000 }, (_, job) => [job === 2500 ? 10_000 : 2, 1]);
  const boxes = boxesInView(rowsOf(times)[1], { from: 0, to: 20_000, width: 200 });
  expect(boxes.map(({ left, right }) => [Math.round(left), Math.round(right)])).toEqual([
    [0, 50],
    [150, 200],
  ]);
});

test("the arrow keys follow a job past a machine that it skips, and stop at the edges", () => {
  const first = { machine: 0, job: 0 };
  expect(neighbour(rows, first, "ArrowDown")).toEqual({ machine: 2, job: 0 });
  expect(neighbour(rows, first, "ArrowRight")).toEqual({ machine: 0, job: 1 });
  expect(neighbour(rows, first, "ArrowLeft")).toEqual(first);
  expect(neighbour(rows, first, "ArrowUp")).toEqual(first);
  expect(neighbour(rows, first, "Tab")).toBeUndefined();
});

test("a row's time off joins the wait for the machine, its downtime and its repeating shifts", () => {
  const off = {
    pauses: [
      { from: 2, to: 6 },
      { from: 8, to: 12 },
      { from: 18, to: 20 },
    ],
    repeat: { from: 10, every: 10 },
  };
  const shop = workshopWith([[0, 1]], [2], { timeOff: [[null, off]], freeFrom: [3] });
  const pauses = (copy, from, to) =>
    pausesInView(shop, { machine: 0, copy }, { from, to, width: 200 }).map(({ from, to }) => `${from}-${to}`);
  expect(pauses(0, 0, 30)).toEqual(["0-3"]);
  expect(pauses(1, 0, 27)).toEqual(["0-6", "8-12", "18-22"]);
  expect(pauses(1, 1005, 1025)).toEqual(["1008-1012", "1018-1022"]);
  expect(pauses(1, 0, 1e12).length).toBeLessThan(5);
});

test.each([
  [["Job 12", "Job 13"], 3, "12"],
  [["J120", "J121"], 2, undefined],
  [["Linings x9", "Doors x9"], 3, undefined],
  [["Linings x9", "Lintels x9"], 5, "Lini…"],
  [["SO-2417 Drive shaft", "SO-2418 Flange"], 5, "2417"],
  [["SO-2417 Drive shaft", "SO-2418 Flange"], 11, "2417 Drive…"],
  [["🔧 Shaft", "🔩 Bolt"], 7, "🔧 Sha…"],
])("a bar of the first of %j with room for %i letters says %s", (names, room, label) => {
  expect(barLabel(names[0], sharedStem(names), room)).toBe(label);
});

test("a machine's name is split where it begins to differ from another's", () => {
  const names = [
    "Lathe 1 (min)",
    "Lathe 2 (min)",
    "Laser cutter",
    "Spindle12",
    "Spindle13",
    "Saw 1",
    "Saw 2",
  ];
  expect(splitNames(names).map((parts) => parts.join("|"))).toEqual([
    "Lathe |1 (min)",
    "Lathe |2 (min)",
    "|Laser cutter",
    "Spindle|12",
    "Spindle|13",
    "|Saw 1",
    "|Saw 2",
  ]);
});
