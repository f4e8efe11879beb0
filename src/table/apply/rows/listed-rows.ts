// The rows of a table that count, with a row a job, an order or a route.
import type { Reason } from "../../../messages/catalog/reasons";
import { isFilled, isTime } from "../../cells/values";
import type { Strip } from "../../cells/view";
import { type Findings, noteLeftOut, tell } from "../../findings";
import type { RowCycle, TableMapping } from "../../mapping/format";
import type { FoundTable } from "../find/found-table";
import { filterOf, repeatsHeader, rowsLeftOut, rowsMatching, titleOf } from "./matching";

export interface Listed {
  rows: Strip[];
  /** By row: its number among the table's, which a hidden row keeps. */
  numbers: number[];
  /** With a row a job: the rows about machines, and by job the row of its set-up times. */
  freeFrom?: Strip;
  counts?: Strip;
  setups?: Strip[];
  /** With a row a step: those that say when a machine is free, or how many there are. */
  aboutMachines?: Strip[];
  /** With a row a route: those that are hidden or filtered too, since a second table has them all. */
  all?: Strip[];
  /** Where a second table stands right under the first, and is as long: its first and last row. */
  below?: { top: number; bottom: number };
}

/** Whether a row is in view and selected. Only the table that lists the jobs goes by that. */
export type Visibility = (row: Strip) => boolean;

export function listedRows(table: FoundTable, isVisible: Visibility, findings: Findings): Listed {
  const { mapped, above, header, body } = table;
  const reasons = rowsLeftOut(table);
  const [freeFrom, counts] = [mapped.freeFromRow, mapped.countsRow].map(
    (match) => match && rowsMatching(table, match, [...above, ...header, ...body])[0],
  );
  for (const row of body)
    if (!reasons.has(row) && repeatsHeader(row, header)) reasons.set(row, "header-again");
  const open = body.filter((row) => row !== freeFrom && row !== counts && !reasons.has(row));
  const { all, below } =
    mapped.kind === "routes" ? routesAmong(open, mapped, reasons) : { all: open, below: undefined };
  for (const row of all) if (row.hidden && !isVisible(row)) reasons.set(row, "filtered");

  for (const reason of new Set(reasons.values())) {
    const rows = body.filter((row) => row.selected && reasons.get(row) === reason);
    // These are no rows of the table at all.
    if (reason !== "above-header") noteLeftOut(findings, rows.map(titleOf), reason);
  }
  noteLeftOut(
    findings,
    [freeFrom, counts].flatMap((row) => (row?.hidden ? titleOf(row) : [])),
    "hidden",
  );

  const { jobs, setups } = mapped.rowCycle
    ? mainRows(all, mapped.rowCycle, findings)
    : { jobs: all, setups: undefined };
  const passes = filterOf(table, jobs.filter(isVisible), findings);
  const counted = jobs.map((row) => isVisible(row) && passes(row));
  return {
    rows: jobs.filter((_, i) => counted[i]),
    numbers: [...jobs.keys()]
      .filter((i) => jobs[i].selected || counted[i])
      .flatMap((job, i) => (counted[job] ? i + 1 : [])),
    setups: setups?.filter((_, i) => counted[i]),
    freeFrom: freeFrom && isVisible(freeFrom) ? freeFrom : undefined,
    // The counts belong to the header, and so hold for any selection of jobs.
    counts: counts?.hidden ? undefined : counts,
    all,
    below,
  };
}

/** A route has a time. */
function routesAmong(
  rows: Strip[],
  { routes }: TableMapping,
  reasons: Map<Strip, Reason>,
): { all: Strip[]; below?: Listed["below"] } {
  const timed = rows.filter(({ values }) => values.some(isTime));
  const stacked = routes?.second?.by === "lower half" && timed.length > 1;
  const all = stacked ? timed.slice(0, timed.length / 2) : timed;
  // What stands below the jobs may be the second table.
  const end = routes?.second && !routes.second.sheet ? (all.at(-1)?.place ?? 0) : Infinity;
  for (const row of rows) if (row.place < end && !row.values.some(isTime)) reasons.set(row, "no-times");
  return { all, below: stacked ? { top: timed[all.length].place, bottom: timed.at(-1)!.place } : undefined };
}

/** One row for each job, and with it the row of its set-up times if there are such rows. */
export function mainRows(
  rows: Strip[],
  cycle: RowCycle,
  findings: Findings,
): { jobs: Strip[]; setups?: Strip[] } {
  const whole = rows.length - (rows.length % cycle.rows);
  if (whole < rows.length) tell(findings, "broken-cycle", { rows: cycle.rows }, [rows[whole].values[0]]);
  const ofKind = (kind: number): Strip[] => rows.filter((_, i) => i < whole && (i % cycle.rows) + 1 === kind);
  // Only the first of a job's rows need have its name, its due date and so on.
  const [firsts, mains] = [ofKind(1), ofKind(cycle.times)];
  const own = rows[0]?.values.map((_, i) => mains.some(({ values }) => isFilled(values[i])));
  const jobs = mains.map((row, job) => ({
    ...row,
    values: row.values.map((value, i) => (isFilled(value) || own[i] ? value : firsts[job].values[i])),
  }));
  return { jobs, setups: cycle.setup === undefined ? undefined : ofKind(cycle.setup) };
}
