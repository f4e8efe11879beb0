// Reads large tables in a worker, so that the pane goes on answering.

import type { Grid } from "../grid/grid";
import type { Options } from "../shop/options";
import type { Reading } from "../table/outcome";
import type { Elsewhere } from "../table/outcome-of";
import { readAlone } from "../table/read-alone";

/** So few cells are read in less time than a worker takes to start. */
const FEW_CELLS = 3000;

export async function readWithoutStalling(
  grid: Grid,
  options: Options,
  elsewhere: Elsewhere,
): Promise<Reading> {
  const { changeovers = [], machineLists = [], routeTable = [], sheets = [] } = elsewhere;
  const rows = [grid, ...changeovers, ...machineLists, ...routeTable, ...sheets].flatMap(
    ({ cells }) => cells,
  );
  const readHere = async (): Promise<Reading> =>
    readAlone(grid, options, elsewhere, "pane") ??
    (await import("./reading-job")).readForPane(grid, options, elsewhere);
  if (rows.reduce((sum, row) => sum + row.length, 0) <= FEW_CELLS) return readHere();
  // The worker's script may be out of reach, or gone with an update. A stalled pane is better than none.
  return import("./reading-client")
    .then(({ inWorker }) => inWorker(grid, options, elsewhere))
    .catch(readHere);
}
