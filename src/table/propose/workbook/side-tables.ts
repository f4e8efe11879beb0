// Proposes the columns of a table that holds no times: orders, or more about the jobs.
import type { Reason } from "../../../messages/catalog/reasons";
import { foldText } from "../../../shop/fold-text";
import { sortedBy } from "../../../shop/numbers";
import type { Options } from "../../../shop/options";
import { withRoleOf } from "../../apply/columns";
import { labelOf } from "../../apply/rows/matching";
import { CODE_DIGITS, most } from "../../cells/patterns";
import { isFilled, isGiven, isWord } from "../../cells/values";
import type { Strip } from "../../cells/view";
import { noFindings } from "../../findings";
import { ONE_COLUMN_ROLES } from "../../mapping/format";
import { withoutBrackets } from "../../words/brackets";
import { conditionNamed } from "../../words/conditions";
import { readLabel, says } from "../../words/labels";
import { cast, type Field, fieldsOf, type Hints, type Judge, leftOut, takeRows } from "../columns/fields";
import { byHeader, meaningOfHeader } from "../columns/header-and-cells";
import { byConditions, byExclusion } from "../columns/roles";
import type { Interpretation } from "../scoring/candidate";
import type { FlatTable } from "./flat-tables";

/** Parts the options into those that name one of this table's columns, and the rest. */
export function partOptions(
  table: FlatTable,
  options: Hints,
  stay: (keyof Options)[] = [],
): { own: Hints; rest: Hints } {
  const headers = table.header.labels.map(({ label }) => foldText(label.text));
  const has = (name: string): boolean =>
    headers.some((header) => [header, withoutBrackets(header)].includes(foldText(name)));
  const own: Hints = { ...options, machines: [], jobs: [], choices: [], ignore: options.ignore.filter(has) };
  const rest: Hints = { ...options, ignore: options.ignore.filter((name) => !has(name)) };
  for (const role of ONE_COLUMN_ROLES) {
    const name = options[role];
    if (name !== undefined) delete (has(name) && !stay.includes(role) ? rest : own)[role];
  }
  return { own, rest };
}

/** `key` is the column that joins it. Orders get names, and a lookup none. */
export function readSideTable(
  table: FlatTable,
  kind: "orders" | "lookup",
  key: number | undefined,
  options: Hints,
): Interpretation {
  const { view, header } = table;
  const findings = noFindings(options);
  const fields = fieldsOf(view, header.labels, findings);
  const isTotal = (row: Strip): boolean =>
    row.totals || (row === header.body.at(-1) && says(readLabel(labelOf(row)), "total"));
  const reasons = new Map<Strip, Reason>(header.body.filter(isTotal).map((row) => [row, "figure"]));
  takeRows(
    fields,
    header.body.filter((row) => !reasons.has(row)),
  );
  cast(fields, [
    () => (kind === "lookup" && key !== undefined ? [[fields[key], leftOut("key")]] : []),
    kind === "orders" ? (all) => byOrderNames(all, key) : () => [],
    byMachineColumn,
    byHeader,
    byExclusion,
    byConditions,
    byOrderStatus,
  ]);
  return { fields, findings, header, reasons };
}

/** An order is known by the column that is headed so, and where that repeats, together with its line or its part. */
function* byOrderNames(fields: Field[], key: number | undefined): ReturnType<Judge> {
  const open = withRoleOf(fields, undefined).filter(
    ({ all, header }) => most(all, isGiven) && !conditionNamed(header),
  );
  const share = (...some: Field[]): number =>
    new Set(some[0].all.map((_, row) => some.map(({ all }) => all[row].text).join("\n"))).size /
    some[0].all.length;
  const isName = ({ all, label }: Field): boolean =>
    !meaningOfHeader(label) && all.every((cell) => isWord(cell) || cell.text.length >= CODE_DIGITS);
  const ranks = (field: Field): number =>
    field.label.meaning === "job"
      ? 2 + share(field)
      : Number(
          share(field) === 1 &&
            (field.index === 0 || says(field.label, "id")) &&
            (isName(field) || says(field.label, "id", "item", "position")),
        );
  const [best] = sortedBy(
    open.filter((field) => ranks(field) > 0),
    (field) => -ranks(field),
  );
  const names = withRoleOf(fields, "names")[0] ?? best ?? (key === undefined ? undefined : fields[key]);
  if (!names) return;
  yield [
    names,
    { role: "names", reason: names.label.exact && names.label.meaning ? "header" : "holds-names" },
  ];
  const parts = open.filter(
    (field) => field !== names && (field.index === key || says(field.label, "position", "item", "id")),
  );
  const part =
    share(names) < 1 &&
    sortedBy(parts, ({ index }) => Number(index !== key)).find((field) => share(names, field) === 1);
  if (part) yield [part, leftOut("tells-parts")];
}

/** An order may say on which line it runs. */
function* byMachineColumn(fields: Field[]): ReturnType<Judge> {
  const named = withRoleOf(fields, undefined).find(
    ({ label, values }) => says(label, "machine") && !label.unit && values.every(isGiven),
  );
  if (named && withRoleOf(fields, "machineColumn").length === 0)
    yield [named, { role: "machineColumn", reason: "header" }];
}

function* byOrderStatus(fields: Field[]): ReturnType<Judge> {
  for (const field of withRoleOf(fields, "status")) Object.assign(field, { role: "orderStatus" });
  // In a list of orders, "Position" counts an order's lines.
  for (const field of withRoleOf(fields, "position"))
    if (field.values.every(isFilled)) yield [field, leftOut("not-times")];
}
