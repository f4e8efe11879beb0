// The released flags, each with its effect, and the JSON's fields. The tables are those of the release's docs.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inFolder, PAPER_CSV } from "../cli/command";
import { csv, fixture, words } from "./fixtures";

const SMALL = csv("Job,Saw,Mill / Pump,1,6 / Axle,4,3 / Hub,2,1");
/** Under a header that means nothing, so that only a flag can give the column its role. */
const withColumn = (pump, axle, hub) =>
  csv(`Job,Saw,Mill,Xy / Pump,1,6,${pump} / Axle,4,3,${axle} / Hub,2,1,${hub}`);
const plan = (order, value) => ({ order: order.split(" "), value, status: "optimal" });

test("the JSON of a plain table", async () => {
  const json = await inFolder({ "jobs.csv": PAPER_CSV }).solve("jobs.csv");
  expect(json).toMatchObject({
    goal: "waiting",
    status: "optimal",
    value: 3950,
    lowerBound: 3950,
    totalWaiting: 3950,
    makespan: 1155,
    machines: ["A", "B", "C"],
    order: ["2", "4", "5", "3", "1"],
    completion: [
      [57, 213, 413],
      [211, 375, 583],
      [353, 554, 794],
      [551, 755, 1005],
      [674, 1055, 1155],
    ],
    unit: null,
    notes: [],
  });
  expect(["totalLateness", "lateness", "clock"].filter((field) => field in json)).toEqual([]);
});

test("the JSON with due dates and working hours", async () => {
  const jobs = csv("Job,Saw,Mill,Due / Pump,1,6,2027-01-12 / Axle,4,3,2027-01-08 15:00 / Hub,2,1,2027-01-08");
  const flags = `--goal lateness --unit hours --start "2027-01-08 08:00" --shifts "08:00-12:00, 13:00-17:00"
    --working-days "Mon, Tue, Fri" --holidays 2027-01-11`;
  const on = (day, ...hours) => hours.map((hour) => `2027-01-${day}T${hour}:00:00`);
  expect(await inFolder({ "jobs.csv": jobs }).solve("jobs.csv", ...words(flags))).toMatchObject({
    ...plan("Axle Hub Pump", 1),
    goal: "lateness",
    unit: "hours",
    totalWaiting: 7 + 8 + 14,
    makespan: 14,
    totalLateness: 1,
    lateness: [1, 0, 0],
    clock: {
      finished: "2027-01-12T15:00:00",
      start: [on("08", "08", "13"), on("08", "13", "16"), [...on("08", "15"), ...on("12", "08")]],
      completion: [on("08", "12", "16"), on("08", "15", "17"), [...on("08", "16"), ...on("12", "15")]],
    },
  });
});

const SKIPPING = csv("Job,Saw,Mill,Position / Pump,5,1,1 / Hub,,2,2 / Axle,1,,3");
const dueOn = (date) => csv(`Job,Saw (h),Due / Pump,30,${date}`);

test.each([
  ["--goal makespan", SMALL, plan("Pump Hub Axle", 11)],
  ["--seconds 30 --threads 1", SMALL, plan("Hub Pump Axle", 24)],
  ["--EFFORT=2", SMALL, plan("Hub Pump Axle", 24)],
  ["--jobs-in columns", SMALL, { order: ["Saw", "Mill"], machines: ["Pump", "Axle", "Hub"] }],
  ["--jobs-in rows --decimal auto --date-order auto", SMALL, plan("Hub Pump Axle", 24)],
  [
    "--skips pass",
    SKIPPING,
    {
      completion: [
        [5, 6],
        [null, 8],
        [6, null],
      ],
      value: 6 + 8 + 6,
    },
  ],
  ["--skips wait", SKIPPING, { value: 6 + 8 + 8 }],
  ["--decimal comma", csv("Job;Saw / Pump;1,500"), { value: 1.5 }],
  ["--decimal point", csv("Job;Saw / Pump;1,500"), { value: 1500 }],
  ["--names Xy", withColumn("P", "A", "H"), plan("H P A", 24)],
  ["--machines Price", csv("Job,Saw,Price / Pump,1,6 / Axle,4,3 / Hub,2,1"), plan("Hub Pump Axle", 24)],
  ["--jobs Total", csv("Job,Saw / Pump,1 / Axle,4 / Total,5"), plan("Pump Axle Total", 1 + 5 + 10)],
  ["--ignore Mill,Pump", SMALL, plan("Hub Axle", 2 + 6)],
  ["--importance Xy --most-important highest", withColumn("", 10, ""), plan("Axle Hub Pump", 92)],
  ["--importance Xy --most-important lowest", withColumn(3, 1, 2), plan("Hub Axle Pump", 48)],
  ["--quantity Xy", withColumn(1, 1, 5), plan("Pump Axle Hub", 37)],
  ["--due D --goal lateness", withColumn(14, 6, 8), plan("Axle Hub Pump", 1)],
  ["--release Xy", withColumn("", "", 8), plan("Pump Axle Hub", 28)],
  ["--position Xy", withColumn("", 1, ""), plan("Axle Hub Pump", 29)],
  ["--family Xy --changeovers setups.csv", withColumn("Steel", "Steel", "Brass"), plan("Pump Axle Hub", 29)],
  ["--unit seconds", SMALL, { unit: "seconds" }],
  ["--unit minutes", csv("Job,Saw,Mill (h) / Pump,1,2"), { unit: "minutes", value: 121 }],
  [
    "--unit days --start 2027-01-08 --shifts 08:00-16:00",
    csv("Job,Saw / Pump,2"),
    { clock: { finished: "2027-01-11T16:00:00" } },
  ],
  [
    "--unit hours --start 2027-01-08 --shifts 22:00-06:00 --working-days all",
    csv("Job,Saw / Pump,15"),
    { clock: { finished: "2027-01-09T23:00:00" } },
  ],
  // 44,929 is 4 January 2027 where dates count from 1904, and 46,391 where they count from 1900.
  ["--start 2027-01-04 --dates-from 1904", dueOn(44_929), { totalLateness: 6 }],
  ["--start 2027-01-04 --dates-from 1900", dueOn(46_391), { totalLateness: 6 }],
  ['--start 2027-01-02 --date-order "month first"', dueOn("01/02/2027"), { totalLateness: 6 }],
  ['--start 2027-01-02 --date-order "day first"', dueOn("01/02/2027"), { totalLateness: 0 }],
  ["--range A1:B3", SMALL, plan("Pump Axle", 1 + 5)],
  ["--encoding windows-1250", Buffer.from("Job,Saw\n\xa3ad,1\n", "latin1"), { order: ["Ład"] }],
])("solve %s", async (flags, jobs, expected) => {
  const setups = csv("Mill,Steel,Brass / Steel,0,1 / Brass,9,0");
  const { solve } = inFolder({ "jobs.csv": jobs, "setups.csv": setups });
  expect(await solve("jobs.csv", ...words(flags))).toMatchObject(expected);
});

test("solve reads standard input, and prints text without --json", async () => {
  const { child, ended } = inFolder().start(["solve", "-"]);
  child.stdin.end(PAPER_CSV);
  expect(await ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/Total waiting time +3950/) });
});

test("--sheet picks a sheet, and a saved plan is refused as a result, with exit code 2", async () => {
  const { solve, run } = inFolder();
  expect(await solve(fixture("paper.xlsx"), "--sheet", "Sheet1")).toMatchObject(plan("2 4 5 3 1", 3950));
  expect(await run("solve", fixture("paper.xlsx"), "--sheet", "Flowshop plan", "--json")).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("result"),
  });
});

test("site takes --out, serve takes --port, --cert and --key, and both help and version answer", async () => {
  const { folder, run } = inFolder();
  expect((await run("site", "https://example.com/", "--out", "www")).code).toBe(0);
  expect(existsSync(join(folder, "www/manifest.xml"))).toBe(true);
  // The files are missing, so it gets past its flags and no further.
  const serve = await run("serve", "--port", "0", "--cert", "no.crt", "--key", "no.key");
  expect(serve).toMatchObject({ code: 2, stderr: expect.stringContaining("no.crt") });
  expect((await run("--version")).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(await run("solve", "--help")).toMatchObject({ code: 0, stdout: expect.stringContaining("--json") });
});
