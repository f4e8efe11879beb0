// Runs the examples of docs/functions.md.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useExcel } from "./harness";

const openExcel = useExcel();
const page = readFileSync("docs/functions.md", "utf8").replaceAll("\r", "");

test("each formula turns the table above it into the one below it", async () => {
  const excel = await openExcel();
  const examples = [...page.matchAll(/```excel\n(.*)\n```\n\n((?:\|.*\n)+)/g)];
  expect(examples).toHaveLength(page.split("```excel").length - 1);
  for (const { 1: formula, 2: table, index } of examples) {
    const csv = page.slice(0, index).split("```csv\n").at(-1).split("\n```")[0];
    await excel.setCells(
      "A1",
      csv.split("\n").map((line) => line.split(",")),
    );
    const lines = table.trim().split("\n").toSpliced(1, 1);
    const expected = lines.map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
    expect(
      (await excel.enter("G1", formula)).map((row) => row.map(String)),
      formula,
    ).toEqual(expected);
  }
  expect(excel.problems).toEqual([]);
});
