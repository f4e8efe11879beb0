import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { GOALS, valueInUnits } from "../../src/shop/figures";
import { parseOptions } from "../../src/shop/options-text";
import { optimum, valuesOf } from "../checker";
import { outline, problemOf, read } from "./tables";

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

/** Each Markdown table as rows of cells. */
function tablesIn(text) {
  const rowsOf = (table) =>
    table
      .trim()
      .split("\n")
      .filter((_, line) => line !== 1);
  return text.match(/(^\|.*\n)+/gm).map((table) => rowsOf(table).map((row) => row.split("|").slice(1, -1)));
}

const examples = page("conditions")
  .split(/^## /m)
  .slice(1)
  .map((section) => [section.split("\n")[0], section]);

it.each(examples)("the example of %j comes out as it says", (_, section) => {
  const [given, result] = section.split("Best order:");
  const options = parseOptions(
    [...(/^Options:.*/m.exec(given)?.[0] ?? "").matchAll(/`(.*?) = (.*?)`/g)].map(([, ...entry]) => entry),
  );
  const { problem } = read(
    tablesIn(given).flatMap((table) => [...table, []]),
    options,
  );
  const [, names, figure, value] = /\*\*(.*?)\*\*\. (.*?): \*\*(.*?)\*\*/.exec(result);
  const reached = valuesOf(
    problem,
    names.split(", ").map((name) => problem.jobs.indexOf(name)),
  )[problem.goal];

  expect(figure).toBe(GOALS[problem.goal].figure);
  expect(valueInUnits(problem, problem.goal, reached)).toBe(Number(value));
  expect(reached).toBe(optimum(problem).value);
});

it("the tables on the page about layouts are read as it says", () => {
  const tables = tablesIn(page("tables")).filter(([header]) => /Job|Order/.test(header[0]));
  expect(tables.map((table) => outline(problemOf(table)))).toEqual([
    "Saw, Lathe, Mill | Gearbox 12 30 8 | Pump 5 15 0 | Axle 19 20 21",
    "Saw, Lathe, Mill | 4711 12 0 8 | 4712 5 15 20",
  ]);
});
