import { cellAddress, parseArea } from "../grid/address";
import type { BookCell } from "./book";

const REFERENCE = /\b[A-Z]{1,3}\d+(?::[A-Z]{1,3}\d+)?\b/g;

/** The addresses of a sheet's formulas, each after those that it refers to. */
export function precedentsFirst(cells: BookCell[]): string[] {
  const formulas = new Map(
    cells.flatMap(({ row, column, formula }) =>
      formula ? [[cellAddress(row, column), formula] as const] : [],
    ),
  );
  const precedentsOf = (reference: string): string[] =>
    reference.includes(":")
      ? addressesIn(reference)
      : (formulas.get(reference)?.replaceAll("$", "").match(REFERENCE) ?? []);

  // A walk with a stack of its own, since a chain of formulas can be thousands long.
  const order: string[] = [];
  const seen = new Set<string>();
  const path = [{ reference: "", open: [...formulas.keys()] }];
  while (path.length > 0) {
    const { reference, open } = path[path.length - 1];
    const next = open.pop();
    if (next === undefined) {
      path.pop();
      if (formulas.has(reference)) order.push(reference);
    } else if (!seen.has(next)) {
      seen.add(next);
      path.push({ reference: next, open: precedentsOf(next) });
    }
  }
  return order;
}

function addressesIn(range: string): string[] {
  const { row = 0, column = 0, rows = 0, columns = 0 } = parseArea(range) ?? {};
  return Array.from({ length: rows * columns }, (_, i) =>
    cellAddress(row + Math.floor(i / columns), column + (i % columns)),
  );
}
