// A row is a job's route: its machines and their times, in turn, in one cell each, or in two tables.
import { sortedBy } from "../../shop/numbers";
import { DEFAULT_OPTIONS, type Options } from "../../shop/options";
import { namesRow } from "../cells/keys";
import { addressOf, isFilled, isGiven, isTime } from "../cells/values";
import type { Strip } from "../cells/view";
import { type Field, fieldsOf, ignoredRows, isHeaded, takeRows, type Verdict } from "../columns/fields";
import { castAround } from "../columns/roles";
import type { RouteColumns } from "../columns/route-columns";
import { type Findings, noFindings, noteLeftOut, tell } from "../findings";
import { labelColumns } from "../header/column-labels";
import type { Partner } from "../locate/partner";
import { titleOf } from "../rows/row-sorting";
import { readLabel, says, seriesOf } from "../words/labels";
import { numberIn } from "../words/spelling";
import { jobsOf } from "./by-job";
import type { DraftJob, Headed, Interpretation } from "./draft";
import { machinesIn } from "./naming";

/** The table's columns, with the cells of the rows that are routes. */
export function routeFields(
  { view, header }: Headed,
  findings: Findings,
): { fields: Field[]; strips: Strip[] } {
  const fields = fieldsOf(view, header.labels, findings);
  const ignored = ignoredRows(fields, findings);
  const [size] = header.body[0]?.values.filter(isFilled).length <= 3 ? header.body : [];
  const isSize = (row: Strip): boolean =>
    row === size && !isHeaded(fields) && row.values[0].amount === header.body.length - 1 && fields.length > 3;
  const isRoute = (row: Strip): boolean =>
    row.values.some(isTime) &&
    !row.totals &&
    !isSize(row) &&
    !namesRow(ignored, row) &&
    !says(readLabel(row.values[0].text), "total", "summary");
  const strips = header.body.filter(isRoute);
  noteLeftOut(
    findings,
    header.body.filter((row) => row.selected && !isRoute(row) && !isSize(row)).map(titleOf),
    "no-times",
  );
  noteLeftOut(findings, strips.filter(({ hidden, selected }) => hidden && selected).map(titleOf), "filtered");
  takeRows(fields, strips);
  return { fields, strips };
}

/** A second table's columns, as if they stood beside the first one's. */
export function partnerFields({ view, headed }: Partner, strips: Strip[], options: Options): Field[] {
  const labels = labelColumns(view.rows.slice(0, Number(headed)), view.columns.length);
  const fields = fieldsOf(view, labels, noFindings({ ...DEFAULT_OPTIONS, decimal: options.decimal }));
  const rows = view.rows.slice(Number(headed)).map((row, job) => ({ ...strips[job], values: row.values }));
  takeRows(fields, rows);
  return fields;
}

export function readByRoute(
  table: Headed,
  { fields, strips }: { fields: Field[]; strips: Strip[] },
  { slots, naming, stepsInCells }: RouteColumns,
  findings: Findings,
): Interpretation {
  const times = slots.map((slot) => slot.times);
  const verdicts = fields.flatMap((field): [Field, Verdict][] => {
    if (times.includes(field))
      return [[field, { role: "machine", reason: naming.length > 0 ? "beside-machines" : "holds-times" }]];
    return naming.includes(field) ? [[field, { role: "routeColumn", reason: "lists-machines" }]] : [];
  });
  castAround(fields, verdicts, table);
  const apart = naming.find((field) => !fields.includes(field))?.values[0];
  if (stepsInCells) tell(findings, "steps-in-cells", {});
  else
    tell(findings, "a-row-a-route", { from: apart && (apart.sheet ?? `the table at ${addressOf(apart)}`) });

  const named = jobsOf(fields, strips, findings);
  const visits = named.flatMap((_, row) => {
    const used = slots.filter(({ times: { values } }) => isGiven(values[row]) && values[row].amount !== 0);
    return sortedBy(used, ({ steps }) => steps?.[row] ?? 0).map((slot) => ({
      slot,
      row,
      cell: slot.machines[row],
    }));
  });
  for (const { slot, row, cell } of visits) {
    if (!isGiven(cell)) tell(findings, "no-name", { kind: "machine" }, [cell]);
    else if (Number.isNaN(slot.steps?.[row])) tell(findings, "not-a-step", {}, [slot.times.values[row]]);
  }
  const { machines, byCell } = inOrderOfNumbers(
    machinesIn(
      visits.map(({ cell }) => cell),
      findings,
    ),
    isHeaded(fields),
    findings,
  );
  const parts = new Map(times.map((field) => [field, [field]]));
  const jobs = named.map((job): DraftJob => ({ ...job, route: [] }));
  visits.forEach(({ slot, row }, visit) => {
    const step = slot.steps?.[row] ?? visit;
    for (const machine of byCell[visit])
      jobs[row].route.push({ step, machine, parts: parts.get(slot.times)!, row });
  });
  return { fields, findings, draft: { jobs, machines, times, captions: table.header.captions } };
}

/** Numbered machines are listed by their numbers. Bare numbers become names, counted from 1. */
function inOrderOfNumbers(
  found: ReturnType<typeof machinesIn>,
  headed: boolean,
  findings: Findings,
): typeof found {
  const { machines, byCell } = found;
  if (
    machines.some(({ name }) => Number.isNaN(numberIn(name)) || seriesOf(name) !== seriesOf(machines[0].name))
  )
    return found;
  const sorted = sortedBy(machines, ({ name }) => numberIn(name));
  const places = machines.map((machine) => sorted.indexOf(machine));
  const bare = !headed && machines.every(({ name }) => /^\d+$/.test(name));
  const fromZero = bare && sorted[0]?.name === "0";
  if (fromZero) tell(findings, "machines-from-zero", {});
  return {
    machines: bare
      ? sorted.map(({ name }) => ({ name: `Machine ${Number(name) + Number(fromZero)}` }))
      : sorted,
    byCell: byCell.map((named) => named.map((machine) => places[machine])),
  };
}
