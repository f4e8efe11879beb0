// Finds the lists of machines, hours, downtime and overtime by their headers, since such a list need not hold a number.
import type { Cell, Grid } from "../../../grid/grid";
import { foldText } from "../../../shop/fold-text";
import type { Options } from "../../../shop/options";
import { parseHours } from "../../apply/convert/machines/hours";
import type { FoundTable } from "../../apply/find/found-table";
import { cellsAcross, headerAround, listUnder, titleAbove, withoutLists } from "../../apply/find/lists";
import { count, distinct, most, span } from "../../cells/patterns";
import { type Box, openSheet, overlap, type Sheet } from "../../cells/sheet";
import { isTime, isWord, type Value } from "../../cells/values";
import { viewOf } from "../../cells/view";
import { type ColumnMapping, defined, isListRole, type Role } from "../../mapping/format";
import { conditionNamed } from "../../words/conditions";
import { readLabel, says } from "../../words/labels";
import {
  edgeNamed,
  isPeriod,
  listColumnNamed,
  MACHINES,
  namesDays,
  periodInTitle,
  speaksOfHours,
} from "../../words/machine-lists";
import { plainPhrase, STATUS } from "../../words/progress";
import { idsOf, placeOf } from "../to-mapping";
import { locate } from "./locate";

export interface ProposedList extends FoundTable {
  /** It has further columns of numbers, as a table of times with a row for each machine has. */
  mayHoldTimes: boolean;
}

const LONGEST_HEADER = 40;

/** This many rows of a table show which machines it has. */
const SAMPLE = 200;

/** The lists on the jobs' own sheet, and that sheet without them. */
export function setListsAside(sheet: Sheet, options: Options): { lists: ProposedList[]; rest: Grid } {
  const found = findLists(sheet);
  const sure = found.filter(({ mayHoldTimes }) => !mayHoldTimes);
  const jobsWithout = (lists: ProposedList[]): Box | undefined =>
    locate(openSheet(withoutLists(sheet.grid, lists)), options)?.box;

  const first = sure.length < found.length && jobsWithout(sure);
  const rival = first && found.find(({ box, mayHoldTimes }) => mayHoldTimes && overlap(box, first));
  const lists = !rival || describes(sheet, rival, jobsWithout(found)) ? found : sure;
  return { lists, rest: withoutLists(sheet.grid, lists) };
}

/** Whether what looks like the sheet's table of times gives counts or hours for the machines of another. */
function describes(sheet: Sheet, list: ProposedList, jobs: Box | undefined): boolean {
  if (!jobs || !list.mapped.columns.some(({ role }) => ["count", "shifts", "workingDays"].includes(role)))
    return false;
  const rows = span(jobs.top, Math.min(jobs.bottom, jobs.top + SAMPLE));
  const texts = new Set(
    rows.flatMap((row) => cellsAcross(sheet, jobs, row).filter(isWord)).map(({ text }) => foldText(text)),
  );
  return most(namesIn(list), (row) => row.some((name) => texts.has(foldText(name))));
}

/** By row: what it calls its machine, and that machine's group. */
export function namesIn({ mapped, body, places }: FoundTable): string[][] {
  const naming = places.filter((_, i) => ["machineColumn", "group"].includes(mapped.columns[i].role));
  return body.map(({ values }) => naming.map((place) => values[place].text).filter(Boolean));
}

export function findLists(sheet: Sheet): ProposedList[] {
  const lists: ProposedList[] = [];
  const known = new Map<string, boolean>();
  function beginsList(cell: Cell): boolean {
    if (typeof cell !== "string" || cell.length > LONGEST_HEADER || /\d/.test(cell)) return false;
    if (!known.has(cell))
      known.set(cell, Boolean(listColumnNamed(cell) ?? edgeNamed(cell)) || MACHINES.test(cell));
    return known.get(cell)!;
  }

  sheet.grid.cells.forEach((cells, row) => {
    for (let column = 0; column < cells.length; column++) {
      if (!beginsList(cells[column])) continue;
      const header = headerAround(sheet, row, column);
      const list = cells.slice(header.left, header.right + 1).some(isNumber)
        ? undefined
        : proposeList(sheet, header);
      if (list) lists.push(list);
      column = header.right;
    }
  });
  return lists;
}

/** A quick way to tell a row of data, in which a job or a family may well be called "A" or "End", from a header. */
function isNumber(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && /^[\d.,:]+$/.test(cell));
}

/** A bare From or To is an edge. */
type Heading = Role | "edge";

/**
 * Undefined if this is not the header of a list. `named` is the place in it of a column that is known to name the
 * machines, which makes it a list whatever its other headers say.
 */
export function proposeList(sheet: Sheet, header: Box, named?: number): ProposedList | undefined {
  const headers = cellsAcross(sheet, header, header.top);
  const titles = [titleAbove(sheet, header)?.text ?? "", sheet.grid.sheet ?? ""];
  const roles = rolesOf(headers, cellsAcross(sheet, header, header.top + 1), titles, named);
  if (named === undefined && !isList(headers, roles)) return undefined;

  const ids = idsOf(
    headers.map(({ text }) => text),
    viewOf(sheet, header, true).columns,
  );
  const columns = roles.map((role, i) =>
    defined<ColumnMapping>({
      header: headers[i].text,
      id: ids[i] === headers[i].text ? undefined : ids[i],
      role: role === "edge" ? "ignore" : role,
    }),
  );
  const list = listUnder(
    sheet,
    header,
    { ...placeOf(sheet, header), kind: "machines", columns },
    (place) => roles[place] === "edge" || isListRole(roles[place]),
  );
  const under = (role: Heading): Value[] =>
    list.body.flatMap(({ values }) => values.filter((_, i) => roles[i] === role));
  // A machine that is down is as much a condition as any.
  const status = headers.findIndex(({ text }) => STATUS.test(plainPhrase(text)));
  if (status >= 0 && distinct(list.body.map(({ values }) => values[status])) > 1)
    columns[status].role = "condition";
  // Between families, From and To are a list of changeovers.
  if (named === undefined && !roles.some(isListRole) && !under("edge").some(({ kind }) => kind === "date"))
    return undefined;
  return {
    ...list,
    mapped: { ...list.mapped, ...placeOf(sheet, list.box) },
    mayHoldTimes:
      !headers.some(({ text }) => isPeriod(listColumnNamed(text) ?? "")) && under("ignore").some(isTime),
  };
}

/** `first` are the cells under the headers. */
function rolesOf(headers: Value[], first: Value[], titles: string[], named?: number): Heading[] {
  const edges = new Set(headers.map(({ text }) => edgeNamed(text)));
  const hasEdges = edges.has("From") && edges.has("To");
  const period = hasEdges ? titles.map(periodInTitle).find(Boolean) : undefined;
  const opens =
    headers.some(({ text }) => ["opens", "closes"].includes(listColumnNamed(text)!)) ||
    (hasEdges && !period && [...titles, ...headers.map(({ text }) => text)].some(speaksOfHours));

  const roles = headers.map(({ text }, i): Heading => {
    const [edge, role] = [edgeNamed(text), listColumnNamed(text)];
    if (i === named) return "machineColumn";
    if (opens && (edge || namesDays(text))) return edge ? (edge === "From" ? "opens" : "closes") : "day";
    if (opens && role === "freeFrom" && !headers.some(({ text }) => listColumnNamed(text) === "opens"))
      return "opens";
    // Beside its hours, a shift has only a name.
    if (role) return opens && role === "shifts" ? "ignore" : role;
    if (says(readLabel(text), "machine"))
      return MACHINES.test(foldText(text)) && named !== undefined ? "count" : "machineColumn";
    if (edge) return period ? `${period}${edge}` : "edge";
    if (conditionNamed(text)) return "condition";
    return isWord(first[i]) && /\d/.test(first[i].text) && parseHours(first[i].text) ? "shifts" : "ignore";
  });
  const plural = headers.findIndex(
    ({ text }, i) => MACHINES.test(foldText(text)) && roles.slice(0, i).includes("machineColumn"),
  );
  if (plural >= 0 && !roles.includes("count")) roles[plural] = "count";
  return roles.map((role, i) => (isListRole(role) && roles.indexOf(role) < i ? "ignore" : role));
}

function isList(headers: Value[], roles: Heading[]): boolean {
  // Beside a period, a time is its length. Beside a count, it makes this a table of steps.
  const ofJobs = roles.some((role) => isPeriod(role) || role === "opens") ? ["job"] : ["job", "step", "time"];
  if (headers.some(({ text }, i) => roles[i] === "ignore" && ofJobs.includes(readLabel(text).meaning ?? "")))
    return false;
  const has = (...wanted: Heading[]): boolean => wanted.every((role) => roles.includes(role));
  const saysSomething = roles.some(isListRole) || count(roles, (role) => role === "edge") === 2;
  return (
    has("extraFrom", "extraTo") || has("day", "opens", "closes") || (has("machineColumn") && saysSomething)
  );
}
