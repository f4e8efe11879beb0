// Times the reader on a large export: cells in memory to a problem, each time in a process of its own.
import { execFileSync } from "node:child_process";
import type { Cell, Grid } from "../src/grid/grid";
import { DEFAULT_OPTIONS } from "../src/shop/options";
import type { Mapping } from "../src/table/mapping/format";
import { readTable } from "../src/table/read";

const [ORDERS, PARTS, STEPS, CENTRES, RUNS] = [2000, 10_000, 5, 40, 5];

const numbers = (length: number): number[] => [...Array(length).keys()];

function sheet(name: string, cells: Cell[][]): Grid {
  return { sheet: name, origin: { row: 0, column: 0 }, cells };
}

function workbook(): [Grid, Grid] {
  const orders = numbers(ORDERS).map((i) => [
    `WO-${10_000 + i}`,
    `Customer ${i % 70}`,
    `P-${(i * 37) % PARTS}`,
    5 + (i % 96),
  ]);
  const routings = numbers(PARTS).flatMap((part) =>
    numbers(STEPS).map((step) => [
      `P-${part}`,
      10 * (step + 1),
      `WC ${(part * 7 + step * 11) % CENTRES}`,
      5 * ((part + step) % 12),
      1 + ((part * step) % 90) / 10,
    ]),
  );
  return [
    sheet("Orders", [["Order no", "Customer", "Part no", "Qty"], ...orders]),
    sheet("Routings", [["Part no", "Op no", "Work centre", "Set-up min", "Run min per piece"], ...routings]),
  ];
}

function measure(mapping?: Mapping): { seconds: number; megabytes: number; mapping: Mapping } {
  const [orders, routings] = workbook();
  const began = performance.now();
  const reading = readTable(orders, DEFAULT_OPTIONS, { sheets: [routings], mapping });
  const seconds = (performance.now() - began) / 1000;
  if (
    reading.kind !== "read" ||
    !("routes" in reading.problem) ||
    reading.problem.routes.flat().length !== ORDERS * STEPS
  )
    throw new Error("The orders were not joined to their routings.");
  return { seconds, megabytes: process.resourceUsage().maxRSS / 1000, mapping: reading.layout.mapping };
}

const [given] = process.argv.slice(2);
if (given) console.log(JSON.stringify(measure(JSON.parse(given) ?? undefined)));
else {
  let saved: Mapping | null = null;
  for (const name of ["proposed", "with its saved mapping"]) {
    const args = [...process.execArgv, import.meta.filename, JSON.stringify(saved)];
    const runs = numbers(RUNS).map((): ReturnType<typeof measure> =>
      JSON.parse(String(execFileSync(process.execPath, args))),
    );
    const { seconds, megabytes, mapping } = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
    console.log(
      `${ORDERS} orders, ${PARTS * STEPS} rows of routings, ${name}: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`,
    );
    saved = mapping;
  }
}
