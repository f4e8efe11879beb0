// The rules of src/shop/schedule.ts as Excel formulas. They hold for any times, so that a planner can also
// fill in a skipped machine or empty a used one. MAX passes over text, such as a header or the "" of a skip.
import { columnLetter } from "../../grid/address";
import type { Area } from "../../grid/grid";
import { machineHeaders } from "../result-parts/machines";
import { at, fixed, fixedArea, rounded } from "../result-parts/references";
import type { LineDraft } from "./layout";

export function startFormula(draft: LineDraft, row: number, machine: number): string {
  const { columns, rows, problem } = draft;
  const end = columns.elapsed + 2 * machine + 1;
  const free = [
    `${columnLetter(end)}$${rows.header + 1}:${at(row - 1, end)}`,
    ...(problem.freeFrom
      ? [draft.spans.toTime(fixed(rows.firstMachine + machine, freeFromColumn(draft)))]
      : []),
  ].join(",");
  const setUp =
    columns.changeover === undefined ? free : `MAX(${free})+${at(row, columns.changeover + machine)}`;
  return `IF(${at(row, columns.times + machine)}=0,"",MAX(${[...readyAfter(draft, row, machine), setUp].join(",")}))`;
}

export function endFormula({ columns }: LineDraft, row: number, machine: number): string {
  const time = at(row, columns.times + machine);
  return `IF(${time}=0,"",${at(row, columns.elapsed + 2 * machine)}+${time})`;
}

export function finishFormula(draft: LineDraft, row: number): string {
  return `MAX(${readyAfter(draft, row, draft.problem.machines.length).join(",")})`;
}

/** The cells whose largest is when the job has the first `machines` machines behind it. */
function readyAfter(draft: LineDraft, row: number, machines: number): string[] {
  const { columns, rows, problem } = draft;
  // In a line a job also waits for the jobs in front of it, and for the machines that it skips.
  const inLine = problem.skips === "wait";
  const from = (column: number): string => (inLine ? fixed(rows.header, column) : `$${at(row, column)}`);
  const cells: string[] = [];
  if (columns.release !== undefined) {
    cells.push(from(columns.release) + (inLine ? `:${at(row, columns.release)}` : ""));
  }
  if (machines === 0) return cells;
  cells.push(`${from(columns.elapsed)}:${at(row, columns.elapsed + 2 * machines - 1)}`);
  if (inLine && problem.freeFrom) {
    const free = fixedArea({
      row: rows.firstMachine,
      column: freeFromColumn(draft),
      rows: machines,
      columns: 1,
    });
    cells.push(draft.spans.toTime(`MAX(${free})`));
  }
  return cells;
}

export function queuedFormula(draft: LineDraft, row: number): string {
  const { columns, problem } = draft;
  const release = columns.release === undefined ? "" : `-${at(row, columns.release)}`;
  const work = `SUM(${at(row, columns.times)}:${at(row, columns.times + problem.machines.length - 1)})`;
  return rounded(draft, `${at(row, columns.finish)}${release}-${work}`);
}

/** The family's number, or #N/A for a name that no table has. MATCH alone would take * and ? as wildcards. */
export function familyNumberFormula(draft: LineDraft, row: number, family: number): string {
  const table = changeoverArea(draft, 0);
  const [names, numbers] = [0, 1].map((column) => fixedArea({ ...table, column, columns: 1 }));
  return `MATCH(SUMPRODUCT((${names}=${at(row, family)}&"")*${numbers}),${numbers},0)`;
}

export function setUpForFormula({ columns }: LineDraft, row: number, machine: number): string {
  const { familyNumber = 0, setUpFor = 0 } = columns;
  return `IF(${at(row, columns.times + machine)}=0,N(${at(row - 1, setUpFor + machine)}),$${at(row, familyNumber)})`;
}

export function changeoverFormula(draft: LineDraft, row: number, machine: number): string {
  const { times, familyNumber = 0, setUpFor = 0 } = draft.columns;
  const table = changeoverArea(
    draft,
    draft.changeoverTables.findIndex(({ machines }) => machines.includes(machine)),
  );
  const before = at(row - 1, setUpFor + machine);
  const lookUp = `INDEX(${fixedArea(table)},${before},$${at(row, familyNumber)})`;
  // A forbidden changeover is a word in the table, and the status tells of it.
  const time = draft.problem.changeovers?.forbidden ? `N(${lookUp})` : lookUp;
  return `IF(OR(${at(row, times + machine)}=0,N(${before})=0),0,${time})`;
}

/** The times of a changeover table, to the right of the families' names and numbers. */
export function changeoverArea({ rows, problem }: LineDraft, table: number): Area {
  const families = problem.changeovers?.families.length ?? 0;
  return { row: rows.changeoverTables[table] + 3, column: 2, rows: families, columns: families };
}

function freeFromColumn({ problem }: LineDraft): number {
  return machineHeaders(problem).indexOf("Free from");
}
