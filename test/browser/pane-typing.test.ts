// Every field is typed key by key, as the browser's own date fields take it in each language.
import { describe, expect, test } from "vitest";
import { useExcel } from "./harness";
import { button, click, SHEET, shows, solve, solveGuess, turnedTo, savedShop } from "./pane-helpers";

const CELLS = [
  ["Job", "Saw", "Mill", "Due"],
  ["Pump", 1, 6, "2027-01-12"],
  ["Axle", 4, 3, "2027-01-12"],
  ["Hub", 2, 1, "2027-01-12"],
];
const SHOP = { start: "2027-01-04 14:30", unit: "hours" };

const LOCALES = {
  "en-US": {
    date: (year, month, day) => `${month}/${day}/${year}`,
    time: (hour, minute) => `${String(hour % 12 || 12).padStart(2, "0")}${minute}${hour < 12 ? "A" : "P"}`,
    three: "03",
  },
  "en-GB": {
    date: (year, month, day) => `${day}/${month}/${year}`,
    time: (...parts) => parts.join(""),
    three: "15",
  },
  "de-DE": {
    date: (year, month, day) => `${day}.${month}.${year}`,
    time: (...parts) => parts.join(""),
    three: "15",
  },
};

const field = (excel, label) => excel.pane.getByLabel(label, { exact: true });

/** Types from a date's first part on, or over a text. */
async function type(excel, label, keys) {
  await field(excel, label).blur();
  await field(excel, label).focus();
  if ((await field(excel, label).getAttribute("type")) === "text") await field(excel, label).selectText();
  await excel.page.keyboard.type(keys);
}

async function open(openExcel, shop = SHOP, cells = CELLS) {
  const excel = await openExcel({ cells, pane: false });
  await excel.setSetting("flowshop", JSON.stringify({ format: 2, shop }));
  await excel.openPane();
  return excel;
}

async function openMill(excel) {
  await click(excel, /^More settings/);
  await click(excel, /^Set machines/);
  await click(excel, "Mill");
}

describe.each(Object.entries(LOCALES))("in %s", (locale, keys) => {
  const openExcel = useExcel({ locale });
  const date = (text) => keys.date(...text.split("-"));
  const time = (text) => keys.time(...text.split(":"));

  test("the start and the shop's hours are saved as they are typed", async () => {
    const excel = await open(openExcel);
    await click(excel, /^Working hours/);
    await type(excel, "Time", keys.three);
    await type(excel, "Start date", date("2027-02-01"));
    await type(excel, "Shifts", "06:00-12:00, 12:30-18:00");
    await type(excel, "Holidays", "2027-02-03 to 2027-02-04\n");
    await expect
      .poll(async () => (await savedShop(excel)).options)
      .toMatchObject({
        start: "2027-02-01 15:30",
        shifts: "06:00-12:00, 12:30-18:00",
        holidays: "2027-02-03 to 2027-02-04",
      });

    // Neither a year of two digits nor a date with a part missing changes the start, or lets a solve begin.
    for (const [typed, fault] of [
      [() => type(excel, "Start date", date("27-02-01")), "Give the year in full"],
      [() => excel.page.keyboard.press("Backspace"), "Give a date that exists"],
    ]) {
      await typed();
      await excel.clickRibbon("Solve selection");
      await shows(excel, `The start that was typed has not been taken. ${fault}`);
    }
    expect([(await savedShop(excel)).options.start, await excel.sheetNames()]).toEqual([
      "2027-02-01 15:30",
      ["Sheet1"],
    ]);

    await type(excel, "Start date", "");
    for (const key of ["Backspace", "ArrowRight", "Backspace", "ArrowRight", "Backspace"])
      await excel.page.keyboard.press(key);
    await expect.poll(async () => (await savedShop(excel)).options.start).toBeUndefined();
  });

  test("so are the places of other tables", async () => {
    const excel = await open(openExcel);
    await openMill(excel);
    const places = {
      "Changeover times are in": "Rüstzeiten!A1:D4",
      "Routes are in": "Routes 2027",
      "Lists about machines are in": "'Hall A'!F1:H9",
    };
    for (const [label, place] of Object.entries(places)) await type(excel, label, `${place}\n`);
    for (const place of Object.values(places))
      await expect.poll(async () => (await excel.settings()).flowshop).toContain(`"${place}"`);
  });

  test("the date that a customer asks for is tried only with its whole year", async () => {
    const cells = [
      ["Order", "Bench", "Due"],
      ["Front door", 8, "2027-01-04"],
      ["Garden gate", 4, null],
    ];
    const shop = { start: "2027-01-04 08:00", shifts: "08:00-16:00", unit: "hours", goal: "lateness" };
    const excel = await open(openExcel, shop, cells);
    await solveGuess(excel);
    await click(excel, "When can you deliver?");
    await click(excel, "Find the earliest date");
    await shows(excel, "1 job would become late.");
    await type(excel, "The customer asks for", date("27-01-02"));
    expect(await button(excel, "Try it").getAttribute("aria-disabled")).toBe("true");
    // Read as 1 February, it would not be too soon.
    await type(excel, "The customer asks for", date("2027-01-02"));
    await click(excel, "Try it");
    await shows(excel, "That is too soon");
  });

  test("a machine's count, hours, downtime and overtime are saved as they are typed", async () => {
    const excel = await open(openExcel);
    await openMill(excel);
    await type(excel, "Its shifts", "06:00-22:00");
    await type(excel, "Its working days", "Mon-Sat");
    await type(excel, "How many", "2\n");
    for (const end of ["2027-01-08", "2027-01-12"]) {
      await click(excel, "Add downtime");
      await type(excel, "From", date("2027-01-05"));
      await type(excel, "To", date(end));
      await click(excel, "Add");
      await expect.poll(() => excel.pane.locator(":focus").textContent()).toBe("Add downtime");
    }
    await click(excel, "Add overtime");
    await type(excel, "From", date("2027-01-10"));
    await type(excel, "Ends at", time("14:30"));
    await click(excel, "Add");
    await shows(excel, "Give the time at which it begins too");
    await type(excel, "Begins at", time("08:00"));
    await click(excel, "Add");
    await shows(excel, /^Overtime: .*2027/);
    await expect
      .poll(async () => (await savedShop(excel)).machines)
      .toEqual([
        {
          machine: "Mill",
          count: "2",
          shifts: "06:00-22:00",
          workingDays: "Mon-Sat",
          downtime: [
            { from: "2027-01-05", to: "2027-01-08" },
            { from: "2027-01-05", to: "2027-01-12" },
          ],
          overtime: [{ from: "2027-01-10 08:00", to: "2027-01-10 14:30" }],
        },
      ]);
  });

  test("and a replan's start and the end of a breakdown", async () => {
    const excel = await open(openExcel);
    await solve(excel);
    await excel.pane.getByRole("tab", { name: "Replan" }).click();
    await type(excel, "The new plan starts", date("2027-01-04") + time("15:00"));
    await excel.pane.getByLabel("Is a machine down?").selectOption({ label: "Mill" });
    await type(excel, "Mill is down until", date("2027-01-08") + time("14:30"));
    await click(excel, "Replan");
    await turnedTo(excel, `${SHEET} 2`);
    await expect
      .poll(async () => (await savedShop(excel)).machines)
      .toEqual([{ machine: "Mill", downtime: [{ from: "2027-01-04 15:00", to: "2027-01-08 14:30" }] }]);
  });
});

describe("a solve", () => {
  const openExcel = useExcel();
  const ribbon = (excel) => excel.clickRibbon("Solve selection");

  test("takes the text that is still being typed, even with the focus in its field", async () => {
    const excel = await open(openExcel);
    await click(excel, /^More settings/);
    await type(excel, "Changeover times are in", "Setups");
    await ribbon(excel);
    await shows(excel, /Setups/);
    await type(excel, "Changeover times are in", " ");
    await click(excel, /^Working hours/);
    await type(excel, "Holidays", "2027-01-05");
    await ribbon(excel);
    await turnedTo(excel, SHEET);
    expect((await excel.values()).flat().join()).toContain("not on 2027-01-05");
  });

  test("stops at a refused holiday, and once more when that is out of sight", async () => {
    const excel = await open(openExcel);
    await click(excel, /^Working hours/);
    await type(excel, "Holidays", "Easter\n");
    await excel.closePane();
    for (let tries = 0; tries < 2; tries++) await ribbon(excel);
    await shows(excel, "Not solved. “Easter” under “Holidays” has not been taken. Correct it");
    await expect.poll(excel.paneVisible).toBe(true);

    await click(excel, /^Working hours/);
    await ribbon(excel);
    await shows(excel, /“Easter” .* solve again to go on without it/);
    expect(await excel.sheetNames()).toEqual(["Sheet1"]);
    await click(excel, /^Working hours/);
    expect(await field(excel, "Holidays").inputValue()).toBe("Easter");
    await click(excel, /^Working hours/);
    await solve(excel);
  });

  test("stops at a downtime that was not added, which outlasts a click in an empty cell", async () => {
    const excel = await open(
      openExcel,
      {},
      CELLS.map((row) => row.slice(0, 3)),
    );
    await openMill(excel);
    await click(excel, "Add downtime");
    await type(excel, "To", "4,5");
    await ribbon(excel);
    await shows(excel, "The new downtime for Mill has not been added. Click Add or Cancel.");
    await excel.select("K20");
    await button(excel, "Solve").waitFor({ state: "detached" });
    await excel.select("A1");
    await openMill(excel);
    await type(excel, "From", "1,5");
    await click(excel, "Add");
    await shows(excel, "Downtime: 1,5 to 4,5");
    await solve(excel);
  });

  test("stops once at an answer that was not given, and at a tick and a breakdown that were not replanned", async () => {
    const excel = await open(openExcel, { unit: "hours" });
    await type(excel, "Start date", "01042027");
    await click(excel, "Solve");
    await shows(excel, "Your answer has not been taken yet");
    await click(excel, "Continue");
    await shows(excel, "The plan starts");
    await solve(excel);

    await excel.pane.getByRole("tab", { name: "Replan" }).click();
    await excel.pane.getByLabel("Is a machine down?").selectOption({ label: "Mill" });
    await click(excel, /^Not planned to begin yet/);
    await excel.pane.getByRole("checkbox").first().check();
    await excel.select("Sheet1!A1");
    await ribbon(excel);
    await shows(excel, "how far the jobs are and Mill being down counts only once you click Replan");
    expect(await excel.sheetNames()).toEqual(["Sheet1", SHEET]);
  });

  test("and a replan stops at a setting that was left on the Table tab", async () => {
    const excel = await open(openExcel);
    await solve(excel);
    await excel.pane.getByRole("tab", { name: "Table" }).click();
    await click(excel, /^Working hours/);
    await type(excel, "Shifts", "mornings");
    await excel.pane.getByRole("tab", { name: "Replan" }).click();
    await click(excel, "Replan");
    await shows(excel, /“mornings” under “Shifts” .* replan again/);
    expect(await excel.sheetNames()).toEqual(["Sheet1", SHEET]);
  });

  test("needs no stop for a tick that does nothing, since that is said beside it", async () => {
    const excel = await open(openExcel, { ...SHOP, shifts: "Mon 07:00-16:00" });
    await click(excel, /^Working hours/);
    await field(excel, "Mon").click();
    await shows(excel, "The shop needs one working day");
    expect(await field(excel, "Mon").isChecked()).toBe(true);
    await field(excel, "Sat").check();
    await shows(excel, "No shift is on Sat");
  });
});
