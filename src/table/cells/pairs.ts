// Cells that hold two things: a machine or a step, and its time, as in "M2, 15", "Saw (12)" or "(0, 3)".
// A cell can also list such pairs, as a route or as the choices of one step.
import type { Cell, Grid } from "../../grid/grid";
import { ROUTE_SIGNS } from "../words/marks";
import { span } from "./patterns";
import { readCell, tidy } from "./read-cell";
import { isTime, type Pair } from "./values";

const TIME = String.raw`\d+(?:[.,]\d+)?(?: ?\p{L}{1,7}(?: ?\d+ ?\p{L}{1,3})?)?`;
const FORMS = [
  new RegExp(String.raw`^[([]?(?<lead>[^,;:()[\]]+?) ?[,;] ?(?<time>${TIME})[)\]]?$`, "u"),
  new RegExp(String.raw`^(?<lead>[^,;:()[\]]*\p{L}[^,;:()[\]]*?) ?[:=/] ?(?<time>${TIME})$`, "u"),
  new RegExp(String.raw`^(?<lead>[^()[\]]+?) ?[([](?<time>${TIME})[)\]]$`, "u"),
  new RegExp(String.raw`^(?<time>${TIME}) ?[([](?<lead>\p{L}[^()[\]]*)[)\]]$`, "u"),
];
/** This many rows and columns show where the pairs are. */
export const PAIR_SAMPLE = 60;

/** What parts a cell's pairs. A comma does only after a bracket, or where no pair has one of its own. */
const BETWEEN = /\s*(?:([-=]+>|[→⇒➔➜>])|([|/]| or )|[;\n])\s*/;
/** Splitting gives a pair, and the two groups of BETWEEN. */
const PIECES_A_PAIR = 3;
const LONGEST_LIST = 5000;
const LONGEST_PAIR = 60;

function splitPair(text: string): Pair | undefined {
  for (const form of FORMS) {
    const { lead, time } = form.exec(text)?.groups ?? {};
    if (lead && isTime(readCell(time))) return { lead, time };
  }
  return undefined;
}

export function itemsIn(cell: Cell | undefined): string[] {
  if (typeof cell === "object" || cell === undefined) return [];
  const text = tidy(String(cell))
    .replace(/^[[({](.*)[\])}]$/, "$1")
    .replace(/['"]/g, "");
  const sign = ROUTE_SIGNS.slice(0, -1).find((sign) => sign.test(text));
  return (sign ? text.split(sign) : [text]).filter(Boolean);
}

export function zipped(machines: Cell | undefined, times: Cell | undefined): Pair[] | undefined {
  const [leads, amounts] = [machines, times].map(itemsIn);
  if (
    leads.length === 0 ||
    leads.length !== amounts.length ||
    !amounts.every((time) => isTime(readCell(time)))
  )
    return undefined;
  return leads.map((lead, i) => ({ lead, time: amounts[i], follows: "then" }));
}

export function pairsIn(cell: Cell | undefined): Pair[] | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_LIST || !/\d/.test(cell)) return undefined;
  const text = tidy(cell).replace(/^[[{] ?(?=[([]|[^\]}]*:)(.*)[\]}]$/, "$1");
  const parted = text.replace(/([)\]])[ ,–-]+(?=[([\p{L}\d])(?!or )/gu, "$1;");
  for (const list of [parted, parted.replace(/,(?= ?\p{L}| )/gu, ";")]) {
    const pieces = list.split(BETWEEN);
    const pairs = span(0, (pieces.length - 1) / PIECES_A_PAIR).map((i): Pair | undefined => {
      const at = PIECES_A_PAIR * i;
      const pair = splitPair(pieces[at]);
      return pair && { ...pair, follows: pieces[at - 2] ? "then" : pieces[at - 1] ? "or" : undefined };
    });
    if (pairs.every((pair) => pair !== undefined)) return pairs;
  }
  const single = text.length <= LONGEST_PAIR && splitPair(text);
  return single ? [single] : undefined;
}

/** The grid's columns that hold pairs. For one that lists only the times, the column that lists their machines. */
export type PairColumns = Map<number, number | undefined>;

export function pairsAt(
  { cells }: Grid,
  paired: PairColumns,
  row: number,
  column: number,
): Pair[] | undefined {
  if (!paired.has(column)) return undefined;
  const machines = paired.get(column);
  return machines === undefined
    ? pairsIn(cells[row]?.[column])
    : zipped(cells[row]?.[machines], cells[row]?.[column]);
}
