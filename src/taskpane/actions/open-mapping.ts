// The ways to the mapping screen. What is done on it is loaded only with it.
import type { Store } from "../state/store";
import { layoutIn, type ReadTable } from "../state/table";

export function openMapping(store: Store, table: ReadTable, goOn?: () => unknown): void {
  const { mappingDraft: draft } = store.state;
  const edits = draft?.shop === table.shop.id ? draft.edits : [];
  store.update({ mappingDraft: { shop: table.shop.id, edits, goOn }, table, tab: "table" });
}

/** Nothing is planned from a guess, or past changes that are not accepted yet. Shows the screen then, and gives true. */
export function stopsAtMapping(store: Store, table: ReadTable, goOn: () => unknown): boolean {
  const { mappingDraft: draft } = store.state;
  const isOpen = draft?.shop === table.shop.id;
  const stops = isGuess(table) || (isOpen && draft.edits.length > 0);
  if (stops) openMapping(store, table, goOn);
  else if (isOpen) store.update({ mappingDraft: undefined });
  return stops;
}

export function isGuess({ reading }: ReadTable): boolean {
  return layoutIn(reading)?.certainty === "guessed";
}
