// A row is a job's route: its machines and their times, in turn, in one cell each, or in two tables.
import type { Reason } from "../../../messages/catalog/reasons";
import { DEFAULT_OPTIONS, type Options } from "../../../shop/options";
import type { RouteTable } from "../../apply/find/route-table";
import { namesRow } from "../../cells/keys";
import { count } from "../../cells/patterns";
import type { Box, Sheet } from "../../cells/sheet";
import { isFilled, isTime } from "../../cells/values";
import { boxAddress, isShown, type Strip } from "../../cells/view";
import { type Findings, noFindings } from "../../findings";
import { defined, type RouteLayout } from "../../mapping/format";
import { readLabel, says } from "../../words/labels";
import { cast, type Field, fieldsOf, ignoredRows, takeRows, type Verdict } from "../columns/fields";
import { castAround } from "../columns/roles";
import type { RouteColumns } from "../columns/route-columns";
import { labelColumns } from "../header/column-labels";
import type { Header } from "../header/find-header";
import type { Headed, Interpretation } from "../scoring/candidate";
import { columnMapping, timingOf } from "../to-mapping";
import { noteNumbersAsNames } from "./by-job";

/** Jobs, machines, and perhaps the choices of a step. */
const SIZE_CELLS = 3;

/** A table's columns, with the cells of the rows that are routes. */
export interface RouteRows {
  fields: Field[];
  strips: Strip[];
  /** The rows with numbers that are no routes. */
  others: Strip[];
  /** Where a second table stands right under the first, and is as long: its place. */
  below?: { top: number; bottom: number };
}

/** With `stacked`, just the upper half of the rows, if a gap or a title parts it from the lower. */
export function routeRows(
  { view, header }: Headed,
  findings: Findings,
  stacked: boolean,
): RouteRows | undefined {
  const fields = fieldsOf(view, header.labels, findings);
  const ignored = ignoredRows(fields, findings);
  const isRoute = (row: Strip): boolean =>
    row.values.some(isTime) &&
    !row.totals &&
    !isSizeRow(row, header) &&
    !namesRow(ignored, row) &&
    !says(readLabel(row.values[0].text), "total", "summary");
  const all = header.body.filter(isRoute);
  const half = all.length / 2;
  if (!all.some(isShown) || (stacked && !(all[half]?.place > all[half - 1]?.place + 1))) return undefined;
  const strips = stacked ? all.slice(0, half) : all;
  takeRows(fields, strips);
  const others = header.body.filter((row) => row.values.some(isTime) && !isRoute(row));
  return {
    fields,
    strips,
    others,
    below: stacked ? { top: all[half].place, bottom: all.at(-1)!.place } : undefined,
  };
}

/** Published problems begin with the numbers of jobs and of machines. */
function isSizeRow(row: Strip, { rows, body }: Header): boolean {
  const { values } = row;
  return (
    row === body[0] &&
    rows.length === 0 &&
    values.length > SIZE_CELLS &&
    count(values, isFilled) <= SIZE_CELLS &&
    values[0].amount === body.length - 1
  );
}

/** A second table's columns, as if they stood beside the first one's. */
export function routeTableFields(
  { view, headed, order }: RouteTable,
  strips: Strip[],
  options: Options,
): Field[] {
  const labels = labelColumns(view.rows.slice(0, Number(headed)), view.columns.length);
  const fields = fieldsOf(view, labels, noFindings({ ...DEFAULT_OPTIONS, decimal: options.decimal }));
  const rows = strips.map((row, job) => ({
    ...row,
    values: view.rows[Number(headed) + (order?.[job] ?? job)].values,
  }));
  takeRows(fields, rows);
  return fields;
}

export interface RouteWay {
  rows: RouteRows;
  columns: RouteColumns;
  findings: Findings;
  second?: { sheet: Sheet; box: Box; by: NonNullable<RouteLayout["second"]>["by"]; fields: Field[] };
}

export function readByRoute(table: Headed, { rows, columns, findings, second }: RouteWay): Interpretation {
  const { fields } = rows;
  const { form, times, naming, step } = columns;
  const verdictsFor = (some: Field[]): [Field, Verdict][] =>
    some.flatMap((field): [Field, Verdict][] => {
      if (times.includes(field))
        return [[field, { role: "machine", reason: naming.length > 0 ? "beside-machines" : "holds-times" }]];
      if (field === step) return [[field, { role: "stepColumn", reason: "header" }]];
      return naming.includes(field) ? [[field, { role: "routeColumn", reason: "lists-machines" }]] : [];
    });
  castAround(fields, verdictsFor(fields), table);
  if (second) cast(second.fields, [verdictsFor]);
  noteNumbersAsNames(fields, findings);

  const { header } = table;
  const timing = timingOf([...fields, ...(second?.fields ?? [])], header.captions);
  const routes = defined({
    form,
    second:
      second &&
      defined({
        by: second.by,
        sheet: second.sheet.name,
        range: boxAddress(second.sheet, second.box),
        columns: second.fields.map((field) =>
          defined({ header: field.header, ...columnMapping(field, field.header, timing) }),
        ),
      }),
  });
  const reasons = new Map(
    rows.others.map((row): [Strip, Reason] => [row, isSizeRow(row, header) ? "above-header" : "no-times"]),
  );
  return { fields, header, findings, reasons, routes, alsoRead: second };
}
