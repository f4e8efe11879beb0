// Joins a mapping's tables by their keys into one list of rows, and says which rows are whose.
import { MAX_JOBS, MAX_MACHINES, MAX_WORKSHOP_STEPS } from "../../shop/problem";
import { groupBy } from "../cells/patterns";
import { isFilled, type Value } from "../cells/values";
import { isShown, type Strip } from "../cells/view";
import { type Findings, record, tell } from "../findings";
import { TOO_MANY_JOBS } from "../limits";
import { decides, holdsTimes, idOf } from "../mapping/format";
import { COUNTS } from "../words/marks";
import { plainName } from "../words/spelling";
import { type Column, columnsOf, withRoleOf } from "./columns";
import { type FoundTable, GONE } from "./find/found-table";
import { type Key, keysTo, keysUnder, keyText } from "./keys";
import { jobNames, keysOf } from "./rows/job-names";
import { type Listed, listedRows, type Visibility } from "./rows/listed-rows";
import { filledDown, listedSteps } from "./rows/step-rows";
import { type Closed, openJobs } from "./statuses";
import type { DraftJob } from "./steps/draft";
import { groupNames } from "./steps/naming";

/** The rows to plan, with the columns of all the tables that they come from. */
export interface Joined {
  /** The table of times, and its own rows. */
  table: FoundTable;
  listed: Listed;
  /** By joined row: its row of that table. */
  rows: Strip[];
  columns: Column[];
  jobs: Omit<DraftJob, "route">[];
  /** The jobs that are left out by their status. */
  closed: Closed;
}

/** A job, and its rows so far: one of each table that has been joined. */
interface Job {
  name: string;
  cell?: Value;
  rows: Map<FoundTable, Strip | undefined>[];
}

const ALL_ROWS: Visibility = () => true;

/** Undefined after a fault. */
export function joinTables(tables: FoundTable[], findings: Findings): Joined | undefined {
  const table = tables.find(({ mapped }) => holdsTimes(mapped))!;
  const orders = tables.find(({ mapped }) => mapped.kind === "orders");
  const first = orders ?? table;
  const rowsOf = (own: FoundTable): Listed =>
    (own.mapped.kind === "steps" ? listedSteps : listedRows)(
      own,
      own === first ? isShown : ALL_ROWS,
      findings,
    );

  let listed = rowsOf(first);
  const columns = columnsOf(first, listed.rows);
  const { open, closed } = openJobs(jobsIn(first, listed, columns, findings), columns, findings);
  const waiting = tables.filter(
    (other) => other !== first && (other === table || other.mapped.kind === "lookup"),
  );
  if (waiting.length === 0) return { table, listed, rows: listed.rows, columns, jobs: open, closed };

  let jobs: Job[] = open.map((job) => ({
    ...job,
    rows: job.rows.map((row) => new Map([[first, listed.rows[row]]])),
  }));
  const joined = [first];
  while (waiting.length > 0) {
    const keys = waiting.map((other) => keysTo(other, joined));
    const next = keys.findIndex(
      (own, i) =>
        own &&
        (own.length > 0 ||
          (waiting[i] === table && !table.mapped.columns.some(({ role }) => role === "names"))),
    );
    if (next < 0) return void tell(findings, "no-key", { table: waiting[0].mapped.name });
    const [other] = waiting.splice(next, 1);
    const own = rowsOf(other === table ? narrowed(table, keys[next]!, jobs) : other);
    if (other === table) listed = own;
    const matched = other.mapped.columns.filter(({ matches }) => matches);
    tell(findings, "joined", {
      table: other.mapped.name,
      other: matched[0]?.matches!.table ?? first.mapped.name,
      keys: matched.map((column): [string, string] => [idOf(column), column.matches!.column]),
    });
    jobs = withRowsOf(other, own.rows, keys[next]!, jobs, findings);
    if (other !== table && other.mapped.columns.some(({ role }) => role === "orderStatus"))
      jobs = stillOpen(jobs, other, closed, findings);
    if (jobs.length > MAX_JOBS) return void record(findings, TOO_MANY_JOBS);
    if (findings.faults.some(({ code }) => code === "too-large")) return undefined;
    joined.push(other);
  }

  const all = jobs.flatMap(({ rows }) => rows);
  const rowsIn = (own: FoundTable): (Strip | undefined)[] => all.map((row) => row.get(own));
  return {
    table,
    listed,
    rows: rowsIn(table) as Strip[],
    columns: joined.flatMap((own) => columnsOf(own, rowsIn(own))),
    jobs: numbered(jobs),
    closed,
  };
}

/** Without the routings of parts that nobody has ordered, which are most of an export. */
function narrowed(table: FoundTable, [key]: Key[], jobs: Job[]): FoundTable {
  if (!key || table.mapped.kind !== "steps") return table;
  const own = keysUnder(table, key.place, table.body);
  // A key that is written once, above empty cells, needs its neighbours.
  if (own.some((text) => !/[\p{L}\d]/u.test(text))) return table;
  const wanted = new Set(
    jobs.flatMap(({ rows }) =>
      rows.map((row) => row.get(key.other)?.values[key.otherPlace]).map((cell) => cell && keyText(cell)),
    ),
  );
  for (const text of new Set(own)) if (COUNTS.test(text) || text === "freefrom") wanted.add(text);
  return { ...table, body: table.body.filter((_, row) => wanted.has(own[row])) };
}

function numbered(jobs: Job[]): Joined["jobs"] {
  let next = 0;
  return jobs.map((job) => ({ ...job, rows: job.rows.map(() => next++) }));
}

/** A list of steps has several rows for a job. In any other table, each row is one. */
function jobsIn(
  table: FoundTable,
  { numbers }: Listed,
  columns: Column[],
  findings: Findings,
): Joined["jobs"] {
  const keys = keysOf(columns);
  const [step] = withRoleOf(columns, "stepColumn");
  const { kind } = table.mapped;
  if (kind !== "steps" && !(kind === "routes" && step)) {
    const names = jobNames(
      numbers.map((_, row) => keys?.[row].text),
      numbers,
      findings,
    );
    return names.map((name, row) => ({ name, cell: keys?.[row], rows: [row] }));
  }
  const names = filledDown(keys ?? step.values);
  if (names[0] && !isFilled(names[0])) tell(findings, "no-name", { kind: "job" }, [names[0]]);
  return groupNames(names, "job", findings).map((rows) => ({
    name: names[rows[0]].text,
    cell: names[rows[0]],
    rows,
  }));
}

function stillOpen(jobs: Job[], table: FoundTable, closed: Closed, findings: Findings): Job[] {
  const columns = columnsOf(
    table,
    jobs.flatMap(({ rows }) => rows.map((row) => row.get(table))),
  );
  const sorted = openJobs(numbered(jobs), columns, findings);
  closed.finished.push(...sorted.closed.finished);
  closed.onHold.push(...sorted.closed.onHold);
  const open = new Set(sorted.open.map(({ name }) => name));
  return jobs.filter(({ name }) => open.has(name));
}

/** Gives each job the rows that match it. A list of steps can have several, and a job with none there is left out. */
function withRowsOf(table: FoundTable, rows: Strip[], keys: Key[], jobs: Job[], findings: Findings): Job[] {
  const { kind, name, columns } = table.mapped;
  const own = rows.map(({ values }) => keys.map(({ place }) => keyText(values[place])).join("\n"));
  const byKey = new Map(groupBy(own).map((same) => [own[same[0]], same.map((i) => rows[i])]));
  const used = table.places.filter((place, i) => place !== GONE && decides(columns[i]));
  const [unmatched, taken] = [new Map<string, Value>(), new Set<string>()];
  let size = 0;

  const joined = jobs.map((job) => ({
    ...job,
    rows: job.rows.flatMap((row) => {
      const cells = keys.map(({ other, otherPlace }) => row.get(other)?.values[otherPlace]);
      const key = cells.map((cell) => (cell ? keyText(cell) : "")).join("\n");
      const found =
        (keys.length === 0 || cells.some((cell) => cell && isFilled(cell)) ? byKey.get(key) : undefined) ??
        [];
      if (found.length === 0)
        unmatched.set(job.name, cells[0] ?? job.cell ?? [...row.values()][0]!.values[0]);
      if (kind === "steps" || (kind === "routes" && columns.some(({ role }) => role === "stepColumn")))
        return (size += found.length) > MOST_ROWS ? [] : found.map((match) => new Map(row).set(table, match));
      if (!taken.has(key)) checkAlike(found, used, findings);
      taken.add(key);
      return found.length > 0 || kind === "lookup" ? new Map(row).set(table, found[0]) : [];
    }),
  }));

  if (size > MOST_ROWS) tell(findings, "too-large", { of: "steps", limit: MAX_WORKSHOP_STEPS });
  const values = {
    table: name,
    jobs: [...unmatched].map(([job, { text }]): [string, string] => [job, text]),
  };
  const planned = joined.filter(({ rows }) => rows.length > 0);
  if (planned.length === 0 && jobs.length > 0 && size === 0) tell(findings, "nothing-matches", values);
  else if (unmatched.size > 0)
    tell(findings, kind === "lookup" ? "not-in-lookup" : "no-routing", values, [...unmatched.values()]);
  if (kind === "lookup")
    warnOfStrangers(
      table,
      keys,
      [...byKey].filter(([key]) => !taken.has(key)).map(([, [row]]) => row),
      findings,
    );
  return planned;
}

/** A line of the most jobs on the most machines has so many steps. */
const MOST_ROWS = MAX_JOBS * MAX_MACHINES;

/** Where a job takes one row, several must say the same. */
function checkAlike([first, ...others]: Strip[], places: number[], findings: Findings): void {
  for (const { values } of others) {
    const place = places.find((at) => plainName(values[at].text) !== plainName(first.values[at].text));
    if (place !== undefined)
      return tell(findings, "several-matches", {}, [values[place], first.values[place]]);
  }
}

/** A lookup that goes by the jobs' own names may list an order that has no times. */
function warnOfStrangers(table: FoundTable, keys: Key[], rows: Strip[], findings: Findings): void {
  const byName = keys.every(
    ({ other, otherPlace }) => other.mapped.columns[other.places.indexOf(otherPlace)].role === "names",
  );
  if (!byName) return;
  const known = keys.map(({ other, otherPlace }) => new Set(keysUnder(other, otherPlace, other.body)));
  const cells = rows
    .filter(({ values }) =>
      keys.some(({ place }, i) => isFilled(values[place]) && !known[i].has(keyText(values[place]))),
    )
    .map(({ values }) => values[keys[0].place]);
  if (cells.length > 0)
    tell(
      findings,
      "only-in-lookup",
      { table: table.mapped.name, jobs: cells.map(({ text }) => text) },
      cells,
    );
}
