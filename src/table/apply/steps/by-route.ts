// A row is a job's route: its machines and their times, in turn, in one cell each, or in two tables.
import { sortedBy } from "../../../shop/numbers";
import { count } from "../../cells/patterns";
import type { Sheet } from "../../cells/sheet";
import { addressOf, isFilled, isGiven, isTime, isWord, saysSomething, type Value } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import type { RouteLayout } from "../../mapping/format";
import { numberIn } from "../../words/spelling";
import { type Column, columnsOf, withRoleOf } from "../columns";
import { distanceFrom } from "../find/found-table";
import { routeTablesOn } from "../find/route-table";
import type { Joined } from "../join";
import type { DraftJob, DraftMachine, Work } from "./draft";
import { machinesIn } from "./naming";
import { type Slot, slotsOf } from "./route-slots";

/** Among this share of numbered machines, a word is a slip. */
const MOSTLY = 0.8;

/** Undefined after a fault. */
export function draftByRoute(joined: Joined, sheets: Sheet[], findings: Findings): Work | undefined {
  const { routes = { form: "beside" }, name } = joined.table.mapped;
  const second = routes.second && secondColumns(joined, routes.second, sheets, findings);
  if (routes.second && !second)
    return void tell(findings, "route-table-unfit", { place: routes.second.sheet ?? routes.second.range });
  const columns = [...joined.columns, ...(second ?? [])];
  const slots = slotsOf(routes.form, withRoleOf(columns, "routeColumn"), withRoleOf(columns, "machine"));
  if (!slots) return void tell(findings, "routes-unfit", { table: name });

  const [step] = withRoleOf(columns, "stepColumn");
  const first = second?.[0].values[0];
  if (step) tell(findings, "a-row-of-choices", { title: step.title });
  else if (routes.form === "steps in cells") tell(findings, "steps-in-cells", {});
  else tell(findings, "a-row-a-route", { from: first && (first.sheet ?? addressOf(first)) });

  const placeOf = (row: number): number => numberIn(step.values[row].text);
  const named = step
    ? joined.jobs.map((job) => ({ ...job, rows: sortedBy(job.rows, placeOf) }))
    : joined.jobs;
  const visits = named.flatMap(({ rows }, job) =>
    rows.flatMap((row) => {
      const timed = slots.filter(({ times }) => saysSomething(times.values[row]));
      return sortedBy(timed, ({ steps }) => steps?.[row] ?? 0).map((slot) => ({
        slot,
        row,
        job,
        cell: slot.machines[row],
      }));
    }),
  );
  checkVisits(slots, visits, findings);
  const { machines: found, byCell } = machinesIn(
    visits.map(({ cell }) => cell),
    findings,
  );
  const machines = joined.columns.some(({ header }) => header !== "")
    ? found
    : fromBareNumbers(found, findings);

  const times = slots.map((slot) => slot.times);
  const parts = new Map(times.map((column) => [column, [column]]));
  const jobs = named.map((job): DraftJob => ({ ...job, route: [] }));
  visits.forEach(({ slot, row, job }, visit) => {
    const place = step ? placeOf(row) : (slot.steps?.[row] ?? visit);
    for (const machine of byCell[visit])
      jobs[job].route.push({ step: place, machine, parts: parts.get(slot.times)!, row });
  });
  return { jobs, machines, times };
}

function checkVisits(
  slots: Slot[],
  visits: { slot: Slot; row: number; cell: Value }[],
  findings: Findings,
): void {
  const untimed = slots
    .filter(({ steps }) => !steps)
    .flatMap(({ machines, times }) =>
      times.values.filter((time, row) => !isFilled(time) && isWord(machines[row])),
    );
  if (untimed.length > 0) tell(findings, "steps-lack-times", {}, untimed);
  const numbered = count(visits, ({ cell }) => isTime(cell)) >= MOSTLY * visits.length;
  for (const { slot, row, cell } of visits) {
    if (!isGiven(cell) || (numbered && isWord(cell) && !/\d/.test(cell.text)))
      tell(findings, "no-name", { kind: "machine" }, [cell]);
    else if (Number.isNaN(slot.steps?.[row])) tell(findings, "not-a-step", {}, [slot.times.values[row]]);
  }
}

/** The second table's columns, as if they stood beside the first one's. */
function secondColumns(
  { table, listed, rows, columns }: Joined,
  second: NonNullable<RouteLayout["second"]>,
  sheets: Sheet[],
  findings: Findings,
): Column[] | undefined {
  const own = columns.filter(
    (column) => column.table === table && ["machine", "routeColumn"].includes(column.role),
  );
  if (own.length === 0) return undefined;
  const all = listed.all ?? [];
  const cellsAt = (index: number): Value[] => all.map(({ values }) => values[index]);
  const [names] = withRoleOf(columns, "names");
  const wanted = {
    names: second.by === "name" ? cellsAt(names?.index ?? 0) : undefined,
    first: cellsAt(own[0].index),
    places: own.map(({ index }) => table.view.columns[index].place),
    below: listed.below,
  };
  const named = sheets.filter(({ name }) => name === second.sheet);
  const [found] = (named.length > 0 ? named : sheets).flatMap((sheet) =>
    sortedBy(routeTablesOn(sheet, wanted), ({ box }) => distanceFrom(second.range, { sheet, box })).map(
      (table) => ({ ...table, sheet }),
    ),
  );
  if (!found || found.view.columns.length !== second.columns.length) return undefined;
  const { view, headed, order, stranger, sheet, box } = found;
  if (stranger) tell(findings, "not-in-both", { text: stranger.text }, [stranger]);
  const [header, body] = [view.rows.slice(0, Number(headed)), view.rows.slice(Number(headed))];
  const mapped = { name: second.range, kind: "routes" as const, columns: second.columns };
  const beside = new Map(all.map((row, job) => [row, body[order?.[job] ?? job]]));
  return columnsOf(
    { mapped, sheet, box, view, above: [], header, body, places: [...view.columns.keys()] },
    rows.map((row) => beside.get(row)),
  );
}

/** Bare numbers become names, counted from 1. */
function fromBareNumbers(machines: DraftMachine[], findings: Findings): DraftMachine[] {
  if (!machines.every(({ name }) => /^\d+$/.test(name))) return machines;
  const fromZero = machines.some(({ name }) => name === "0");
  if (fromZero) tell(findings, "machines-from-zero", {});
  return machines.map(({ name }) => ({ name: `Machine ${Number(name) + Number(fromZero)}` }));
}
