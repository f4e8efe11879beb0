// The few ways in which a table could be read.
import { message } from "../../messages/catalog";
import type { Message } from "../../messages/message";
import type { Options } from "../../shop/options";
import { count, isSerial } from "../cells/patterns";
import type { Box, Sheet } from "../cells/sheet";
import { isGiven, isWord, type Value } from "../cells/values";
import type { View } from "../cells/view";
import { type Field, fieldsOf } from "../columns/fields";
import { findRouteColumns, openColumns, pairUp, type RouteColumns } from "../columns/route-columns";
import { findStepColumns, type StepColumns } from "../columns/step-columns";
import { copyOf, type Findings, noFindings, tell } from "../findings";
import { findHeader } from "../header/find-header";
import { orient } from "../header/orientation";
import type { ChangeoverTable } from "../locate/changeover-tables";
import { LONGEST, WIDEST } from "../locate/limits";
import { type Partner, partnerAt, partnersByName, partnersBySize } from "../locate/partner";
import type { Shape } from "../outcome";
import type { Sign } from "../signs";
import { readByJob } from "../steps/by-job";
import { partnerFields, readByRoute, type RouteRows, routeRows } from "../steps/by-route";
import { readByStep, withPairsApart } from "../steps/by-step";
import type { Headed, Interpretation } from "../steps/draft";
import { says } from "../words/labels";
import { jobSigns } from "./job-signs";

export interface Table {
  sheet: Sheet;
  /** As it stands on the sheet. */
  view: View;
  changeovers: ChangeoverTable[];
  /** The first rows of other sheets that may hold the jobs' routes. */
  routeSheets(rows: number): Sheet[];
  options: Options;
}

export interface Candidate {
  shape: Shape;
  /** What the planner would call it, and the options that pick it. */
  label: Message;
  options: Partial<Options>;
  signs: Sign[];
  /** Reads the whole table so. Each is read once at most, and only if it is needed. */
  read(): Interpretation;
}

/** Room for the titles and headers above a second table. */
const ROWS_ABOVE = 20;

export function formCandidates(table: Table, shapes: Shape[]): Candidate[] {
  const upright = once(() => withHeader(table.view, table, noFindings(table.options)));
  const certain = shapes.length === 1;
  const short = count(table.view.rows, ({ hidden }) => !hidden) <= LONGEST;
  return [
    ...(shapes.includes("jobs") && short ? byJob(table, upright) : []),
    ...(shapes.includes("steps") ? byStep(upright(), certain) : []),
    ...(shapes.includes("routes") && short ? byRoute(table, upright(), certain) : []),
  ];
}

function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= make());
}

function withHeader(view: View, { changeovers }: Table, findings: Findings): Headed {
  const header = findHeader(view, findings);
  return { view, header, findings, changeovers, captions: header.captions };
}

function byJob(table: Table, upright: () => Headed): Candidate[] {
  const turning = noFindings(table.options);
  return orient(table.view, turning)
    .filter(({ view }) => view.columns.length <= WIDEST)
    .map(({ view, first }) => {
      const headed = view === table.view ? upright() : withHeader(view, table, noFindings(table.options));
      const findings = { ...headed.findings, notes: [...turning.notes, ...headed.findings.notes] };
      const read = once(() => readByJob({ ...headed, findings }));
      const { axis } = view.rows[0];
      const label = message("a-job-each", { axis, first });
      return {
        shape: "jobs",
        label,
        options: { layout: "jobs", jobsIn: `${axis}s` },
        signs: jobSigns(read()),
        read,
      };
    });
}

function byStep(upright: Headed, certain: boolean): Candidate[] {
  const table = withPairsApart(upright);
  if (!table) return [];
  const start = (): { fields: Field[]; findings: Findings } => {
    const findings = copyOf(table.findings);
    return { fields: fieldsOf(table.view, table.header.labels, findings), findings };
  };
  const first = start();
  // A job with a single row of pairs has a route there, and no choices.
  const isRoute = ({ signs }: StepColumns): boolean =>
    table !== upright && !certain && signs.some(({ sign }) => sign === "single-steps");
  return findStepColumns(first.fields, table.header.body, certain)
    .filter((found) => !isRoute(found))
    .map((found, rank) => ({
      shape: "steps",
      label: message("a-step-each", { title: found.job.title }),
      options: { layout: "steps", names: found.job.key },
      signs: found.signs,
      read: once(() => {
        const { fields, findings } = rank === 0 ? first : start();
        const [job, machine, step, part] = [found.job, found.machine, found.step, found.part].map(
          (field) => field && fields[field.index],
        );
        return readByStep(table, fields, { ...found, job: job!, machine, step, part }, findings);
      }),
    }));
}

function byRoute(table: Table, headed: Headed, certain: boolean): Candidate[] {
  const { cellPairs } = table.options;
  const ways = routeWays(table, headed, certain);
  return ways.flatMap((way, rank): Candidate[] => {
    const { stepsInCells, signs } = way.columns;
    const leads = stepsInCells ? "step" : "machine";
    if (ways.length > 1 && cellPairs !== "auto" && cellPairs !== leads) return [];
    const read = once(() => {
      // Each reading casts columns of its own.
      const { rows, columns, findings, alsoRead, stranger } =
        rank === 0 ? way : routeWays(table, headed, certain)[rank];
      if (stranger) tell(findings, "not-in-both", { text: stranger.text }, [stranger]);
      return { ...readByRoute(headed, rows, columns, findings), alsoRead };
    });
    const label = message(stepsInCells ? "steps-and-times" : "machines-and-times", {});
    return [{ shape: "routes", label, options: { layout: "routes", cellPairs: leads }, signs, read }];
  });
}

interface RouteWay {
  rows: RouteRows;
  columns: RouteColumns;
  findings: Findings;
  alsoRead?: Box;
  stranger?: Value;
}

/** In one table, or else in two, or else as the planner insists. */
function routeWays(table: Table, headed: Headed, certain: boolean): RouteWay[] {
  const findings = copyOf(headed.findings);
  const rows = routeRows(headed, findings, false);
  if (!rows) return [];
  const inOne = (insist: boolean): RouteWay[] =>
    table.options.routeTable
      ? []
      : findRouteColumns(rows.fields, insist).map((columns) => ({ rows, columns, findings }));
  const inTwo = (own?: RouteRows): RouteWay[] =>
    own ? withPartner(table, own).map((found) => ({ ...found, rows: own, findings })) : [];
  const tries = [
    () => inOne(false),
    () => inTwo(rows),
    () => inTwo(routeRows(headed, noFindings(table.options), true)),
    () => (certain ? inOne(true) : []),
  ];
  return tries.reduce<RouteWay[]>((found, next) => (found.length > 0 ? found : next()), []);
}

/** The table holds the times and a second one the machines, or the other way round. */
function withPartner(table: Table, own: RouteRows): Omit<RouteWay, "rows" | "findings">[] {
  const { sheet, options } = table;
  const [first] = own.fields;
  const named =
    says(first.label, "job", "item", "id") ||
    first.all.every(isWord) ||
    (isSerial(first.all) && first.all.length > 2);
  const columns = openColumns(own.fields).filter((field) => !named || field !== first);
  if (columns.length < 2) return [];
  const told = options.routeTable !== undefined;
  const { origin } = sheet.grid;
  const [left, right] = [columns[0], columns.at(-1)!].map(({ strip }) => strip.place - origin.column);
  const partnersOn = (other: Sheet): Partner[] =>
    own.below
      ? partnerAt(sheet, {
          top: own.below.top - origin.row,
          bottom: own.below.bottom - origin.row,
          left,
          right,
        })
      : named
        ? partnersByName(other, first.all, columns.length)
        : partnersBySize(other, columns[0].all, columns.length);
  const places = [
    () => (told ? [] : [sheet]),
    () => (own.below ? [] : table.routeSheets(own.strips.length + ROWS_ABOVE)),
  ];
  for (const sheets of places) {
    for (const other of sheets()) {
      for (const partner of partnersOn(other)) {
        if (
          partner.view.columns.length !== columns.length ||
          partner.view.rows.length - Number(partner.headed) !== own.strips.length
        )
          continue;
        const beside = partnerFields(partner, own.strips, options);
        if (beside.some(({ values }) => !values.some(isGiven))) continue;
        const found =
          pairUp(beside, columns, false) ??
          pairUp(columns, beside, false) ??
          (told ? pairUp(beside, columns, true) : undefined);
        if (found)
          return [
            {
              columns: found,
              alsoRead: other === sheet ? partner.box : undefined,
              stranger: partner.stranger,
            },
          ];
      }
    }
  }
  return [];
}
