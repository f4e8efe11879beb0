// From a problem that has been read to its report, for `solve` and the command.
import { reportOf, type Report, type Solved } from "../report/report";
import { BROKE_OFF } from "../shop/figures";
import type { Options } from "../shop/options";
import type { Solve, SolveRequest } from "../shop/solution";

export type Input = Pick<Solved, "problem" | "notes" | "warnings" | "source">;
export type Controls = Pick<SolveRequest, "threads" | "signal" | "onProgress">;

export const MAX_THREADS = 256;

export async function search(
  solver: Solve,
  input: Input,
  { seconds, effort }: Options,
  { threads, signal, onProgress }: Controls,
): Promise<Report> {
  // The solver would take a listener's error for a worker's crash. Here it stops the search, and is thrown on.
  const stop = new AbortController();
  const thrown: unknown[] = [];
  const abort = (): void => stop.abort();
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);

  const solution = await solver(input.problem, {
    limit: effort ? { effort } : { seconds },
    threads,
    signal: stop.signal,
    onProgress(best) {
      try {
        onProgress?.(best);
      } catch (error) {
        thrown.push(error);
        abort();
      }
    },
  }).finally(() => signal?.removeEventListener("abort", abort));
  if (thrown.length > 0) throw thrown[0];

  const notes = [...input.notes];
  if (stop.signal.aborted && solution.status !== "optimal") notes.push("The search was stopped early.");
  if (solution.brokeOff) notes.push(BROKE_OFF);
  return reportOf({ ...input, solution, notes });
}
