// A mapping's kinds of table and roles of columns, in a planner's words.
import {
  type ColumnMapping,
  holdsTimes,
  idOf,
  type ListRole,
  type Mapping,
  type Role,
  type Shape,
  type TableKind,
  type TableMapping,
} from "../../../../table/mapping/format";
import type { Choice } from "../../common/fields";

export const KINDS: Choice<TableKind>[] = [
  { value: "jobs", label: "Times: a row for each job" },
  { value: "steps", label: "Times: a row for each step" },
  { value: "routes", label: "Times: a route in each row" },
  { value: "orders", label: "Orders, whose times are elsewhere" },
  { value: "lookup", label: "More columns, joined by a key" },
  { value: "machines", label: "A list about machines" },
  { value: "changeovers", label: "Changeover times" },
  { value: "unused", label: "Not used" },
];

/** Two entries of the list say how a column goes with an earlier one. */
export type ListedRole = Role | "choice" | "alsoKey";

const LIST_LABELS: Record<ListRole, string> = {
  count: "How many",
  group: "Group",
  efficiency: "Efficiency",
  freeFrom: "Free from",
  shifts: "Shifts",
  workingDays: "Working days",
  day: "Date or weekday",
  opens: "Opens at",
  closes: "Closes at",
  downFrom: "Down from",
  downTo: "Down until",
  extraFrom: "Overtime from",
  extraTo: "Overtime until",
};

const LABELS: Record<ListedRole, string> = {
  names: "Job's name",
  alsoKey: "More of the name",
  machine: "Time",
  choice: "Or the machine before",
  machineColumn: "Machine's name",
  stepColumn: "Step",
  routeColumn: "Route",
  counts: "Number of machines",
  base: "Pieces per time",
  units: "Unit of the time",
  quantity: "Quantity",
  due: "Due date",
  release: "Earliest start",
  importance: "Importance",
  position: "Fixed position",
  family: "Changeover family",
  orderStatus: "Order's status",
  status: "Status",
  quantityDone: "Quantity done",
  at: "Running at",
  left: "Time left",
  detail: "Shown in the plan",
  condition: "Warn: not kept",
  ignore: "Not used",
  ...LIST_LABELS,
};

/** What says where and how long a job is worked on depends on the shape of the table of times. */
const WORK_ROLES: Record<Shape, ListedRole[]> = {
  jobs: ["machine", "choice", "routeColumn", "base", "units"],
  steps: ["stepColumn", "machineColumn", "machine", "base", "units", "counts"],
  routes: ["routeColumn", "machine", "stepColumn"],
};
const JOB_ROLES: Role[] = [
  "quantity",
  "due",
  "release",
  "importance",
  "position",
  "family",
  "orderStatus",
  "status",
  "quantityDone",
  "at",
  "left",
  "detail",
];

export function shapeOf({ tables }: Mapping): Shape {
  return (tables.find(holdsTimes)?.kind as Shape | undefined) ?? "steps";
}

/** With no header, its id says where it stands, as in "column A". */
export function nameOf(column: ColumnMapping): string {
  return column.name || idOf(column);
}

export function listedRole({ columns = [] }: TableMapping, column: ColumnMapping): ListedRole {
  if (column.choiceOf !== undefined) return "choice";
  return column.role === "names" && columns.find(({ role }) => role === "names") !== column
    ? "alsoKey"
    : column.role;
}

/** The roles that fit the column's table. The one that it has is among them, even if it is unusual there. */
export function rolesFor(mapping: Mapping, table: TableMapping, column: ColumnMapping): Choice<ListedRole>[] {
  const shape = shapeOf(mapping);
  const isJoined =
    table.kind === "lookup" || (holdsTimes(table) && mapping.tables.some(({ kind }) => kind === "orders"));
  const fits = (role: ListedRole): boolean => {
    if (role === "choice") return machineBefore(table, column) !== undefined;
    if (role === "alsoKey")
      return !isJoined && table.columns!.some((other) => other !== column && other.role === "names");
    return role !== "names" || !isJoined;
  };
  const roles: ListedRole[] =
    table.kind === "machines"
      ? ["machineColumn", ...(Object.keys(LIST_LABELS) as ListRole[])]
      : (["names", "alsoKey", ...WORK_ROLES[shape], ...JOB_ROLES] as const).filter(fits);
  const labels = {
    ...LABELS,
    ...(shape === "jobs" && { machine: "Machine" }),
    ...(column.matches && { ignore: "Joins the tables" }),
  };
  const offered: ListedRole[] = [...roles, "condition", "ignore"];
  const own = listedRole(table, column);
  return (offered.includes(own) ? offered : [own, ...offered]).map((value) => ({
    value,
    label: labels[value],
  }));
}

/** The columns that are machines of their own, and not another's set-up. */
export function machinesBeside({ columns = [] }: TableMapping, id: string): ColumnMapping[] {
  return columns.filter(
    (other) => idOf(other) !== id && other.role === "machine" && other.setupOf === undefined,
  );
}

/** The id of the machine that this column can stand in for. */
export function machineBefore(table: TableMapping, column: ColumnMapping): string | undefined {
  const place = table.columns!.findIndex((other) => idOf(other) === idOf(column));
  const before = machinesBeside({ ...table, columns: table.columns!.slice(0, place) }, idOf(column)).at(-1);
  return before && (before.choiceOf ?? idOf(before));
}
