// Whether a proposal explains all that there is, or is a guess for the planner to check.
import { columnsOf, withRoleOf } from "../apply/columns";
import { finderOf } from "../apply/convert/machines/rows";
import type { Found } from "../apply/find/find-tables";
import { addressOfTable, type FoundTable } from "../apply/find/found-table";
import { rowsLeftOut, titleOf } from "../apply/rows/matching";
import { distinct, most } from "../cells/patterns";
import { isFilled, isGiven, isTime, type Value } from "../cells/values";
import { isShown } from "../cells/view";
import type { Findings } from "../findings";
import { decides, holdsTimes } from "../mapping/format";
import { readLabel } from "../words/labels";
import { type Field, isHeaded } from "./columns/fields";
import { machineTest } from "./columns/header-and-cells";
import { namesIn } from "./locate/machine-lists";
import type { Proposal } from "./proposal";

/** `told` is what was found in proposing it, before any cell was read as a time. */
export function isSure({ fields, found, related, weighing }: Proposal, told: Findings): boolean {
  const table = found.tables.find(({ mapped }) => holdsTimes(mapped))!;
  const shown = fields.filter(
    ({ strip, role, values }) => (isShown(strip) || role !== "ignore") && values.some(isFilled),
  );
  const isPlain =
    table.mapped.kind === "jobs" && shown.every(({ role }) => role === "names" || role === "machine");
  const isMachine = machineTest(fields);
  const listed = finderOf(
    found.tables
      .filter(({ mapped }) => mapped.kind === "machines")
      .flatMap(namesIn)
      .flat(),
  );
  // Where the planner has named machines, any other that is taken for one may be a surprise.
  const isLone = withRoleOf(fields, "machine").length === 1 && isHeaded(fields);
  const isOpenToAll = isPlain && !isLone && !shown.some(({ role, chosen }) => role === "machine" && chosen);

  function isExplained(field: Field): boolean {
    const { role, reason, label, header } = field;
    if (field.chosen) return true;
    if (role === "condition") return false;
    if (table.mapped.kind === "routes" && (role === "machine" || role === "routeColumn"))
      return weighing!.ranked[0].signs.some(({ sign }) => sign === "headers-fit");
    if (role === "machine") {
      const saysTime =
        label.unit !== undefined || (label.exact && (label.meaning === "time" || label.meaning === "setup"));
      return (
        saysTime ||
        (!fields.some(({ role }) => role === "machineColumn") &&
          (isOpenToAll || isMachine(field) || Boolean(listed(header))))
      );
    }
    if (role === "names" && table.mapped.kind === "jobs") return true;
    if (role === "quantity") return label.meaning === "quantity" && reason === "per-piece";
    if (role !== "ignore") return ["header", "families", "lists-machines"].includes(reason!);
    return isUsed(field) || (label.meaning !== undefined && !holdsNumbers(field.values));
  }

  // A part's rows with no step numbers may as well be the machines that can make it.
  const [key] = fields.filter(({ reason }) => reason === "key");
  const mayBeChoices =
    table.mapped.kind === "steps" &&
    withRoleOf(fields, "stepColumn").length === 0 &&
    key &&
    distinct(key.values) < key.values.length;
  return (
    !mayBeChoices &&
    found.tables.filter(({ mapped }) => mapped.kind === "machines").every(isListExplained) &&
    told.questions.length === 0 &&
    !told.notes.some(({ gravity }) => gravity === "warning") &&
    shown.every(isExplained) &&
    related.length === 0 &&
    !found.tables.some(
      ({ mapped }) => mapped.kind === "lookup" || mapped.columns.some(({ role }) => role === "condition"),
    ) &&
    notUsed(found, fields, related).length === 0
  );
}

function isListExplained(list: FoundTable): boolean {
  return columnsOf(list, list.body).every(
    ({ mapped, header, values }) => decides(mapped) || readLabel(header).meaning || !values.some(isGiven),
  );
}

function isUsed({ reason }: Field): boolean {
  return reason === "key" || reason === "base" || reason === "units" || reason === "tells-parts";
}

function holdsNumbers(values: Value[]): boolean {
  return most(values.filter(isGiven), (value) => isTime(value) || value.kind === "measure");
}

/** The titles of the tables, and of the rows and columns of numbers, that the planner has not left out themselves. */
export function notUsed(found: Found, fields: Field[], related: FoundTable[]): string[] {
  const columns = fields.filter(
    (field) =>
      (field.role === "ignore" || field.role === "condition") &&
      !field.chosen &&
      !isUsed(field) &&
      isShown(field.strip) &&
      (holdsNumbers(field.values) || (field.reason === "dates" && !field.label.meaning)),
  );
  const used = found.tables.filter(({ mapped }) => mapped.kind !== "unused");
  const ofLists = used
    .filter(({ mapped }) => mapped.kind === "machines")
    .flatMap((list) =>
      columnsOf(list, list.body).filter(
        ({ mapped, values }) =>
          !decides(mapped) && (holdsNumbers(values) || values.some(({ kind }) => kind === "date")),
      ),
    );
  const rows = used.flatMap((table) =>
    [...rowsLeftOut(table)]
      .filter(
        ([row, why]) => why !== "chosen" && why !== "above-header" && isShown(row) && row.values.some(isTime),
      )
      .map(([row]) => row),
  );
  return [
    ...related.map(addressOfTable),
    ...rows.map(titleOf),
    ...[...columns, ...ofLists].map(({ title }) => title),
  ];
}
