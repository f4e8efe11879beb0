import { expect, test } from "vitest";
import { identifyTable, optionsFor } from "../../src/excel/choices";
import { DEFAULT_OPTIONS } from "../../src/shop/options";
import { readTable } from "../../src/table/read";

function idOf(cells) {
  const grid = { cells, origin: { row: 0, column: 0 }, sheet: "Jobs" };
  return identifyTable({ grid, sheetId: "1" }, readTable(grid, DEFAULT_OPTIONS).layout);
}

const table = { sheetId: "1", sheet: "Jobs", address: "A1:C3", headers: ["Job", "Cut", "Glue"] };
const settings = { shop: {}, tables: [{ table, options: { ignore: ["Glue"] } }] };

test("choices that were saved without a far due column still belong to their table", () => {
  const id = idOf([
    ["Job", "Cut", "Glue", "", "", "Due"],
    ["Box", 4, 5, "", "", 20],
    ["Lid", 3, 7, "", "", 12],
  ]);
  expect(id.headers).toContain("Due");
  expect(optionsFor(settings, id).ignore).toEqual(["Glue"]);
});

test("a table with one more machine is another table", () => {
  const id = idOf([
    ["Job", "Cut", "Glue", "Sand"],
    ["Box", 4, 5, 2],
    ["Lid", 3, 7, 6],
  ]);
  expect(optionsFor(settings, id).ignore).toEqual([]);
});
