// The one reader. A mapping is proposed for the cells, or a saved one is brought up to date, and is then applied. The
// outcome is a problem, a question or a list of faults.
import type { Grid } from "../grid/grid";
import type { Voice } from "../messages/message";
import type { Options } from "../shop/options";
import { inWords } from "./in-words";
import type { Reading } from "./outcome";
import { type Elsewhere, outcomeOf } from "./outcome-of";
import { ownTable } from "./propose/locate/own-table";
import { proposeAlone } from "./propose/propose";
import { review } from "./propose/review/review";
import { proposeWorkbook } from "./propose/workbook/propose-workbook";

export function readTable(
  grid: Grid,
  options: Options,
  elsewhere: Elsewhere = {},
  voice: Voice = "options",
): Reading {
  const { mapping } = elsewhere;
  const outcome = outcomeOf(grid, elsewhere, (book) => {
    if (mapping) return review(mapping, book, options);
    const own = ownTable(book, options);
    return proposeAlone(book, own) ?? proposeWorkbook(book, own);
  });
  return inWords(outcome!, voice);
}
