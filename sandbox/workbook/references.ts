// The references in a formula's text, which follow their cells and sheets.
import { parseArea, unquoteSheet } from "../../src/grid/address";
import { type Area, quoteSheet, toAddress } from "./area";
import { type Shift, shiftedArea } from "./shift";

export const BROKEN = "#REF!";

export interface Reference {
  /** Absent where it is the formula's own. Null once it is deleted. */
  sheet?: string | null;
  /** As written, or #REF! once they are deleted. */
  cells: string;
}

const [COLUMN, ROW] = [String.raw`\$?[A-Za-z]{1,3}`, String.raw`\$?\d+`];
const SHEET = String.raw`'(?:[^']|'')+'|[\p{L}_][\p{L}\d_.]*|#REF`;
const CELLS = `${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW}|${BROKEN}`;
/** Texts and a Table's columns are matched only to be passed over. */
const REFERENCE = new RegExp(
  String.raw`"[^"]*"|\[[^\]]*\]|(?<![\p{L}\d_.$\]])(?:(${SHEET})!)?(${CELLS})(?![\p{L}\d_.(![])`,
  "gu",
);

export function mapReferences(formula: string, change: (reference: Reference) => Reference): string {
  return formula.replace(REFERENCE, (written, prefix?: string, cells?: string) => {
    if (cells === undefined) return written;
    const before = { sheet: prefix === "#REF" ? null : prefix && unquoteSheet(prefix), cells };
    const after = change(before);
    if (after === before) return written;
    if (after.sheet === undefined) return after.cells;
    return (after.sheet === null ? BROKEN : `${quoteSheet(after.sheet)}!`) + after.cells;
  });
}

/** Its dollar signs stay where they are. */
export function shiftedReference(reference: Reference, shift: Shift): Reference {
  const area = parseArea(reference.cells);
  if (!area) return reference;
  const moved = shiftedArea(area, shift);
  if (!moved) return { ...reference, cells: BROKEN };
  const corners = toAddress(moved).split(":");
  const parts = [corners[0], corners.at(-1)!].flatMap((corner) => corner.match(/[A-Z]+|\d+/g)!);
  return { ...reference, cells: reference.cells.replace(/[a-z]+|\d+/gi, () => parts.shift()!) };
}

export function absolute(area: Area): string {
  return toAddress(area).replace(/[A-Z]+|\d+/g, "$$$&");
}
