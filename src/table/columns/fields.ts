// A table's columns while their roles are being found, and the draft that they add up to.
import { optionName } from "../../shop/options";
import { type Findings, list, noteLeftOut, quote } from "../findings";
import type { ColumnLabel } from "../header/column-labels";
import type { Header } from "../header/find-header";
import { columnKey, findColumns, namesRow } from "../cells/keys";
import { count } from "../cells/patterns";
import type { ColumnSummary, Role } from "../outcome";
import { ONE_COLUMN_ROLES } from "../corrections";
import { isFilled, type Value } from "../cells/values";
import { isShown, type Strip, nameOf, type View } from "../cells/view";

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
  role?: Role;
  /** The planner gave it its role. */
  chosen: boolean;
  /** Why it is left out, in a few words. */
  reason?: string;
}

export type ConditionRole = "due" | "release" | "importance" | "quantity" | "position" | "family";

/** A column's cells, by job. */
export type Series = Pick<Field, "label" | "key" | "title" | "values" | "chosen">;

/** What any layout comes down to, with its cells still as they were typed. */
export interface Draft {
  jobs: string[];
  /** By job: the cell that names it. */
  jobCells?: Value[];
  /** A machine's time can be the sum of several cells, such as set-up and run. */
  machines: { name: string; cell?: Value; parts: Series[]; freeFrom?: Value }[];
  /** The table's other columns, with the cells by job. */
  others: Field[];
  captions: string[];
}

/** The columns, with the roles that the options give them. Their cells are filled in by `takeRows`. */
export function fieldsOf(view: View, header: Header, findings: Findings): Field[] {
  const { options } = findings;
  const named = view.columns.map((strip, index) => ({
    strip,
    index,
    header: header.labels[index].label.text,
  }));
  const fields = named.map((column): Field => ({
    ...column,
    ...header.labels[column.index],
    key: columnKey(column.index, named),
    title: titleOf(column, named),
    values: [],
    all: [],
    chosen: false,
  }));

  const choose = (option: keyof typeof options, role: Role, name: string): void => {
    const found = findColumns(name, named).map((index) => fields[index]);
    for (const field of option === "machines" || option === "ignore" ? found : found.slice(0, 1)) {
      if (field.chosen && field.role !== role) {
        findings.faults.push({
          message: `The options give ${field.title} two roles. Name it in one of them only.`,
        });
      }
      Object.assign(field, { role, chosen: true, reason: role === "ignore" ? "as asked" : undefined });
    }
    if (found.length > 0 || (role === "ignore" && view.rows.some((row) => namesRow([name], row)))) return;
    const keys = list(
      fields.map(({ key }) => quote(key)),
      "or",
    );
    findings.faults.push({
      message: `The option "${optionName(option)}" names ${quote(name)}, which is not in the table. Name one of ${keys}.`,
    });
  };
  for (const name of options.ignore) choose("ignore", "ignore", name);
  for (const name of options.machines) choose("machines", "machine", name);
  for (const role of ONE_COLUMN_ROLES) if (options[role]) choose(role, role, options[role]);
  return fields;
}

/** The names in `ignore` that mean no column, and so mean rows. */
export function ignoredRows(fields: Field[], findings: Findings): string[] {
  return findings.options.ignore.filter((name) => findColumns(name, fields).length === 0);
}

export function takeRows(fields: Field[], rows: Strip[]): void {
  const shown = rows.filter(isShown);
  for (const field of fields) {
    field.all = rows.map(({ values }) => values[field.index]);
    field.values = shown.length === rows.length ? field.all : shown.map(({ values }) => values[field.index]);
  }
}

export function leaveOut(field: Field, reason: string): void {
  Object.assign(field, { role: "ignore", reason });
}

/** Hidden and unselected columns only ever give names, unless the planner asks for them. */
export function leaveOutUnseen(fields: Field[]): void {
  for (const field of fields) {
    if (!field.chosen && !isShown(field.strip) && field.role !== "names") leaveOut(field, "hidden");
  }
}

export function noteFields(fields: Field[], findings: Findings): void {
  const left = fields.filter(
    (field) =>
      field.role === "ignore" && field.strip.selected && (field.header || field.values.some(isFilled)),
  );
  for (const reason of new Set(left.map((field) => field.reason))) {
    if (reason)
      noteLeftOut(
        findings,
        left.filter((field) => field.reason === reason).map(({ title }) => title),
        reason,
      );
  }
}

const SAMPLES = 4;

export function columnsOf(fields: Field[]): ColumnSummary[] {
  return fields
    .filter(({ strip, role }) => strip.selected || (role && role !== "ignore"))
    .map(({ header, key, role = "ignore", values }) => ({
      header,
      key,
      role,
      samples: values.slice(0, SAMPLES).map(({ text }) => text),
    }));
}

function titleOf({ header, strip }: { header: string; strip: Strip }, all: { header: string }[]): string {
  if (/^\d*$/.test(header)) return nameOf(strip);
  return count(all, (other) => other.header === header) > 1
    ? `${quote(header)} (${nameOf(strip)})`
    : quote(header);
}
