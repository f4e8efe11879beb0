import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { sum } from "../../src/shop/numbers";
import { isWorkshop, type Line } from "../../src/shop/problem";
import { DOGS_PFSP } from "../published";
import { forLines, type Outcome, type Solver } from "./solver";

export const OUTSIDE = "Outside solver";

/**
 * Any other program. In `command`, {file} becomes the table and {seconds} the time limit. A line comes in Taillard's
 * format, and the last line printed must be the order, with jobs counted from 0. A workshop comes as JSON, and the last
 * line printed must be JSON too: { timetable, lowerBound }, or null for no plan.
 */
export function outsideSolver(command: string, seconds: number): Solver {
  return {
    name: `${OUTSIDE} (${seconds} s)`,
    async solve({ shop }) {
      const folder = mkdtempSync(path.join(tmpdir(), "flowshop-"));
      try {
        const file = path.join(folder, "table.txt");
        writeFileSync(file, isWorkshop(shop) ? JSON.stringify(shop) : inTaillardsFormat(shop));
        const began = performance.now();
        const output = execSync(command.replaceAll("{file}", file).replaceAll("{seconds}", String(seconds)), {
          encoding: "utf8",
        });
        const last = output.trim().split("\n").at(-1)!;
        const outcome: Outcome | null = isWorkshop(shop)
          ? JSON.parse(last)
          : { order: last.match(/\d+/g)?.map(Number) ?? [] };
        return outcome && { ...outcome, seconds: (performance.now() - began) / 1000 };
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}

function inTaillardsFormat({ times }: Line): string {
  const rows = times[0].map((_, machine) => times.map((job) => job[machine]).join(" "));
  return [`${times.length} ${rows.length}`, ...rows, ""].join("\n");
}

export function recordedDogs(seconds: number): Solver {
  return {
    name: `dogs-pfsp (${seconds} s, recorded, not run here)`,
    solve: async ({ name }) => (DOGS_PFSP[name]?.[seconds] ? { value: DOGS_PFSP[name][seconds] } : null),
  };
}

export const shortestFirst = forLines("Shortest total first", ({ times }) => ({
  order: times.map((_, job) => job).sort((a, b) => sum(times[a]) - sum(times[b])),
}));
