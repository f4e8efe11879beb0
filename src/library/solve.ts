import type { Solve } from "../shop/solution";
import { readTable } from "../table/read";
import { gridOf, settingsOf } from "./arguments";
import type { solve } from "./flowshop";
import { InputError } from "./input-error";
import { progressJson, resultJson } from "./result-json";
import { search, type Input } from "./search";

/** The package's `solve`, on the workers of Node or of a browser. */
export function solveWith(solver: Solve): typeof solve {
  return async (rows, given) => {
    const { options, tables } = settingsOf(given ?? {});
    const { routeTable, ...elsewhere } = tables;
    const input = accepted(
      readTable(gridOf(rows), options, { ...elsewhere, routes: () => routeTable ?? [] }),
    );
    const { threads, signal, onProgress } = given ?? {};
    const report = await search(solver, input, options, {
      threads,
      signal,
      onProgress: (best) => onProgress?.(progressJson(input.problem, best)),
    });
    return resultJson(report);
  };
}

function accepted(reading: ReturnType<typeof readTable>): Input {
  if (reading.kind === "read") return { ...reading, source: reading.layout.address };
  if (reading.kind === "no-table") throw new InputError(reading.message);
  const asked = reading.kind === "question" ? [reading.question] : [];
  throw new InputError(
    [...asked, ...reading.faults].map(({ message }) => message).join("\n"),
    reading.faults.flatMap(({ sheet, address }) => (address ? (sheet ? `${sheet}!` : "") + address : [])),
  );
}
