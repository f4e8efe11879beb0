// Whether a table's times stand in pairs with their machines, or in lists beside lists of machines.
import type { Cell, Grid } from "../../../grid/grid";
import { largest, sortedBy } from "../../../shop/numbers";
import { MAX_WORKSHOP_MACHINES } from "../../../shop/problem";
import { itemsIn, PAIR_SAMPLE, type PairColumns, pairsIn, zipped } from "../../cells/pairs";
import { count, isPermutation, span } from "../../cells/patterns";
import { readCell } from "../../cells/read-cell";
import { isTime } from "../../cells/values";
import { readLabel, says } from "../../words/labels";

export function findPairColumns(grid: Grid): PairColumns | undefined {
  const lists = listColumns(grid);
  if (lists) return new Map([[lists.times, lists.machines]]);
  const paired = pairColumns(grid);
  return paired && new Map([...paired].map((column) => [column, undefined]));
}

/** "2,15" is a number, unless this many rows and columns each count their steps so. */
const FEWEST_LIKE_DECIMALS = 4;

/** "Al 6061" is no list, unless the times too have only spaces between them. */
function isSpaced(cell: Cell | undefined): boolean {
  const items = itemsIn(cell);
  return items.length > 1 && String(cell).includes(items.join(" "));
}

/** "Saw-Mill" beside "12-8", with a row for each job. Of two lists of numbers, the machines have the smaller ones. */
function listColumns({ cells }: Grid): { machines: number; times: number } | undefined {
  const rows = cells.slice(0, PAIR_SAMPLE);
  const isList = (cell: Cell | undefined): boolean =>
    typeof cell === "string" && itemsIn(cell).length > 1 && readCell(cell).kind === "text";
  // Order numbers such as 24/1 look like lists too.
  const namesJobs = (column: number): boolean =>
    rows.some((row) => says(readLabel(String(row[column] ?? "")), "job", "item", "id"));
  const timed = span(1, PAIR_SAMPLE).filter(
    (column) =>
      count(rows, (row) => isList(row[column]) && Boolean(zipped(row[column], row[column]))) > 1 &&
      !namesJobs(column),
  );
  const highest = (column: number): number =>
    largest(rows.flatMap((row) => itemsIn(row[column]).map(Number)));
  for (const times of sortedBy(timed, (column) => -highest(column))) {
    const body = rows.filter((row) => zipped(row[times], row[times]));
    const machines = [times - 1, times + 1].find((column) =>
      body.every(
        (row) =>
          readCell(row[column]).kind !== "date" &&
          zipped(row[column], row[times]) &&
          isSpaced(row[column]) === isSpaced(row[times]),
      ),
    );
    if (machines === undefined || new Set(body.map(([first]) => first)).size < body.length) continue;
    if (arePairs(body.map((row) => [row[machines], row[times]].map(itemsIn)))) continue;
    const names = body.flatMap((row) => itemsIn(row[machines]));
    if (new Set(names).size < names.length) return { machines, times };
  }
  return undefined;
}

/**
 * "1, 5" beside "2, 6" is a step and its time twice over, unless the first cells hold the numbers of all the machines
 * and the cells of a row do not count its steps.
 */
function arePairs(rows: string[][][]): boolean {
  const numbers = rows.map((cells) => cells.map((items) => items.map(Number)));
  if (numbers.flat().some((items) => items.length !== 2 || items.some(Number.isNaN))) return false;
  const countSteps = numbers.every((cells) => isPermutation(cells.map(([lead]) => lead)));
  return countSteps || !isPermutation([...new Set(numbers.flatMap(([machines]) => machines))]);
}

/** The columns of a table whose times stand in pairs. Undefined for any other table, and for a stray "16; 12". */
function pairColumns({ cells }: Grid): Set<number> | undefined {
  const rows = cells.slice(0, PAIR_SAMPLE).map((row) => row.slice(0, PAIR_SAMPLE));
  const leads = rows.map((row) =>
    row.flatMap((cell, column) =>
      (pairsIn(cell) ?? []).map(({ lead }, place) => ({
        column,
        place,
        lead,
        likeNumber: isTime(readCell(cell)),
      })),
    ),
  );
  const routes = leads.filter((row) => row.length > 1);
  const pairs = routes.flat();
  const numbers = count(rows.flat(), (cell) => isTime(readCell(cell)) && !pairsIn(cell));
  const different = new Set(pairs.map(({ lead }) => lead)).size;
  const inColumns = new Set(pairs.map(({ lead, column, place }) => `${column} ${place} ${lead}`)).size;
  // Machines come up in job after job: each in its own place, or in several.
  const places = new Set(pairs.map(({ column, place }) => `${column} ${place}`)).size;
  const oneKind = new Set(pairs.map(({ lead }) => /^\d/.test(lead))).size === 1;
  const shared = oneKind && (inColumns > different || inColumns === places);
  const listed = count(routes, (row) => row.some(({ place }) => place > 0)) > 1;
  if (routes.length < 2 || (pairs.length < numbers && !listed) || !shared) return undefined;
  if (pairs.some(({ likeNumber }) => likeNumber)) {
    const counting = routes.every(
      (row) => row.length >= FEWEST_LIKE_DECIMALS - 1 && isPermutation(row.map(({ lead }) => Number(lead))),
    );
    if (!counting || routes.length < FEWEST_LIKE_DECIMALS || inColumns === different) return undefined;
  }
  const columns = span(0, PAIR_SAMPLE).filter((column) => count(pairs, (pair) => pair.column === column) > 0);
  // Headers such as "Saw (1)" are no pairs: they have plain numbers under them.
  const isPaired = (column: number): boolean =>
    count(leads.flat(), (pair) => pair.column === column) >
    count(rows, (row) => isTime(readCell(row[column])) && !pairsIn(row[column]));
  const paired = columns.filter(isPaired);
  if (paired.length < (listed ? 1 : 2)) return undefined;
  return new Set(
    paired.at(-1) === PAIR_SAMPLE - 1 ? [...paired, ...span(PAIR_SAMPLE, MAX_WORKSHOP_MACHINES)] : paired,
  );
}
