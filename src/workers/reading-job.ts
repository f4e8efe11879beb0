// One reading of a table for the pane, with nothing but data going in and out, so that a worker can do it.
import type { Grid } from "../grid/grid";
import type { Options } from "../shop/options";
import type { Reading } from "../table/outcome";
import type { Elsewhere } from "../table/outcome-of";
import { readTable } from "../table/read";

export function readForPane(grid: Grid, options: Options, elsewhere: Elsewhere): Reading {
  return readTable(grid, options, elsewhere, "pane");
}
