// Runs the examples of docs/command.md, and holds docs/options.md against the options.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GOALS } from "../../src/shop/figures";
import { optionName } from "../../src/shop/options";
import { OPTION_KEYS, OPTIONS, parseOptions } from "../../src/shop/options-text";
import { inFolder } from "./command";

const pageOf = (name) => readFileSync(`docs/${name}.md`, "utf8").replaceAll("\r", "");
const rowsOf = (text) =>
  new Map([...text.matchAll(/^\| `(.*?)` +\|(.*?)\|/gm)].map((match) => match.slice(1)));
const page = pageOf("command");
const csv = /```csv\n(.*?)\n```/s.exec(page)[1];
const [options, goals] = pageOf("options").split("\n## ").map(rowsOf);

test.each([...page.matchAll(/```console\n\$ flowshop (.*?)\n(.*?)```/gs)].map((match) => match.slice(1)))(
  "flowshop %s",
  async (line, expected) => {
    const { stdout } = await inFolder({ "jobs.csv": csv }).run(...line.split(" "));
    const read = line.includes("--json") ? JSON.parse : String;
    expect(read(stdout)).toEqual(read(expected));
  },
);

test("the table of options has each option, with its choices", () => {
  expect([...options.keys()]).toEqual(OPTION_KEYS.map(optionName));
  for (const key of OPTION_KEYS) {
    for (const choice of OPTIONS[key].choices ?? [])
      expect(options.get(optionName(key))).toContain(`\`${choice}\``);
  }
});

test("each goal can be given in the pane's words, and as the name of its figure", () => {
  for (const [goal, { choice, figure }] of Object.entries(GOALS)) {
    expect(goals.get(goal).trim()).toBe(choice);
    for (const words of [choice, figure]) expect(parseOptions([["goal", words]])).toEqual({ goal });
  }
});
