// The mapping: plain data that says how cells become a problem. docs/mapping.md describes it for those who edit one.
import type { Options } from "../../shop/options";
import type { Unit } from "../../shop/problem";

export const MAPPING_FORMAT = 1;

/** The options that say how cells are read. A mapping holds them under the same names. */
export const MAPPED_OPTIONS = [
  "unit",
  "decimal",
  "dateOrder",
  "datesFrom",
  "mostImportant",
  "repeatedRows",
  "machineOrder",
  "doneWords",
  "runningWords",
  "openWords",
  "holdWords",
] as const;

export interface Mapping extends Partial<Pick<Options, (typeof MAPPED_OPTIONS)[number]>> {
  format: typeof MAPPING_FORMAT;
  tables: TableMapping[];
}

/** A row is a job with a column for each machine, or one step of a job, or a job's route of machines and times. */
export const SHAPES = ["jobs", "steps", "routes"] as const;
export type Shape = (typeof SHAPES)[number];

/**
 * Just one table has a shape, and holds the times. With "orders", each order is a job and takes the rows of that table
 * which match it. A "lookup" adds columns by a key. "machines" is any list about machines.
 */
export const TABLE_KINDS = [...SHAPES, "orders", "lookup", "machines", "changeovers", "unused"] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export interface TableMapping {
  /** Unique. Other tables refer to it by this. */
  name: string;
  kind: TableKind;
  /** Where it last stood. It is found by its headers, and these only choose among tables that have the same. */
  sheet?: string;
  range?: string;
  /** Its jobs run along the top, so that all that is said here of columns holds for its rows. */
  turned?: true;
  /** 1 if absent. */
  headerRows?: number;
  /** What its title says of its times. */
  unit?: Unit;
  /** Without them, the reader proposes them for this kind of table. Changeovers have none. */
  columns?: ColumnMapping[];
  /** A row counts if it passes all of these. */
  where?: RowFilter[];
  leaveOut?: RowMatch[];
  /** Rows that are jobs, whatever they look like. */
  keep?: RowMatch[];
  /** With a row a job: the rows that say how many of each machine there are, and when each is free. */
  countsRow?: RowMatch;
  freeFromRow?: RowMatch;
  rowCycle?: RowCycle;
  routes?: RouteLayout;
  /** With a row a step and no step numbers: a job needs just one of its rows. */
  choices?: true;
}

/** The roles that an option of the same name gives. Only `names` can be held by several columns, as one key. */
export const ONE_COLUMN_ROLES = [
  "names",
  "machineColumn",
  "stepColumn",
  "routeColumn",
  "counts",
  "due",
  "release",
  "importance",
  "quantity",
  "position",
  "family",
  "status",
  "orderStatus",
  "quantityDone",
  "at",
  "left",
] as const;

/** In a list about machines, beside `machineColumn`. `day`, `opens` and `closes` give hours by date or by shift. */
export const LIST_ROLES = [
  "count",
  "group",
  "efficiency",
  "freeFrom",
  "shifts",
  "workingDays",
  "downFrom",
  "downTo",
  "extraFrom",
  "extraTo",
  "day",
  "opens",
  "closes",
] as const;
export type ListRole = (typeof LIST_ROLES)[number];

/**
 * A "machine" holds times, in any shape. "base" says for how many pieces a row's times are, and "units" in which unit.
 * A "detail" only comes along into the result. A "condition" is one that no plan keeps, and always gets a warning.
 */
export const ROLES = [
  ...ONE_COLUMN_ROLES,
  ...LIST_ROLES,
  "machine",
  "base",
  "units",
  "detail",
  "condition",
  "ignore",
] as const;
export type Role = (typeof ROLES)[number];

/** A time is for the whole job, for `pieces` pieces, or a set-up. A rate is pieces per `unit`. */
export const TIME_KINDS = ["job", "piece", "set-up", "rate"] as const;
export type TimeKind = (typeof TIME_KINDS)[number];

/**
 * "pairs": a machine or a step with its time, as in "Saw (12)". "ids": a job with its step, as in "A-10". "steps": the
 * numbers of steps, which stand in for machines.
 */
export const CELL_FORMS = ["pairs", "ids", "steps"] as const;

export interface ColumnMapping {
  /** The texts of its header's cells. Columns with the same header, or none, are known by their order. */
  header: string;
  /** What the mapping calls it, where the header is not unique. */
  id?: string;
  /** What messages and results call it, where that is not its header. */
  name?: string;
  role: Role;
  /** The planner gave it its role. Dates that the planner did not ask for are left out if they cannot be applied. */
  chosen?: true;
  /** A row belongs to those rows of another table that have the same text there. */
  matches?: { table: string; column: string };
  unit?: Unit;
  /** "job" if absent. */
  time?: TimeKind;
  /** 1 if absent. */
  pieces?: number;
  /** The column of units that holds for it. */
  unitsIn?: string;
  /** With a row a job: its machine, where that is not its name; the times that it is the set-up of; its alternative. */
  machine?: string;
  setupOf?: string;
  choiceOf?: string;
  holds?: (typeof CELL_FORMS)[number];
  /** Its cells list times, and that column's cells list their machines. */
  machinesIn?: string;
  /** Beside its own role, it names the families that changeovers go by. */
  alsoFamily?: true;
  /** It counts from 0, which a function sees as an empty cell. */
  fromZero?: true;
}

/** Letter case and spaces are free. With both lists, a row must pass both. */
export interface RowFilter {
  column: string;
  is?: string[];
  isNot?: string[];
}

/** The rows with these texts in these columns. Where equal rows differ in what they are, `nth` counts from 1. */
export interface RowMatch {
  cells: Record<string, string>;
  nth?: number;
  /** For the note alone. */
  why?: string;
}

/** Each job has `rows` rows. Its times are in the one that `times` counts to, from 1. */
export interface RowCycle {
  rows: number;
  times: number;
  setup?: number;
}

/**
 * "beside": each column of machines goes with the column of times in the same turn. "along": each machine has its own
 * column of times, and the others give the route. "text": one column lists the machines. "cells" and "steps in cells":
 * each cell is a machine's name, or else a step's number, with its time.
 */
export const ROUTE_FORMS = ["beside", "along", "text", "cells", "steps in cells"] as const;

export interface RouteLayout {
  form: (typeof ROUTE_FORMS)[number];
  /** A second table with the same jobs, matched by their names or else row by row. */
  second?: {
    by: "name" | "row" | "lower half";
    sheet?: string;
    range: string;
    /** By their order. */
    columns: ColumnMapping[];
  };
}

export function idOf({ id, header }: ColumnMapping): string {
  return id ?? header;
}

export function holdsTimes({ kind }: Pick<TableMapping, "kind">): boolean {
  return SHAPES.some((shape) => shape === kind);
}

export function isListRole(role: string): role is ListRole {
  return LIST_ROLES.some((own) => own === role);
}

/** Whether the plan would be another without it. */
export function decides({ role, matches }: ColumnMapping): boolean {
  return matches !== undefined || !["ignore", "detail", "condition"].includes(role);
}

export function tellsProgress({ role }: { role?: Role }): boolean {
  return ["status", "orderStatus", "quantityDone", "at", "left"].includes(role ?? "");
}

/** Without the fields that are undefined, as it would come back from a file. */
export function defined<Data extends object>(data: Data): Data {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)) as Data;
}
