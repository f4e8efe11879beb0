import { readFileSync } from "node:fs";
import path from "node:path";
import { readWorkbook } from "../../src/files/read";

export const fixture = (name) => path.join(import.meta.dirname, "fixtures", name);

export const storedSettings = (name) => readFileSync(fixture(`${name}.settings.json`), "utf8");

/** By sheet: the values that were saved in the file, which the release had calculated. */
export function savedSheets(name) {
  const { sheets } = readWorkbook(readFileSync(fixture(`${name}.xlsx`)), `${name}.xlsx`);
  return Object.fromEntries(sheets.map((sheet) => [sheet.name, sheet.grid().cells]));
}

/** As VLOOKUP finds it. */
export const beside = (rows, label) => rows.find((row) => row[0] === label)?.[1];

/** " / " ends a line. */
export const csv = (text) => `${text.replaceAll(" / ", "\n")}\n`;

/** As a shell splits them. */
export const words = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
