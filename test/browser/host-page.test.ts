// The sandbox's page, by mouse and keyboard.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "./harness";

const openExcel = useExcel({ cold: true });
const cell = (page, address) => page.locator(`[data-cell="${address}"]`).last();

async function centre(locator) {
  const { x, y, height } = await locator.boundingBox();
  return [x + 10, y + height / 2];
}

test("cells are selected by dragging, with Ctrl, by their header, by keys and in the name box", async () => {
  const { page, selection } = await openExcel({ cells: PAPER_TABLE });
  await page.mouse.move(...(await centre(cell(page, "A1"))));
  await page.mouse.down();
  await page.mouse.move(...(await centre(cell(page, "B6"))));
  await page.mouse.up();
  expect(await selection()).toBe("A1:B6");
  await cell(page, "D2").click({ modifiers: ["ControlOrMeta"] });
  expect(await selection()).toBe("A1:B6,D2");
  await page.locator(".header").getByText("C", { exact: true }).click();
  expect(await selection()).toBe("C:C");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Shift+ArrowRight");
  expect(await selection()).toBe("C2:D2");
  await page.getByLabel("Name box").fill("B500");
  await page.keyboard.press("Enter");
  await page.locator(".header").getByText("500", { exact: true }).waitFor();
});

test("a pasted table is solved by a typed function, with its help, and follows an edit", async () => {
  const excel = await openExcel();
  const { page } = excel;
  await page.locator("#grid").evaluate(
    (grid, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      grid.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    },
    PAPER_TABLE.map((row) => `${row.join("\t")}\r\n`).join(""),
  );
  expect(await excel.values()).toEqual(PAPER_TABLE);

  await excel.select("F1");
  await page.locator("#grid").focus();
  await page.keyboard.type("=FLOWSHOP.OPTIMAL(A1:D6)");
  await page.getByText("FLOWSHOP.OPTIMAL(table, [goal], [options])").waitFor();
  await page.keyboard.press("Enter");
  await expect.poll(() => cell(page, "G7").textContent()).toBe("3950");

  await cell(page, "B2").click();
  await page.keyboard.type("soon\n");
  await expect.poll(() => cell(page, "F1").textContent()).toBe("#VALUE!");
  await cell(page, "F1").click();
  await expect.poll(() => page.locator(".formula-bar .error").textContent()).toContain("B2");
  await page.keyboard.press("Delete");
  expect(await excel.values("F1")).toEqual([[""]]);
  expect(excel.problems).toEqual([]);
});

test("files are opened and saved, and one that cannot be read costs nothing", async () => {
  const excel = await openExcel();
  const { page } = excel;
  const open = (name, buffer) => page.getByLabel("Open…").setInputFiles({ name, mimeType: "", buffer });
  const save = async (name) => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name }).click(),
    ]);
    return readFileSync(await download.path());
  };
  await open("jobs.csv", Buffer.from("Job;Saw\n007;12\n=1+1;5\n"));
  await expect.poll(excel.sheetNames).toEqual(["jobs"]);
  await excel.setCells("B4", [["=B2+B3"]]);
  expect(String(await save("Save csv"))).toBe('\uFEFFJob,Saw\r\n007,12\r\n"\'=1+1",5\r\n,17');

  const xlsx = await save("Save xlsx");
  await excel.setCells("B2", [[0]]);
  await open("jobs.xlsx", xlsx);
  await expect.poll(() => excel.values("B4")).toEqual([[17]]);
  await open("broken.xlsx", xlsx.subarray(0, 100));
  await expect.poll(() => page.locator("header [role=alert]").textContent()).not.toBe("");
  expect(await excel.formulas("A3:B4")).toEqual([
    ["=1+1", 5],
    ["", "=B2+B3"],
  ]);
});
