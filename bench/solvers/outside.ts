import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { sum } from "../../src/shop/numbers";
import { DOGS_PFSP } from "../published";
import type { Solver } from "./solver";

/**
 * Any other program. In `command`, {file} becomes a table in Taillard's format and {seconds} the time limit.
 * The last line that it prints must be the order, with jobs counted from 0.
 */
export function outsideSolver(command: string, seconds: number): Solver {
  return {
    name: `Outside solver (${seconds} s)`,
    async solve({ shop: { times } }) {
      const folder = mkdtempSync(path.join(tmpdir(), "flowshop-"));
      try {
        const file = path.join(folder, "table.txt");
        const rows = times[0].map((_, machine) => times.map((job) => job[machine]).join(" "));
        writeFileSync(file, [`${times.length} ${rows.length}`, ...rows, ""].join("\n"));
        const began = performance.now();
        const output = execSync(command.replaceAll("{file}", file).replaceAll("{seconds}", String(seconds)), {
          encoding: "utf8",
        });
        const order = output.trim().split("\n").at(-1)!.match(/\d+/g)?.map(Number) ?? [];
        return { order, seconds: (performance.now() - began) / 1000 };
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}

export function recordedDogs(seconds: number): Solver {
  return {
    name: `dogs-pfsp (${seconds} s, recorded, not run here)`,
    solve: async ({ name }) => (DOGS_PFSP[name]?.[seconds] ? { value: DOGS_PFSP[name][seconds] } : null),
  };
}

export const shortestFirst: Solver = {
  name: "Shortest total first",
  solve: async ({ shop: { times } }) => ({
    order: times.map((_, job) => job).sort((a, b) => sum(times[a]) - sum(times[b])),
  }),
};
