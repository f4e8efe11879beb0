// The tables in the folder that --data names. SET.csv lists the names of a set, each with its best known value last,
// and SET/NAME.csv is a table as a planner would give it.
import { readFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { readInput } from "../src/cli/input";
import { accepted } from "../src/library/solve-table";
import { valueInUnits } from "../src/shop/figures";
import { DEFAULT_OPTIONS } from "../src/shop/options";
import type { Goal } from "../src/shop/problem";
import type { Table } from "./tables";

export interface Entry {
  name: string;
  /** Where the list has such a column. */
  goal?: Goal;
  bestKnown: number;
}

export interface Data {
  entries: (set: string) => Entry[];
  /** Reads those that `keep` picks with the product's own reader. */
  tables: (set: string, goal: Goal, keep?: (name: string) => boolean) => Promise<Table[]>;
}

export function dataIn(folder: string | undefined): Data {
  function entries(set: string): Entry[] {
    if (!folder) throw new Error(`The tables of "${set}" need --data FOLDER.`);
    const text = readFileSync(path.join(folder, `${set}.csv`), "utf8");
    const { data, meta } = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true });
    return data.map((row) => ({
      name: row.name,
      goal: row.goal as Goal,
      bestKnown: Number(row[meta.fields!.at(-1)!]),
    }));
  }

  async function read(set: string, { name, bestKnown }: Entry, goal: Goal): Promise<Table> {
    const file = path.join(folder!, set, `${name}.csv`);
    const { problem, warnings = [] } = accepted(
      await readInput({ files: [file] }, { ...DEFAULT_OPTIONS, goal }),
    );
    for (const warning of warnings) console.error(`${file}: ${warning}`);
    return {
      name,
      group: name,
      shop: problem,
      reference: Math.round(bestKnown / valueInUnits(problem, goal, 1)),
    };
  }

  return {
    entries,
    tables: (set, goal, keep = () => true) =>
      Promise.all(
        entries(set)
          .filter(({ name }) => keep(name))
          .map((entry) => read(set, entry, entry.goal ?? goal)),
      ),
  };
}
