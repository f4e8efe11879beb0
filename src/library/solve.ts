import type { Solve } from "../shop/solution";
import { readTable } from "../table/read";
import { gridOf, settingsOf } from "./arguments";
import type { solve } from "./flowshop";
import { progressJson, solvedJson } from "./result-json";
import { solveTable } from "./solve-table";

/** The package's `solve`, on the workers of Node or of a browser. */
export function solveWith(solver: Solve): typeof solve {
  return async (rows, given) => {
    const { options, elsewhere } = settingsOf(given ?? {});
    const reading = readTable(gridOf(rows), options, elsewhere);
    const { threads, signal, onProgress } = given ?? {};
    const report = await solveTable(solver, { reading }, options, {
      threads,
      signal,
      onProgress: (problem, best) => onProgress?.(progressJson(problem, best)),
    });
    return solvedJson(report, reading);
  };
}
