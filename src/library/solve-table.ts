// All that `solve` does between checking its arguments and making JSON. The command calls it too: a file gives it
// more than rows, such as number formats, and a workbook needs more than the JSON.
import { reportOf, type Report, type Solved } from "../report/report";
import { BROKE_OFF } from "../shop/figures";
import type { Options } from "../shop/options";
import type { Problem } from "../shop/problem";
import type { Solution, Solve, SolveRequest } from "../shop/solution";
import { statusOf, statusText } from "../shop/status";
import { toldUnseen } from "../table/in-words";
import type { Question, Reading } from "../table/outcome";
import { InputError } from "./input-error";

export interface Table {
  reading: Reading;
  /** What stands before its address, as in "plan.xlsx, Jobs!". */
  place?: string;
  /** What the caller has to say of it, whether it is solved or refused. */
  remarks?: string[];
  /** A question in the caller's own terms. */
  ask?: (question: Question) => string[];
}

export interface Controls extends Pick<SolveRequest, "threads" | "signal"> {
  onProgress?: (problem: Problem, best: Solution) => void;
}

export const MAX_THREADS = 256;

export async function solveTable(
  solver: Solve,
  table: Table,
  { seconds, effort }: Options,
  { threads, signal, onProgress }: Controls,
): Promise<Report> {
  const input = accepted(table);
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
        onProgress?.(input.problem, best);
      } catch (error) {
        thrown.push(error);
        abort();
      }
    },
  }).finally(() => signal?.removeEventListener("abort", abort));
  if (thrown.length > 0) throw thrown[0];

  const status = statusOf(input.problem, solution);
  const broken = status.forbidden ? [`${statusText(status)}.`] : [];
  const notes = [...broken, ...input.notes];
  if (stop.signal.aborted && solution.status !== "optimal") notes.push("The search was stopped early.");
  if (solution.brokeOff) notes.push(BROKE_OFF);
  return reportOf({ ...input, solution, notes, warnings: [...broken, ...(input.warnings ?? [])] });
}

/** Throws unless the table was read. */
export function accepted(table: Table): Pick<Solved, "problem" | "notes" | "warnings" | "source"> {
  const { reading, place = "", remarks = [], ask = ({ message }) => [message] } = table;
  if (reading.kind === "read") {
    const { problem, layout } = reading;
    return { problem, ...toldUnseen(reading, remarks), source: place + layout.address };
  }
  if (reading.kind === "no-table") throw new InputError([reading.message, ...remarks]);
  const asked = reading.kind === "question" ? ask(reading.question) : [];
  throw new InputError(
    [...asked, ...reading.faults.map(({ message }) => message), ...remarks],
    reading.faults.flatMap(({ sheet, address }) => (address ? (sheet ? `${sheet}!` : "") + address : [])),
  );
}
