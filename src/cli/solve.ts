import { reportOf } from "../report/report";
import { BROKE_OFF, GOALS } from "../shop/figures";
import { DEFAULT_OPTIONS, type Options } from "../shop/options";
import { OPTION_KEYS, parseOptions } from "../shop/options-text";
import type { Problem } from "../shop/problem";
import type { Solution } from "../shop/solution";
import { statusOf, statusText } from "../shop/status";
import { solve } from "../workers/node";
import { flagName, parseCommandLine, wholeNumber } from "./arguments";
import { readInput } from "./input";
import { Refusal } from "./refusal";
import { resultJson } from "./result-json";
import { formatValue, resultText } from "./result-text";
import { printableJson, showProgress } from "./terminal";

const MAX_THREADS = 256;

export async function solveCommand(args: string[]): Promise<void> {
  const optionFlags = OPTION_KEYS.map(flagName);
  const line = parseCommandLine(args, [...optionFlags, "sheet", "range", "encoding", "threads"], ["json"]);
  const [file, extra] = line.positionals;
  if (file === undefined) throw new Refusal("Name the file with the table, as in: flowshop solve jobs.csv");
  if (extra !== undefined) {
    throw new Refusal(
      `Only one file can be solved, but "${extra}" follows it. Put quotes around a value with spaces.`,
    );
  }
  const threads = wholeNumber(line, "threads", 1, MAX_THREADS);
  const given = parseOptions(line.flags.filter(([name]) => optionFlags.includes(name)));
  if (given.seconds && given.effort) throw new Refusal("Give either --seconds or --effort, not both.");
  const options = { ...DEFAULT_OPTIONS, ...given };

  const source = { file, sheet: line.get("sheet"), range: line.get("range"), encoding: line.get("encoding") };
  const input = await readInput(source, options);
  const { solution, stopped } = await search(input.problem, options, threads);
  const notes = [...input.notes];
  if (stopped) notes.push("The search was stopped early.");
  if (solution.brokeOff) notes.push(BROKE_OFF);
  const report = reportOf({ ...input, solution, notes });
  console.log(line.get("json") === undefined ? resultText(report) : printableJson(resultJson(report)));
}

/** The first Ctrl-C ends the search with its best order; a second one ends the command. */
async function search(
  problem: Problem,
  { seconds, effort }: Options,
  threads?: number,
): Promise<{ solution: Solution; stopped: boolean }> {
  const stop = new AbortController();
  const interrupt = (): void => stop.abort();
  process.once("SIGINT", interrupt);

  const began = performance.now();
  let best: Solution | undefined;
  const endProgress = showProgress(() => {
    const clock = `${Math.floor((performance.now() - began) / 1000)}${effort ? "" : ` of ${seconds}`} s`;
    if (!best) return clock;
    const value = formatValue(problem, problem.goal, best.value);
    return `${clock}  ${GOALS[problem.goal].figure} ${value}  ${statusText(statusOf(problem, best))}`;
  });
  try {
    const solution = await solve(problem, {
      limit: effort ? { effort } : { seconds },
      threads,
      signal: stop.signal,
      onProgress: (better) => (best = better),
    });
    return { solution, stopped: stop.signal.aborted && solution.status !== "optimal" };
  } finally {
    endProgress();
    process.off("SIGINT", interrupt);
  }
}
