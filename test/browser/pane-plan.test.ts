import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "./harness";
import {
  button,
  click,
  onSheet,
  orderInPane,
  setTimeLimit,
  SHEET,
  shows,
  solve,
  solveWithoutSheet,
  startLongSolve,
  taillardTable,
  turnedTo,
} from "./pane-helpers";

const openExcel = useExcel({ pane: true, cells: PAPER_TABLE });

test("Stop keeps the best order of 100 × 20, and Keep searching goes on from it", async () => {
  const excel = await openExcel({ cells: taillardTable(100, 20) });
  await startLongSolve(excel);
  await click(excel, "Stop");
  await shows(excel, "Written to the sheet");
  await shows(excel, /^Best found: at most [\d.]+% above the optimum/);
  const figure = async () =>
    Number((await excel.pane.locator(".figure strong").first().textContent()).replaceAll(",", ""));
  const first = await figure();
  expect(await onSheet(excel, "Total waiting time")).toBe(first);

  await click(excel, "Keep searching");
  await expect.poll(figure).toBeLessThan(first);
  await click(excel, "Stop");
  await shows(excel, `${SHEET} 2`);
  expect(await onSheet(excel, "Total waiting time", `${SHEET} 2`)).toBeLessThan(first);
});

test("the ribbon leaves the pane closed for a quick solve, and opens it for a long one", async () => {
  const excel = await openExcel({ cells: taillardTable(100, 20), pane: false });
  await excel.select("A1:C3");
  // However busy this computer is, the first solve takes no time by the add-in's clock.
  await excel.pane.evaluate(() => void (performance.now = () => 0));
  await excel.clickRibbon("Solve selection");
  expect([await excel.paneVisible(), await excel.activeSheet()]).toEqual([false, SHEET]);
  await excel.pane.evaluate(() => delete performance.now);
  await excel.select("Sheet1!B2");
  await excel.clickRibbon("Solve selection");
  expect(await excel.paneVisible()).toBe(true);
  await button(excel, "Stop").waitFor();
});

test("a dragged job shows its cost before it is dropped", async () => {
  const excel = await openExcel();
  await solveWithoutSheet(excel);
  const rows = excel.pane.getByRole("option");
  await rows.nth(4).hover();
  await excel.page.mouse.down();
  const top = await rows.nth(0).boundingBox();
  await excel.page.mouse.move(top.x + 50, top.y + 10, { steps: 8 });
  // 1 2 4 5 3 ends at 523, 779, 949, 1160 and 1371.
  await shows(excel, "832 (21.1%) more than the best order");
  await excel.page.mouse.up();
  expect(await orderInPane(excel)).toEqual(["1", "2", "4", "5", "3"]);
  expect(await excel.pane.getByText("Proven optimal").count()).toBe(0);
  await click(excel, "Reset");
  await shows(excel, "Proven optimal");
});

test("a job that is held at an end of the list scrolls it, with its cost in view", async () => {
  const excel = await openExcel({ cells: taillardTable(20, 2), viewport: { width: 1280, height: 560 } });
  await solveWithoutSheet(excel);
  const [list, held] = [excel.pane.getByRole("listbox"), excel.pane.getByRole("option", { selected: true })];
  await list.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const box = await list.boundingBox();
  await excel.pane.getByRole("option").nth(2).hover();
  await excel.page.mouse.down();
  await excel.page.mouse.move(box.x + 50, box.y + box.height - 3, { steps: 4 });
  await expect.poll(() => held.getAttribute("aria-posinset")).toBe("20");
  const cost = excel.pane.getByText(/more than before the move/);
  const isInView = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  };
  expect([await cost.evaluate(isInView), await held.evaluate(isInView)]).toEqual([true, true]);
  await excel.page.mouse.move(box.x + 50, box.y + 3, { steps: 4 });
  await expect.poll(() => held.getAttribute("aria-posinset")).toBe("1");
  await excel.page.mouse.up();
});

test("in a narrow dark pane, like machines keep their numbers, and labels their ground", async () => {
  const cells = [
    ["Job", "Saw", "Lathe, heavy duty, north bay"],
    ["Pump", 1, 16],
    ["Axle", 1, 13],
  ];
  const excel = await openExcel({ cells, paneWidth: 320, theme: "dark", pane: false });
  const machines = [{ machine: cells[0][2], count: "2", downtime: [{ from: "4", to: "14" }] }];
  await excel.setSetting("flowshop", JSON.stringify({ format: 2, machines }));
  await excel.openPane();
  await solveWithoutSheet(excel);
  const uncut = await excel.pane
    .locator(".gantt .machines div")
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.children].flatMap((part) => (part.scrollWidth > part.clientWidth ? [] : part.textContent)),
      ),
    );
  expect(uncut).toEqual([["Saw"], ["1"], ["2"]]);
  const colour = (part, property) =>
    excel.pane
      .locator(`.gantt ${part}.color-0`)
      .first()
      .evaluate((shape, name) => getComputedStyle(shape)[name], property);
  expect(await colour(".label", "stroke")).toBe(await colour(".bar", "fill"));
});

test("a plan says when its table has changed since", async () => {
  const excel = await openExcel();
  await solve(excel);
  await excel.setCells("Sheet1!B2", [[1]]);
  await button(excel, "Solve").waitFor();
  await excel.pane.getByRole("tab", { name: "Plan" }).click();
  await shows(excel, "have changed since this plan was made");
});

test("a job moved and pinned by keyboard stays, and that plan never claims the table's proof", async () => {
  const excel = await openExcel();
  await solve(excel);
  await excel.pane.getByRole("listbox").focus();
  for (const key of ["End", "Shift+Home", "Space"]) await excel.page.keyboard.press(key);
  await click(excel, "Solve the rest");
  await shows(excel, "Best possible with your pins");
  expect((await orderInPane(excel))[0]).toBe("1");
  await click(excel, "Write to a sheet");
  await shows(excel, `${SHEET} 2`);
  expect(await onSheet(excel, "Status", `${SHEET} 2`)).toMatch(/^Adjusted by hand: at most/);
});

test("the chart tells of a bar on hover and by keyboard, zooms, and compares", async () => {
  const excel = await openExcel();
  await solveWithoutSheet(excel);
  const chart = excel.pane.getByRole("application");
  await chart.evaluate((element) => element.scrollIntoView());
  await chart.focus();
  for (const key of ["ArrowRight", "ArrowDown"]) await excel.page.keyboard.press(key);
  await shows(excel, "4 on B: 213 to 375, takes 162");
  await chart.locator(".label").last().hover({ force: true });
  await shows(excel, "1 on C: 1,055 to 1,155, takes 100");

  await excel.pane.getByLabel("Compare with the order as listed").check();
  await chart.locator(".label").last().hover({ force: true });
  await shows(excel, "5 on C, as listed: 1,161 to 1,372");
  await click(excel, "Zoom in");
  await expect
    .poll(() => chart.evaluate((element) => Math.round(element.scrollWidth / element.clientWidth)))
    .toBe(2);
});

test("at 500 × 20 the page holds only what is in view", async () => {
  const excel = await openExcel({ cells: taillardTable(500, 20) });
  await setTimeLimit(excel, "1 second");
  await solveWithoutSheet(excel);
  const elements = () => excel.pane.locator("*").count();
  expect(await elements()).toBeLessThan(1000);
  while (await button(excel, "Zoom in").isEnabled()) await click(excel, "Zoom in");
  await excel.pane.getByRole("listbox").focus();
  await excel.page.keyboard.press("End");
  const last = await excel.pane.locator('[aria-selected="true"] .job').textContent();
  await excel.pane
    .locator(".label", { hasText: last.slice(1) })
    .first()
    .waitFor();
  expect(await elements()).toBeLessThan(1000);
});

test("work lists and the working are written on request", async () => {
  const excel = await openExcel();
  await solve(excel);
  await click(excel, /^More sheets/);
  await click(excel, "Work lists");
  await turnedTo(excel, /work lists/i);
  await click(excel, "Show the working");
  await turnedTo(excel, /working/i);
  await shows(excel, "Proven optimal");
});
