// The flags and JSON fields that came with workshops, progress and quotes. The tables are those of the release's docs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readWorkbook } from "../../src/files/read";
import { inFolder, PAPER_CSV } from "../cli/command";
import { beside, csv, words } from "./fixtures";
import { CASES, ELSEWHERE } from "./workshop-cases";

const FILES = Object.fromEntries(Object.entries(ELSEWHERE).map(([name, text]) => [name, csv(text)]));

test.each(CASES)("solve %s", async (flags, jobs, expected) => {
  const { solve } = inFolder({ "jobs.csv": csv(jobs), ...FILES });
  expect(await solve("jobs.csv", ...words(flags))).toMatchObject(expected);
});

test.each([
  ["OR-Library's", "2 2 / 0 10 1 40 / 1 30 0 5"],
  ["Brandimarte's", "2 2 / 2 1 1 10 1 2 40 / 2 1 2 30 1 1 5"],
])("a published problem in %s format", async (_, text) => {
  // The second machine has 30 + 40 to do, and is never idle.
  expect(await inFolder({ "ft.txt": csv(text) }).solve("ft.txt", "--goal", "makespan")).toMatchObject({
    machines: ["Machine 1", "Machine 2"],
    value: 70,
  });
});

test("--explain goes to standard error beside the JSON", async () => {
  const { run } = inFolder({ "jobs.csv": PAPER_CSV });
  const { code, stdout, stderr } = await run("solve", "jobs.csv", "--json", "--explain");
  expect([code, JSON.parse(stdout).value]).toEqual([0, 3950]);
  expect(stderr).toMatch(/\w/);
});

test("--out writes a workbook, with --work-lists two sheets, and over a file only with --replace", async () => {
  const { folder, run } = inFolder({ "jobs.csv": PAPER_CSV, "plan.xlsx": "mine" });
  const command = words("solve jobs.csv --out plan.xlsx --work-lists");
  const written = () => readFileSync(join(folder, "plan.xlsx"));
  expect([(await run(...command)).code, String(written())]).toEqual([2, "mine"]);
  expect((await run(...command, "--replace")).code).toBe(0);
  const { sheets } = readWorkbook(written(), "plan.xlsx");
  expect(sheets.map(({ name }) => name)).toEqual(["Flowshop plan", "Work lists"]);
  expect(beside(sheets[0].grid().cells, "Total waiting time")).toBe(3950);
});

test("--out writes a csv file with a row for each step", async () => {
  const { folder, run } = inFolder({ "jobs.csv": csv("Job,Saw (h),Mill (h) / Pump,1,6") });
  await run(...words('solve jobs.csv --out plan.csv --start "2027-01-04 08:00"'));
  const rows = readFileSync(join(folder, "plan.csv"), "utf8").trim().split(/\r?\n/);
  expect(rows.map((row) => row.split(",").slice(0, 9).join())).toEqual([
    "Job,Step,Machine,Copy,Start,End,Changeover,Starts at,Ends at",
    "Pump,1,Saw (h),1,0,1,0,2027-01-04 08:00:00,2027-01-04 09:00:00",
    "Pump,2,Mill (h),1,1,7,0,2027-01-04 09:00:00,2027-01-04 15:00:00",
  ]);
});
