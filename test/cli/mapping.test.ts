// Several files, and a mapping that is saved, corrected and used again.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inFolder } from "./command";

const FILES = {
  "orders.csv": "Order,Part,Qty,Plant\nW1,Bush,10,North\nW2,Arm,4,South\nW3,Bush,2,North\n",
  "routings.csv": "Part,Op,Machine,Time (min/pc)\nArm,10,Saw,2\nBush,10,Lathe,3\n",
  "centres.csv": "Machine,Count\nSaw,1\nLathe,2\n",
};

test("several files are joined, in any order", async () => {
  const { solve } = inFolder(FILES);
  for (const files of [Object.keys(FILES), Object.keys(FILES).reverse()]) {
    // With two lathes, no job waits.
    expect(await solve(...files)).toMatchObject({
      value: 30 + 8 + 6,
      reading: "guessed",
      warnings: [expect.stringMatching(/a guess.*joined/)],
    });
  }
});

test("a saved mapping can be corrected, and holds for files of other names", async () => {
  const { solve, folder } = inFolder({ ...FILES, "tuesday.csv": `${FILES["orders.csv"]}W4,Arm,1,North\n` });
  await solve("orders.csv", "routings.csv", "--save-mapping", "shop.json");
  const mapping = JSON.parse(readFileSync(join(folder, "shop.json"), "utf8"));
  mapping.tables[0].where = [{ column: "Plant", is: ["North"] }];
  writeFileSync(join(folder, "shop.json"), JSON.stringify(mapping));
  const json = await solve("routings.csv", "tuesday.csv", "--mapping", "shop.json");
  expect(json).toMatchObject({ value: 6 + 36 + 2, reading: "confirmed", warnings: [] });
  expect(json.order.sort()).toEqual(["W1", "W3", "W4"]);
});

test("a mapping is saved even where the table needs an answer", async () => {
  const { run, folder } = inFolder({ "jobs.csv": "Job;Saw\nPump;1,500\n" });
  expect((await run("solve", "jobs.csv", "--save-mapping", "shop.json")).code).toBe(2);
  expect(JSON.parse(readFileSync(join(folder, "shop.json"), "utf8")).format).toBe(1);
});

test.each([
  [["--save-mapping", "routings.csv", "--replace"], /is read from/],
  [["--save-mapping", "centres.csv"], /exists/],
  [["--mapping", "centres.csv"], /centres.csv: This is not a mapping/],
  [["--mapping", "none.json"], /none.json/],
])("%s is refused", async (flags, words) => {
  const { run } = inFolder(FILES);
  expect(await run("solve", "orders.csv", "routings.csv", ...flags)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(words),
  });
});

test("a file that is named and not used makes the reading a guess", async () => {
  const { solve } = inFolder({
    "jobs.csv": "Job,Saw,Mill\nPump,1,6\nHub,2,1\n",
    "more.csv": "Week,Demand\nFirst,40\nSecond,55\n",
  });
  expect(await solve("jobs.csv", "more.csv")).toMatchObject({
    reading: "guessed",
    warnings: [expect.stringContaining("Not used: more!A1:B3")],
  });
});
