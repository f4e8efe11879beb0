import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import { DIST } from "../dist";
import { JOINERY, ONE_SHIFT } from "../report/shops";
import { PAPER_TABLE, useExcel } from "./harness";
import { MACHINE_SHOP, WEEK } from "./machine-shop";
import {
  click,
  expectUsable,
  shows,
  solve,
  solveWithoutSheet,
  startLongSolve,
  taillardTable,
  unfold,
  savedShop,
} from "./pane-helpers";

const openExcel = useExcel({ pane: true });
const built = (name) => readFileSync(path.join(DIST, "addin", name));

test.each(["light", "dark", "contrast"])(
  "every state is accessible at 320 px in the %s theme",
  async (theme) => {
    const excel = await openExcel({ theme, paneWidth: 320 });
    await shows(excel, "Insert an example");
    expect(await excel.pane.evaluate(() => document.documentElement.style.colorScheme)).toBe(
      theme === "light" ? "light" : "dark",
    );
    await expectUsable(excel);

    await excel.setCells("A1", taillardTable(40, 10));
    await excel.setCells("C3", [["x"]]);
    await shows(excel, "One thing to correct");
    await expectUsable(excel);
    await excel.setCells("C3", [[12]]);
    await excel.protectStructure();
    await startLongSolve(excel);
    await expectUsable(excel);
    await click(excel, "Stop");
    await shows(excel, "The order is kept");
    await click(excel, "Move later");
    await unfold(excel);
    await expectUsable(excel);

    await excel.pane.getByRole("tab", { name: "Table" }).click();
    await unfold(excel);
    await excel.pane.getByLabel("Start date").fill("2027-01-04");
    await shows(excel, "Holidays");
    await shows(excel, "One question first");
    await expectUsable(excel);
  },
);

test("so are a workshop's routes, its machines' settings and its plan", async () => {
  const excel = await openExcel({
    cells: MACHINE_SHOP.slice(0, 12),
    theme: "dark",
    paneWidth: 320,
    pane: false,
  });
  const machines = [
    { machine: "Lathe", count: "2", downtime: [{ from: "2027-01-04 08:00", to: "2027-01-04 10:00" }] },
  ];
  await excel.setSetting("flowshop", JSON.stringify({ format: 2, shop: WEEK, machines }));
  await excel.openPane();
  for (const name of [/^Machines/, /^Lathe/, "Add downtime"]) await click(excel, name);
  await expectUsable(excel);
  await solveWithoutSheet(excel);
  await shows(excel, "Hatched");
  await expectUsable(excel);
});

test("so are a replan, what it changes and the older sheets, and a line stays a line", async () => {
  const excel = await openExcel({ cells: JOINERY.slice(0, 8), paneWidth: 320, pane: false });
  await excel.setSetting("flowshop", JSON.stringify({ format: 2, shop: { ...ONE_SHIFT, goal: "lateness" } }));
  await excel.openPane();
  await solve(excel);
  await excel.pane.getByRole("tab", { name: "Replan" }).click();
  await excel.pane.getByLabel("The new plan starts").fill("2027-01-06T10:00");
  await shows(excel, /^[1-6] jobs? finished/);
  await excel.pane.getByLabel("Is a machine down?").selectOption({ index: 1 });
  await expectUsable(excel);
  await click(excel, /works again/);
  await click(excel, "Replan");
  await shows(excel, "Only plans in which every machine keeps one order");
  await click(excel, "Tidy up…");
  await shows(excel, "Nobody has edited");
  await click(excel, /^About this plan/);
  await shows(excel, "What changed");
  await expectUsable(excel);
  await click(excel, "Forget the kept plans");
  await expect.poll(async () => (await savedShop(excel)).plan).toBeUndefined();
});

test("numbers follow the planner's locale", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE, locale: "de-DE" });
  await solveWithoutSheet(excel);
  expect(await excel.pane.locator(".card").textContent()).toMatch(/3\.950.*18,2\s%/);
});

test("the first load is at most 200 KB gzipped, Office.js aside", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  await solveWithoutSheet(excel);
  const own = [...new Set(excel.network.map((url) => path.basename(new URL(url).pathname)))].filter((name) =>
    /^(taskpane|old-browser|solver|\d+)\./.test(name),
  );
  expect(own.length).toBeGreaterThanOrEqual(4);
  expect(own.reduce((bytes, name) => bytes + gzipSync(built(name)).length, 0)).toBeLessThanOrEqual(200_000);
});

test("a sixth job adds only the solver's worker, of at most 35 KB", async () => {
  const excel = await openExcel({ cells: [...PAPER_TABLE, [6, 90, 120, 75]] });
  await solveWithoutSheet(excel);
  const names = new Set(excel.network.map((url) => path.basename(new URL(url).pathname)));
  const scripts = [...names].filter((name) => /^(solver|reader)\./.test(name));
  expect(scripts).toEqual([expect.stringMatching(/^solver\.\w+\.js$/)]);
  expect(gzipSync(built(scripts[0])).length).toBeLessThanOrEqual(35_000);
});

test("an Excel that is too old gets a sentence, from the ribbon too", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE, excelApi: "1.8", pane: false });
  await excel.clickRibbon("Solve selection");
  await shows(excel, "This Excel is too old for Flowshop");
  expect(await excel.sheetNames()).toEqual(["Sheet1"]);
});

test("so does a browser that cannot parse the add-in, from a script in ES5", async () => {
  const unparsable = (route) =>
    route.fulfill({ contentType: "text/javascript", body: "syntax from the future" });
  const excel = await openExcel({
    pane: false,
    beforeLoad: (page) => page.route(/\/taskpane\.[^/]*js$/, unparsable),
  });
  await excel.clickRibbon("Solve selection");
  await shows(excel, "Flowshop could not start");
  const script = built(/old-browser\.[^/]*?js/.exec(built("taskpane.html").toString())[0]).toString();
  expect(new Linter().verify(script, { languageOptions: { ecmaVersion: 5, sourceType: "script" } })).toEqual(
    [],
  );
});

test("and so does one that can parse it but lacks a part of the language", async () => {
  const excel = await openExcel({
    beforeLoad: (page) => page.addInitScript(() => window === top || delete Array.prototype.findLast),
  });
  await shows(excel, "The browser that Excel uses is too old");
});

test("an error that nothing explains is shown in a banner, as text", async () => {
  const excel = await openExcel();
  await excel.pane.evaluate(() => void setTimeout(() => document.createElement("<b>x</b>")));
  await excel.pane.getByRole("alert").getByText("<b>x</b>").waitFor();
  await click(excel, "Close");
  expect(await excel.pane.getByRole("alert").count()).toBe(0);
});
