import { expect, test } from "vitest";
import { beside, headerRow } from "../report/reading";
import { JOINERY, PRINT_SHOP } from "../report/shops";
import { useExcel } from "./harness";
import { button, click, mendGuess, SHEET, shows, solve, turnedTo, savedShop } from "./pane-helpers";

const openExcel = useExcel({ locale: "en-GB", timeZone: "UTC" });

/** Two orders have a priority in words. */
const ORDERS = JOINERY.map((row, index) => [...row, { 0: "Priority", 2: "high", 12: "low" }[index] ?? null]);

const setClock = (page, time) => page.clock.setFixedTime(new Date(`${time}Z`));
/** As a cell holds it. 4 January 2027 is day 46,391. */
const january = (day, hour) => 46_387 + day + hour / 24;
const tab = (excel, name) => excel.pane.getByRole("tab", { name, exact: true });

/** The shop has its plan and its work lists, made at 07:30 for a start at 08:00. */
async function onMonday(cells, seconds) {
  const excel = await openExcel({ cells, beforeLoad: (page) => setClock(page, "2027-01-04T07:30") });
  const shop = { start: "2027-01-04 08:00", shifts: "08:00-16:00", goal: "lateness", seconds };
  await excel.setSetting("flowshop", JSON.stringify({ format: 2, shop }));
  await excel.openPane();
  await mendGuess(excel, cells === PRINT_SHOP ? "The times are per piece" : "Let urgent jobs count more");
  await solve(excel);
  return excel;
}

async function reopen(excel, time) {
  await setClock(excel.page, time);
  await excel.closePane();
  await excel.reloadAddin();
}

/** By job: when it starts, when it is finished and when it is due. */
async function jobsOn(excel, sheet) {
  const values = await excel.values(sheet);
  const rows = values.slice(headerRow(values) + 1);
  const jobs = rows.slice(
    0,
    rows.findIndex(([name]) => !name),
  );
  return new Map(jobs.map(([name, starts, finished, due]) => [name, { starts, finished, due }]));
}

/** By machine: its steps on the work lists that the button writes. */
async function workLists(excel) {
  const before = await excel.activeSheet();
  await click(excel, "Work lists");
  await turnedTo(excel, expect.not.stringMatching(`^${before}$`));
  const values = await excel.values();
  const header = values.find(([first]) => first === "No.");
  const lists = {};
  let list;
  for (const row of values) {
    const [start, end] = ["Start", "End"].map((name) => row[header.indexOf(name)]);
    if (typeof row[0] === "number") list.push({ job: row[1], start, end });
    else if (/: \d+ jobs?$/.test(row[0])) list = lists[row[0].split(":")[0]] = [];
  }
  return lists;
}

test("a joinery replans in eight actions, with a rush order and the sander down, and changes no time", async () => {
  // What follows counts on Monday's best plan, which a busy computer may not find in a second.
  const excel = await onMonday(ORDERS, "600");
  await shows(excel, "Proven optimal");
  const settings = JSON.parse((await excel.settings()).flowshop);
  settings.shops[0].options.seconds = "1";
  await excel.setSetting("flowshop", JSON.stringify(settings));
  const monday = await jobsOn(excel, SHEET);
  const mondayLists = await workLists(excel);
  const now = january(6, 14);
  await reopen(excel, "2027-01-06T14:00");

  const finished = [...monday.keys()].filter((job) => monday.get(job).finished <= now);
  expect(finished).toHaveLength(5);
  const early = mondayLists["Spray booth (h)"].find(({ start, end }) => start < now && now < end).job;
  const rush = ["Replacement shop door", "Corner Bakery", 1, 1, 2, 1, 2, "2027-01-08", "rush"];
  const actions = [
    () => excel.openPane(),
    () => excel.setCells("Sheet1!A16", [rush]),
    () => tab(excel, "Replan").click(),
    () => excel.pane.getByLabel(early, { exact: true }).check(),
    () => excel.pane.getByLabel("Is a machine down?").selectOption({ label: "Sander (h)" }),
    () => excel.pane.getByLabel("Sander (h) is down until").fill("2027-01-07T12:00"),
    () => excel.pane.getByLabel("Freeze").selectOption({ label: "The next 2 working hours" }),
    () => click(excel, "Replan"),
  ];
  expect(actions.length).toBeLessThanOrEqual(8);
  for (const action of actions) await action();
  await shows(excel, `${SHEET} 2`);

  const table = await excel.values("Sheet1");
  const timesOf = (rows) => rows.map((row) => row.slice(0, 7).map((cell) => cell ?? ""));
  expect(timesOf(table)).toEqual(timesOf([...JOINERY, rush]));
  const wednesday = await jobsOn(excel, `${SHEET} 2`);
  const open = [...monday.keys()].filter((job) => !finished.includes(job) && job !== early);
  expect([...wednesday.keys()].sort()).toEqual([...open, rush[0]].sort());
  expect(Math.min(...[...wednesday.values()].map(({ starts }) => starts))).toBeCloseTo(now, 6);

  const texts = await excel.texts(`${SHEET} 2`);
  expect(texts.map(([line]) => line).join(" ")).toMatch(/"rush" 8/);
  expect(beside(texts, "Made on")).toBe("6 Jan 2027 14:00");
  expect(beside(texts, "Made on", 2)).toMatch(/1 new, \d+ moved, 6 finished\.$/);
  const changes = texts.slice(texts.findIndex(([label]) => label === "What changed"));
  const isLate = ({ finished, due }) => finished > due + 1e-6;
  const newlyLate = open.filter((job) => isLate(wednesday.get(job)) && !isLate(monday.get(job)));
  expect(newlyLate.length).toBeGreaterThan(0);
  expect(
    changes
      .filter(([, text]) => text.includes("Newly late"))
      .map(([job]) => job)
      .sort(),
  ).toEqual(newlyLate.sort());
  await shows(excel, new RegExp(`^${newlyLate.length} jobs? newly late`));

  const lists = await workLists(excel);
  expect((await excel.texts()).flat()).toContain("Running");
  for (const { end } of lists["Sander (h)"]) expect(end).toBeGreaterThan(january(7, 12));
  const working = Object.entries(mondayLists).filter(([machine]) => machine !== "Sander (h)");
  for (const [machine, steps] of working) {
    // What was running, or was to begin by 16:00, heads its machine's list as before.
    const held = steps.filter(
      ({ job, start, end }) => job !== early && end > now + 1e-6 && start < january(6, 16) - 1e-6,
    );
    expect(lists[machine].slice(0, held.length).map(({ job }) => job)).toEqual(held.map(({ job }) => job));
  }

  // No cell says what is finished, and a plain solve must not plan it again.
  await tab(excel, "Table").click();
  await shows(excel, /It goes on from the replan .* 6 jobs finished/);
  await click(excel, "Solve");
  await shows(excel, `${SHEET} 3`);
  expect((await jobsOn(excel, `${SHEET} 3`)).size).toBe(wednesday.size);
  expect(excel.problems).toEqual([]);
}, 180_000);

test("a print shop's plan is there after reopening, with the same work lists, and goes on without a cutter", async () => {
  const excel = await onMonday(PRINT_SHOP, "1");
  await workLists(excel);
  await reopen(excel, "2027-01-05T11:00");
  await excel.openPane();
  await shows(excel, /Your last plan, made Mon,? 4 Jan, 0?7:30/);
  await workLists(excel);
  expect(await excel.texts("Work lists 2")).toEqual(await excel.texts("Work lists"));

  await tab(excel, "Replan").click();
  await excel.pane.getByText("Not planned to begin yet").click();
  const onPress = excel.pane.locator(".ticks select");
  for (const select of await onPress.all()) await select.selectOption({ index: 1 });
  await shows(excel, /cannot all be running on Press/);
  expect(await button(excel, "Replan").getAttribute("aria-disabled")).toBe("true");

  await click(excel, "Undo my corrections");
  await excel.pane.getByLabel("Is a machine down?").selectOption({ label: "Cutter (s) 2" });
  await excel.pane.getByLabel("is down until").fill("2027-01-04T12:00");
  await click(excel, "Replan");
  await shows(excel, "Give a date and a time after the new plan's start");
  await excel.pane.getByLabel("is down until").fill("2027-01-06T12:00");
  await click(excel, "Replan");
  await shows(excel, `${SHEET} 2`);
  expect((await savedShop(excel)).machines).toEqual([
    { machine: "Cutter (s) 2", downtime: [{ from: "2027-01-05 11:00", to: "2027-01-06 12:00" }] },
  ]);
  for (const { end } of (await workLists(excel))["Cutter (s) 2"]) expect(end).toBeGreaterThan(january(6, 12));
  expect(excel.problems).toEqual([]);
}, 180_000);
