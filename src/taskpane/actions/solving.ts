// From the selection to a result sheet, and on from there. A solved order is kept whatever fails after it.
import { optionsFor } from "../../excel/choices";
import { languageLocale, regionLocale } from "../../excel/locale";
import { writeSheets } from "../../excel/write";
import { BROKE_OFF } from "../../shop/figures";
import type { Problem } from "../../shop/problem";
import type { Solution, SolveRequest } from "../../shop/solution";
import { solve } from "../../workers/browser";
import { afterSearch, CHANGED_NOTE, currentReport, resultOf, type Result } from "../state/result";
import { errorNotice, exclusively, tell, type Store } from "../state/store";
import { problemOf, sameProblem, sourceOf, type ReadTable, type Table } from "../state/table";
import { pinsOnlyNarrow, withPins } from "../state/what-if";
import { currentTable, readAgain } from "./reading";
import { settingsOf } from "./settings";
import { resultSheet, type SheetMaker } from "./sheets";

const ON_RESULT = "This sheet is a result. To solve again, select your own table first.";

/** Reads the selection, solves it and writes the result. A question or a fault is left in the state. */
export function solveSelection(store: Store, from: "pane" | "ribbon" = "pane"): Promise<void> {
  return exclusively(store, { kind: "reading" }, async () => {
    const table = await currentTable(await settingsOf(store), store.state.table);
    // Excel holds back a second click on the ribbon until the first is done and the result is the active sheet.
    if (from === "ribbon" && table.kind === "table" && table.kept === "result") return tell(store, ON_RESULT);
    store.update({ table, tab: "table", interrupted: undefined });
    if (table.kind !== "table") return;
    if (table.reading.kind === "question") store.update({ interrupted: JSON.stringify(table.id) });
    if (table.reading.kind !== "read") return;

    const { problem, notes, warnings } = table.reading;
    const solution = await search(store, problem);
    const now = await tableNow(store, table);
    const changed = !sameProblem(problem, problemOf(now));
    const solved = {
      problem,
      solution,
      notes: changed ? [CHANGED_NOTE, ...notes] : notes,
      warnings: changed ? [CHANGED_NOTE, ...warnings] : warnings,
      source: sourceOf(table),
    };
    store.update({ result: resultOf(solved), tab: "plan", table: now });
    await writeResult(store);
  });
}

/** Goes on from the order as it stands. Without pins, a better order or a proof gets a sheet of its own. */
export function searchOn(store: Store, result: Result): Promise<void> {
  return exclusively(store, { kind: "reading" }, async () => {
    const { best, arrangement } = result;
    const pins = arrangement.pinned.size > 0;
    store.update({ result });
    const known = result.withPins ?? (!pins || pinsOnlyNarrow(best.problem) ? best.solution : undefined);
    const { order, timetable } = pins ? arrangement : best.solution;
    const found = await search(store, pins ? withPins(best.problem, arrangement) : best.problem, {
      pins,
      start: order,
      timetable,
      lowerBound: known?.lowerBound,
    });
    store.update({ result: afterSearch(result, found) });
    if (pins) return;
    if (found.value < best.solution.value || found.status === "optimal") await writeResult(store);
    else if (!store.state.notice) tell(store, "No better order was found this time.");
  });
}

export function writeAgain(store: Store): Promise<void> {
  return exclusively(store, { kind: "writing", done: 0 }, () => writeResult(store));
}

/** Writes another kind of sheet about the plan as it stands. */
export function writeExtra(store: Store, sheetFor: SheetMaker): Promise<void> {
  return exclusively(store, { kind: "writing", done: 0 }, () => write(store, sheetFor));
}

async function search(
  store: Store,
  problem: Problem,
  {
    pins = false,
    ...from
  }: Pick<SolveRequest, "start" | "timetable" | "lowerBound"> & { pins?: boolean } = {},
): Promise<Solution> {
  const { seconds } = optionsFor(store.state.settings);
  const stopper = new AbortController();
  const activity = {
    kind: "solving",
    problem,
    seconds,
    pins,
    began: performance.now(),
    stop: () => stopper.abort(),
  } as const;
  store.update({ activity });
  const solution = await solve(problem, {
    ...from,
    limit: { seconds },
    signal: stopper.signal,
    onProgress: (best) => store.update({ activity: { ...activity, best } }),
  });
  store.update({ activity: { kind: "writing", done: 0 } });
  if (solution.brokeOff) tell(store, BROKE_OFF);
  return solution;
}

async function tableNow(store: Store, table: ReadTable): Promise<Table> {
  // Whatever keeps the table from being read must not cost the order. Writing will name it, if it lasts.
  return readAgain(store.state.settings, table).catch(() => ({ ...table, kept: undefined }));
}

async function writeResult(store: Store): Promise<void> {
  const result = store.state.result!;
  try {
    const sheet = await write(store, resultSheet);
    store.update({ result: { ...result, written: { sheet, ...result.arrangement } } });
  } catch (error) {
    store.update({ notice: { tone: "error", text: `${errorNotice(error).text} The order is kept here.` } });
  }
}

async function write(store: Store, sheetFor: SheetMaker): Promise<string> {
  const report = currentReport(store.state.result!);
  const locale = report.problem.calendar && ((await regionLocale({ waits: false })) ?? languageLocale());
  const sheet = await sheetFor({ ...report, locale });
  const [name] = await writeSheets(
    [sheet],
    (done) => store.update({ activity: { kind: "writing", done } }),
    (missing) => tell(store, [store.state.notice?.text, missing].filter(Boolean).join(" ")),
  );
  return name;
}
