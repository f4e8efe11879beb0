import { linkSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, utils } from "@e965/xlsx";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { writeTarget } from "../../src/cli/out-file";
import { inFolder, PAPER_CSV } from "./command";

const TWO_JOBS = "Job,Saw,Mill\nGear,4,2\nPump,1,5\n";
const NAMES = ["=1+1", "+49 30", "-5 mm", "@SUM(A1)", "＝1", 'a;"=2+2', "007", "_x0041_", "Säge, groß"];
const NAMED = Papa.unparse([["Job", "=Saw"], ...NAMES.map((name, i) => [name, i + 1])]);

test("a csv file has a row for each step, with dates where the plan has a start", async () => {
  const { folder, run } = inFolder({ "jobs.csv": TWO_JOBS });
  const { code, stdout } = await run(
    "solve",
    "jobs.csv",
    "--out",
    "plan.CSV",
    "--unit",
    "hours",
    "--start",
    "2027-01-04 08:00",
  );
  expect([code, stdout]).toEqual([0, expect.stringMatching(/Proven optimal.*Wrote plan.CSV/s)]);
  expect(readFileSync(join(folder, "plan.CSV"), "utf8").split("\r\n")).toEqual([
    "\uFEFFJob,Step,Machine,Copy,Start,End,Changeover,Starts at,Ends at",
    "Pump,1,Saw,1,0,1,0,2027-01-04 08:00:00,2027-01-04 09:00:00",
    "Pump,2,Mill,1,1,6,0,2027-01-04 09:00:00,2027-01-04 14:00:00",
    "Gear,1,Saw,1,1,5,0,2027-01-04 09:00:00,2027-01-04 13:00:00",
    "Gear,2,Mill,1,6,8,0,2027-01-04 14:00:00,2027-01-04 16:00:00",
    "",
  ]);
});

test("no name in a csv file can become a formula, even where semicolons separate cells", async () => {
  const { folder, solve } = inFolder({ "jobs.csv": NAMED });
  expect((await solve("jobs.csv", "--out", "plan.csv")).order).toEqual(NAMES);
  const text = readFileSync(join(folder, "plan.csv"), "utf8");
  const rows = Papa.parse(text.trim()).data.slice(1);
  expect(rows.map(([job]) => job)).toEqual([
    ...NAMES.slice(0, 5).map((name) => `'${name}`),
    `a;'"=2+2`,
    ...NAMES.slice(6),
  ]);
  expect(rows[0][2]).toBe("'=Saw");
  expect(text).not.toMatch(/[\n,;]"*[=+\-@]/);
});

test("a workbook has formulas with their values, names as text, and work lists on request", async () => {
  const { folder, run } = inFolder({ "paper.csv": PAPER_CSV, "named.csv": NAMED });
  await run("solve", "paper.csv", "--out", "paper.xlsx");
  await run("solve", "named.csv", "--out", "named.xlsx", "--work-lists");
  const [paper, named] = ["paper", "named"].map((name) => read(readFileSync(join(folder, `${name}.xlsx`))));
  expect([paper.SheetNames, named.SheetNames]).toEqual([["Flowshop plan"], ["Flowshop plan", "Work lists"]]);
  expect(paper.Sheets["Flowshop plan"].B3).toMatchObject({ v: 3950, f: expect.any(String) });
  for (const sheet of Object.values(named.Sheets))
    expect(utils.sheet_to_json(sheet, { header: 1 }).flat()).toEqual(expect.arrayContaining(NAMES));
});

test("a file that is read is never written over, under any name", async () => {
  const files = { "jobs.csv": TWO_JOBS, "setups.csv": "From / to,Gear,Pump\nGear,0,1\nPump,1,0\n" };
  const { folder, run } = inFolder(files);
  linkSync(join(folder, "jobs.csv"), join(folder, "link.csv"));
  for (const out of ["jobs.csv", join(folder, "jobs.csv"), "link.csv", "setups.csv"]) {
    const { code, stderr } = await run(
      "solve",
      "jobs.csv",
      "--changeovers",
      "setups.csv",
      "--out",
      out,
      "--replace",
    );
    expect([code, stderr]).toEqual([2, expect.stringContaining("the plan is read from")]);
  }
  for (const [name, content] of Object.entries(files))
    expect(readFileSync(join(folder, name), "utf8")).toBe(content);
});

test("another file is replaced only when told, and only by a plan", async () => {
  const { folder, run } = inFolder({
    "jobs.csv": TWO_JOBS,
    "bad.csv": TWO_JOBS.replace("4", "-4"),
    "plan.csv": "mine",
  });
  const content = () => readFileSync(join(folder, "plan.csv"), "utf8");
  expect(await run("solve", "jobs.csv", "--out", "plan.csv")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--replace"),
  });
  expect((await run("solve", "bad.csv", "--out", "plan.csv", "--replace")).code).toBe(2);
  expect(content()).toBe("mine");
  expect((await run("solve", "jobs.csv", "--out", "plan.csv", "--replace")).code).toBe(0);
  expect(content()).toContain("Pump,1,Saw");
  expect(readdirSync(folder).sort()).toEqual(["bad.csv", "jobs.csv", "plan.csv"]);
});

test("a write that fails, or a file that has appeared meanwhile, leaves all as it was", () => {
  const { folder } = inFolder();
  const target = { path: join(folder, "plan.csv"), replace: false, inputs: [] };
  writeFileSync(target.path, "mine");
  expect(() => writeTarget(target, "plan")).toThrow("exists");
  expect(() => writeTarget({ ...target, replace: true }, undefined)).toThrow("Cannot use");
  expect([readdirSync(folder), readFileSync(target.path, "utf8")]).toEqual([["plan.csv"], "mine"]);
});

test.each([
  ["--out plan.pdf", /an \.xlsx or a \.csv/],
  ["--out plan.csv --work-lists", /no room/],
  ["--work-lists", /goes with --out/],
  ["--out missing/plan.xlsx", /no folder missing/],
  ["--out folder.csv --replace", /not a file/],
])("%s is refused", async (flags, sentence) => {
  const { folder, run } = inFolder({ "jobs.csv": TWO_JOBS });
  mkdirSync(join(folder, "folder.csv"));
  expect(await run("solve", "jobs.csv", ...flags.split(" "))).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(sentence),
  });
});
