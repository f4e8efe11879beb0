// What comes late on a slow computer or a slow connection must not undo what came in between.
import { expect, test } from "vitest";
import { JOINERY, ONE_SHIFT } from "../report/shops";
import { PAPER_TABLE, useExcel } from "./harness";
import { click, eventsTaken, SHEET, shows, solve } from "./pane-helpers";

const openExcel = useExcel();
const tab = (excel, name) => excel.pane.getByRole("tab", { name, exact: true });
const isOpen = async (excel, name) => (await tab(excel, name).getAttribute("aria-selected")) === "true";

async function withDatedPlan() {
  const excel = await openExcel({ cells: JOINERY.slice(0, 5) });
  await excel.setSetting("flowshop", JSON.stringify({ format: 2, shop: { ...ONE_SHIFT, goal: "lateness" } }));
  await excel.addSheet("Other");
  await excel.setCells("Other!A1", PAPER_TABLE);
  await excel.select("Sheet1!A1");
  await excel.openPane();
  await solve(excel);
  return excel;
}

/** No answer of Excel's reaches the add-in until the returned function is called. */
async function holdAnswers(excel) {
  await excel.pane.evaluate(() => {
    const { run } = Excel;
    const released = new Promise((resolve) => (window.release = resolve));
    Excel.run = (...given) => run(...given).finally(() => released);
  });
  return () => excel.pane.evaluate(() => window.release());
}

test("a reading that comes late leaves the tab that the planner has turned to", async () => {
  const excel = await withDatedPlan();
  await excel.setCells("Sheet1!A2", [["Pine staircase"]]);
  await excel.pane.getByRole("rowheader", { name: "Pine staircase" }).waitFor();
  const release = await holdAnswers(excel);
  await excel.setCells("Sheet1!A2", [["Ash staircase"]]);
  await eventsTaken(excel);
  await tab(excel, "Plan").click();
  await shows(excel, "Reading the selection");
  await release();
  await excel.pane.getByText("Reading the selection").waitFor({ state: "detached" });
  expect(await isOpen(excel, "Plan")).toBe(true);
  await tab(excel, "Table").click();
  await shows(excel, "Ash staircase");
});

test("a mend solves again without waiting for the pane's own reading", async () => {
  const excel = await openExcel({ cells: JOINERY.slice(0, 5), pane: true });
  await solve(excel);
  await excel.pane.evaluate(() => {
    window.offered = new Set();
    const note = () => window.offered.add(document.querySelector(".button.primary")?.textContent === "Solve");
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true });
  });
  await click(excel, 'Plan without "Due"');
  await shows(excel, `${SHEET} 2`);
  expect(await excel.pane.evaluate(() => [...window.offered]), "whether Solve was offered").toEqual([false]);
});

test("the kept plan does not hide the bad cell at which the ribbon stopped", async () => {
  const excel = await withDatedPlan();
  await excel.closePane();
  await excel.reloadAddin();
  await excel.setCells("Sheet1!C2", [["4b"]]);
  await excel.select("Sheet1!C3");
  await excel.clickRibbon("Solve selection");
  await tab(excel, "Plan").waitFor();
  expect(await isOpen(excel, "Table")).toBe(true);
  await shows(excel, "One thing to correct");
});

test("a look at another table keeps what was said on the Replan tab", async () => {
  const excel = await withDatedPlan();
  await tab(excel, "Replan").click();
  await excel.pane.getByLabel("Freeze").selectOption({ label: "The next 2 working hours" });
  await excel.select("Other!B2");
  // This shows only once the selection has been read too.
  await excel.setCells("Sheet1!A6", [["Shop door", "Okafor", 1, 1, 1, 1, 1]]);
  await shows(excel, 'New in your table: "Shop door"');
  expect(await excel.pane.getByLabel("Freeze").locator(":checked").textContent()).toContain(
    "2 working hours",
  );
});

test("so does a look at another tab, until there is a new plan", async () => {
  const excel = await withDatedPlan();
  const [job] = JOINERY[1];
  const field = (label) => excel.pane.getByLabel(label, { exact: true });
  const said = async () => [await field(job).isChecked(), await field("The new plan starts").inputValue()];
  const freeze = () => excel.pane.getByLabel("Freeze").locator(":checked").textContent();
  await tab(excel, "Replan").click();
  await field("The new plan starts").fill("2027-01-04T09:00");
  await shows(excel, /^0 jobs finished, 1 running/);
  await click(excel, /^Not planned to begin yet/);
  await field(job).check();
  await excel.pane.getByLabel("Freeze").selectOption({ label: "The next 2 working hours" });
  await tab(excel, "Plan").click();
  await tab(excel, "Replan").click();
  await click(excel, /^Not planned to begin yet/);
  expect([...(await said()), await freeze()]).toEqual([true, "2027-01-04T09:00", "The next 2 working hours"]);

  await click(excel, "Replan");
  await shows(excel, `${SHEET} 2`);
  await tab(excel, "Replan").click();
  expect(await freeze()).toBe("Nothing");
});

test("a column shows the role that was picked while the table is read again", async () => {
  const excel = await openExcel({ cells: PAPER_TABLE });
  // Only another sheet makes a new reading wait for Excel.
  await excel.addSheet("Notes");
  await excel.setCells("Notes!A1", [["Ring the supplier"]]);
  await excel.openPane();
  await click(excel, "How the table is read");
  const role = excel.pane.getByLabel("What C is");
  await role.waitFor();
  const release = await holdAnswers(excel);
  await role.selectOption({ label: "Not used" });
  await excel.pane.getByRole("progressbar", { name: "Reading the tables" }).waitFor();
  expect(await role.locator(":checked").textContent()).toBe("Not used");
  await release();
  await shows(excel, "5 jobs × 2 machines");
});
