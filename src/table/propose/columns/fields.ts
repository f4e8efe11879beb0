// A table's columns, each with its label and its cells, and the one place where a column gets its role.
import type { Doubt } from "../../../messages/catalog/columns";
import type { Reason } from "../../../messages/catalog/reasons";
import type { Options } from "../../../shop/options";
import { withRoleOf } from "../../apply/columns";
import { choiceGroups, columnKey, columnTitle, findColumns, namesRow } from "../../cells/keys";
import { PAIR_SAMPLE } from "../../cells/pairs";
import type { Value } from "../../cells/values";
import { isShown, type Strip, type View } from "../../cells/view";
import { type Findings, tell } from "../../findings";
import { type ColumnMapping, ONE_COLUMN_ROLES, type Role } from "../../mapping/format";
import { isNeverAMachine } from "../../words/conditions";
import { seriesOf } from "../../words/labels";
import type { ColumnLabel } from "../header/column-labels";
import { progressColumns } from "./progress";

export interface Field extends ColumnLabel {
  strip: Strip;
  index: number;
  header: string;
  /** What names it in an option, and in a sentence. */
  key: string;
  title: string;
  /** Its cells in the rows that count, and with those of hidden and unselected jobs as well. */
  values: Value[];
  all: Value[];
  /** These come from `cast`. `chosen` if the planner gave it its role. */
  readonly role?: Role;
  readonly reason?: Reason;
  readonly chosen: boolean;
  readonly doubts: Doubt[];
  readonly hints: Doubt[];
  /** The first of the machines of which a job takes just one, if this is among them. */
  choiceOf?: Field;
  /** With a row a job: its machine's name, or the run times that it is the set-up of. */
  machine?: string;
  setupOf?: Field;
  /** It is added to other times, once for each job. */
  addsSetup?: boolean;

  holds?: ColumnMapping["holds"];
  alsoFamily?: true;
  fromZero?: true;
  /** Another table has the quantities. */
  counted?: boolean;
}

/** The options, and what is known from the tables that this one is joined to. */
export type Hints = Options & { quantityElsewhere?: boolean };

export interface Verdict {
  role: Role;
  reason: Reason;
  /** What speaks against it. */
  doubts?: Doubt[];
  /** The same, where it could be chance. */
  hints?: Doubt[];
}

/** Looks at the columns as they are cast so far, and says what some of them are. */
export type Judge = (fields: Field[]) => Iterable<[Field, Verdict]>;

export function leftOut(reason: Reason, ...doubts: Doubt[]): Verdict {
  return { role: "ignore", reason, doubts };
}

/** Each judge sees the verdicts before its own. None can overrule the planner. */
export function cast(fields: Field[], judges: Judge[]): void {
  for (const judge of judges) {
    for (const [field, { role, reason, doubts = [], hints = [] }] of judge(fields)) {
      if (field.chosen) continue;
      const kept = role === field.role ? field : { doubts: [], hints: [] };
      Object.assign(field, {
        role,
        reason,
        chosen: reason === "chosen",
        doubts: [...kept.doubts, ...doubts],
        hints: [...kept.hints, ...hints],
      });
    }
  }
}

export function isHeaded(fields: Field[]): boolean {
  return fields.some(({ header }) => header !== "");
}

/** Only a column's first cells are looked at for pairs. */
export function holdsPairs({ values }: Field): boolean {
  return values.slice(0, PAIR_SAMPLE).some(({ pairs }) => pairs);
}

/** Their headers are one series, such as M1, M2, M3. */
export function areOneSeries(fields: Field[]): boolean {
  const series = new Set(fields.map(({ header }) => seriesOf(header)));
  return fields.length > 1 && series.size === 1 && !series.has(undefined);
}

/** The columns, with the roles that the options give them. Their cells are filled in by `takeRows`. */
export function fieldsOf(view: View, labels: ColumnLabel[], findings: Findings): Field[] {
  const named = view.columns.map((strip, index) => ({ strip, index, header: labels[index].label.text }));
  const fields = named.map((column): Field => ({
    ...column,
    ...labels[column.index],
    key: columnKey(column.index, named),
    title: columnTitle(column, named),
    values: [],
    all: [],
    counted: (findings.options as Hints).quantityElsewhere,
    chosen: false,
    doubts: [],
    hints: [],
  }));
  cast(fields, [() => byOptions(fields, view.rows, findings), byProgress, byWaits]);
  return fields;
}

function* byProgress(fields: Field[]): ReturnType<Judge> {
  for (const [field, role] of progressColumns(fields)) yield [field, { role, reason: "header" }];
}

/** Their numbers would pass for times. */
function* byWaits(fields: Field[]): ReturnType<Judge> {
  for (const field of withRoleOf(fields, undefined))
    if (isNeverAMachine(field.header) && field.index > 0)
      yield [field, { role: "condition", reason: "condition" }];
}

/** Each option that names columns, with the role that it gives them. `choices` are the groups of that option. */
export function wishesOf(options: Options, choices: string[][]): [keyof Options, Role, string[]][] {
  return [
    ["ignore", "ignore", options.ignore],
    ["machines", "machine", options.machines],
    ["choices", "machine", choices.flat()],
    ...ONE_COLUMN_ROLES.map((role): [keyof Options, Role, string[]] => [
      role,
      role,
      options[role] ? [options[role]] : [],
    ]),
  ];
}

function* byOptions(fields: Field[], rows: Strip[], findings: Findings): ReturnType<Judge> {
  const { options } = findings;
  const groups = choiceGroups(options.choices, fields);
  for (const [option, role, names] of wishesOf(options, groups)) {
    for (const name of names) {
      const found = findColumns(name, fields).map((index) => fields[index]);
      for (const field of role === "machine" || role === "ignore" ? found : found.slice(0, 1)) {
        if (field.chosen && field.role !== role) tell(findings, "two-roles", { title: field.title });
        yield [field, { role, reason: "chosen" }];
      }
      const mayBeARow = role === "ignore" || role === "counts";
      if (found.length === 0 && !(mayBeARow && rows.some((row) => namesRow([name], row))))
        tell(findings, "no-such-column", { option, name, keys: fields.map(({ key }) => key) });
    }
  }
  for (const group of groups) {
    const members = group.flatMap((name) => findColumns(name, fields)).map((index) => fields[index]);
    const firsts = new Set(members.map((field) => field.choiceOf ?? field));
    const joined = fields.filter((field) => firsts.has(field.choiceOf ?? field));
    for (const field of joined) field.choiceOf = joined[0];
  }
}

/** The names in `ignore` that mean no column, and so mean rows. */
export function ignoredRows(fields: Field[], findings: Findings): string[] {
  return findings.options.ignore.filter((name) => findColumns(name, fields).length === 0);
}

export function takeRows(fields: Field[], rows: Strip[]): void {
  const columns = fields.map(() => new Array<Value>(rows.length));
  // Row by row, as the cells lie in memory.
  rows.forEach(({ values }, row) => fields.forEach(({ index }, i) => (columns[i][row] = values[index])));
  const allShown = rows.every(isShown);
  fields.forEach((field, i) => {
    field.all = columns[i];
    field.values = allShown ? field.all : field.all.filter((_, row) => isShown(rows[row]));
  });
}
