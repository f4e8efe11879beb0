import { existsSync } from "node:fs";
import { InputError } from "../library/input-error";
import { solvedJson } from "../library/result-json";
import { MAX_THREADS, solveTable, type Table } from "../library/solve-table";
import type { Report } from "../report/report";
import { GOALS } from "../shop/figures";
import { DEFAULT_OPTIONS, type Options } from "../shop/options";
import { OPTION_KEYS, parseOptions } from "../shop/options-text";
import type { Problem } from "../shop/problem";
import type { Solution } from "../shop/solution";
import { statusOf, statusText } from "../shop/status";
import { solve } from "../workers/node";
import { flagName, parseCommandLine, wholeNumber } from "./arguments";
import { explanation } from "./explain";
import { readInput } from "./input";
import { mappingWriter, readMapping } from "./mapping-file";
import { OUT_SWITCHES, planWriter } from "./out";
import { print } from "./output";
import { formatValue, resultText } from "./result-text";
import { printableJson, showProgress } from "./terminal";

export async function solveCommand(args: string[]): Promise<void> {
  const optionFlags = OPTION_KEYS.map(flagName);
  const line = parseCommandLine(
    args,
    [...optionFlags, "sheet", "range", "encoding", "threads", "out", "mapping", "save-mapping"],
    ["json", "explain", ...OUT_SWITCHES],
  );
  const files = line.positionals;
  if (files.length === 0)
    throw new InputError("Name the file with the table, as in: flowshop solve jobs.csv");
  const stray = files.slice(1).find((file) => file !== "-" && !existsSync(file));
  if (stray !== undefined)
    throw new InputError(`There is no file "${stray}". Put quotes around a value with spaces.`);
  const threads = wholeNumber(line, "threads", 1, MAX_THREADS);
  const given = parseOptions(line.flags.filter(([name]) => optionFlags.includes(name)));
  if (given.seconds && given.effort) throw new InputError("Give either --seconds or --effort, not both.");
  const options = { ...DEFAULT_OPTIONS, ...given };
  const write = planWriter(line);

  const saveMapping = mappingWriter(line);

  const source = {
    files,
    mapping: readMapping(line),
    sheet: line.get("sheet"),
    range: line.get("range"),
    encoding: line.get("encoding"),
  };
  const asJson = line.get("json") !== undefined;
  const table = await readInput(source, options);
  const layout = table.reading.kind !== "no-table" && table.reading.layout;
  // Also where the table is refused, since its mapping is the place to mend that.
  if (layout) saveMapping?.(layout.mapping);
  // Standard output holds nothing but the JSON.
  if (layout && line.get("explain") !== undefined)
    await print(explanation(layout), asJson ? "stderr" : "stdout");
  const report = await solveInTerminal(table, options, threads);
  await write?.(report);
  await print(
    asJson ? printableJson(solvedJson(report, table.reading)) : resultText(report, line.get("out")),
  );
}

/** The first Ctrl-C ends the search with its best plan; a second one ends the command. */
async function solveInTerminal(table: Table, options: Options, threads?: number): Promise<Report> {
  const { seconds, effort } = options;
  const stop = new AbortController();
  const interrupt = (): void => stop.abort();
  process.once("SIGINT", interrupt);

  const began = performance.now();
  let latest: [Problem, Solution] | undefined;
  const endProgress = showProgress(() => {
    const clock = `${Math.floor((performance.now() - began) / 1000)}${effort ? "" : ` of ${seconds}`} s`;
    if (!latest) return clock;
    const [problem, best] = latest;
    const value = formatValue(problem, problem.goal, best.value);
    return `${clock}  ${GOALS[problem.goal].figure} ${value}  ${statusText(statusOf(problem, best))}`;
  });
  try {
    return await solveTable(solve, table, options, {
      threads,
      signal: stop.signal,
      onProgress: (...news) => (latest = news),
    });
  } finally {
    endProgress();
    process.off("SIGINT", interrupt);
  }
}
