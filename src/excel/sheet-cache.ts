// The other sheets as they were last loaded, so that a click or an edit does not load a whole workbook again.
import type { Grid } from "../grid/grid";

export interface CachedSheet {
  /** Its name and the place of its values. Not every change to those brings an event. */
  outline: string;
  /** Null for a result. */
  grid?: Grid | null;
  /** A shop's reading has taken a table from it. */
  used?: boolean;
}

/** By the sheets' ids. */
export const sheetCache = new Map<string, CachedSheet>();
let hearsOfEdits = false;

export function hearOfEdits(): void {
  sheetCache.clear();
  hearsOfEdits = true;
}

export function forgetSheet(id: string): void {
  sheetCache.delete(id);
}

/** Before a plan is made. A formula's new value or a filter may have brought no event. */
export function forgetSheetsInUse(): void {
  for (const [id, { used }] of sheetCache) if (used || !hearsOfEdits) sheetCache.delete(id);
}
