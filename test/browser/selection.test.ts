import { describe, expect, it } from "vitest";
import { EXAMPLES } from "../../src/report/example";
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { readTable } from "../../src/table/read";
import { CALENDAR, planFor } from "../report/plans";
import { PAPER } from "../solver/shops";
import { useExcel } from "./harness";
import { accessTo, writeResult } from "./sheet-access";

const openExcel = useExcel();

const HEADER = ["Job", "Saw", "Drill"];
const JOBS = [
  ["Gate", 40, 25],
  ["Frame", 55, 31],
  ["Shelf", 20, 12],
  ["Ladder", 35, 60],
];
const TABLE = [HEADER, ...JOBS];
const PROBLEM = {
  jobs: JOBS.map(([name]) => name),
  machines: ["Saw", "Drill"],
  times: JOBS.map((job) => job.slice(1)),
};

async function open(options = {}) {
  const excel = await openExcel(options);
  const call = await accessTo(excel);
  const selection = async (address) => {
    await excel.select(address);
    return call(({ readSelection }) => readSelection());
  };
  const reading = async (address, options = {}) =>
    readTable((await selection(address)).grid, { ...DEFAULT_OPTIONS, ...options });
  return { excel, call, selection, reading };
}

describe("the selection", () => {
  it("gives the same table however it is selected", async () => {
    const { excel, reading } = await open();
    await excel.setCells("B3", TABLE);
    for (const address of ["B3:D7", "C5", "B3", "B:D", "3:7", "A1:H20", "C4:D7", "B3:D4,B5:D7"]) {
      expect((await reading(address)).problem, address).toMatchObject(PROBLEM);
    }
  });

  it("takes only the areas that are selected", async () => {
    const { reading } = await open({ cells: TABLE });
    expect((await reading("A1:C2,A4:C5")).problem.jobs).toEqual(["Gate", "Shelf", "Ladder"]);
    expect((await reading("A1:A5,C1:C5")).problem.machines).toEqual(["Drill"]);
  });

  it("goes on across empty rows, also on a sheet with something far away", async () => {
    const { excel, reading, selection } = await open({
      cells: [HEADER, JOBS[0], JOBS[1], [], JOBS[2], [], JOBS[3]],
    });
    expect((await reading("B2")).problem).toMatchObject(PROBLEM);
    await excel.setCells("ZZ90000", [["a stray note"]]);
    expect((await reading("B2")).problem).toMatchObject(PROBLEM);
    expect((await selection("B2")).grid.cells).toHaveLength(7);
  });

  it("finds a changeover table beside the jobs", async () => {
    const families = ["Family", "Red", "Blue", "Red", "Blue"];
    const { excel, reading } = await open({ cells: TABLE.map((row, index) => [...row, families[index]]) });
    await excel.setCells("G1", [
      ["From / to", "Red", "Blue"],
      ["Red", 0, 15],
      ["Blue", 30, 0],
    ]);
    for (const address of ["B2", "A1:D5"]) {
      const { problem } = await reading(address);
      expect(problem).toMatchObject(PROBLEM);
      expect(problem.changeovers.times[0]).toEqual([
        [0, 15],
        [30, 0],
      ]);
    }
  });

  it("takes an Excel Table without its totals row, whatever that row works out", async () => {
    const { excel, reading } = await open({ cells: [...TABLE, ["Longest", "=MAX(B2:B5)", "=MAX(C2:C5)"]] });
    await excel.addTable("A1:C6", { totals: true });
    for (const address of ["B3", "A1:C6", "A:C"])
      expect((await reading(address)).problem, address).toMatchObject(PROBLEM);
  });

  it("leaves out hidden jobs and machines, and says so", async () => {
    const { excel, reading } = await open({
      cells: TABLE.map((row, index) => [...row, index ? 7 + index * index : "Paint"]),
    });
    await excel.hideRows("3:3");
    await excel.hideColumns("C:C");
    const { problem, notes } = await reading("A1");
    expect(problem).toMatchObject({ jobs: ["Gate", "Shelf", "Ladder"], machines: ["Saw", "Paint"] });
    expect(notes.filter((note) => /hidden/i.test(note))).toHaveLength(2);
  });

  it("finds every hidden row and column of a long and wide table, wherever it begins", async () => {
    const { excel, selection } = await open();
    await excel.setCells(
      "C5",
      Array.from({ length: 50 }, () => Array(100).fill(1)),
    );
    for (const rows of ["2:2", "5:6", "20:20", "54:60"]) await excel.hideRows(rows);
    for (const columns of ["A:C", "H:P", "CX:CX"]) await excel.hideColumns(columns);
    const { grid } = await selection("E10");
    expect([grid.origin, grid.hiddenRows]).toEqual([{ row: 4, column: 2 }, [0, 1, 15, 49]]);
    expect(grid.hiddenColumns).toEqual([0, 5, 6, 7, 8, 9, 10, 11, 12, 13, 99]);
  });

  it("brings formats, errors and the date system", async () => {
    const { excel, selection } = await open({
      datesFrom: 1904,
      cells: [HEADER, ["Gate", "1:30", "=1/0"], ["'#N/A", true, "2027-01-04"]],
    });
    const { grid } = await selection("A1");
    expect(grid.cells.slice(1)).toEqual([
      ["Gate", 1.5 / 24, { error: "#DIV/0!" }],
      ["#N/A", true, 44_929],
    ]);
    expect(grid.formats[1][1]).toBe("h:mm");
    expect(grid.datesFrom).toBe(1904);
    expect(excel.problems).toEqual([]);
  });

  it("is empty on an empty sheet and far from any table", async () => {
    const { excel, selection } = await open();
    expect((await selection("A1")).kind).toBe("empty");
    await excel.setCells("A1", TABLE);
    for (const address of ["K30", "K:L"]) expect((await selection(address)).kind).toBe("empty");
  });

  it("is refused at a million rows before any cell is loaded", async () => {
    const { excel, selection } = await open({ cells: TABLE });
    await excel.setCells("A1000000", [JOBS[0]]);
    const before = (await excel.requests()).length;
    expect(await selection("A:C")).toMatchObject({
      kind: "too-large",
      message: expect.stringContaining("A1:C1000000"),
    });
    expect(
      Math.max(...(await excel.requests()).slice(before).map((request) => request.replyBytes)),
    ).toBeLessThan(2000);
  });

  it("is loaded in smaller parts where long texts overfill a reply", async () => {
    const rows = Array.from({ length: 200 }, (_, job) => [`Job ${job}`, job + 1, "x".repeat(30_000)]);
    const { excel, call } = await open({ cells: [["Job", "Saw", "Remarks"], ...rows] });
    await excel.select("A1");
    const times = await call(async ({ readSelection }) =>
      (await readSelection()).grid.cells.slice(1).map((row) => row[1]),
    );
    expect(times).toEqual(rows.map((row) => row[1]));
  });

  it("can be read again after the planner has moved on", async () => {
    const { excel, call, selection } = await open({ cells: TABLE });
    const earlier = await selection("B2");
    await excel.setCells("B2", [[41]]);
    await excel.addSheet("Other");
    await excel.activate("Other");
    const again = ({ readSelection }, cells) => readSelection(cells);
    expect((await call(again, earlier)).grid.cells[1]).toEqual(["Gate", 41, 25]);
    await excel.deleteSheet("Sheet1");
    expect((await call(again, earlier)).kind).toBe("empty");
  });

  it("is never a result's starts and ends, on a renamed sheet too", async () => {
    const { excel, call, selection } = await open();
    await call(writeResult, planFor(PAPER));
    await excel.renameSheet("Flowshop plan", "Monday");
    expect((await selection("F12")).kind).toBe("result");
  });
});

describe("the changeovers option", () => {
  it("names sheets and ranges, and gets a sentence for what is neither", async () => {
    const { excel, call } = await open({ cells: TABLE });
    await excel.addSheet("Saw, big");
    await excel.setCells("'Saw, big'!C3", [
      ["a", "b"],
      ["c", "d"],
    ]);
    const read = (option) =>
      call(
        ({ readNamedCells }, text) =>
          readNamedCells(text, "Sheet1", "changeover times").then(
            (grids) => grids.map((grid) => grid.cells),
            (error) => error.message,
          ),
        option,
      );
    expect(await read("saw, BIG")).toEqual([
      [
        ["a", "b"],
        ["c", "d"],
      ],
    ]);
    expect(await read("'Saw, big'!$D:$D; A1:B1")).toEqual([[["b"], ["d"]], [["Job", "Saw"]]]);
    expect(await read("Setups")).toMatch(/cannot be found at "Setups"/);
    expect(await read("X1:Y9")).toMatch(/is empty/);
  });
});

describe("the examples", () => {
  it("are each read with their condition, from one cell", async () => {
    const { excel, call, reading } = await open();
    const conditions = {
      "Due dates": [{}, { due: [200, 180, 360, 300, null, 330] }],
      "Release times": [{}, { release: [0, 0, 90, 0, 120, 30] }],
      Importance: [{}, { importance: [1, 5, 1, 3, 1, 1] }],
      Quantities: [{ quantity: "Quantity" }, { times: expect.arrayContaining([[120, 240, 180]]) }],
      "Fixed places": [{}, { position: [null, 0, null, null, 5, null] }],
      "Busy machines": [{}, { freeFrom: [0, 45, 120] }],
      Changeovers: [{}, { changeovers: { family: expect.any(Array) } }],
      "Working hours": [CALENDAR, { due: [960, 480, 960, 960, 480, 1440] }],
      "Skipped machines": [{}, { times: expect.arrayContaining([[0, 20, 15]]) }],
      Example: [{}, { times: PAPER.times }],
      "Machine shop": [{}, { counts: expect.arrayContaining([2]) }],
    };
    for (const [index, { name, table }] of EXAMPLES.entries()) {
      expect(await call(({ insertExample, EXAMPLES }, which) => insertExample(EXAMPLES[which]), index)).toBe(
        name,
      );
      expect(await excel.selection()).toBe(table);
      const [options, expected] = conditions[name];
      const read = await reading("B2", options);
      expect(read, name).toMatchObject({ kind: "read", problem: expected });
      expect(read.problem.machines, name).toHaveLength(name === "Machine shop" ? 5 : 3);
    }
  });
});

describe("watching", () => {
  it("reports a new selection, an edit and, once a sheet has been written, a filter", async () => {
    const { excel, call } = await open({ cells: TABLE, excelApi: "1.11" });
    await call(({ watchWorkbook }) => watchWorkbook((what) => (window.seen = what)));
    const seen = () => call(() => window.seen);
    await excel.setCells("B2", [[1]]);
    await expect.poll(seen).toBe("cells");
    await excel.select("B3");
    await expect.poll(seen).toBe("selection");
    await call(({ writeSheets, EXAMPLES }) => writeSheets([EXAMPLES[0]]));
    await excel.eventsDelivered();
    await excel.select("Sheet1!B4");
    await excel.eventsDelivered();
    await expect.poll(seen).toBe("selection");
    await excel.hideRows("3:3");
    await expect.poll(seen).toBe("cells");
  });
});

describe("settings", () => {
  it("are saved with the workbook, but never over a newer version's", async () => {
    const { excel, call } = await open();
    const save = ({ saveShops }) =>
      Excel.run((context) =>
        saveShops(context, () => ({ shops: [], defaults: { options: { goal: "makespan" } } })),
      );
    const load = ({ loadSaved }) => loadSaved();
    await call(save);
    expect(await call(load)).toEqual({ shops: [], defaults: { options: { goal: "makespan" } } });
    await excel.setSetting("flowshop", '{"format":4}');
    await call(save);
    expect(await excel.settings()).toEqual({ flowshop: '{"format":4}' });
    expect((await call(load)).fromNewerVersion).toBe(true);
  });
});
