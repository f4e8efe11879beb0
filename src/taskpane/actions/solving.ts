// From the selection to a result sheet, and on from there. A solved order is kept whatever fails after it.
import { optionsFor } from "../../excel/choices";
import { dateSystem } from "../../excel/date-system";
import { languageLocale, regionLocale } from "../../excel/locale";
import { writeSheets } from "../../excel/write";
import { BROKE_OFF } from "../../shop/figures";
import type { Problem } from "../../shop/problem";
import { sameProblem } from "../../shop/same-problem";
import type { Solution, Solve, SolveRequest } from "../../shop/solution";
import type { Reading } from "../../table/outcome";
import { solve } from "../../workers/browser";
import { momentNow } from "../../shop/now";
import type { Task } from "../state/replanning";
import {
  afterSearch,
  CHANGED_NOTE,
  currentReport,
  issuedReport,
  resultOf,
  type Result,
} from "../state/result";
import { errorNotice, exclusively, tell, type State, type Store } from "../state/store";
import { placeOf, problemOf, sourceOf, type ReadTable, type Table } from "../state/table";
import { pinsOnlyNarrow, withPins } from "../state/what-if";
import { mayStart } from "./drafts";
import { loadLastPlans } from "./last-plan";
import { currentTable, readAgain } from "./reading";
import { settingsOf } from "./settings";
import { resultSheet, type SheetMaker } from "./sheets";

const NOT_KEPT = "The plan could not be kept with the workbook. Check the internet connection.";
const ON_RESULT = "This sheet is a result. To solve again, select your own table first.";

/**
 * Reads the selection, solves it and writes the result. A question or a fault is left in the state.
 * @param from "afresh" is the pane too, and sets the ticks of the last replan aside.
 */
export function solveSelection(store: Store, from: "pane" | "ribbon" | "afresh" = "pane"): Promise<void> {
  if (!mayStart(store, "solve")) return Promise.resolve();
  return exclusively(store, { kind: "reading" }, async () => {
    const settings = await settingsOf(store);
    // Following the selection may not ask for it, and no cell need show it.
    if (settings.shop.start !== undefined) await dateSystem();
    const table = await currentTable(settings, store.state);
    // Excel holds back a second click on the ribbon until the first is done and the result is the active sheet.
    if (from === "ribbon" && table.kind === "table" && table.kept === "result") return tell(store, ON_RESULT);
    store.update({ table, tab: "table", interrupted: undefined });
    if (table.kind !== "table") return;
    if (table.reading.kind === "question") store.update({ interrupted: JSON.stringify(table.id) });
    const problem = problemOf(table);
    if (!problem) return;
    const lastPlans = await loadLastPlans(store);
    if (lastPlans.length === 0) return solveTask(store, table, { problem, notes: [], warnings: [] });
    const { lastPlanOf, taskOf } = await import("../state/replanning");
    const last = lastPlanOf(lastPlans, table, problem);
    await solveTask(store, table, taskOf(problem, last, from === "afresh" ? null : undefined));
  });
}

/** Solves what there is to do in a table that has been read, and writes the result. */
export async function solveTask(store: Store, table: ReadTable, task: Task): Promise<void> {
  const { problem, replanned, previous, solver } = task;
  const reading = table.reading as Extract<Reading, { kind: "read" }>;
  const solution = await search(store, problem, { solver: solver?.(solve) });
  const now = await tableNow(store, table);
  const changed = sameProblem(reading.problem, problemOf(now)) ? [] : [CHANGED_NOTE];
  const solved = {
    problem,
    solution,
    replanned,
    notes: [...changed, ...task.notes, ...reading.notes],
    warnings: [...changed, ...task.warnings, ...reading.warnings],
    source: sourceOf(table),
  };
  store.update({ result: { ...resultOf(solved), place: placeOf(table), previous }, tab: "plan", table: now });
  await writeResult(store);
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
    solver = solve,
    ...from
  }: Pick<SolveRequest, "start" | "timetable" | "lowerBound"> & { pins?: boolean; solver?: Solve } = {},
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
  const solution = await solver(problem, {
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
  return readAgain(store.state.settings, table.selection).catch(() => ({ ...table, kept: undefined }));
}

async function writeResult(store: Store): Promise<void> {
  try {
    const sheet = await write(store, resultSheet);
    const result = store.state.result!;
    store.update({ result: { ...result, written: { sheet, ...result.arrangement } } });
  } catch (error) {
    store.update({ notice: { tone: "error", text: `${errorNotice(error).text} The order is kept here.` } });
  }
}

/** Whichever sheet it is written to, the plan becomes its table's last. */
async function write(store: Store, sheetFor: SheetMaker): Promise<string> {
  const result = store.state.result!;
  const current = currentReport(result);
  const before = issuedReport(result);
  const locale = (current.problem.calendar && (await regionLocale({ waits: false }))) ?? languageLocale();
  const since = result.previous && (await import("../state/what-changed")).sinceOf(result, current, locale);
  const report = { ...current, locale, since, madeAt: before?.madeAt ?? momentNow(1) };
  const sheet = await sheetFor(report);

  let kept: Partial<State> = {};
  const say = (text: string): void => tell(store, [store.state.notice?.text, text].filter(Boolean).join(" "));
  const [name] = await writeSheets(
    [{ ...sheet, newest: before && sheetFor !== resultSheet ? "too" : "only" }],
    (done) => store.update({ activity: { kind: "writing", done } }),
    say,
    async (worksheet) => {
      const keeping = await import("./keeping").catch(() => say(NOT_KEPT));
      if (keeping)
        kept = await keeping.keep(
          worksheet,
          sheet.name,
          { place: result.place!, report },
          store.state.lastPlans,
        );
    },
  );
  store.update({ ...kept, result: { ...store.state.result!, issued: report } });
  return name;
}
