// From the selection to a result sheet, and on from there. A solved order is kept whatever fails after it.
import { readSelection } from "../../excel/selection";
import { forgetSheetsInUse } from "../../excel/sheet-cache";
import { findShop, optionsFor } from "../../excel/shops";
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
import { errorNotice, exclusively, shopOf, tell, type State, type Store } from "../state/store";
import { isPlanOf, problemOf, sourceOf, type ReadTable, type Table } from "../state/table";
import { changeOf, withCorrectionsMapped } from "../state/shop-tables";
import { pinsOnlyNarrow, withPins } from "../state/what-if";
import { mayStart } from "./drafts";
import { turnedTo } from "./last-plan";
import { stopsAtMapping } from "./open-mapping";
import type { Attempt } from "./past-start";
import { currentTable } from "./current-table";
import { readShop } from "./reading";
import { arrange } from "./pins";
import { savedOf, stageChange } from "./settings";
import { resultSheet, type SheetMaker } from "./sheets";

const NOT_KEPT = "The plan could not be kept with the workbook. Check the internet connection.";
const OUTDATED =
  "The table or its settings have changed since this plan was made. It is for the table as it was.";
const ON_RESULT = "This sheet is a result. To solve again, select your own table first.";

/**
 * Reads the selection, solves it and writes the result. A question or a fault is left in the state.
 * @param from "afresh" is the pane too, and sets the ticks of the last replan aside.
 */
export function solveSelection(store: Store, from: "pane" | "ribbon" | "afresh" = "pane"): Promise<void> {
  if (!mayStart(store, "solve")) return Promise.resolve();
  return exclusively(store, { kind: "reading" }, async () => {
    const saved = await savedOf(store, true);
    forgetSheetsInUse();
    // Following the selection may not ask for it, and no cell need show it.
    if ([saved.defaults, ...saved.shops].some((own) => own?.options.start !== undefined)) await dateSystem();
    const table = await currentTable(saved, store.state);
    // Excel holds back a second click on the ribbon until the first is done and the result is the active sheet.
    if (from === "ribbon" && table.kind === "table" && table.kept === "result") return tell(store, ON_RESULT);
    store.update({ ...turnedTo(store.state, table), tab: "table", interrupted: undefined });
    if (table.kind !== "table") return;
    const again = (): Promise<void> => solveSelection(store, from === "ribbon" ? "pane" : from);
    if (stopsAtMapping(store, table, again)) return;
    if (table.reading.kind === "question") store.update({ interrupted: table.shop.id });
    const problem = problemOf(table);
    if (!problem) return;
    if (await stopsAtStart(store, { problem, shop: table.shop.id, again, rereads: table })) return;
    const last = store.state.lastPlans.find(({ shop }) => shop === table.shop.id)?.report;
    if (!last) return solveTask(store, table, { problem, notes: [], warnings: [] });
    const { taskOf } = await import("../state/replanning");
    await solveTask(store, table, taskOf(problem, last, from === "afresh" ? null : undefined));
  });
}

/** Only a plan in dates loads the check. */
async function stopsAtStart(store: Store, attempt: Attempt): Promise<boolean> {
  return Boolean(attempt.problem.calendar) && (await import("./past-start")).asksAboutStart(store, attempt);
}

/** Solves what there is to do in a table that has been read, and writes the result. */
export async function solveTask(store: Store, table: ReadTable, task: Task): Promise<void> {
  const { problem, replanned, previous, solver } = task;
  const reading = table.reading as Extract<Reading, { kind: "read" }>;
  const shop = table.shop.id;
  // It is saved with the plan's sheet. Its tables are noted now, while they are sure to be where they were read.
  stageChange(store, changeOf(table, withCorrectionsMapped(table)));
  const { pins } = findShop(store.state.saved, shop)!;
  const carrying = pins && (await import("../state/carried-pins"));
  // The search around the pins shares the time limit and the Stop button.
  const shared = { stopper: new AbortController(), share: pins ? 0.5 : 1 };
  const solution = await search(store, shop, problem, { solver: solver?.(solve), ...shared });
  const now = await tableNow(store, table);
  const changed = sameProblem(reading.problem, problemOf(now)) ? [] : [CHANGED_NOTE];
  const solved = {
    problem,
    solution,
    replanned,
    notes: [...changed, ...task.notes, ...reading.notes],
    warnings: [...changed, ...task.warnings, ...reading.warnings],
    source: sourceOf(table),
    madeAt: momentNow(1),
  };
  const result = { ...resultOf(solved), shop, previous };
  store.update({ result, tab: "plan", table: now });
  if (carrying) {
    const { arrangement, note } = carrying.carriedPins(task.pins?.(pins) ?? pins, result);
    tell(store, note);
    if (arrangement.pinned.size > 0) await searchFrom(store, { ...result, arrangement }, shared);
    arrange(store, store.state.result!);
  }
  await writeResult(store, now);
}

/** Goes on from the order as it stands. Without pins, a better order or a proof gets a sheet of its own. */
export function searchOn(store: Store, result: Result): Promise<void> {
  return exclusively(store, { kind: "reading" }, async () => {
    const { best, arrangement, shop } = result;
    arrange(store, result);
    const again = (): Promise<void> => searchOn(store, store.state.result!);
    if (await stopsAtStart(store, { problem: best.problem, shop, again })) return;
    const found = await searchFrom(store, result);
    if (arrangement.pinned.size > 0) return;
    if (found.value < best.solution.value || found.status === "optimal") await writeResult(store);
    else if (!store.state.notice) tell(store, "No better order was found this time.");
  });
}

async function searchFrom(store: Store, result: Result, shared?: SharedSearch): Promise<Solution> {
  const { best, arrangement } = result;
  const pins = arrangement.pinned.size > 0;
  store.update({ result });
  const known = result.withPins ?? (!pins || pinsOnlyNarrow(best.problem) ? best.solution : undefined);
  const { order, timetable } = pins ? arrangement : best.solution;
  const found = await search(store, result.shop, pins ? withPins(best.problem, arrangement) : best.problem, {
    ...shared,
    pins,
    start: order,
    timetable,
    lowerBound: known?.lowerBound,
  });
  arrange(store, afterSearch(result, found));
  return found;
}

export function writeAgain(store: Store): Promise<void> {
  return writing(store, () => writeResult(store));
}

/** A plan that no sheet has had yet becomes the last plan, which the next replan takes as carried out. */
function writing(store: Store, task: () => Promise<unknown>): Promise<void> {
  return exclusively(store, { kind: "writing", done: 0 }, async () => {
    const result = store.state.result!;
    const attempt = { problem: result.best.problem, shop: result.shop, again: () => writing(store, task) };
    if (issuedReport(result) || !(await stopsAtStart(store, attempt))) await task();
  });
}

/** Writes another kind of sheet about the plan as it stands. */
export function writeExtra(store: Store, sheetFor: SheetMaker): Promise<void> {
  return writing(store, () => write(store, sheetFor));
}

interface SharedSearch {
  stopper?: AbortController;
  /** Of the time limit. */
  share?: number;
}

async function search(
  store: Store,
  shop: string | undefined,
  problem: Problem,
  {
    pins = false,
    solver = solve,
    stopper = new AbortController(),
    share = 1,
    ...from
  }: Pick<SolveRequest, "start" | "timetable" | "lowerBound"> &
    SharedSearch & { pins?: boolean; solver?: Solve } = {},
): Promise<Solution> {
  const seconds = share * optionsFor(findShop(store.state.saved, shop)).seconds;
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
  try {
    const cells = await readSelection(table.selection);
    return cells.kind === "cells" ? await readShop(shopOf(store.state, table.shop), cells) : cells;
  } catch {
    return { ...table, kept: undefined };
  }
}

/** Whether the table, read again unless it has just been, is no longer the one that the plan was made from. */
async function isOutdated({ state }: Store, { best, shop }: Result, read?: Table): Promise<boolean> {
  if (!read) forgetSheetsInUse();
  const now =
    read ??
    (await import("./finding")
      .then(({ readAgain }) => readAgain(state.saved, shop!, state.table))
      .catch(() => undefined));
  return now !== undefined && !isPlanOf(best, problemOf(now));
}

async function writeResult(store: Store, table?: Table): Promise<void> {
  try {
    const sheet = await write(store, resultSheet, table);
    const result = store.state.result!;
    store.update({ result: { ...result, written: { sheet, ...result.arrangement } } });
  } catch (error) {
    store.update({ notice: { tone: "error", text: `${errorNotice(error).text} The order is kept here.` } });
  }
}

/** Whichever sheet it is written to, the plan becomes its shop's last. */
async function write(store: Store, sheetFor: SheetMaker, table?: Table): Promise<string> {
  const result = store.state.result!;
  const current = currentReport(result);
  const before = issuedReport(result);
  const locale = (current.problem.calendar && (await regionLocale({ waits: false }))) ?? languageLocale();
  const since = result.previous && (await import("../state/what-changed")).sinceOf(result, current, locale);
  const outdated = await isOutdated(store, result, table);
  // An outdated plan must not look fresh. The second that is added tells it from the one that was written before.
  const old = result.issued ? result.issued.madeAt! + 1 : result.best.madeAt;
  const report = { ...current, locale, since, madeAt: before?.madeAt ?? (outdated ? old : momentNow(1)) };
  const added = outdated && !report.warnings.includes(CHANGED_NOTE) ? [OUTDATED] : [];
  const sheet = await sheetFor({
    ...report,
    outdated: outdated ? OUTDATED : undefined,
    notes: [...added, ...report.notes],
    warnings: [...added, ...report.warnings],
  });

  let kept: Partial<State> = {};
  const say = (text: string): void => tell(store, [store.state.notice?.text, text].filter(Boolean).join(" "));
  if (added.length > 0)
    say("The sheet warns that its plan is for the table as it was. Solve again for a new one.");
  const [name] = await writeSheets(
    [{ ...sheet, newest: before && sheetFor !== resultSheet ? "too" : "only" }],
    (done) => store.update({ activity: { kind: "writing", done } }),
    say,
    async (worksheet) => {
      const keeping = await import("./keeping").catch(() => say(NOT_KEPT));
      if (keeping)
        kept = await keeping.keep(store, worksheet, { kind: sheet.name, shop: result.shop!, report });
    },
  );
  store.update({ ...kept, result: { ...store.state.result!, issued: report } });
  return name;
}
