// Who judges the columns of each shape of table, in which order, and what the planner is told of their verdicts.
import type { Reason } from "../../../messages/catalog/reasons";
import { withRoleOf } from "../../apply/columns";
import { isQuantity } from "../../apply/convert/job-numbers";
import type { ChangeoverTable } from "../../cells/changeover-tables";
import { isFilled, isWord } from "../../cells/values";
import { isShown } from "../../cells/view";
import { conditionNamed } from "../../words/conditions";
import { readLabel } from "../../words/labels";
import { BASE_QUANTITY } from "../../words/marks";
import { plainPhrase } from "../../words/progress";
import { holding } from "../evidence";
import { byArithmetic, byRepeatedHeader, byRepeats } from "./derived";
import { findFamilies } from "./families";
import { cast, type Field, holdsPairs, type Judge, leftOut, type Verdict } from "./fields";
import { byCells, byHeader } from "./header-and-cells";
import { byLikeness } from "./likeness";
import { byNames } from "./names";
import { byRoutes } from "./routes";
import { byUnits } from "./unit-columns";

/** With a row a job. A column is a machine if nothing else explains it, and stays one if it fits in with the others. */
export function castJobColumns(fields: Field[], context: Surroundings): void {
  cast(fields, [
    byPairs,
    byRoutes,
    byRepeatedHeader,
    byNames,
    byHeader,
    byCells,
    byRepeats,
    byArithmetic,
    byLikeness,
    ...lastJudges(context),
  ]);
}

/** With a row a step or a route, where the shape has found its own columns. The rest can only be about the jobs. */
export function castAround(fields: Field[], own: [Field, Verdict][], context: Surroundings): void {
  cast(fields, [() => own, byNames, byHeader, byExclusion, ...lastJudges(context)]);
}

export interface Surroundings {
  captions: string[];
  changeovers: ChangeoverTable[];
}

function lastJudges({ captions, changeovers }: Surroundings): Judge[] {
  return [
    byVisibility,
    byUnits,
    (fields) => byPieces(fields, captions),
    byBase,
    (fields) => byFamilies(fields, changeovers),
    byConditions,
  ];
}

function* byPairs(fields: Field[]): ReturnType<Judge> {
  for (const field of fields) if (holdsPairs(field)) yield [field, leftOut("text")];
}

export function* byExclusion(fields: Field[]): ReturnType<Judge> {
  for (const field of fields) {
    // In an export, "Position" counts an order's lines.
    const countsLines =
      field.role === "position" &&
      field.values.every(isFilled) &&
      fields.some(({ role }) => role === "machineColumn");
    const [reason] = holding<Reason>({
      text: field.values.some(isWord),
      dates: field.values.some(({ kind }) => kind === "date"),
    });
    if (!field.role || countsLines) yield [field, leftOut(reason ?? "not-times")];
  }
}

/** Hidden and unselected columns only ever give names, unless the planner asks for them. */
function* byVisibility(fields: Field[]): ReturnType<Judge> {
  const naming = [undefined, "names", "machineColumn", "stepColumn"];
  for (const field of fields)
    if (!isShown(field.strip) && !naming.includes(field.role)) yield [field, leftOut("hidden")];
}

/** A quantity is applied unasked only where the table says that its times are per piece. */
export function* byPieces(fields: Field[], captions: string[]): ReturnType<Judge> {
  const quantities = quantitiesAmong(fields);
  const said = [...withRoleOf(fields, "machine").map(({ label }) => label), ...captions.map(readLabel)];
  if (
    quantities.length === 1 &&
    withRoleOf(fields, "quantity").length === 0 &&
    said.some(({ perPiece }) => perPiece)
  )
    yield [quantities[0], { role: "quantity", reason: "per-piece" }];
}

/** A routing's times are for its base quantity, which counts once the job's own does. */
export function* byBase(fields: Field[]): ReturnType<Judge> {
  for (const field of withRoleOf(fields, "ignore"))
    if (withRoleOf(fields, "quantity").length > 0 && BASE_QUANTITY.test(field.header))
      yield [field, leftOut("base")];
}

export function* byFamilies(fields: Field[], tables: ChangeoverTable[]): ReturnType<Judge> {
  const family = tables.length > 0 ? findFamilies(fields, tables) : undefined;
  for (const field of withRoleOf(fields, "family"))
    if (field !== family) yield [field, leftOut(tables.length > 0 ? "text" : "no-changeovers")];
  if (family?.role === "names") family.alsoFamily = true;
  if (family?.role === "ignore") yield [family, { role: "family", reason: "families" }];
}

/** Whatever is left, and is headed as a person, a tool or the like. */
export function* byConditions(fields: Field[]): ReturnType<Judge> {
  for (const field of withRoleOf(fields, "ignore"))
    if (!["hidden", "key", "tells-parts"].includes(field.reason!) && conditionNamed(field.header))
      yield [field, { role: "condition", reason: "condition" }];
}

/** Beside another quantity, a batch size is not how many are wanted. */
export function quantitiesAmong(fields: Field[]): Field[] {
  const all = fields.filter(({ reason, values }) => reason === "quantity" && values.some(isQuantity));
  return all.length > 1 ? all.filter(({ header }) => !/\b(lot|batch) ?size/.test(plainPhrase(header))) : all;
}
