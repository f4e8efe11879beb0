import axe from "axe-core";
import { expect } from "vitest";
import { taillardTimes } from "../../bench/taillard";

export const SHEET = "Flowshop plan";

/** A labelled table from Taillard's generator. The default seed is that of ta081. */
export function taillardTable(jobs, machines, seed = 450926852) {
  const header = ["Job", ...Array.from({ length: machines }, (_, machine) => `M${machine + 1}`)];
  return [header, ...taillardTimes(seed, jobs, machines).map((times, job) => [`J${job + 1}`, ...times])];
}

export const button = (excel, name) =>
  excel.pane.getByRole("button", { name, exact: typeof name === "string" });
export const click = (excel, name) => button(excel, name).click();

/** Waits until the pane shows the text. */
export const shows = (excel, text) => excel.pane.getByText(text).first().waitFor();

/** Waits until every event so far has reached the pane, and any reading that it causes has begun. */
export async function eventsTaken(excel) {
  await excel.eventsDelivered();
  // The page's timers fire in order, so any that those events have set is past.
  await excel.pane.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)));
}

/** Waits until a new sheet is in front and finished. It is in front a moment before the add-in is free again. */
export async function turnedTo(excel, sheet) {
  await expect
    .poll(excel.activeSheet)
    .toEqual(sheet instanceof RegExp ? expect.stringMatching(sheet) : sheet);
  await excel.pane.locator("[role=progressbar]").waitFor({ state: "detached" });
}

export async function solve(excel) {
  await click(excel, "Solve");
  await shows(excel, "Written to the sheet");
}

/** A table whose reading is a guess stops its first solve at the mapping screen. */
export async function solveGuess(excel) {
  await click(excel, "Solve");
  await click(excel, "Accept and solve");
  await shows(excel, "Written to the sheet");
}

/** Answers a warning about a guessed table, which leads to the mapping screen, and accepts the reading. */
export async function mendGuess(excel, answer) {
  await click(excel, answer);
  await click(excel, "Accept");
}

/** For tests of the pane alone: it spares the stand-in Excel the calculation of a result sheet. */
export async function solveWithoutSheet(excel) {
  await excel.protectStructure();
  await click(excel, "Solve");
  await button(excel, "Write to a sheet").waitFor();
}

export async function setTimeLimit(excel, label) {
  await click(excel, /^More settings/);
  await excel.pane.getByLabel("Search for at most").selectOption({ label });
}

/** Starts a solve that goes on until the test stops it. */
export async function startLongSolve(excel) {
  await setTimeLimit(excel, "10 minutes");
  await click(excel, "Solve");
  await shows(excel, /At most .*% above/);
}

export const orderInPane = (excel) =>
  excel.pane.locator(".job").evaluateAll((jobs) => jobs.map((job) => job.title));

/** The value beside a label at the top of a result sheet. */
export async function onSheet(excel, label, sheet = SHEET) {
  return (await excel.values(`'${sheet}'!A1:B16`)).find(([name]) => name === label)?.[1];
}

/** Nothing for axe to find, and nothing wider than the pane. */
export async function expectUsable(excel) {
  await excel.pane.evaluate(axe.source);
  const found = await excel.pane.evaluate(async () => {
    // axe reads the page's own colours, not those that high contrast puts in their place.
    const rules = { "color-contrast": { enabled: !matchMedia("(forced-colors: active)").matches } };
    const { violations } = await window.axe.run({ rules });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`);
  });
  expect(found).toEqual([]);
  expect(
    await excel.pane.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  ).toBeLessThanOrEqual(0);
}

export async function unfold(excel) {
  const closed = excel.pane.locator('[aria-expanded="false"]');
  while ((await closed.count()) > 0) await closed.first().click();
}

/** The shop that was last changed, as the workbook holds it. */
export async function savedShop(excel) {
  return JSON.parse((await excel.settings()).flowshop ?? "{}").shops?.[0] ?? { options: {} };
}
