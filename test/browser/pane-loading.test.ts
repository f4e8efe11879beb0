// The add-in's files and Microsoft's come over a network, from a site that is updated while panes are open.
import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "./harness";
import { button, click, orderInPane, shows, solve, solveWithoutSheet } from "./pane-helpers";

const openExcel = useExcel({ cells: PAPER_TABLE });
const PARTS = /\/(\d+|solver)\.\w+\.js$/;

/** `site.answer` stands in for the site's answer about a script, and `site.isUpdated` changes its page. */
async function openOnSite(options = {}) {
  const site = { answer: undefined, isUpdated: false, starts: 0 };
  const beforeLoad = async (page) => {
    await page.context().route(PARTS, (route) => (site.answer ? site.answer(route) : route.fallback()));
    await page.route(/taskpane\.html/, (route) => {
      if (route.request().isNavigationRequest()) site.starts++;
      else if (site.isUpdated) return route.fulfill({ body: '<script src="taskpane.0123abcd.js"></script>' });
      return route.fallback();
    });
  };
  const excel = await openExcel({ beforeLoad, pane: true, ...options });
  await button(excel, "Solve").waitFor();
  return { excel, site };
}

const gone = (route) => route.fulfill({ status: 404 });

test("a part that fails to load once is fetched again without a word", async () => {
  const { excel, site } = await openOnSite();
  site.answer = (route) => ((site.answer = undefined), route.abort());
  await click(excel, /^Goal/);
  await shows(excel, "What matters most?");
  expect([site.answer, await excel.pane.getByRole("alert").count()]).toEqual([undefined, 0]);
});

test("while the network is down the pane keeps its plan, and afterwards goes on", async () => {
  const { excel, site } = await openOnSite();
  await solveWithoutSheet(excel);
  await excel.protectStructure(false);
  site.answer = (route) => route.abort();
  await click(excel, "Work lists");
  await shows(excel, "A part of Flowshop could not be loaded");
  site.answer = undefined;
  await click(excel, "Work lists");
  await expect.poll(async () => (await excel.sheetNames()).length).toBe(2);
  expect([await orderInPane(excel), site.starts]).toEqual([["2", "4", "5", "3", "1"], 1]);
  expect(await button(excel, "Restart Flowshop").count()).toBe(0);
});

test("after an update that took a part away, the pane offers to restart and says what that clears", async () => {
  const { excel, site } = await openOnSite();
  await solveWithoutSheet(excel);
  Object.assign(site, { answer: gone, isUpdated: true });
  await click(excel, "Work lists");
  await shows(excel, "A restart clears the plan that is not on a sheet yet");
  expect([await orderInPane(excel), site.starts]).toEqual([["2", "4", "5", "3", "1"], 1]);

  Object.assign(site, { answer: undefined, isUpdated: false });
  await excel.protectStructure(false);
  await click(excel, "Restart Flowshop");
  await solve(excel);
  expect(site.starts).toBe(2);
});

test("so it does when the part is the solver's", async () => {
  const { excel, site } = await openOnSite({ cells: [...PAPER_TABLE, [6, 90, 120, 75]] });
  site.isUpdated = true;
  site.answer = (route) => (route.request().url().includes("solver") ? gone(route) : route.fallback());
  await solve(excel);
  await button(excel, "Restart Flowshop").waitFor();
});

test("a pane whose Office.js does not get ready says so, and still starts if it does", async () => {
  const held = [];
  const beforeLoad = (page) => page.route(/excel-win32[^/]*js$/, (route) => void held.push(route));
  const excel = await openExcel({ beforeLoad, cold: true });
  const opened = excel.openPane();
  const pane = excel.page.frameLocator("aside iframe");
  await pane.getByText("still waiting for Microsoft's Office library").waitFor();
  await held[0].fallback();
  await opened;
  await solve(excel);
});
