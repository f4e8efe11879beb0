// Runs the examples of docs/functions.md.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { optionName } from "../../src/shop/options";
import { OPTION_KEYS, OPTIONS } from "../../src/shop/options-text";
import { inFolder } from "../cli/command";
import { useExcel } from "./harness";

const openExcel = useExcel();
const page = readFileSync("docs/functions.md", "utf8").replaceAll("\r", "");
const csv = /```csv\n(.*?)\n```/s.exec(page)[1];

test("each formula gives the table below it", async () => {
  const excel = await openExcel({ cells: csv.split("\n").map((line) => line.split(",")) });
  const examples = [...page.matchAll(/```excel\n(.*)\n```\n\n((?:\|.*\n)+)/g)];
  expect(examples).toHaveLength(page.split("```excel").length - 1);
  for (const [, formula, table] of examples) {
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

test.each([...page.matchAll(/```console\n\$ flowshop (.*?)\n(.*?)```/gs)].map((match) => match.slice(1)))(
  "flowshop %s",
  async (line, expected) => {
    const { stdout } = await inFolder({ "jobs.csv": csv }).run(...line.split(" "));
    const read = line.includes("--json") ? JSON.parse : String;
    expect(read(stdout)).toEqual(read(expected));
  },
);

test("the table of options has each option, with its choices", () => {
  const section = /## Options\n(.*?)\n## /s.exec(page)[1];
  const rows = new Map([...section.matchAll(/^\| `(.*?)` +\|(.*?)\|/gm)].map((match) => match.slice(1)));
  expect([...rows.keys()]).toEqual(OPTION_KEYS.map(optionName));
  for (const key of OPTION_KEYS) {
    for (const choice of OPTIONS[key].choices ?? [])
      expect(rows.get(optionName(key))).toContain(`\`${choice}\``);
  }
});
