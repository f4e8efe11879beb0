// A list about machines, as its mapping reads it.
import type { MachineSetting } from "../../../../shop/machine-settings";
import { isGiven, type Value } from "../../../cells/values";
import type { Findings } from "../../../findings";
import { isListRole, type ListRole } from "../../../mapping/format";
import { columnsOf, withRoleOf } from "../../columns";
import { addressOfTable, type FoundTable } from "../../find/found-table";
import { filterOf, rowsLeftOut } from "../../rows/matching";

export interface MachineList {
  /** As in "A8:C10", or "Plant!A8:C10". */
  address: string;
  /** The first cell of its header. */
  corner: Value;
  /** A row each. A list can have both a machine's number and its name. */
  names: Value[][];
  /** Empty for periods that are not said to be either downtime or overtime. */
  columns: Partial<Record<ListRole, { header: Value; values: Value[] }>>;
  /** Some column that is not used holds dates. */
  hasDates: boolean;
}

export function listOf(table: FoundTable, findings: Findings): MachineList {
  const left = rowsLeftOut(table);
  const listed = table.body.filter((row) => !left.has(row));
  const rows = listed.filter(filterOf(table, listed, findings));
  const all = columnsOf(table, rows);
  const [corner] = table.header[0].values;
  const columns: MachineList["columns"] = {};
  for (const { role, cell = corner, values } of all)
    if (isListRole(role)) columns[role] ??= { header: cell, values };
  const names = withRoleOf(all, "machineColumn");
  return {
    address: addressOfTable(table),
    corner,
    names: rows.map((_, row) => names.map(({ values }) => values[row])),
    columns,
    hasDates: withRoleOf(all, "ignore").some(
      ({ values, chosen }) => !chosen && values.some(({ kind }) => kind === "date"),
    ),
  };
}

/** The name under which a row of a list stands. */
export function listedAs({ names }: MachineList, row: number): Value | undefined {
  return names[row].find(isGiven);
}

export interface MachineRow {
  /** Absent for a setting of the pane, whose values have no cells. */
  list?: MachineList;
  name: Value;
  /** An index into the table's machines; absent for overtime on all. */
  machine?: number;
  /** Counted from 0; absent for all of them. */
  copy?: number;
  /** The row names the machine's group. */
  ofGroup?: boolean;
  newCopies?: MachineSetting["newCopies"];
  /** Empty cells are left out. */
  cells: Partial<Record<ListRole, Value>>;
}
