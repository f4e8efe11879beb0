// A mapping's columns, with their cells in the rows that are planned.
import { foldText } from "../../shop/fold-text";
import type { Unit } from "../../shop/problem";
import { columnKey, columnTitle } from "../cells/keys";
import { partOf } from "../cells/read-cell";
import { isFilled, type Value } from "../cells/values";
import type { Strip } from "../cells/view";
import { type ColumnMapping, idOf, type Role, type TimeKind } from "../mapping/format";
import { unitNamed } from "../words/vocabulary";
import { type FoundTable, GONE } from "./find/found-table";

/** A column's cells, by job or by step. */
export interface Series {
  header: string;
  /** What names it in an option, and in a sentence. */
  key: string;
  title: string;
  values: Value[];
  chosen: boolean;
  unit?: Unit;
  time?: TimeKind;
  pieces?: number;
}

export interface Column extends Series {
  mapped: ColumnMapping;
  table: FoundTable;
  role: Role;
  /** Its place in the table's view. */
  index: number;
  /** The cell of its header that names it. */
  cell?: Value;
}

export function withRoleOf<Some extends { role?: Role }>(columns: Some[], role: Role | undefined): Some[] {
  return columns.filter((column) => column.role === role);
}

/** The columns that are not gone. */
export function namedColumns({
  mapped,
  places,
  view,
}: FoundTable): { mapped: ColumnMapping; index: number; strip: Strip; header: string }[] {
  return mapped.columns.flatMap((own, i) =>
    places[i] === GONE
      ? []
      : { mapped: own, index: places[i], strip: view.columns[places[i]], header: own.name ?? own.header },
  );
}

/** A row is undefined where a lookup has none to give. */
export function columnsOf(table: FoundTable, rows: (Strip | undefined)[]): Column[] {
  const { header, sheet, box } = table;
  const named = namedColumns(table);
  const none = partOf(sheet.value(box.top, box.left), "");
  const cells = named.map(() => new Array<Value>(rows.length));
  // Row by row, as the cells lie in memory.
  rows.forEach((row, at) => {
    const values = row?.values;
    named.forEach(({ index }, i) => (cells[i][at] = values ? values[index] : none));
  });

  return named.map((column, i) => {
    const { mapped, index } = column;
    const { role, unit, time, pieces, chosen = false, machine = column.header } = mapped;
    const stack = header.map(({ values }) => values[index]).filter(isFilled);
    return {
      mapped,
      table,
      role,
      index,
      header: column.header,
      // No message names a column of times as an option does, and a wide table has hundreds.
      key: role === "machine" ? column.header : columnKey(i, named),
      title: columnTitle(column, named),
      cell: stack.find(({ text }) => text === machine) ?? stack.at(-1),
      values: cells[i],
      chosen,
      unit,
      time,
      pieces,
    };
  });
}

/** The column of the same table that the mapping refers to. */
export function sibling(column: Column, id: string | undefined, columns: Column[]): Column | undefined {
  return id === undefined
    ? undefined
    : columns.find(({ table, mapped }) => table === column.table && idOf(mapped) === id);
}

/** A column of times, with the units that stand beside it. */
export function withUnits(column: Column, columns: Column[]): Column {
  const all = withRoleOf(columns, "units").filter(({ table }) => table === column.table);
  const units =
    sibling(column, column.mapped.unitsIn, all) ??
    all.find(({ index }) => index > column.index) ??
    all.at(-1);
  if (!units) return column;
  const values = column.values.map((value, i) =>
    value.kind === "number" && !value.unit ? { ...value, unit: unitIn(units.values[i]) } : value,
  );
  return { ...column, values };
}

export function unitIn(value: Value): Unit | undefined {
  return value.kind === "text" ? unitNamed(foldText(value.text).replace(/\.$/, "")) : undefined;
}
