// Cells that hold two things: a machine or a step, and its time, as in "M2, 15", "Saw (12)" or "(0, 3)".
import type { Cell, Grid } from "../../grid/grid";
import { MAX_WORKSHOP_MACHINES } from "../../shop/problem";
import { count, isPermutation, span } from "./patterns";
import { readCell, tidy } from "./read-cell";
import { isTime } from "./values";

const TIME = String.raw`\d+(?:[.,]\d+)?(?: ?\p{L}{1,7})?`;
const FORMS = [
  new RegExp(String.raw`^[([]?(?<lead>[^,;:()[\]]+?) ?[,;] ?(?<time>${TIME})[)\]]?$`, "u"),
  new RegExp(String.raw`^(?<lead>[^,;:()[\]]*\p{L}[^,;:()[\]]*?) ?[:=/] ?(?<time>${TIME})$`, "u"),
  new RegExp(String.raw`^(?<lead>[^()[\]]+?) ?[([](?<time>${TIME})[)\]]$`, "u"),
  new RegExp(String.raw`^(?<time>${TIME}) ?[([](?<lead>\p{L}[^()[\]]*)[)\]]$`, "u"),
];
/** This many rows and columns show where the pairs are. */
const SAMPLE = 60;
/** "2,15" is a number, unless this many rows and columns each count their steps so. */
const FEWEST_LIKE_DECIMALS = 4;

export function splitPair(cell: Cell | undefined): { lead: string; time: string } | undefined {
  if (typeof cell !== "string" || cell.length > 60) return undefined;
  const text = tidy(cell);
  for (const form of FORMS) {
    const { lead, time } = form.exec(text)?.groups ?? {};
    if (lead && isTime(readCell(time))) return { lead, time };
  }
  return undefined;
}

/** The columns of a table whose times stand in pairs. Undefined for any other table, and for a stray "16; 12". */
export function pairColumns({ cells }: Grid): Set<number> | undefined {
  const rows = cells.slice(0, SAMPLE).map((row) => row.slice(0, SAMPLE));
  const leads = rows.map((row) =>
    row.flatMap((cell, column) => {
      const pair = splitPair(cell);
      return pair ? [{ column, lead: pair.lead, likeNumber: isTime(readCell(cell)) }] : [];
    }),
  );
  const routes = leads.filter((row) => row.length > 1);
  const pairs = routes.flat();
  const numbers = count(rows.flat(), (cell) => isTime(readCell(cell)) && !splitPair(cell));
  const different = new Set(pairs.map(({ lead }) => lead)).size;
  const inColumns = new Set(pairs.map(({ lead, column }) => `${column} ${lead}`)).size;
  // Machines come up in job after job, and not always in one place.
  const shared = different < pairs.length && (inColumns > different || different * 2 <= pairs.length);
  if (routes.length < 2 || pairs.length < numbers || !shared) return undefined;
  if (pairs.some(({ likeNumber }) => likeNumber)) {
    const counting = routes.every(
      (row) => row.length >= FEWEST_LIKE_DECIMALS - 1 && isPermutation(row.map(({ lead }) => Number(lead))),
    );
    if (!counting || routes.length < FEWEST_LIKE_DECIMALS || inColumns === different) return undefined;
  }
  const columns = span(0, SAMPLE).filter((column) => count(pairs, (pair) => pair.column === column) > 0);
  // Headers such as "Saw (1)" are no pairs: they have plain numbers under them.
  const isPaired = (column: number): boolean =>
    count(leads.flat(), (pair) => pair.column === column) >
    count(rows, (row) => isTime(readCell(row[column])) && !splitPair(row[column]));
  const paired = columns.filter(isPaired);
  if (paired.length < 2) return undefined;
  return new Set(paired.at(-1) === SAMPLE - 1 ? [...paired, ...span(SAMPLE, MAX_WORKSHOP_MACHINES)] : paired);
}
