// Drives the built add-in in the sandbox, in Chromium. docs/sandbox.md lists what a test can do.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { serveSandbox } from "../../sandbox/server";
import { launchBrowser } from "../../scripts/browser.js";
import { DIST } from "../dist";
import { dawdle, LAG, slowDown } from "./lag";

/** The example of the paper, whose best order is 2 4 5 3 1 with a total waiting time of 3950. */
export const PAPER_TABLE = [
  ["Job", "A", "B", "C"],
  [1, 123, 300, 100],
  [2, 57, 156, 200],
  [3, 198, 201, 211],
  [4, 154, 162, 170],
  [5, 142, 179, 211],
];

/** Gives a test file its browser, and a way to open Excel that is closed again after each test. */
export function useExcel(defaults = {}) {
  let browser;
  const opened = [];
  const idle = new Map();
  beforeAll(async () => void (browser = await launchBrowser(defaults.locale)));
  afterAll(async () => {
    for (const tab of idle.values()) await tab.close();
    await browser?.close();
  });
  afterEach(async () => {
    const found = [];
    for (const close of opened.splice(0)) found.push(await close());
    // The add-in may well have caught such an error, and a test must not pass on that.
    expect(
      found.flatMap(({ gaps }) => gaps),
      "calls that the stand-in Excel lacks",
    ).toEqual([]);
    expect(
      found.flatMap(({ writes }) => writes),
      "requests with the write flag while the pane only follows (for an older build, see allowUnaskedWrites)",
    ).toEqual([]);
  });
  return (options = {}) => open(browser, { ...defaults, ...options }, { opened, idle });
}

/** The members in each request that could have cost the planner their Undo, though they had asked for nothing. */
export function unaskedWrites(requests, excelApi = "1.9") {
  // Before ExcelApi 1.12, Office.js has no way to hear of edits without the flag.
  const isOld = Number(excelApi.split(".")[1]) < 12;
  return requests
    .filter(({ flagged, unasked }) => flagged && unasked)
    .filter(({ flagged }) => !(isOld && flagged.includes("_RegisterDataChangedEvent")))
    .map(({ flagged }) => flagged.join(", "));
}

/** The tests' plans start in January 2027, and the pane asks about a start that is past. */
const NEW_YEAR = Date.UTC(2027, 0, 1);

/** Runs in the page. Its clock goes on at the usual speed. */
function shiftClock(by) {
  const { now } = Date;
  Date.now = () => now() + by;
  window.Date = new Proxy(Date, {
    construct: (Real, values, target) =>
      Reflect.construct(Real, values.length > 0 ? values : [now() + by], target),
  });
}

/** A browser tab with a server of its own. */
async function openTab(browser, site, settings) {
  const sandbox = await serveSandbox(site);
  const context = await browser.newContext(settings);
  // Whatever the page tries, nothing leaves this computer.
  await context.route(/^(?!http:\/\/127\.0\.0\.1:)/, (route) => route.abort());
  const close = () => context.close().then(sandbox.close);
  await context.addInitScript(shiftClock, NEW_YEAR - Date.now());
  const page = await context.newPage();
  await slowDown(page);
  return { url: sandbox.url, page, close };
}

async function open(browser, options, { opened, idle }) {
  const {
    cells,
    datesFrom,
    pane,
    cold,
    example,
    allowGaps,
    allowUnaskedWrites,
    beforeLoad,
    site = { folder: path.join(DIST, "addin"), path: "/" },
    viewport = { width: 1280, height: 800 },
    ...setup
  } = options;
  if (!existsSync(path.join(site.folder, "manifest.xml")))
    throw new Error(`No add-in in ${site.folder}: run npm run build.`);
  const settings = {
    viewport,
    locale: setup.locale ?? "en-US",
    timezoneId: setup.timeZone,
    forcedColors: setup.theme === "contrast" ? "active" : "none",
    colorScheme: setup.theme === "contrast" ? "dark" : "light",
  };
  // A used tab has Office.js compiled already. One that a test has rigged is not used again.
  const kind = beforeLoad ? null : JSON.stringify([site, settings]);
  const tab = idle.get(kind) ?? (await openTab(browser, site, settings));
  idle.delete(kind);
  const { page } = tab;
  const control = (name, ...values) =>
    page
      .evaluate(
        async ([name, json]) => {
          const result = await (await window.controls)[name](...JSON.parse(json));
          window.redraw();
          // Far quicker than Playwright's own way with a large table.
          return JSON.stringify(result);
        },
        [name, JSON.stringify(values.slice(0, values.findLastIndex((value) => value !== undefined) + 1))],
      )
      .then((json) => json && JSON.parse(json));
  opened.push(async () => {
    const requests = await control("requests").catch(() => []);
    page.removeAllListeners();
    page.context().removeAllListeners("request");
    if (kind && !idle.has(kind)) await idle.set(kind, tab).get(kind).page.goto("about:blank");
    else await tab.close();
    return {
      gaps: allowGaps
        ? []
        : requests.flatMap(({ error }) => (error?.Code === "ApiNotFound" ? error.Message : [])),
      writes: allowUnaskedWrites ? [] : unaskedWrites(requests, setup.excelApi),
    };
  });

  const excel = {
    page,
    /** Uncaught errors, and errors on the console, such as breaches of the content security policy. */
    problems: [],
    /** Every address that was asked for. */
    network: [],
    get pane() {
      return page.frame("addin");
    },
    async openPane() {
      await control("showPane", true);
      await control("startAddin");
      await page.locator("aside iframe").waitFor();
      return excel.pane;
    },
    closePane: () => control("showPane", false),
    openFile: (file) => control("openBytes", readFileSync(file).toString("base64"), path.basename(file)),
    saveXlsx: async () => Buffer.from(await control("saveBytes"), "base64"),
    /** Excel.run in the add-in's page. The function is sent as text, so it sees only its two arguments. */
    async run(batch, argument) {
      await control("onlyFollows", false);
      return excel.pane.evaluate(`Excel.run((context) => (${batch})(context, ${JSON.stringify(argument)}))`);
    },
    screenshot: (file) => page.screenshot({ path: file }),
  };
  page.on("pageerror", (error) => excel.problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && excel.problems.push(message.text()));
  page.context().on("request", (request) => excel.network.push(request.url()));
  await beforeLoad?.(page);

  const query = new URLSearchParams({
    lag: LAG,
    ...setup,
    manifest: `${site.path}manifest.xml`,
    ...(example ? {} : { empty: "" }),
  });
  await page.goto(`${tab.url}?${query}`);
  for (const name of await page.evaluate(async () => Object.keys(await window.controls))) {
    excel[name] = (...values) => dawdle().then(() => control(name, ...values));
  }
  if (datesFrom) await excel.newWorkbook(datesFrom);
  if (cells) await excel.setCells("A1", cells);
  if (pane) await excel.openPane();
  else if (!cold) await excel.startAddin();
  return excel;
}
