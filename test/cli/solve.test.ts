import { expect, test } from "vitest";
import manifest from "../../package.json";
import { xlsx } from "../files/workbooks";
import { inFolder, PAPER_CSV } from "./command";

const csv = (rows) => rows.map((row) => row.join(",")).join("\n");
const jobs = (count, machines) => [
  ["Job", ...Array.from({ length: machines }, (_, machine) => `M${machine + 1}`)],
  ...Array.from({ length: count }, (_, job) => [
    `J${job}`,
    ...Array.from(
      { length: machines },
      (_, machine) => 1 + (((job + 3) * (machine + 7) ** 3 + job ** 2) % 97),
    ),
  ]),
];

test("the paper's table, as JSON", async () => {
  expect(await inFolder({ "jobs.csv": PAPER_CSV }).solve("jobs.csv")).toEqual({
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
    steps: Object.entries({
      "job 2": [0, 57, 57, 213, 213, 413],
      "job 4": [57, 211, 213, 375, 413, 583],
      "job 5": [211, 353, 375, 554, 583, 794],
      "job 3": [353, 551, 554, 755, 794, 1005],
      "job 1": [551, 674, 755, 1055, 1055, 1155],
    }).flatMap(([job, times]) =>
      ["A", "B", "C"].map((machine, at) => {
        const [start, end] = times.slice(2 * at);
        return { job: job.at(-1), step: at + 1, machine, copy: 1, start, end, changeover: 0 };
      }),
    ),
    unit: null,
    reading: "sure",
    notes: [],
    warnings: [],
  });
});

test("standard input is read, and h:mm comes out in seconds with null at a skipped machine", async () => {
  const { child, ended } = inFolder().start(["solve", "-", "--JSON"]);
  child.stdin.end("Job;Saw;Mill\nGear;1:00;0:30\nPump;0:15;-\n");
  expect(JSON.parse((await ended).stdout)).toMatchObject({
    unit: "seconds",
    completion: [
      [900, null],
      [4500, 6300],
    ],
  });
});

test("dates and clock times are the same in every time zone", async () => {
  const { start } = inFolder({ "jobs.csv": "Job,Saw,Mill,Due\nGear,4,2,2027-03-29\nPump,1,5,2027-03-26\n" });
  const args =
    "solve jobs.csv --json --goal lateness --unit hours --shifts 8-16 --start 2027-03-26T12:00".split(" ");
  for (const TZ of ["Europe/Berlin", "Pacific/Auckland"]) {
    expect(JSON.parse((await start(args, { env: { TZ } }).ended).stdout)).toMatchObject({
      order: ["Pump", "Gear"],
      totalLateness: 2,
      lateness: [2, 0],
      clock: {
        finished: "2027-03-29T12:00:00",
        start: [
          ["2027-03-26T12:00:00", "2027-03-26T13:00:00"],
          ["2027-03-26T13:00:00", "2027-03-29T10:00:00"],
        ],
      },
    });
  }
});

test("a workbook's table is found behind its cover, or chosen by sheet and range", async () => {
  const rows = [
    ["Job", "Saw", "Mill"],
    ["Gear", 4, 2],
    ["Pump", 1, 5],
    ["Axle", 9, 9],
  ];
  const sheets = [
    { name: "Cover", rows: [["Our plan"]] },
    { name: "Week 1", rows, hiddenRows: [3] },
    { name: "Week 2", rows },
  ];
  const { solve } = inFolder({ "plan.xlsx": xlsx(sheets) });
  const first = await solve("plan.xlsx");
  expect(first.order).toEqual(["Pump", "Gear"]);
  expect(first.notes.join(" ")).toMatch(/"Week 1" was read.*hidden/is);
  expect((await solve("plan.xlsx", "--sheet", "week 2", "--range", "A:B")).value).toBe(1 + 5 + 14);
});

test("an answer or an option is about the sheet that was read, though another is in view", async () => {
  const split = (...rows) =>
    rows.map((row) => row.split(",").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));
  const { run, solve } = inFolder({
    "plan.xlsx": xlsx([
      { name: "Stock", rows: split("Item,Price,Qty", "Bolt,3,10", "Nut,2,40") },
      { name: "Week 1", rows: split("Job,Saw,Mill,Zork", "Gate,3,4,900", "Rail,5,1,1200", "Bar,2,2,800") },
    ]),
  });
  const { stderr } = await run("solve", "plan.xlsx");
  expect(stderr).toContain(': --machines Zork --sheet "Week 1"\n');
  expect(stderr).toContain(': --ignore Zork --sheet "Week 1"\n');
  expect((await solve("plan.xlsx", "--machines", "Zork")).machines).toEqual(["Saw", "Mill", "Zork"]);
  expect((await solve("plan.xlsx", "--ignore", "Zork")).machines).toEqual(["Saw", "Mill"]);
});

test("machines and times are found on two sheets, and --explain says how they were read", async () => {
  const table = (...rows) => [
    ["Job", "Op 1", "Op 2"],
    ["Gate", ...rows[0]],
    ["Rail", ...rows[1]],
  ];
  const book = xlsx([
    { name: "Times", rows: table([3, 4], [5, 2]) },
    { name: "Routes", rows: table(["Saw", "Mill"], ["Mill", "Saw"]) },
  ]);
  const { run } = inFolder({ "shop.xlsx": book });
  const { stdout, stderr } = await run("solve", "shop.xlsx", "--explain", "--json", "--goal", "makespan");
  // The mill has 5 and 4 to do, and never waits.
  expect(JSON.parse(stdout).makespan).toBe(9);
  expect(stderr).toMatch(
    /likeliest first:\nEach row is a job's route[^]*\nJob +names +its header says so\nOp 1 +time/,
  );
});

test("changeovers are read from another sheet, a range or a file", async () => {
  const table = [
    ["Job", "Family", "Paint"],
    ["Door", "Black", 1],
    ["Lid", "White", 2],
  ];
  const setups = [
    ["From/to", "Black", "White"],
    ["Black", 0, 30],
    ["White", 5, 0],
  ];
  const book = xlsx([
    { name: "Jobs", rows: table },
    { name: "Setups", rows: setups },
  ]);
  const { solve } = inFolder({ "plan.xlsx": book, "setups.csv": csv(setups) });
  for (const place of ["Setups", "Setups!A1:C3", "setups.csv"]) {
    expect((await solve("plan.xlsx", "--changeovers", place)).completion).toEqual([[2], [8]]);
  }
});

test("a list of operations longer than the first look at a file is read to its end", async () => {
  const [header, ...rows] = jobs(600, 10);
  const operations = rows.flatMap(([job, ...times]) =>
    times.map((time, step) => [job, header[step + 1], time]),
  );
  const { solve } = inFolder({ "erp.csv": csv([["Job", "Machine", "Time"], ...operations]) });
  expect((await solve("erp.csv", "--seconds", "0.1")).order).toHaveLength(600);
});

test.each([
  [20, 5300, /5,000 jobs|100 machines/],
  [400, 101, /100 machines/],
  [5001, 2, /5,000 jobs/],
])("a file of %i jobs on %i machines is refused", async (count, machines, cause) => {
  const { run } = inFolder({ "jobs.csv": csv(jobs(count, machines)) });
  expect(await run("solve", "jobs.csv")).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
});

test("a table just within the limit on machines is read to its end", async () => {
  const { solve } = inFolder({ "jobs.csv": csv(jobs(160, 100)) });
  expect((await solve("jobs.csv", "--seconds", "0.1")).order).toHaveLength(160);
});

test("a terminal shows progress, and Ctrl-C keeps the best order", async () => {
  const { start } = inFolder({ "jobs.csv": csv(jobs(100, 20)) });
  const { child, output, ended } = start(["solve", "jobs.csv", "--json", "--seconds", "3600"], {
    env: { TERM: "xterm" },
    nodeArgs: ["--import", "data:text/javascript,process.stderr.isTTY=true"],
  });
  await expect
    .poll(() => output.stderr, { timeout: 50_000 })
    .toMatch(/of 3600 s {2}Total waiting time \d+ {2}Best found/);
  child.kill("SIGINT");
  const { code, stdout } = await ended;
  const { order, status, notes } = JSON.parse(stdout);
  expect([code, new Set(order).size, status, notes.at(-1)]).toEqual([
    0,
    100,
    "best-found",
    "The search was stopped early.",
  ]);
});

test("names cannot send commands to the terminal", async () => {
  const name = "\x1b[2J\x9b31m\u202eGear";
  const { run, solve } = inFolder({
    "a.csv": `Job,Saw,Mill\n${name},1,2\nPump,3,4`,
    "b.csv": `Job,Saw,Mill\nA,1,2\nB,3,4${name}\nC,5,6`,
  });
  for (const args of [["a.csv"], ["a.csv", "--json"], ["b.csv"]]) {
    const { stdout, stderr } = await run("solve", ...args);
    expect(stdout + stderr).toContain("\\u001b[2J\\u009b31m\\u202eGear");
  }
  expect((await solve("a.csv")).order[0]).toBe(name);
});

test.each([
  ["solve typo.csv --json", /C3.*\n.*B5/],
  ["solve many.csv", /5,000 jobs/],
  ["solve missing.csv", /missing.csv: there is no such file/],
  ["solve jobs.csv --goal fast", /waiting, makespan, lateness or late jobs/],
  ["solve jobs.csv --gaol waiting", /--gaol is not an option/],
  ["solve jobs.csv --goal --json", /--goal needs a value/],
  ["solve jobs.csv --threads 0", /--threads must be a whole number/],
  ["solve jobs.csv --seconds 1 --effort 1", /not both/],
  ["solve jobs.csv --sheet Plan", /no sheet "Plan"/],
  ["solve jobs.csv --range 7", /--range must be/],
  ["solve jobs.csv --start 2027-01-04", /--unit minutes/],
  ["solve", /Name the file/],
  ["plan", /not a command/],
])("flowshop %s exits with 2 and the cause", async (line, cause) => {
  const typo = PAPER_CSV.replace("156", "15b").replace("154", "-154");
  const { run } = inFolder({ "jobs.csv": PAPER_CSV, "typo.csv": typo, "many.csv": csv(jobs(6000, 2)) });
  expect(await run(...line.split(" "))).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(cause),
  });
});

test("--version and --help", async () => {
  const { run } = inFolder();
  expect((await run("--version")).stdout).toBe(`${manifest.version}\n`);
  expect((await run("--help")).stdout).toMatch(/flowshop solve.*flowshop serve.*flowshop site/s);
  expect((await run("solve", "--help")).stdout).toContain("--jobs-in auto|rows|columns");
});

test.each([[["B"]], [["B", "C"]], [["D"]]])(
  "formulas left uncalculated in %j are refused by cell",
  async (columns) => {
    const rows = jobs(4, 3).map((row, r) =>
      row.map((cell, c) => (r > 0 && columns.includes("ABCD"[c]) ? { xml: "><f>2*3</f><v>0</v>" } : cell)),
    );
    const { run } = inFolder({ "plan.xlsx": xlsx([{ name: "Jobs", rows }], { fullCalcOnLoad: true }) });
    expect(await run("solve", "plan.xlsx")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(new RegExp(`${columns[0]}2.*never calculated`)),
    });
  },
);
