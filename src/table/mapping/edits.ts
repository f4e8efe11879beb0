// What the planner can change in a mapping. Each edit keeps the rest of it consistent.
import { readLabel } from "../words/labels";
import { plainPhrase, type State } from "../words/progress";
import { plainName } from "../words/spelling";
import {
  type ColumnMapping,
  defined,
  holdsTimes,
  idOf,
  type Mapping,
  type Role,
  type RowFilter,
  type TableKind,
  type TableMapping,
} from "./format";

/** A table by its name, and one of its columns by its id. */
export interface ColumnRef {
  table: string;
  column: string;
}

export function withTable(mapping: Mapping, name: string, changes: Partial<TableMapping>): Mapping {
  const tables = mapping.tables.map((table) =>
    table.name === name ? defined({ ...table, ...changes }) : table,
  );
  return { ...mapping, tables };
}

/** An undefined value unsets its field. */
export function withColumn(mapping: Mapping, at: ColumnRef, changes: Partial<ColumnMapping>): Mapping {
  return mapColumns(mapping, (column, table) =>
    isAt(at, column, table) ? { ...column, ...changes } : column,
  );
}

/** The column that had a role which only one can have loses it. With `alsoKey`, other names stay, as one key. */
export function withRole(mapping: Mapping, at: ColumnRef, role: Role, alsoKey = false): Mapping {
  const home = mapping.tables.find(({ name }) => name === at.table)!;
  const isSingle =
    !["machine", "units", "detail", "condition", "ignore"].includes(role) &&
    !(role === "names" && alsoKey) &&
    !(role === "routeColumn" && home.kind === "routes");
  const competes = (table: TableMapping): boolean =>
    table === home || (table.kind !== "machines" && home.kind !== "machines");
  const columns = mapping.tables.flatMap((table) => (competes(table) ? (table.columns ?? []) : []));
  const byPiece = columns.some(({ time }) => time === "piece" || time === "rate");

  const edited = mapColumns(mapping, (column, table) => {
    if (isAt(at, column, table)) {
      const timed = role === "machine" && column.role !== role && byPiece && { time: "piece" as const };
      return {
        ...(column.role === role ? column : { ...plain(column), ...timed, ...saidByHeader(column, role) }),
        role,
        chosen: true,
      };
    }
    if (!competes(table)) return column;
    if (isSingle && column.role === role) return { ...plain(column), role: "ignore" };
    // A quantity is only ever named for times that are per piece.
    if (role === "quantity" && !byPiece && column.role === "machine" && column.time !== "set-up")
      return { ...column, time: "piece" };
    return column;
  });
  return withoutLooseEnds(edited);
}

/**
 * Says what a table is. The columns of all tables that make the jobs are then proposed anew, since their roles depend
 * on each other, and only what the planner has chosen for the others stays.
 */
export function withKind(mapping: Mapping, name: string, kind: TableKind, turned = false): Mapping {
  const isRival = (other: TableMapping): boolean =>
    holdsTimes({ kind }) ? holdsTimes(other) : kind === "orders" && other.kind === kind;
  const tables = mapping.tables.map((table): TableMapping => {
    const { sheet, range } = table;
    if (table.name === name) return defined({ name, kind, sheet, range, turned: turned || undefined });
    return isRival(table) ? defined({ name: table.name, kind: "unused", sheet, range }) : table;
  });
  return { ...mapping, tables };
}

/** Joins a table by this column, or with no `other` no longer. A key of the times does not name the jobs. */
export function withKey(mapping: Mapping, at: ColumnRef, other: ColumnRef | undefined): Mapping {
  return mapColumns(mapping, (column, table) =>
    isAt(at, column, table)
      ? { ...column, matches: other, role: other && column.role === "names" ? "ignore" : column.role }
      : column,
  );
}

/** Leaves out the rows that have one of these values in the column. With none, all rows count again. */
export function withFilter(mapping: Mapping, at: ColumnRef, filter: Omit<RowFilter, "column">): Mapping {
  const { where = [] } = mapping.tables.find(({ name }) => name === at.table)!;
  const others = where.filter(({ column }) => column !== at.column);
  const all = filter.is || filter.isNot?.length ? [...others, { column: at.column, ...filter }] : others;
  return withTable(mapping, at.table, { where: all.length > 0 ? all : undefined });
}

/** Plans a row that was left out, by its place in the table's `leaveOut`. */
export function withRowKept(mapping: Mapping, name: string, index: number): Mapping {
  const { leaveOut = [], keep = [] } = mapping.tables.find((table) => table.name === name)!;
  const { why, ...row } = leaveOut[index];
  return withTable(mapping, name, { leaveOut: leaveOut.filter((_, i) => i !== index), keep: [...keep, row] });
}

/** For a column that now has another header: `to` is how it is listed among the new columns. */
export function withColumnRenamed(mapping: Mapping, at: ColumnRef, to: string): Mapping {
  const { columns = [] } = mapping.tables.find(({ name }) => name === at.table)!;
  const { header } = columns.find((column) => idOf(column) === to)!;
  return withTable(mapping, at.table, {
    columns: columns
      .filter((column) => idOf(column) !== to)
      // It keeps its id, by which keys and filters know it.
      .map((column) =>
        idOf(column) === at.column ? defined({ ...column, header, id: at.column, name: undefined }) : column,
      ),
  });
}

/** With all that refers to it, so that the planner has been asked about that too. */
export function withoutColumn(mapping: Mapping, at: ColumnRef): Mapping {
  const unused = withFilter(withRole(mapping, at, "ignore"), at, {});
  return mapColumns(unused, (column, table) => {
    const isKey = column.matches?.table === at.table && column.matches.column === at.column;
    return isKey || isAt(at, column, table) ? { ...column, matches: undefined } : column;
  });
}

/** What it is called and how it is found, without what belonged to its role. */
function plain({ header, id, name, role, matches, fromZero }: ColumnMapping): ColumnMapping {
  return { header, id, name, role, matches, fromZero };
}

/** What a column's header says of its times holds for any role that has times. */
function saidByHeader({ header }: ColumnMapping, role: Role): Partial<ColumnMapping> {
  if (!["machine", "due", "release", "left"].includes(role)) return {};
  const { unit, meaning } = readLabel(header);
  return { unit, ...(role === "machine" && meaning === "setup" && { time: "set-up" }) };
}

function withoutLooseEnds(mapping: Mapping): Mapping {
  return mapColumns(mapping, (column, { columns = [] }) => {
    const kept = (id: string | undefined, role: Role): string | undefined =>
      columns.some((other) => idOf(other) === id && other.role === role) ? id : undefined;
    const { setupOf, choiceOf, unitsIn } = column;
    return {
      ...column,
      setupOf: kept(setupOf, "machine"),
      choiceOf: kept(choiceOf, "machine"),
      unitsIn: kept(unitsIn, "units"),
    };
  });
}

function isAt(at: ColumnRef, column: ColumnMapping, table: TableMapping): boolean {
  return table.name === at.table && idOf(column) === at.column;
}

function mapColumns(
  mapping: Mapping,
  change: (column: ColumnMapping, table: TableMapping) => ColumnMapping,
): Mapping {
  const tables = mapping.tables.map((table) =>
    table.columns
      ? { ...table, columns: table.columns.map((column) => defined(change(column, table))) }
      : table,
  );
  return { ...mapping, tables };
}

/** Whether a row with this text counts. */
export function passes({ is, isNot = [] }: Omit<RowFilter, "column"> = {}, text: string): boolean {
  const isIt = (other: string): boolean => plainName(other) === plainName(text);
  return !isNot.some(isIt) && (is?.some(isIt) ?? true);
}

/** Only what is left out is named, unless the filter lists what counts, so a value that is new tomorrow is planned. */
export function withValueCounted(mapping: Mapping, at: ColumnRef, text: string, counts: boolean): Mapping {
  const { where = [] } = mapping.tables.find(({ name }) => name === at.table)!;
  const { is, isNot = [] } = where.find(({ column }) => column === at.column) ?? {};
  const others = (texts: string[]): string[] => texts.filter((other) => plainName(other) !== plainName(text));
  return withFilter(
    mapping,
    at,
    defined({
      is: is && [...others(is), ...(counts ? [text] : [])],
      isNot: [...others(isNot), ...(counts || is ? [] : [text])],
    }),
  );
}

/** Leaves out a row that was put back, by its place in the table's `keep`. */
export function withRowLeftOut(mapping: Mapping, name: string, index: number): Mapping {
  const { leaveOut = [], keep = [] } = mapping.tables.find((table) => table.name === name)!;
  return withTable(mapping, name, {
    leaveOut: [...leaveOut, keep[index]],
    keep: keep.filter((_, i) => i !== index),
  });
}

/** Plans a row that was taken to be about the machines. */
export function withRowAsJob(mapping: Mapping, name: string, field: "countsRow" | "freeFromRow"): Mapping {
  const { keep = [], [field]: row } = mapping.tables.find((table) => table.name === name)!;
  return withTable(mapping, name, { [field]: undefined, keep: [...keep, row!] });
}

/** With a row a job, it is added to the times of the column `owner`. It then has no set-up or stand-in of its own. */
export function withSetUp(mapping: Mapping, at: ColumnRef, owner: string | undefined): Mapping {
  return mapColumns(mapping, (column, table) => {
    if (isAt(at, column, table))
      return {
        ...column,
        time: "set-up",
        pieces: undefined,
        setupOf: owner,
        choiceOf: undefined,
        chosen: true,
      };
    if (table.name !== at.table || owner === undefined) return column;
    const other = (id: string | undefined): string | undefined => (id === at.column ? undefined : id);
    return {
      ...column,
      setupOf: column.setupOf === at.column ? owner : column.setupOf,
      choiceOf: other(column.choiceOf),
    };
  });
}

/** A word has one meaning, under every status. */
export function withStatusWord(mapping: Mapping, word: string, state: State): Mapping {
  const lists = (["open", "running", "done", "hold"] as const).map((own) => {
    const others = (mapping[`${own}Words`] ?? []).filter((other) => plainPhrase(other) !== plainPhrase(word));
    const words = own === state ? [...others, word] : others;
    return [`${own}Words`, words.length > 0 ? words : undefined];
  });
  return defined({ ...mapping, ...Object.fromEntries(lists) });
}
