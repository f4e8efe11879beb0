import { sum } from "../src/shop/numbers";
import type { Outcome } from "./solvers/solver";
import type { Table } from "./tables";

export interface Result extends Outcome {
  table: Table;
  solver: string;
  /** From the checker. */
  value: number;
}

/** With how far it is above the best known value, in percent. */
export type Measured = Result & { gap: number };

export const isProven = ({ value, lowerBound }: Result): boolean => value === lowerBound;

const COLUMNS: Record<string, (results: Measured[]) => string> = {
  "mean gap": (results) => `${(sum(results.map(({ gap }) => gap)) / results.length).toFixed(3)}%`,
  "worst gap": most(({ gap }) => gap, 3, "%"),
  "below best known": (results) => String(results.filter(({ gap }) => gap < 0).length),
  "sum of values": (results) => String(sum(results.map(({ value }) => value))),
  proven: (results) => `${results.filter(isProven).length} of ${results.length}`,
  "slowest proof": most((result) => (isProven(result) ? result.seconds : undefined), 2, " s"),
  "above bound": most(aboveBound, 1, "%"),
  "first plan": most(({ firstPlan }) => firstPlan, 2, " s"),
  overrun: most(({ overrun }) => overrun, 2, " s"),
  "peak memory": most(({ peakMegabytes }) => peakMegabytes, 0, " MB"),
};

/** A Markdown table: a row for each group and solver, and one for each solver over all groups. */
export function summarise(results: Measured[]): string {
  const groups = [...new Set(results.map(({ table }) => table.group))];
  const solvers = [...new Set(results.map(({ solver }) => solver))];

  const rows = (groups.length > 1 ? [...groups, "all"] : groups).flatMap((group) =>
    solvers.flatMap((solver) => {
      const own = results.filter((r) => r.solver === solver && (group === "all" || r.table.group === group));
      return own.length > 0 ? [[group, solver, ...Object.values(COLUMNS).map((column) => column(own))]] : [];
    }),
  );
  const headers = ["tables", "solver", ...Object.keys(COLUMNS)];
  return [headers, headers.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function withGaps(results: Result[]): Measured[] {
  return results.map((result) => ({ ...result, gap: gapOf(result, results) }));
}

/** A table without a published value is measured against the best plan of this run. */
function gapOf({ table, value }: Result, all: Result[]): number {
  const reference = table.reference ?? Math.min(...all.filter((r) => r.table === table).map((r) => r.value));
  return value === reference ? 0 : 100 * (value / reference - 1);
}

function aboveBound({ value, lowerBound }: Result): number | undefined {
  return lowerBound && lowerBound < value ? 100 * (value / lowerBound - 1) : undefined;
}

/** A column with the largest figure, or nothing where no result has one. */
function most(
  figure: (result: Measured) => number | undefined,
  digits: number,
  unit: string,
): (results: Measured[]) => string {
  return (results) => {
    const known = results.flatMap((result) => figure(result) ?? []);
    return known.length > 0 ? Math.max(...known).toFixed(digits) + unit : "";
  };
}
