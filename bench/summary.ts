import { sum } from "../src/shop/numbers";
import type { Outcome } from "./solvers/solver";
import type { Table } from "./tables";

export interface Result extends Outcome {
  table: Table;
  solver: string;
  /** From the checker. */
  value: number;
}

const HEADERS = [
  "tables",
  "solver",
  "mean gap",
  "worst gap",
  "sum of values",
  "proven",
  "slowest proof",
  "above bound",
];
HEADERS.push("first order", "overrun", "peak memory");

/** A Markdown table: a row for each group and solver, and one for each solver over all groups. */
export function summarise(results: Result[]): string {
  const groups = [...new Set(results.map(({ table }) => table.group))];
  const solvers = [...new Set(results.map(({ solver }) => solver))];

  // A table without a published value is measured against the best order of this run.
  function gap({ table, value }: Result): number {
    const reference =
      table.reference ?? Math.min(...results.filter((r) => r.table === table).map((r) => r.value));
    return value === reference ? 0 : 100 * (value / reference - 1);
  }

  function row(group: string, solver: string, own: Result[]): string[] {
    const most = (figures: (number | undefined)[], digits: number, unit: string): string => {
      const known = figures.filter((figure) => figure !== undefined);
      return known.length > 0 ? Math.max(...known).toFixed(digits) + unit : "";
    };
    const proven = own.filter(({ value, lowerBound }) => value === lowerBound);
    const open = own.filter(({ value, lowerBound }) => lowerBound && lowerBound < value);
    return [
      group,
      solver,
      `${(sum(own.map(gap)) / own.length).toFixed(3)}%`,
      most(own.map(gap), 3, "%"),
      String(sum(own.map(({ value }) => value))),
      `${proven.length} of ${own.length}`,
      most(
        proven.map(({ seconds }) => seconds),
        2,
        " s",
      ),
      most(
        open.map(({ value, lowerBound }) => 100 * (value / lowerBound! - 1)),
        1,
        "%",
      ),
      most(
        own.map(({ firstOrder }) => firstOrder),
        2,
        " s",
      ),
      most(
        own.map(({ overrun }) => overrun),
        2,
        " s",
      ),
      most(
        own.map(({ peakMegabytes }) => peakMegabytes),
        0,
        " MB",
      ),
    ];
  }

  const rows = (groups.length > 1 ? [...groups, "all"] : groups).flatMap((group) =>
    solvers.flatMap((solver) => {
      const own = results.filter((r) => r.solver === solver && (group === "all" || r.table.group === group));
      return own.length > 0 ? [row(group, solver, own)] : [];
    }),
  );
  return [HEADERS, HEADERS.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
