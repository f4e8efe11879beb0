import type { Options } from "../shop/options";
import { areaAddress, cellAddress, columnLetter } from "./address";
import type { Grid } from "./grid";
import type { Column, Fault, Reading } from "./reading";

/** Reads a plain table of times, with or without labels. */
export function readTable(grid: Grid, options: Options, changeoverGrids: Grid[] = []): Reading {
  void changeoverGrids;
  const rows = grid.cells.map((row) =>
    row.map((cell) => (typeof cell === "object" ? (cell?.error ?? "") : String(cell).trim())),
  );
  const isText = (text: string): boolean => text !== "-" && Number.isNaN(Number(text));
  if (!rows.some((row) => row.some((text) => Number(text) > 0))) {
    return { kind: "no-table", message: "Select a table of times: one row a job, one column a machine." };
  }
  const top = rows[0].slice(1).some(isText) ? 1 : 0;
  const body = rows.slice(top).filter((row) => row.some((text) => text !== ""));
  const left = body.every((row) => isText(row[0])) || (top && /^(job|0|)$/i.test(rows[0][0])) ? 1 : 0;
  const columns = rows[0].map((header, column): Column => ({
    header: top ? header : "",
    key: top && header ? header : columnLetter(grid.origin.column + column),
    role: column < left ? "names" : "machine",
    samples: body.slice(0, 3).map((row) => row[column]),
  }));
  const address = areaAddress({ ...grid.origin, rows: top + body.length, columns: columns.length });
  const layout = { address, jobsIn: "rows" as const, byOperation: false, columns };
  const faults: Fault[] = [];
  const times = body.map((row, job) =>
    columns.slice(left).map((_, machine) => {
      const text = row[left + machine] ?? "";
      const at = cellAddress(grid.origin.row + top + job, grid.origin.column + left + machine);
      if (isText(text) || Number(text) < 0) faults.push({ address: at, message: `${at} is not a time.` });
      return Number(text) || 0;
    }),
  );
  if (faults.length > 0) return { kind: "refused", faults, layout };
  const ticksPerUnit = times.flat().every(Number.isInteger) ? 1 : 1000;
  const problem = {
    goal: options.goal,
    skips: options.skips,
    times: times.map((row) => row.map((time) => Math.round(time * ticksPerUnit))),
    jobs: body.map((row, job) => (left ? row[0] : `Job ${job + 1}`)),
    machines: columns.slice(left).map(({ header }, machine) => header || `Machine ${machine + 1}`),
    ticksPerUnit,
    unit: options.unit ?? null,
    writtenAsDurations: false,
  };
  return { kind: "read", problem, layout, notes: [] };
}
