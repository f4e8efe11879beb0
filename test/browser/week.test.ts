import { expect, test } from "vitest";
import { headerRow } from "../report/reading";
import { JOINERY, ONE_SHIFT, PRINT_SHOP } from "../report/shops";
import { useExcel } from "./harness";
import { click, mendGuess, SHEET, shows, solve, turnedTo, savedShop } from "./pane-helpers";

const openExcel = useExcel({ pane: true });

test("Monday: a joinery gives its start once, and has a plan in dates with its work lists", async () => {
  const excel = await openExcel({ cells: JOINERY, locale: "en-GB" });
  const { pane } = excel;
  await solve(excel);
  expect(await pane.getByLabel("Hours of work").inputValue()).toBe("08:00-16:00");
  expect(await pane.getByLabel("Be least late").isChecked()).toBe(true);
  await pane.getByLabel("Start date").fill("2027-01-04");
  await click(excel, "Continue");
  await shows(excel, `${SHEET} 2`);
  expect(await pane.getByLabel("Start date").count()).toBe(0);

  const texts = await excel.texts();
  expect(texts[0][0]).toBe("Plan: be least late");
  expect(texts[headerRow(texts)].slice(0, 6)).toEqual([
    "Job",
    "Starts on",
    "Finished on",
    "Due on",
    "Late",
    "Customer",
  ]);
  expect(texts[headerRow(texts) + 1][1]).toBe("Mon 4 Jan 08:00");

  await pane.getByLabel("Find a job").fill("okafor");
  expect(await pane.getByRole("option", { selected: true }).textContent()).toContain(
    "Kitchen island in walnut",
  );
  await shows(excel, /due Sat,? 9 Jan\./);
  expect(await pane.locator(".due-line").count()).toBe(1);

  await click(excel, "Work lists");
  await turnedTo(excel, "Work lists");
  expect((await excel.texts()).flat()).toContain("Okafor");

  await pane.getByRole("tab", { name: "Table" }).click();
  await click(excel, "Start now");
  const start = async () => (await savedShop(excel)).options.start;
  await expect.poll(start).not.toBe("2027-01-04 08:00");
  // Within a day, whatever the time zone.
  const now = await pane.evaluate(() => Date.now());
  expect(Math.abs(Date.parse(await start()) - now)).toBeLessThan(86_400_000);
  expect(excel.problems).toEqual([]);
});

test("why it is late: a print shop sees where a job waits, and what one more machine would save", async () => {
  const excel = await openExcel({ cells: PRINT_SHOP, pane: false });
  const settings = JSON.stringify({ format: 1, shop: { ...ONE_SHIFT, seconds: "1" }, tables: [] });
  await excel.setSetting("flowshop", settings);
  const pane = await excel.openPane();
  await mendGuess(excel, "The times are per piece");
  await solve(excel);
  await click(excel, "Be least late");
  await shows(excel, `${SHEET} 2`);

  await pane
    .locator(".order [role=option]", { has: pane.locator(".bad") })
    .first()
    .click();
  await shows(excel, "Why is it late?");
  await shows(excel, /^waiting at .*, behind “P-24/);
  expect((await excel.texts()).map(([label]) => label)).toContain("Why jobs are late");

  const saved = await excel.settings();
  await click(excel, "What would help?");
  await pane.getByText("From a short search each").waitFor({ timeout: 60_000 });
  const trials = await pane.locator(".trials li").allTextContents();
  // Press, each cutter and Folder have 57,200 s of work or more, and Packing under 25,000 s.
  expect(trials.join()).not.toContain("Packing");
  expect(trials).toContainEqual(expect.stringMatching(/^One more (Press|Cutter|Folder).* less lateness/));
  expect(trials).toContainEqual(
    expect.stringMatching(/^2 h of overtime on (Press|Cutter|Folder).* less lateness/),
  );
  expect(await excel.settings()).toEqual(saved);
  expect(excel.problems).toEqual([]);
});
