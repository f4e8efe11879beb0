// The reader for a table that stands alone, which is all that the pane loads at first. read.ts adds the rest.
import type { Grid } from "../grid/grid";
import type { Voice } from "../messages/message";
import type { Options } from "../shop/options";
import { inWords } from "./in-words";
import type { Reading } from "./outcome";
import { type Elsewhere, outcomeOf } from "./outcome-of";
import { ownTable } from "./propose/locate/own-table";
import { proposeAlone } from "./propose/propose";

/** Undefined if there is a saved mapping, or another table. */
export function readAlone(
  grid: Grid,
  options: Options,
  elsewhere: Elsewhere,
  voice: Voice,
): Reading | undefined {
  if (elsewhere.mapping || elsewhere.sheets?.length) return undefined;
  const outcome = outcomeOf(grid, elsewhere, (book) => proposeAlone(book, ownTable(book, options)));
  return outcome && inWords(outcome, voice);
}
